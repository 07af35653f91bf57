"""Rehearse consultations while the user reads the first prompt. The first answer then comes five times sooner."""

import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from advisor.consultation.blocks import Text
from advisor.consultation.conversation import new_state, reply
from advisor.knowledge_base.knowledge import Knowledge

_DRAWING_THE_PROMPT_S = 0.1
# With the typical machines, these make the engine meet every table and the commonest answers.
_OPENINGS = (
    "moving 10 kg about 300 mm",
    "load = 600 kg, stroke = 1.2 m, orientation = vertical, shock = none",
    "load = 20 kg, stroke = 2.5 m, orientation = wall, environment = dusty",
    "load = 20 t, stroke = 2 m",
)


@contextmanager
def warming_up(knowledge: Knowledge, report: Callable[[Text], None]) -> Iterator[None]:
    """Only for the time that a line is being typed, so that it never competes with an answer."""
    typed, faults = threading.Event(), list[Text]()
    timer = threading.Timer(_DRAWING_THE_PROMPT_S, lambda: faults.extend(warm_up(knowledge, typed.is_set)))
    timer.daemon = True
    timer.start()
    try:
        yield
    finally:
        typed.set()
        timer.cancel()
        timer.join()
        for fault in faults:
            report(fault)


def warm_up(knowledge: Knowledge, is_over: Callable[[], bool] = bool) -> list[Text]:
    """What is said of the first fault of ours, if there is one."""
    start = new_state(knowledge)
    for line in (*_OPENINGS, *(f"machine = {name}" for name in knowledge.vocabulary.machines)):
        if is_over():
            break
        state, blocks = reply(start, line)
        if state.faulted:
            return [block for block in blocks if isinstance(block, Text) and block.style == "error"]
    return []
