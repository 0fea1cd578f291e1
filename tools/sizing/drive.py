"""The drive at one coupling: what the duty comes to there, once the defaults are filled in."""

from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from acopla.tools.catalog.read import Catalog
from acopla.tools.duty import COMBUSTION_ENGINES, Driver, Duty
from acopla.tools.findings import Side
from acopla.tools.working import Step

Product = Literal["coupling", "universal_joint", "locking_assembly"]


@dataclass
class Drive:
    duty: Duty
    catalog: Catalog
    side: Side
    torque_nm: float
    # How the torque was found.
    steps: list[Step]
    # The speed that the torque is taken at, and the one that limits are checked at. Both are 0 only for a
    # locking assembly whose torque was stated.
    speed_rpm: float
    top_speed_rpm: float
    starting_nm: float | None
    # The driving shaft and the driven one.
    shaft_pair_mm: tuple[float | None, float | None]
    driver: Driver
    hours_per_day: float
    starts_per_hour: float
    # A joint's working angle, or a coupling's angular misalignment.
    angle_deg: float
    closed_length_mm: float | None
    # The special versions, any of which would meet the enquiry.
    versions: tuple[str, ...]
    # The shaft of the standard motor, where the driving shaft is not known.
    likely_shaft_mm: float | None = None

    @cached_property
    def shafts_mm(self) -> list[float]:
        return [shaft for shaft in self.shaft_pair_mm if shaft]

    @property
    def cylinders(self) -> int:
        """0 for a driver that is not a combustion engine."""
        return (self.duty.cylinders or 0) if self.driver in COMBUSTION_ENGINES else 0

    @property
    def has_pistons(self) -> bool:
        return self.driver in COMBUSTION_ENGINES or self.driver == "steam_engine"

    @cached_property
    def temperatures_c(self) -> list[float]:
        stated = (self.duty.min_temperature_c, self.duty.temperature_c)
        return [each for each in stated if each is not None]
