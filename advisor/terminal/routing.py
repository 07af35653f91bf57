"""Which prompt the present state calls for."""

from advisor.consultation.answers import readings_of
from advisor.consultation.state import Ambiguity, Doubt, Draft, LooseEnd, Revisit
from advisor.consultation.step import Ask, Clash
from advisor.terminal.asking import PartPrompt, QuestionPrompt, question_for
from advisor.terminal.closing import ResultPrompt
from advisor.terminal.desk import Desk, Prompt
from advisor.terminal.itemising import FieldPrompt, ListPrompt
from advisor.terminal.opening import LooseEndPrompt, OpeningPrompt
from advisor.terminal.queries import AmbiguityPrompt, ClashPrompt, DoubtPrompt


def prompt_due(desk: Desk) -> Prompt:
    match desk.session.state.task:
        case Revisit(key):
            return _prompt_for(desk, key)
        case Draft() as draft:
            return FieldPrompt(desk, draft)
        case Doubt(key):
            return DoubtPrompt(desk, key)
        case Ambiguity() as ambiguity:
            return AmbiguityPrompt(desk, ambiguity)
        case LooseEnd() as loose_end:
            return LooseEndPrompt(desk, loose_end)
    if not desk.session.state.opened:
        return OpeningPrompt(desk)
    step = desk.session.step()
    if isinstance(step, Ask):
        return _prompt_for(desk, step.question.key, step)
    if not isinstance(step, Clash):
        return ResultPrompt(desk, step)
    if readings := readings_of(step.error):
        return AmbiguityPrompt(desk, Ambiguity(step.error.field or "part", step.error.message, readings))
    return ClashPrompt(desk, step.error)


def _prompt_for(desk: Desk, key: str, ask: Ask | None = None) -> Prompt:
    question = question_for(desk, key)
    kind = PartPrompt if key == "part" else ListPrompt if question.form else QuestionPrompt
    return kind(desk, question, ask)
