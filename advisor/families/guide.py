"""One part on one axis: what every family calculates alike, and the hooks where they differ."""

import math
from collections.abc import Iterator
from dataclasses import asdict, replace
from typing import Any

from advisor.axis.answers import Assumed, Ledger
from advisor.axis.loading import Equivalents, Layout, LoadWeights, Shares
from advisor.axis.model import Axis
from advisor.catalogue.items import Options, Part
from advisor.catalogue.order_codes import order_code
from advisor.engine.inference import Outcome
from advisor.errors import InputError
from advisor.lazy import lazy
from advisor.mechanics.life import life_km
from advisor.results import BillLine, Check, Curve, Working, Zone
from advisor.rounding import step_up

MOMENTS = ("roll", "pitch", "yaw")


class Guide:
    """Everything is worked out on first use, so that a part that fails an early check costs little."""

    load_formula = "P = |radial| + |lateral| + C0·M/M0"

    def __init__(self, part: Part, axis: Axis, setup: Outcome, named: Options | None = None):
        self.part = part
        self.axis = axis
        self.setup = setup
        self.advised = setup.values
        self.named = named
        self.method = axis.knowledge.method
        self.assumed: Ledger = {}

    def take(self, key: str) -> Any:
        return self.axis.answers.take(key, self.assumed)

    def concluded(self, topic: str) -> Any:
        """A value that the calculation needs from the rules."""
        value = self.advised.get(topic, self.axis.facts.get(topic))
        if value is None:
            raise InputError(f"no rule concludes it for {self.part.designation}. Add one, or restore it.", field=topic)
        return value

    # What is ordered

    def advised_options(self) -> Options:
        return Options(seal=self.advised.get("seal"))

    @lazy
    def options(self) -> Options:
        """The advised options, except where the user's own part name says otherwise."""
        stated = {} if self.named is None else {k: v for k, v in asdict(self.named).items() if v is not None}
        return replace(self.advised_options(), **stated) if stated else self.advised_options()

    @property
    def order_code(self) -> str:
        return order_code(self.part, self.options) if self.part.table else self.part.designation

    def bill(self) -> list[BillLine]:
        count = self.layout.rails * self.layout.bearings_per_rail
        return [BillLine(count, self.part.maker, self.order_code, self.part.title)]

    # Geometry

    @property
    def length_mm(self) -> float:
        return self.part.figures.get("length_mm", 0.0)

    @property
    def height_mm(self) -> float | None:
        figures = self.part.figures
        return (
            figures.get("height_mm")
            or figures.get("flange_width_mm")
            or figures.get("flange_mm")
            or figures.get("outer_mm")
        )

    @property
    def width_mm(self) -> float | None:
        figures = self.part.figures
        return figures.get("width_mm") or figures.get("flange_mm") or figures.get("outer_mm")

    @lazy
    def layout(self) -> Layout:
        rails, count = self.take("rails"), self.take("bearings_per_rail")
        rail_spacing = self._spacing("rail_spacing", self.width_mm or 0.0) if rails > 1 else 0.0
        spacing = self._spacing("bearing_spacing", (count - 1) * self.length_mm, self.room_mm()) if count > 1 else 0.0
        return Layout(rails, count, rail_spacing, spacing)

    def room_mm(self) -> float:
        """The widest bearing spacing that the guide's length allows."""
        return math.inf

    def _spacing(self, key: str, touching_mm: float, room_mm: float = math.inf) -> float:
        """An assumed spacing gives way to the part's size and the room; a given one is checked instead."""
        spacing_mm: float = self.take(key)
        if key not in self.assumed:
            return spacing_mm
        roomy_mm = step_up(touching_mm * self.method.figures["roomy_spacing"], 10)
        fitted_mm = max(min(max(spacing_mm, roomy_mm), room_mm), touching_mm, 1.0)
        if fitted_mm != spacing_mm:
            why = (
                "Enough to leave room between bearings of this size."
                if fitted_mm > spacing_mm
                else "All that the length allows."
            )
            self.assumed[key] = Assumed(fitted_mm, why)
        return fitted_mm

    @property
    def carriage_mm(self) -> float:
        return self.layout.bearing_spacing_mm + self.length_mm

    @lazy
    def swept_mm(self) -> float:
        """The length of track that the bearings pass over, with the spare travel at both ends."""
        return float(self.axis.travel.stroke_mm + self.carriage_mm + 2 * self.take("over_travel"))

    @property
    def guide_length_mm(self) -> float | None:
        return None

    # Loads

    @lazy
    def shares(self) -> Shares:
        return self.axis.loading.shares(self.layout)

    def moment_weight(self, moment: str, static: bool) -> float | None:
        """Newtons of equivalent load for each N·m of this moment, or None where the part has no rating for it."""
        rated_nm = self.part.figures.get(f"{moment}_moment_nm")
        return self.c0_n / rated_nm if rated_nm and self.c0_n else None

    def force_weights(self, static: bool) -> LoadWeights:
        return LoadWeights()

    def weights(self, static: bool) -> LoadWeights:
        weights = self.force_weights(static)
        moments = {moment: self.moment_weight(moment, static) or 0.0 for moment in self.moments}
        return weights._replace(**moments) if moments else weights  # type: ignore[arg-type]

    @lazy
    def moments(self) -> list[str]:
        """The moments that the pattern cannot take as a couple."""
        shares = self.shares
        return [name for name, acts in zip(MOMENTS, (shares.rolls, shares.pitches, shares.yaws), strict=True) if acts]

    @lazy
    def unrated_moments(self) -> list[str]:
        return [moment for moment in self.moments if self.moment_weight(moment, static=True) is None]

    @lazy
    def exponent(self) -> float:
        return float(self.concluded("life_exponent"))

    @lazy
    def dynamic(self) -> Equivalents:
        return self.axis.loading.equivalents(self.layout, self.weights(static=False), self.exponent)

    @lazy
    def static(self) -> Equivalents:
        return self.axis.loading.equivalents(self.layout, self.weights(static=True), self.exponent)

    @lazy
    def mean_load_n(self) -> float:
        return max(self.dynamic.means_n)

    @property
    def peak_load_n(self) -> float:
        return max(self.static.peaks_n)

    # Life

    @property
    def c_n(self) -> float | None:
        return self.part.c_n

    @property
    def c0_n(self) -> float | None:
        share = self.advised.get("assumed_c0_share")
        return self.part.c0_n or (share * self.c_n if share and self.c_n else None)

    def hardness_factor(self) -> float | None:
        return 1.0

    def bearings_in_contact(self) -> int:
        count = self.layout.bearings_per_rail
        close_mm = self.length_mm * (1 + self.advised.get("close_gap_share", 0.0))
        return count if count > 1 and self.layout.bearing_spacing_mm / (count - 1) < close_mm else 1

    @lazy
    def factors(self) -> dict[str, float | None]:
        """None for a factor that is off the end of its table."""
        tables, given = self.axis.knowledge.factors, self.axis.case.given
        return {
            "fh": given.get("fh") or self.hardness_factor(),
            "ft": given.get("ft") or tables.temperature(self.axis.hottest_c),
            "fc": given.get("fc") or tables.contact(min(self.bearings_in_contact(), 5)),
            "fw": self.concluded("fw"),
            "a1": self.axis.a1,
            "fd": self.advised.get("fd", 1.0),
        }

    @lazy
    def derating(self) -> float | None:
        """fh·ft·fc·fd, or None where no life can be given."""
        known = [factor for name in ("fh", "ft", "fc", "fd") if (factor := self.factors[name]) is not None]
        return math.prod(known) if len(known) == 4 and not self.unrated_moments else None

    def life_at(self, factored_load_n: float) -> float | None:
        if self.derating is None or not self.c_n:
            return None
        return life_km(
            self.derating * self.c_n, factored_load_n, self.part.rating_basis_km, self.exponent, self.axis.a1
        )

    def life_under(self, load_n: float) -> float | None:
        return self.life_at(self.concluded("fw") * load_n)

    @lazy
    def life_km(self) -> float | None:
        return self.life_under(self.mean_load_n)

    @property
    def preloaded_life_km(self) -> float | None:
        return None

    @lazy
    def static_safety(self) -> float | None:
        if self.derating is None or not self.c0_n:
            return None
        return self.derating * self.c0_n / self.peak_load_n if self.peak_load_n else math.inf

    @property
    def seal_drag_n(self) -> float:
        """Of one bearing."""
        unsealed = self.options.seal == "none"
        return 0.0 if unsealed else float(self.part.figures.get("seal_drag_n") or self.concluded("seal_drag_n"))

    def friction_n(self) -> list[float]:
        """By phase, for the whole carriage."""
        drag_n = self.seal_drag_n * len(self.shares.places_mm)
        coefficient = self.concluded("friction_coefficient")
        return [coefficient * sum(loads) + drag_n for loads in zip(*self.dynamic.by_phase_n, strict=True)]

    # Checks

    def at_least(self, name: str, required: float, actual: float | None, note: str = "") -> Check:
        kind = self.method.checks[name]
        passed = actual is not None and actual >= required - abs(required) * 1e-9
        return Check(name, kind.label, passed, required, actual, kind.unit, True, note)

    def at_most(self, name: str, allowed: float, actual: float, note: str = "") -> Check:
        kind = self.method.checks[name]
        return Check(name, kind.label, actual <= allowed + abs(allowed) * 1e-9, allowed, actual, kind.unit, False, note)

    def failed(self, name: str, note: str) -> Check:
        return Check(name, self.method.checks[name].label, False, note=note)

    @property
    def fastest_m_s(self) -> float:
        return float(self.concluded("fastest_m_s"))

    def hopeless(self) -> Check | None:
        """Its life check, if that fails even with no derating. This spares a search most of its work."""
        if not self.c_n:
            return None
        load_n = self.concluded("fw") * self.mean_load_n
        best_km = life_km(self.c_n, load_n, self.part.rating_basis_km, self.exponent, self.axis.a1)
        check = self.at_least("life", self.axis.required_life_km, best_km)
        return None if check.passed else check

    def checks(self) -> Iterator[Check]:
        """The cheapest first."""
        yield from self._limit_checks()
        yield from self._room_checks()
        if self.unrated_moments:
            yield self.failed("moment", self.unrated_moment_note())
        if not self.c_n or not self.c0_n:
            yield self.failed("rating", "Its load rating is lost from the catalogue, so it cannot be checked.")
        yield from self.prerequisites()
        if self.life_km is not None:
            yield self.at_least("life", self.axis.required_life_km, self.life_km)
        if self.static_safety is not None:
            yield self.at_least("static_safety", self.concluded("required_static_safety"), self.static_safety)
        yield from self.own_checks()

    def _limit_checks(self) -> Iterator[Check]:
        axis, travel = self.axis, self.axis.travel
        yield self.at_most("temperature", self.concluded("hottest_c"), axis.hottest_c)
        if self.factors_end_below_temperature():
            yield self.failed("rating", "No temperature factor is known for this heat, so no life can be given.")
        coldest = self.at_least("min_temperature", self.concluded("coldest_c"), axis.coldest_c)
        if not coldest.passed or "min_temperature" in axis.case.given:
            yield coldest
        yield self.at_most("speed", self.fastest_m_s, travel.speed_m_s)
        if travel.acceleration_m_s2 and "hardest_ramp_m_s2" in self.advised:
            hardest = max(travel.acceleration_m_s2, travel.deceleration_m_s2 or 0.0)
            yield self.at_most("acceleration", self.advised["hardest_ramp_m_s2"], hardest)

    def factors_end_below_temperature(self) -> bool:
        return "ft" not in self.axis.case.given and self.axis.knowledge.factors.temperature(self.axis.hottest_c) is None

    def _room_checks(self) -> Iterator[Check]:
        facts, given = self.axis.facts, self.axis.case.given
        if facts["max_height_mm"] and self.height_mm:
            yield self.at_most("height", facts["max_height_mm"], self.height_mm)
        if facts["max_width_mm"] and self.width_mm:
            yield self.at_most("width", facts["max_width_mm"], self.width_mm)
        layout = self.layout
        if "bearing_spacing" in given and layout.bearings_per_rail > 1 and self.length_mm:
            yield self.at_least(
                "bearing_spacing", (layout.bearings_per_rail - 1) * self.length_mm, layout.bearing_spacing_mm
            )
        if "rail_spacing" in given and layout.rails > 1 and self.width_mm:
            yield self.at_least("rail_spacing", self.width_mm, layout.rail_spacing_mm)

    def unrated_moment_note(self) -> str:
        moment = self.unrated_moments[0]
        fix = "a second rail" if moment == "roll" else "two bearings on each rail"
        give = "" if self.part.table else f", or give {moment}_moment in own_part"
        return f"It carries a {moment} moment, and has no rating for one. Use {fix}{give}."

    def prerequisites(self) -> Iterator[Check]:
        """The family's checks that come before life."""
        return iter(())

    def own_checks(self) -> Iterator[Check]:
        """The family's checks that come after life."""
        return iter(())

    # What the family adds to the result

    @property
    def deflection_mm(self) -> float | None:
        return None

    def own_facts(self) -> dict[str, Any]:
        return {}

    def own_workings(self) -> Iterator[Working]:
        return iter(())

    def sag_curve(self) -> Curve | None:
        return None

    def zones(self) -> tuple[Zone, ...]:
        return ()
