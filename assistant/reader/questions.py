"""Tells a question about the catalogue, or about an answer, from an enquiry to size.

To take an enquiry for a question is the worse mistake, so each rule wants its cue and little else."""

import re
from collections.abc import Callable, Sequence

from acopla.assistant.interpreter import Enquiry, ToolCall, tool_call
from acopla.assistant.reader import figure_questions as figures
from acopla.assistant.reader.asked import Asked
from acopla.assistant.reader.standard_questions import keyway_or_fit, motor_shaft
from acopla.tools.catalog.read import Catalog
from acopla.tools.lookups.names import identify

Rule = Callable[[Asked], list[ToolCall]]

_LONGEST_QUESTION = 90
_SHORT = 22
_TERSE = 6
# What follows a code on an order: a bush, an insert, a second hub, lengths and bores.
_ORDER_TAIL = re.compile(
    r"(?:,? TB \d{4}| (?:STD|HDT|HT|HD|HR)\b| \+ A-\d+/\d+|,? L ?= ?\d+(?: ?\+ ?\d+)?(?: mm)?"
    r"|[ ,/]+(?:d[12] ?[Øø⌀=]|[Øø⌀]) ?\d+(?:[.,]\d+)?){0,8}"
)


def find_question(message: str, enquiry: Enquiry, catalog: Catalog, *, states_duty: bool) -> list[ToolCall]:
    """Empty for any other message. A call to a tool that takes a duty has only its size or family."""
    asked = Asked(message, enquiry, catalog)
    if asked.words > _LONGEST_QUESTION:
        return []
    rules: Sequence[Rule]
    if states_duty:
        rules = (_checked_against_duty, _motor_of_that_power)
    elif asked.mentions:
        rules = (_foreign, _capacity, _compare, _replace, _check, _explain, keyway_or_fit, _decode, _look_up)
    else:
        rules = (motor_shaft, keyway_or_fit, _loosely_named, _capacity, _explain, _listing, _follow_up)
    return next((calls for rule in rules if (calls := rule(asked))), [])


def _checked_against_duty(asked: Asked) -> list[ToolCall]:
    if not asked.names:
        subject = asked.enquiry.subject
        looked_up = subject and not asked.enquiry.facts and asked.words <= _SHORT and "?" in asked.message
        return _checks([subject]) if subject and looked_up and asked.has("it") and asked.has("check") else []
    if asked.has("needs", "replace") and not asked.has("why_not", "enough"):
        return []
    asks = asked.beside_a_name("check", "enough") or asked.has("it") or asked.opens_with("auxiliary")
    plainly = asked.has("why_not", "verify") or (asks and asked.is_question and asked.has("check", "enough"))
    return _checks(asked.names) if plainly else []


def _motor_of_that_power(asked: Asked) -> list[ToolCall]:
    return motor_shaft(asked) if asked.scene.has("motor", "frame") and not asked.names_a_machine else []


def _describes_a_drive(asked: Asked) -> bool:
    speeds, shafts = asked.quantities("rpm", "poles"), asked.quantities("mm", "in", "")
    if asked.names_a_machine:
        return bool(speeds or shafts) or asked.words > 2 * _SHORT
    return bool(speeds and shafts)


def _foreign(asked: Asked) -> list[ToolCall]:
    foreign = [mention.name for mention in asked.mentions if not mention.known]
    if not foreign or _describes_a_drive(asked) or asked.quantities("rpm"):
        return []
    # In the middle of an enquiry, "it has a Rotex now, shafts 42 and 38" adds to that enquiry.
    if asked.enquiry.facts and (asked.figures or asked.names_a_machine):
        return []
    return [tool_call("not_in_catalogue", name=foreign[0]), *figures.look_ups(asked, asked.names, [])]


def _capacity(asked: Asked) -> list[ToolCall]:
    """With no speed and no machine there is only the printed rating to give."""
    names = asked.names or _it(asked)
    topics = set(figures.topics_of(asked))
    conditions = bool(asked.quantities("rpm", "poles", "°")) or asked.names_a_machine
    wants = asked.has("capacity") or ("power" in topics and (asked.names or asked.has("limit", "check")))
    wants = wants or (conditions and bool(asked.names) and bool(topics & {"torque", "peak_torque"}))
    if not names or not wants or asked.has("needs") or asked.words > 2 * _SHORT:
        return []
    if topics - {"power", "torque", "peak_torque", "speed", "angle", "bore"} or topics in (
        {"bore"},
        {"speed"},
    ):
        return []
    conditions = conditions or any(each.value > 100 for each in asked.quantities(""))
    if conditions or (asked.sizing and not topics & {"torque", "peak_torque"}):
        return [tool_call("capacity", size=name) for name in names[: figures.MOST_PRODUCTS]]
    return figures.look_ups(asked, names, sorted(topics & {"power", "peak_torque"}) or ["torque"])


def _compare(asked: Asked) -> list[ToolCall]:
    names = asked.names
    if len(names) == 1 and asked.has("compare") and asked.enquiry.subject not in (None, *names):
        names = [*_it(asked), *names]
    if len(names) < 2 or _describes_a_drive(asked) or (asked.sizing and asked.has("why_not", "why")):
        return []
    bare = not figures.topics_of(asked) and not (asked.sizing and asked.has("check", "enough"))
    if asked.has("compare", "replace") or (bare and asked.words <= _SHORT):
        return [tool_call("compare", sizes=names[: figures.MOST_PRODUCTS])]
    return []


