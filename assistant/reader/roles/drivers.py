"""What drives the train: its kind, and an electric motor's poles, supply and frame."""

from acopla.assistant.reader.roles.cylinders import read_cylinders
from acopla.assistant.reader.roles.draft import Draft
from acopla.assistant.reader.roles.features import describe, stressed
from acopla.assistant.reader.roles.judge import Question, Rival
from acopla.assistant.reader.words.quantities import Item, Quantity
from acopla.assistant.reader.words.scene import Scene, choice
from acopla.tools.facts import Fact

_CUES = ("motor", "machine", "quantity", "coupling", "old", "new", "gone", "standby", "elsewhere", "starting")
_ELECTRIC = "electric_motor"
_LARGEST_PETROL_HP = 400
_FUELS = ("diesel_engine", "petrol_engine", "gas_engine")


def read_driver(draft: Draft) -> None:
    scene = draft.scene
    named = [
        item for item in scene.tagged("driver") if not scene.denied(item) and not _is_pumped(scene, item)
    ]
    kinds = [_kind_of(scene, item) for item in named]
    electric = bool(named) and _is_electric(scene)
    rivals = [
        Rival(
            item,
            kind,
            ("driver",),
            [
                *describe(scene, item, _CUES),
                f"electric {kind == _ELECTRIC} among {min(len(set(kinds)), 2)}",
                f"last {item is named[-1]}",
                *stressed(
                    f"spelled out {' ' in scene.text(item)} electrical {electric and kind != _ELECTRIC}",
                    f"pumped {scene.before(item, 'group:pump') <= 3 and scene.before(item, 'of') == 0}",
                    f"currency {round(scene.currency(item))} among {min(len(set(kinds)), 2)}",
                ),
            ],
        )
        for item, kind in zip(named, kinds, strict=True)
    ]
    # An engine that is passed over would be sized as an electric motor, which is the milder duty.
    outright = any(
        " " in scene.text(item) or scene.plain or scene.distance(item, "engine") < 3
        for item in named
        if not _was_replaced(scene, item)
    )
    plain = outright and not (len(set(kinds)) == 1 and _is_electric(scene) and not scene.terse)
    if (
        not draft.settle(Question("driver", rivals, plain))
        and "driver" not in draft.known
        and not _is_electric(scene)
    ):
        _ask_which_engine(draft)
    read_cylinders(draft)


def _was_replaced(scene: Scene, driver: Item) -> bool:
    return scene.before(driver, "old") <= 3 and scene.distance(driver, "gone") <= 3


def _is_pumped(scene: Scene, fuel: Item) -> bool:
    """ "Bomba de gasoil", "diesel transfer pump"."""
    after_a_pump = (
        scene.before(fuel, "group:pump") < min(2, scene.before(fuel, "motor"))
        and scene.before(fuel, "of") == 0
    )
    return " " not in scene.text(fuel) and (after_a_pump or scene.distance(fuel, "fuel_service") <= 0.5)


def _kind_of(scene: Scene, item: Item) -> str:
    """An American's "gas engine", rated in horsepower, burns petrol."""
    kind = choice(item, "driver") or ""
    in_horsepower = any(
        each.unit == "HP" and each.value <= _LARGEST_PETROL_HP for each in scene.quantities[:40]
    )
    return (
        "petrol_engine"
        if "gas_or_petrol" in item.tags and in_horsepower and not scene.has("fuel_gas")
        else kind
    )


def read_supply(draft: Draft, *, motor_is_coupled: bool) -> None:
    """Poles and frame say nothing of a coupling on the far side of a reducer."""
    scene = draft.scene
    mains = [each for each in draft.free("Hz") if each.form != "range" and {50, 60} & set(each.values)]
    if mains:
        stated = min(mains, key=lambda each: (len(each.values), -scene.currency(each)))
        draft.put("frequency_hz", stated, stated.values[0])
    if not motor_is_coupled or draft.value("driver") not in (None, _ELECTRIC):
        return
    poles = draft.free("poles") + [each for each in draft.labelled("poles", reach=0.5) if each.value <= 24]
    draft.put_latest("poles", [each for each in poles if _counts_poles(draft, each)])
    for item in scene.tagged("poles"):
        if count := choice(item, "poles"):
            draft.name("poles", float(count), item)
    frames = draft.free("frame") + [
        each for each in draft.labelled("frame") if each.value in (56, 63, 71, 80)
    ]
    if frames:
        frame = max(frames, key=lambda each: (scene.currency(each), scene.nearness(each, "frame")))
        written = "".join(scene.text(frame).upper().split())
        draft.name("motor_frame", written.rstrip("2468") if frame.unit else written, frame)
        draft.taken.add(frame)


def _counts_poles(draft: Draft, quantity: Quantity) -> bool:
    """ "3P" is three phases."""
    return quantity.value % 2 == 0 or len(draft.scene.text(quantity)) > 3


def _is_electric(scene: Scene) -> bool:
    has_poles = any(each.unit == "poles" for each in scene.quantities)
    return has_poles or scene.has("electrical", "driver:electric_motor")


def _names_a_motor(scene: Scene, adjective: Item) -> bool:
    return scene.before(adjective, "motor") < 6 or scene.after(adjective, "motor") <= 0.5


def _ask_which_engine(draft: Draft) -> None:
    """An engine or a turbine of no stated kind must not be sized as an electric motor."""
    scene = draft.scene
    engines = [
        item
        for item in scene.tagged("engine")
        if not scene.denied(item)
        and not (scene.currency(item) < 0 and len(scene.tagged("motor")) > len(scene.tagged("engine")))
    ]
    if engines and scene.has("steam"):
        draft.name("driver", "steam_engine", engines[0])
    elif (
        (fluid := [item for item in scene.tagged("type:hydraulic") if _names_a_motor(scene, item)])
        and not engines
        and not scene.has("group:pump", "machine:hydraulic_pump")
    ):
        draft.name("driver", "hydraulic_motor", fluid[0])
    elif (engines or scene.has("cylinders")) and (hints := scene.tagged("petrol_hint")):
        draft.name("driver", "petrol_engine", hints[0])
    elif engines and (fuels := scene.tagged("fuel_gas")):
        draft.name("driver", "gas_engine", fuels[0])
    elif engines and not draft.free("Hz"):
        draft.doubts.append(
            [Fact(field="driver", value=fuel, quote=scene.text(engines[0])) for fuel in _FUELS]
        )
    elif (
        (turbines := scene.tagged("turbine"))
        and len(scene.tagged("motor")) == len(turbines)
        and not scene.has("gearmotor")
        and scene.distance(turbines[0], "machine") > 1
    ):
        kinds = ("steam_turbine", "water_turbine")
        if scene.has("steam", "hydropower"):
            draft.name("driver", kinds[not scene.has("steam")], turbines[0])
            return
        draft.doubts.append(
            [Fact(field="driver", value=kind, quote=scene.text(turbines[0])) for kind in kinds]
        )
