"""Load the selection while the user reads the first prompt, so that the first answer does not wait for it."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from importlib import import_module
from typing import TYPE_CHECKING

from advisor.case import Case

if TYPE_CHECKING:
    from advisor.knowledge_base import Knowledge

_NEEDED_SOON = ("yaml", "advisor.consultation.previews", "advisor.selection.advise", "advisor.reports.screen")
_DRAWING_THE_PROMPT_S = 0.1
_ANY_AXIS = Case({"load": 10.0, "stroke": 300.0})


@contextmanager
def warming_up(knowledge: "Knowledge") -> Iterator[None]:
    """Only for the time that a line is being typed: the rule engine must never run in two threads at once."""
    timer = threading.Timer(_DRAWING_THE_PROMPT_S, _warm_up, [knowledge])
    timer.daemon = True
    timer.start()
    try:
        yield
    finally:
        timer.cancel()
        timer.join()


def _warm_up(knowledge: "Knowledge") -> None:
    with suppress(Exception):  # whatever is wrong shows when it is really needed
        from advisor.consultation.sentence import understand
        from advisor.selection.outlook import outlook

        outlook(_ANY_AXIS, knowledge)
        understand("moving 10 kg", knowledge.vocabulary)
        for module in _NEEDED_SOON:
            import_module(module)
