"""What acts on the carriage, and where: masses, process forces, the duty, and the working point."""

import math
from dataclasses import replace

from advisor.axis.answers import Inputs
from advisor.axis.travel import Travel
from advisor.errors import InputError
from advisor.mechanics import life
from advisor.mechanics.factors import Factors
from advisor.mechanics.loads import Place, Wrench, gravity, resultant
from advisor.mechanics.motion import Phase
from advisor.model.case import GRAVITY_M_S2, Force, Mass


class Loading:
    def __init__(self, inputs: Inputs, travel: Travel, factors: Factors):
        self._inputs, self._factors = inputs, factors
        self.orientation = inputs.orientation
        self.incline_deg = inputs.only_if(self.orientation != "vertical").incline_deg or 0.0
        self.down = gravity(self.orientation, self.incline_deg)
        self.guide_moves = inputs.off_record.moving == "guide"
        self.torque_nm = inputs.torque_nm or 0.0
        self.forces: tuple[Force, ...] = inputs.forces or ()
        self.masses = self._masses(travel)
        self.reach_mm = self._move_to_the_tip() if self.guide_moves else None
        driven = self.down.along or travel.acceleration_m_s2 or any(force.along_n for force in self.forces)
        self.drive_mm = (inputs.only_if(driven).drive_across_mm, inputs.only_if(driven).drive_height_mm)
        self.wrenches = tuple(map(self.wrench, travel.phases))
        self._steps = inputs.duty_steps or ()
        self.duty = "steps" if self._steps and "duty" not in inputs.given else inputs.duty
        if (self.duty == "steps") != bool(self._steps):
            raise InputError(
                "a stepped duty needs both `duty: steps` and a list such as "
                "[{load: 100, travel: 30}, {load: 40, travel: 70}]. Give both, or neither.",
                field="duty_steps",
                related=("duty",),
            )
        self._ramp_floor = inputs.duty_minimum_percent / 100 if self.duty == "ramp" else 1.0
        acting = self.down, self.masses, self.forces, self.torque_nm, self.drive_mm
        self.signature = *acting, self.duty, self._steps, self._ramp_floor, travel.stroke_mm  # all that a cycle reads

    def wrench(self, phase: Phase) -> Wrench:
        return resultant(self.down, self.masses, self.forces, self.torque_nm, self.drive_mm, phase)

    def _masses(self, travel: Travel) -> tuple[Mass, ...]:
        inputs = self._inputs
        further = inputs.masses or ()
        if not inputs.load_kg:
            return further
        # Height is a lever only for a force in the plane of the guide, so elsewhere nothing needs assuming.
        height_mm = inputs.only_if(self.down.along or self.down.across or travel.acceleration_m_s2).load_height_mm
        along_mm = inputs.only_if(self.orientation != "vertical" or self.guide_moves).load_along_mm
        return (Mass(inputs.load_kg, along_mm, inputs.load_across_mm, height_mm), *further)

    def _move_to_the_tip(self) -> float | None:
        """On a guide that slides out, a load with no place along it is put at the furthest one given, if any is."""
        inputs = self._inputs
        placed = [*(m.along_mm for m in self.masses), *(f.at_along_mm for f in self.forces), inputs.tool_along_mm]
        if not any(placed) and "load_along" not in inputs.given:
            return None
        reach_mm = max(filter(None, placed), key=lambda mm: (abs(mm), mm), default=0.0)
        kept = 1 if inputs.load_kg and inputs.stated("load_along") is not None else 0
        if inputs.load_kg and not kept:
            inputs.assume("load_along", reach_mm, "The load is taken to sit at the furthest point that you gave.")
        moved = (replace(mass, along_mm=mass.along_mm or reach_mm) for mass in self.masses[kept:])
        self.masses = (*self.masses[:kept], *moved)
        self.forces = tuple(replace(force, at_along_mm=force.at_along_mm or reach_mm) for force in self.forces)
        return reach_mm

    @property
    def total_n(self) -> float:
        weight_n = sum(mass.mass_kg for mass in self.masses) * GRAVITY_M_S2
        return weight_n + sum(map(_size_n, self.forces))

    @property
    def centre_of_gravity_mm(self) -> Place | None:
        total_kg = sum(mass.mass_kg for mass in self.masses)
        along, across, height = (
            sum(mass.mass_kg * getattr(mass, place) for mass in self.masses) / (total_kg or 1)
            for place in ("along_mm", "across_mm", "height_mm")
        )
        return (along, across, height) if total_kg else None

    def working_point_mm(self, inputs: Inputs, out_mm: float) -> Place:
        """As given; else where the largest force acts, else the centre of gravity. `out_mm` is added for the record."""
        force = max(self.forces, key=_size_n, default=None)
        at_force = force and (force.at_along_mm, force.at_across_mm, force.at_height_mm)
        x, y, z = at_force or self.centre_of_gravity_mm or (0.0, 0.0, 0.0)
        because = (
            f"The working point is taken {'where the largest force acts' if force else 'at the centre of gravity'}."
        )

        def place(key: str, given_mm: float | None, usual_mm: float) -> float:
            return inputs.assume(key, round(usual_mm, 6), because) if given_mm is None else given_mm

        return (
            place("tool_along", inputs.tool_along_mm, x + out_mm) - out_mm,
            place("tool_across", inputs.tool_across_mm, y),
            place("tool_height", inputs.tool_height_mm, z),
        )

    def mean_share(self, exponent: float) -> float:
        """The mean load of the duty, as a share of the load that was given."""
        if self.duty == "steps":
            return life.step_mean_share(self._steps, exponent)
        if self.duty == "ramp":
            return life.ramp_mean_share(self._ramp_floor)
        return 1.0 if self.duty == "constant" else self._factors.mean_load.values[self.duty]


def _size_n(force: Force) -> float:
    return math.hypot(force.along_n, force.across_n, force.press_n)
