"""Weighs which of a message's lengths and bare numbers are shaft diameters."""

from dataclasses import dataclass

from acopla.assistant.reader.draft import Draft
from acopla.assistant.reader.measures import EFFORT_UNITS, restates
from acopla.assistant.reader.quantities import Item, Quantity
from acopla.assistant.reader.scene import Scene
from acopla.assistant.reader.wishes import wants_joint, wants_locking_assembly
from acopla.tools.units import convert, torque_nm

PARTS = ("input", "output", "reducer", "motor", "driven")
_PAUSES = frozenset({"quantity", "stop", "comma", "semicolon", "but", "dash"})
_NEXT_PHRASE = frozenset({"and", "slash", "to", "for", "with"})
_JOINS = frozenset({"and", "slash", "by", "diameter", "to", "of", "sign", "comma", "article"})
_SURE_ENOUGH = 2.0
# As for standard motors: 42 mm at 100 Nm.
_USUAL_MM_PER_CUBE_ROOT_NM = 9
# A shaft with no unit that is thinner than this was measured in inches.
_BARE_INCHES_BELOW = 6


@dataclass(slots=True)
class Length:
    quantity: Quantity
    value: float
    unit: str
    # The words on each side, nearest first, up to a pause or another figure.
    before: list[Item]
    after: list[Item]
    score: float = 0

    @property
    def mm(self) -> float:
        return convert(self.value, self.unit, "shaft_mm")


def find_shafts(draft: Draft) -> list[Length]:
    scene = draft.scene
    lengths = [each for quantity in _candidates(draft) for each in _lengths(scene, quantity)]
    listed = _listed_by_part(lengths)
    shafts: list[Length] = []
    for at, length in enumerate(lengths):
        last = shafts[-1] if shafts else None
        following = lengths[at + 1] if at + 1 < len(lengths) else None
        length.score = (
            _named_a_shaft(scene, length)
            + _given_a_part(draft, length, listed=listed[length.quantity.sentence] > 1)
            + _in_a_row_of_shafts(draft, length, last, following)
            - _looks_like_something_else(scene, length)
            - _unfit_for_the_torque(draft, length)
        )
        if length.score >= _SURE_ENOUGH and not (last and _repeats(draft, last, length)):
            shafts.append(length)
    return shafts


def joined(scene: Scene, first: Length, second: Length) -> bool:
    """ "55/42", "42 and 38"."""
    between = scene.items[first.quantity.index + 1 : second.quantity.index]
    if (
        len(between) >= 4
        and "bracket" in between[0].tags & between[2].tags
        and between[1].tags.isdisjoint(PARTS)
    ):
        between = between[3:]
    return len(between) <= 3 and all(item.tags & _JOINS for item in between)


def has(items: list[Item], *tags: str) -> bool:
    return any(not item.tags.isdisjoint(tags) for item in items)


def _candidates(draft: Draft) -> list[Quantity]:
    bare = [
        each
        for each in draft.bare()
        if draft.scene.before(each, "factor") > min(6, draft.scene.before(each, "quantity"))
    ]
    return sorted(draft.free("mm", "cm", "in", "fit", "m") + bare, key=lambda each: each.index)


def _lengths(scene: Scene, quantity: Quantity) -> list[Length]:
    unit = "mm" if quantity.unit == "fit" else quantity.unit
    if not unit and (quantity.fraction or (0 < quantity.value < _BARE_INCHES_BELOW and quantity.value % 1)):
        unit = "in"
    before, after = _words_beside(scene, quantity, -1), _words_beside(scene, quantity, 1)
    two = quantity.form == "list" or (quantity.form == "range" and scene.terse)
    return [
        Length(quantity, value, unit, before, after)
        for value in (quantity.values if two else [quantity.value])
    ]


