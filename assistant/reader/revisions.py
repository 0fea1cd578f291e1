"""What a message takes back or displaces of the facts so far."""

from acopla.assistant.reader.draft import Draft
from acopla.assistant.reader.measures import restates
from acopla.assistant.reader.quantities import Item
from acopla.assistant.reader.shafts import DRIVEN, DRIVER, REDUCER_IN, REDUCER_OUT, SHAFT_FIELDS
from acopla.assistant.reader.train import Layout, held_layout
from acopla.tools.duty import COMBUSTION_ENGINES

_PRODUCT = ("kind", "family", "brand", "version")
_JOINT = ("angle_deg", "life_hours", "double_joint", "closed_length_mm", "stroke_mm")
_REDUCER = ("reducer", "reducer_side", "ratio", "output_speed_rpm", REDUCER_IN, REDUCER_OUT)
# The fields that "forget the …" takes back, by the cue that follows it.
_NAMED_BY = {
    "shaft": SHAFT_FIELDS, "spacer": ("spacer_mm", "version"), "factor": ("service_factor",), "atex": ("atex",),
    "temperature_word": ("temperature_c", "min_temperature_c"), "unit:h": ("hours_per_day",),
    "starts": ("starts_per_hour",), "starting": ("starting_torque_nm", "starting_torque_ratio"), "frame": ("motor_frame",),
    "misalignment": ("radial_mm", "axial_mm", "angular_deg"), "life": ("life_hours",), "ratio": ("ratio",),
    "load": ("load",), "kind": ("kind",), "family": ("family",), "brand": ("family", "brand"), "brand_word": _PRODUCT,
    "version": ("version",), "torque": ("torque_nm",), "power": ("power_kw",), "speed": ("speed_rpm",), "unit:rpm": ("speed_rpm",),
}  # fmt: skip
# The fields that a newly stated one makes stale.
_DISPLACES = {
    "machine": ("machine_qualifier",), "speed_rpm": ("max_speed_rpm",), "poles": ("speed_rpm", "max_speed_rpm"),
    "ratio": ("output_speed_rpm",), "output_speed_rpm": ("ratio",), "kind": ("family", "brand"),
    "family": ("kind", "brand"), "brand": ("kind", "family"), "temperature_c": ("min_temperature_c",),
    "starting_torque_nm": ("starting_torque_ratio",), "starting_torque_ratio": ("starting_torque_nm",),
}  # fmt: skip
# Where each fact of a whole train goes when only one side of its reducer is wanted.
_ON_ONE_SIDE = {
    "input": {"speed_rpm": "speed_rpm", DRIVER: DRIVER, REDUCER_IN: DRIVEN},
    "output": {"output_speed_rpm": "speed_rpm", REDUCER_OUT: DRIVER, DRIVEN: DRIVEN},
}


def revise(draft: Draft, layout: Layout) -> None:
    if not draft.known:
        return
    _take_back(draft)
    _restore(draft)
    _move_to(draft, layout)
    for field, fact in list(draft.facts.items()):
        if field not in draft.known or draft.known[field].value != fact.value or field == "machine":
            draft.forget += _DISPLACES.get(field, ())
    _drop_what_no_longer_applies(draft)


def _take_back(draft: Draft) -> None:
    scene = draft.scene
    for field in [
        field
        for field, fact in draft.facts.items()
        if fact == draft.known.get(field) or (field in draft.known and fact.value == draft.known[field].value)
    ]:
        if any(
            scene.before(each, "forget") <= 2.5 and restates(each, draft.known[field], 0)
            for each in scene.quantities
        ):
            del draft.facts[field]
    if scene.has("any_family"):
        draft.forget += _PRODUCT
    for quantity in scene.quantities if scene.has("forget") else ():
        draft.forget += [
            field
            for field, fact in draft.known.items()
            if restates(quantity, fact, 0) and scene.distance(quantity, "forget") < 14
        ]
    for cue, fields in _NAMED_BY.items():
        for item in scene.tagged(cue):
            withdrawn = scene.distance(item, "forget") <= (3.5 if scene.quantities else 14)
            if withdrawn or (
                scene.denied(item) and scene.distance(item, "quantity") > 1 and "unit" not in item.tags
            ):
                if not (cue == "torque" and scene.distance(item, "starting") < 2):
                    draft.forget += _shafts_of(draft, item) if cue == "shaft" else fields


def _shafts_of(draft: Draft, cue: Item) -> tuple[str, ...]:
    scene = draft.scene
    if scene.distance(cue, "motor") <= 1.2:
        return (DRIVER,)
    return (DRIVEN,) if scene.distance(cue, "driven") <= 1.2 else SHAFT_FIELDS


def _restore(draft: Draft) -> None:
    scene, known = draft.scene, draft.known
    if (
        scene.has("swap")
        and known.keys() & {DRIVER, DRIVEN}
        and (scene.has("shaft") or not scene.has("reversing"))
    ):
        draft.forget += (DRIVER, DRIVEN)
        for field, other in ((DRIVER, DRIVEN), (DRIVEN, DRIVER)):
            if field in known:
                draft.facts.setdefault(other, known[field].model_copy(update={"field": other}))
    elif (
        (scene.has("go_back") or (scene.has("first_option") and not draft.enquiry.doubts))
        and not draft.facts
        and draft.enquiry.earlier
    ):
        *_, last_changed = draft.enquiry.earlier.values()
        draft.facts[last_changed.field] = last_changed


def _move_to(draft: Draft, layout: Layout) -> None:
    """Carries the facts over when the user turns to another place in the same train."""
    held = held_layout(draft)
    if layout == held:
        return
    draft.forget += _REDUCER
    if layout == "direct" or (held, layout) == ("direct", "both"):
        return
    whole = dict(draft.known)
    if held in _ON_ONE_SIDE:
        places = {single: train for train, single in _ON_ONE_SIDE[held].items()}
        whole = {places[field]: fact for field, fact in draft.known.items() if field in places}
    if held == "direct" and layout == "output" and draft.number("speed_rpm") < 560:
        return
    draft.forget += ("speed_rpm", "max_speed_rpm", *SHAFT_FIELDS)
    if "output" in (layout, held):
        draft.forget += ("poles", "motor_frame", "torque_nm", "starting_torque_nm")
    for field, fact in whole.items():
        if moved := field if layout == "both" else _ON_ONE_SIDE[layout].get(field):
            draft.facts.setdefault(moved, fact.model_copy(update={"field": moved}))
    if layout == "output" and "speed_rpm" in whole and (ratio := whole.get("ratio")):
        update = {"reduced_by": ratio.value, "quote": f"{whole['speed_rpm'].quote} … {ratio.quote}"}
        draft.facts.setdefault("speed_rpm", whole["speed_rpm"].model_copy(update=update))


def _drop_what_no_longer_applies(draft: Draft) -> None:
    if "driver" in draft.facts:
        electric = draft.value("driver") == "electric_motor"
        draft.forget += () if electric else ("poles", "frequency_hz", "motor_frame")
        draft.forget += () if draft.value("driver") in COMBUSTION_ENGINES else ("cylinders",)
    if "kind" in draft.facts and draft.value("kind") != "universal_joint":
        draft.forget += _JOINT
    if "speed_rpm" in draft.facts and (poles := draft.number("poles")):
        synchronous = 120 * (draft.number("frequency_hz") or 50) / poles
        if not 0.88 * synchronous <= draft.number("speed_rpm") <= 1.2 * synchronous:
            draft.forget.append("poles")
