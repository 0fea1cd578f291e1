"""The built-in interpreter."""

from acopla.assistant.interpreter import Enquiry, Reading, tool_call
from acopla.tools.catalog.read import Catalog


class BuiltinReader:
    def read(self, message: str, enquiry: Enquiry, catalog: Catalog) -> Reading:
        return Reading([tool_call("reply", to="off_topic")])
