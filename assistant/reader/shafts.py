"""Whose each shaft is, and which field it fills."""

from acopla.assistant.reader.draft import Draft
from acopla.assistant.reader.lengths import PARTS, Length, find_shafts, has, joined
from acopla.assistant.reader.measures import restates
from acopla.assistant.reader.quantities import Item, Quantity
from acopla.assistant.reader.scene import Scene
from acopla.assistant.reader.train import Layout
from acopla.assistant.reader.wishes import wants_joint, wants_locking_assembly
from acopla.tools.duty import COMBUSTION_ENGINES

DRIVER, DRIVEN = "driver_shaft_mm", "driven_shaft_mm"
REDUCER_IN, REDUCER_OUT = "reducer_input_shaft_mm", "reducer_output_shaft_mm"
SHAFT_FIELDS = (DRIVER, DRIVEN, REDUCER_IN, REDUCER_OUT)
# The field that each part's shaft fills. A part that is not listed is not at this coupling.
_FIELDS: dict[Layout, dict[str, str]] = {
    "direct": {"motor": DRIVER, "output": DRIVER, "reducer": DRIVER, "input": DRIVEN, "driven": DRIVEN},
    "both": {"motor": DRIVER, "input": REDUCER_IN, "output": REDUCER_OUT, "driven": DRIVEN},
    "input": {"motor": DRIVER, "input": DRIVEN, "reducer": DRIVEN},
    "output": {"output": DRIVER, "reducer": DRIVER, "driven": DRIVEN},
}
_JOINT_FIELDS = _FIELDS["direct"] | {"input": DRIVER, "output": DRIVEN}
_BOTH = "both"


def read_shafts(draft: Draft, layout: Layout) -> None:
    shafts = find_shafts(draft)
    if not shafts:
        _copy_to_the_other_end(draft)
        return
    if wants_locking_assembly(draft):
        _put(draft, max(shafts, key=lambda each: each.score + draft.scene.currency(each.quantity)), DRIVEN)
        return
    owned = list(zip(shafts, _owners(draft, shafts), strict=True))
    fields = _JOINT_FIELDS if layout == "direct" and wants_joint(draft) else _FIELDS[layout]
    for shaft, part in sorted(
        owned, key=lambda pair: -pair[0].score - 2 * draft.scene.currency(pair[0].quantity)
    ):
        if part == _BOTH:
            _put(draft, shaft, DRIVER, DRIVEN)
        elif part in fields:
            _put(draft, shaft, fields[part])
    if layout == "both":
        _place_reducer_shafts(draft, [shaft for shaft, part in owned if part == "reducer"])
    _place_unlabelled(draft, [shaft for shaft, part in owned if part is None], layout, fields)
    _copy_to_the_other_end(draft)


def _copy_to_the_other_end(draft: Draft) -> None:
    """ "And the other is the same"."""
    scene = draft.scene
    stated = [
        fact for field in (DRIVER, DRIVEN) if (fact := draft.facts.get(field) or draft.known.get(field))
    ]
    for item in scene.tagged("equal") if len(stated) == 1 else ():
        is_about_shafts = scene.distance(item, "shaft") < 14 or (bool(draft.known) and len(scene.items) <= 8)
        if (
            is_about_shafts
            and scene.distance(item, "driven", "side", "elsewhere") <= 1.6
            and scene.distance(item, "power", "speed") > 2
        ):
            other = DRIVEN if stated[0].field == DRIVER else DRIVER
            draft.facts[other] = stated[0].model_copy(update={"field": other})


def _put(draft: Draft, shaft: Length, *fields: str) -> None:
    for field in fields:
        if field not in draft.facts:
            draft.put(field, shaft.quantity, shaft.value, unit=shaft.unit)


