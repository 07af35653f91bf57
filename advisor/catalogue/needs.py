"""What the selection reads from each kind of item, so that a table without it is refused on loading."""

import math
import re
from functools import cache

from advisor.catalogue.items import Accessory, Item, Part, Shaft
from advisor.errors import InputError

GUIDE_STYLES = ("inside_guide", "outside_guide")
ROLLER_STYLES = ("shaft_roller", "vee_track_roller", "flat_roller")
STYLES = {
    "bushing": ("standard", "compact", "self_aligning"),
    "profile_rail": ("standard", "low_noise"),
    "miniature_rail": ("narrow", "wide"),
    "crossed_roller": ("guideway", "double_guideway", "table"),
    "ball_spline": ("standard",),
    "track_roller": GUIDE_STYLES + ROLLER_STYLES,
}
_BLOCK = ("length_mm", "height_mm", "width_mm")
_MOMENTS = ("roll_moment_nm", "pitch_moment_nm", "yaw_moment_nm")
_RAIL = ("hole_pitch_mm", "end_distance_mm", "max_length_mm")
_SPLINE = ("length_mm", "outer_mm", "torque_nm", "static_torque_nm", "root_mm", "max_length_mm", "pitch_moment_nm")
_LIMITS = (("min_", "max_"), ("max_", "min_"), ("upper_", "lower_"), ("lower_", "upper_"))
_ALONE = ("max_rpm", "max_stroke_mm", "max_length_mm", "max_preload_um")
_LENGTHS = re.compile(r"[0-9]{1,6}(\.[0-9]+)?( +[0-9]{1,6}(\.[0-9]+)?)*")


def needed_figures(item: Item) -> tuple[str, ...]:
    if isinstance(item, Accessory):
        return ("extension_ratio",) if item.kind == "bellows" else ()
    if not isinstance(item, Part):
        return ()
    traits = item.traits
    if item.family == "bushing":
        return _BLOCK if traits.housed else ("length_mm", "outer_mm")
    if item.family.endswith("_rail") or traits.style in GUIDE_STYLES:
        return _BLOCK + _MOMENTS + (_RAIL if traits.orderable else ())
    if item.family == "crossed_roller":
        return (*_BLOCK, "max_stroke_mm")
    if item.family == "ball_spline":
        return _SPLINE
    return ("width_mm", "shaft_mm") if traits.style == "shaft_roller" else ("width_mm",)


def check_complete(item: Item) -> None:
    """Refuse a row that the selection could not use. A rating may be lost, if an erratum says so."""
    missing = [name for name in needed_figures(item) if name not in item.figures]
    if isinstance(item, Part):
        missing += ["c_n"] if item.c_n is None else []
        # The selection assumes a static rating for bushings alone.
        missing += ["c0_n"] if item.c0_n is None and item.family != "bushing" else []
    excused = {erratum.field for erratum in item.errata} & {"c_n", "c0_n"}
    for name in missing:
        if name not in excused:
            raise InputError(f"{item.designation} needs this figure: add the column, or fill the cell", field=name)
    _check_consistent(item)


@cache
def _other_limit(name: str) -> str:
    """bore_upper_um gives bore_lower_um; a figure that stands alone gives itself."""
    pairs = () if name in _ALONE else _LIMITS
    return next((name.replace(one, other) for one, other in pairs if one in name), name)


def _check_consistent(item: Item) -> None:
    figures = item.figures
    for name in figures:
        if (partner := _other_limit(name)) not in figures:
            raise InputError(f"{item.designation} has {name}, so needs the other limit too", field=partner)
    if isinstance(item, Shaft) and item.bore_mm >= item.size:
        raise InputError(f"the bore of {item.designation} should be less than its diameter", field="bore_mm")
    if figures.get("max_stroke_mm", 0) > figures.get("length_mm", math.inf):
        raise InputError(f"the stroke of {item.designation} should be within its length", field="max_stroke_mm")
    if figures.get("extension_ratio", 2) <= 1:
        raise InputError("should be above 1: the extended length over the folded one", field="extension_ratio")
    if not _LENGTHS.fullmatch(item.labels.get("standard_lengths", "1")):
        raise InputError('should be lengths in mm with spaces between, such as "100 150"', field="standard_lengths")


def check_mate(item: Item, label: str, mate: Item | None) -> None:
    """Refuse a label that names the wrong kind of thing. Lint reports one that names nothing."""
    kind = mate.kind if isinstance(mate, Accessory) else "insert" if isinstance(mate, Part) else "shaft"
    if mate and kind != label:
        message = f"{mate.designation} is not a {label.replace('insert', 'bushing').replace('_', ' ')}"
        raise InputError(message, field=label, file=item.origin.file, line=item.origin.line)
