"""Standard output and error, safe in any locale."""

import io
import os
import sys

from acopla import prompts
from acopla.assistant.plaintext import printable
from acopla.assistant.render.phrasebook import phrasebook
from acopla.tools.phrase import Value


def prepare_streams() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")


def interface_language(chosen: str | None) -> str:
    """The language for words that answer no message: the chosen one, or else the locale's."""
    locale = os.environ.get("LC_ALL") or os.environ.get("LC_MESSAGES") or os.environ.get("LANG") or ""
    return chosen or (locale[:2] if locale[:2] in prompts.languages() else prompts.DEFAULT_LANGUAGE)


def report(message: Value, language: str | None) -> None:
    print(f"acopla: {printable(phrasebook(interface_language(language)).say(message))}", file=sys.stderr)
