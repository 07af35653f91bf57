"""What a diagnosis concludes. Texts are already in the case's display units."""

from advisor.knowledge_base.casebook import Cause, Grade, Observation
from advisor.model.case import Case
from advisor.model.provenance import Source
from advisor.model.record import Record
from advisor.model.results import Input, Note, Rating, Result


class Evidence(Record):
    rule: str
    grade: Grade
    text: str
    sources: tuple[Source, ...]


class Suspect(Record, eq=False):
    cause: Cause
    standing: Grade  # of all its evidence together: an order, never a probability
    evidence: tuple[Evidence, ...]
    symptoms: frozenset[str]  # those of the case that it could explain

    @property
    def is_supported(self) -> bool:
        return self.standing in ("strong", "some")


class Substitute(Record):
    causes: tuple[str, ...]
    text: str
    sized: Result | None = None  # None until the axis is known, or where nothing passes


class Diagnosis(Record):
    case: Case
    summary: str
    causes: tuple[Suspect, ...]  # the likeliest first
    ruled_out: tuple[Suspect, ...]
    open_tests: tuple[Observation, ...]  # those that would tell the remaining causes apart, the best first
    rating: Rating | None  # of the user's part, where the axis is known
    calculation: str  # what that rating shows, or what it still needs
    shortfalls: tuple[str, ...]  # each failed check, with its figures
    inputs: tuple[Input, ...]
    replacement: Substitute | None
    warnings: tuple[Note, ...]

    @property
    def status(self) -> str:
        if not self.causes:
            return "no_cause"
        return "diagnosed" if self.causes[0].standing == "strong" else "undecided"

    @property
    def assumptions(self) -> tuple[Input, ...]:
        return tuple(each for each in self.inputs if each.state != "given")

    @property
    def exit_status(self) -> int:
        return 0 if self.causes else 1
