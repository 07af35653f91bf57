"""Draughting symbols, and the key to them."""

import math

from advisor.reports.pictures.canvas import BLUE, GREEN, GREY, INK, ORANGE, RED, WHITE, Canvas, Point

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
    arc = [(at[0] + radius * math.cos(a / 10), at[1] - radius * math.sin(a / 10)) for a in range(2, 27, 2)]
    canvas.line(*arc, colour=RED, width=1.8)
    end = arc[-1]
    canvas.arrow(end, (end[0] - 8 * math.sin(2.7), end[1] - 8 * math.cos(2.7)), RED, 1.8)


def dimension_line(canvas: Canvas, start: Point, end: Point, text: str, *, beyond: bool = False) -> None:
    """A horizontal or upright dimension. Its text goes above or to the left, or with `beyond` on the other side."""
    middle = (start[0] + end[0]) / 2, (start[1] + end[1]) / 2
    canvas.arrow(middle, start, GREY, 0.7)
    canvas.arrow(middle, end, GREY, 0.7)
    shift = 12 if beyond else -4
    if abs(start[0] - end[0]) > abs(start[1] - end[1]):
        canvas.text((middle[0], middle[1] + shift), text, anchor="middle")
    else:
        canvas.text((middle[0] + shift, middle[1]), text, anchor="middle", upright=True)


def _keep_clear(canvas: Canvas, at: Point, radius: float) -> None:
    canvas.reserve((at[0] - radius, at[1] - radius), (at[0] + radius, at[1] + radius))


def key(height: float) -> str:
    canvas = Canvas("Key", height)
    meanings = (
        "Bearing, numbered as in the load tables",
        "Rail or shaft, cut short",
        "Centre of gravity of all that moves",
        "One of several masses, m",
        "Process force, F",
        "Force or gravity into, or out of, the page",
        "Where the drive pulls",
    )
    y = [48 + 29 * row for row in range(len(meanings))]
    for level, meaning in zip(y, meanings, strict=True):
        canvas.text((66, level + 4), meaning)
    canvas.rect((20, y[0] - 8), (50, y[0] + 8), BLUE)
    canvas.text((35, y[0] + 4), "1", anchor="middle", colour=WHITE, bold=True)
    canvas.line((18, y[1]), (52, y[1]), colour=GREY, width=4)
    centre_of_gravity(canvas, (35, y[2]))
    mass(canvas, (35, y[3]))
    canvas.arrow((19, y[4]), (51, y[4]), RED, 1.8)
    end_on(canvas, (26, y[5]), RED, away=True)
    end_on(canvas, (44, y[5]), RED, away=False)
    drive(canvas, (35, y[6]))
    return canvas.svg()
