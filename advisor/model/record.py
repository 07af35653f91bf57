"""How the package declares its plain data."""

from dataclasses import Field, dataclass, field, fields
from operator import attrgetter
from typing import Any, ClassVar, TypeVar, dataclass_transform

Kind = TypeVar("Kind", bound=type)


@dataclass_transform(frozen_default=True, field_specifiers=(Field, field))
def record(kind: Kind) -> Kind:
    """A dataclass that is never changed. mypy holds that, since `frozen` would cost a tenth of the start-up.

    It is compared, hashed and shown by its fields. It shares those methods, where a dataclass compiles its own.
    """
    made: Any = dataclass(kind, eq=False, repr=False)
    values = attrgetter(*(each.name for each in fields(made) if each.compare))
    made.__eq__ = lambda one, other: values(one) == values(other) if type(other) is type(one) else NotImplemented
    made.__hash__ = lambda one: hash(values(one))
    made.__repr__ = lambda one: f"{kind.__name__}{values(one)!r}"
    return kind


class Strict:
    """The base of every record that is read from a knowledge file. It needs no pydantic until it is validated."""

    __pydantic_config__: ClassVar[dict[str, Any]] = {"extra": "forbid"}
