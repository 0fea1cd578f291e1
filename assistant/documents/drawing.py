"""A small technical drawing, in millimetres of paper from its top left corner."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

Point = tuple[float, float]
WIDTH, HEIGHT = 66.0, 40.0
LABEL_HEIGHT = 2.5
# Most dimensions are drawn below the part and to its right.
_MIDDLE = (30.0, 17.0)


class Pen(NamedTuple):
    stroke: str = "#1b1f24"
    width: float = 0.25
    # With no fill, the shape is an open line.
    fill: str = ""
    dashed: bool = False


METAL, ELASTOMER, PAPER = Pen(fill="#dfe5eb"), Pen(fill="#6b7683"), Pen(fill="#ffffff")
HIDDEN = Pen(width=0.15, dashed=True)
_THIN = Pen("#1f4468", 0.12)
_ARROW = _THIN._replace(fill=_THIN.stroke)
_ARROW_LENGTH, _ARROW_HALF_WIDTH, _OVERSHOOT = 1.4, 0.35, 0.8


class Shape(NamedTuple):
    points: Sequence[Point]
    pen: Pen


class Label(NamedTuple):
    """Centred on `x`, with its baseline at `y`; an upright one is turned about that point."""

    x: float
    y: float
    text: str
    direction: Literal["level", "upright"]


@dataclass
class Drawing:
    """The view of a round part from its side. Its methods measure `x` from the part's middle."""

    shapes: list[Shape] = field(default_factory=list)
    labels: list[Label] = field(default_factory=list)

    def shape(self, pen: Pen, *points: Point) -> None:
        self.shapes.append(Shape([_on_paper(x, y) for x, y in points], pen))

    def cylinder(self, left: float, right: float, radius: float, pen: Pen = METAL) -> None:
        self.shape(pen, (left, radius), (right, radius), (right, -radius), (left, -radius))

    def axis(self, half_length: float) -> None:
        self.shape(_THIN._replace(dashed=True), (-half_length, 0), (half_length, 0))

    def length(self, text: str, left: float, right: float, *, start: float, at: float) -> None:
        """A dimension along the axis, drawn at height `at`, with extension lines from height `start`."""
        end = at + (_OVERSHOOT if at > start else -_OVERSHOOT)
        narrow = right - left < 3 * _ARROW_LENGTH
        for x, inward in ((left, 1), (right, -1)):
            self.shape(_THIN, (x, start), (x, end))
            back = x + _ARROW_LENGTH * (-inward if narrow else inward)
            self.shape(_ARROW, (x, at), (back, at + _ARROW_HALF_WIDTH), (back, at - _ARROW_HALF_WIDTH))
        self.shape(_THIN, (left, at), (right, at))
        self.labels.append(Label(*_on_paper((left + right) / 2, at + 1.1), text, "level"))

    def diameter(self, text: str, radius: float, *, start: float, at: float) -> None:
        """A dimension across the axis, drawn at `at`, with extension lines from `start`."""
        end = at + (_OVERSHOOT if at > start else -_OVERSHOOT)
        for side in (1, -1):
            y, back = side * radius, side * (radius - _ARROW_LENGTH)
            self.shape(_THIN, (start, y), (end, y))
            self.shape(_ARROW, (at, y), (at + _ARROW_HALF_WIDTH, back), (at - _ARROW_HALF_WIDTH, back))
        self.shape(_THIN, (at, radius), (at, -radius))
        self.labels.append(Label(*_on_paper(at - 0.9, 0), text, "upright"))


def _on_paper(x: float, y: float) -> Point:
    return _MIDDLE[0] + x, _MIDDLE[1] - y
