"""Stand-ins for the characters that a terminal with no UTF-8 cannot show."""

import unicodedata
from functools import cache

_STAND_INS = {
    "✓": "+", "✗": "x", "█": "#", "░": ".", "─": "-", "│": "|", "•": "*", "·": "*", "×": "x", "÷": "/",
    "≥": ">=", "≤": "<=", "≈": "~", "±": "+/-", "−": "-", "–": "-", "—": "-", "←": "<-", "→": "->",
    "↑": "Up", "↓": "Down", "…": "...", "“": '"', "”": '"', "‘": "'", "’": "'", "«": '"', "»": '"',
    "›": ">", "¿": "", "¡": "", "°": "deg", "Ø": "D", "ø": "D", "φ": "D", "√": "sqrt", "²": "^2",
    "³": "^3", "µ": "u", "μ": "u", "σ": "sigma", "β": "beta", "α": "alpha", "Δ": "d", "π": "pi",
    "€": "EUR", "£": "GBP", "⁄": "/",
}  # fmt: skip


def to_ascii(text: str) -> str:
    return text if text.isascii() else "".join(map(stand_in, text.replace(" · ", " | ")))


@cache
def stand_in(character: str) -> str:
    if character.isascii():
        return character
    if character in _STAND_INS:
        return _STAND_INS[character]
    return unicodedata.normalize("NFKD", character).encode("ascii", "ignore").decode() or "?"


def replace_unencodable(error: UnicodeError) -> tuple[str, int]:
    """An error handler for `codecs`."""
    if not isinstance(error, UnicodeEncodeError):
        raise error
    return to_ascii(error.object[error.start : error.end]), error.end
