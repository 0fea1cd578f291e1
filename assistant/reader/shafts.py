"""Which lengths are shafts, and whose each one is."""

from dataclasses import dataclass

from acopla.assistant.reader.draft import Draft
from acopla.assistant.reader.measures import restates, worth
from acopla.assistant.reader.quantities import Item, Quantity
from acopla.assistant.reader.scene import Scene
from acopla.assistant.reader.train import Layout
from acopla.assistant.reader.wishes import wants_joint, wants_locking_assembly

DRIVER, DRIVEN = "driver_shaft_mm", "driven_shaft_mm"
REDUCER_IN, REDUCER_OUT = "reducer_input_shaft_mm", "reducer_output_shaft_mm"
SHAFT_FIELDS = (DRIVER, DRIVEN, REDUCER_IN, REDUCER_OUT)
_PARTS = ("input", "output", "reducer", "motor", "driven")
# The field that each part's shaft fills. A part that is not listed is not at this coupling.
_FIELDS: dict[Layout, dict[str, str]] = {
    "direct": {"motor": DRIVER, "input": DRIVER, "driven": DRIVEN, "output": DRIVEN, "reducer": DRIVER},
    "both": {"motor": DRIVER, "input": REDUCER_IN, "output": REDUCER_OUT, "driven": DRIVEN},
    "input": {"motor": DRIVER, "input": DRIVEN, "reducer": DRIVEN},
    "output": {"output": DRIVER, "reducer": DRIVER, "driven": DRIVEN},
}
_LARGEST_UNCUED_MM = 300


@dataclass(slots=True)
class _Shaft:
    quantity: Quantity
    value: float
    part: str | None = None


def read_shafts(draft: Draft, layout: Layout) -> None:
    shafts = _find_shafts(draft)
    if not shafts:
        return
    if wants_locking_assembly(draft):
        draft.choose(DRIVEN, [each.quantity for each in shafts], lambda each: draft.scene.nearness(each, "shaft"))
        return
    _find_owners(draft, shafts, layout)
    shafts.sort(key=lambda each: -round(draft.scene.currency(each.quantity)))
    for shaft in shafts:
        field = _FIELDS[layout].get(shaft.part or "")
        if shaft.part == "both":
            _put(draft, shaft, DRIVER, DRIVEN)
        elif field:
            _put(draft, shaft, field)
    _place_the_rest(draft, [each for each in shafts if each.part is None], layout)
    if layout == "both":
        _place_reducer_shafts(draft, [each for each in shafts if each.part == "reducer"])


def _put(draft: Draft, shaft: _Shaft, *fields: str) -> None:
    for field in fields:
        if field not in draft.facts:
            draft.put(field, shaft.quantity, shaft.value)


def _mm(length: Quantity) -> float:
    return worth(length, DRIVER)


def _find_shafts(draft: Draft) -> list[_Shaft]:
    lengths = sorted(draft.free("mm", "cm", "in", "fit", "m") + draft.bare(), key=lambda each: each.index)
    cued = {each for each in lengths if _has_shaft_cue(draft, each)}
    shafts: list[_Shaft] = []
    for length in lengths:
        last = shafts[-1].quantity if shafts else None
        if last and last.unit != length.unit and length.index - last.index <= 2:
            if restates(length, draft.fact(DRIVER, last), 0.02):
                continue
        if last and draft.scene.beside(length, -1, "by") and not _is_second_of_two(draft.scene, last, length):
            continue
        if length in cued or _plainly_a_shaft(draft, length, among_shafts=bool(cued or shafts), last=last):
            values = length.values if length.form == "list" else [length.value]
            shafts += [_Shaft(length, value) for value in values]
    return shafts


def _is_second_of_two(scene: Scene, first: Quantity, second: Quantity) -> bool:
    """ "42 x 38" is two shafts; "42 x 110" is one shaft and its length."""
    return _mm(second) < 1.6 * _mm(first) or _means_both(scene, first, [])


