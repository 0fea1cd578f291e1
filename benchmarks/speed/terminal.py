"""The chat in a pseudo-terminal of 80 × 24."""

import os
import select
import subprocess
import termios
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress

from benchmarks.speed.bench import Bench

_PATIENCE_SECONDS = 60
_QUIET_SECONDS = 0.03


class Terminal:
    def __init__(self, handle: int) -> None:
        self._handle = handle

    def send(self, keys: str) -> None:
        os.write(self._handle, keys.encode())

    def paste(self, text: str) -> None:
        self.send(f"\x1b[200~{text}\x1b[201~")

    def wait_for(self, text: str) -> None:
        output = b""
        deadline = time.monotonic() + _PATIENCE_SECONDS
        # Reading fails once the chat has ended.
        with suppress(OSError):
            while text.encode() not in output and time.monotonic() < deadline:
                output += self._read(1)
        if text.encode() not in output:
            raise SystemExit(f"The chat never showed {text!r}. It ended with: {output[-1500:]!r}")

    def settle(self) -> None:
        while self._read(_QUIET_SECONDS):
            pass

    def _read(self, seconds: float) -> bytes:
        return os.read(self._handle, 1 << 16) if select.select([self._handle], [], [], seconds)[0] else b""


@contextmanager
def open_chat(bench: Bench) -> Iterator[Terminal]:
    """Yields once the first screen is drawn."""
    ours, theirs = os.openpty()
    termios.tcsetwinsize(theirs, (24, 80))
    process = subprocess.Popen(
        [bench.acopla, "--new"],
        env=bench.environment("chat"),
        cwd=bench.scratch,
        stdin=theirs,
        stdout=theirs,
        stderr=theirs,
        start_new_session=True,
    )
    os.close(theirs)
    try:
        terminal = Terminal(ours)
        terminal.wait_for("Try:")
        yield terminal
    finally:
        process.kill()
        process.wait()
        os.close(ours)
