"""What the methods for shaft couplings have in common: a machine's factor, two bored hubs, misalignment."""

from collections.abc import Iterator
from typing import ClassVar

from acopla.tools.catalog.model import Size
from acopla.tools.phrase import Phrase
from acopla.tools.sizing.demands import BoreRange, Demand, Listed, no_limit, within
from acopla.tools.sizing.factors import Scheme, machine_factor
from acopla.tools.sizing.method import Method
from acopla.tools.sizing.standards import keyway_notes
from acopla.tools.working import Step

SHAFT_NAMES = ("driver_shaft", "driven_shaft")


class CouplingMethod(Method):
    uses = frozenset({"machine", "machine_qualifier", "load", "driver", "cylinders"})
    scheme: ClassVar[Scheme]

    @property
    def borrows(self) -> bool:
        """The factors are another maker's."""
        return self.family.added or self.family.maker != self.scheme.maker

    def factors(self) -> list[Step]:
        found = machine_factor(self.scheme, self.drive, borrowed=self.borrows)
        self.lists_machine = found.listed
        return [found.step]

    def bore_demands(self) -> Iterator[Demand]:
        for name, shaft in zip(SHAFT_NAMES, self.drive.shaft_pair_mm, strict=True):
            if shaft:
                yield BoreRange(name, shaft)

    def misalignment_demands(self) -> Iterator[Demand]:
        yield from super().misalignment_demands()
        if self.drive.angle_deg:
            yield self.angular_demand(self.drive.angle_deg)

    def angular_demand(self, degrees: float) -> Demand:
        return within("angular", degrees, "angular_deg", "°")

    def version_demands(self) -> Iterator[Demand]:
        yield from super().version_demands()
        length, first = self.drive.duty.spacer_mm, self.family.sizes[0]
        if not length or not self.offers(self.family, self.drive.versions):
            return
        if "spacers_mm" in first.lists:
            yield Listed("spacer", [length], "spacers_mm", "spacer", above="consult")
        elif "max_spacer_mm" in first.values:
            yield within("spacer", length, "max_spacer_mm", "mm", beyond="consult")
        else:
            yield no_limit("spacer")

    def order_code(self, size: Size) -> str:
        length = self.drive.duty.spacer_mm
        bores = "/".join(f"Ø{shaft:g}" for shaft in self.drive.shafts_mm)
        return " ".join(filter(None, [self.designation(size), f"L={length:g}" if length else "", bores]))

    def designation(self, size: Size) -> str:
        return size.name

    def notes(self, size: Size) -> Iterator[Phrase]:
        if len(self.drive.shafts_mm) < len(SHAFT_NAMES) and (bores := self.bores(size)):
            unchecked = "one_shaft" if self.drive.shafts_mm else "shafts"
            yield Phrase(f"sizing.note.unchecked_{unchecked}", bores=bores)
        if "spacers_mm" in size.lists and not self.drive.duty.spacer_mm:
            yield Phrase("sizing.note.spacers", lengths=size.lists["spacers_mm"])
        yield from keyway_notes(self.drive)

    def bores(self, size: Size) -> Phrase | None:
        smallest, largest = size.values.get("min_bore_mm"), size.values.get("max_bore_mm")
        if not largest:
            return None
        return Phrase(f"sizing.bores.{'range' if smallest else 'up_to'}", smallest=smallest, largest=largest)
