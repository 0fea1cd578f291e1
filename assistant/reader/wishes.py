"""What the user wants to be offered: a kind of product, a product line, a special version."""

from acopla.assistant.reader.draft import Draft
from acopla.assistant.reader.quantities import Item
from acopla.assistant.reader.scene import Scene, choice

_KIND_OF_BRAND = {"rotpar": "universal_joint", "trasmil": "universal_joint", "tlk": "locking_assembly"}
_NOT_COUPLINGS = frozenset({"universal_joint", "locking_assembly"})


def read_wishes(draft: Draft) -> None:
    scene = draft.scene
    for table in ("family", "brand", "version"):
        if item := _wanted(scene, scene.tagged(table)):
            draft.name(table, choice(item, table) or "", item)
    _read_kind(draft)
    if "family" in draft.facts:
        draft.facts.pop("brand", None)
    if (brand := draft.facts.get("brand")) and brand.value in _KIND_OF_BRAND and "kind" not in draft.facts:
        draft.facts["kind"] = brand.model_copy(
            update={"field": "kind", "value": _KIND_OF_BRAND[str(brand.value)]}
        )
    if wants_joint(draft):
        _read_joint_form(draft)


def settle_samiflex(draft: Draft) -> None:
    """A plain "Samiflex" is the standard one, unless the duty calls for a special version."""
    special = draft.value("version") or draft.value("spacer_mm")
    if (brand := draft.facts.get("brand")) and brand.value == "samiflex" and not special:
        draft.facts["family"] = draft.facts.pop("brand").model_copy(
            update={"field": "family", "value": "samiflex-a"}
        )
    elif "family" not in draft.facts and draft.value("family") == "samiflex-a" and special:
        draft.forget.append("family")


def wants_joint(draft: Draft) -> bool:
    if draft.scene.has("joint_product") and not draft.value("kind"):
        return True
    return draft.value("kind") == "universal_joint" or str(draft.value("family")).startswith(
        ("rotpar", "trasmil")
    )


def wants_locking_assembly(draft: Draft) -> bool:
    return draft.value("kind") == "locking_assembly" or str(draft.value("family")).startswith("tlk")


def _wanted(scene: Scene, items: list[Item]) -> Item | None:
    """The one that is asked for, not the one that is refused or being got rid of."""
    wanted = [item for item in items if not scene.denied(item) and not _being_replaced(scene, item)]
    return max(wanted, key=lambda item: scene.currency(item) + scene.nearness(item, "need"), default=None)


def _being_replaced(scene: Scene, item: Item) -> bool:
    if scene.before(item, "forget") <= 1:
        return True
    return scene.before(item, "old") <= 2.5 and scene.currency(item) < 0 and not scene.has("again")


def _read_kind(draft: Draft) -> None:
    scene = draft.scene
    named = [
        item
        for item in scene.tagged("kind")
        if not scene.beside(item, -1, "belt_drive", "type:belt", "other_size")
    ]
    named = [
        item
        for item in named
        if choice(item, "kind") != "elastic"
        or " " in scene.text(item)
        or scene.terse
        or scene.distance(item, "coupling", "need") < 8
    ]
    if item := _wanted(scene, named):
        # "Elastic, jaw type" asks for the narrower of the two.
        narrower = [each for each in named if choice(each, "kind") in ("jaw", "tyre")]
        item = (choice(item, "kind") == "elastic" and _wanted(scene, narrower)) or item
        draft.name("kind", choice(item, "kind") or "", item)
    if draft.facts.get("kind") is None or draft.facts["kind"].value == "elastic":
        loose = [each for each in scene.tagged("bare_kind") if _names_a_kind(draft, each)]
        if item := _wanted(scene, loose):
            draft.name("kind", choice(item, "bare_kind") or "", item)
    plain = _wanted(scene, [each for each in scene.tagged("coupling") if "kind" not in each.tags])
    if (
        plain
        and draft.known.get("kind")
        and draft.value("kind") in _NOT_COUPLINGS
        and scene.has("correction")
    ):
        draft.name("kind", "coupling", plain)


def _names_a_kind(draft: Draft, item: Item) -> bool:
    scene = draft.scene
    stands_alone = all(
        each.tags & {"comma", "bar", "semicolon", "stop"}
        for step in (-1, 1)
        for each in scene.walk(item, step, 1)
    )
    if (
        not stands_alone
        and scene.distance(item, "machine", "reducer", "quantity") <= 1
        and scene.before(item, "coupling") > 1.5
    ):
        return (
            item.index == 0
            and scene.terse
            and not scene.beside(item, 1, "group:pump", "group:crusher", "machine:shredder", "reducer")
        )
    is_pump_type = (
        "type:gear" in item.tags and draft.value("machine") == "gear_pump" and "machine" in draft.facts
    )
    return not is_pump_type and (
        scene.terse
        or scene.before(item, "coupling") <= 3
        or scene.before(item, "need") <= 1
        or (scene.before(item, "coupling") <= 12 and scene.before(item, "link") == 0)
    )


def _read_joint_form(draft: Draft) -> None:
    scene = draft.scene
    for tag, double in (("single", False), ("double", True)):
        for item in scene.tagged(tag):
            if scene.terse or scene.distance(item, "coupling") <= 4.5:
                if not scene.denied(item):
                    draft.name("double_joint", double, item)
                elif "double_joint" not in draft.facts:
                    draft.name("double_joint", not double, item)
