"""Keeps users' text as text."""

import re

# Escape sequences, then any other control character, direction override or lone surrogate.
_UNPRINTABLE = re.compile(
    r"\x1b\[[0-?]{0,32}[ -/]{0,4}[@-~]"
    r"|[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]"
)


def printable(text: str) -> str:
    """`text` with nothing that a terminal would obey or that UTF-8 cannot hold. Tabs and newlines stay."""
    return _UNPRINTABLE.sub(" ", text.replace("\r\n", "\n").replace("\r", "\n"))