def _owners(draft: Draft, shafts: list[Length]) -> list[str | None]:
    scene = draft.scene
    owners: list[str | None] = []
    claimed: set[Item] = set()
    while len(owners) < len(shafts):
        shaft, *rest = shafts[len(owners) : len(owners) + 2]
        before = [each for each in _labels(shaft.before) if each not in claimed]
        after = _labels(shaft.after)
        if (
            rest
            and joined(scene, shaft, rest[0])
            and not (before and len(_labels(rest[0].after)) == 1 and not scene.terse)
        ):
            owners += _pair_owners(scene, before + _labels(rest[0].after))
        elif _is_said_of_both(scene, shaft, alone=len(shafts) == 1):
            owners.append(_BOTH)
        elif after and _label_follows(scene, shaft, before, rest):
            owners.append(_owner(draft, after))
            claimed.update(after)
        else:
            owners.append(
                _owner(draft, before) if before else "driven" if _of_an_unknown_part(shaft) else None
            )
    return owners


def _of_an_unknown_part(shaft: Length) -> bool:
    """ "Eje de cuchillas": whatever it is, it is not the motor."""
    words = [each for each in shaft.before if "link" not in each.tags or "of" in each.tags]
    return any(
        has([first], "word", "other_size") and "of" in second.tags and "shaft" in third.tags
        for first, second, third in zip(words, words[1:], words[2:], strict=False)
    )


def _labels(words: list[Item]) -> list[Item]:
    return [each for each in words if not each.tags.isdisjoint(PARTS) and "slowed" not in each.tags]


def _part(item: Item) -> str:
    return next(part for part in PARTS if part in item.tags)


def _owner(draft: Draft, labels: list[Item]) -> str:
    """ "Gearbox output" is the output; "motor output shaft" is the motor's; "pump input shaft" the pump's."""
    nearest, *others = (each for each in labels if abs(each.index - labels[0].index) <= 4)
    part = _part(nearest)
    if "crank" in nearest.tags and not others:
        return (
            "motor"
            if draft.value("driver") in (*COMBUSTION_ENGINES, "steam_engine") or draft.scene.has("engine")
            else "driven"
        )
    if not others:
        return part
    pair = (part, _part(others[0]))
    if pair in (("output", "motor"), ("input", "driven"), ("reducer", "input"), ("reducer", "output")):
        return pair[1]
    return pair[1] if nearest.tags & {"adjective", "crank"} else part


def _pair_owners(scene: Scene, labels: list[Item]) -> list[str | None]:
    """Of "42/38". Two names give their order; a reducer owns both; one machine's name is only the subject."""
    parts = list(dict.fromkeys(_part(each) for each in sorted(labels, key=lambda each: each.index)))
    if {"input", "output"} <= set(parts):
        return [part for part in parts if part in ("input", "output")]
    if parts == ["reducer"] and not has(labels, "gearmotor"):
        return (
            ["reducer", "reducer"]
            if scene.has("motor") and scene.distance(labels[0], "shaft") < 1.2
            else [None, None]
        )
    named_in_order = len(parts) == 2 and any(scene.beside(each, 1, "and", "slash") for each in labels)
    return [parts[0], parts[1]] if named_in_order else [None, None]


def _is_said_of_both(scene: Scene, shaft: Length, *, alone: bool) -> bool:
    if has(shaft.before[:5] + shaft.after[:4], "both"):
        return True
    if _labels(shaft.after[:3]):
        return False
    cues = [each for each in shaft.before[:5] + shaft.after[:2] if "shaft" in each.tags]
    plural = any(scene.text(each)[-1] in "sS" and scene.text(each)[-2].isalpha() for each in cues)
    two_named = (
        scene.before(shaft.quantity, "and") < 4
        and max(scene.before(shaft.quantity, each) for each in ("motor", "driven")) < 7
    )
    return alone and (
        plural
        or (
            two_named
            and scene.before(shaft.quantity, "and") < scene.before(shaft.quantity, "quantity") - 2.5
            and has(shaft.before, *PARTS)
            and scene.before(shaft.quantity, "motor") < scene.before(shaft.quantity, "quantity")
        )
    )


