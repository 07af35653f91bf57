"""A changed answer, tried on a copy of the case."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

from advisor.case import Case
from advisor.consultation.answers import assignments, with_answer
from advisor.errors import InputError
from advisor.results import Rating, Result
from advisor.selection.advise import advise

if TYPE_CHECKING:
    from advisor.knowledge_base import Knowledge


@dataclass(frozen=True)
class WhatIf:
    before: Result
    after: Result
    present_part: Rating | None  # today's recommendation on the changed axis, if that has another


def what_if(before: Result, text: str, knowledge: "Knowledge") -> WhatIf:
    case = changed_case(before.case, text, knowledge)
    after = advise(case, knowledge, thorough=False)
    old, new = before.recommendation, after.recommendation
    if old is None or not old.part.maker or (new and new.part is old.part):
        return WhatIf(before, after, None)
    try:
        kept = advise(case.with_answers(part=old.name, own_part=None), knowledge, thorough=False).recommendation
    except InputError:  # the changed layout is impossible for that kind of part
        kept = None
    return WhatIf(before, after, kept)


def changed_case(case: Case, text: str, knowledge: "Knowledge") -> Case:
    """From `load = 40 kg, stroke = 1 m`, or from plain words."""
    for key, raw in _changes(text.strip().rstrip("?"), knowledge):
        case = with_answer(case, key, raw, knowledge)
    return case


def _changes(text: str, knowledge: "Knowledge") -> list[tuple[str, str]]:
    if changes := assignments(text, knowledge.vocabulary):
        return changes
    from advisor.consultation.sentence import understand

    understanding = understand(text, knowledge.vocabulary)
    if not understanding.answers or understanding.unclear:
        raise InputError("Say which answer changes, as in: what if load = 40 kg")
    return list(understanding.answers.items())
