"""A small SVG sheet. All text goes through `text`, which escapes it."""

import math
from collections.abc import Sequence
from html import escape

from advisor.reports.phrases import one_line

Point = tuple[float, float]
INK, BLUE, GREY, RULE, PALE = "#1b2430", "#1f5c99", "#59636e", "#c8ced6", "#edf1f5"
GREEN, RED, ORANGE, WHITE = "#1c6b3c", "#b3261e", "#b45309", "#ffffff"
WIDTH = 380
FONT_SIZE = 11.5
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
        self._taken: list[tuple[float, float, float, float]] = []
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

    def label(self, near: Point, text: str, colour: str = INK, gap: float = 8) -> None:
        """Text beside a point, on the side where it covers least."""
        width, (x, y) = text_width(text), near
        places = [
            (left, top)
            for reach in (gap, gap + 10)
            for top in (y - reach - 8, y - 6, y + reach - 3)
            for left in (x + reach, x - reach - width, x - width / 2)
            if (left, top) != (x - width / 2, y - 6)
        ]
        left, top = min(places, key=lambda place: self._covered(*place, place[0] + width, place[1] + 12))
        self.reserve((left, top), (left + width, top + 12))
        self.text((left + width / 2, top + 10), text, colour=colour, bold=True, anchor="middle")

    def _covered(self, left: float, top: float, right: float, bottom: float) -> float:
        if left < 2 or right > WIDTH - 2 or top < 22 or bottom > self.height - 2:
            return math.inf
        return sum(
            max(0, min(right, box[2]) - max(left, box[0])) * max(0, min(bottom, box[3]) - max(top, box[1]))
            for box in self._taken
        )

    def svg(self) -> str:
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {self.height:g}" role="img" '
            f'aria-label="{_xml(self.title)}" font-family="Libertinus Serif">{"".join(self._shapes)}</svg>'
        )


def _path(points: Sequence[Point]) -> str:
    return " ".join(f"{x:.1f},{y:.1f}" for x, y in points)


def _xml(text: str) -> str:
    """Escaped, and without the few characters that XML forbids."""
    return escape("".join(c for c in one_line(text) if c not in "\ufffe\uffff" and not "\ud800" <= c <= "\udfff"))
