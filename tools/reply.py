"""The tool for a message that needs no catalogue."""

from typing import Literal

from acopla.tools.arguments import Arguments
from acopla.tools.catalog.read import Catalog
from acopla.tools.findings import Finding
from acopla.tools.phrase import Phrase


class ReplyArguments(Arguments):
    to: Literal["greeting", "help", "thanks", "start_over", "service_factor", "off_topic", "empty"]


def reply(arguments: ReplyArguments, catalog: Catalog) -> Finding:
    status: Literal["rejected", "info"] = "rejected" if arguments.to in ("off_topic", "empty") else "info"
    return Finding(status, [Phrase(f"reply.{arguments.to}")])
