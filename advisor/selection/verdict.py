"""The verdict in a sentence or two: whether the part passes, and what set its size."""

from dataclasses import replace

from advisor.model.results import Rating
from advisor.selection.checks import limits
from advisor.selection.rating import shortfall_text
from advisor.selection.rivals import why_lost
from advisor.selection.selector import Selector
from advisor.selection.trial import Trial
from advisor.text.spelling import listed


def verdict(selector: Selector, trial: Trial, rating: Rating) -> tuple[Rating, str]:
    """The rating with the check that really governs, if any does, and the verdict."""
    name, governing = rating.name.strip(), rating.governing
    if governing and not rating.passed:
        return rating, f"{name} fails. {shortfall_text(governing, trial.guide)}"
    unchecked = ["wear life"] * (rating.life_km is None)
    unchecked += ["running error"] * bool(selector.case.stated("straightness") and not trial.guide.running_error_mm())
    passes = "passes every check" + f", but its {' and '.join(unchecked)} cannot be calculated" * bool(unchecked)
    if not selector.checking:
        check_id, reason = _what_set_the_size(selector, trial)
        governing = next((check for check in rating.checks if check.id == check_id), None)
        return replace(rating, governing=governing), f"{name} {passes}. {reason}"
    if unconfirmed := [
        name.replace("min_", "lowest ") for name, each in limits(trial.guide).items() if each.past_borrowed
    ]:
        return rating, f"{name} {passes}. Its maker must confirm the {listed(unconfirmed, 'and')}."
    if not (governing and governing.margin):
        return rating, f"{name} {passes}. Its strength and stiffness have wide margins."
    margin = selector.axis.show(governing.margin, "", rounding="down")
    reserve = "no more than the reserve that is asked for" if margin == "1" else f"a margin of {margin}"
    return rating, f"{name} {passes}. {governing.label} governs, with {reserve}."


def _what_set_the_size(selector: Selector, trial: Trial) -> tuple[str | None, str]:
    smaller = selector.neighbours(trial.part)[0]
    if selector.case.stated("size"):
        return None, "It is the size that you asked for."
    if not smaller or smaller[0] not in selector.parts:
        return None, "No check sets the size: it is the smallest of its series."
    rival = selector.trial(smaller[0])
    name = f"The next size down, {rival.part.designation},"
    if rejections := rival.rejections():
        return None, f"{name} is ruled out. {rival.words(rejections[0].because)}"
    if rival.failure is None or (failure := rival.first_failure()) is None:
        return None, f"{name} would carry the load, but has a drawback. {why_lost(selector, rival, trial)}"
    return failure.id, f"{name} fails. {shortfall_text(failure, rival.guide)}"
