"""Marks a conversation as open in this process. The system drops the mark when the process dies."""

import sqlite3
from contextlib import suppress

from acopla.assistant.store.home import home, make_private_folder


class Claim:
    """An exclusive lock on an empty SQLite file, which works alike on every system."""

    def __init__(self, conversation: int) -> None:
        self._path = home() / "open" / f"{conversation}.lock"
        self._lock: sqlite3.Connection | None = None

    def take(self) -> bool:
        """False where another chat holds it. A disk that refuses the lock does not stop anyone."""
        try:
            make_private_folder(self._path.parent)
            lock = sqlite3.connect(self._path, timeout=0, isolation_level=None, check_same_thread=False)
            lock.execute("pragma journal_mode = off")
            lock.execute("begin exclusive")
        except sqlite3.Error as error:
            return error.sqlite_errorcode != sqlite3.SQLITE_BUSY
        except OSError:
            return True
        self._lock = lock
        return True

    def release(self) -> None:
        if self._lock:
            self._lock.close()
            self._lock = None
            with suppress(OSError):
                self._path.unlink()
