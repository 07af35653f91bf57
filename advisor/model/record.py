"""How the package declares its plain data."""

from dataclasses import Field, dataclass, field, fields
from operator import attrgetter
from typing import Any, dataclass_transform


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
