"""Sag and slope, held against handbook formulas and against anaStruct's finite elements."""

import math

import pytest
from anastruct import SystemElements
from hypothesis import given, settings
from hypothesis import strategies as st

from advisor.mechanics.beam import Bent, Section, sag_curve, worst_sag

NO_WEIGHT = (0, 0)


def stiffness(diameter, bore=0):
    return 210_000 * math.pi * (diameter**4 - bore**4) / 64


@pytest.mark.parametrize(("clamped", "divisor"), [(False, 48), (True, 192)])
@pytest.mark.parametrize("bore", [0, 14])
def test_one_load_sags_most_at_mid_span(clamped, divisor, bore):
    sag = worst_sag(Section(20, bore), 800, clamped, [(0, 300, 400, 0, 0)], 700, NO_WEIGHT)
    assert sag.deflection_mm == pytest.approx(500 * 800**3 / (divisor * stiffness(20, bore)))
    assert sag.carriage_at_mm == pytest.approx(400)


@pytest.mark.parametrize(("clamped", "share"), [(False, 5 / 384), (True, 1 / 384)])
def test_own_weight(clamped, share):
    weight_n_mm = 7850e-9 * 9.80665 * math.pi * 8**2
    sag = worst_sag(Section(16), 2000, clamped, [(0, 0, 0, 0, 0)], 1000, (0, -1))
    assert sag.deflection_mm == pytest.approx(share * weight_n_mm * 2000**4 / stiffness(16))


def test_slope_under_one_moving_load():
    # F·a·b·(b - a)/(3·EI·l) peaks at a = l·(1/2 - 1/√12), where it is F·l²/(18·√3·EI).
    sag = worst_sag(Section(12), 600, False, [(0, 80, 0, 0, 0)], 560, NO_WEIGHT)
    assert sag.slope_mrad == pytest.approx(1000 * 80 * 600**2 / (18 * math.sqrt(3) * stiffness(12)), rel=0.005)


def finite_elements(section, span, clamped, loads, at):
    """Each node's place, deflection and slope."""
    places = sorted({*(span * step / 20 for step in range(21)), *(at + load[0] for load in loads)})
    model = SystemElements(EI=stiffness(*section), EA=1e12)
    for left, right in zip(places, places[1:], strict=False):
        model.add_element([[left, 0], [right, 0]])
    if clamped:
        model.add_support_fixed([1, len(places)])
    else:
        model.add_support_hinged([1, len(places)])
    for offset, down, _, moment, _ in loads:
        node = places.index(at + offset) + 1
        model.point_load(node, Fy=down)
        if moment:
            model.moment_load(node, Tz=moment)
    model.solve()
    nodes = [model.get_node_displacements(node + 1) for node in range(len(places))]
    return [(place, node["uy"], node["phi_z"]) for place, node in zip(places, nodes, strict=True)]


@pytest.mark.parametrize("clamped", [False, True])
@pytest.mark.parametrize(
    ("section", "loads"),
    [
        (Section(20), [(-60, 150, 0, 0, 0), (60, 420, 0, 0, 0)]),
        (Section(25, 15.6), [(-85, -300, 0, 0, 0), (0, 90, 0, 0, 0), (85, 480, 0, 0, 0)]),
        (Section(16), [(0, 100, 0, 9000, 0)]),
    ],
)
def test_against_finite_elements(section, loads, clamped):
    span, travel = 1000, 640
    runs = {at: finite_elements(section, span, clamped, loads, at) for at in range(180, 821, 40)}
    deepest = max(abs(deflection) for run in runs.values() for _, deflection, _ in run)
    steepest = max(
        abs(slope) for at, run in runs.items() for place, _, slope in run if place - at in [load[0] for load in loads]
    )
    sag = worst_sag(section, span, clamped, loads, travel, NO_WEIGHT)
    assert sag.deflection_mm == pytest.approx(deepest, rel=0.01)
    assert sag.slope_mrad == pytest.approx(1000 * steepest, rel=0.01)
    shaft = Bent(section, span, clamped, loads, 300, NO_WEIGHT)
    for place, deflection, _ in runs[300]:
        assert abs(shaft.deflection(place)) == pytest.approx(abs(deflection), rel=0.001, abs=1e-6)


forces = st.integers(-500, 500)


@settings(max_examples=60)
@given(forces, forces, forces, st.integers(20, 400), st.integers(10, 1500), st.booleans())
def test_the_search_finds_the_peak(front, rear, side, spacing, travel, clamped):
    loads, span = [(-spacing / 2, rear, side, 0, 0), (spacing / 2, front, -side, 0, 0)], travel + spacing + 60
    places = [(span - travel) / 2 + travel * step / 50 for step in range(51)]
    shafts = [Bent(Section(20), span, clamped, loads, at, (1, 0)) for at in places]
    sag = worst_sag(Section(20), span, clamped, loads, travel, (1, 0))
    deepest = max(abs(shaft.deflection(span * step / 60)) for shaft in shafts for step in range(61))
    assert sag.deflection_mm == pytest.approx(deepest, rel=0.01)
    assert sag.slope_mrad == pytest.approx(1000 * max(shaft.steepest_at_a_bearing() for shaft in shafts), rel=0.01)


def test_the_curve_reaches_the_reported_sag_and_rests_on_its_supports():
    loads = [(-40, -50, 120, 0, 0), (40, -200, 30, 0, 0)]
    sag = worst_sag(Section(16), 700, False, loads, 500, (-1, 0))
    curve = sag_curve(Section(16), 700, False, loads, sag.carriage_at_mm, (-1, 0))
    assert max(depth for _, depth in curve) == pytest.approx(sag.deflection_mm, rel=0.001)
    assert [curve[0], curve[-1]] == [pytest.approx((0, 0), abs=1e-9), pytest.approx((700, 0), abs=1e-9)]
