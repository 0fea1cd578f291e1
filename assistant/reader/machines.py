"""Which of the machines that a message names is the driven one, and how it is loaded."""

from dataclasses import dataclass

from acopla.assistant.reader.draft import Draft
from acopla.assistant.reader.lexicon import lexicon
from acopla.assistant.reader.quantities import Item, Quantity
from acopla.assistant.reader.scene import Scene, choice
from acopla.tools.facts import Fact

# For each word that names several machines: the machine for each type, and under "" the one with no type.
_GROUPS = {
    "pump": {"": "centrifugal_pump", "centrifugal": "centrifugal_pump", "gear": "gear_pump", "vane": "vane_pump",
             "screw": "screw_pump", "piston": "piston_pump", "hydraulic": "hydraulic_pump"},
    "compressor": {"": "screw_compressor", "centrifugal": "centrifugal_compressor", "screw": "screw_compressor",
                   "vane": "screw_compressor", "piston": "piston_compressor"},
    "conveyor": {"": "belt_conveyor", "belt": "belt_conveyor", "chain": "chain_conveyor", "screw": "screw_conveyor",
                 "vibrating": "vibrating_conveyor", "bucket": "bucket_elevator"},
    "fan": {"": "fan", "centrifugal": "fan", "mine": "mine_fan"},
    "generator": {"": "generator", "welding": "welding_generator"},
    "mill": {"": "mill", "ball": "ball_mill", "hammer": "hammer_mill", "cement": "cement_mill", "waste": "shredder"},
    "crusher": {"": "stone_crusher", "hammer": "hammer_mill", "stone": "stone_crusher", "waste": "shredder"},
    "mixer": {"": "mixer", "concrete": "concrete_mixer", "rubber": "rubber_mixer", "liquid": "liquid_agitator"},
    "press": {"": "press", "brick": "brick_press"},
    "elevator": {"": "bucket_elevator", "bucket": "bucket_elevator"},
    "lift": {"": "lift"},
    "rolling_mill": {"": "hot_rolling_mill", "hot": "hot_rolling_mill", "cold": "cold_rolling_mill"},
}  # fmt: skip
# With no type, these are sized as their commonest kind, and the answer says so.
_COMMONEST_KIND = frozenset({"pump", "compressor", "conveyor"})
# With no type, these could be machines of very different classes.
_EITHER = {"elevator": ("bucket_elevator", "lift"), "rolling_mill": ("hot_rolling_mill", "cold_rolling_mill")}
_ALSO_CALLED = {"conveyor": ("uneven_belt_conveyor",), "mill": ("hot_rolling_mill", "cold_rolling_mill")}
# Types that say which machine it is from anywhere in the message.
_TELLING = frozenset({"centrifugal", "piston", "vane", "bucket", "hammer", "ball", "hot", "cold", "welding"})
# Names that are as often a part of another machine, or an everyday word.
_WEAK = frozenset(
    {"marine_propeller", "screen", "saw", "lift", "centrifuge", "generator", "screw_conveyor", "mill"}
)
_QUALIFIED = {
    "small": {"fan", "centrifugal_pump", "lift", "hoist", "woodworking_machine", "machine_tool"},
    "large": {"fan", "winch", "crane", "lift"},
    "with_flywheel": {"piston_pump", "piston_compressor"},
    "without_flywheel": {"piston_pump", "piston_compressor"},
    "passenger": {"lift"},
    "steelworks": {"crane"},
    "alternator": {"generator"},
    "grinder": {"machine_tool"},
    "loom": {"textile_machine"},
    "viscous": set(_GROUPS["pump"].values()),
}


@dataclass(slots=True)
class Mention:
    item: Item
    machine: str
    # Set where the words name only a group, such as "pump".
    untyped_group: str | None = None


def mentions(scene: Scene) -> list[Mention]:
    found: list[Mention] = []
    types: set[Item] = set()
    for item in scene.tagged("group"):
        if "machine_part" not in item.tags and not choice(item, "machine"):
            found.append(_typed(scene, item, types))
    for item in scene.tagged("machine"):
        if (machine := choice(item, "machine")) and item not in types and not _describes_another(scene, item):
            found.append(Mention(item, machine))
    found.sort(key=lambda mention: mention.item.index)
    return [each for each in found if scene.before(each.item, "not") > 1 and not _is_a_dimension(scene, each)]


