"""Where an unfinished case is heading, and which answers could still change that."""

from collections.abc import Mapping
from functools import lru_cache
from typing import Any

from advisor.axis.answers import Answers, Assumed
from advisor.catalogue.items import Part
from advisor.engine.rules import Rule
from advisor.knowledge_base.knowledge import Knowledge
from advisor.model.case import Case
from advisor.model.record import Record
from advisor.selection import scope
from advisor.selection.needs import assumptions, live_rules
from advisor.selection.selector import Selector
from advisor.selection.trial import Trial

_REASONS_SHOWN = 2
_Items = tuple[tuple[str, Any], ...]


class Provisional(Record):
    leader: Part | None
    needs: Mapping[str, tuple[str, ...]]  # each unanswered key that matters -> what it decides
    defaults: Mapping[str, Assumed]
    passes: bool | None = None  # None until there is a load and a stroke to rate a part on
    trial: Trial | None = None  # of the leader, or else of the nearest miss


def provisional(case: Case, knowledge: Knowledge) -> Provisional:
    """Saying `unknown` changes no value, so it needs no new search."""
    return _provisional(tuple(case.given.items()), tuple(case.typical.items()), knowledge)


@lru_cache(maxsize=16)
def _provisional(given: _Items, typical: _Items, knowledge: Knowledge) -> Provisional:
    case = Case(dict(given), typical=dict(typical))
    decides = knowledge.method.decides
    missing = [key for key, known in (("load", case.has_load), ("stroke", case.stated("stroke"))) if not known]
    if missing:
        # Still refuse a name that is wrong, while the user remembers typing it.
        scope.named_part(case, knowledge) if case.names_a_part else scope.candidates(case, knowledge)
        answers = Answers(case, knowledge, "any")
        open_keys = [*missing, *(key for key in ("load", "stroke") if key in case.typical and key not in case.given)]
        defaults = {key: default for key in open_keys if (default := answers.default(key))}
        return Provisional(None, {key: (decides[key],) for key in open_keys}, defaults)
    selector = Selector.for_case(case, knowledge, case.names_a_part)
    trial = selector.subject or selector.nearest_miss
    if trial:
        list(trial.checks())  # a full rating reads every answer that this part needs
    rules, assumed = live_rules(selector, trial), assumptions(selector, trial)
    read = {
        *selector.axis.inputs.assumed,
        *(trial.guide.inputs.assumed if trial else ()),
        *knowledge.method.always_open,
        *(() if selector.checking else ("maker",)),
    }
    needs = {
        key: (*([decides[key]] if key in decides else ()), *_reasons(rules.get(key, [])))
        for key in knowledge.vocabulary.keys
        if key not in case.given and (key in read or key in rules)
    }
    return Provisional(selector.subject.part if selector.subject else None, needs, assumed, selector.passed, trial)


def _reasons(rules: list[Rule]) -> list[str]:
    """The reasons that stand on their own: those that steer the choice first, and none that quote a figure."""
    telling = sorted(
        (rule for rule in rules if "{" not in rule.because and rule.conditions), key=lambda r: -abs(r.points)
    )
    return list(dict.fromkeys(rule.because for rule in telling))[:_REASONS_SHOWN]
