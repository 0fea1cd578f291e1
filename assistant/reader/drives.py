"""Reads each drive that a message describes, and tells a new enquiry from a change to the last."""

from copy import copy

from acopla.assistant.interpreter import DutyChange, Enquiry
from acopla.assistant.reader.conditions import read_conditions
from acopla.assistant.reader.draft import Draft
from acopla.assistant.reader.drivers import read_driver, read_supply
from acopla.assistant.reader.effort import read_power, read_torques
from acopla.assistant.reader.geometry import read_geometry, read_spacer_from_what_is_left
from acopla.assistant.reader.machines import mentions, read_load, read_machine
from acopla.assistant.reader.measures import EFFORT_UNITS
from acopla.assistant.reader.quantities import Quantity
from acopla.assistant.reader.replies import (
    keep_open_doubts,
    read_bare_numbers,
    read_choice_of_reading,
    read_corrected_unit,
    read_scaled_value,
)
from acopla.assistant.reader.revisions import revise
from acopla.assistant.reader.scene import Scene
from acopla.assistant.reader.shafts import read_shafts
from acopla.assistant.reader.speeds import read_speeds
from acopla.assistant.reader.train import read_layout
from acopla.assistant.reader.wishes import read_wishes, settle_samiflex
from acopla.tools.units import units_of

_MOST_DRIVES = 8
_PAUSES = ("stop", "semicolon", "and", "comma", "dash")


def read_drives(scene: Scene, enquiry: Enquiry) -> list[DutyChange]:
    parts = _one_part_for_each_drive(scene)
    if len(parts) > 1:
        return [_read(part, Enquiry()).change(new_enquiry=True) for part in parts]
    if not enquiry.facts and not enquiry.doubts:
        return [_read(scene, enquiry).change(new_enquiry=False)]
    alone = _read(scene, Enquiry())
    if _is_new_enquiry(alone, enquiry):
        return [alone.change(new_enquiry=True)]
    return [_read(scene, enquiry).change(new_enquiry=False)]


def _read(scene: Scene, enquiry: Enquiry) -> Draft:
    """The order matters: each role looks at what the surer ones before it have taken."""
    draft = Draft(scene, enquiry)
    read_choice_of_reading(draft)
    read_machine(draft)
    read_load(draft)
    read_wishes(draft)
    read_driver(draft)
    layout = read_layout(draft)
    read_supply(draft, motor_is_coupled=layout != "output")
    read_power(draft)
    read_conditions(draft)
    read_geometry(draft)
    read_speeds(draft, layout)
    read_torques(draft, layout)
    read_shafts(draft, layout)
    read_spacer_from_what_is_left(draft)
    read_bare_numbers(draft)
    read_scaled_value(draft)
    read_corrected_unit(draft)
    revise(draft, layout)
    settle_samiflex(draft)
    keep_open_doubts(draft)
    return draft


def _is_new_enquiry(alone: Draft, enquiry: Enquiry) -> bool:
    scene, stated, held = alone.scene, alone.facts, enquiry.facts
    if any(
        not scene.beside(
            item, 1, "factor", "shaft", "spacer", "atex", "torque", "reducer", "quantity", "temperature"
        )
        for item in scene.tagged("start_over")
    ):
        return bool(stated.keys() & {"machine", "power_kw", "torque_nm", "kind"}) or scene.has("everything")
    effort, had_effort = (bool(facts.keys() & {"power_kw", "torque_nm"}) for facts in (stated, held))
    subject = [field for field in ("machine", "kind") if field in stated]
    other_subject = any(field in held and stated[field].value != held[field].value for field in subject)
    other_subject |= (
        "kind" in stated
        and stated["kind"].value in ("universal_joint", "locking_assembly")
        and "kind" not in held
    )
    whole = bool(subject) and bool(stated.keys() & {"speed_rpm", "poles"})
    if scene.has("another") and stated and (effort or not scene.has("again")):
        return True
    if scene.has("correction", "again"):
        return effort and had_effort and whole and other_subject
    if not effort:
        return (
            other_subject
            and had_effort
            and scene.before(scene.items[-1], "coupling") < 8
            and "machine" in subject
            and scene.has("new", "also")
        )
    return other_subject or (had_effort and whole and "machine" in held)


def _one_part_for_each_drive(scene: Scene) -> list[Scene]:
    """Cuts a message that lists drives, each with its own machine, power and speed."""
    efforts = [each for each in scene.quantities if each.unit in units_of("power_kw")]
    machines = [each.item for each in mentions(scene)] if len(efforts) > 1 else []
    if (
        len(machines) < 2
        or (not scene.terse and scene.has("feeds", "reducer") and not scene.has("two_drives"))
        or len(efforts) > 2 * _MOST_DRIVES
        or scene.has("gone")
        or any(scene.currency(each) < 0 and not scene.has("two_drives") for each in efforts)
    ):
        return [scene]
    cuts = [0]
    for pause in sorted((item for tag in _PAUSES for item in scene.tagged(tag)), key=lambda item: item.index):
        if _describes_a_drive(scene, cuts[-1], pause.index) and _opens_a_drive(scene, pause.index + 1):
            cuts.append(pause.index + 1)
    ends = [*cuts[1:], len(scene.items)]
    if len(cuts) == 1 or not _describes_a_drive(scene, cuts[-1], ends[-1]):
        return [scene]
    return [
        Scene(scene.message, scene.language, [copy(item) for item in scene.items[start:end]])
        for start, end in zip(cuts, ends, strict=True)
    ]


def _describes_a_drive(scene: Scene, start: int, end: int) -> bool:
    items = scene.items[start : min(end, start + 200)]
    quantities = [item for item in items if isinstance(item, Quantity)]
    has_speed = any(
        each.unit in ("rpm", "poles") or (not each.unit and 560 <= each.value <= 3650) for each in quantities
    )
    has_effort = any(each.unit in EFFORT_UNITS for each in quantities)
    return has_speed and has_effort and any("machine" in item.tags for item in items)


def _opens_a_drive(scene: Scene, start: int) -> bool:
    """The next clause has a machine or a power, and is not one more shaft of the last drive."""
    for item in scene.items[start : start + 12]:
        if item.tags & {"shaft", "stop", "semicolon", "comma"}:
            return False
        if isinstance(item, Quantity) and item.unit in EFFORT_UNITS:
            return True
        if "machine" in item.tags:
            following = scene.neighbour(item, 1)
            return not following or not (
                "shaft" in following.tags
                or (isinstance(following, Quantity) and following.unit in ("", "mm"))
            )
    return False
