"""Which printed figures a question asks for, and of which product."""

import re
from collections.abc import Sequence
from typing import Any

from acopla.assistant.interpreter import ToolCall, tool_call
from acopla.assistant.reader.asked import Asked
from acopla.tools.lookups.names import identify, named_alike

MOST_PRODUCTS = 6
# These are also facts of a duty, so "with a spacer?" changes the enquiry where "weight?" asks.
_ALSO_FACTS = frozenset({
    "torque", "peak_torque", "power", "speed", "bore", "min_bore", "diameter", "misalignment", "radial",
    "axial", "angle", "gap", "temperature", "atex", "life", "bush", "spacer", "flange", "keyway",
    "axial_force", "material", "spline", "tolerance", "pressure",
})  # fmt: skip
_OF_ANY_FAMILY = frozenset({"insert", "atex", "grease", "temperature"})
# "Hub diameter" and "bolt torque" each ask one thing: a topic gives way to those that narrow it.
_PARTS = "hub boot bush spline spacer flange keyway set_screw bolts insert gap bore min_bore"
_NARROWED_BY = {
    "dimensions": f"{_PARTS} diameter length",
    "diameter": _PARTS,
    "length": _PARTS,
    "misalignment": "radial axial angle",
    "tolerance": "misalignment radial axial angle",
    "torque": "bolts bolt_torque peak_torque set_screw",
    "peak_torque": "bolts bolt_torque",
    "bolts": "bolt_torque flange set_screw",
    "bore": "min_bore spline gap",
    "axial": "axial_force",
    "hub": "bore pressure material",
    "insert": "life stiffness material",
}
_BY_UNIT = {"mm": "bore", "in": "bore", "": "bore", "rpm": "speed", "°C": "temperature", "°": "angle"}
_LETTER = re.compile(r"(?<![\w'’/.-])[A-Za-z]{1,4}\d?(?![\w'’-])")
_CODE = re.compile(r"(?<![\w.])(?:[A-Za-z]{1,3}-?|(?i:gearex|had?|m) )\d{1,3}[A-Za-z]{0,2}(?![\w/]|[.,]\d)")
_BUSH = re.compile(r"(?<![\d.,])\d{4}(?![\d.,]\d)")


def topics_of(asked: Asked) -> list[str]:
    topics = asked.choices("topic") or asked.choices("faint_topic")
    if "bolts" in topics and {"torque", "peak_torque"}.intersection(topics):
        topics.append("bolt_torque")
    listed = asked.scene.has("and", "comma")
    return [
        topic
        for topic in dict.fromkeys(topics)
        if not set(_NARROWED_BY.get(topic, "").split()).intersection(topics)
        or (listed and topic in ("dimensions", "diameter", "length", "torque", "bore"))
    ]


def topics_by_unit(asked: Asked) -> list[str]:
    """What "will an A4 take 60 mm?" asks about."""
    return list(dict.fromkeys(_BY_UNIT[each.unit] for each in asked.quantities(*_BY_UNIT)))


def look_ups(asked: Asked, names: Sequence[str], topics: Sequence[str]) -> list[ToolCall]:
    return [
        tool_call("look_up", size=name, **_narrowing(asked, name, topics)) for name in names[:MOST_PRODUCTS]
    ]


def letters_of(asked: Asked, name: str) -> list[str]:
    """The letters of the drawing that are asked for: "D1 of the A4", "cota G"."""
    size = next((each.size for each in identify(asked.catalog, name)), None)
    symbols = {figure.column.symbol.lower() for figure in size.figures} if size else set()
    after_cue = {cue.end + 1 for cue in asked.cues if "letter" in cue.tags}
    letters = []
    for word in _LETTER.finditer(asked.message):
        text = word[0]
        if any(each.start <= word.start() < each.end for each in asked.mentions):
            continue
        capital = text.isupper() and not asked.message.isupper() and text not in ("A", "I", "Y")
        short = len(text.rstrip("0123456789")) == 1
        cued = word.start() in after_cue and short and text not in "aoyde"
        if cued or (text.lower() in symbols and (capital or text[-1].isdigit())):
            letters.append(text)
    return letters[:MOST_PRODUCTS]