def _measures_something_else(scene: Scene, length: Quantity, cue: float) -> bool:
    trailing = scene.neighbour(length, 1, ("of", "sign", "diameter", "place"))
    if trailing and "other_size" in trailing.tags and "shaft" not in trailing.tags:
        if not trailing.tags & {"driven", "type"} or cue > 1:
            return not scene.beside(trailing, 1, "shaft") and not (cue <= 1 and scene.beside(trailing, 1, "quantity"))
    label = scene.before(length, "other_size")
    return label < min(cue, 3) and label < scene.before(length, "quantity") and cue > label + 1.7


def _has_shaft_cue(draft: Draft, length: Quantity) -> bool:
    scene = draft.scene
    before, after = scene.before(length, "shaft"), scene.after(length, "shaft")
    if length.unit == "fit":
        return True
    if _mm(length) > 700 or _measures_something_else(scene, length, min(before, after)):
        return False
    if length.unit or length.fraction:
        if length.form == "range" and not scene.terse:
            return False
        if before <= 13 and _is_predicate(scene, length):
            return True
        reach = 8 if length.unit != "m" else 2
        return (before <= reach and before < scene.before(length, "quantity") + 2.5) or after <= 2.6
    counts_something = scene.neighbour(length, 1, ()) is not None and "word" in scene.items[length.index + 1].tags
    if before <= 4.5 and before < scene.before(length, "quantity"):
        return length.value >= 6 and (before <= 2.5 or not counts_something) or before <= 1 and length.value <= 0 or before == 0
    return after <= 1.6 and length.value >= 8 and not scene.beside(scene.items[length.index + 1], 1, "quantity")


def _is_predicate(scene: Scene, length: Quantity) -> bool:
    """ "The shaft, which turns at 600 rpm and is 70 mm"."""
    return length.unit != "m" and scene.beside(length, -1, "and", "comma") and scene.before(length, "link") == 0 and not scene.beside(length, 1, "word", "other_size")


def _plainly_a_shaft(draft: Draft, length: Quantity, *, among_shafts: bool, last: Quantity | None) -> bool:
    """With no word for shaft: "55/42", "Ø28", the "pump 38" of "motor shaft 48, pump 38"."""
    scene = draft.scene
    if length.unit == "m" or not 5 <= _mm(length) <= 2 * _LARGEST_UNCUED_MM or length.form == "range":
        return False
    if _measures_something_else(scene, length, 99) and not (among_shafts and scene.distance(length, "driven") < 1):
        return False
    follows = last is not None and length.index - last.index <= 12
    labelled = scene.distance(length, *_PARTS, "side", "both") <= 1.6
    joined = follows and scene.neighbour(length, -1, ("link", "and", "slash", "diameter", "sign", "by")) is last
    if joined or (follows and labelled):
        return True
    if _mm(length) > _LARGEST_UNCUED_MM:
        return False
    sided = scene.distance(length, "side") <= 1.6
    if length.unit or length.fraction or scene.distance(length, "diameter") <= 0.6:
        on_a_drive = scene.distance(length, "motor", "reducer") <= 1.6
        return scene.terse or sided or on_a_drive or (among_shafts and labelled and scene.distance(length, "link") > 0) or wants_locking_assembly(draft)
    has_effort = draft.value("power_kw") or draft.value("torque_nm")
    if not has_effort or not (scene.terse or sided) or (draft.enquiry.asked and not labelled and length.form != "list"):
        return False
    partner = scene.neighbour(length, 1, ("and", "slash", "unit"))
    paired = length.form == "list" or (isinstance(partner, Quantity) and partner in draft.bare() and partner.index > length.index + 1)
    return paired or sided or (scene.before(length, *_PARTS, "both") <= 1 and bool(draft.value("speed_rpm") or draft.value("poles")))


def _part(item: Item) -> str | None:
    return next((part for part in _PARTS if part in item.tags), None)


