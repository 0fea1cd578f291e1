"""How and where the drive works: hours, starts, factor, temperature, ATEX and reversing."""

from acopla.assistant.reader.draft import Draft
from acopla.assistant.reader.measures import worth
from acopla.assistant.reader.quantities import Quantity
from acopla.assistant.reader.scene import choice
from acopla.assistant.reader.wishes import wants_joint
from acopla.tools.units import convert

_ORDINARY_C = (0, 40)
_HOTTEST_UNCUED_C = 80
_SHORTEST_LIFE_HOURS = 100


def read_conditions(draft: Draft) -> None:
    _read_factor(draft)
    _read_hours(draft)
    _read_starts(draft)
    _read_temperature(draft)
    _read_flag(draft, "atex", "atex")
    _read_flag(draft, "reversing", "reversing")
    if "reversing" not in draft.facts and (one_way := draft.scene.tagged("one_way")):
        draft.name("reversing", False, one_way[0])


def _read_flag(draft: Draft, field: str, tag: str) -> None:
    scene = draft.scene
    items = [
        item for item in scene.tagged(tag) if not ("swap" in item.tags and draft.known and scene.has("shaft"))
    ]
    denials = [item for item in items if scene.denied(item) or scene.before(item, "not", "forget") <= 3.9]
    if items:
        draft.name(field, not denials, (denials or items)[0])


def _read_factor(draft: Draft) -> None:
    scene = draft.scene
    stated = [
        each
        for each in draft.free("", "times")
        if scene.before(each, "factor") <= min(5.5, scene.before(each, "quantity"))
        or scene.after(each, "factor") <= 0.6
    ]
    stated = [each for each in stated if each.value <= 10 and not (each.spelled and each.value == 1)]
    ours = [each for each in stated if not _is_another_factor(draft, each)]
    draft.choose("service_factor", ours, lambda each: -scene.distance(each, "factor"))


def _is_another_factor(draft: Draft, factor: Quantity) -> bool:
    """A motor's plate has a service factor, and ropes and keys have safety factors."""
    scene = draft.scene
    if scene.distance(factor, "coupling", "need") < 5 or (scene.terse and factor.value > 1.15):
        return False
    on_a_plate = factor.value <= 1.15 and len(scene.tagged("noise")) > 1
    of_design = (
        scene.distance(factor, "design_factor") <= 4.5
        and scene.distance(factor, "other_size", "shaft", "stressed") <= 12
    )
    return on_a_plate or of_design or scene.distance(factor, "other_factor") <= 3.5


def _read_hours(draft: Draft) -> None:
    scene = draft.scene
    daily = draft.free("h/day")
    for hours in draft.free("h"):
        if hours.value >= _SHORTEST_LIFE_HOURS:
            if (wants_joint(draft) or (scene.terse and scene.distance(hours, "life") <= 5)) and scene.after(
                hours, "yearly"
            ) > 2:
                draft.put("life_hours", hours)
        elif scene.after(hours, "weekly") > 1.2 and scene.before(hours, "every", "within") > 0.5:
            worked = scene.distance(hours, "per_day", "runs") <= 4
            if worked or (hours.value <= 24 and (scene.terse or hours.value in (8, 10, 12, 16, 24))):
                daily.append(hours)
    if wants_joint(draft):
        draft.choose(
            "life_hours",
            [each for each in draft.labelled("life") if each.value >= _SHORTEST_LIFE_HOURS],
            lambda _: 0,
        )
    if scene.terse and not daily:
        daily = [each for each in draft.bare() if each.value <= 24 and scene.after(each, "per_day") <= 1.2]
    if daily := daily or [each for each in draft.free("shifts") if each.value <= 3]:
        draft.put("hours_per_day", max(daily, key=lambda each: (round(scene.currency(each)), each.value)))
    for item in scene.tagged("hours"):
        if not daily and not scene.denied(item):
            draft.name("hours_per_day", float(choice(item, "hours") or 24), item)


def _read_starts(draft: Draft) -> None:
    scene = draft.scene
    counted = [each for each in draft.free("/h", "/min") if _counts_starts(draft, each)]
    counted += [each for each in draft.free("starts") if scene.after(each, "per_day", "weekly") > 3]
    if not counted and scene.terse:
        counted = [each for each in draft.labelled("starts", reach=0.5) if scene.before(each, "torque") > 2]
        counted = [each for each in counted if scene.after(each, "per_day") > 3 and each.value >= 1]
    if counted:
        draft.put("starts_per_hour", max(counted, key=lambda each: worth(each, "starts_per_hour")))
    for item in scene.tagged("hourly") if not counted else ():
        if scene.terse or scene.distance(item, "starts") <= 6:
            draft.name("starts_per_hour", float(choice(item, "hourly") or 1), item)


def _counts_starts(draft: Draft, rate: Quantity) -> bool:
    """A bare "20 an hour" may count anything."""
    scene = draft.scene
    says_so = sum(character.isalpha() for character in scene.text(rate)) > 7 and rate.unit == "/h"
    return (
        scene.distance(rate, "starts", "reversing") <= 7
        or (says_so and "every" not in rate.tags)
        or scene.terse
    )


def _read_temperature(draft: Draft) -> None:
    scene = draft.scene
    stated = [each for each in draft.free("°C", "°F", "°") if _is_surroundings(draft, each)]
    stated += [each for each in draft.labelled("temperature_word", reach=1) if -60 < each.value < 300]
    if ambient := [each for each in stated if scene.distance(each, "ambient") <= 3.5]:
        stated = [
            each
            for each in stated
            if each in ambient
            or any(
                abs(each.index - other.index) <= 3 and scene.distance(each, "word") > 1 for other in ambient
            )
        ]
    readings = sorted(
        (convert(value, "°F" if each.unit == "°F" else "", "temperature_c"), value, at)
        for at, each in enumerate(stated)
        for value in each.values
    )
    if not readings:
        return
    coldest, hottest = readings[0], readings[-1]
    frost = coldest[0] < _ORDINARY_C[0]
    severest = coldest if frost and hottest[0] <= _ORDINARY_C[1] else hottest
    draft.put("temperature_c", stated[severest[2]], severest[1])
    if frost and severest is not coldest:
        draft.put("min_temperature_c", stated[coldest[2]], coldest[1])


def _is_surroundings(draft: Draft, degrees: Quantity) -> bool:
    scene = draft.scene
    warm, process = scene.distance(degrees, "temperature"), scene.distance(degrees, "process_heat")
    around = scene.distance(degrees, "ambient", "coupling")
    if process <= (3 if scene.terse else 9) and process < around:
        return False
    if (
        not scene.terse
        and around > 9
        and (worth(degrees, "temperature_c") > _HOTTEST_UNCUED_C or scene.distance(degrees, "noise") < 6)
    ):
        return False
    if degrees.unit != "°":
        # "3F" is three phases.
        return (
            warm <= 8
            or not 0 <= degrees.value <= 9
            or len(scene.text(degrees)) > 3
            or "°" in scene.text(degrees)
        )
    slant = scene.distance(degrees, "angle", "other_angle", "misalignment", "angular")
    if warm <= 8 and warm < slant:
        return True
    return (
        slant > 8
        and not wants_joint(draft)
        and (min(degrees.values) < 0 or (scene.terse and degrees.value >= 30))
    )
