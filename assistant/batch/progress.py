"""A line on the terminal that says how far a batch has got."""

import time
from typing import TextIO

from acopla.assistant.render.phrasebook import Phrasebook

_REDRAW_SECONDS = 0.1
_BAR_WIDTH = 30


class Progress:
    """With no `terminal`, it shows nothing. With no `total`, it only counts."""

    def __init__(self, terminal: TextIO | None, total: int | None, book: Phrasebook) -> None:
        self._terminal = terminal
        self._total = total
        self._book = book
        self._next_draw = 0.0
        self._width = 0

    def show(self, done: int) -> None:
        if self._terminal is None or time.monotonic() < self._next_draw:
            return
        self._next_draw = time.monotonic() + _REDRAW_SECONDS
        if self._total:
            bar = ("█" * (_BAR_WIDTH * done // self._total)).ljust(_BAR_WIDTH, "░")
            self._draw(self._book("batch.progress_of", bar=bar, done=done, total=self._total))
        else:
            self._draw(self._book("batch.progress", done=done))

    def clear(self) -> None:
        if self._width:
            self._draw("")

    def _draw(self, line: str) -> None:
        print(line.ljust(self._width), end="\r", file=self._terminal, flush=True)
        self._width = len(line)
