"""What must be asked for, because it cannot be assumed."""

from acopla.tools.duty import COMBUSTION_ENGINES, Driver, Duty
from acopla.tools.sizing.drive import Product


def driver_of(duty: Duty) -> Driver:
    return duty.driver or ("diesel_engine" if duty.cylinders else "electric_motor")


def has_reducer(duty: Duty) -> bool:
    """Couplings are wanted on both sides of one."""
    if duty.reducer is not None or duty.reducer_side:
        return bool(duty.reducer)
    return any((duty.output_speed_rpm, duty.ratio, duty.reducer_input_shaft_mm, duty.reducer_output_shaft_mm))


def missing_fields(duty: Duty, product: Product) -> list[str]:
    """Those without which nothing can be sized, in the order that they are asked for."""
    locking, reducer = product == "locking_assembly", has_reducer(duty)
    after_reducer = duty.reducer_side == "output" and not reducer
    speed = duty.speed_rpm or (duty.poles and (duty.ratio or not after_reducer))
    speed = speed or (after_reducer and duty.output_speed_rpm)
    torque_is_enough = locking and not duty.power_kw and not (reducer and duty.output_speed_rpm)
    needed = {
        "power_kw": not (duty.power_kw or duty.torque_nm),
        "speed_rpm": not (speed or torque_is_enough),
        "machine": product == "coupling" and not (duty.machine or duty.load or duty.service_factor),
        "cylinders": not locking and driver_of(duty) in COMBUSTION_ENGINES and not duty.cylinders,
        "angle_deg": product == "universal_joint" and duty.angle_deg is None and duty.angular_deg is None,
        "driven_shaft_mm": locking and not locking_shaft_mm(duty),
        "output_speed_rpm": locking and lacks_output_speed(duty),
    }
    return [field for field, is_needed in needed.items() if is_needed]


def lacks_output_speed(duty: Duty) -> bool:
    return has_reducer(duty) and not (duty.output_speed_rpm or duty.ratio)


def locking_shaft_mm(duty: Duty) -> float | None:
    other = duty.reducer_output_shaft_mm if has_reducer(duty) else duty.driver_shaft_mm
    return duty.driven_shaft_mm or other
