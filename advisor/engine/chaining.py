"""The order in which rules may fire: a topic is settled before any rule reads it, so nothing can loop."""

from collections.abc import Sequence
from graphlib import TopologicalSorter

from advisor.engine.rules import Rule


def levels(rules: Sequence[Rule]) -> list[list[Rule]]:
    """Each level reads only what earlier levels conclude. Raises graphlib.CycleError."""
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
