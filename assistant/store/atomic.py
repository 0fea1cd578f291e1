"""Writes a file whole or not at all."""

import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from acopla.assistant.errors import FailureError, UserError
from acopla.assistant.store.causes import cause_of, is_full_disk
from acopla.tools.phrase import Phrase


@contextmanager
def atomic_file(path: Path, *, inputs: Iterable[Path] = (), private: bool = False) -> Iterator[BinaryIO]:
    """A stream that becomes `path` when the block ends without an error. It is never one of `inputs`.

    A file that is replaced keeps its permissions. Raises `UserError` where `path` cannot be written.
    """
    try:
        target = Path(os.path.realpath(path))
        _refuse_unsafe(path, inputs)
        draft = target.with_name(f".acopla-{os.urandom(6).hex()}.tmp")
        draft.touch(mode=0o600 if private or target.exists() else 0o666, exist_ok=False)
        try:
            with draft.open("wb") as stream:
                yield stream
                stream.flush()
                os.fsync(stream.fileno())
            if target.exists():
                draft.chmod(target.stat().st_mode & 0o777)
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except BrokenPipeError:
        raise
    except OSError as error:
        failure = FailureError if is_full_disk(error) else UserError
        raise failure(Phrase("store.not_written", path=str(path), cause=cause_of(error))) from error


def write_atomically(
    path: Path, content: bytes | str, *, inputs: Iterable[Path] = (), private: bool = False
) -> None:
    with atomic_file(path, inputs=inputs, private=private) as stream:
        stream.write(content.encode() if isinstance(content, str) else content)


def _refuse_unsafe(path: Path, inputs: Iterable[Path]) -> None:
    if not path.exists():
        return
    if not path.is_file():
        raise UserError(Phrase("store.not_a_file", path=str(path)))
    if any(source.exists() and path.samefile(source) for source in inputs):
        raise UserError(Phrase("store.is_input", path=str(path)))
    if not os.access(path, os.W_OK):
        raise UserError(Phrase("store.not_written", path=str(path), cause=Phrase("store.cause.denied")))
