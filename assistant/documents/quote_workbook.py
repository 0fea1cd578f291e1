"""A quote as a workbook. Its amounts are numbers, not formulas, so they are the very ones on the PDF."""

import io
from datetime import date

from openpyxl import Workbook
from openpyxl.cell import Cell
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.worksheet.properties import PageSetupProperties
from openpyxl.worksheet.worksheet import Worksheet

from acopla.assistant.documents.letterhead import letterhead, written_date
from acopla.assistant.documents.model import TINT
from acopla.assistant.documents.quote_content import COLUMNS, Money, QuoteContent
from acopla.assistant.tables.model import column_letters
from acopla.assistant.tables.write import xlsx_cell

_LINE_POINTS = 15


def as_workbook(content: QuoteContent, day: date) -> bytes:
    workbook = Workbook()
    sheet = workbook.worksheets[0]
    sheet.title = content.title
    _lay_out_page(sheet)
    company = letterhead(content.settings, content.book)
    _add_paragraph(sheet, content.title, Font(bold=True, size=14))
    _add_paragraph(sheet, written_date(day, content.book))
    _add_paragraph(sheet, company.text, Font(bold=True))
    _add_paragraph(sheet, company.detail)
    sheet.append([])
    for label, text in content.details:
        _add_paragraph(sheet, f"{label}: {text}")
    sheet.append([])
    _add_table(sheet, content)
    sheet.append([])
    for note in (*content.notes, content.settings.terms):
        _add_paragraph(sheet, note)
    stream = io.BytesIO()
    workbook.save(stream)
    return stream.getvalue()


def _lay_out_page(sheet: Worksheet) -> None:
    for column, width in enumerate(COLUMNS.values()):
        sheet.column_dimensions[column_letters(column)].width = width
    sheet.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
    sheet.page_setup.fitToHeight = 0


def _add_table(sheet: Worksheet, content: QuoteContent) -> None:
    headings = [_cell(sheet, text, column, bold=True) for column, text in enumerate(content.headings)]
    for heading in headings:
        heading.fill = PatternFill("solid", start_color=TINT.lstrip("#"))
    sheet.append(headings)
    for row in content.rows:
        sheet.append([_cell(sheet, value, column) for column, value in enumerate(row)])
    sheet.append([])
    for label, value, is_total in content.sums:
        cells = [_cell(sheet, each, len(COLUMNS), bold=is_total) for each in (label, value)]
        sheet.append([None] * (len(COLUMNS) - len(cells)) + cells)


def _cell(sheet: Worksheet, value: str | int | Money, column: int, *, bold: bool = False) -> Cell:
    cell = xlsx_cell(sheet, value.amount if isinstance(value, Money) else value)
    if isinstance(value, Money):
        decimals = "0" * len(format(value.amount, "f").partition(".")[2])
        unit = "".join(f"\\{letter}" for letter in f" {value.currency}".rstrip())
        cell.number_format = f"#,##0.{decimals}".rstrip(".") + unit
    cell.font = Font(bold=bold)
    cell.alignment = Alignment(
        horizontal="right" if column > 2 else "left", vertical="top", wrap_text=column < 3
    )
    return cell


def _add_paragraph(sheet: Worksheet, text: str, font: Font | None = None) -> None:
    if not text:
        return
    cell = xlsx_cell(sheet, text)
    cell.font = font or Font()
    cell.alignment = Alignment(wrap_text=True, vertical="top")
    sheet.append([cell])
    sheet.merge_cells(start_row=cell.row, end_row=cell.row, start_column=1, end_column=len(COLUMNS))
    # Spreadsheets do not fit a merged row's height to its text.
    lines = sum(len(line) // sum(COLUMNS.values()) + 1 for line in text.splitlines())
    sheet.row_dimensions[cell.row].height = lines * _LINE_POINTS + 4