def _words_beside(scene: Scene, quantity: Quantity, step: int) -> list[Item]:
    words: list[Item] = []
    for item in scene.walk(quantity, step, 11 if step < 0 else 6):
        if (
            isinstance(item, Quantity)
            and step < 0
            and item.unit in ("rpm", *EFFORT_UNITS)
            and not has(words, *PARTS, "shaft", "word")
            and has(words, "diameter", "comma")
            and not scene.terse
        ):
            continue
        if step < 0 and "shaft" in item.tags and _closes_a_length(scene, item):
            break
        if item.tags & _PAUSES and "noise" not in item.tags:
            # "The pump's shaft, 32" and "shaft, coupling side: 60" go on over a comma.
            if not (
                step < 0 and "comma" in item.tags and not has(words, *PARTS, "word", "shaft", "other_size")
            ):
                break
        elif item.tags & _NEXT_PHRASE and (
            step > 0
            or (has(words, *PARTS, "shaft") and not ("slash" in item.tags and has(words, "bracket")))
            or ("and" in item.tags and has(words, "article"))
        ):
            break
        words.append(item)
    return words


def _closes_a_length(scene: Scene, shaft: Item) -> bool:
    """The "shaft" of "a 40 mm shaft with 17 teeth" says nothing of the 17."""
    before = scene.neighbour(shaft, -1, ("diameter", "word"))
    return (
        isinstance(before, Quantity)
        and before.unit in ("mm", "in")
        and scene.beside(shaft, 1, "quantity")
        and scene.after(shaft, "with", "to", "for") < 1
    )


def _noun(words: list[Item]) -> Item | None:
    """The nearest word that could say what is measured."""
    return next(
        (
            each
            for each in words
            if not each.tags & {"link", "sign", "colon", "diameter", "bracket", "bar"}
            or each.tags & {"shaft", "side"}
        ),
        None,
    )


def _named_a_shaft(scene: Scene, length: Length) -> float:
    if length.quantity.unit == "fit":
        return 3
    reach = 11 if length.quantity.unit else 7
    if has(length.before[:reach], "shaft") and not (has(length.after[:1], "shaft") and length.unit):
        return max(2, 3 - 0.1 * scene.before(length.quantity, "shaft"))
    if has(length.after[: 4 if length.quantity.unit else 2], "shaft") and not (
        has(length.after[:1], "of") and has(length.before[:3], "word")
    ):
        shaft = next(each for each in length.after if "shaft" in each.tags)
        labels_next = not length.unit and scene.beside(shaft, 1, "quantity")
        return 0 if labels_next else 2.8 - 0.1 * scene.after(length.quantity, "shaft")
    said_of_subject = scene.before(length.quantity, "shaft") <= 13 and has(length.before[:2], "link", "comma")
    return (
        2
        if said_of_subject
        and (length.quantity.unit or has(length.before[:1], "diameter"))
        and _noun(length.before) in (None, *scene.tagged("and"))
        else 0
    )


def _listed_by_part(lengths: list[Length]) -> dict[int, int]:
    """For each sentence, how many different parts have a shaft-sized number beside them."""
    parts: dict[int, set[str]] = {length.quantity.sentence: set() for length in lengths}
    for length in lengths:
        for noun in (_noun(length.before), _noun(length.after)):
            if noun and 10 <= length.mm <= 300:
                parts[length.quantity.sentence].update(noun.tags.intersection(PARTS))
    return {sentence: len(found) for sentence, found in parts.items()}


def _given_a_part(draft: Draft, length: Length, *, listed: bool) -> float:
    scene = draft.scene
    nouns = [noun for noun in (_noun(length.before), _noun(length.after)) if noun]
    measured = (
        bool(length.quantity.unit)
        or length.quantity.fraction
        or scene.distance(length.quantity, "diameter") <= 0.6
    )
    sized = bool(draft.value("power_kw") or draft.value("torque_nm")) and bool(
        draft.value("speed_rpm") or draft.value("poles")
    )
    score = 0.6 * measured + (1.4 if measured else 0.9 * sized) * scene.terse
    if has(nouns, "side", "both"):
        score += 1.5
    elif has(nouns, *PARTS):
        placed = has(length.after[:1], "place")
        score += 1.4 if has(nouns, "motor", "reducer") and measured and placed else 1.1
        score += listed and (measured or sized or bool(draft.known))
    wants_a_bore = wants_locking_assembly(draft) or wants_joint(draft)
    return score + 0.8 * (
        wants_a_bore and measured and scene.distance(length.quantity, "diameter", "coupling") <= 3
    )


