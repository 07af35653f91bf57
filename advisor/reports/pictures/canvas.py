"""A small SVG sheet, with draughting symbols. All text goes through `text`, which escapes it."""

import itertools
import math
from collections.abc import Sequence
from html import escape

from advisor.text.display import one_line

Point = tuple[float, float]
Box = tuple[float, float, float, float]  # left, top, right, bottom
INK, BLUE, GREY, RULE, PALE = "#1b2430", "#1f5c99", "#59636e", "#c8ced6", "#edf1f5"
GREEN, RED, ORANGE, WHITE = "#1c6b3c", "#b3261e", "#b45309", "#ffffff"
WIDTH = 380
FONT_SIZE = 11.5
LABEL_HEIGHT = 12
LEADER_COST = 4  # the area that a label would rather cover than stand one unit further off
_WAYS = [(math.cos(step * math.pi / 6), math.sin(step * math.pi / 6)) for step in range(12)]
CHARACTER_WIDTH = 0.58  # of the font size: generous, as the reader's font is not known


def text_width(text: str, size: float = FONT_SIZE) -> float:
    return len(text) * size * CHARACTER_WIDTH


def shortened(text: str, room: float) -> str:
    fits = int(room / text_width("x"))
    return text if len(text) <= fits else text[: fits - 1].rstrip() + "…"


