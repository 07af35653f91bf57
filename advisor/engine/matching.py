"""The one way in which a condition decides anything: by durable-rules, or without it by the plain evaluator."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cache, lru_cache, partial
from itertools import repeat
from typing import Any, Generic, TypeVar

from advisor.engine import durable, plain
from advisor.engine.rules import Clause, Fact, Facts

Answer = TypeVar("Answer")
Tag = TypeVar("Tag")
Matcher = Callable[[Facts], tuple[Tag, ...]]
_ABSENT, _OTHER = chr(0), chr(1)
_FACTS_IN_A_SET = 12  # the quickest in a batch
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
    """As `compiled`, for many calls."""
    memory = Remembering([clause for clause, _ in tagged], facts, compiled(tagged), most=3000)
    names, recall = memory.names, lru_cache(maxsize=64)(memory.recall)  # one axis mostly repeats the very same values
    return lambda facts: recall(tuple(map(facts.get, names)))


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


class Remembering(Generic[Answer]):
    """Calls the engine once for all the facts that no condition of these clauses can tell apart."""

    def __init__(
        self,
        clauses: Iterable[Clause],
        facts: Mapping[str, Fact],
        run: Callable[[dict[str, Any]], Answer],
        most: int = 300,
    ):
        constants: dict[str, set[Any]] = {}
        for condition in (condition for clause in clauses for condition in clause):
            if condition.fact in facts:
                constants.setdefault(condition.fact, set()).update(condition.constants)
        texts = [name for name in constants if facts[name].type != "number"]
        numbers = [name for name in constants if facts[name].type == "number"]
        self.names = (*texts, *numbers)
        self._letters = [{None: _ABSENT, **{w: chr(n) for n, w in enumerate(constants[name], 2)}} for name in texts]
        self._steps = [sorted(constants[name]) for name in numbers]
        self._run, self._most = run, most
        self._answers: dict[str, Answer] = {}

    def __call__(self, facts: Facts) -> Answer:
        return self.recall(tuple(map(facts.get, self.names)))

    def key(self, facts: Facts) -> str:
        return self._key(tuple(map(facts.get, self.names)))

    def _key(self, values: tuple[Any, ...]) -> str:
        """A letter a fact. Words that no condition names are alike, and so are numbers between two that are named."""
        letters = list(map(dict.get, self._letters, values, repeat(_OTHER)))
        for value, steps in zip(values[len(letters) :], self._steps, strict=True):
            if value is None or value != value:
                letters.append(_ABSENT)
            else:
                letters.append(chr(1 + bisect_left(steps, value) + bisect_right(steps, value)))
        return "".join(letters)

    def recall(self, values: tuple[Any, ...]) -> Answer:
        """For the values of `names`."""
        answer = self._answers.get(key := self._key(values))
        if answer is None:
            if len(self._answers) >= self._most:
                self._answers.clear()
            # NaN alone differs from itself. It counts as absent, as the two engines would compare it differently.
            known = {name: v for name, v in zip(self.names, values, strict=True) if v is not None and v == v}
            answer = self._answers[key] = self._run(known)
        return answer
