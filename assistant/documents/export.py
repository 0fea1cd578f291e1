"""Writes a calculation sheet or a quote, in the format that the file's name asks for."""

from collections.abc import Sequence
from datetime import date
from pathlib import Path

from acopla.assistant.documents.as_html import as_html
from acopla.assistant.documents.as_markdown import as_markdown
from acopla.assistant.documents.model import Document
from acopla.assistant.documents.pricing import priced
from acopla.assistant.documents.quote_content import QuoteContent
from acopla.assistant.documents.sheet import sheet
from acopla.assistant.errors import UserError
from acopla.assistant.render.phrasebook import phrasebook
from acopla.assistant.store.atomic import atomic_file, write_atomically
from acopla.assistant.store.quotes import open_quote
from acopla.assistant.store.settings import load_settings
from acopla.tools.answer import Answer
from acopla.tools.catalog.read import Catalog
from acopla.tools.phrase import Phrase

SHEET_FORMATS = (".pdf", ".html", ".md")
QUOTE_FORMATS = (".pdf", ".xlsx", ".html", ".md")


def write_sheet(answer: Answer, path: Path, catalog: Catalog, *, family: str | None = None) -> list[Phrase]:
    """The sheet of the recommended sizes, or of `family`'s. Returns warnings for the user."""
    _require_format(path, SHEET_FORMATS)
    return _write(sheet(answer, catalog, load_settings(), date.today(), family), path)


def write_quote(path: Path, catalog: Catalog, language: str) -> list[Phrase]:
    """The open quote. Returns warnings for the user."""
    _require_format(path, QUOTE_FORMATS)
    quote, settings = open_quote(), load_settings()
    if not quote.lines:
        raise UserError(Phrase("quote.empty"))
    content = QuoteContent(priced(quote, catalog, settings), settings, phrasebook(language))
    warnings = [*catalog.warnings, *([] if settings.company else [Phrase("quote.no_company")])]
    if path.suffix.lower() != ".xlsx":
        return warnings + _write(content.document(date.today()), path)
    from acopla.assistant.documents.quote_workbook import write_workbook

    with atomic_file(path) as stream:
        write_workbook(stream, content, date.today())
    return warnings


def _require_format(path: Path, formats: Sequence[str]) -> None:
    if path.suffix.lower() not in formats:
        raise UserError(Phrase("sheet.unknown_format", path=str(path), formats=formats))


def _write(document: Document, path: Path) -> list[Phrase]:
    suffix = path.suffix.lower()
    if suffix != ".pdf":
        write_atomically(path, as_html(document) if suffix == ".html" else as_markdown(document))
        return []
    from acopla.assistant.documents.as_pdf import as_pdf

    content, warnings = as_pdf(document)
    write_atomically(path, content)
    return warnings
