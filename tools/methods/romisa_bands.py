"""RO.MI.S.A. TM and T couplings, which are rated in power over bands of speed.

    T · K ≤ 9550 · P(n) / n        in Nm, with P(n) in kW interpolated along the band; printed in HP

No factors are printed, so K is UNE-FLEX's. Outside the printed speeds there is no rating.
Source: RO.MI.S.A., Acoples, "Modelo TM" and "Disco de goma y tela".
"""

from collections.abc import Iterator, Sequence
from functools import lru_cache

from acopla.tools.catalog.model import Size
from acopla.tools.catalog.table import Misprint, Row
from acopla.tools.methods.uneflex import UNEFLEX_K
from acopla.tools.phrase import Phrase
from acopla.tools.sizing.coupling import CouplingMethod
from acopla.tools.sizing.demands import Demand, Settled
from acopla.tools.sizing.method import rating_step
from acopla.tools.units import torque_nm
from acopla.tools.working import Step


class RomisaBands(CouplingMethod):
    scheme = UNEFLEX_K

    def rating(self, size: Size) -> float:
        speed = self._rated_at_rpm(size)
        return torque_nm(_power_kw(size, speed), speed)

    def size_steps(self, size: Size) -> list[Step]:
        speed = self._rated_at_rpm(size)
        band, power = _band(size, speed), _power_kw(size, speed)
        source = size.table(_table_name(size)).source
        along = Phrase(
            "sizing.sum.band", speed=speed, **{name: band[name] for name in band if name != "size"}
        )
        substituted = Phrase("sizing.sum.torque", power=power, speed=speed)
        return [
            Step(Phrase("sizing.step.rated_power"), "P(n)", along, power, "kW", source),
            rating_step("9550 × P(n) / n", substituted, self.rating(size), None),
        ]

    def speed_demands(self) -> Iterator[Demand]:
        bands = _bands(self.family.sizes[0])
        slowest, fastest = bands[0]["from_speed_rpm"], bands[-1]["to_speed_rpm"]
        if slowest <= self.drive.speed_rpm and self.drive.top_speed_rpm <= fastest:
            yield Settled("speed", "fits", "speed_band.fits", slowest=slowest, fastest=fastest)
        else:
            yield Settled("speed", "no_fit", "speed_band.no_fit", slowest=slowest, fastest=fastest)

    def misprints(self, size: Size) -> Sequence[Misprint]:
        return size.table(_table_name(size)).misprints_of(_band(size, self._rated_at_rpm(size)))

    def _rated_at_rpm(self, size: Size) -> float:
        """A stated torque may hold over the whole speed range, and the rated torque falls with speed."""
        drive = self.drive
        if not (drive.duty.torque_nm and drive.duty.max_speed_rpm):
            return drive.speed_rpm
        edges = (band["to_speed_rpm"] for band in _bands(size))
        inner = [speed for speed in edges if drive.speed_rpm < speed < drive.top_speed_rpm]
        speeds = (drive.speed_rpm, *inner, drive.top_speed_rpm)
        return min(speeds, key=lambda speed: _power_kw(size, speed) / speed)


def _bands(size: Size) -> Sequence[Row]:
    return size.rows(_table_name(size))


def _table_name(size: Size) -> str:
    return f"{size.family.replace('-', '_')}_power"


def _band(size: Size, speed_rpm: float) -> Row:
    bands = _bands(size)
    return next((band for band in bands if speed_rpm <= band["to_speed_rpm"]), bands[-1])


@lru_cache(maxsize=1024)
def _power_kw(size: Size, speed_rpm: float) -> float:
    band = _band(size, speed_rpm)
    along = (speed_rpm - band["from_speed_rpm"]) / (band["to_speed_rpm"] - band["from_speed_rpm"])
    rise = band["to_power_kw"] - band["from_power_kw"]
    return float(band["from_power_kw"] + rise * min(max(along, 0), 1))


METHOD = RomisaBands
