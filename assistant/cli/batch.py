"""`acopla batch`: many enquiries at once."""

import argparse
import json
import sys

from acopla.assistant.cli.options import add_reading_options
from acopla.assistant.conversation import Conversation
from acopla.assistant.render.wording import answer_from
from acopla.assistant.store.workspace import open_catalog
from acopla.tools.toolbox import tool


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file")
    parser.add_argument("--json", action="store_true")
    add_reading_options(parser)


def run(arguments: argparse.Namespace) -> int:
    catalog = open_catalog()
    for enquiry in map(json.loads, sys.stdin):
        if "duty" in enquiry:
            answer = answer_from(tool("select").run({"duty": enquiry["duty"]}, catalog), "en")
        else:
            conversation = Conversation(catalog=catalog)
            answer = [conversation.say(message) for message in enquiry["turns"]][-1]
        print(json.dumps({"id": enquiry["id"]} | answer.model_dump()))
    return 0
