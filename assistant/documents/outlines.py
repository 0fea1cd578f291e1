"""Schematic outlines of each kind of product, never to scale. A dimension with no figure is not drawn."""

from collections.abc import Callable
from typing import NamedTuple

from acopla.assistant.documents.drawing import ELASTOMER, HIDDEN, METAL, PAPER, Drawing


class Sizes(NamedTuple):
    """The labels of the dimensions, as they are to be written."""

    outer: str = ""
    hub: str = ""
    bore: str = ""
    length: str = ""


class _Envelope(NamedTuple):
    half_length: float
    outer_radius: float
    hub_radius: float
    bore_radius: float
    # How far from the middle the outer diameter ends.
    widest_until: float


def outline(shape: str, sizes: Sizes, *, flanged: bool = False) -> Drawing:
    """`shape` is a key of `SHAPES`."""
    drawing = Drawing()
    end, outer, hub, bore, widest_until = SHAPES[shape](drawing)
    for side in (-1, 1) if flanged else ():
        drawing.cylinder(side * end, side * (end - 4), outer)
        drawing.cylinder(side * end, side * (end - 1.5), outer + 2)
    drawing.axis(end + 2)
    if sizes.length:
        drawing.length(sizes.length, -end, end, start=-hub - 0.6, at=-outer - 5.5)
    if sizes.outer:
        drawing.diameter(sizes.outer, outer, start=widest_until + 0.6, at=end + (12 if sizes.hub else 7))
    if sizes.hub:
        drawing.diameter(sizes.hub, hub, start=end + 0.6, at=end + 6.5)
    if sizes.bore:
        drawing.diameter(sizes.bore, bore, start=-end - 0.6, at=-end - 4.5)
    return drawing


def _hubs(drawing: Drawing, inner: float) -> None:
    for side in (-1, 1):
        drawing.cylinder(side * 19, side * inner, 8)
        drawing.cylinder(side * 19, side * inner, 4.5, HIDDEN._replace(fill=METAL.fill))


def _elastic(drawing: Drawing) -> _Envelope:
    _hubs(drawing, 7)
    drawing.cylinder(-7, 7, 12.5)
    drawing.cylinder(-3.5, 3.5, 15, ELASTOMER)
    return _Envelope(19, 15, 8, 4.5, 3.5)


def _jaw(drawing: Drawing) -> _Envelope:
    _hubs(drawing, 8)
    drawing.cylinder(-8, 8, 15)
    drawing.cylinder(-3.5, 3.5, 15, ELASTOMER)
    for tip, root, middle in ((2.5, -3.5, 10), (-2.5, 3.5, 0), (2.5, -3.5, -10)):
        drawing.shape(METAL, (root, middle + 3), (tip, middle + 3), (tip, middle - 3), (root, middle - 3))
    return _Envelope(19, 15, 8, 4.5, 8)


def _tyre(drawing: Drawing) -> _Envelope:
    _hubs(drawing, 8)
    drawing.cylinder(-8, 8, 11)
    crown = [(-6, 11), (-5.5, 13), (-4.2, 14.4), (-2, 15), (2, 15), (4.2, 14.4), (5.5, 13), (6, 11)]
    drawing.shape(ELASTOMER, *crown, *((-x, -y) for x, y in crown))
    return _Envelope(19, 15, 8, 4.5, 2)


def _gear(drawing: Drawing) -> _Envelope:
    _hubs(drawing, 14)
    for side in (-1, 1):
        drawing.cylinder(side * 14, side * 2.5, 10.5)
        drawing.cylinder(side * 2.5, 0, 15)
    return _Envelope(19, 15, 8, 4.5, 2.5)


def _sleeve(drawing: Drawing) -> _Envelope:
    _hubs(drawing, 10)
    drawing.cylinder(-10, 10, 13, ELASTOMER)
    return _Envelope(19, 13, 8, 4.5, 10)


