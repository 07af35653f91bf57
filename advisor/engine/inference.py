"""Fires one stage of the rulebook, level by level, and settles its conclusions."""

from collections.abc import Callable, Mapping, Sequence
from functools import cached_property, lru_cache
from typing import Any

from advisor.engine.chaining import Decision, levels, settle
from advisor.engine.matching import Matcher, Remembering, matchers
from advisor.engine.rules import Fact, Facts, Rule, Rulebook, Stage


class Inference:
    """Shared between runs, so never changed."""

    def __init__(
        self, stage: "_Stage", facts: Facts, fired: tuple[Rule, ...], decisions: Mapping[str, Decision], values: Facts
    ):
        self._stage, self._facts = stage, facts
        self.fired, self.decisions, self.values = fired, decisions, values

    @cached_property
    def hanging(self) -> Mapping[str, Sequence[Rule]]:
        """For each fact that is an answer, the rules that hang on it: all their other conditions hold."""
        hanging: dict[str, list[Rule]] = {}
        for match in self._stage.open_hinges:
            for name, rule in match(self._facts):
                hanging.setdefault(name, []).append(rule)
        return hanging


def infer(rulebook: Rulebook, stage: Stage, facts: Facts) -> Inference:
    return _compiled(rulebook, stage).infer(facts)


def likeness(rulebook: Rulebook, stage: Stage, facts: Facts) -> str:
    """Equal for two sets of facts that no rule of the stage can tell apart."""
    return _compiled(rulebook, stage).infer.key(facts)


def narrowed(rulebook: Rulebook, stage: Stage, wanted: Callable[[Rule], bool]) -> Rulebook:
    """Only these rules of a stage, and those that conclude what they read. It fires them as the whole would."""
    rules = [rule for rule in rulebook.rules if rule.stage == stage]
    kept = set(filter(wanted, rules))
    for level in reversed(levels(rules)):
        read = {condition.fact for rule in kept for condition in rule.conditions}
        kept.update(rule for rule in level if not read.isdisjoint(rule.conclusions))
    return Rulebook(rulebook.facts, tuple(rule for rule in rules if rule in kept))


@lru_cache(maxsize=16)
def _compiled(rulebook: Rulebook, stage: Stage) -> "_Stage":
    return _Stage(rulebook.facts, [rule for rule in rulebook.rules if rule.stage == stage])


class _Stage:
    def __init__(self, facts: Mapping[str, Fact], rules: Sequence[Rule]):
        self.facts, self.rules = facts, rules
        self._sets = [each for level in levels(rules) for each in matchers(((r.conditions, r) for r in level), facts)]
        self._order = {rule: place for place, rule in enumerate(rules)}
        concluded = {topic for rule in rules for topic in rule.conclusions}
        inputs = {name: fact for name, fact in facts.items() if name not in concluded}
        self.infer = Remembering([rule.conditions for rule in rules], inputs, self._chain)

    def _chain(self, facts: dict[str, Any]) -> Inference:
        fired: list[Rule] = []
        decisions: dict[str, Decision] = {}
        values: dict[str, Any] = {}
        for fire in self._sets:
            if new := fire(facts):
                fired += new
                decided, concluded = self._decided(new)
                if again := decisions.keys() & decided.keys():
                    settled = {
                        topic: self._settle(topic, decisions[topic].rules + decided[topic].rules) for topic in again
                    }
                    decided, concluded = decided | settled, concluded | {t: each.value for t, each in settled.items()}
                decisions |= decided
                values |= concluded
                facts |= concluded
        return Inference(self, facts, tuple(sorted(fired, key=self._order.__getitem__)), decisions, values)

    @lru_cache(maxsize=4096)  # noqa: B019 - a stage lasts as long as its rulebook
    def _decided(self, rules: tuple[Rule, ...]) -> tuple[dict[str, Decision], dict[str, Any]]:
        topics = dict.fromkeys(topic for rule in rules for topic in rule.conclusions)
        decided = {t: self._settle(t, tuple(rule for rule in rules if t in rule.conclusions)) for t in topics}
        return decided, {topic: decision.value for topic, decision in decided.items()}

    @lru_cache(maxsize=2048)  # noqa: B019
    def _settle(self, topic: str, rules: tuple[Rule, ...]) -> Decision:
        return settle(self.facts[topic], sorted(rules, key=self._order.__getitem__))

    @cached_property
    def open_hinges(self) -> list[Matcher[tuple[str, Rule]]]:
        """Matches each answer that a rule reads, by the rule's conditions that do not come from that answer."""
        hinges = (
            (tuple(each for each in rule.conditions if self.facts[each.fact].keys != keys), (name, rule))
            for rule in self.rules
            for name in dict.fromkeys(condition.fact for condition in rule.conditions)
            if (keys := self.facts[name].keys)
        )
        return matchers(hinges, self.facts)
