"""A replay's differences as a few lines of text."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import Any

from acopla.assistant.render.phrasebook import Phrasebook
from acopla.assistant.replay.facts import tidy
from acopla.assistant.replay.play import Difference
from acopla.assistant.replay.script import Script

_LINES_OF_A_KIND = 8
_WIDTH = 100


def diff_lines(
    script: Script, found: Sequence[Difference], catalogue: str, book: Phrasebook
) -> Iterator[str]:
    if script.catalogue and script.catalogue != catalogue:
        yield "  " + book("replay.catalogue", was=script.catalogue[:_WIDTH], now=catalogue)
    for number, of_turn in groupby(found, lambda each: each.turn):
        yield f"  {book('replay.turn', number=number)}: {_shown(script.turns[number - 1].message, book)}"
        for kind, of_kind in groupby(of_turn, lambda each: each.kind):
            # A changed size matters more than the figures that led to it.
            changes = sorted(
                (each.change for each in of_kind), key=lambda each: not each.key.endswith("size")
            )
            label = book(f"replay.kind.{kind}")
            for change in changes[:_LINES_OF_A_KIND]:
                was, now = _shown(change.was, book), _shown(change.now, book)
                yield f"    {label:<12} {change.key}: {was} -> {now}"
            if len(changes) > _LINES_OF_A_KIND:
                yield f"    {label:<12} {book('replay.more', count=len(changes) - _LINES_OF_A_KIND)}"


def _shown(value: Any, book: Phrasebook) -> str:
    if value is None or value in ("", [], {}):
        return book("replay.nothing")
    if isinstance(value, dict):
        value = [f"{key} {_shown(each, book)}" for key, each in value.items()]
    if isinstance(value, list | tuple):
        value = ", ".join(_shown(each, book) for each in value)
    text = " ".join(str(tidy(value)).split())
    return text if len(text) <= _WIDTH else text[: _WIDTH - 3] + "..."
