"""The speeds along the train, and the reducer's ratio."""

import math

from acopla.assistant.reader.draft import Draft
from acopla.assistant.reader.measures import EFFORT_UNITS, restates, worth
from acopla.assistant.reader.quantities import Quantity
from acopla.assistant.reader.train import SLOWEST_MOTOR_RPM, Layout, stated_ratios
from acopla.tools.units import units_of

# A motor's rated and synchronous speeds differ by up to this share, and are not worth a question.
_SLIP = 0.07
_FASTEST_OUTPUT_RPM = 4000


def read_speeds(draft: Draft, layout: Layout) -> None:
    ratio = _stated_ratio(draft) if layout != "direct" else None
    speeds = _stated_speeds(draft, layout)
    if layout == "output":
        _read_slow_side(draft, speeds, ratio)
        return
    if layout == "both":
        if ratio:
            draft.put("ratio", ratio)
        if both := next((each for each in speeds if _lists_both_speeds(each)), None):
            draft.put("speed_rpm", both)
            draft.put("output_speed_rpm", both, min(both.values))
            return
        slow = _output_candidates(draft, speeds)
        _take_speed(draft, [each for each in speeds if each not in slow])
        _read_output_speed(draft, slow)
    elif layout == "input":
        fast = [each for each in speeds if _rpm(each) >= SLOWEST_MOTOR_RPM or _motor_side(draft, each) > 0]
        _take_speed(draft, fast)
    else:
        _take_speed(draft, speeds, at_coupling=True)


def _rpm(speed: Quantity) -> float:
    return worth(speed, "speed_rpm")


def _stated_speeds(draft: Draft, layout: Layout) -> list[Quantity]:
    scene = draft.scene
    with_unit = draft.free(*units_of("speed_rpm"))
    speeds = [each for each in with_unit if scene.distance(each, "other_speed") > 2.5] or [
        each for each in with_unit if scene.distance(each, "resonance") > 4
    ]
    return sorted(
        speeds + [each for each in draft.bare() if _is_speed(draft, each, layout)], key=lambda q: q.index
    )


def _is_speed(draft: Draft, number: Quantity, layout: Layout) -> bool:
    """Whether a number with no unit is plainly a speed."""
    scene = draft.scene
    if scene.beside(number, -1, "shaft", "diameter", "spacer", "factor", "torque", "life") or number.fraction:
        return False
    stated = [_rpm(each) for each in draft.free("rpm")]
    fast = SLOWEST_MOTOR_RPM <= number.value <= 3650 and number.value % 1 == 0
    if (
        fast
        and scene.before(number, "speed") <= 1.7
        and all(scene.before(each, "top") <= 1 for each in draft.free("rpm"))
    ):
        return True
    if stated and (layout == "direct" or any((rpm >= SLOWEST_MOTOR_RPM) == fast for rpm in stated)):
        return False
    counts = scene.counts_something(number)
    if scene.before(number, "speed") <= 1.2 and number.value >= (100 if counts else 3):
        return True
    previous = scene.neighbour(number, -1, ("link", "comma", "slash", "sign", "output", "input"))
    follows_effort = isinstance(previous, Quantity) and previous.unit in (*EFFORT_UNITS, "poles")
    at = scene.before(number, "at", "to") == 0
    if fast:
        brief = scene.terse and ("speed_rpm" not in draft.known or len(scene.items) <= 9 or at)
        return follows_effort or (
            not counts and (brief or (at and scene.before(number, "motor", "speed") < 6))
        )
    if follows_effort and at and not counts:
        return number.value >= 5
    if layout == "direct" or scene.distance(number, "output") > 0.9 or counts:
        return False
    return scene.before(number, "slowed") <= 0.5 or not (scene.has("shaft") or stated_ratios(draft))


def _motor_side(draft: Draft, speed: Quantity) -> float:
    """Up to 1 where the nearest cue is the motor's, down to -1 where it is the output's."""
    scene = draft.scene
    fast, slow = scene.distance(speed, "motor", "input"), scene.distance(speed, "output")
    slow = min(slow, scene.distance(speed, "driven") + 1)
    nearest = min(fast, slow)
    return 0 if nearest > 12 else (1 - nearest / 16) * (1 if fast <= slow else -1)


def _take_speed(draft: Draft, speeds: list[Quantity], *, at_coupling: bool = False) -> None:
    scene = draft.scene

    def score(speed: Quantity) -> float:
        to_coupling = scene.distance(speed, "coupling")
        return (
            0.6 * _motor_side(draft, speed)
            + 1.3 * (at_coupling and to_coupling < min(12, scene.distance(speed, "motor")))
            + _beside_the_chosen_power(draft, speed)
            - 0.7 * (scene.before(speed, "top") <= 1.5)
            + (0 if at_coupling else 0.3 * math.log10(max(_rpm(speed), 1)))
            - 1e-6 * _rpm(speed)
        )

    if speed := draft.choose("speed_rpm", speeds, score, alike=_SLIP):
        _settle_range(draft, speed)
        for top in speeds:
            if top is not speed and scene.distance(top, "top") <= 1.5 and _rpm(top) > _rpm(speed):
                draft.put("max_speed_rpm", top)


