"""UNE-FLEX M tyre couplings.

    T · K ≤ continuous torque        T = 9550 · P / n, with T in Nm, P in kW and n in rpm

K goes by the machine's group (1 to 5) and the driver. The catalogue works in Kp·m.
Source: Acoplamientos elásticos (catálogo general), "Selección, acoplamiento de ejes flexibles".
"""

from acopla.tools.catalog.model import Size
from acopla.tools.sizing.coupling import CouplingMethod
from acopla.tools.sizing.drive import Drive
from acopla.tools.sizing.factors import Scheme


def _driver_class(drive: Drive) -> str:
    if drive.driver in ("electric_motor", "steam_turbine"):
        return "electric"
    # Two cylinders are printed in two rows, and take the more severe.
    return {1: "engine_1_to_2", 2: "engine_1_to_2", 3: "engine_3"}.get(drive.cylinders, "engine_4_to_6")


UNEFLEX_K = Scheme("uneflex", "UNE-FLEX", "K", _driver_class)


class Uneflex(CouplingMethod):
    scheme = UNEFLEX_K

    def designation(self, size: Size) -> str:
        return size.name if self.family.added else f"{self.family.maker} {size.name}"


METHOD = Uneflex
