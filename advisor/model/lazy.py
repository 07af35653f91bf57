"""functools.cached_property without its lock, which on Python 3.11 costs a tenth of a selection."""

from collections.abc import Callable
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from functools import cached_property as lazy
else:

    class lazy:
        def __init__(self, work_out: Callable[[Any], Any]):
            self.work_out, self.name, self.__doc__ = work_out, work_out.__name__, work_out.__doc__

        def __get__(self, instance: Any, owner: type | None = None) -> Any:
            if instance is None:
                return self
            setattr(instance, self.name, value := self.work_out(instance))
            return value


__all__ = ["lazy"]
