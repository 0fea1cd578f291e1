"""Short replies: a bare number, the choice of an offered reading, a corrected unit."""

import math

from acopla.assistant.reader.draft import Draft
from acopla.assistant.reader.measures import RATINGS_KW, restates
from acopla.assistant.reader.quantities import Quantity
from acopla.assistant.reader.scene import choice
from acopla.tools.facts import Fact
from acopla.tools.units import own_unit, units_of

# What a bare number can be, for each field that the product asks for.
_LIKELY = {
    "cylinders": (1, 20),
    "angle_deg": (0, 90),
    "power_kw": (0.01, 559),
    "speed_rpm": (5, 30_000),
    "output_speed_rpm": (0.1, 3000),
    "driven_shaft_mm": (4, 500),
}
_CUED = {"ratio": "ratio", "power": "power_kw", "speed": "speed_rpm", "unit:rpm": "speed_rpm", "factor": "service_factor", "torque": "torque_nm",
         "angle": "angle_deg", "spacer": "spacer_mm", "starts": "starts_per_hour", "temperature_word": "temperature_c", "life": "life_hours",
         "cylinders": "cylinders", "poles": "poles"}  # fmt: skip
# A new value is taken for a correction of a held one only within this ratio of it.
_NEAR = 2.2


def read_choice_of_reading(draft: Draft) -> None:
    """The reply to "Which do you mean? (1) … (2) …". A doubt that it leaves open is asked again."""
    scene = draft.scene
    numbers = draft.free("") if scene.terse else []
    for options in draft.enquiry.doubts:
        picked = next((each for each in options if numbers and restates(numbers[0], each)), None)
        if numbers and not picked and numbers[0].value in range(1, len(options) + 1):
            picked = options[int(numbers[0].value) - 1]
        if picked:
            draft.taken.add(numbers.pop(0))
        elif scene.terse and not scene.quantities:
            picked = _picked_in_words(draft, options)
        if picked:
            draft.facts[picked.field] = picked


def _picked_in_words(draft: Draft, options: list[Fact]) -> Fact | None:
    scene = draft.scene
    if scene.has("second_option"):
        return options[1]
    if scene.has("first_option"):
        return options[0]
    cues = {"driver_shaft_mm": "motor", "driven_shaft_mm": "driven", "reducer_input_shaft_mm": "input",
            "reducer_output_shaft_mm": "output", "gas_engine": "gas", "steam_turbine": "steam",
            "water_turbine": "water"}  # fmt: skip
    return next(
        (each for each in options if scene.has(cues.get(each.field) or cues.get(str(each.value), ""))), None
    )


def keep_open_doubts(draft: Draft) -> None:
    for options in draft.enquiry.doubts:
        if not any(each.field in draft.facts or each.field in draft.forget for each in options):
            draft.doubts.append(options)


def read_bare_numbers(draft: Draft) -> None:
    scene = draft.scene
    if not scene.terse or (draft.known and scene.has("gone", "old") and draft.facts):
        return
    numbers = draft.free("") if len(scene.items) <= 4 else draft.bare()
    for number in numbers:
        of_something_else = scene.counts_something(number) and len(scene.items) > 4 and not draft.known
        if "lettered" in number.tags or of_something_else or scene.beside(number, -1, "extent", "by"):
            continue
        if (
            field := _corrected_field(draft, number)
            or _cued_field(draft, number)
            or _asked_field(draft, number)
            or _nearest_field(draft, number)
        ):
            _replace(draft, field, number)
        elif number.value in RATINGS_KW and not (draft.value("power_kw") or draft.value("torque_nm")):
            if draft.value("speed_rpm") or draft.value("poles") or scene.before(number, "motor") < 1:
                draft.put("power_kw", number)


def _replace(draft: Draft, field: str, number: Quantity) -> None:
    """A bare correction keeps the unit of the value that it corrects."""
    draft.put(field, number)
    if (held := draft.known.get(field)) and not number.fraction:
        draft.facts[field] = draft.facts[field].model_copy(update={"unit": held.unit})


