"""`/copy`, `/sheet` and `/save`: what leaves the chat."""

import os
from collections.abc import Callable
from pathlib import Path

from acopla.assistant.chat.entry import Reply
from acopla.assistant.chat.naming import order_codes, recommendations
from acopla.assistant.chat.session import Session
from acopla.assistant.errors import UserError
from acopla.assistant.store.atomic import write_atomically
from acopla.tools.phrase import Phrase


def copy_command(session: Session, words: str) -> Reply:
    first, _, rest = words.partition(" ")
    if first == "code":
        text, key, name = order_codes(recommendations(session.selection())), "code", rest.strip()
    else:
        text, key, name = session.last_answer().text, "answer", words
    if name:
        return export(session, name, "answer", (".txt",), lambda path: write_atomically(path, f"{text}\n"))
    reply = session.say(f"chat.copied.{key}", text=text.replace("\n", ", "))
    reply.clipboard = text
    return reply


def save_command(session: Session, name: str) -> Reply:
    from acopla.assistant.replay.save import save_conversation

    turns, catalog = session.conversation.turns, session.conversation.catalog
    if not turns:
        raise UserError(Phrase("chat.nothing_said"))
    return export(
        session, name, "conversation", (".yaml", ".yml"), lambda path: save_conversation(turns, catalog, path)
    )


def export(
    session: Session, name: str, stem: str, suffixes: tuple[str, ...], write: Callable[[Path], object]
) -> Reply:
    path = session.folder.file(name, session.book(f"chat.stem.{stem}"), suffixes)
    key = "chat.file.replaced" if os.path.lexists(path) else "chat.file.written"
    write(path)
    return session.say(key, path=str(path.absolute()))
