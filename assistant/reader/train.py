"""Where in the drive train couplings are wanted: directly, on both sides of a reducer, or on one."""

from typing import Literal

from acopla.assistant.reader.draft import Draft
from acopla.assistant.reader.measures import worth
from acopla.assistant.reader.quantities import Item, Quantity
from acopla.assistant.reader.scene import Scene
from acopla.assistant.reader.sides import sides_asked_for
from acopla.assistant.reader.wishes import wants_joint, wants_locking_assembly

Layout = Literal["direct", "both", "input", "output"]
# Few motors turn more slowly than this, and few reducers' outputs faster.
SLOWEST_MOTOR_RPM = 560
_ABOUT_A_REDUCER = frozenset({"reducer", "quantity", "input", "output", "both_sides"})


def read_layout(draft: Draft) -> Layout:
    scene = draft.scene
    named = [item for item in scene.tagged("reducer") if _is_a_reducer(draft, item)]
    reducers = [item for item in named if not _absent(scene, item)]
    held = held_layout(draft)
    if named and not reducers:
        draft.name("reducer", False, named[0])
        return "direct"
    evidence = reducers or _implied_reducer(draft)
    if not evidence and held == "direct":
        return "direct"
    sides = sides_asked_for(scene, reducers)
    layout = _layout_from(draft, sides, held)
    if layout != held:
        telling = [
            each
            for each in (sides.get(layout), *evidence, *sides.values())
            if each and each.tags & _ABOUT_A_REDUCER
        ]
        witness = next(iter(telling or sides.values()))
        draft.name(*(("reducer", True) if layout == "both" else ("reducer_side", layout)), witness)
    return layout


def held_layout(draft: Draft) -> Layout:
    if (side := draft.known.get("reducer_side")) is not None:
        return "input" if side.value == "input" else "output"
    return "both" if "reducer" in draft.known and draft.known["reducer"].value else "direct"


def stated_ratios(draft: Draft) -> list[Quantity]:
    """The reducer's, not a belt drive's or an engine's compression."""
    scene = draft.scene
    stated = [
        each for each in draft.free(":1", "1:") if each.value < 1e4 and scene.before(each, "speed") > 1
    ] + [each for each in draft.labelled("ratio", reach=1.6) if not each.spelled or each.value >= 3]
    stated += [
        each
        for each in draft.labelled("ratio_symbol", reach=0.3)
        if scene.has("reducer") or scene.before(each, "colon") == 0
    ]
    return [
        each
        for each in stated
        if scene.distance(each, "belt_drive") >= scene.distance(each, "reducer")
        and scene.distance(each, "other_ratio") > 1.5
    ]


def _layout_from(draft: Draft, sides: dict[str, Item], held: Layout) -> Layout:
    scene = draft.scene
    if len(sides) == 1:
        return "input" if "input" in sides else "output"
    if sides:
        return "both"
    if held != "direct":
        return held
    # These have their gearbox built on to the motor, or sit on a single shaft.
    if (
        scene.has("gearmotor")
        or wants_locking_assembly(draft)
        or draft.value("machine") == "marine_propeller"
    ):
        return "output"
    speeds = [worth(each, "speed_rpm") for each in draft.free("rpm")]
    fast_side_known = (
        draft.free("poles") or draft.value("speed_rpm") or draft.value("poles") or stated_ratios(draft)
    )
    if _speaks_of_the_motors_coupling(draft, speeds):
        return "input"
    if fast_side_known or max(speeds, default=0) >= SLOWEST_MOTOR_RPM or len(speeds) > 1:
        return "output" if wants_joint(draft) and scene.has("output") else "both"
    if speeds:
        return (
            "output"
            if scene.distance(draft.free("rpm")[0], "input") > 2 and not _bare_motor_speed(draft)
            else "both"
        )
    return "output" if scene.has("output") and not scene.has("input", "motor") else "both"


def _speaks_of_the_motors_coupling(draft: Draft, speeds: list[float]) -> bool:
    """A story about one coupling that mentions a gearbox in passing, and gives no figure for its far side."""
    scene = draft.scene
    one_coupling = scene.has("coupling") and all(
        scene.text(item)[-1] not in "sS" for item in scene.tagged("coupling")
    )
    far_side = (
        stated_ratios(draft)
        or scene.has("output")
        or min(speeds, default=SLOWEST_MOTOR_RPM) < SLOWEST_MOTOR_RPM
    )
    in_the_train = any(scene.before(item, "through", "with", "and") <= 2 for item in scene.tagged("reducer"))
    return one_coupling and not (scene.terse or far_side or in_the_train)


def _bare_motor_speed(draft: Draft) -> bool:
    return any(
        SLOWEST_MOTOR_RPM <= each.value <= 3650 and draft.scene.before(each, "quantity") < 1.5
        for each in draft.bare()
    )


def _is_a_reducer(draft: Draft, item: Item) -> bool:
    """A "box" is one only among a drive's words."""
    scene = draft.scene
    if "gearmotor" in item.tags and scene.before(item, "elsewhere", "feeds") < 6:
        return False
    if "loose" not in item.tags:
        return True
    has_ratio = any(each.unit in (":1", "1:") for each in scene.quantities)
    return (
        has_ratio
        or scene.has("input", "output")
        or scene.distance(item, "coupling", "between", "motor", "shaft") <= 4
    )


def _absent(scene: Scene, reducer: Item) -> bool:
    if scene.before(reducer, "forget") <= 1 or scene.after(reducer, "unneeded") <= 2:
        return True
    return scene.denied(reducer) and scene.before(reducer, "coupling") > scene.before(reducer, "not")


def _implied_reducer(draft: Draft) -> list[Item]:
    scene = draft.scene
    if scene.has("belt_drive"):
        return []
    ratios = stated_ratios(draft) if scene.terse or scene.has("ratio", "both_sides") else []
    slow = [
        each
        for each in draft.free("rpm")
        if each.value < SLOWEST_MOTOR_RPM and scene.distance(each, "output") < 1
    ]
    with_motor_speed = len(draft.free("rpm", "poles")) > 1 or draft.value("speed_rpm")
    return [
        *ratios,
        *(slow if with_motor_speed else []),
        *scene.tagged("slow_side"),
        *scene.tagged("fast_side"),
    ]