def _in_a_row_of_shafts(draft: Draft, length: Length, last: Length | None, following: Length | None) -> float:
    scene = draft.scene
    if last and joined(scene, last, length):
        # "42 x 110" is one shaft and its length.
        return -9 if scene.beside(length.quantity, -1, "by") and length.mm > 1.6 * last.mm else 3
    if (
        last
        and length.quantity.sentence - last.quantity.sentence <= 1
        and has(length.before[:6] + length.after[:3], *PARTS)
    ):
        return 2.1 if length.quantity.sentence == last.quantity.sentence else 0.7
    pair = (
        following is not None
        and joined(scene, length, following)
        and not scene.beside(length.quantity, 1, "comma")
    )
    if (
        pair
        and following
        and has(following.after[:2], "shaft")
        and not scene.beside(length.quantity, 1, "of")
    ):
        return 2.5
    return 1.2 * (pair and scene.terse and not draft.enquiry.asked)


def _looks_like_something_else(scene: Scene, length: Length) -> float:
    before, after = _noun(length.before), _noun(length.after)
    shaft_before = before is not None and "shaft" in before.tags
    shaft_after = has(length.after[:3], "shaft")
    penalty = _out_of_proportion(length, vouched=shaft_before and (bool(length.unit) or scene.terse))
    if before and "other_size" in before.tags and not shaft_before and not shaft_after:
        owns_the_shaft = has(length.before[:5], "shaft") and scene.before(before, "with", "and") > 0.5
        penalty += 0 if owns_the_shaft and "extent" not in before.tags else 3
    if (
        after
        and "extent" in after.tags
        and scene.after(length.quantity, "with") > 0.5
        and not scene.beside(after, 1, "quantity")
    ):
        penalty += 3
    elif after and not shaft_before and not shaft_after and scene.after(length.quantity, "link") > 0.5:
        is_noun = "other_size" in after.tags or (
            "driven" in after.tags and not scene.terse and not has(length.after[:2], "side", "bracket")
        )
        penalty += 3 * (is_noun and not scene.beside(after, 1, "quantity")) + 1.5 * (
            "word" in after.tags and not (scene.terse and length.unit)
        )
    if (
        has(length.before[:4], "radius")
        or has(length.after[:1], "stroke")
        or (scene.after(length.quantity, "stroke") <= 4 and has(length.after[:1], "bore"))
    ):
        penalty += 3
    if not scene.terse and (
        length.quantity.form == "range" or (scene.distance(length.quantity, "by") <= 0.5 and not shaft_before)
    ):
        penalty += 2
    return penalty


def _out_of_proportion(length: Length, *, vouched: bool) -> float:
    inches_by_guess = length.unit == "in" and not length.quantity.unit and not length.quantity.fraction
    if length.mm > 700 or (length.mm < 8 and not vouched and not length.unit):
        return 9
    return 0.9 * (length.mm > 300 or (length.mm < 8 and not vouched)) + 0.7 * inches_by_guess


def _unfit_for_the_torque(draft: Draft, length: Length) -> float:
    """Doubts a figure that is far from any usual shaft for the torque, unless it is plainly called one."""
    scene = draft.scene
    if scene.distance(length.quantity, "shaft") <= 1.5 and not has(
        length.before[:2] + length.after[:2], "bore"
    ):
        return 0
    uncued_in_prose = (
        not scene.terse
        and not scene.has("shaft", "side")
        and not draft.known
        and not has(length.before[:2], *PARTS)
    )
    power, speed = draft.number("power_kw"), draft.number("speed_rpm")
    torque = torque_nm(power, speed) if power > 0 and speed > 0 else draft.number("torque_nm")
    usual = _USUAL_MM_PER_CUBE_ROOT_NM * max(torque, 0) ** (1 / 3)
    slow_side_too = 3 if scene.has("reducer") else 1
    return (
        1.5 * (usual > 0 and not 0.4 * usual < length.mm < (2 * usual + 20) * slow_side_too)
        + 0.6 * uncued_in_prose
    )


def _repeats(draft: Draft, first: Length, second: Length) -> bool:
    """ "7/8 inch (22.22 mm)"."""
    beside = second.quantity.index - first.quantity.index <= 2 and first.unit != second.unit
    return (
        beside
        and bool(second.quantity.unit)
        and restates(second.quantity, draft.fact("driver_shaft_mm", first.quantity), 0.02)
    )
