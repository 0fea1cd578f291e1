"""Something to be said, with no language: the renderer looks the key up in `prompts/`."""

from collections.abc import Mapping, Sequence
from functools import cache
from typing import TypeAlias

Value: TypeAlias = "str | float | Phrase | Sequence[Value] | None"


class Phrase:
    """`Phrase("sizing.too_small", size="M-4")` is `too_small` in `prompts/*/say/sizing.toml`."""

    __slots__ = ("key", "said", "values")

    def __init__(self, key: str, /, **values: Value) -> None:
        self.key = key
        self.values: Mapping[str, Value] = values
        # The renderer's last language and words for it: sources and labels recur in every answer.
        self.said = ("", "")

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Phrase) and (self.key, self.values) == (other.key, other.values)

    def __hash__(self) -> int:
        return hash(self.key)

    def __repr__(self) -> str:
        return f"Phrase({self.key!r}, {self.values!r})"


@cache
def fixed(key: str) -> Phrase:
    """A phrase with no values. It is shared, and so is put into words only once."""
    return Phrase(key)