def _replace(asked: Asked) -> list[ToolCall]:
    """A replacement insert is a spare part, and not another coupling."""
    names = asked.names or _it(asked)
    spare = set(figures.topics_of(asked)) & {"insert", "boot", "bush", "bolts", "grease", "set_screw"}
    if not names or not asked.has("replace", "compare") or spare or _describes_a_drive(asked):
        return []
    wanted = {"family": asked.family} if asked.family else {"kind": asked.said("kind", "bare_kind")}
    return [tool_call("replace", size=names[0], **{name: each for name, each in wanted.items() if each})]


def _check(asked: Asked) -> list[ToolCall]:
    topics = figures.topics_of(asked)
    if asked.has("why_not", "verify") and (asked.sizing or not topics):
        return _checks(asked.names)
    if asked.sizing and asked.has("instead") and not topics:
        return _checks(asked.names)
    if not asked.has("check", "enough") or (asked.has("wh") and topics):
        return []
    if _describes_a_drive(asked):
        return _checks(asked.names) if asked.is_question and not asked.has("needs") else []
    if asked.sizing and (asked.figures or not topics):
        return _checks(asked.names)
    if topics := topics or figures.topics_by_unit(asked):
        return figures.look_ups(asked, asked.names, topics)
    return _checks(asked.names)


def _explain(asked: Asked) -> list[ToolCall]:
    if asked.words > _SHORT or not (asked.has("explain") or (asked.sizing and asked.has("why", "why_not"))):
        return []
    if not asked.enquiry.facts and (asked.names or asked.figures or not asked.has("working")):
        return []
    if asked.names:
        return [tool_call("explain", size=asked.names[0])]
    family = asked.family
    return [tool_call("explain", family=family) if family else tool_call("explain")]


def _decode(asked: Asked) -> list[ToolCall]:
    if not asked.names or figures.topics_of(asked) or asked.has("data_sheet") or asked.words > _SHORT:
        return []
    calls = []
    for mention in asked.mentions[: figures.MOST_PRODUCTS]:
        tail = _ORDER_TAIL.match(asked.message, mention.end)
        code = asked.message[mention.start : tail.end()] if tail and tail[0] else mention.name
        products = identify(asked.catalog, mention.name)
        coded = any(each.family and each.code != each.size_name for each in products) or code != mention.name
        if (coded or asked.has("decode")) and not asked.names_a_machine and not products[0].abbreviated:
            calls.append(tool_call("decode", code=code))
    return calls


def _look_up(asked: Asked) -> list[ToolCall]:
    topics = figures.topics_of(asked)
    if not asked.names or _describes_a_drive(asked) or (asked.names_a_machine and asked.has("needs")):
        return []
    if asked.enquiry.facts and asked.figures and not (asked.is_question or asked.has("limit")):
        return []
    if topics or asked.has("data_sheet") or figures.letters_of(asked, asked.names[0]):
        return figures.look_ups(asked, asked.names, topics)
    if asked.names_a_machine or asked.words > (_SHORT if asked.has("wh", "tell") else _TERSE):
        return []
    if asked.sizing and not asked.has("wh", "tell"):
        return _checks(asked.names)
    return figures.look_ups(asked, asked.names, figures.topics_by_unit(asked))


def _loosely_named(asked: Asked) -> list[ToolCall]:
    cued = asked.has("topic", "data_sheet", "why_not", "replace", "decode", "enough", "compare")
    bare = asked.words <= 4 and not asked.enquiry.facts
    if asked.words > _SHORT or asked.names_a_machine or asked.quantities("rpm") or not (cued or bare):
        return []
    names = figures.loose_names(asked)
    if asked.figures and asked.enquiry.facts and not asked.is_question:
        return []
    if names and asked.has("why_not", "enough") and identify(asked.catalog, names[0]):
        return _checks(names)
    topics = figures.topics_of(asked)
    wants = topics or asked.has("data_sheet") or not asked.said("family")
    return figures.look_ups(asked, names, topics) if wants or not asked.figures else []


def _listing(asked: Asked) -> list[ToolCall]:
    """While a drive is being sized, "show me all the families" widens that enquiry instead."""
    if asked.figures or asked.names_a_machine or asked.words > _SHORT or asked.has("needs"):
        return []
    if set(asked.choices("topic")) - {"dimensions"}:
        return []
    family = asked.family
    kind = asked.said("kind", "bare_kind")
    if asked.enquiry.facts:
        wanted = asked.has("listing") and not (asked.scene.has("any_family") and not asked.has("wh"))
    else:
        faint = asked.has("tell", "data_sheet", "table", "sizes") or (asked.has("wh") and bool(family))
        wanted = asked.has("listing") or (faint and not asked.choices("topic"))
    if wanted and family:
        return [tool_call("list_family", family=family)]
    if wanted and kind:
        return [tool_call("list_family", kind=kind)]
    everything = (
        asked.has("families") or asked.scene.has("coupling") or (asked.has("listing") and asked.words <= 5)
    )
    return [tool_call("list_family")] if wanted and everything else []


def _follow_up(asked: Asked) -> list[ToolCall]:
    if asked.words > _SHORT:
        return []
    topics = figures.topics_of(asked)
    if calls := figures.of_a_family(asked, topics):
        return calls
    if asked.said("family", "brand", "kind", "bare_kind") and asked.sizing:
        return []
    of_the_drive = asked.figures or asked.names_a_machine or asked.scene.has("motor")
    if asked.has("replace") and not of_the_drive and (asked.is_question or asked.words <= 3):
        return _replace(asked)
    if asked.has("enough") and asked.is_question and asked.sizing and not (topics or asked.figures):
        return _checks(_it(asked))
    return figures.of_the_subject(asked, topics)


def _it(asked: Asked) -> list[str]:
    return [asked.enquiry.subject] if asked.enquiry.subject else []


def _checks(names: Sequence[str]) -> list[ToolCall]:
    return [tool_call("check_size", size=name) for name in names[: figures.MOST_PRODUCTS]]
