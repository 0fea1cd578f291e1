"""Where in the drive train couplings are wanted: directly, on both sides of a reducer, or on one."""

from typing import Literal

from acopla.assistant.reader.draft import Draft
from acopla.assistant.reader.measures import worth
from acopla.assistant.reader.quantities import Item
from acopla.assistant.reader.scene import Scene
from acopla.assistant.reader.wishes import wants_joint, wants_locking_assembly

Layout = Literal["direct", "both", "input", "output"]
# Few motors turn more slowly than this, and few reducers' outputs faster.
SLOWEST_MOTOR_RPM = 560
_OTHER_SIDE = {"input": "output", "output": "input"}


def read_layout(draft: Draft) -> Layout:
    scene = draft.scene
    reducers = [item for item in scene.tagged("reducer") if not _absent(scene, item)]
    held = held_layout(draft)
    if scene.has("reducer") and not reducers:
        draft.name("reducer", False, scene.tagged("reducer")[0])
        return "direct"
    evidence = reducers or _implied_reducer(draft)
    if not evidence and held == "direct":
        return "direct"
    sides = _sides_asked_for(scene, reducers)
    layout = _layout_from(draft, sides, held)
    if layout != held:
        witness = sides.get(layout) or next(iter(sides.values()), None) or evidence[0]
        if layout == "both":
            draft.name("reducer", True, evidence[0] if evidence else witness)
        else:
            draft.name("reducer_side", layout, witness)
    return layout


def held_layout(draft: Draft) -> Layout:
    if (side := draft.known.get("reducer_side")) is not None:
        return "input" if side.value == "input" else "output"
    return "both" if "reducer" in draft.known and draft.known["reducer"].value else "direct"


def _layout_from(draft: Draft, sides: dict[str, Item], held: Layout) -> Layout:
    scene = draft.scene
    if len(sides) == 1:
        return "input" if "input" in sides else "output"
    if sides:
        return "both"
    if held != "direct":
        return held
    if scene.has("gearmotor") or wants_locking_assembly(draft):
        return "output"
    speeds = [worth(each, "speed_rpm") for each in draft.free("rpm")]
    motor_known = draft.free("poles") or draft.value("speed_rpm") or draft.value("poles")
    if speeds and max(speeds) < SLOWEST_MOTOR_RPM and not motor_known and not draft.free(":1", "1:"):
        slow = draft.free("rpm")[0]
        if len(speeds) == 1 and scene.distance(slow, "output", "driven") < scene.distance(slow, "motor"):
            return "output"
    only_its_output = scene.has("output") and not scene.has("input", "motor") and not motor_known and max(speeds, default=0) < SLOWEST_MOTOR_RPM
    return "output" if only_its_output or (wants_joint(draft) and scene.has("output")) else "both"


def _absent(scene: Scene, reducer: Item) -> bool:
    if scene.before(reducer, "forget") <= 1 or scene.after(reducer, "unneeded") <= 2:
        return True
    return scene.denied(reducer) and scene.before(reducer, "coupling") > scene.before(reducer, "not")


def _implied_reducer(draft: Draft) -> list[Item]:
    scene = draft.scene
    if scene.has("belt_drive"):
        return []
    ratios: list[Item] = [*draft.free(":1"), *draft.labelled("ratio", reach=0.5)] if scene.terse else []
    slow = [each for each in draft.free("rpm") if each.value < SLOWEST_MOTOR_RPM and scene.distance(each, "output") < 1]
    with_motor_speed = len(draft.free("rpm", "poles")) > 1 or draft.value("speed_rpm")
    return ratios + (list(slow) if with_motor_speed else []) + scene.tagged("slow_side") + scene.tagged("fast_side")