def _corrected_field(draft: Draft, number: Quantity) -> str | None:
    """ "37, not 30" corrects whatever was 30; "back to 75" restores whatever was 75."""
    if (
        (torque := draft.known.get("torque_nm"))
        and restates(number, torque)
        and draft.scene.distance(number, "starting") < 4
    ):
        return "starting_torque_nm"
    if "torque_nm" in draft.known and draft.scene.before(number, "running") < 1:
        return "torque_nm"
    others = [each for each in draft.scene.quantities if each is not number and each not in draft.taken]
    for field, held in draft.known.items():
        if (
            field not in draft.facts
            and not restates(number, held)
            and any(restates(each, held) for each in others)
        ):
            return field
    earlier = draft.enquiry.earlier if draft.scene.has("go_back") else {}
    return next((field for field, fact in earlier.items() if restates(number, fact)), None)


def _cued_field(draft: Draft, number: Quantity) -> str | None:
    scene = draft.scene
    if (
        number.value <= 24
        and draft.known
        and scene.has("runs", "per_day", "unit:h")
        and not scene.has("unit:rpm")
    ):
        return None if "hours_per_day" in draft.facts else "hours_per_day"
    cued = {
        field
        for cue, field in _CUED.items()
        if scene.has(cue) and field in draft.known and field not in draft.facts
    }
    return cued.pop() if len(cued) == 1 and not scene.has("forget") else None


def _asked_field(draft: Draft, number: Quantity) -> str | None:
    if draft.scene.has("correction") and _nearest_field(draft, number):
        return None
    asked = [field for field in draft.enquiry.asked if field not in draft.facts and field != "machine"]
    if "power_kw" in asked and "torque_nm" in draft.facts:
        asked.remove("power_kw")
    likely = [
        field
        for field in asked
        if _LIKELY.get(field, (0, math.inf))[0] <= number.value <= _LIKELY.get(field, (0, math.inf))[1]
    ]
    if "cylinders" in likely and (
        len(likely) == 1 or (number.value % 1 == 0 and number.value not in RATINGS_KW)
    ):
        return "cylinders"
    return likely[0] if likely else asked[0] if len(asked) == 1 and len(draft.scene.items) <= 2 else None


def _nearest_field(draft: Draft, number: Quantity) -> str | None:
    """ "Make it 75" changes the one held value that is anywhere near 75."""
    if number.value <= 0 or any(restates(number, held) for held in draft.known.values()):
        return None
    if not draft.scene.has("correction", "go_back", "not") and (
        draft.facts or len(draft.scene.tagged("word")) > 2
    ):
        return None
    near = [
        field
        for field, held in draft.known.items()
        if field not in draft.facts
        and isinstance(held.value, float)
        and 1 / _NEAR < held.value / number.value < _NEAR
    ]
    if "power_kw" in near and number.value in RATINGS_KW and draft.known["power_kw"].value in RATINGS_KW:
        return (
            "power_kw"
            if len(near) == 1 or number.value not in (30, 45, 55, 75, 90, 110)
            else _ask(draft, near, number)
        )
    return near[0] if len(near) == 1 else _ask(draft, near, number)


def _ask(draft: Draft, fields: list[str], number: Quantity) -> None:
    options = [
        draft.fact(each, number).model_copy(update={"unit": draft.known[each].unit}) for each in fields
    ]
    if options and options not in draft.doubts:
        draft.doubts.append(options)


def read_corrected_unit(draft: Draft) -> None:
    """ "They are CV, not kW"."""
    scene = draft.scene
    for item in scene.tagged("unit"):
        unit = choice(item, "unit") or ""
        for field, held in draft.known.items():
            if (
                field not in draft.facts
                and unit in units_of(field)
                and unit != (held.unit or own_unit(field))
                and not scene.denied(item)
            ):
                quote = f"{held.quote} … {scene.text(item)}"
                draft.facts[field] = held.model_copy(update={"unit": unit, "quote": quote})


def read_scaled_value(draft: Draft) -> None:
    """ "Double the power", "at half the speed"."""
    scene = draft.scene
    for item in scene.tagged("times") + scene.tagged("halved"):
        for cue, field in (("power", "power_kw"), ("torque", "torque_nm"), ("speed", "speed_rpm")):
            held = draft.known.get(field)
            if (
                held
                and scene.distance(item, cue) <= 1.5
                and not draft.facts.keys() & {field, "starting_torque_ratio"}
            ):
                divisor = (held.reduced_by or 1) / float(choice(item, "times") or 0.5)
                update = {"reduced_by": divisor, "quote": f"{held.quote} … {scene.text(item)}"}
                draft.facts[field] = held.model_copy(update=update)
