"""How rules chain: a topic is settled, among all the rules that conclude on it, before any rule reads it."""

from collections.abc import Sequence
from graphlib import TopologicalSorter
from typing import Any

from advisor.engine.rules import Fact, Rule
from advisor.model.record import Record


def levels(rules: Sequence[Rule]) -> list[list[Rule]]:
    """Each level reads only what earlier levels conclude, so nothing can loop. Raises graphlib.CycleError."""
    needs: dict[Rule | str, list[Rule | str]] = {}
    for rule in rules:
        needs[rule] = [condition.fact for condition in rule.conditions]
        for topic in rule.conclusions:
            needs.setdefault(topic, []).append(rule)
    depth: dict[Rule | str, int] = {}
    for node in TopologicalSorter(needs).static_order():
        step = isinstance(node, str)
        depth[node] = max((depth[earlier] + step for earlier in needs.get(node, ())), default=0)
    ordered: list[list[Rule]] = [[] for _ in range(1 + max((depth[rule] for rule in rules), default=-1))]
    for rule in rules:
        ordered[depth[rule]].append(rule)
    return ordered


class Decision(Record):
    value: Any
    rules: tuple[Rule, ...]  # all that concluded on it
    winners: tuple[Rule, ...]
    overruled: tuple[Rule, ...]  # those that concluded another value
    reason: str


def settle(fact: Fact, rules: Sequence[Rule]) -> Decision:
    """The highest precedence wins; then the fact's own order; then a user's rule; then the first in the files."""
    top = max(rule.precedence for rule in rules)
    leaders = [rule for rule in rules if rule.precedence == top]
    if fact.settle == "precedence":
        chosen = max(leaders, key=lambda rule: rule.origin.from_user)
    else:
        chosen = (max if fact.settle == "largest" else min)(leaders, key=lambda rule: rule.conclusions[fact.name])
    value = chosen.conclusions[fact.name]
    overruled = tuple(rule for rule in rules if rule.conclusions[fact.name] != value)
    if all(rule.precedence < top for rule in overruled):
        why = f"has the higher precedence ({top})"
    elif fact.settle != "precedence":
        why = f"gives the {fact.settle} value"
    else:
        why = "is your own rule" if chosen.origin.from_user else "comes first"
    winners = tuple(rule for rule in leaders if rule not in overruled)
    return Decision(value, tuple(rules), winners, overruled, f"{chosen.id} {why}")