def _is_a_dimension(scene: Scene, mention: Mention) -> bool:
    """ "Lift 18 m", "a 12 mm screen"."""
    step = {"lift": 1, "screen": -1}.get(mention.machine)
    length = scene.neighbour(mention.item, step, ("of", "colon")) if step and not scene.terse else None
    return isinstance(length, Quantity) and length.unit == ("m" if step == 1 else "mm")


def read_machine(draft: Draft) -> None:
    scene = draft.scene
    found = mentions(scene)
    if found:
        _take(draft, _likeliest(scene, found), found)
    elif belts := [
        each
        for each in scene.tagged("conveying_belt")
        if (not draft.known and not scene.has("belt_drive")) or scene.distance(each, "conveys") < 5
    ]:
        draft.name("machine", "belt_conveyor", belts[0])
    elif held := draft.known.get("machine"):
        _retype(draft, str(held.value))
    uneven = [item for item in scene.tagged("type:uneven") if not scene.denied(item)]
    if uneven and draft.value("machine") == "belt_conveyor":
        draft.name("machine", "uneven_belt_conveyor", uneven[0])
        draft.facts.pop("machine_qualifier", None)


def read_load(draft: Draft) -> None:
    scene = draft.scene
    stated = [(item, load) for item in scene.tagged("load") if (load := choice(item, "load"))]
    short_answer = "machine" in draft.enquiry.asked and scene.terse and "machine" not in draft.facts
    for item in scene.tagged("bare_load"):
        if (load := choice(item, "bare_load")) and (short_answer or scene.distance(item, "load") <= 1.5):
            stated.append((item, load))
    for item, load in stated:
        if not scene.denied(item):
            draft.name("load", load, item)


def _typed(scene: Scene, item: Item, used: set[Item]) -> Mention:
    group = choice(item, "group") or ""
    machines = _GROUPS[group]
    near = [(abs(each.index - item.index), each) for each in _describing(scene, item)]
    typed = [
        (each, kind)
        for _, each in sorted(near, key=lambda pair: pair[0])
        if (kind := _type_in(each, machines))
    ]
    # "Hydraulic gear pump": the mechanism says more than the use. "Cement ball mill" likewise.
    typed.sort(key=lambda pair: pair[1] in ("hydraulic", "cement", "stone", "waste", "centrifugal"))
    if not typed:
        return Mention(item, machines[""], group)
    used.update(each for each, _ in typed)
    word, kind = typed[0]
    span = Item(min(word.start, item.start), max(word.end, item.end), item.tags, item.index, item.sentence)
    return Mention(span, machines[kind])


def _type_in(item: Item, machines: dict[str, str]) -> str | None:
    return next((kind for kind in machines if kind and f"type:{kind}" in item.tags), None)


def _describing(scene: Scene, item: Item) -> list[Item]:
    """The type words in the same noun phrase."""
    words = []
    for step in (-1, 1):
        for each in scene.walk(item, step, 4):
            if "type" in each.tags:
                words.append(each)
            elif not each.tags & {
                "word",
                "of",
                "sign",
                "colon",
                "bracket",
                "qualifier",
                "for",
                "to",
                "noise",
                "name_label",
            }:
                break
    return words


def _describes_another(scene: Scene, item: Item) -> bool:
    """The "centrífuga" of "soplante centrífuga", the "sinfín" of "reductor sinfín"."""
    return (
        "type" in item.tags
        and scene.beside(item, -1, "machine", "reducer")
        and not scene.beside(item, -1, "type")
    )


