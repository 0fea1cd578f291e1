"""A document as an A4 PDF."""

import logging
from collections.abc import Iterator, Sequence

from acopla.assistant.documents.canvas import Canvas
from acopla.assistant.documents.model import Document, Text
from acopla.assistant.documents.strips import Cutter, Strip, stacked
from acopla.assistant.documents.typeface import STAND_IN
from acopla.assistant.plaintext import printable
from acopla.assistant.render.phrasebook import phrasebook
from acopla.tools.phrase import Phrase

_TOP, _BOTTOM, _FOOTER = 13.0, 282.0, 284.5
_SCALES = (1.1, 1.0, 0.94, 0.88)
_MISSING_NAMED = 8


def as_pdf(document: Document) -> tuple[bytes, list[Phrase]]:
    """The file, and a warning if some characters could not be printed. The page says so too."""
    # It names each table that it drops from a system font, which is of no use to the user.
    logging.getLogger("fontTools").setLevel(logging.ERROR)
    canvas = Canvas()
    pages = _fewest_pages(document, canvas)
    book = phrasebook(document.language)
    for number, page in enumerate(pages, 1):
        canvas.pdf.add_page()
        stacked(page).paint(_TOP)
        Cutter(canvas, 1).footer(document.footer, book("sheet.page", page=number, pages=len(pages))).paint(
            _FOOTER
        )
    canvas.pdf.set_title(printable(f"{document.title} · {document.subtitle}"))
    canvas.pdf.set_lang(document.language)
    canvas.pdf.set_creator("acopla")
    return bytes(canvas.pdf.output()), _missing_glyphs(canvas, "sheet.glyphs_missing")


def _fewest_pages(document: Document, canvas: Canvas) -> list[list[Strip]]:
    """In the largest type that needs no more pages than the smallest does."""
    fewest = _pages(document, canvas, _SCALES[-1])
    larger = (_pages(document, canvas, scale) for scale in _SCALES[:-1])
    return next((pages for pages in larger if len(pages) <= len(fewest)), fewest)


def _pages(document: Document, canvas: Canvas, scale: float) -> list[list[Strip]]:
    cutter = Cutter(canvas, scale)
    strips = cutter.masthead(document) + [
        strip for block in document.blocks for strip in cutter.strips(block)
    ]
    for notice in _missing_glyphs(canvas, "sheet.glyphs_replaced"):
        strips += cutter.strips(Text(phrasebook(document.language).say(notice), "faint"))
    pages: list[list[Strip]] = [[]]
    room = _BOTTOM - _TOP
    for group in _groups(strips):
        if stacked(group).height > room:
            pages.append(list(group[0].headings))
            room = _BOTTOM - _TOP - stacked(pages[-1]).height
        pages[-1] += group
        room -= stacked(group).height
    return pages


def _groups(strips: Sequence[Strip]) -> Iterator[list[Strip]]:
    group = []
    for strip in strips:
        group.append(strip)
        if not strip.stays_with_next:
            yield group
            group = []


def _missing_glyphs(canvas: Canvas, key: str) -> list[Phrase]:
    codes = [f"U+{ord(character):04X}" for character in canvas.typeface.missing]
    named = codes[:_MISSING_NAMED] + ["…"] * (len(codes) > _MISSING_NAMED)
    return [Phrase(key, stand_in=STAND_IN, characters=named)] if codes else []
