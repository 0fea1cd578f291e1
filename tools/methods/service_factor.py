"""The plain method, for a product line that a user adds.

    T · SF ≤ continuous torque        T = 9550 · P / n, with T in Nm, P in kW and n in rpm

Such a line prints no table of factors, so SF is UNE-FLEX's K for the machine or the load, labelled as
borrowed; with neither, it is the factor that the user states.
"""

from acopla.tools.methods.uneflex import UNEFLEX_K
from acopla.tools.sizing.coupling import CouplingMethod


class ServiceFactor(CouplingMethod):
    scheme = UNEFLEX_K


METHOD = ServiceFactor
