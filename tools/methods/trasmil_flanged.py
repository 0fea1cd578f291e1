"""Trasmil flanged cardan shafts, series 07 and 08.

    T ≤ maximum torque,  β ≤ maximum angle        in Nm and degrees
    n ≤ 0.65 · Vc,  Vc = 1.22e7 · √(D² + d²) / L²        in rpm, with the tube's D and d, and L, in cm

The diagrams for angle and life are missing from the catalogue, so a size is never more than worth
consulting. The sizes whose torque is missing too are named, and never selected.
Source: Trasmil, Juntas de transmisión cardan, "Conjuntos de transmisión cardan con brida".
"""

import math
from collections.abc import Iterator, Sequence
from functools import lru_cache, partial

from acopla.tools.catalog.model import Family, Size
from acopla.tools.phrase import Phrase
from acopla.tools.sizing.demands import AtMost, Demand, Settled, within
from acopla.tools.sizing.drive import Drive
from acopla.tools.sizing.joint import JointMethod, in_form, length_code
from acopla.tools.working import Step

_SAFE_SHARE = 0.65
_BALANCED_ABOVE_RPM = 400
_SHORT_FORM = "640"


class TrasmilFlanged(JointMethod):
    own_versions = frozenset({"telescopic"})
    beyond_temperature = "consult"
    rating_columns = ("max_torque_nm",)

    def rows(self) -> Sequence[Size]:
        return _forms(self.family)

    def rating(self, size: Size) -> float | None:
        return size.values.get("max_torque_nm")

    def size_steps(self, size: Size) -> list[Step]:
        length = _open_length_mm(self.drive)
        if not length or "tube_diameter_mm" not in size.values:
            return []
        outer, inner = _tube_cm(size)
        substituted = Phrase("sizing.sum.critical", outer=outer, inner=inner, length=length / 10)
        formula = Phrase("sizing.sum.critical", outer="D", inner="d", length="L")
        speed = critical_speed_rpm(outer, inner, length / 10)
        source = size.source("tube_diameter_mm")
        return [Step(Phrase("sizing.step.critical_speed"), formula, substituted, speed, "rpm", source)]

    def speed_demands(self) -> Iterator[Demand]:
        return critical_speed_demands(self.drive)

    def bore_demands(self) -> Iterator[Demand]:
        yield from ()

    def other_demands(self) -> Iterator[Demand]:
        yield within("angle", self.joint_angle_deg, "max_angle_deg", "°")
        yield Settled("life", "consult", "no_life_diagram")
        if self.is_telescopic:
            yield Settled("closed_length", "consult", "lengths_to_order")

    def order_code(self, size: Size) -> str:
        """As in "07.058.310 L = 510 + 60 mm": the form, whose last digit is the flange, and the lengths."""
        closed, stroke = self.drive.closed_length_mm, self.drive.duty.stroke_mm
        form = "30" if self.is_telescopic else "20" if self.is_double else "10"
        code = f"{size.name}.{form}{size.texts['flange_digit']}"
        return f"{code} {length_code(closed, stroke)}" if closed else code

    def cautions(self, size: Size) -> Iterator[Phrase]:
        closed = self.drive.closed_length_mm
        for row in size.rows("trasmil_flanged_lengths"):
            if closed and row["form"] == _SHORT_FORM and closed < row["closed_length_mm"]:
                yield Phrase("sizing.note.very_short", shortest=row["closed_length_mm"])

    def notes(self, size: Size) -> Iterator[Phrase]:
        if "flange_diameter_mm" in size.values:
            yield Phrase("sizing.note.flange", diameter=size.values["flange_diameter_mm"])
        if self.drive.top_speed_rpm > _BALANCED_ABOVE_RPM:
            yield Phrase("sizing.note.balanced", speed=self.drive.top_speed_rpm)
        if not self.drive.closed_length_mm:
            yield Phrase("sizing.note.no_length")

    def no_fit_notes(self) -> Iterator[Phrase]:
        unrated = [size.name for size in self.family.sizes if "max_torque_nm" not in size.values]
        yield Phrase("sizing.note.unrated", sizes=unrated)


def critical_speed_rpm(outer_cm: float, inner_cm: float, length_cm: float) -> float:
    return 1.22e7 * math.hypot(outer_cm, inner_cm) / length_cm**2


def critical_speed_demands(drive: Drive) -> Iterator[Demand]:
    if length := _open_length_mm(drive):
        limit = partial(_safe_speed_rpm, length)
        yield AtMost(
            "critical_speed", drive.top_speed_rpm, limit, "rpm", ("tube_diameter_mm",), unprinted="fits"
        )


def _open_length_mm(drive: Drive) -> float | None:
    """Longer than the distance between the crosses, and so on the safe side."""
    return drive.closed_length_mm and drive.closed_length_mm + (drive.duty.stroke_mm or 0)


def _tube_cm(size: Size) -> tuple[float, float]:
    outer = size.values["tube_diameter_mm"]
    return outer / 10, (outer - 2 * size.values["tube_wall_mm"]) / 10


def _safe_speed_rpm(length_mm: float, size: Size) -> float | None:
    if "tube_diameter_mm" not in size.values:
        return None
    return _SAFE_SHARE * critical_speed_rpm(*_tube_cm(size), length_mm / 10)


@lru_cache(maxsize=4)
def _forms(family: Family) -> list[Size]:
    """Each size with each of its flanges, and each of its tubes."""
    forms = []
    for size in family.sizes:
        tubes = size.rows("trasmil_flanged_tubes")
        for flange in size.rows("trasmil_flanges"):
            flanged = in_form(size, "trasmil_flanges", flange)
            forms += [in_form(flanged, "trasmil_flanged_tubes", tube) for tube in tubes] or [flanged]
    return forms


METHOD = TrasmilFlanged
