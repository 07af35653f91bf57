"""A small SVG sheet. All text goes through `text`, which escapes it."""

import itertools
import math
from collections.abc import Sequence
from html import escape

from advisor.reports.phrases import one_line

Point = tuple[float, float]
Box = tuple[float, float, float, float]  # left, top, right, bottom
INK, BLUE, GREY, RULE, PALE = "#1b2430", "#1f5c99", "#59636e", "#c8ced6", "#edf1f5"
GREEN, RED, ORANGE, WHITE = "#1c6b3c", "#b3261e", "#b45309", "#ffffff"
WIDTH = 380
FONT_SIZE = 11.5
LABEL_HEIGHT = 12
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
        self._taken: list[Box] = []
        self.rect((0.5, 0.5), (WIDTH - 0.5, height - 0.5), WHITE, RULE)
        self.text((10, 18), title, bold=True, size=12.5)

    def line(self, *points: Point, colour: str = INK, width: float = 1, dashed: bool = False) -> None:
        dashes = ' stroke-dasharray="5 3"' if dashed else ""
        self._shapes.append(
            f'<polyline points="{_path(points)}" fill="none" stroke="{colour}" stroke-width="{width}"{dashes}/>'
        )

    def polygon(self, *points: Point, fill: str, stroke: str = "none") -> None:
        self._shapes.append(f'<polygon points="{_path(points)}" fill="{fill}" stroke="{stroke}"/>')

    def rect(self, corner: Point, opposite: Point, fill: str, stroke: str = "none") -> None:
        self.polygon(corner, (opposite[0], corner[1]), opposite, (corner[0], opposite[1]), fill=fill, stroke=stroke)

    def circle(self, centre: Point, radius: float, fill: str, stroke: str = "none") -> None:
        self._shapes.append(
            f'<circle cx="{centre[0]:.1f}" cy="{centre[1]:.1f}" r="{radius:.1f}" fill="{fill}" stroke="{stroke}"/>'
        )

    def arrow(self, tail: Point, tip: Point, colour: str = INK, width: float = 1) -> None:
        length = math.dist(tail, tip)
        if length == 0:
            return
        head = min(4 + 2 * width, length)
        dx, dy = (tip[0] - tail[0]) / length * head, (tip[1] - tail[1]) / length * head
        x, y = tip[0] - dx, tip[1] - dy
        self.line(tail, (x, y), colour=colour, width=width)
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

    def reserve(self, corner: Point, opposite: Point) -> None:
        """Keep labels off this area."""
        (left, right), (top, bottom) = sorted((corner[0], opposite[0])), sorted((corner[1], opposite[1]))
        self._taken.append((left, top, right, bottom))

    def reserve_line(self, *points: Point) -> None:
        for start, end in itertools.pairwise(points):
            steps = math.ceil(math.dist(start, end) / 4) or 1
            for step in range(steps + 1):
                x, y = (a + (b - a) * step / steps for a, b in zip(start, end, strict=True))
                self.reserve((x - 1.5, y - 1.5), (x + 1.5, y + 1.5))

    def label(self, near: Point, text: str, colour: str = INK, gap: float = 7) -> None:
        """Text beside a point, in the nearest place where it covers least. A leader joins one that is far off."""
        width, (x, y) = text_width(text), near
        boxes = [
            (left, top, left + width, top + LABEL_HEIGHT)
            for reach in (gap, gap + 9, gap + 20, gap + 32)
            for top in (y - reach - LABEL_HEIGHT + 3, y - LABEL_HEIGHT / 2, y + reach - 3)
            for left in (x + reach, x - reach - width, x - width / 2)
        ]
        left, top, right, bottom = min((box for box in boxes if _distance(near, box) > 3), key=self.covered)
        edge = min(max(x, left), right), min(max(y, top), bottom)
        if (length := math.dist(near, edge)) > gap + 6:
            start = x + (edge[0] - x) * 5 / length, y + (edge[1] - y) * 5 / length
            self.line(start, edge, colour=colour, width=0.6)
        self.reserve((left - 1, top - 1), (right + 1, bottom + 1))
        self.text(((left + right) / 2, bottom - 2), text, colour=colour, bold=True, anchor="middle")

    def covered(self, box: Box) -> float:
        left, top, right, bottom = box
        if left < 2 or right > WIDTH - 2 or top < 22 or bottom > self.height - 2:
            return math.inf
        return sum(
            max(0, min(right, other[2]) - max(left, other[0])) * max(0, min(bottom, other[3]) - max(top, other[1]))
            for other in self._taken
        )

    def svg(self) -> str:
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {self.height:g}" role="img" '
            f'aria-label="{_xml(self.title)}" font-family="Libertinus Serif">{"".join(self._shapes)}</svg>'
        )


def _distance(point: Point, box: Box) -> float:
    return math.dist(point, (min(max(point[0], box[0]), box[2]), min(max(point[1], box[1]), box[3])))


def _path(points: Sequence[Point]) -> str:
    return " ".join(f"{x:.1f},{y:.1f}" for x, y in points)


def _xml(text: str) -> str:
    return escape(one_line(text))