def _likeliest(scene: Scene, found: list[Mention]) -> Mention:
    counts: dict[str, int] = {}
    for each in found:
        counts[each.machine] = counts.get(each.machine, 0) + 1

    def score(mention: Mention) -> float:
        item = mention.item
        return (
            0.5 * (mention is found[0])
            + 0.2 * min(counts[mention.machine] - 1, 2)
            + 0.9 * max(0, 1 - scene.before(item, "coupling") / 6)
            + 0.5 * max(0, 1 - scene.before(item, "for") / 3)
            + 0.3 * scene.nearness(item, "quantity", "shaft", "motor", reach=5)
            + 1.2 * scene.currency(item) * (scene.distance(item, "old", "new", "elsewhere", "gone") < 5)
            + 0.6 * (scene.distance(item, "shaft") <= 0.9)
            + 0.3 * (scene.distance(item, "coupling") < 12)
            - 0.4
            * (mention.machine in _WEAK and not (mention.machine == "generator" and scene.has("driver")))
            + 1.0 * (scene.before(item, "is_for") <= 1)
            - 0.9
            * (
                scene.before(item, "feeds") <= 1
                or (mention.machine == "generator" and scene.after(item, "feeds") <= 1)
            )
            + 0.8 * (mention.machine == "hydraulic_pump" and not scene.has("driver:hydraulic_motor"))
            - 0.8 * ("misspelt" in item.tags)
            - 1.5 * _locates_another(scene, item)
        )

    return max(found, key=score)


def _locates_another(scene: Scene, item: Item) -> bool:
    """The "kiln" of "kiln fan" and of "fan on the kiln"."""
    before = scene.neighbour(item, -1, ("link", "type", "qualifier", "bracket"))
    if (
        before
        and "machine" in before.tags
        and before.index < item.index - 1
        and not scene.before(item, "to") < 1
    ):
        between = scene.items[before.index + 1 : item.index]
        if any("link" in each.tags for each in between):
            return True
    if scene.language in lexicon().head_first:
        return bool(before and "machine" in before.tags)
    after = scene.neighbour(item, 1, ("word", "type", "other_size"))
    return bool(after and "machine" in after.tags and after.index <= item.index + 3)


def _take(draft: Draft, best: Mention, found: list[Mention]) -> None:
    scene = draft.scene
    if group := best.untyped_group:
        machines = _GROUPS[group]
        kin = {*machines.values(), *_ALSO_CALLED.get(group, ())}
        if named := next((each for each in found if not each.untyped_group and each.machine in kin), None):
            best = named
        elif typed := _told_anywhere(scene, machines):
            best = typed
        elif draft.value("machine") in kin:
            return
    draft.name("machine", best.machine, best.item)
    if best.untyped_group in _EITHER:
        quote = scene.text(best.item)
        draft.doubts.append(
            [Fact(field="machine", value=each, quote=quote) for each in _EITHER[best.untyped_group]]
        )
    elif best.untyped_group in _COMMONEST_KIND:
        draft.name("machine_qualifier", "unspecified", best.item)
    for item in scene.tagged("qualifier"):
        qualifier = choice(item, "qualifier") or ""
        close = qualifier not in ("small", "large") or abs(item.index - best.item.index) <= 2
        if close and best.machine in _QUALIFIED[qualifier] and "machine_qualifier" not in draft.facts:
            draft.name("machine_qualifier", qualifier, item)


def _told_anywhere(scene: Scene, machines: dict[str, str]) -> Mention | None:
    for item in scene.tagged("type"):
        kind = _type_in(item, machines)
        telling = kind in _TELLING or (kind == "hydraulic" and machines[""] == "centrifugal_pump")
        telling = (
            telling
            or scene.distance(item, "sort") <= 0.8
            or scene.before(item, "group") <= 3
            or (kind == "mine" and scene.distance(item, "group:fan") < 12)
        )
        if (
            kind
            and (telling or scene.terse)
            and not scene.denied(item)
            and not item.tags & {"belt_drive", "kind"}
        ):
            return Mention(item, machines[kind])
    return None


def _retype(draft: Draft, held: str) -> None:
    """ "It's a piston one", said of the pump of an earlier message."""
    for machines in _GROUPS.values():
        typed = _told_anywhere(draft.scene, machines) if held in machines.values() else None
        if (
            typed
            and draft.scene.terse
            and not ("bare_kind" in typed.item.tags and "machine_qualifier" not in draft.known)
        ):
            draft.name("machine", typed.machine, typed.item)
            return
