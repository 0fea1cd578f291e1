"""The providers of language models, and how each one's client is set up. Nothing here imports them early."""

import os
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

# Enough for the tool calls of a long message, and for a model that thinks first.
REPLY_TOKENS = 8192
# Ollama silently cuts a prompt that is longer than its small default window.
OLLAMA_CONTEXT_TOKENS = 16384


@dataclass(frozen=True)
class Provider:
    # Also the name of the extra that installs it.
    name: str
    chat_model: str
    # The constructor's arguments, given the time-out in seconds.
    options: Callable[["Provider", float], dict[str, Any]]
    address_variables: tuple[str, ...]
    key_variable: str | None = None

    @property
    def module(self) -> str:
        return f"langchain_{self.name}"

    def address(self) -> str | None:
        """The server that the user chose in place of the provider's own."""
        return next(filter(None, map(os.environ.get, self.address_variables)), None)

    def key(self) -> str:
        return os.environ.get(self.key_variable or "", "").strip()

    def lacks_key(self) -> bool:
        return self.key_variable is not None and not self.key() and not self.address()


def _hosted_options(provider: Provider, seconds: float) -> dict[str, Any]:
    return {
        "base_url": provider.address(),
        # The SDKs insist on a key, even for a local server that wants none.
        "api_key": provider.key() or "none",
        "timeout": seconds,
        "max_retries": 0,
        "max_tokens": REPLY_TOKENS,
    }


def _ollama_options(provider: Provider, seconds: float) -> dict[str, Any]:
    return {
        "base_url": provider.address(),
        "client_kwargs": {"timeout": seconds},
        "temperature": 0,
        "num_predict": REPLY_TOKENS,
        "num_ctx": OLLAMA_CONTEXT_TOKENS,
    }


PROVIDERS = {
    provider.name: provider
    for provider in (
        Provider(
            "openai", "ChatOpenAI", _hosted_options, ("OPENAI_BASE_URL", "OPENAI_API_BASE"), "OPENAI_API_KEY"
        ),
        Provider("ollama", "ChatOllama", _ollama_options, ("OLLAMA_HOST",)),
        Provider(
            "anthropic",
            "ChatAnthropic",
            _hosted_options,
            ("ANTHROPIC_BASE_URL", "ANTHROPIC_API_URL"),
            "ANTHROPIC_API_KEY",
        ),
    )
}
