"""The reading of one drive, as it is built up role by role."""

from collections.abc import Callable, Mapping, Sequence

from acopla.assistant.interpreter import DutyChange, Enquiry
from acopla.assistant.reader.measures import core_unit, restates
from acopla.assistant.reader.quantities import Item, Quantity
from acopla.assistant.reader.scene import Scene
from acopla.tools.facts import Fact

# Two rivals whose scores are nearer than this are put to the user.
CLOSE_CALL = 0.45
_LABELS = frozenset({"shaft", "motor", "driven", "reducer", "input", "output", "factor", "ratio", "ratio_symbol", "starting", "torque",
                     "diameter", "spacer", "radial", "axial", "angular"})  # fmt: skip


class Draft:
    def __init__(self, scene: Scene, enquiry: Enquiry) -> None:
        self.scene = scene
        self.enquiry = enquiry
        self.known: Mapping[str, Fact] = enquiry.facts
        self.facts: dict[str, Fact] = {}
        self.forget: list[str] = []
        self.doubts: list[list[Fact]] = []
        self.taken: set[Item] = set()

    def change(self, *, new_enquiry: bool) -> DutyChange:
        forget = [
            field for field in dict.fromkeys(self.forget) if field in self.known and field not in self.facts
        ]
        return DutyChange(
            facts=list(self.facts.values()), forget=forget, new_enquiry=new_enquiry, doubts=self.doubts
        )

    def value(self, field: str) -> bool | float | str | None:
        """What the field holds so far, from this message or an earlier one."""
        fact = self.facts.get(field) or (None if field in self.forget else self.known.get(field))
        return fact.converted() if fact else None

    def number(self, field: str) -> float:
        value = self.value(field)
        return value if isinstance(value, float) else 0.0

    def free(self, *units: str) -> list[Quantity]:
        """The quantities in these units that no role has taken and the message does not deny."""
        return [
            each
            for each in self.scene.quantities
            if each.unit in units and each not in self.taken and not self._denied(each)
        ]

    def labelled(self, *tags: str, reach: float = 1.5) -> list[Quantity]:
        """The free bare numbers that follow one of these cues."""
        return [each for each in self.bare() if self.scene.before(each, *tags) <= reach]

    def bare(self) -> list[Quantity]:
        return [each for each in self.free("") if "lettered" not in each.tags and not _mere_article(each)]

    def name(self, field: str, value: bool | float | str, item: Item) -> None:
        """Takes a fact from a phrase, such as a machine's name."""
        self.facts[field] = Fact(field=field, value=value, quote=self._with_denial(item))

    def put(self, field: str, quantity: Quantity, value: float | None = None, unit: str = "") -> None:
        self.facts[field] = fact = self.fact(field, quantity, value, unit)
        self.taken.add(quantity)
        if quantity.alternative is not None:
            self.doubts.append([fact, self.fact(field, quantity, quantity.alternative)])

    def fact(self, field: str, quantity: Quantity, value: float | None = None, unit: str = "") -> Fact:
        return Fact(
            field=field,
            value=self._on_this_supply(quantity) if value is None else value,
            unit=unit or core_unit(quantity, field) or "",
            quote=self._with_label(quantity),
        )

    def choose(
        self,
        field: str,
        rivals: Sequence[Quantity],
        score: Callable[[Quantity], float],
        *,
        alike: float = 0.03,
    ) -> Quantity | None:
        """Takes the best of the rivals for a field, and asks where another is as good and differs by more than
        `alike`. An old value, or the one that the field holds already, loses to a new one."""
        if not rivals:
            return None
        held = self.known.get(field)
        scores = {
            each: score(each) + self.scene.currency(each) - (held is not None and restates(each, held))
            for each in rivals
        }
        best = max(rivals, key=scores.__getitem__)
        self.put(field, best)
        close = [each for each in rivals if scores[best] - scores[each] < CLOSE_CALL and each is not best]
        if differing := [each for each in close if not restates(each, self.facts[field], alike)]:
            options = {each.value: self.fact(field, each) for each in (best, *differing[:3])}
            self.doubts.append(list(options.values()))
        return best

    def supply_column(self, quantity: Quantity) -> int | None:
        """For "45/52 kW" on a "50/60 Hz" plate, which of the two is for the supply."""
        for each in self.scene.quantities if quantity.form == "list" else ():
            if (
                each.unit == "Hz"
                and len(each.values) == len(quantity.values)
                and self.number("frequency_hz") in each.values
            ):
                return each.values.index(self.number("frequency_hz"))
        return None

    def _on_this_supply(self, quantity: Quantity) -> float:
        column = self.supply_column(quantity)
        return quantity.value if column is None else quantity.values[column]

    def _denied(self, quantity: Quantity) -> bool:
        before = self.scene.neighbour(quantity, -1)
        if before is None or "not" not in before.tags:
            return False
        # A "no" that opens a reply is an interjection: "no 37 kW", but "not 30 kW, 37".
        return before.index > 0 or len(self.scene.quantities) > 1

    def _with_label(self, quantity: Quantity) -> str:
        start = quantity.start
        if quantity.unit in ("", "mm", "in", "cm", "fit"):
            for item in reversed(self.scene.items[max(quantity.index - 4, 0) : quantity.index]):
                if item.tags & _LABELS:
                    start = item.start
                elif not item.tags & {"link", "sign", "colon"}:
                    break
        return self.scene.message[start : quantity.end]

    def _with_denial(self, item: Item) -> str:
        before = self.scene.neighbour(item, -1)
        return self.scene.message[before.start if before and "not" in before.tags else item.start : item.end]


def _mere_article(quantity: Quantity) -> bool:
    return quantity.spelled and quantity.value < 3
