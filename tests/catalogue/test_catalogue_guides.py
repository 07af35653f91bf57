"""Rails, crossed rollers, splines and track rollers against the printed pages, and against their own physics."""

from collections import Counter

import pytest

from advisor.catalogue.names import read_name

KGF = 9.80665


@pytest.mark.parametrize(
    ("name", "c_n", "c0_n", "basis_km", "figures"),
    [
        ("SBG30FL", 29204, 53802, 50, {"roll_moment_nm": 60 * KGF, "length_kk_mm": 109.5, "torque_steel_nm": 29.4}),
        ("SBS25HLL", 24667, 48069, 50, {"height_mm": 36, "k3_min_um": -26, "parallelism_k2_um": 22}),
        ("SPS20FV", 7654, 13504, 50, {"length_mm": 54.2, "seal_drag_n": 2.548}),
        ("SBG65SLL", 189140, 320460, 50, {"hole_pitch_mm": 150, "end_distance_mm": 35}),
        ("SBMWS12", 4020, 6080, 50, {"max_length_mm": 610, "seal_drag_n": 1.1, "k2_min_um": -6}),
        ("WRG 2180", 2773, 4606, 50, {"max_stroke_mm": 102, "rollers": 32}),
        ("WRG 3050", 1764, 2077, 50, {}),
        ("WRGW 4240", 8232, 15680, 50, {}),
        ("WRGT 2035", 510, 510, 50, {"width_mm": 30, "height_mm": 12, "max_stroke_mm": 18}),
        ("WRGU 4285", 10682, 20876, 50, {"length_mm": 285}),
        ("WSPL 10", 2842, 4018, 50, {"torque_nm": 16.66, "root_mm": 8.9, "max_length_mm": 600}),
        ("WSPF 20", 6566, 9016, 50, {"static_torque_nm": 90.6, "twin_moment_nm": 287.14, "flange_mm": 46}),
        ("TRI 25", 2330, 1650, 50, {"c_lateral_n": 5960, "yaw_moment_nm": 114, "max_length_mm": 2000}),
        ("TS 42 H", 6620, 4920, 50, {"height_mm": 47.5, "length_mm": 170, "max_length_mm": 6000}),
        ("LR 5305 NPPU", 34300, 18600, 100, {"outer_mm": 72, "max_rpm": 3900}),
        ("LFR 5204-16", 16800, 9500, 100, {"shaft_mm": 16, "dynamic_limit_n": 12100, "static_limit_n": 16600}),
        ("HGH25HA", 42200, 69070, 50, {"roll_moment_nm": 560, "yaw_moment_nm": 570}),
    ],
)
def test_printed_figures(catalogue, name, c_n, c0_n, basis_km, figures):
    part = read_name(name, catalogue).item
    assert (part.c_n, part.c0_n, part.rating_basis_km) == (c_n, c0_n, basis_km)
    assert {key: part.figures[key] for key in figures} == pytest.approx(figures)


def test_every_printed_row_is_there(catalogue):
    rows = Counter(part.series for part in catalogue.parts if part.family != "bushing" and part.traits.home_range)
    printed = {
        "SBG": 30, "SBS": 19, "SPG": 18, "SPS": 17, "SBMNS": 3, "SBMWS": 3, "WRG": 57, "WRGW": 27, "WRGT": 21,
        "WRGU": 43, "WSP": 8, "WSPL": 7, "WSPF": 8, "WSPFL": 7, "TRI": 14, "TS": 5, "LR": 35, "LFR": 15, "RV": 14,
        "RM": 4, "RPC": 3, "RPE": 3, "RA": 2,
    }  # fmt: skip
    assert {series: rows[series] for series in printed} == printed


def test_what_is_not_printed_stays_absent(catalogue):
    assert "k3_min_um" not in read_name("SBG15FL", catalogue).item.figures
    assert "length_dd_mm" not in read_name("SBS20SV", catalogue).item.figures
    assert "max_rpm" not in read_name("RV22C", catalogue).item.figures


@pytest.mark.parametrize("name", ["RM 2", "RPC 35", "RPE 35", "LR 5206 KDD"])
def test_unsafe_ratings_are_doubted_with_a_reason(catalogue, name):
    part = read_name(name, catalogue).item
    assert part.doubtful and any(erratum.field in ("c_n", "c0_n") for erratum in part.errata)


def test_a_roll_moment_is_c0_on_an_arm_of_a_third_to_a_half_of_the_rails_width(catalogue):
    rails = [part for part in catalogue.parts if "rail_width_mm" in part.figures and part.traits.home_range]
    arms = [1000 * part.figures["roll_moment_nm"] / part.c0_n / part.figures["rail_width_mm"] for part in rails]
    assert len(arms) >= 90 and min(arms) > 0.3 and max(arms) < 0.55


def test_a_roller_guides_moments_keep_the_ratio_of_its_load_ratings(catalogue):
    for part in (part for part in catalogue.parts if part.series in ("TRI", "TS")):
        figures = part.figures
        ratios = [
            figures[f"dynamic_{axis}_moment_nm"] / figures[f"{axis}_moment_nm"] for axis in ("roll", "pitch", "yaw")
        ]
        normal, lateral = part.c_n / part.c0_n, figures["c_lateral_n"] / figures["c0_lateral_n"]
        assert ratios == pytest.approx([normal, normal, lateral], rel=0.015)
