"""Power, running torque and starting torque."""

from acopla.assistant.reader.draft import Draft
from acopla.assistant.reader.measures import is_standard_rating, worth
from acopla.assistant.reader.quantities import Quantity
from acopla.assistant.reader.scene import choice
from acopla.assistant.reader.tokens import fold
from acopla.assistant.reader.train import Layout
from acopla.tools.units import torque_nm, units_of


def read_power(draft: Draft) -> None:
    scene = draft.scene

    def score(power: Quantity) -> float:
        installed, absorbed = (
            scene.distance(power, "installed", "motor", "gearmotor"),
            scene.distance(power, "absorbed", "capacity"),
        )
        of_reducer = scene.before(power, "reducer") < min(installed, 3) and not scene.has("gearmotor")
        return (
            0.8 * scene.nearness(power, "motor", "gearmotor", reach=8)
            + 0.7 * scene.nearness(power, "installed", reach=5)
            + 0.3 * _beside_speed(draft, power)
            + 0.05 * (power.unit == "kW")
            + 0.35 * is_standard_rating(power)
            - 1.2 * (absorbed <= 4.5 and absorbed < installed + 0.5)
            - 0.8 * of_reducer
            + 0.6 * _of_the_machine(draft, power)
        )

    stated = draft.free(*units_of("power_kw")) or draft.labelled("power")
    if len(stated) == 1 and scene.distance(stated[0], "absorbed") <= 3:
        stated += _fitted_instead(draft, stated[0])
    # "1.7 kW (2 HP)" is one motor, loosely converted.
    once = [
        each
        for before, each in zip([None, *stated], stated, strict=False)
        if not _converts(draft, before, each)
    ]
    draft.choose("power_kw", once, score)


def _fitted_instead(draft: Draft, absorbed: Quantity) -> list[Quantity]:
    """The 11 of "needs 8.7 kW, so we fitted an 11"."""
    return [
        each
        for each in draft.labelled("installed", "motor")
        if absorbed.unit == "kW" and absorbed.value < each.value < 2 * absorbed.value
    ]


def _of_the_machine(draft: Draft, power: Quantity) -> int:
    """1 where the power follows the name of the driven machine, -1 where it follows another's."""
    scene = draft.scene
    for item in scene.walk(power, -1, 8):
        if item.tags & {"stop", "semicolon", "comma", "quantity"}:
            break
        if item.tags & {"driven", "heater"} and scene.before(item, "feeds") > 1:
            named = draft.facts.get("machine")
            return (
                1
                if "machine_part" in item.tags or (named and fold(scene.text(item)) in fold(named.quote))
                else -1
            )
    return 0


def _converts(draft: Draft, first: Quantity | None, second: Quantity) -> bool:
    if first is None or first.unit == second.unit or second.index - first.index > 3:
        return False
    return 0.8 * worth(first, "power_kw") <= worth(second, "power_kw") <= 1.25 * worth(first, "power_kw")


def _beside_speed(draft: Draft, quantity: Quantity) -> bool:
    beside = (
        draft.scene.neighbour(quantity, step, ("link", "comma", "and", "slash", "noise")) for step in (-1, 1)
    )
    return any(isinstance(each, Quantity) and each.unit in ("rpm", "poles") for each in beside)


def read_torques(draft: Draft, layout: Layout) -> None:
    scene = draft.scene
    stated = draft.free(*units_of("torque_nm")) + draft.labelled("torque")
    stated = [each for each in stated if _at_this_speed(draft, each, layout)]
    if draft.value("power_kw"):
        stated = [each for each in stated if not _rates_another_part(draft, each)]
    peaks = [each for each in stated if _is_peak(draft, each)]
    running = [each for each in stated if each not in peaks]
    if not running and len(peaks) == 1 and not (draft.value("power_kw") or draft.value("torque_nm")):
        # A lone "max torque" is the torque to size for.
        if scene.distance(peaks[0], "top") <= scene.distance(peaks[0], "starting"):
            running, peaks = peaks, []
    if (
        len(running) == 2
        and not peaks
        and scene.distance(running[0], "running") <= 2.5 < scene.distance(running[1], "running")
    ):
        if running[0].unit == running[1].unit and 1.2 < running[1].value / max(running[0].value, 1e-9) < 6:
            peaks = [running.pop()]
    draft.choose(
        "torque_nm",
        running,
        lambda each: scene.nearness(each, "running") - scene.nearness(each, "capacity", reach=4),
    )
    if peaks:
        draft.put("starting_torque_nm", max(peaks, key=lambda each: worth(each, "torque_nm")))
    else:
        _read_starting_multiple(draft)


def _rates_another_part(draft: Draft, torque: Quantity) -> bool:
    """ "The old coupling was rated 900 Nm"."""
    scene = draft.scene
    of_a_part = scene.before(torque, "coupling", "reducer") < scene.before(torque, "motor", "need", "driven")
    return (scene.before(torque, "rated", "capacity") <= 2 and of_a_part) or (
        scene.currency(torque) < 0 and scene.before(torque, "coupling") < 9
    )


def _is_peak(draft: Draft, torque: Quantity) -> bool:
    scene = draft.scene
    before, after = scene.before(torque, "starting"), scene.after(torque, "starting")
    if before <= min(6, scene.before(torque, "quantity"), scene.distance(torque, "running") + 1):
        return True
    return after <= 3 and after < scene.after(torque, "quantity") and scene.distance(torque, "running") > 1.5


def _at_this_speed(draft: Draft, torque: Quantity, layout: Layout) -> bool:
    """A torque on the other side of the reducer is not the torque at `speed_rpm`."""
    scene = draft.scene
    if layout == "direct":
        return True
    power, speed = draft.number("power_kw"), draft.number("speed_rpm")
    if power > 0 and speed > 0:
        share = worth(torque, "torque_nm") / torque_nm(power, speed)
        return share > 0.15 if layout == "output" else share < (6 if _is_peak(draft, torque) else 2)
    fast, slow = scene.distance(torque, "motor", "input"), scene.distance(torque, "output", "driven")
    return not fast < min(slow, 3) if layout == "output" else not slow < min(fast, 3)


def _read_starting_multiple(draft: Draft) -> None:
    """ "Starts at twice the running torque", "starting torque 250%"."""
    scene = draft.scene
    for item in [*draft.free("times", "%", ""), *scene.tagged("times")]:
        about_torque = scene.distance(item, "torque") <= 4 or scene.terse
        of_the_torque = scene.after(item, "torque") <= 2.5 and not draft.known
        if (
            (scene.distance(item, "starting") > 5 and not of_the_torque)
            or not about_torque
            or scene.distance(item, "current") < 5
        ):
            continue
        if not isinstance(item, Quantity):
            if scene.distance(item, "torque", "running", "starting") <= 2.5:
                draft.name("starting_torque_ratio", float(choice(item, "times") or 1), item)
        elif (item.unit == "%" and 100 <= item.value <= 600) or (
            item.unit == "times" and 1 < item.value <= 8 and scene.after(item, "per_day") > 2
        ):
            draft.put("starting_torque_ratio", item)