def _spacer(drawing: Drawing) -> _Envelope:
    _hubs(drawing, 12)
    drawing.cylinder(-10, 10, 6)
    for side in (-1, 1):
        drawing.cylinder(side * 12, side * 9.5, 11)
    drawing.cylinder(-2.5, 2.5, 15, ELASTOMER)
    return _Envelope(19, 15, 8, 4.5, 2.5)


def _brake(drawing: Drawing) -> _Envelope:
    _hubs(drawing, 6)
    drawing.cylinder(-6, 6, 9.5)
    drawing.cylinder(-3, 3, 11.5, ELASTOMER)
    drawing.cylinder(6, 10, 15)
    return _Envelope(19, 15, 8, 4.5, 10)


def _flywheel(drawing: Drawing) -> _Envelope:
    drawing.cylinder(-15, 12, 8)
    drawing.cylinder(-15, -1, 4.5, HIDDEN._replace(fill=METAL.fill))
    drawing.cylinder(-1, 12, 9.5)
    drawing.cylinder(2, 9, 11.5, ELASTOMER)
    drawing.cylinder(12, 15, 15)
    return _Envelope(15, 15, 8, 4.5, 15)


def _cross(drawing: Drawing, at: float) -> None:
    drawing.cylinder(at - 5, at + 5, 7, PAPER)
    for side in (-1, 1):
        drawing.shape(
            METAL, (at + 5, 7 * side), (at - 2, 7 * side), (at - 2, 4.6 * side), (at + 5, 4.6 * side)
        )
    drawing.shape(
        METAL, (at - 5, 3.4), (at + 1, 3.4), (at + 3, 1.6), (at + 3, -1.6), (at + 1, -3.4), (at - 5, -3.4)
    )
    drawing.cylinder(at - 1.2, at + 1.2, 1.2, ELASTOMER)


def _joints(drawing: Drawing, end: float, *crosses: float) -> _Envelope:
    for side in (-1, 1):
        drawing.cylinder(side * end, side * crosses[-1], 7)
        drawing.cylinder(side * end, side * (crosses[-1] + 6), 3.5, HIDDEN._replace(fill=METAL.fill))
    for at in crosses:
        _cross(drawing, at)
    return _Envelope(end, 7, 7, 3.5, end)


def _single_joint(drawing: Drawing) -> _Envelope:
    return _joints(drawing, 18, 0)


def _double_joint(drawing: Drawing) -> _Envelope:
    drawing.cylinder(-8, 8, 7)
    return _joints(drawing, 24, -8, 8)


def _joint_shaft(drawing: Drawing) -> _Envelope:
    drawing.cylinder(-15, 15, 3)
    drawing.cylinder(-15, 3, 5)
    return _joints(drawing, 25, -15, 15)


def _locking(drawing: Drawing) -> _Envelope:
    drawing.cylinder(-10, 8, 9, PAPER)
    for side in (-1, 1):
        inner, outer = 9 * side, 15 * side
        drawing.shape(METAL, (-10, outer), (8, outer), (8, 13 * side), (-10, 11 * side))
        drawing.shape(ELASTOMER, (-10, inner), (8, inner), (8, 13 * side), (-10, 11 * side))
        drawing.shape(METAL, (8, 10.4 * side), (10, 10.4 * side), (10, 13.6 * side), (8, 13.6 * side))
    return _Envelope(10, 15, 15, 9, 8)


SHAPES: dict[str, Callable[[Drawing], _Envelope]] = {
    "elastic": _elastic,
    "jaw": _jaw,
    "tyre": _tyre,
    "gear": _gear,
    "sleeve": _sleeve,
    "spacer": _spacer,
    "brake": _brake,
    "flywheel": _flywheel,
    "universal_joint": _single_joint,
    "double_joint": _double_joint,
    "joint_shaft": _joint_shaft,
    "locking_assembly": _locking,
}