def _labels(scene: Scene, quantity: Quantity, step: int) -> list[Item]:
    """The parts named next to a quantity, nearest first, up to the next figure or pause."""
    labels: list[Item] = []
    words = 0
    for index in range(quantity.index + step, quantity.index + 12 * step, step):
        if not 0 <= index < len(scene.items):
            break
        item = scene.items[index]
        if _part(item):
            labels.append(item)
        elif item.tags & {"quantity", "stop", "comma", "semicolon", "but", "dash"} or (step > 0 and item.tags & {"and", "slash", "to", "for", "with"} and (labels or "and" in item.tags or "slash" in item.tags)):
            break
        words += "word" in item.tags
        if words > (3 if step < 0 else 1):
            break
    return labels


def _owner(scene: Scene, labels: list[Item]) -> str | None:
    """ "Gearbox output" is the output; "motor output shaft" is the motor's; "pump input shaft" the pump's."""
    if not labels:
        return None
    parts = [_part(each) for each in labels if abs(each.index - labels[0].index) <= 4]
    if parts[0] in ("input", "output") and len(parts) > 1 and parts[1] in ("motor", "driven"):
        adjacent = abs(labels[1].index - labels[0].index) == 1
        return parts[1] if adjacent and (parts[0], parts[1]) in (("output", "motor"), ("input", "driven")) else parts[0]
    if parts[0] == "reducer" and len(parts) > 1 and parts[1] in ("input", "output"):
        return parts[1]
    if parts[0] == "motor" and len(parts) > 1 and labels[1].index == labels[0].index - 1 and parts[1] == "driven":
        return "driven" if "adjective" in labels[0].tags else "motor"
    return parts[0]


def _find_owners(draft: Draft, shafts: list[_Shaft], layout: Layout) -> None:
    scene = draft.scene
    claimed: set[Item] = set()
    paired: set[int] = set()
    for at, shaft in enumerate(shafts):
        if at in paired:
            continue
        quantity = shaft.quantity
        before = [each for each in _labels(scene, quantity, -1) if each not in claimed]
        following = shafts[at + 1] if at + 1 < len(shafts) else None
        if following and _form_a_pair(scene, quantity, following.quantity):
            paired.add(at + 1)
            shaft.part, following.part = _pair_owners(scene, before + _labels(scene, following.quantity, 1), quantity)
            continue
        after = _labels(scene, quantity, 1)
        if len(shafts) == 1 and _means_both(scene, quantity, before) or _said_of_both(scene, quantity):
            shaft.part = "both"
        elif after and _label_follows(scene, quantity, before, after, following):
            shaft.part = _owner(scene, after)
            claimed.update(after[:2] if shaft.part in ("input", "output") else after[:1])
        elif before and not (len(shafts) == 1 and _opens_the_note(scene, before[0], quantity)):
            shaft.part = _owner(scene, before)
        else:
            shaft.part = _subject(draft, quantity, layout)


def _form_a_pair(scene: Scene, first: Quantity, second: Quantity) -> bool:
    between = scene.items[first.index + 1 : second.index]
    if not all(item.tags & {"and", "slash", "diameter", "unit", "to", "of", "comma", "sign", "by", "word"} for item in between):
        return False
    return len(between) <= 3 and (first is second or len(_labels(scene, second, 1)) != 1 or not _labels(scene, first, -1))


def _pair_owners(scene: Scene, labels: list[Item], first: Quantity) -> tuple[str | None, str | None]:
    parts = list(dict.fromkeys(_part(each) for each in sorted(labels, key=lambda each: each.index)))
    if {"input", "output"} <= set(parts) or parts == ["reducer"]:
        return ("reducer", "reducer") if scene.before(first, "reducer", "input") < 3 and scene.has("reducer") and not scene.has("gearmotor") and len(parts) == 1 else ("input", "output") if len(parts) > 1 else (None, None)
    if len(parts) == 2 and any(scene.beside(each, 1, "and", "slash") for each in labels):
        return parts[0], parts[1]
    return None, None


def _said_of_both(scene: Scene, quantity: Quantity) -> bool:
    return min(scene.before(quantity, "both") - 0.5, scene.after(quantity, "both")) <= 1.6 or (
        scene.after(quantity, "both") <= 3 and scene.after(quantity, "both") < scene.after(quantity, "quantity", "comma")
    )


