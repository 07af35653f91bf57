"""Which class calculates which part."""

from advisor.catalogue.items import Part
from advisor.families.bushing import Bushing
from advisor.families.crossed_roller import CrossedRoller
from advisor.families.guide import Guide
from advisor.families.rail import MiniatureRail, ProfileRail
from advisor.families.spline import BallSpline
from advisor.families.track_roller import LooseRoller, RollerGuide

_BY_FAMILY: dict[str, type[Guide]] = {
    "bushing": Bushing,
    "profile_rail": ProfileRail,
    "miniature_rail": MiniatureRail,
    "crossed_roller": CrossedRoller,
    "ball_spline": BallSpline,
    "track_roller": RollerGuide,
}
_LOOSE_ROLLERS = ("shaft_roller", "vee_track_roller", "flat_roller")


def guide_class(part: Part) -> type[Guide]:
    return LooseRoller if part.traits.style in _LOOSE_ROLLERS else _BY_FAMILY[part.family]
