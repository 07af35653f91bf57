"""A guide whose blocks run on a rail with a row of bolt holes."""

import math
from collections.abc import Iterator
from typing import Any

from advisor.guides.guide import Guide
from advisor.model.results import BillLine, Check, Working
from advisor.text.rounding import step_up


class DrilledRailGuide(Guide):
    can_be_joined = False

    @property
    def _drilling_mm(self) -> tuple[float, float] | None:
        """The pitch of the holes, and the two end distances together."""
        pitch_mm, end_mm = self.figure("hole_pitch_mm"), self.figure("end_distance_mm")
        return (pitch_mm, 2 * end_mm) if pitch_mm and end_mm else None

    @property
    def needed_length_mm(self) -> float:
        return self.swept_mm + self.unswept_mm

    def standard_length_mm(self) -> float:
        """The needed length, rounded up to whole hole pitches with the standard distance at each end."""
        pitch_mm, ends_mm = self._drilling_mm or (1.0, 0.0)
        return max(pitch_mm, step_up(self.needed_length_mm - ends_mm, pitch_mm)) + ends_mm

    @property
    def rail_mm(self) -> float:
        return self.guide_length_mm or self.standard_length_mm()

    @property
    def longest_mm(self) -> float | None:
        """Of one piece, in the material that is ordered."""
        named = self.named and self.named.corrosion_proof
        stainless = self.corrosion_protection if named is None else named
        return (self.figure("max_length_stainless_mm") if stainless else None) or self.figure("max_length_mm")

    @property
    def pieces(self) -> int:
        return math.ceil(self.rail_mm / (self.longest_mm or self.rail_mm))

    def checks(self) -> Iterator[Check]:
        longest_mm = self.longest_mm
        if longest_mm and self.pieces > 1 and (self.axis.loading.guide_moves or not self.can_be_joined):
            carbon_mm = self.figure("max_length_carbon_mm")
            way = carbon_mm and f"A carbon-steel rail of up to {self.axis.show(carbon_mm, 'mm')} is made: ask for it."
            yield self.method.at_most("length", longest_mm, self.rail_mm, way or "")

    def facts(self) -> dict[str, Any]:
        return {"rail_pieces": self.pieces if self.can_be_joined else None}

    def workings(self) -> Iterator[Working]:
        if self.own_length_mm:
            return
        spare_mm = self.inputs.over_travel_mm
        if self.lever.tip_mm:
            terms = {"tip": self.lever.tip_mm, "half the blocks": self.carriage_mm / 2, "over-travel": spare_mm}
        else:
            terms = {"stroke": self.axis.travel.stroke_mm, "blocks with their seals": self.carriage_mm}
            terms["over-travel at both ends"] = 2 * spare_mm
        terms["what the blocks cannot reach"] = self.unswept_mm
        terms["up to the next hole"] = self.rail_mm - self.needed_length_mm
        uses = ("stroke", "bearing_spacing", "over_travel", "seal")
        yield self.axis.sum_of_lengths("Rail length", terms, self.rail_mm, uses, (self.part.source,))

    @property
    def holes(self) -> int:
        """In all the rails together."""
        if not self._drilling_mm:
            return 0
        pitch_mm, ends_mm = self._drilling_mm
        each = math.floor(max(self.rail_mm - ends_mm, 0.0) / pitch_mm + 1e-9) + 1
        return each * self.layout.rails * int(self.figure("rail_hole_rows") or 1)

    def bill(self) -> list[BillLine]:
        rails, count = self.layout.rails, self.layout.bearings_per_rail
        length = self.axis.exact(self.rail_mm)
        if not self.part.traits.orderable:
            least = "" if self.length_mm else " plus one block's length"
            return [*super().bill(), BillLine(rails, "", "", f"Matching rail, at least {length}{least}", self.rail_mm)]
        text = f"{self.part.title}: one {length} rail with {count} block{'s' * (count > 1)}"
        if self.pieces > 1:
            text += f", in {self.pieces} butt-jointed pieces"
        return [BillLine(rails, self.part.maker, self.order_code, text, self.rail_mm)]

    def bolt_lines(self, label: str = "rail_bolt") -> list[BillLine]:
        bolt = None if self.free_shaft else self.part.labels.get(label)
        screws = BillLine(self.holes, "", "", f"{bolt} socket screw for the rail, class 8.8 or better")
        return [screws] if bolt and self.holes else []
