"""The public Python API. These names and signatures stay; all other modules may change."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from acopla import prompts
from acopla.assistant.conversation import Conversation
from acopla.assistant.errors import UserError
from acopla.assistant.llm.choose import interpreter_for
from acopla.assistant.store.workspace import open_catalog
from acopla.assistant.toolkit import call_tool
from acopla.tools.answer import Answer
from acopla.tools.duty import Duty
from acopla.tools.phrase import Phrase

if TYPE_CHECKING:
    from acopla.assistant.llm.langchain_tools import LangChainTools

__all__ = ["Answer", "Conversation", "Duty", "UserError", "converse", "langchain_tools", "size"]


def size(duty: Duty | Mapping[str, Any], *, language: str = "en") -> Answer:
    """Sizes a duty, with no language step. An impossible one gets an answer whose status is `rejected`."""
    stated = duty if isinstance(duty, Duty) else dict(duty)
    return call_tool("select", {"duty": stated}, _known(language), open_catalog())


def converse(*, language: str | None = None, model: str = "builtin") -> Conversation:
    """A new conversation, whose `say(message)` returns an `Answer`. Nothing is stored."""
    return Conversation(language=language and _known(language), interpreter=interpreter_for(model))


def langchain_tools(*, language: str = "en") -> "LangChainTools":
    """The toolbox. A tool's content is the answer's text, and its artifact is the `Answer`."""
    from acopla.assistant.llm.langchain_tools import as_langchain_tools

    return as_langchain_tools(_known(language), open_catalog())


def _known(language: str) -> str:
    if language not in prompts.languages():
        raise UserError(Phrase("settings.bad_language", value=language[:40], languages=prompts.languages()))
    return language
