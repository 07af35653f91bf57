"""Seeded fuzzing. FUZZ_EXAMPLES=20000 makes a longer hunt."""

import json
import math
import os

import pytest
import yaml
from hypothesis import HealthCheck, example, given, settings
from hypothesis import strategies as st

from advisor.cases.key_files import load_vocabulary
from advisor.cases.parsing import parse_case, set_answer
from advisor.cases.tables.axis_table import read_table
from advisor.cases.values import parse_quantity
from advisor.cases.writing import dump_case, show_value
from advisor.errors import InputError
from advisor.files.yaml_files import parse_yaml
from advisor.knowledge_base.folders import read_families
from advisor.model.case import Case
from advisor.text.quantities import AmbiguousNumber

pytestmark = pytest.mark.filterwarnings("ignore::advisor.errors.Notice")

VOCABULARY = load_vocabulary(read_families())
KEYS = list(VOCABULARY.keys)
fuzz = settings(
    max_examples=int(os.environ.get("FUZZ_EXAMPLES", 150)),
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=list(HealthCheck),
)


def soup(*pieces, size=8):
    return st.lists(st.sampled_from(pieces) | st.characters(), max_size=size).map("".join)


NUMBER_PIECES = (*"0125,. '/-e½²\"−_", "500", "000", "1", "e308", "mm", "kg", "in", "ft", "F", "million", "x10^")
YAML_PIECES = (*"{}[]:,-&*!?#|>'\"\t\n ", ": ", "\n  ", "<<", "a", "1,5", "&a ", "*a", "\\ud83d", "---", "%")
FIELD_PIECES = ("mass ", "press ", "load ", "travel ", "c ", "height ", "forward", "100", "5 kg", ", ", ";", *"{}[]:")
scalars = st.none() | st.booleans() | st.floats() | st.integers() | soup(*NUMBER_PIECES) | soup(*FIELD_PIECES)
field_names = st.sampled_from(["mass", "press", "along", "load", "travel", "family", "c", "during", 1, None])
values = st.recursive(
    scalars, lambda inner: st.lists(inner, max_size=3) | st.dictionaries(field_names, inner, max_size=3)
)


@fuzz
@given(soup(*NUMBER_PIECES), st.sampled_from(list(VOCABULARY.units)))
def test_a_quantity_is_finite_or_refused_and_choices_are_unambiguous(text, unit):
    try:
        assert math.isfinite(parse_quantity(text, unit, field="x"))
    except AmbiguousNumber as error:
        assert len(set(error.choices)) == 2
    except InputError as error:
        assert error.field == "x" and "\x1b" not in str(error)


@fuzz
@given(st.integers(0, 10**9), st.integers(0, 99), st.sampled_from([",.", ".,", " ,", " .", "'.", "\u2009,"]))
def test_every_way_of_grouping_gives_the_same_number(whole, cents, marks):
    typed = f"{whole:,}".replace(",", marks[0]) + f"{marks[1]}{cents:02} mm"
    assert parse_quantity(typed, "mm", field="x") == float(f"{whole}.{cents:02}")


@fuzz
@given(st.sampled_from([*KEYS, "masses.mass", "own_part.c", "load.x"]) | st.sampled_from(["masses", "forces"]), values)
@example("name", 10**5000)
@example("forces", "{}" + " " * 90_000 + "x")
def test_any_answer_is_refused_or_survives_saving(key, raw):
    try:
        case = set_answer(Case(), key, raw, VOCABULARY)
    except InputError as error:
        assert error.field
        return
    saved = dump_case(case, VOCABULARY)
    for text in (yaml.safe_dump(saved, allow_unicode=True), json.dumps(saved)):
        again = parse_case(parse_yaml(text, "saved", as_text=True), VOCABULARY)
        assert (again.given, again.unknown) == (case.given, case.unknown)
    assert all(show_value(name, value, VOCABULARY, "inch") for name, value in case.given.items())


@fuzz
@given(st.data(), st.sampled_from([key for key in VOCABULARY.keys.values() if key.kind == "quantity"]), st.booleans())
def test_every_quantity_in_range_survives_saving_exactly(data, key, inch):
    value = data.draw(st.floats(key.minimum, key.maximum))
    case = parse_case({key.name: value, "units": "inch" if inch else "metric"}, VOCABULARY)
    assert parse_case(dump_case(case, VOCABULARY), VOCABULARY).given == case.given


@fuzz
@given(soup(*YAML_PIECES, "load: ", "masses: ", "name: ", "mass", size=14))
def test_any_text_is_a_case_or_refused(text):
    try:
        assert isinstance(parse_case(parse_yaml(text, "f", as_text=True), VOCABULARY), Case)
    except InputError as error:
        assert error.message


@pytest.fixture(scope="module")
def table_path(tmp_path_factory):
    return tmp_path_factory.mktemp("fuzz") / "table.csv"


@fuzz
@given(
    soup(*',;\t"\n\r#()', "load", "stroke", "name", "sep=", "kg", "masses.mass", "5", "load,stroke\n", size=16),
    st.binary(max_size=3),
)
def test_any_table_gives_rows_or_is_refused(table_path, text, stray_bytes):
    table_path.write_bytes(text.encode("utf-8", "replace") + stray_bytes)
    try:
        assert all((row.case is None) != (row.error is None) for row in read_table(table_path, VOCABULARY))
    except InputError as error:
        assert error.file
