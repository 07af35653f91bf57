"""What the selection reads from each kind of item, so that a table without it is refused on loading."""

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
    """Refuse a row that the selection could not use. Only shipped rows may lack a cell, and then with an erratum."""
    missing = [name for name in needed_figures(item) if name not in item.figures]
    if isinstance(item, Part):
        missing += ["c_n"] if item.c_n is None else []
        # The selection assumes a static rating for bushings alone.
        missing += ["c0_n"] if item.c0_n is None and item.family != "bushing" else []
    excused = set() if item.origin.from_user else {erratum.field for erratum in item.errata}
    for name in missing:
        if name not in excused:
            raise InputError(f"{item.designation} needs this figure: add the column, or fill the cell", field=name)
    figures = item.figures
    bore_mm = item.bore_mm if isinstance(item, Shaft) else 0.0
    if bore_mm >= item.size:
        raise InputError(f"the bore of {item.designation} should be less than its diameter", field="bore_mm")
    if figures.get("extension_ratio", 2) <= 1:
        raise InputError("should be above 1: the extended length over the folded one", field="extension_ratio")
