"""How the package declares its plain data, and what is worked out on first use."""

from collections.abc import Callable
from dataclasses import Field, dataclass, field, fields
from operator import attrgetter
from typing import TYPE_CHECKING, Any, dataclass_transform

__all__ = ["Record", "lazy"]


@dataclass_transform(frozen_default=True, field_specifiers=(Field, field))
class Record:
    """A subclass is a dataclass that is never changed. mypy holds that, since `frozen` costs a tenth of the start-up.

    It is compared and hashed by its fields, or with `eq=False` by its identity. pydantic can validate it from a file.
    """

    __pydantic_config__ = {"extra": "forbid"}

    def __init_subclass__(cls, eq: bool = True, kw_only: bool = False) -> None:
        cls.__doc__ = cls.__doc__ or cls.__name__  # or a dataclass would write one, slowly
        made: Any = dataclass(cls, eq=False, repr=False, kw_only=kw_only)
        if eq:
            values = attrgetter(*[each.name for each in fields(made) if each.compare] or ["__doc__"])
            made.__eq__ = lambda one, other: values(one) == values(other) if type(other) is cls else NotImplemented
            made.__hash__ = lambda one: hash(values(one))

    def __repr__(self: Any) -> str:
        return f"{type(self).__name__}{tuple(getattr(self, each.name) for each in fields(self) if each.repr)}"


if TYPE_CHECKING:
    from functools import cached_property as lazy
else:  # the same without its lock, which on Python 3.11 costs a tenth of a selection

    class lazy:
        def __init__(self, work_out: Callable[[Any], Any]):
            self.work_out, self.name, self.__doc__ = work_out, work_out.__name__, work_out.__doc__

        def __get__(self, instance: Any, owner: type | None = None) -> Any:
            if instance is None:
                return self
            setattr(instance, self.name, value := self.work_out(instance))
            return value
