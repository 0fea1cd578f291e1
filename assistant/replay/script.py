"""What a conversation file holds. Only the facts that it names are checked."""

from typing import Any

from pydantic import BaseModel, ConfigDict, field_validator

from acopla import prompts
from acopla.tools.duty import Duty
from acopla.tools.findings import Status
from acopla.tools.working import Verdict

VERSION = 1


class _Part(BaseModel):
    model_config = ConfigDict(extra="forbid", allow_inf_nan=False, defer_build=True)


class Outcome(_Part):
    """One family's result."""

    size: str | None = None
    verdict: Verdict | None = None
    service_factor: float | None = None
    required_nm: float | None = None
    rated_nm: float | None = None
    order_code: str | None = None


# A bare size is one that fits, and null is any other verdict.
Sizes = dict[str, str | Outcome | None]


class Facts(_Part):
    """The key facts of one answer."""

    duty: Duty = Duty()
    status: Status | None = None
    missing: list[str] = []
    first: str | None = None
    direct: Sizes = {}
    input: Sizes = {}
    output: Sizes = {}
    says: list[str] = []

    @field_validator("missing", "says", "unread", "tools", mode="before", check_fields=False)
    @classmethod
    def _one_or_many(cls, value: object) -> object:
        return [value] if isinstance(value, str) else value


class ScriptTurn(Facts):
    message: str
    # The language that was asked for, where it is not the message's.
    answer_in: str | None = None
    read_by: str = "builtin"
    # Each has `tool`, and that tool's arguments.
    calls: list[dict[str, Any]] | None = None
    tools: list[str] = []
    language: str | None = None
    unread: list[str] = []
    further: list[Facts] = []
    # What "it" means after this turn, where the user's stock decided that.
    subject: str | None = None

    @field_validator("answer_in")
    @classmethod
    def _known_language(cls, language: str | None) -> str | None:
        if language not in (None, *prompts.languages()):
            raise ValueError(language)
        return language


class Script(_Part):
    version: int = VERSION
    catalogue: str | None = None
    turns: list[ScriptTurn]


# The order in which a turn's keys are written: the words, then the reading, then the answer.
KEY_ORDER = (
    "message", "answer_in", "read_by", "calls", "tools", "language", "duty", "unread",
    "status", "missing", "first", "direct", "input", "output", "says", "further", "subject",
)  # fmt: skip
READING_KEYS = ("tools", "language", "duty", "unread")
SIDES = ("direct", "input", "output")
