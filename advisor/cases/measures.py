"""A quantity that belongs to no case key, read with the shipped units."""

from collections.abc import Mapping
from functools import cache
from typing import Any

from advisor.files.cache import shipped
from advisor.text.quantities import read_quantity
from advisor.text.units import Measure, completed


@cache
def shipped_units() -> Mapping[str, Measure]:
    table = shipped("units.yaml", dict[str, Measure])
    return {base: completed(measure, table) for base, measure in table.items()}


def parse_quantity(raw: Any, unit: str, *, field: str, bare_unit: str | None = None) -> float:
    """The quantity in `unit`, one of the measures in units.yaml. A bare number is in `bare_unit`, else in `unit`.

    >>> parse_quantity('1 1/2"', "mm", field="stroke")
    38.1
    """
    return read_quantity(raw, [unit], shipped_units(), field=field, bare_unit=bare_unit).value