def _sides_asked_for(scene: Scene, reducers: list[Item]) -> dict[str, Item]:
    asked: dict[str, Item] = {}
    declined: dict[str, Item] = {}
    for side, item in _sides_named(scene) + _sides_between_parts(scene, reducers):
        (declined if _declined(scene, item) else asked).setdefault(side, item)
    if asked and scene.has("only"):
        only = {side: item for side, item in asked.items() if scene.distance(item, "only") <= 4}
        if len(only) == 1 and not scene.has("both_sides"):
            return only
    for item in scene.tagged("both_sides"):
        if _about_couplings(scene, item) and not _declined(scene, item):
            return {"input": item, "output": item}
    for item in scene.tagged("already"):
        if "integral" in item.tags and scene.distance(item, "motor") < 6 and scene.distance(item, "reducer") < 8:
            declined.setdefault("input", item)
    wanted = {side: item for side, item in asked.items() if side not in declined}
    return wanted or {_OTHER_SIDE[side]: item for side, item in declined.items() if len(declined) == 1}


def _about_couplings(scene: Scene, item: Item) -> bool:
    """ "Both sides" may be said of shafts: "38 mm both sides"."""
    return "side" not in item.tags or scene.distance(item, "coupling", "reducer") < scene.distance(item, "shaft") or (
        scene.distance(item, "shaft") > 5 and scene.before(item, "quantity") > 1
    )


def _sides_named(scene: Scene) -> list[tuple[str, Item]]:
    named = []
    for side, outright in (("input", "fast_side"), ("output", "slow_side")):
        for item in scene.tagged(side):
            leads = scene.before(item, "coupling", "only")
            asked = leads <= 7 and leads < scene.before(item, "quantity", "comma", "between")
            asked = asked or scene.after(item, "coupling", "only") <= 1.2
            labels_a_figure = scene.beside(item, 1, "quantity", "shaft", "speed") and not scene.terse
            if asked or (outright in item.tags and not labels_a_figure):
                named.append((side, item))
    return named


def _sides_between_parts(scene: Scene, reducers: list[Item]) -> list[tuple[str, Item]]:
    """ "Between motor and gearbox", "from the gearbox to the drum"."""
    sides = []
    for reducer in reducers:
        opened = scene.before(reducer, "between")
        led = scene.before(reducer, "coupling", "only")
        if led > scene.before(reducer, "quantity") or led > 7:
            led = 99
        trailed = scene.after(reducer, "coupling", "only") <= 2.5
        joins = ("and", "to", "sign", "slash") if opened <= 9 else ("to", "sign", "slash")
        if opened > 9 and led > 7 and not trailed:
            continue
        if opened > 9 and scene.before(reducer, "for", "with") < led:
            continue
        first, second = _joined_part(scene, reducer, -1, joins), _joined_part(scene, reducer, 1, joins)
        if first and "motor" in first.tags and "gearmotor" not in reducer.tags:
            sides.append(("input", reducer))
        elif first and "driven" in first.tags and opened <= 9:
            sides.append(("output", reducer))
        if second and (not first or "driven" in second.tags) and opened <= 2 + 7 * (not first) or (second and not first):
            sides.append(("input" if "motor" in second.tags else "output", reducer))
    return sides


def _joined_part(scene: Scene, reducer: Item, step: int, joins: tuple[str, ...]) -> Item | None:
    """The part on the far side of an "and" or a "to" next to the reducer."""
    joined = False
    for index in range(reducer.index + step, reducer.index + 9 * step, step):
        if not 0 <= index < len(scene.items):
            break
        item = scene.items[index]
        if not joined and not item.tags.isdisjoint(joins):
            joined = True
        elif joined and item.tags & {"motor", "driven"} | (item.tags & {"word", "type"} if step > 0 else set()):
            return item
        elif item.tags & {"stop", "comma", "semicolon", "coupling", "between"}:
            break
    return None


def _declined(scene: Scene, item: Item) -> bool:
    refused = scene.before(item, "not", "forget") <= 3.5 or scene.after(item, "unneeded") <= 3
    has_one = min(scene.after(item, "already"), scene.before(item, "already") + 0.5)
    return refused or has_one <= 3.9
