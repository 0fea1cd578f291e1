"""Reads each drive that a message describes, and tells a new enquiry from a change to the last."""

from acopla.assistant.interpreter import DutyChange, Enquiry
from acopla.assistant.reader.roles.conditions import read_conditions
from acopla.assistant.reader.roles.draft import Draft
from acopla.assistant.reader.roles.drive_lists import one_scene_for_each_drive
from acopla.assistant.reader.roles.drivers import read_driver, read_supply
from acopla.assistant.reader.roles.effort import read_power, read_torques
from acopla.assistant.reader.roles.geometry import read_geometry, read_spacer_from_what_is_left
from acopla.assistant.reader.roles.judge import Judge
from acopla.assistant.reader.roles.machine_names import kin_of
from acopla.assistant.reader.roles.machines import read_load, read_machine
from acopla.assistant.reader.roles.replies import keep_open_doubts, read_bare_numbers, read_choice_of_reading
from acopla.assistant.reader.roles.revisions import revise
from acopla.assistant.reader.roles.shafts import read_shafts
from acopla.assistant.reader.roles.speeds import read_speeds
from acopla.assistant.reader.roles.temperature import read_temperature
from acopla.assistant.reader.roles.train import read_layout
from acopla.assistant.reader.roles.wishes import NOT_COUPLINGS, read_wishes, settle_samiflex
from acopla.assistant.reader.words.scene import Scene, choice
from acopla.tools.facts import Fact

_EFFORT = frozenset({"power_kw", "torque_nm"})
# "Forget that" starts over, unless one of these follows it.
_FORGETTABLE = ("factor", "shaft", "spacer", "atex", "torque", "reducer", "quantity", "temperature")


def read_drives(scene: Scene, enquiry: Enquiry) -> list[DutyChange]:
    parts = one_scene_for_each_drive(scene)
    if len(parts) > 1:
        return [read_drive(part, Enquiry()).change(new_enquiry=True) for part in parts]
    if enquiry.facts:
        alone = read_drive(scene, Enquiry())
        if recalled := _recalled(alone, enquiry):
            return [_taken_up_again(scene, recalled)]
        if _is_new_enquiry(alone, enquiry):
            return [alone.change(new_enquiry=True)]
    return [read_drive(scene, enquiry).change(new_enquiry=False)]


def read_drive(scene: Scene, enquiry: Enquiry, judge: Judge | None = None) -> Draft:
    """The order matters: each role looks at what the surer ones before it have taken."""
    draft = Draft(scene, enquiry, judge)
    read_choice_of_reading(draft)
    read_machine(draft)
    read_load(draft)
    read_wishes(draft)
    read_driver(draft)
    layout = read_layout(draft)
    read_supply(draft, motor_is_coupled=layout != "output")
    read_power(draft)
    read_conditions(draft)
    read_temperature(draft)
    read_geometry(draft)
    read_speeds(draft, layout)
    read_torques(draft, layout)
    read_shafts(draft, layout)
    read_spacer_from_what_is_left(draft)
    read_bare_numbers(draft)
    revise(draft, layout)
    settle_samiflex(draft)
    keep_open_doubts(draft)
    return draft


def _recalled(alone: Draft, enquiry: Enquiry) -> dict[str, Fact] | None:
    """The earlier drive that "back to the blower" or "the first one" means."""
    scene, named = alone.scene, alone.facts.get("machine")
    if not scene.terse or alone.facts.keys() & _EFFORT or enquiry.doubts:
        return None
    if not named:
        lists_two = len(enquiry.previous) == 1 and enquiry.before is None
        return enquiry.previous[0] if lists_two and scene.has("first_option") else None
    kin = (
        kin_of(choice(scene.tagged("group")[0], "group") or "")
        if "machine_qualifier" in alone.facts and scene.has("group")
        else {named.value}
    )
    drives = [
        facts
        for facts in (*enquiry.previous, enquiry.facts)
        if "machine" in facts and facts["machine"].value in kin
    ]
    turns_back = scene.has("go_back", "only", "first_option") or enquiry.before is None
    return (
        drives[-1]
        if drives and drives[-1] is not enquiry.facts and turns_back and not scene.has("again", "correction")
        else None
    )


def _taken_up_again(scene: Scene, facts: dict[str, Fact]) -> DutyChange:
    change = read_drive(scene, Enquiry(facts=facts)).change(new_enquiry=True)
    kept = {field: fact for field, fact in facts.items() if field not in change.forget}
    return DutyChange(
        facts=list((kept | {fact.field: fact for fact in change.facts}).values()), new_enquiry=True
    )


def _is_new_enquiry(alone: Draft, enquiry: Enquiry) -> bool:
    """`alone` is the message read with nothing remembered."""
    scene, stated, held = alone.scene, alone.facts, enquiry.facts
    if any(not scene.beside(item, 1, *_FORGETTABLE) for item in scene.tagged("start_over")):
        return scene.has("everything") or bool(stated.keys() & {"machine", "kind", *_EFFORT})
    effort, had_effort = bool(stated.keys() & _EFFORT), bool(held.keys() & _EFFORT)
    if scene.has("another") and stated and (effort or not scene.has("again")):
        return True
    whole = (
        effort
        and had_effort
        and bool(stated.keys() & {"machine", "kind"} and stated.keys() & {"speed_rpm", "poles"})
    )
    other_subject = _has_another_subject(alone, enquiry)
    if scene.has("correction", "again"):
        return whole and other_subject
    if not effort:
        return (
            other_subject
            and had_effort
            and "machine" in stated
            and scene.has("coupling")
            and scene.has("new", "also")
        )
    return (other_subject and had_effort) or (
        whole and "machine" in held and "machine_qualifier" not in stated
    )


def _has_another_subject(alone: Draft, enquiry: Enquiry) -> bool:
    stated, held = alone.facts, enquiry.facts
    named = "machine" in stated and "machine_qualifier" not in stated
    if "machine" in held and "machine" in stated and stated["machine"].value != held["machine"].value:
        return (
            named or str(held["machine"].value).split("_")[-1] != str(stated["machine"].value).split("_")[-1]
        )
    kinds = {facts["kind"].value if "kind" in facts else None for facts in (stated, held)}
    return "kind" in stated and len(kinds) > 1 and bool(kinds & NOT_COUPLINGS)
