"""The interpreter that reads a turn as it was read before. The conversation grounds its calls again."""

from dataclasses import dataclass

from acopla.assistant.interpreter import Enquiry, Reading, ToolCall
from acopla.tools.catalog.read import Catalog


@dataclass
class Recording:
    calls: list[ToolCall]
    by: str

    def read(self, message: str, enquiry: Enquiry, catalog: Catalog) -> Reading:
        return Reading(self.calls, by=self.by)