def _beside_the_chosen_power(draft: Draft, speed: Quantity) -> float:
    """A speed belongs with the power before it, whether that was taken or passed over."""
    previous = draft.scene.neighbour(speed, -1, ("link", "comma", "and", "slash", "noise", "bracket"))
    if not isinstance(previous, Quantity) or previous.unit not in (*EFFORT_UNITS, "poles"):
        return 0
    if previous.unit in units_of("power_kw") and not restates(
        previous, draft.facts.get("power_kw") or draft.fact("power_kw", previous)
    ):
        return -1
    return 0.6


def _settle_range(draft: Draft, speed: Quantity) -> None:
    """Torque is taken at the lowest speed and the limit is checked at the highest."""
    if len(speed.values) == 1:
        return
    supply_is_stated = any(each.unit == "Hz" and each.form == "single" for each in draft.scene.quantities)
    if supply_is_stated and draft.supply_column(speed) is not None:
        return
    draft.put("speed_rpm", speed, min((value for value in speed.values if value > 0), default=speed.value))
    draft.put("max_speed_rpm", speed)


def _lists_both_speeds(speed: Quantity) -> bool:
    """ "1450/290 rpm" on a reducer's plate."""
    return speed.form == "list" and speed.values[0] > 2.2 * speed.values[-1]


def _output_candidates(draft: Draft, speeds: list[Quantity]) -> list[Quantity]:
    held_in, held_out = draft.number("speed_rpm"), draft.number("output_speed_rpm")
    fastest = max([held_in, *map(_rpm, speeds)])

    def is_output(speed: Quantity) -> bool:
        side, rpm = _motor_side(draft, speed), _rpm(speed)
        if draft.scene.distance(speed, "output") <= 1.5 and (rpm < fastest or rpm < SLOWEST_MOTOR_RPM):
            return side < 0 or rpm < SLOWEST_MOTOR_RPM
        if held_in > 0 and len(speeds) == 1 and side <= 0:
            return rpm < (math.sqrt(held_in * held_out) if held_out > 0 else 0.6 * held_in)
        if rpm < 0.6 * fastest:
            return side < 0.85 or rpm < SLOWEST_MOTOR_RPM
        return rpm < SLOWEST_MOTOR_RPM and (side < 0 or bool(draft.value("poles")))

    return [each for each in speeds if is_output(each)]


def _read_output_speed(draft: Draft, speeds: list[Quantity]) -> None:
    scene = draft.scene
    ratio, motor = draft.number("ratio") if "ratio" in draft.facts else 0, draft.number("speed_rpm")
    if ratio > 0 and motor > 0:
        speeds = [
            each
            for each in speeds
            if 0.8 < _rpm(each) * ratio / motor < 1.25 or scene.distance(each, "output") < 2
        ]
    elif scene.has("belt_drive", "open_gear"):
        speeds = [each for each in speeds if scene.distance(each, "output", "reducer") < 4]
    if speed := draft.choose(
        "output_speed_rpm", speeds, lambda each: scene.nearness(each, "output", "reducer")
    ):
        draft.put("output_speed_rpm", speed, min(speed.values))


def _read_slow_side(draft: Draft, speeds: list[Quantity], ratio: Quantity | None) -> None:
    scene = draft.scene
    if both := next((each for each in speeds if _lists_both_speeds(each)), None):
        draft.put("speed_rpm", both, min(both.values))
        return
    slowest = min(map(_rpm, speeds), default=0)

    def is_motor_speed(speed: Quantity) -> bool:
        if _rpm(speed) <= _FASTEST_OUTPUT_RPM and scene.distance(speed, "output", "coupling") < min(
            3, scene.distance(speed, "motor", "input")
        ):
            return False
        fast = _rpm(speed) >= SLOWEST_MOTOR_RPM
        if len(speeds) > 1 or not fast:
            return fast and _rpm(speed) > slowest
        return (
            bool(ratio)
            or _rpm(speed) > _FASTEST_OUTPUT_RPM
            or _motor_side(draft, speed) > 0.5
            or (scene.beside(speed, -1, "quantity") and _rpm(speed) > 900)
        )

    def score(speed: Quantity) -> float:
        side = -_motor_side(draft, speed)
        return (
            0.4 * side
            + 0.5 * (scene.distance(speed, "open_gear") < 4)
            + scene.nearness(speed, "output", "coupling", "shaft")
            - 0.3 * math.log10(max(_rpm(speed), 1))
        )

    motor = [each for each in speeds if is_motor_speed(each)]
    if speed := draft.choose("speed_rpm", [each for each in speeds if each not in motor], score, alike=_SLIP):
        _settle_range(draft, speed)
    elif ratio and ratio.value > 0 and motor:
        quote = f"{scene.text(motor[0])} … {scene.text(ratio)}"
        fact = draft.fact("speed_rpm", motor[0], min(motor[0].values))
        draft.facts["speed_rpm"] = fact.model_copy(update={"reduced_by": ratio.value, "quote": quote})
        draft.taken.update((motor[0], ratio))


def _stated_ratio(draft: Draft) -> Quantity | None:
    scene = draft.scene
    return max(
        stated_ratios(draft),
        key=lambda each: (
            scene.nearness(each, "reducer") + 0.4 * scene.nearness(each, "ratio") + scene.currency(each)
        ),
        default=None,
    )