def _label_follows(scene: Scene, shaft: Length, before: list[Item], rest: list[Length]) -> bool:
    """ "48 motor, 38 pump" against "motor 48 pump 38"."""
    after = _labels(shaft.after)
    leads_next = bool(rest) and after[-1] in rest[0].before and not _labels(rest[0].after)
    if not before:
        return not leads_next or scene.before(shaft.quantity, "shaft") > 1
    nearer = after[0].index - shaft.quantity.index < shaft.quantity.index - before[0].index
    return not leads_next and (
        nearer or scene.before(shaft.quantity, "comma", "with") < scene.before(shaft.quantity, *PARTS)
    )


def _subject(draft: Draft, shaft: Length) -> str | None:
    """The part that the text was last about: "motor 15 kW, 1450 rpm, shaft 42"."""
    scene = draft.scene
    if draft.value("machine") == "marine_propeller" or has(shaft.before, "joined_to"):
        return "driven"
    rated = False
    for item in scene.walk(shaft.quantity, -1, 30):
        if isinstance(item, Quantity):
            rated = rated or (item in draft.taken and item.unit in ("kW", "CV", "HP", "W", "poles", "frame"))
        elif not item.tags.isdisjoint(PARTS) and not scene.denied(item):
            return None if "driven" in item.tags and (rated or scene.terse) else _part(item)
    return None


def _place_unlabelled(draft: Draft, shafts: list[Length], layout: Layout, fields: dict[str, str]) -> None:
    """Of an unlabelled pair the driver's comes first."""
    lone = len(shafts) == 1 and not draft.facts.keys() & set(SHAFT_FIELDS)
    if lone and _place_in_a_later_message(draft, shafts[0]):
        return
    if lone and wants_joint(draft):
        _put(draft, shafts[0], DRIVER, DRIVEN)
        return
    in_pairs = [
        each
        for each in shafts
        if any(
            each is not other and joined(draft.scene, *sorted((each, other), key=lambda s: s.quantity.index))
            for other in shafts[:8]
        )
    ]
    for shaft in shafts:
        field = None if shaft in in_pairs else fields.get(_subject(draft, shaft) or "")
        order = (
            SHAFT_FIELDS[:1] + SHAFT_FIELDS[2:] + SHAFT_FIELDS[1:2]
            if layout == "both" and len(shafts) > 2
            else (DRIVER, DRIVEN)
        )
        open_fields = [each for each in (field, *order) if each and each not in draft.facts]
        superseded = draft.scene.currency(shaft.quantity) < 0 and not (
            lone or shaft in in_pairs or has(shaft.before, "joined_to")
        )
        if open_fields and not superseded:
            _put(draft, shaft, open_fields[0])


def _place_in_a_later_message(draft: Draft, shaft: Length) -> bool:
    held = [field for field in SHAFT_FIELDS if field in draft.known]
    others = [each for each in draft.scene.quantities if each is not shaft.quantity]
    corrected = [field for field in held if any(restates(each, draft.known[field], 0) for each in others)]
    if corrected:
        _put(draft, shaft, *corrected)
    elif len(held) == 1:
        other = DRIVEN if held == [DRIVER] else DRIVER
        _put(draft, shaft, held[0] if draft.scene.has("correction") else other)
    elif held:
        draft.doubts.append([draft.fact(field, shaft.quantity) for field in held])
    return bool(held)


def _place_reducer_shafts(draft: Draft, shafts: list[Length]) -> None:
    """A reducer's output shaft is the thicker, and its input shaft is near the motor's."""
    open_fields = [field for field in (REDUCER_IN, REDUCER_OUT) if field not in draft.facts]
    if len(shafts) == 1 and len(open_fields) == 2:
        motor = draft.number(DRIVER)
        if not motor:
            draft.doubts.append([draft.fact(field, shafts[0].quantity) for field in open_fields])
            return
        open_fields = [REDUCER_IN if shafts[0].mm <= 1.15 * motor else REDUCER_OUT]
    for shaft, field in zip(sorted(shafts, key=lambda each: each.mm), open_fields, strict=False):
        _put(draft, shaft, field)
