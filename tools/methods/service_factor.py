"""The plain method, for a product line that a user adds.

    T · SF ≤ continuous torque        T = 9550 · P / n, with T in Nm, P in kW and n in rpm

SF is the line's own factor for the load and the driver. A machine takes the load of its UNE-FLEX group, and a
line with no factors of its own takes UNE-FLEX's K; the step says so.
"""

from acopla.tools.methods.uneflex import UNEFLEX_K
from acopla.tools.phrase import Phrase
from acopla.tools.sizing.coupling import CouplingMethod
from acopla.tools.sizing.factors import LOADS, factor_step, machine_factor
from acopla.tools.working import Step


class ServiceFactor(CouplingMethod):
    scheme = UNEFLEX_K

    def factors(self) -> list[Step]:
        drive, table = self.drive, self.family.table("factors")
        own = table.row("engine" if drive.has_pistons else "electric")
        borrowed = machine_factor(self.scheme, drive, borrowed=True)
        if not own or not borrowed.machine_class:
            return [borrowed.step]
        load = Phrase(f"duty.load.{LOADS[borrowed.machine_class - 1]}")
        driver = Phrase(f"duty.driver.{drive.driver}")
        says = "own_by_machine" if drive.duty.machine else "own_by_load"
        machine = (
            Phrase(f"duty.machine.{borrowed.nearest or drive.duty.machine}") if drive.duty.machine else None
        )
        reading = Phrase(f"sizing.reading.{says}", load=load, driver=driver, machine=machine)
        factor = own["factors"][borrowed.machine_class - 1]
        return [factor_step("service_factor", "SF", reading, factor, table.source)]


METHOD = ServiceFactor
