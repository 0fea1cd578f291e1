"""Talks to a chat model through LangChain, with the toolbox bound."""

import os
import queue
import threading
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from importlib import import_module

from langchain_core.language_models import BaseChatModel
from langchain_core.messages import AIMessage, BaseMessage, HumanMessage, SystemMessage, ToolMessage
from langsmith import tracing_context

from acopla.assistant.llm.failure import ModelFailureError, failure_from
from acopla.assistant.llm.prompt import model_tools
from acopla.assistant.llm.providers import Provider
from acopla.assistant.llm.shapes import Proposal, proposals_in_text

# How OpenAI's two APIs, Ollama and Anthropic say that a reply ran out of room.
_STOP_KEYS = ("finish_reason", "status", "done_reason", "stop_reason")
_CUT_OFF = ("length", "incomplete", "max_tokens", "model_context_window_exceeded")
# With tracing off, LangChain refuses to run while one of these is set.
_RETIRED_TRACING_VARIABLES = ("LANGCHAIN_TRACING", "LANGCHAIN_HANDLER")


class Client:
    def __init__(self, provider: Provider, model: str, seconds: float) -> None:
        self.seconds = seconds
        tools = model_tools()
        try:
            constructor: type[BaseChatModel] = getattr(import_module(provider.module), provider.chat_model)
            chat_model = constructor(**{"model": model, **provider.options(provider, seconds)})
            # Some servers ignore tools unless this is said, and some models refuse to be forced.
            self._model = chat_model.bind_tools(tools, tool_choice="auto")
        except Exception:
            raise ModelFailureError("set_up", variable=provider.address_variables[0]) from None

    def invoke(self, messages: Sequence[BaseMessage], deadline: float) -> AIMessage:
        """An SDK's time-out restarts with each byte, so the wait for the whole reply is timed here."""
        outcome: queue.SimpleQueue[AIMessage | Exception] = queue.SimpleQueue()

        def request() -> None:
            try:
                with _untraced():
                    outcome.put(self._model.invoke(messages))
            except Exception as error:
                outcome.put(error)

        threading.Thread(target=request, daemon=True).start()
        try:
            reply = outcome.get(timeout=max(0, deadline - time.monotonic()))
        except queue.Empty:
            raise ModelFailureError("timeout") from None
        if isinstance(reply, Exception):
            raise failure_from(reply) from None
        return reply


class Exchange:
    """What passes between the product and the model over one message, under one deadline."""

    def __init__(self, client: Client, instructions: str, message: str) -> None:
        self._client = client
        self._deadline = time.monotonic() + client.seconds
        self._messages: list[BaseMessage] = [SystemMessage(instructions), HumanMessage(message)]

    def propose(self) -> list[Proposal]:
        """The tool calls of the model's next reply, unchecked. Its prose goes no further than here."""
        reply = self._client.invoke(self._messages, self._deadline)
        if any(reply.response_metadata.get(key) in _CUT_OFF for key in _STOP_KEYS):
            raise ModelFailureError("cut_off")
        # Empty content would go back as null, which llama-cpp-python's server refuses.
        self._messages.append(reply.model_copy(update={"content": reply.content or "-"}))
        proposals = [
            *(Proposal(call["name"], call["args"], call["id"]) for call in reply.tool_calls),
            *(Proposal(call["name"], call["args"], call["id"]) for call in reply.invalid_tool_calls),
        ] or proposals_in_text(reply.text)
        if not proposals:
            raise ModelFailureError("no_tool" if reply.text.strip() else "empty")
        return proposals

    def send_back(self, proposals: Sequence[Proposal], complaint: str) -> None:
        """The providers demand one result for each call that has an id."""
        results: list[BaseMessage] = [
            ToolMessage(complaint, tool_call_id=each.id, status="error") for each in proposals if each.id
        ]
        self._messages += results or [HumanMessage(complaint)]


@contextmanager
def _untraced() -> Iterator[None]:
    """A LangSmith variable that was set for another program must not send enquiries to a third party."""
    if os.environ.get("ACOPLA_TRACING") == "1":
        yield
        return
    hidden = {name: os.environ.pop(name) for name in _RETIRED_TRACING_VARIABLES if name in os.environ}
    try:
        with tracing_context(enabled=False):
            yield
    finally:
        os.environ.update(hidden)
