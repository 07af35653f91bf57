"""Which answers matter to this axis: those that a calculation read, or on which a live rule hangs."""

from collections.abc import Iterator

from advisor.axis.answers import Ledger
from advisor.engine.rules import Rule
from advisor.selection.advice import outcomes
from advisor.selection.ranking import applies_to, members
from advisor.selection.selector import Selector
from advisor.selection.trial import Trial


def live_rules(selector: Selector, trial: Trial | None) -> dict[str, list[Rule]]:
    """For each unanswered key, the rules that its answer could switch on or off."""
    declared, given = selector.knowledge.rulebook.facts, selector.case.given
    live: dict[str, list[Rule]] = {}
    for fact, rule in _hanging(selector, trial):
        for key in declared[fact].keys:
            if key not in given and _could_matter(rule, selector, trial):
                live.setdefault(key, []).append(rule)
    return live


def _hanging(selector: Selector, trial: Trial | None) -> Iterator[tuple[str, Rule]]:
    for outcome in outcomes(trial) if trial else (selector.axis.outcome,):
        for fact, rules in outcome.hanging.items():
            yield from ((fact, rule) for rule in rules)


def _could_matter(rule: Rule, selector: Selector, trial: Trial | None) -> bool:
    """A filter matters if it can rule the leading part out, or change its place against some other part."""
    if not (rule.reject or rule.demote):
        return not rule.conclusions.keys() or not rule.conclusions.keys() <= selector.case.given.keys()
    if trial is None:
        return True
    if selector.checking:
        return bool(rule.reject) and applies_to(rule, trial.part)
    matched = members(rule, selector.knowledge.catalogue)
    if rule.reject:
        return trial.part in matched
    touches_its_family = any(part.family == trial.part.family for part in matched & selector.parts)
    return touches_its_family and not selector.parts <= matched


def assumptions(selector: Selector, trial: Trial | None) -> Ledger:
    """Every assumed answer that played a part, in the order of the case file's keys."""
    axis = selector.axis
    ledger = {**axis.assumed, **(trial.guide.assumed if trial else {})}
    for key in (*live_rules(selector, trial), *selector.case.typical):
        if key not in ledger:
            axis.answers.optional(key, ledger)
    return {key: ledger[key] for key in selector.knowledge.vocabulary.keys if key in ledger}