def _means_both(scene: Scene, quantity: Quantity, labels: list[Item]) -> bool:
    """One figure for "shafts", or for "motor and pump"."""
    if scene.before(quantity, "both") <= 4.5 or len({_part(each) for each in labels} & {"motor", "driven"}) == 2 and scene.before(quantity, "and") < 4:
        return True
    cues = [each for each in scene.tagged("shaft") if abs(each.index - quantity.index) <= 4]
    return any(scene.text(each).lower().endswith("s") for each in cues)


def _label_follows(scene: Scene, quantity: Quantity, before: list[Item], after: list[Item], following: _Shaft | None) -> bool:
    to_after = after[0].index - quantity.index
    leads_next = following is not None and _labels(scene, following.quantity, -1)[-1:] == after[:1]
    if not before:
        return not leads_next or bool(following and _labels(scene, following.quantity, 1)) or scene.before(quantity, "shaft") > 1
    if leads_next:
        return False
    return scene.after(quantity, *_PARTS) + 0.2 < scene.before(quantity, *_PARTS) and to_after <= 4


def _opens_the_note(scene: Scene, label: Item, quantity: Quantity) -> bool:
    """In "fan 28 mm 3 kW" the fan is the subject, not the shaft's owner."""
    return "machine" in label.tags and scene.distance(quantity, "shaft") > 3 and len(scene.tagged("machine")) == 1 and not scene.has("motor") and scene.terse and label.index == 0


def _subject(draft: Draft, quantity: Quantity, layout: Layout) -> str | None:
    """The part that the sentence was last about: "motor 15 kW, 1450 rpm, shaft 42"."""
    scene = draft.scene
    for item in reversed(scene.items[max(0, quantity.index - 25) : quantity.index]):
        if "stop" in item.tags and scene.text(item) != "\n":
            break
        if part := _part(item):
            if part == "driven":
                between = scene.items[item.index : quantity.index]
                rated = any(isinstance(each, Quantity) and each in draft.taken for each in between)
                return None if rated and not scene.has("motor", "reducer") else part
            return None if part in ("input", "output") and layout == "direct" else part
    return None


def _place_the_rest(draft: Draft, shafts: list[_Shaft], layout: Layout) -> None:
    """Of an unlabelled pair the driver's comes first."""
    if len(shafts) == 1 and not draft.facts.keys() & set(SHAFT_FIELDS):
        held = [field for field in SHAFT_FIELDS if field in draft.known]
        wrong = [each for each in draft.scene.quantities if each is not shafts[0].quantity]
        corrected = [field for field in held if any(restates(each, draft.known[field], 0) for each in wrong)]
        if corrected or (held == [DRIVER] and not draft.scene.has("correction")):
            return _put(draft, shafts[0], *(corrected or [DRIVEN]))
        if len(held) > 1:
            return draft.doubts.append([draft.fact(field, shafts[0].quantity) for field in held])
        if wants_joint(draft):
            return _put(draft, shafts[0], DRIVER, DRIVEN)
    order = (DRIVER, REDUCER_IN, REDUCER_OUT, DRIVEN) if layout == "both" and len(shafts) > 2 else (DRIVER, DRIVEN)
    for shaft, field in zip(shafts, [each for each in order if each not in draft.facts], strict=False):
        _put(draft, shaft, field)
    return None


def _place_reducer_shafts(draft: Draft, shafts: list[_Shaft]) -> None:
    """A reducer's output shaft is the thicker, and its input shaft is near the motor's."""
    shafts = sorted(shafts, key=lambda each: each.value)
    open_fields = [field for field in (REDUCER_IN, REDUCER_OUT) if field not in draft.facts]
    if len(shafts) == 1 and len(open_fields) == 2:
        motor, size = draft.number(DRIVER), _mm(shafts[0].quantity)
        if not motor:
            draft.doubts.append([draft.fact(field, shafts[0].quantity) for field in open_fields])
            return
        open_fields = [REDUCER_IN if size <= 1.15 * motor else REDUCER_OUT]
    for shaft, field in zip(shafts, open_fields, strict=False):
        _put(draft, shaft, field)
