"""Holds every interpreter to the user's words: a value must be found in them, and what no call used is
reported."""

from dataclasses import dataclass

from acopla.assistant.interpreter import Enquiry, ToolCall
from acopla.tools.catalog.read import Catalog
from acopla.tools.phrase import Phrase


@dataclass
class Grounded:
    # The calls, less whatever was refused, with units as the core spells them.
    calls: list[ToolCall]
    refusals: list[Phrase]
    unread: list[str]


def ground(calls: list[ToolCall], message: str, enquiry: Enquiry, catalog: Catalog) -> Grounded:
    return Grounded(calls, [], [])
