"""Finds a font for every character of a PDF: the one we ship, or else one of the system's."""

import os
import unicodedata
from functools import cache, cached_property
from pathlib import Path

from fontTools.ttLib import TTFont
from fpdf import FPDF

from acopla.assistant.plaintext import printable

FAMILY = "dejavu"
STAND_IN = "□"
_SHIPPED = Path(__file__).parent / "fonts"
# From Hebrew to Khmer, scripts run right to left or join their letters.
_SHAPED = range(0x590, 0x1800)
_STYLES = ("bold", "italic", "oblique", "light", "thin", "black", "mono", "serif")


class Typeface:
    def __init__(self, pdf: FPDF) -> None:
        self._pdf = pdf
        self._fallbacks: list[str] = []
        regular, bold = _SHIPPED / "DejaVuSansCondensed.ttf", _SHIPPED / "DejaVuSansCondensed-Bold.ttf"
        pdf.add_font(FAMILY, "", regular)
        pdf.add_font(FAMILY, "B", bold)
        self._covered = _characters_of(regular) & _characters_of(bold) | {ord("\n")}
        # The characters that no font has, in the order that they were met.
        self.missing: dict[str, None] = {}

    def prepared(self, text: str) -> str:
        """`text` as it can be printed. Loads whatever font and shaping it needs."""
        text = unicodedata.normalize("NFC", printable(text).replace("\t", " "))
        return text if text.isascii() else "".join(map(self._printed, text))

    def _printed(self, character: str) -> str:
        if ord(character) in _SHAPED and not self._pdf.text_shaping:
            self._pdf.set_text_shaping(True, direction="ltr")
        if character == "\N{SOFT HYPHEN}":
            return ""
        if ord(character) in self._covered:
            return character
        if unicodedata.category(character) == "Cf":
            return ""
        if character not in self.missing and self._load_font_for(character):
            return character
        self.missing[character] = None
        return STAND_IN

    def _load_font_for(self, character: str) -> bool:
        path = next((each for each in self._system_fonts if ord(character) in _characters_of(each)), None)
        if path is None:
            return False
        self._fallbacks.append(f"system{len(self._fallbacks)}")
        self._pdf.add_font(self._fallbacks[-1], "", path)
        self._pdf.set_fallback_fonts(self._fallbacks, exact_match=False)
        self._covered |= _characters_of(path)
        return True

    @cached_property
    def _system_fonts(self) -> list[Path]:
        """Upright, regular faces first."""
        files = [path for folder in font_folders() for path in folder.rglob("*.[tToO][tT][fFcC]")]
        return sorted(files, key=lambda path: (sum(style in path.name.lower() for style in _STYLES), path))


def font_folders() -> list[Path]:
    folders = ["~/.local/share/fonts", "~/.fonts", "/usr/local/share/fonts", "/usr/share/fonts"]
    folders += ["~/Library/Fonts", "/Library/Fonts", "/System/Library/Fonts"]
    folders += [f"{os.environ['WINDIR']}/Fonts"] if "WINDIR" in os.environ else []
    return [Path(folder).expanduser() for folder in folders]


@cache
def _characters_of(path: Path) -> set[int]:
    """Empty for a file that is not a font with outlines, or whose licence forbids embedding it."""
    try:
        with TTFont(path, fontNumber=0, lazy=True) as font:
            has_outlines = "glyf" in font or "CFF " in font
            if not has_outlines or "sbix" in font or font["OS/2"].fsType & 0xF == 2:
                return set()
            return set(font.getBestCmap() or ())
    # fontTools raises whatever its parser meets in a broken file.
    except Exception:
        return set()
