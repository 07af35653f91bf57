"""Statics of a rigid carriage on equally stiff bearings.

x is along, y across and z the height. Positive roll presses the bearings at +y, positive pitch those at +x, and
positive yaw pushes those at +x towards +y.
"""

import math
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

from advisor.mechanics.motion import Phase
from advisor.model.case import GRAVITY_M_S2, Force, Mass

_DUST = 1e-9
Place = tuple[float, float, float]


class Gravity(NamedTuple):
    """Its direction, as shares."""

    along: float
    across: float
    press: float


class Wrench(NamedTuple):
    """What the bearings carry together, and what the drive must push forward with."""

    press_n: float
    across_n: float
    roll_nm: float
    pitch_nm: float
    yaw_nm: float
    drive_n: float

    def moved(self, along_mm: float) -> "Wrench":
        """With every load this much further forward."""
        pitch_nm, yaw_nm = self.pitch_nm + self.press_n * along_mm / 1000, self.yaw_nm + self.across_n * along_mm / 1000
        return Wrench(self.press_n, self.across_n, self.roll_nm, pitch_nm, yaw_nm, self.drive_n)


class BearingLoad(NamedTuple):
    radial_n: float  # positive presses towards the mounting surface
    lateral_n: float
    roll_nm: float
    pitch_nm: float
    yaw_nm: float


def gravity(orientation: str, incline_deg: float = 0.0) -> Gravity:
    """The incline is that of the travel above the horizontal.

    >>> [round(share, 3) for share in gravity("wall", 30)]
    [-0.5, -0.866, 0.0]
    """
    if orientation == "vertical":
        return Gravity(-1.0, 0.0, 0.0)
    level, climb = round(math.cos(math.radians(incline_deg)), 15), math.sin(math.radians(incline_deg))
    across, press = {"horizontal": (0.0, level), "inverted": (0.0, -level), "wall": (-level, 0.0)}[orientation]
    return Gravity(0.0 - climb, across, press)


def resultant(
    down: Gravity,
    masses: Iterable[Mass],
    forces: Iterable[Force],
    torque_nm: float,
    drive_mm: tuple[float, float],
    phase: Phase,
) -> Wrench:
    """Weight, inertia and process forces about the pattern's centre. The drive takes the force along the travel."""
    acting = ("always", "forward" if phase.forward else "back")
    every = [_as_force(mass, down, phase) for mass in masses if mass.during in acting]
    every += [force for force in forces if force.during in acting]
    drive_across_mm, drive_height_mm = drive_mm
    roll = sum(f.press_n * f.at_across_mm + f.across_n * f.at_height_mm for f in every)
    pitch = sum(f.press_n * f.at_along_mm + f.along_n * (f.at_height_mm - drive_height_mm) for f in every)
    yaw = sum(f.across_n * f.at_along_mm - f.along_n * (f.at_across_mm - drive_across_mm) for f in every)
    press, across, along = (sum(getattr(f, name) for f in every) for name in ("press_n", "across_n", "along_n"))
    return Wrench(press, across, roll / 1000 + torque_nm, pitch / 1000, yaw / 1000, -along)


def _as_force(mass: Mass, down: Gravity, phase: Phase) -> Force:
    along, across, press = (mass.mass_kg * GRAVITY_M_S2 * part for part in down)
    inertia_n = -mass.mass_kg * phase.acceleration_m_s2
    return Force(along + inertia_n, across, press, mass.along_mm, mass.across_mm, mass.height_mm)


@lru_cache(maxsize=256)
def spread(count: int, outermost_mm: float) -> tuple[float, ...]:
    """Evenly about zero.

    >>> spread(3, 100)
    (-50.0, 0.0, 50.0)
    """
    return tuple(outermost_mm * (n / (count - 1) - 0.5) for n in range(count)) if count > 1 else (0.0,)


@lru_cache(maxsize=256)
def rail_places(rails: int, spacing_mm: float, depth_mm: float = 0.0) -> tuple[tuple[float, float], ...]:
    """Across and height of each rail, from their centroid: in a row, or with a depth as a triangle or rectangle.

    >>> rail_places(3, 100, 90)
    ((-50.0, -30.0), (50.0, -30.0), (0.0, 60.0))
    """
    if rails < 3 or not depth_mm:
        return tuple((across, 0.0) for across in spread(rails, spacing_mm))
    pair, low_mm = spread(2, spacing_mm), -depth_mm * (rails - 2) / rails
    return (*((y, low_mm) for y in pair), *((y, low_mm + depth_mm) for y in spread(rails - 2, spacing_mm)))


def pattern(
    rails: int, bearings_per_rail: int, rail_spacing_mm: float, bearing_spacing_mm: float, depth_mm: float = 0.0
) -> tuple[Place, ...]:
    alongs = spread(bearings_per_rail, bearing_spacing_mm)
    return tuple((x, y, z) for y, z in rail_places(rails, rail_spacing_mm, depth_mm) for x in alongs)


def share(wrench: Wrench, places_mm: Sequence[Place], roll_at_mm: float = 0.0) -> tuple[BearingLoad, ...]:
    """radial = press/n + pitch·x/Σx² + roll·y/Σ(y² + z²); lateral = across/n + yaw·x/Σx² + roll·z/Σ(y² + z²).

    A moment that the pattern cannot take as a couple is shared equally, as a moment on each bearing. Shafts that slide
    out carry the roll as forces at `roll_at_mm`, which lever on their bearings.
    """
    count = len(places_mm)
    x_squares, radii_squared = sum(x * x for x, _, _ in places_mm), sum(y * y + z * z for _, y, z in places_mm)
    roll_nm = 0.0 if radii_squared else wrench.roll_nm / count
    per_radius = 1000 * wrench.roll_nm / radii_squared if radii_squared else 0.0

    press_n, across_n = wrench.press_n / count, wrench.across_n / count
    loads = []
    for x, y, z in places_mm:
        radial_n, lateral_n = press_n + per_radius * y, across_n + per_radius * z
        pitch_nm = wrench.pitch_nm / count + per_radius * y * roll_at_mm / 1000
        yaw_nm = wrench.yaw_nm / count + per_radius * z * roll_at_mm / 1000
        if x_squares:
            per_nm = 1000 * count * x / x_squares
            radial_n, lateral_n, pitch_nm, yaw_nm = radial_n + pitch_nm * per_nm, lateral_n + yaw_nm * per_nm, 0.0, 0.0
        # Rounding error must not read as a pull-off or a moment.
        each = radial_n, lateral_n, roll_nm, pitch_nm, yaw_nm
        loads.append(BearingLoad(*[0.0 if -_DUST <= value <= _DUST else value for value in each]))
    return tuple(loads)
