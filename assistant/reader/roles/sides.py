"""Which sides of a reducer the message asks a coupling for, in so many words."""

from collections.abc import Iterator
from itertools import chain, takewhile

from acopla.assistant.reader.words.quantities import Item
from acopla.assistant.reader.words.scene import Scene

_OTHER_SIDE = {"input": "output", "output": "input"}
_ENDS_A_REQUEST = frozenset({"stop", "semicolon", "comma", "but", "quantity"})
_ARROWS = ("to", "sign", "slash")


def sides_asked_for(scene: Scene, reducers: list[Item]) -> dict[str, Item]:
    """Each side, "input" or "output", with the words that ask for it."""
    asked: dict[str, Item] = {}
    declined: dict[str, Item] = {}
    finders = (
        _named(scene),
        _by_its_neighbour(scene),
        _between_two_parts(scene),
        _from_one_part_to_another(scene, reducers),
    )
    for side, item in chain(*finders):
        (declined if _declined(scene, item) else asked).setdefault(side, item)
    only = {side: item for side, item in asked.items() if _singled_out(scene, item)}
    if len(only) == 1:
        return only
    both = [
        item
        for item in scene.tagged("both_sides")
        if _about_couplings(scene, item) and not _declined(scene, item)
    ]
    both += [item for item in scene.tagged("both") if _is_both_ends_of_a_reducer(scene, item)]
    if not declined:
        both += [item for item in asked.values() if _is_one_of_two(scene, item)]
    if both:
        return dict.fromkeys(_OTHER_SIDE, both[0])
    for item in scene.tagged("integral"):
        if scene.distance(item, "motor") < 12 and scene.distance(item, "reducer") < 8:
            declined.setdefault("input", item)
    wanted = {side: item for side, item in asked.items() if side not in declined}
    return wanted or {_OTHER_SIDE[side]: item for side, item in declined.items() if len(declined) == 1}


def _is_both_ends_of_a_reducer(scene: Scene, both: Item) -> bool:
    """ "A coupling at each end of the reducer"."""
    return scene.before(both, "coupling") <= 2 and scene.after(both, "reducer") <= 2.2 < scene.after(
        both, "comma"
    )


def _singled_out(scene: Scene, item: Item) -> bool:
    return scene.before(item, "only") <= 6 or scene.after(item, "only") <= 2


def _is_one_of_two(scene: Scene, side: Item) -> bool:
    """ "One into the box and one coming out": the other side is named in words that no rule here knows."""
    if any(item.sentence == side.sentence for item in scene.tagged("and_another")[:8]):
        return True
    rest = list(takewhile(lambda item: not item.tags & _ENDS_A_REQUEST, scene.walk(side, 1, 12)))
    joint = next(
        (at for at, item in enumerate(rest[:6]) if "and" in item.tags and "or" not in item.tags), None
    )
    if joint is None or scene.before(side, "between") < 6:
        return False
    named = [
        item for item in rest[joint + 1 : joint + 5] if item.tags & {"side", "input", "output", "reducer"}
    ]
    return bool(named) and scene.after(named[0], "quantity", "already", "not") > 3


def _about_couplings(scene: Scene, item: Item) -> bool:
    """ "Both sides" may be said of shafts, and "input and output" may head their figures."""
    if scene.distance(item, "coupling", "need") <= 5 or (
        "side" not in item.tags and not scene.beside(item, 1, "shaft")
    ):
        return True
    return (
        scene.distance(item, "shaft") > min(5, scene.distance(item, "reducer"))
        and scene.before(item, "quantity") > 1
    )


def _named(scene: Scene) -> Iterator[tuple[str, Item]]:
    for side, outright in (("input", "fast_side"), ("output", "slow_side")):
        for item in scene.tagged(side):
            led = scene.before(item, "coupling", "only")
            asked = led <= 8 and led < scene.before(item, "quantity", "comma")
            placed = scene.before(item, "sits") <= 3 and scene.distance(item, "reducer") <= 1.5
            labels_a_figure = scene.beside(item, 1, "quantity", "shaft", "speed") or scene.beside(
                item, -1, "shaft"
            )
            if (
                asked
                or placed
                or scene.after(item, "coupling", "only") <= 1.2
                or (outright in item.tags and not labels_a_figure)
            ):
                yield side, item


def _by_its_neighbour(scene: Scene) -> Iterator[tuple[str, Item]]:
    """ "The one on the motor side", "only the coupling at the motor"."""
    for side, part in (("input", "motor"), ("output", "driven")):
        for item in scene.tagged(part):
            as_a_side = (
                scene.distance(item, "side") <= 0.5 and scene.distance(item, "quantity", "shaft") > 2.5
            )
            singled_out = (
                scene.before(item, "coupling") <= 1
                and scene.before(item, "at") <= 0.3
                and scene.before(item, "only") < 5
            )
            heads_it = (
                side == "output" and "machine_part" in item.tags and scene.after(item, "coupling") <= 0.5
            )
            if as_a_side or singled_out or heads_it:
                yield side, item


def _between_two_parts(scene: Scene) -> Iterator[tuple[str, Item]]:
    """ "Between the motor (Ø65) and the gearbox", and again for each further pair in the sentence."""
    for between in scene.tagged("between"):
        if scene.beside(between, 1, "quantity") or (
            "from" in between.tags and scene.before(between, "coupling", "need", "only", "spacer") > 5
        ):
            continue
        first: Item | None = None
        joined = False
        for item in scene.walk(between, 1, 20):
            if item.tags & {"stop", "semicolon", "between", "but"}:
                break
            is_part = bool(item.tags & {"motor", "reducer", "driven"})
            if first is None or (not joined and "reducer" in item.tags):
                first = item if is_part else first
            elif item.tags & {"and", "to"}:
                joined = True
            elif joined and (
                is_part or (item.tags & {"word", "type", "other_size"} and "reducer" in first.tags)
            ):
                if side := _side_between(first, item):
                    yield side, first
                break


def _side_between(first: Item, second: Item) -> str | None:
    if "reducer" not in first.tags:
        first, second = second, first
    if "reducer" not in first.tags:
        return None
    return "input" if "motor" in second.tags else "output"


def _from_one_part_to_another(scene: Scene, reducers: list[Item]) -> Iterator[tuple[str, Item]]:
    """ "Motor-to-gearbox coupling", "coupling, gearbox to drum"."""
    for reducer in reducers:
        led = scene.before(reducer, "coupling", "only")
        is_led = led <= 14 and led < scene.before(reducer, "quantity", "with")
        for step in (-1, 1):
            arrow = scene.neighbour(reducer, step, ("article", "input", "output", "shaft"))
            other = scene.neighbour(arrow, step) if arrow and not arrow.tags.isdisjoint(_ARROWS) else None
            if (
                other
                and other.tags & {"motor", "driven", "type", "other_size"}
                and (is_led or scene.after(other if step > 0 else reducer, "coupling", "only") <= 1)
            ):
                yield "input" if "motor" in other.tags else "output", reducer


def _declined(scene: Scene, item: Item) -> bool:
    refused = scene.before(item, "not", "forget") <= 3.5 or scene.after(item, "unneeded") <= 3
    return refused or min(scene.after(item, "already"), scene.before(item, "already") + 0.5) <= 3.9
