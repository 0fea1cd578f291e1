"""Measures and paints on A4 pages, in millimetres."""

import re
from functools import lru_cache
from typing import NamedTuple

from fpdf import FPDF

from acopla.assistant.documents.drawing import LABEL_HEIGHT, Drawing
from acopla.assistant.documents.model import INK
from acopla.assistant.documents.typeface import FAMILY, Typeface

MM_PER_POINT = 25.4 / 72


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
        self.pdf.str_alias_nb_pages = None
        self.pdf.c_margin = 0
        self.typeface = Typeface(self.pdf)
        self._width_per_point = lru_cache(maxsize=None)(self._measure)

    def wrapped(self, text: str, font: Font, width: float) -> list[str]:
        """Lines that are ready for `write`. A word wider than a line is cut."""
        lines = []
        for paragraph in self.typeface.prepared(text).split("\n"):
            line, used = "", 0.0
            for word in re.findall("[^ ]+ *", paragraph):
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
        self.pdf.set_xy(x, y)
        self.pdf.cell(width, font.line_height, line, align=align)

    def fill(self, colour: str, x: float, y: float, width: float, height: float) -> None:
        self.pdf.set_fill_color(colour)
        self.pdf.rect(x, y, width, height, style="F")

    def draw(self, drawing: Drawing, left: float, top: float, scale: float) -> None:
        for points, pen in drawing.shapes:
            with self.pdf.local_context(
                draw_color=pen.stroke, fill_color=pen.fill or INK, line_width=pen.width
            ):
                if pen.dashed:
                    self.pdf.set_dash_pattern(dash=1.2, gap=0.6)
                placed = [(left + x * scale, top + y * scale) for x, y in points]
                self.pdf.polyline(placed, polygon=bool(pen.fill), style="DF" if pen.fill else "D")
        font = Font(LABEL_HEIGHT * scale / MM_PER_POINT)
        for label in drawing.labels:
            x, y = left + label.x * scale, top + label.y * scale
            with self.pdf.rotation(90 if label.direction == "upright" else 0, x, y):
                self.write(label.text, font, x - 20, y - font.line_height * 0.75, 40, "C")

    def _width(self, text: str, font: Font) -> float:
        return self._width_per_point(text, font.bold) * font.points

    def _measure(self, text: str, bold: bool) -> float:
        self._use(Font(10, bold=bold))
        return self.pdf.get_string_width(text) / 10

    def _use(self, font: Font) -> None:
        self.pdf.set_font(FAMILY, "B" if font.bold else "", font.points)
