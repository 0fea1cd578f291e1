"""The plain method, for a product line that a user adds.

    T · SF ≤ continuous torque        T = 9550 · P / n, with T in Nm, P in kW and n in rpm

SF is the line's own factor for the load and the driver; a machine's load goes by its UNE-FLEX group. Where
the line gives none, SF is UNE-FLEX's K, labelled as borrowed. With no machine and no load, it is the factor
that the user states.
"""

from typing import get_args

from acopla.tools.duty import Load
from acopla.tools.methods.uneflex import UNEFLEX_K
from acopla.tools.phrase import Phrase
from acopla.tools.sizing.coupling import CouplingMethod
from acopla.tools.sizing.factors import factor_step
from acopla.tools.sizing.machines import place
from acopla.tools.working import Step

_LOADS = get_args(Load)


class ServiceFactor(CouplingMethod):
    scheme = UNEFLEX_K

    def factors(self) -> list[Step]:
        drive, duty, table = self.drive, self.drive.duty, self.family.table("factors")
        driver = "electric" if self.scheme.driver_class(drive) == "electric" else "engine"
        own, group = table.row(driver), _LOADS.index(duty.load) + 1 if duty.load else None
        if duty.machine:
            machines = drive.catalog.table("uneflex_machines")
            group = place(machines, duty.machine, duty, group, drive.starts_per_hour).machine_class
        if not own or not group:
            return super().factors()
        reading = Phrase(
            "lines.factor_by_machine" if duty.machine else "lines.factor_by_load",
            load=Phrase(f"duty.load.{_LOADS[group - 1]}"),
            driver=Phrase(f"duty.driver.{drive.driver}"),
        )
        return [factor_step("service_factor", "SF", reading, own["factors"][group - 1], table.source)]


METHOD = ServiceFactor
