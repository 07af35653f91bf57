"""The one error and the one warning that users see, and the exit statuses that are no verdict."""

BAD_INPUT = 2
OUR_FAULT = 70  # never 1, which scripts read as "no solution"
INTERRUPTED = 130


class Notice(UserWarning):
    """Something that the user should know about a file, which does not stop the work. Given with warnings.warn."""


class InputError(ValueError):
    """Bad input. The message says what is wrong and what is accepted."""

    def __init__(
        self,
        message: str,
        *,
        field: str | None = None,
        file: str | None = None,
        line: int | None = None,
        related: tuple[str, ...] = (),
    ):
        super().__init__(message)
        self.message = message
        self.field = field
        self.file = file
        self.line = line
        self.related = related  # in a contradiction, the other keys of which any one could be changed instead

    def __str__(self) -> str:
        place = ", ".join(filter(None, [self.file, f"line {self.line}" if self.line else None]))
        return ": ".join(filter(None, [place, self.field, self.message]))
