"""Measures and paints on A4 pages, in millimetres."""

import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple

from fpdf import FPDF
from fpdf.bidi import BidiParagraph

from acopla.assistant.documents.drawing import LABEL_HEIGHT, Drawing
from acopla.assistant.documents.model import INK
from acopla.assistant.documents.typeface import FAMILY, Typeface

MM_PER_POINT = 25.4 / 72
# A number and its unit count as one.
_WORD = re.compile(r"(?:[^ ]*\d (?=(?:mm|Nm|rpm|kW|kg)\b))?[^ ]+ *")


class Font(NamedTuple):
    points: float
    colour: str = INK
    bold: bool = False

    @property
    def line_height(self) -> float:
        return self.points * MM_PER_POINT * 1.24


class Canvas:
    def __init__(self) -> None:
        self.pdf = FPDF(format="A4")
        self.pdf.set_auto_page_break(False)
        # Otherwise a user's "{nb}" would print as the number of pages.
        self.pdf.alias_nb_pages("")
        self.pdf.c_margin = 0
        self.typeface = Typeface(self.pdf)
        self._width_per_point = lru_cache(maxsize=None)(self._measure)

    def wrapped(self, text: str, font: Font, width: float) -> list[str]:
        """Lines that are ready for `write`. A word wider than a line is cut."""
        lines = []
        for paragraph in self.typeface.prepared(text).split("\n"):
            line, used = "", 0.0
            for word in _WORD.findall(paragraph):
                for piece in [word] if self._width(word.rstrip(), font) <= width else word:
                    if line and used + self._width(piece.rstrip(), font) > width:
                        lines.append(line.rstrip())
                        line, used = "", 0.0
                    line, used = line + piece, used + self._width(piece, font)
            lines.append(line.rstrip())
        return lines

    def write(self, line: str, font: Font, x: float, y: float, width: float, align: str = "L") -> None:
        self._use(font)
        self.pdf.set_text_color(font.colour)
        if line.isascii() or not self.pdf.text_shaping:
            self.pdf.set_xy(x, y)
            self.pdf.cell(width, font.line_height, line, align=align)
            return
        x += (width - self._width(line, font)) * {"L": 0, "C": 0.5, "R": 1}[align]
        for run, direction in _runs_from_left(line):
            run_width = self._width(run, font)
            self._use(font)
            self.pdf.set_text_shaping(True, direction=direction)
            self.pdf.set_xy(x, y)
            self.pdf.cell(run_width, font.line_height, run)
            x += run_width
        self.pdf.set_text_shaping(True, direction="ltr")

    def fill(self, colour: str, x: float, y: float, width: float, height: float) -> None:
        self.pdf.set_fill_color(colour)
        self.pdf.rect(x, y, width, height, style="F")

    def draw(self, drawing: Drawing, left: float, top: float) -> None:
        for points, pen in drawing.shapes:
            with self.pdf.local_context(
                draw_color=pen.stroke, fill_color=pen.fill or INK, line_width=pen.width
            ):
                if pen.dashed:
                    self.pdf.set_dash_pattern(dash=1.2, gap=0.6)
                placed = [(left + x, top + y) for x, y in points]
                self.pdf.polyline(placed, polygon=bool(pen.fill), style="DF" if pen.fill else "D")
        font = Font(LABEL_HEIGHT / MM_PER_POINT)
        for label in drawing.labels:
            x, y = left + label.x, top + label.y
            with self.pdf.rotation(90 if label.direction == "upright" else 0, x, y):
                self.write(label.text, font, x - 20, y - font.line_height * 0.75, 40, "C")

    def _width(self, text: str, font: Font) -> float:
        return self._width_per_point(text, font.bold) * font.points

    def _measure(self, text: str, bold: bool) -> float:
        self._use(Font(10, bold=bold))
        return self.pdf.get_string_width(text) / 10

    def _use(self, font: Font) -> None:
        self.pdf.set_font(FAMILY, "B" if font.bold else "", font.points)


def _runs_from_left(line: str) -> Iterator[tuple[str, str]]:
    """Left to itself, fpdf2 misplaces right-to-left words that have a number between them."""
    characters = BidiParagraph(line, preserve_bn_chars=True).get_reordered_characters()
    for level, run in groupby(characters, key=lambda each: each.embedding_level):
        indexes = [each.character_index for each in run]
        yield line[min(indexes) : max(indexes) + 1], "rtl" if level % 2 else "ltr"
