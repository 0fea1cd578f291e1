"""Standard output and error, safe in any locale."""

import codecs
import io
import os
import sys

from acopla import prompts
from acopla.assistant.plaintext import printable
from acopla.assistant.render.ascii import replace_unencodable
from acopla.assistant.render.phrasebook import phrasebook
from acopla.tools.phrase import Value


def prepare_streams() -> None:
    codecs.register_error("stand_in", replace_unencodable)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="ascii" if _in_c_locale() else None, errors="stand_in")


def abandon_output() -> None:
    """Python flushes standard output again as it exits, and would complain then."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def _in_c_locale() -> bool:
    """Python writes UTF-8 in the C locale, and may set LC_CTYPE to say so. The terminal may not read it."""
    if os.environ.get("PYTHONIOENCODING") or os.environ.get("PYTHONUTF8") or not sys.flags.utf8_mode:
        return False
    return any(os.environ.get(name) in ("C", "POSIX") for name in ("LC_ALL", "LC_CTYPE", "LANG"))


def interface_language(chosen: str | None) -> str:
    """The language for words that answer no message: the chosen one, or else the locale's."""
    locale = os.environ.get("LC_ALL") or os.environ.get("LC_MESSAGES") or os.environ.get("LANG") or ""
    return chosen or (locale[:2] if locale[:2] in prompts.languages() else prompts.DEFAULT_LANGUAGE)


def report(message: Value, language: str | None) -> None:
    print(f"acopla: {printable(phrasebook(interface_language(language)).say(message))}", file=sys.stderr)
