"""Three views for each orientation, turned so that gravity points down the page or along the line of sight."""

from dataclasses import dataclass

Vector = tuple[float, float, float]
ALONG, ACROSS, HEIGHT = range(3)
DIRECTIONS = ("along", "across", "height")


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
