"""Which answers matter to this axis: those that a calculation read, or on which a live rule hangs."""

from collections.abc import Container, Iterator
from functools import lru_cache

from advisor.axis.answers import Ledger
from advisor.cases.writing import show_value
from advisor.catalogue.items import Part
from advisor.engine.rules import Rule
from advisor.knowledge_base.filters import applies_to
from advisor.model.results import Note
from advisor.selection.scope import RESTRICTIONS, meets
from advisor.selection.selector import Selector
from advisor.selection.trial import Trial


def live_rules(selector: Selector, trial: Trial | None) -> dict[str, list[Rule]]:
    """For each unanswered key, the rules that its answer could switch on or off."""
    live: dict[str, list[Rule]] = {}
    for key, rule in _hanging(selector, trial):
        if key not in selector.case.given and _could_matter(rule, selector, trial):
            live.setdefault(key, []).append(rule)
    return live


def _live_keys(selector: Selector, trial: Trial | None, among: Container[str]) -> set[str]:
    return {key for key, rule in _hanging(selector, trial) if key in among and _could_matter(rule, selector, trial)}


def _hanging(selector: Selector, trial: Trial | None) -> list[tuple[str, Rule]]:
    return selector.axis.hanging + (trial.hanging if trial else [])


def _could_matter(rule: Rule, selector: Selector, trial: Trial | None) -> bool:
    """A filter matters if it can rule the leading part out, or change its place against some other part."""
    if not (rule.reject or rule.demote):
        return not rule.conclusions.keys() or not rule.conclusions.keys() <= selector.case.given.keys()
    if trial is None:
        return True
    if selector.checking:
        return bool(rule.reject) and applies_to(rule, trial.part)
    if rule.origin.from_user and not rule.reject:
        return True  # its points may lift any part above the leader
    matched = rule.matched
    if rule.reject:
        return trial.part in matched
    return trial.part.family in _families_set_apart(matched, selector.parts)


@lru_cache(maxsize=1024)
def _families_set_apart(matched: frozenset[Part], parts: frozenset[Part]) -> set[str]:
    return set() if parts <= matched else {part.family for part in matched & parts}


def assumptions(selector: Selector, trial: Trial | None) -> Ledger:
    """Every assumed answer that played a part, in the order of the case file's keys."""
    axis, given = selector.axis, selector.case.given
    ledger = {**axis.inputs.assumed, **(trial.guide.inputs.assumed if trial else {})}
    layout = trial.guide.layout if trial else None
    idle = {"rail_spacing": layout and layout.rails == 1, "bearing_spacing": layout and layout.bearings_per_rail == 1}
    left = selector.knowledge.vocabulary.keys.keys() - given.keys() - ledger.keys()
    for key in (*_live_keys(selector, trial, left), *selector.case.typical):
        if key not in ledger and not idle.get(key) and (default := axis.answers.default(key)):
            ledger[key] = default
    return {key: ledger[key] for key in selector.knowledge.vocabulary.keys if key in ledger and key not in given}


def unused_answers(selector: Selector, trial: Trial) -> Iterator[Note]:
    """What the user gave that neither the calculation nor any rule made use of for this part."""
    case, knowledge = selector.case, selector.knowledge
    used = {*selector.axis.inputs.used, *trial.guide.inputs.used, *knowledge.method.always_used}
    used |= {"symptoms", *knowledge.casebook.observations} if "symptoms" in case.given else set()  # see advise
    used |= {*_live_keys(selector, trial, case.given.keys() - used), *(() if selector.checking else RESTRICTIONS)}
    layout = trial.guide.layout
    used -= {key for key in ("rails", "bearings_per_rail") if case.given.get(key) != getattr(layout, key)}
    for key in knowledge.vocabulary.keys:
        if (
            case.given.get(key)
            and key not in used
            and not (key in RESTRICTIONS and meets(trial.part, key, case, knowledge))
        ):
            shown, why = show_value(key, case.given[key], knowledge.vocabulary, case.units), knowledge.method.unused
            reason = why.get(key, why["otherwise"])
            yield Note(f"unused.{key}", f"{key} = {shown} was not used for this part. {reason}")