class Canvas:
    def __init__(self, title: str, height: float = 270) -> None:
        self.title, self.height = title, height
        self._shapes: list[str] = []
        self._taken: list[tuple[float, float, float, float, float]] = []
        self._labels: list[Box] = []
        self.rect((0.5, 0.5), (WIDTH - 0.5, height - 0.5), WHITE, RULE)
        self.text((10, 18), title, bold=True, size=12.5)

    def line(self, *points: Point, colour: str = INK, width: float = 1, dashed: bool = False) -> None:
        dashes = ' stroke-dasharray="5 3"' if dashed else ""
        self._shapes.append(
            f'<polyline points="{_path(points)}" fill="none" stroke="{colour}" stroke-width="{width}"{dashes}/>'
        )

    def polygon(self, *points: Point, fill: str, stroke: str = "none", opacity: float = 1, width: float = 1) -> None:
        more = f' fill-opacity="{opacity}"' * (opacity < 1) + f' stroke-width="{width}"' * (width != 1)
        self._shapes.append(
            f'<polygon points="{_path(points)}" fill="{fill}" stroke="{stroke}" stroke-linejoin="round"{more}/>'
        )

    def rect(self, corner: Point, opposite: Point, fill: str, stroke: str = "none") -> None:
        self.polygon(corner, (opposite[0], corner[1]), opposite, (corner[0], opposite[1]), fill=fill, stroke=stroke)

    def circle(self, centre: Point, radius: float, fill: str, stroke: str = "none") -> None:
        self._shapes.append(
            f'<circle cx="{centre[0]:.1f}" cy="{centre[1]:.1f}" r="{radius:.1f}" fill="{fill}" stroke="{stroke}"/>'
        )

    def arrow(self, tail: Point, tip: Point, colour: str = INK, width: float = 1, dashed: bool = False) -> None:
        length = math.dist(tail, tip)
        if length == 0:
            return
        head = min(4 + 2 * width, length)
        dx, dy = (tip[0] - tail[0]) / length * head, (tip[1] - tail[1]) / length * head
        x, y = tip[0] - dx, tip[1] - dy
        self.line(tail, (x, y), colour=colour, width=width, dashed=dashed)
        self.polygon(tip, (x - dy * 0.4, y + dx * 0.4), (x + dy * 0.4, y - dx * 0.4), fill=colour)

    def text(
        self,
        at: Point,
        text: str,
        *,
        anchor: str = "start",
        colour: str = INK,
        bold: bool = False,
        size: float = FONT_SIZE,
        upright: bool = False,
    ) -> None:
        x, y = at
        style = ' font-weight="bold"' if bold else ""
        style += f' transform="rotate(-90 {x:.1f} {y:.1f})"' if upright else ""
        self._shapes.append(
            f'<text x="{x:.1f}" y="{y:.1f}" font-size="{size}" text-anchor="{anchor}" fill="{colour}"{style}>'
            f"{_xml(text)}</text>"
        )

    def reserve(self, corner: Point, opposite: Point, weight: float = 1) -> None:
        """Keep labels off this area: the more so, the greater its weight."""
        (left, right), (top, bottom) = sorted((corner[0], opposite[0])), sorted((corner[1], opposite[1]))
        self._taken.append((left, top, right, bottom, weight))

    def reserve_line(self, *points: Point, weight: float = 2) -> None:
        for start, end in itertools.pairwise(points):
            steps = math.ceil(math.dist(start, end) / 8) or 1
            for step in range(steps + 1):
                x, y = (a + (b - a) * step / steps for a, b in zip(start, end, strict=True))
                self.reserve((x - 3, y - 3), (x + 3, y + 3), weight)

    def label(self, near: Point, text: str, colour: str = INK, *, bold: bool = True, boxed: bool = False) -> None:
        """Lines of text in the nearest place where they cover least, with a leader to the point."""
        lines, (x, y) = text.splitlines(), near
        width, height = max(map(text_width, lines)) * (0.97 if bold else 0.9) + 4, LABEL_HEIGHT * len(lines) + 4

        def box(reach: float, dx: float, dy: float) -> Box:
            left = x + reach * dx + width * (max(-1, min(1, 1.5 * dx)) - 1) / 2
            top = y + reach * dy + height * (max(-1, min(1, 1.5 * dy)) - 1) / 2
            left = min(max(left, 7), WIDTH - 7 - width)
            return left, top, left + width, top + height

        best, least = box(9, 1, 0), math.inf
        for reach in (9, 18, 30, 45, 62, 82, 105):
            for each in (box(reach, *way) for way in _WAYS if LEADER_COST * reach < least):
                edge = _nearest(near, each)
                crossed = sum(_crosses(near, edge, other) for other in self._labels)
                cost = self.covered(each) + LEADER_COST * math.dist(near, edge) + 400 * crossed
                if cost < least and math.dist(near, edge) > 6:
                    best, least = each, cost
        left, top, right, bottom = best
        self._labels.append(best)
        leader = _path((near, _nearest(near, best)))
        self._shapes.append(f'<polyline points="{leader}" fill="none" stroke="{GREY}" stroke-dasharray="1 1.5"/>')
        self.reserve_line(near, _nearest(near, best), weight=4)
        self.reserve((left - 3, top - 2), (right + 3, bottom + 2), 8)
        self.polygon(
            (left, top), (right, top), (right, bottom), (left, bottom),
            fill="#fff4e0" if boxed else WHITE, stroke=colour if boxed else "none", opacity=1 if boxed else 0.75,
        )  # fmt: skip
        for row, line in enumerate(lines, 1):
            self.text(((left + right) / 2, top + LABEL_HEIGHT * row), line, colour=colour, bold=bold, anchor="middle")

    def covered(self, box: Box) -> float:
        left, top, right, bottom = box
        if left < 2 or right > WIDTH - 2 or top < 22 or bottom > self.height - 2:
            return math.inf
        return sum(
            weight * (min(right, r) - max(left, x)) * (min(bottom, b) - max(top, y))
            for x, y, r, b, weight in self._taken
            if y < bottom and b > top and x < right and r > left
        )

    def svg(self, description: str = "") -> str:
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {self.height:g}" role="img" '
            f'aria-label="{_xml(description or self.title)}" font-family="Libertinus Serif, sans-serif">'
            f"{''.join(self._shapes)}</svg>"
        )

    # Draughting symbols

    def centre_of_gravity(self, at: Point) -> None:
        radius = 7.5
        self.circle(at, radius, WHITE, INK)
        for start in (0, math.pi):
            angles = (start + step * math.pi / 12 for step in range(7))
            self.polygon(at, *((at[0] + radius * math.cos(a), at[1] + radius * math.sin(a)) for a in angles), fill=INK)
        self._keep_clear(at, radius)

    def mass(self, at: Point) -> None:
        self.circle(at, 4, INK, WHITE)
        self._keep_clear(at, 4)

    def drive(self, at: Point) -> None:
        x, y = at
        self.polygon((x - 5, y), (x, y - 5), (x + 5, y), (x, y + 5), fill=GREEN, stroke=WHITE)
        self._keep_clear(at, 5)

    def end_on(self, at: Point, colour: str, *, away: bool) -> None:
        """An arrow seen along its length: a cross going into the page, a dot coming out."""
        x, y = at
        self.circle(at, 5.5, WHITE, colour)
        if away:
            self.line((x - 3.9, y - 3.9), (x + 3.9, y + 3.9), colour=colour)
            self.line((x - 3.9, y + 3.9), (x + 3.9, y - 3.9), colour=colour)
        else:
            self.circle(at, 1.8, colour)
        self._keep_clear(at, 6)

    def working_point(self, at: Point) -> None:
        x, y = at
        self.circle(at, 8.5, "none", GREEN)
        for dx, dy in ((1, 0), (0, 1), (-1, 0), (0, -1)):
            self.line((x + 5 * dx, y + 5 * dy), (x + 12 * dx, y + 12 * dy), colour=GREEN, width=1.6)
        self._keep_clear(at, 10)

    def torque(self, arc: Sequence[Point]) -> None:
        """With a head at each end, as a guide takes it either way."""
        self.line(*arc[1:-1], colour=RED, width=1.8)
        self.arrow(arc[2], arc[0], RED, 1.8)
        self.arrow(arc[-3], arc[-1], RED, 1.8)
        self.reserve_line(*arc)

    def _keep_clear(self, at: Point, radius: float) -> None:
        self.reserve((at[0] - radius, at[1] - radius), (at[0] + radius, at[1] + radius), 4)


def _nearest(point: Point, box: Box) -> Point:
    return min(max(point[0], box[0]), box[2]), min(max(point[1], box[1]), box[3])


def _crosses(start: Point, end: Point, box: Box) -> bool:
    points = ((start[0] + (end[0] - start[0]) * n / 6, start[1] + (end[1] - start[1]) * n / 6) for n in range(1, 7))
    return any(box[0] < x < box[2] and box[1] < y < box[3] for x, y in points)


def _path(points: Sequence[Point]) -> str:
    return " ".join(f"{x:.1f},{y:.1f}" for x, y in points)


def _xml(text: str) -> str:
    return escape(one_line(text))
