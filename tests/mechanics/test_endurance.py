"""From a bearing's loads to its life and static safety."""

import pytest

from advisor.guides.endurance import Endurance

BLOCK = {"family": "profile_rail", "c": 9000, "c0": 15000, "rating_basis": 50, "moment": 200}
PRESSED = {"load": "unknown", "forces": [{"press": 1200, "at_along": 0, "at_across": 0}]}


def test_with_no_factors_the_life_is_the_nominal_one(guide):
    endurance = Endurance(guide(own_part=BLOCK, **PRESSED).loads, 9000, 15000, 50, {})
    assert (endurance.life_km, endurance.static_safety) == pytest.approx((50 * (9000 / 300) ** 3, 15000 / 300))
    assert endurance.preloaded_life_km is None


def test_the_life_factors_are_listed_only_for_a_part_with_a_fatigue_life(guide):
    loads = guide(own_part=BLOCK).loads
    rolling, sliding = (Endurance(loads, 9000, 15000, km, {"ft": 0.9}, fw=1.5, a1=0.62) for km in (50, 0))
    assert (rolling.factors, sliding.factors) == ({"ft": 0.9, "fw": 1.5, "a1": 0.62}, {"ft": 0.9})


@pytest.mark.parametrize(("rails", "added_n"), [(2, 0), (1, 15000 * 10 / 200)])
def test_a_roll_adds_to_a_blocks_load_only_on_a_single_rail(guide, rails, added_n):
    placed = guide(own_part=BLOCK, **PRESSED, rails=rails, bearings_per_rail=2, torque=20)
    assert placed.loads.moment_load_n == pytest.approx(added_n)


def test_a_splines_torque_counts_by_its_dynamic_rating_in_life_and_its_static_one_at_the_peak(guide):
    spline = {"family": "ball_spline", "c": 9000, "c0": 15000, "rating_basis": 50, "torque": 90, "static_torque": 200}
    loads = guide(own_part=spline, load="unknown", torque=20).loads
    assert (loads.mean_n, loads.peak_n) == pytest.approx((9000 * 20 / 90, 15000 * 20 / 200))


def test_a_factor_that_the_user_gives_stands_in_for_the_tables(guide):
    def factors(**given):
        deratings = guide(own_part=BLOCK, **given).endurance.deratings
        return deratings["fh"], deratings["ft"], deratings["fc"]

    assert (factors(), factors(fh=0.9, ft=0.8, fc=0.7)) == ((1, 1, 1), (0.9, 0.8, 0.7))


def test_the_drive_works_against_the_loads_and_the_friction_of_every_bearing(guide):
    force = {"press": 1200, "along": -80, "at_along": 0, "at_across": 0, "at_height": 0}
    placed = guide(own_part=BLOCK, load="unknown", forces=[force])
    friction_n = placed.friction_coefficient * 1200 + 4 * placed.seal_drag_n
    terms_n = {phase: pair for phase, *pair in placed.drive_terms_n()}
    assert terms_n == dict.fromkeys(placed.axis.travel.phases, pytest.approx([80, friction_n]))
