"""The axis in three views, each turned so that gravity points down the page or along the line of sight."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from advisor.reports.phrases import figure
from advisor.reports.pictures import symbols
from advisor.reports.pictures.canvas import BLUE, GREY, INK, ORANGE, PALE, RED, RULE, WHITE, WIDTH, Canvas, Point
from advisor.results import Bearing, Drawing

Vector = tuple[float, float, float]
ALONG, ACROSS, HEIGHT = range(3)
DIRECTIONS = ("along", "across", "height")
SHEET_HEIGHT = 270
LEFT, RIGHT, TOP, BOTTOM = 95, 290, 68, 192  # the part of the sheet that the carriage and its loads may fill


@dataclass(frozen=True)
class View:
    title: str
    right: int
    up: int
    up_sign: int = 1
    # Whether the third direction grows towards the reader.
    third_is_near: bool = True

    @property
    def third(self) -> int:
        return 3 - self.right - self.up


GRAVITY: dict[str, Vector] = {
    "horizontal": (0, 0, -1),
    "inverted": (0, 0, 1),
    "wall": (0, -1, 0),
    "vertical": (-1, 0, 0),
}
# The first view of each orientation looks at the mounting surface; the other two agree with it.
VIEWS = {
    "horizontal": (
        View("From above", ALONG, ACROSS),
        View("From the side", ALONG, HEIGHT, third_is_near=False),
        View("From the end", ACROSS, HEIGHT),
    ),
    "inverted": (
        View("From below", ALONG, ACROSS),
        View("From the side", ALONG, HEIGHT, -1),
        View("From the end", ACROSS, HEIGHT, -1, third_is_near=False),
    ),
    "wall": (
        View("Facing the wall", ALONG, ACROSS),
        View("From above", ALONG, HEIGHT, -1),
        View("From the end", HEIGHT, ACROSS, third_is_near=False),
    ),
    "vertical": (
        View("Facing the mounting surface", ACROSS, ALONG),
        View("From the side", HEIGHT, ALONG, third_is_near=False),
        View("From above", ACROSS, HEIGHT, -1),
    ),
}


def axis_views(drawing: Drawing, bearings: Sequence[Bearing], system: str) -> list[str]:
    sheets = [_Sheet(view, drawing, bearings, system).draw() for view in VIEWS[drawing.orientation]]
    return [*sheets, symbols.key(SHEET_HEIGHT)]


class _Sheet:
    def __init__(self, view: View, drawing: Drawing, bearings: Sequence[Bearing], system: str) -> None:
        self.view, self.drawing, self.system = view, drawing, system
        self.canvas = Canvas(view.title, SHEET_HEIGHT)
        self.bearings: list[Vector] = [(bearing.along_mm, bearing.across_mm, 0.0) for bearing in bearings]
        width_mm = drawing.bearing_width_mm or 30.0
        self.half_mm = ((drawing.bearing_length_mm or 1.5 * width_mm) / 2, width_mm / 2, width_mm / 3)
        spans = [self._extent(direction) for direction in (view.right, view.up)]
        self.centre_mm = [(low + high) / 2 for low, high in spans]
        rooms = (RIGHT - LEFT, BOTTOM - TOP)
        self.scale = min(*(room / (high - low) for room, (low, high) in zip(rooms, spans, strict=True)), 40 / width_mm)
        self.half = max(7, self.half_mm[view.right] * self.scale), max(6, self.half_mm[view.up] * self.scale)

    def _extent(self, direction: int) -> tuple[float, float]:
        drawing = self.drawing
        places = [
            (0.0, *drawing.drive_mm),
            *((m.along_mm, m.across_mm, m.height_mm) for m in drawing.masses),
            *((f.at_along_mm, f.at_across_mm, f.at_height_mm) for f in drawing.forces),
        ]
        edges = [centre[direction] + side * self.half_mm[direction] for centre in self.bearings for side in (-1, 1)]
        values = [*edges, *(place[direction] for place in places)]
        return min(values), max(values)

    def at(self, place: Vector) -> Point:
        across_page = (place[self.view.right] - self.centre_mm[0]) * self.scale
        up_page = (place[self.view.up] - self.centre_mm[1]) * self.scale * self.view.up_sign
        return (LEFT + RIGHT) / 2 + across_page, (TOP + BOTTOM) / 2 - up_page

    def length(self, length_mm: float) -> str:
        return figure(abs(length_mm), "mm", self.system, digits=4)

    def draw(self) -> str:
        self._spacings()
        self._offsets()
        self._guides()
        self._loads()
        self._compass()
        return self.canvas.svg()

    def _guides(self) -> None:
        canvas, view, (dx, dy) = self.canvas, self.view, self.half
        centres = [self.at(bearing) for bearing in self.bearings]
        xs, ys = [x for x, _ in centres], [y for _, y in centres]
        canvas.rect((min(xs) - dx - 3, min(ys) - dy - 3), (max(xs) + dx + 3, max(ys) + dy + 3), PALE, RULE)
        for x, y in dict.fromkeys(centres):
            if view.right == ALONG:
                canvas.line((LEFT - 18, y), (RIGHT + 18, y), colour=GREY, width=4)
            elif view.up == ALONG:
                canvas.line((x, TOP - 14), (x, BOTTOM + 14), colour=GREY, width=4)
        for number, (x, y) in enumerate(centres, 1):
            canvas.rect((x - dx, y - dy), (x + dx, y + dy), BLUE, WHITE)
            canvas.reserve((x - dx, y - dy), (x + dx, y + dy))
            if view.third == HEIGHT and len(centres) > 1:
                canvas.text((x, y + 3.7), str(number), anchor="middle", colour=WHITE, bold=True, size=10.5)
            elif view.third == ALONG:
                canvas.circle((x, y), min(dx, dy) * 0.5, RULE, INK)

    def _spacings(self) -> None:
        """Between the outermost bearings: below the picture and to its left."""
        for direction in (self.view.right, self.view.up):
            first, last = (pick(self.bearings, key=lambda b: b[direction]) for pick in (min, max))  # noqa: B023
            if first[direction] != last[direction]:
                self._dimension(first, last, direction, BOTTOM + 34 if direction == self.view.right else LEFT - 32)

    def _offsets(self) -> None:
        """From the origin to the centre of gravity: above the picture and to its right."""
        centre = self.drawing.centre_of_gravity_mm
        for direction in (self.view.right, self.view.up):
            if centre and abs(centre[direction]) > 0.05:
                self._dimension((0, 0, 0), centre, direction, TOP - 24 if direction == self.view.right else RIGHT + 42)

    def _dimension(self, start: Vector, end: Vector, direction: int, level: float) -> None:
        points = [self.at(start), self.at(end)]
        feet = [(x, level) if direction == self.view.right else (level, y) for x, y in points]
        for point, foot in zip(points, feet, strict=True):
            self.canvas.line(point, foot, colour=RULE, width=0.7)
        symbols.dimension_line(self.canvas, feet[0], feet[1], self.length(end[direction] - start[direction]))

    def _loads(self) -> None:
        canvas, drawing = self.canvas, self.drawing
        labels: list[tuple[Point, str, str]] = []
        if self.view.third == ALONG:
            symbols.drive(canvas, self.at((0, *drawing.drive_mm)))
        if drawing.centre_of_gravity_mm:
            symbols.centre_of_gravity(canvas, self.at(drawing.centre_of_gravity_mm))
        for number, mass in enumerate(drawing.masses, 1):
            place = self.at((mass.along_mm, mass.across_mm, mass.height_mm))
            if len(drawing.masses) > 1:
                symbols.mass(canvas, place)
                labels.append((place, f"m{number}", ORANGE))
            else:
                labels.append((place, figure(mass.mass_kg, "kg", self.system), ORANGE))
        for number, force in enumerate(drawing.forces, 1):
            place = self.at((force.at_along_mm, force.at_across_mm, force.at_height_mm))
            labels.append(
                (self._vector(place, (force.along_n, force.across_n, -force.press_n), RED), f"F{number}", RED)
            )
        if drawing.torque_nm and self.view.third == ALONG:
            (x, y), radius = self.at((0, 0, 0)), max(self.half) + 12
            symbols.torque(canvas, (x, y), radius)
            labels.append(((x + radius, y - radius / 2), figure(drawing.torque_nm, "N·m", self.system), RED))
        for place, text, colour in labels:
            canvas.label(place, text, colour)

    def _vector(self, tip: Point, vector: Vector, colour: str, length: float = symbols.ARROW_LENGTH) -> Point:
        """Draw an arrow that ends at `tip`, and return where its label belongs."""
        view = self.view
        dx, dy = vector[view.right], -vector[view.up] * view.up_sign
        size = math.hypot(dx, dy)
        if size == 0:
            symbols.end_on(self.canvas, tip, colour, away=(vector[view.third] > 0) != view.third_is_near)
            return tip
        tail = tip[0] - dx / size * length, tip[1] - dy / size * length
        self.canvas.arrow(tail, tip, colour, 1.8)
        self.canvas.reserve((tail[0] - 1, tail[1] - 1), (tip[0] + 1, tip[1] + 1))
        return tail

    def _compass(self) -> None:
        """The positive directions, gravity and the stroke, along the foot of the sheet."""
        canvas, view, base = self.canvas, self.view, SHEET_HEIGHT - 12
        near, far = (base, base - 20) if view.up_sign > 0 else (base - 20, base)
        canvas.arrow((14, near), (36, near), GREY)
        canvas.arrow((14, near), (14, far), GREY)
        canvas.text((39, near + 3), DIRECTIONS[view.right], colour=GREY, size=10.5)
        canvas.text((20, far + 4), DIRECTIONS[view.up], colour=GREY, size=10.5)
        gravity = GRAVITY[self.drawing.orientation]
        self._vector((WIDTH - 16, base - (4 if gravity[view.third] else -2)), gravity, INK, 22)
        canvas.text((WIDTH - 26, base), "gravity", anchor="end", colour=GREY, size=10.5)
        if view.third != ALONG:
            stroke = f"stroke {self.length(self.drawing.stroke_mm)}"
            canvas.text(((LEFT + RIGHT) / 2, base), stroke, anchor="middle", colour=GREY, size=10.5)
