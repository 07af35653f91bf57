"""Draughting symbols, and the key to them."""

import math

from advisor.reports.pictures.canvas import BLUE, GREEN, GREY, INK, ORANGE, RED, WHITE, WIDTH, Canvas, Point, text_width

ARROW_LENGTH = 32


def centre_of_gravity(canvas: Canvas, at: Point, radius: float = 6.5) -> None:
    canvas.circle(at, radius, WHITE, INK)
    for start in (0, math.pi):
        angles = (start + step * math.pi / 12 for step in range(7))
        canvas.polygon(at, *((at[0] + radius * math.cos(a), at[1] + radius * math.sin(a)) for a in angles), fill=INK)
    _keep_clear(canvas, at, radius)


def mass(canvas: Canvas, at: Point) -> None:
    canvas.circle(at, 3.5, ORANGE)
    _keep_clear(canvas, at, 4)


def drive(canvas: Canvas, at: Point) -> None:
    x, y = at
    canvas.polygon((x - 5, y), (x, y - 5), (x + 5, y), (x, y + 5), fill=GREEN, stroke=WHITE)
    _keep_clear(canvas, at, 5)


def end_on(canvas: Canvas, at: Point, colour: str, *, away: bool) -> None:
    """An arrow seen along its length: a cross going into the page, a dot coming out."""
    x, y = at
    canvas.circle(at, 5.5, WHITE, colour)
    if away:
        canvas.line((x - 3.9, y - 3.9), (x + 3.9, y + 3.9), colour=colour)
        canvas.line((x - 3.9, y + 3.9), (x + 3.9, y - 3.9), colour=colour)
    else:
        canvas.circle(at, 1.8, colour)
    _keep_clear(canvas, at, 6)


def torque(canvas: Canvas, at: Point, radius: float) -> None:
    """With a head at each end, as a guide takes it either way."""
    arc = [(at[0] + radius * math.cos(a / 10), at[1] - radius * math.sin(a / 10)) for a in range(3, 30, 2)]
    canvas.line(*arc[1:-1], colour=RED, width=1.8)
    canvas.arrow(arc[2], arc[0], RED, 1.8)
    canvas.arrow(arc[-3], arc[-1], RED, 1.8)
    canvas.reserve_line(*arc)


def surface(canvas: Canvas, start: Point, end: Point, inwards: Point) -> None:
    """A line, hatched on the side of the solid."""
    canvas.line(start, end, colour=GREY)
    strokes = int(math.dist(start, end) / 7)
    for stroke in range(1, strokes + 1):
        x, y = (a + (b - a) * stroke / strokes for a, b in zip(start, end, strict=True))
        slant = (-5, 6 * inwards[1]) if inwards[1] else (6 * inwards[0], -5)
        canvas.line((x, y), (x + slant[0], y + slant[1]), colour=GREY, width=0.6)
    canvas.reserve(start, (end[0] + 6 * inwards[0], end[1] + 6 * inwards[1]))


def dimension_line(canvas: Canvas, start: Point, end: Point, text: str) -> None:
    """A horizontal or upright dimension, with its text above or to the left. A short one has its arrows outside."""
    x, y = (start[0] + end[0]) / 2, (start[1] + end[1]) / 2
    horizontal = abs(start[0] - end[0]) > abs(start[1] - end[1])
    canvas.line(start, end, colour=GREY, width=0.7)
    for tip in (start, end):
        outside = (
            (tip[0] + math.copysign(10, tip[0] - x), y) if horizontal else (x, tip[1] + math.copysign(10, tip[1] - y))
        )
        canvas.arrow((x, y) if math.dist(start, end) > 16 else outside, tip, GREY, 0.7)
    half = text_width(text) / 2
    if horizontal:
        canvas.text((x, y - 5), text, anchor="middle")
        canvas.reserve((x - half, y - 16), (x + half, y))
    else:
        # To the right of the picture the text goes outside, clear of the extension lines.
        side = 13 if x > WIDTH / 2 else -5
        canvas.text((x + side, y), text, anchor="middle", upright=True)
        canvas.reserve((x + side - 11, y - half), (x + side + 2, y + half))
    canvas.reserve_line(start, end)


def _keep_clear(canvas: Canvas, at: Point, radius: float) -> None:
    canvas.reserve((at[0] - radius, at[1] - radius), (at[0] + radius, at[1] + radius))


def key(height: float, *, mounted: bool, masses: int, forces: bool) -> str:
    """Only the symbols that the views use."""
    canvas = Canvas("Key", height)
    levels = iter(range(46, int(height), 27))

    def row(meaning: str) -> float:
        y = next(levels)
        canvas.text((66, y + 4), meaning)
        return y

    y = row("Bearing, numbered as in the load tables")
    canvas.rect((20, y - 8), (50, y + 8), BLUE)
    y = row("Rail or shaft, cut short")
    canvas.line((18, y), (52, y), colour=GREY, width=4)
    if mounted:
        y = row("Mounting surface; its distance is not to scale")
        surface(canvas, (18, y - 3), (52, y - 3), (0, 1))
    if masses:
        centre_of_gravity(canvas, (35, row("Centre of gravity of all that moves")))
    drive(canvas, (35, row("Where the drive pulls")))
    y = row("Into the page; out of the page")
    end_on(canvas, (26, y), INK, away=True)
    end_on(canvas, (44, y), INK, away=False)
    if masses > 1:
        mass(canvas, (35, row("One of several masses, m")))
    if forces:
        y = row("Process force F, or torque")
        canvas.arrow((19, y), (51, y), RED, 1.8)
    return canvas.svg()
