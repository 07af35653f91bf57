"""Reads knowledge/factors.yaml. Kept apart so that a warm start does not import pydantic."""

from collections.abc import Mapping
from typing import Generic, TypeVar

from pydantic import PositiveFloat

from advisor.files.paths import KNOWLEDGE
from advisor.files.validation import FileEntry, read_validated
from advisor.mechanics.factors import Factors, Table
from advisor.model.provenance import Source, cite

Key = TypeVar("Key")


class Sourced(FileEntry):
    source: list[str]


class FactorTable(Sourced, Generic[Key]):
    values: dict[Key, PositiveFloat]


class DeviationTable(Sourced):
    up_to_mm: tuple[PositiveFloat, ...]
    classes: dict[str, tuple[tuple[float, float], ...]]


class FactorsFile(FileEntry):
    hardness: FactorTable[float]
    temperature: FactorTable[float]
    contact: FactorTable[int]
    reliability: FactorTable[float]
    moment: FactorTable[float]
    row_gain: FactorTable[int]
    mean_load: FactorTable[str]
    track: FactorTable[float]
    bolt_pull: FactorTable[str]
    bolt_friction: FactorTable[str]
    iso_286: DeviationTable


def load_factors(documents: Mapping[str, Source]) -> Factors:
    def rows(table: FactorTable[float]) -> Table:
        return tuple(sorted(table.values.items()))

    file, _ = read_validated(KNOWLEDGE / "factors.yaml", FactorsFile)
    return Factors(
        hardness_table=rows(file.hardness),
        temperature_table=rows(file.temperature),
        reliability_table=rows(file.reliability),
        moment_table=rows(file.moment),
        track_table=rows(file.track),
        bolted_joints_n={bolt: (n, file.bolt_friction.values[bolt]) for bolt, n in file.bolt_pull.values.items()},
        contact_table=file.contact.values,
        row_gains=file.row_gain.values,
        sine_shares=file.mean_load.values,
        size_steps_mm=file.iso_286.up_to_mm,
        deviations=file.iso_286.classes,
        sources={name: tuple(cite(citation, documents) for citation in table.source) for name, table in file},
    )
