"""The built-in interpreter: decides what a message is for, and makes the tool calls."""

from acopla.assistant.interpreter import DutyChange, Enquiry, Reading, ToolCall, tool_call
from acopla.assistant.reader.questions.route import find_question
from acopla.assistant.reader.roles.drives import read_drives
from acopla.assistant.reader.words.measures import EFFORT_UNITS
from acopla.assistant.reader.words.scene import Scene, scene_of
from acopla.tools.catalog.read import Catalog
from acopla.tools.toolbox import tool

_SMALL_TALK = ("help", "thanks", "greeting")
# Cues that make a message part of the enquiry, though no fact could be read from it.
_GOES_ON = ("demand", "quantity", "yes", "any_family", "forget", "correction", "factor", "speed", "power")


class BuiltinReader:
    def read(self, message: str, enquiry: Enquiry, catalog: Catalog) -> Reading:
        if not message.strip():
            return Reading([tool_call("reply", to="empty")])
        scene = scene_of(message, enquiry.language, catalog)
        states_duty = any(each.unit in EFFORT_UNITS for each in scene.quantities)
        questions = find_question(message, enquiry, catalog, states_duty=states_duty)
        if questions and not _changes_the_drive_instead(questions[0], scene, enquiry):
            return Reading([_with_duty(call, scene, enquiry) for call in questions])
        changes = read_drives(scene, enquiry)
        if reply := _reply_instead(scene, changes[0], enquiry):
            return Reading([tool_call("reply", to=reply)])
        return Reading([tool_call("select", **_arguments(change)) for change in changes])


def _changes_the_drive_instead(question: ToolCall, scene: Scene, enquiry: Enquiry) -> bool:
    """ "Forget the temperature" and "what do you mean? It's a crusher" only sound like questions on "it"."""
    if (
        not enquiry.facts
        or question["name"] not in ("look_up", "explain")
        or scene.has("product", "family", "brand")
    ):
        return False
    change = read_drives(scene, enquiry)[0]
    answers = any(fact.field in (*enquiry.asked, "kind") or "…" in fact.quote for fact in change.facts)
    return answers or (bool(change.forget) and scene.has("forget"))


def _arguments(change: DutyChange) -> dict[str, object]:
    return change.model_dump(exclude_defaults=True)


def _with_duty(call: ToolCall, scene: Scene, enquiry: Enquiry) -> ToolCall:
    # The 1.5 of "why 1.5?" is a figure of the answer, and no fact of the duty.
    if not tool(call["name"]).takes_duty or call["name"] == "explain":
        return call
    change = read_drives(scene, enquiry)[0]
    # The product that a question is about is not a wish for the selections after it.
    change.facts = [
        fact
        for fact in change.facts
        if fact.field not in ("family", "brand", "kind")
        or fact.value in ("universal_joint", "locking_assembly")
    ]
    change.forget = []
    return tool_call(call["name"], **call["args"], **_arguments(change))


def _reply_instead(scene: Scene, change: DutyChange, enquiry: Enquiry) -> str | None:
    """What to reply where the message says nothing of a drive."""
    on_topic = scene.has("coupling", "shaft", "motor", "reducer", "product", "foreign_product", "torque")
    on_topic = on_topic or (scene.has("demand") and scene.has("machine"))
    if scene.has("other_product") and not (on_topic or enquiry.facts or scene.has("machine")):
        return "off_topic"
    if change.forget or (change.facts and (on_topic or bool(enquiry.facts) or _is_an_enquiry(scene, change))):
        return None
    if scene.has("start_over", "another") and scene.terse and not change.facts:
        return "start_over"
    if scene.has("factor") and scene.has("what_is") and not enquiry.facts:
        return "service_factor"
    small_talk = next((tag for tag in _SMALL_TALK if scene.has(tag)), None)
    says_no_more = len(scene.tagged("strange")) <= 1 and not scene.has("quantity", "demand")
    if small_talk and says_no_more and (small_talk == "help" or not on_topic):
        return small_talk
    # A short remark in the middle of an enquiry is shown as unread, with the answer as it stood.
    goes_on = scene.has(*_GOES_ON) or len(scene.tagged("strange")) <= 1 or (enquiry.asked and scene.terse)
    return None if on_topic or (enquiry.facts and goes_on) else "off_topic"


def _is_an_enquiry(scene: Scene, change: DutyChange) -> bool:
    """A machine's name alone makes one, unless the rest of the message is about something else."""
    has_figure = any(isinstance(fact.value, float) for fact in change.facts)
    is_for_a_machine = any(scene.before(item, "for") <= 2 for item in scene.tagged("machine"))
    in_full = any(fact.field == "machine" and " " in fact.quote for fact in change.facts)
    return has_figure or is_for_a_machine or in_full or scene.has("need") or len(scene.tagged("strange")) <= 1
