"""The built-in interpreter: decides what a message is for, and makes the tool calls."""

from acopla.assistant.interpreter import DutyChange, Enquiry, Reading, ToolCall, tool_call
from acopla.assistant.reader.drives import read_drives
from acopla.assistant.reader.measures import EFFORT_UNITS
from acopla.assistant.reader.questions import find_question
from acopla.assistant.reader.scene import Scene, scene_of
from acopla.tools.catalog.read import Catalog
from acopla.tools.toolbox import tool

_SMALL_TALK = ("help", "thanks", "greeting")


class BuiltinReader:
    def read(self, message: str, enquiry: Enquiry, catalog: Catalog) -> Reading:
        if not message.strip():
            return Reading([tool_call("reply", to="empty")])
        scene = scene_of(message, enquiry.language, catalog)
        states_duty = any(each.unit in EFFORT_UNITS for each in scene.quantities)
        if questions := find_question(message, enquiry, catalog, states_duty=states_duty):
            return Reading([_with_duty(call, scene, enquiry) for call in questions])
        changes = read_drives(scene, enquiry)
        if reply := _reply_instead(scene, changes[0], enquiry):
            return Reading([tool_call("reply", to=reply)])
        return Reading([tool_call("select", **_arguments(change)) for change in changes])


def _arguments(change: DutyChange) -> dict[str, object]:
    return change.model_dump(exclude_defaults=True)


def _with_duty(call: ToolCall, scene: Scene, enquiry: Enquiry) -> ToolCall:
    # The 1.5 of "why 1.5?" is a figure of the answer, and no fact of the duty.
    if not tool(call["name"]).takes_duty or call["name"] == "explain":
        return call
    change = read_drives(scene, enquiry)[0]
    # The product that a question is about is not a wish for the selections after it.
    change.facts = [fact for fact in change.facts if fact.field not in ("family", "brand", "kind") or fact.value in ("universal_joint", "locking_assembly")]
    change.forget = []
    return tool_call(call["name"], **call["args"], **_arguments(change))


def _reply_instead(scene: Scene, change: DutyChange, enquiry: Enquiry) -> str | None:
    """What to reply where the message says nothing of a drive."""
    figures = [fact for fact in change.facts if isinstance(fact.value, float)]
    on_topic = scene.has("coupling", "shaft", "motor", "reducer", "product", "foreign_product", "torque")
    if scene.has("other_product") and not enquiry.facts and not scene.has("coupling", "machine", "shaft", "motor", "reducer"):
        return "off_topic"
    if figures or change.forget or (change.facts and (on_topic or scene.terse or enquiry.facts or scene.has("need"))):
        return None
    if scene.has("start_over", "another") and not scene.has("factor", "shaft", "spacer") and scene.terse and not change.facts:
        return "start_over"
    small_talk = next((tag for tag in _SMALL_TALK if scene.has(tag)), None)
    if small_talk and len(scene.tagged("word")) <= 3 and not scene.quantities and not scene.has("demand"):
        if small_talk == "help" or not on_topic:
            return small_talk
    goes_on = bool(enquiry.facts) and (scene.has("demand", "quantity", "yes", "any_family", "forget", "correction", "factor", "speed", "power") or (bool(enquiry.asked) and len(scene.items) <= 8))
    return None if on_topic or goes_on or change.facts else "off_topic"
