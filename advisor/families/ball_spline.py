"""Ball splines."""

from collections.abc import Iterator
from typing import Any

from advisor.axis.cycle import LoadWeights
from advisor.catalogue.items import Options
from advisor.guides.fits import housing_limits
from advisor.guides.guide import Guide
from advisor.mechanics.beam import CrossSection
from advisor.model.results import BillLine, Check, Working
from advisor.text.rounding import step_up


class BallSpline(Guide):
    load_formula = "P = √(radial² + lateral²) + T·C/CT + C0·M/M0; for the peak, T·C0/T0"

    def advised_options(self) -> Options:
        return Options(
            preload=self.preload,
            accuracy=self.accuracy,
            count=self.layout.bearings_per_rail,
            length_mm=self.guide_length_mm,
            corrosion_proof=bool(self.corrosion_protection),
        )

    def free_section(self) -> CrossSection | None:
        """Taken at the root of the grooves, which errs on the safe side."""
        diameter_mm = self.figure("root_mm") or self.part.size
        return CrossSection(diameter_mm) if diameter_mm else None

    def standard_length_mm(self) -> float:
        needed_mm = (self._given_span_mm or self.swept_mm) + self.unswept_mm
        listed = sorted(map(float, self.part.labels.get("standard_lengths", "").split()))
        cut_mm = step_up(needed_mm, self.method.figure("cut_step_mm"))
        return next((length for length in listed if length >= needed_mm), cut_mm)

    @property
    def fixed_length_mm(self) -> float | None:
        return self.guide_length_mm

    def force_weights(self, static: bool) -> LoadWeights:
        return LoadWeights(as_vector=True)

    def moment_weight(self, moment: str, static: bool) -> float | None:
        if moment != "roll":
            return super().moment_weight(moment, static)
        (c_n, c0_n), dynamic_nm, static_nm = self.ratings_n, self.figure("torque_nm"), self.figure("static_torque_nm")
        if not dynamic_nm or not c_n or not c0_n:
            return None
        return c0_n / static_nm if static and static_nm else c_n / dynamic_nm

    def checks(self) -> Iterator[Check]:
        if (longest_mm := self.figure("max_length_mm")) and self.guide_length_mm:
            yield self.method.at_most("length", longest_mm, self.guide_length_mm)

    def facts(self) -> dict[str, Any]:
        return {"housing_limits": housing_limits(self)}

    def workings(self) -> Iterator[Working]:
        if not self.own_length_mm:
            length_mm, terms = self.standard_length_mm(), {"free length": self.span_mm, "grip": self.unswept_mm}
            terms["up to a standard length"] = length_mm - sum(terms.values())
            uses, sources = ("stroke", "over_travel", "span"), (self.part.source,)
            yield self.axis.sum_of_lengths("Spline length", terms, length_mm, uses, sources)

    def bill(self) -> list[BillLine]:
        count, length_mm = self.layout.bearings_per_rail, self.guide_length_mm or self.standard_length_mm()
        text = f"one {self.axis.exact(length_mm)} shaft with {count} nut{'s' * (count > 1)}"
        return [BillLine(self.layout.rails, self.part.maker, self.order_code, f"{self.part.title}: {text}", length_mm)]


guide = BallSpline
