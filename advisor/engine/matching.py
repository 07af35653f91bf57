"""The one way in which a condition decides anything: by durable-rules, or without it by the plain evaluator."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cache, lru_cache, partial
from itertools import repeat
from typing import Any, TypeVar

from advisor.engine import durable, plain
from advisor.engine.rules import Clause, Fact, Facts

Tag = TypeVar("Tag")
Matcher = Callable[[Facts], tuple[Tag, ...]]
_ABSENT, _OTHER = chr(0), chr(1)
_FACTS_IN_A_SET = 12  # the quickest in a batch
_MOST_REMEMBERED = 3000
_durable_fault = cache(durable.load_fault)


def engine_name() -> str:
    fault = _durable_fault()
    return f"plain evaluator (durable-rules {fault})" if fault else "durable-rules"


def compiled(tagged: Sequence[tuple[Clause, Tag]]) -> Matcher[Tag]:
    """A function that gives the tags of the clauses that match, in their order."""
    clauses = [clause for clause, _ in tagged]
    sets: list[tuple[int, Callable[[Facts], list[int]]]]
    if _durable_fault():
        sets = [(0, partial(plain.fire, clauses))]
    else:
        sets = [(batch.start, durable.Network(clauses[batch]).fire) for batch in durable.batches(clauses)]
    return lambda facts: tuple(tagged[start + n][1] for start, fire in sets for n in fire(facts))


def matcher(tagged: Sequence[tuple[Clause, Tag]], facts: Mapping[str, Fact]) -> Matcher[Tag]:
    """As `compiled`, but the engine is called once for all the facts that no condition can tell apart."""
    constants: dict[str, set[Any]] = {}
    for condition in (condition for clause, _ in tagged for condition in clause):
        constants.setdefault(condition.fact, set()).update(condition.constants)
    texts = [name for name in constants if facts[name].type != "number"]
    numbers = [name for name in constants if facts[name].type == "number"]
    letters = [{None: _ABSENT, **{word: chr(n) for n, word in enumerate(constants[name], 2)}} for name in texts]
    names, steps, fire = (*texts, *numbers), [sorted(constants[name]) for name in numbers], compiled(tagged)
    answers: dict[str, tuple[Tag, ...]] = {}

    @lru_cache(maxsize=64)  # one axis mostly repeats the very same values
    def recall(*values: Any) -> tuple[Tag, ...]:
        """A letter a fact. Words that no condition names are alike, and so are numbers between two that are named."""
        key = "".join(map(dict.get, letters, values, repeat(_OTHER)))
        for value, at in zip(values[len(texts) :], steps, strict=True):
            # NaN alone differs from itself. It counts as absent, as the two engines would compare it differently.
            absent = value is None or value != value
            key += _ABSENT if absent else chr(1 + bisect_left(at, value) + bisect_right(at, value))
        if (answer := answers.get(key)) is None:
            if len(answers) >= _MOST_REMEMBERED:
                answers.clear()
            answer = answers[key] = fire({name: v for name, v in zip(names, values, strict=True) if v == v})
        return answer

    return lambda facts: recall(*map(facts.get, names))


def matchers(tagged: Iterable[tuple[Clause, Tag]], facts: Mapping[str, Fact]) -> list[Matcher[Tag]]:
    """The clauses in order, in sets that read few facts, which are remembered far more often than one set of all."""
    sets: list[list[tuple[Clause, Tag]]] = []
    read: set[str] = set()
    for clause, tag in tagged:
        read |= (own := {condition.fact for condition in clause})
        if not sets or len(read) > _FACTS_IN_A_SET:
            sets.append([])
            read = own
        sets[-1].append((clause, tag))
    return [matcher(each, facts) for each in sets]
