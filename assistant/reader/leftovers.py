"""What a message said that no tool call used."""

from collections.abc import Collection, Sequence

from acopla.assistant.reader.questions.asked import MOST_PRODUCTS
from acopla.assistant.reader.words.measures import restates
from acopla.assistant.reader.words.quantities import Item, Quantity
from acopla.assistant.reader.words.scene import Scene
from acopla.tools.facts import Fact

# A phrase with one of these tags was used if the duty has one of its fields.
_FIELDS_OF = {
    "atex": {"atex"},
    "reversing": {"reversing"},
    "driver": {"driver"},
    "reducer": {"reducer", "reducer_side"},
    "kind": {"kind", "family"},
    "family": {"family"},
    "brand": {"brand", "family"},
    "version": {"version", "spacer_mm", "family"},
    "machine": {"machine"},
    "shock": {"load"},
    "load:uniform": {"load"},
    "hours": {"hours_per_day"},
    "hourly": {"starts_per_hour"},
    "continuous": {"hours_per_day"},
    "misalignment": {"radial_mm", "axial_mm", "angular_deg", "angle_deg"},
}
_MOST = 20
_NOTE_ITEMS = 10


def leftovers(scene: Scene, used: Collection[Item], facts: Sequence[Fact], *, sizing: bool) -> list[str]:
    """`facts` are the duty's, this turn's and earlier ones. Plain noise is not listed."""
    fields = {fact.field for fact in facts}
    left = [each for each in scene.quantities if each not in used and _matters(scene, each, facts)]
    items: list[Item] = [*left, *(each for each in scene.tagged("unreadable") if scene.terse)]
    if not sizing and any(each in used for each in scene.tagged("product")):
        items += [each for each in scene.tagged("product")[MOST_PRODUCTS:] if each not in used]
    if sizing:
        wishes = [*scene.tagged("demand"), *scene.tagged("product"), *scene.tagged("foreign_product")]
        wishes += [
            item for tag, filled in _FIELDS_OF.items() if not filled & fields for item in scene.tagged(tag)
        ]
        if len(scene.items) <= _NOTE_ITEMS:
            # In a short note, a word that is not even an everyday one may be a demand.
            wishes += [each for each in scene.tagged("strange") if not scene.beside(each, -1, "quantity")]
        items += [each for each in wishes if each not in used and not _withdrawn(scene, each)]
    quotes = (_quote(scene, item) for item in sorted(items, key=lambda item: item.index))
    unread = list(dict.fromkeys(quotes))
    return unread if len(unread) <= _MOST else [*unread[:_MOST], f"… (+{len(unread) - _MOST})"]


def _withdrawn(scene: Scene, item: Item) -> bool:
    return scene.denied(item) or scene.distance(item, "forget") <= 3.5


def _matters(scene: Scene, quantity: Quantity, facts: Sequence[Fact]) -> bool:
    if any(restates(quantity, fact) for fact in facts if quantity.unit or scene.terse):
        return False
    if quantity.unit in ("m", "ft", "min", "psi"):
        return scene.distance(quantity, "shaft", "spacer", "yield", "starts") <= 3
    if quantity.unit in ("mm", "cm", "in"):
        if scene.distance(quantity, "extent") <= 1 and scene.has("kind:universal_joint"):
            return True
        return scene.distance(quantity, "other_size") > 1 or scene.distance(quantity, "shaft") <= 3
    if quantity.unit:
        return True
    is_year_or_code = quantity.value >= 20_000 or (1950 <= quantity.value <= 2040 and not scene.terse)
    counts = scene.beside(quantity, 1, "coupling", "machine", "motor") and quantity.value <= 20
    return not (is_year_or_code or counts or (quantity.spelled and quantity.value < 10))


def _quote(scene: Scene, item: Item) -> str:
    """A bare number is shown with the word after it."""
    following = scene.neighbour(item, 1, ())
    bare = isinstance(item, Quantity) and not item.unit
    end = following.end if bare and following and "word" in following.tags else item.end
    return " ".join(scene.message[item.start : end].split())[:60]