def loose_names(asked: Asked) -> list[str]:
    """What is a product only because the question is about one: "weight of m6", "M-15", "bush 1610"."""
    catalog, message = asked.catalog, asked.message
    if asked.has("topic:bush"):
        return [code for code in _BUSH.findall(message) if identify(catalog, code)]
    codes = (match for match in _CODE.finditer(message) if not _is_measured(asked, match.end()))
    return [code[0] for code in codes if named_alike(catalog, code[0])]


def of_the_subject(asked: Asked, topics: Sequence[str]) -> list[ToolCall]:
    """ "Its weight?", "¿y cuánto pesa?"."""
    subject = asked.enquiry.subject
    if not subject or asked.figures or not _wants_a_figure(asked, topics):
        return []
    whole = asked.has("data_sheet") or letters_of(asked, subject)
    return look_ups(asked, [subject], topics) if topics or whole else []


def of_a_family(asked: Asked, topics: Sequence[str]) -> list[ToolCall]:
    family = asked.family
    bores = asked.quantities("mm", "")
    if family and family.startswith(("tlk", "tollok")) and len(bores) == len(asked.figures) == 1:
        wanted = (topics and topics != ["bore"]) or asked.has("data_sheet")
        bore, others = asked.measure(bores[0]), [topic for topic in topics if topic != "bore"]
        return (
            [tool_call("look_up", family=family, bore_mm=bore, topics=others)]
            if wanted and _is_free(asked)
            else []
        )
    if not topics or not _wants_a_figure(asked, topics):
        return []
    if family and not asked.quantities("rpm", "mm", "in", "", "poles"):
        return [tool_call("look_up", family=family, topics=list(topics))]
    of_any = asked.has("families", "listing") or not asked.enquiry.subject
    if of_any and not family and asked.has("wh", "listing") and _OF_ANY_FAMILY.issuperset(topics):
        return [tool_call("look_up", topics=list(topics))]
    return []


def _is_free(asked: Asked) -> bool:
    """Of any sign that a size is to be chosen."""
    return not (asked.names_a_machine or asked.has("needs"))


def _wants_a_figure(asked: Asked, topics: Sequence[str]) -> bool:
    """Rather than stating one, or saying that it is not known."""
    if (
        asked.names_a_machine
        or asked.has("needs")
        or (asked.scene.has("not", "forget") and not asked.is_question)
    ):
        return False
    if _ALSO_FACTS.isdisjoint(topics):
        return asked.is_question or asked.words <= 8
    if not asked.enquiry.facts:
        return asked.is_question or not (asked.scene.has("with", "need", "coupling") or asked.figures)
    return asked.has("wh", "its", "limit", "tell") and not asked.has("supposing")


def _narrowing(asked: Asked, name: str, topics: Sequence[str]) -> dict[str, Any]:
    arguments: dict[str, Any] = {}
    if letters := letters_of(asked, name):
        arguments["letters"] = letters
        topics = [topic for topic in topics if topic not in ("dimensions", "diameter", "length")]
    if family := _family_meant(asked, name):
        arguments["family"] = family
        topics = [topic for topic in topics if topic != "spacer" or len(topics) == 1]
    return arguments | ({"topics": list(topics)} if topics else {})


def _family_meant(asked: Asked, name: str) -> str | None:
    """A4 is also the name of a spacer coupling, and 07.058 of a flanged shaft."""
    others = [each.family for each in identify(asked.catalog, name)[1:] if each.family]
    stated = asked.enquiry.facts if name == asked.enquiry.subject and not asked.names else {}
    spaced = asked.has("topic:spacer") or "spacer_mm" in stated
    named = [
        asked.said("family"),
        *(stated[field].value for field in ("family", "version") if field in stated),
    ]
    for family in others:
        if family.id in named or (family.version == "spacer" and (spaced or "spacer" in named)):
            return family.id
        if family.method == "trasmil_flanged" and asked.has("topic:flange"):
            return family.id
    return None


def _is_measured(asked: Asked, end: int) -> bool:
    return any(each.start < end < each.end for each in asked.figures)
