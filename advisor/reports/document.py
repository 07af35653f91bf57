"""A report before it has a format. Every string is plain text: each renderer escapes it in its own way."""

from collections.abc import Iterable, Sequence

from advisor.model.record import Record


class Paragraph(Record):
    text: str
    quiet: bool = False


class Subheading(Record):
    text: str


class ListItem(Record):
    text: str
    label: str = ""
    source: str = ""


class Listing(Record):
    entries: Sequence[ListItem]
    numbered: bool = False
    columns: int = 0  # short labelled values are set in so many, where there is room


class Table(Record):
    header: Sequence[str]
    rows: Sequence[Sequence[str]]
    align: str  # a letter a column: l for short text, r for figures, w for text that wraps
    marked: Sequence[int] = ()  # rows that stand out
    failed: Sequence[int] = ()


class Formula(Record):
    title: str
    symbols: str
    numbers: str
    result: str
    source: str


class Picture(Record):
    views: Sequence[str]  # SVG documents: side by side on paper, stacked on a phone
    caption: str


class Verbatim(Record):
    """Lines to be copied exactly, such as the case file."""

    text: str


Block = Paragraph | Subheading | Listing | Table | Formula | Picture | Verbatim


class Section(Record):
    title: str
    blocks: Sequence[Block]


class Verdict(Record):
    word: str
    passed: bool
    subject: str  # maker and order code
    kind: str  # what sort of part it is
    summary: str

    @property
    def headline(self) -> str:
        return ": ".join(filter(None, [self.word, self.subject]))


class Report(Record):
    title: str
    verdict: Verdict
    front: Sequence[Section]  # with the verdict, the first page
    details: Sequence[Section]
    footer: str


def section(title: str, *blocks: Block | None) -> Section:
    """A section without its absent and empty blocks."""
    return Section(title, [block for block in blocks if block is not None and not _is_empty(block)])


def filled(sections: Iterable[Section]) -> list[Section]:
    return [each for each in sections if each.blocks]


def _is_empty(block: Block) -> bool:
    match block:
        case Listing(entries=content) | Table(rows=content) | Picture(views=content) | Paragraph(text=content):
            return not content
    return False
