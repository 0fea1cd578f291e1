"""Applies the rulings on misprints to the printed tables."""

from copy import deepcopy

from acopla.tools.catalog.columns import SourceError, worth
from acopla.tools.catalog.load import Ruling, Sources, SourceTable
from acopla.tools.phrase import Phrase


def corrected(sources: Sources) -> Sources:
    """The sources as they are used. Raises `SourceError` for a ruling on something that is not printed."""
    result = deepcopy(sources)
    for ruling in result.rulings:
        table = result.tables.get(ruling.table)
        if not table or not _apply(ruling, table):
            where = Phrase("catalog.cell", table=ruling.table, row=ruling.row, column=ruling.column)
            raise SourceError(Phrase("catalog.error.stale_ruling", where=where, printed=ruling.printed))
    return result


def _apply(ruling: Ruling, table: SourceTable) -> bool:
    """False where the table does not print what the ruling says it does."""
    column = next((each for each in table.columns if each.name == ruling.column), None)
    rows = [row for row in table.rows if ruling.row in ("", table.row_name(row))]
    if not column:
        return bool(rows) and not ruling.column
    if ruling.kind == "unit" and ruling.used:
        was_printed = column.printed_unit == ruling.printed
        column.printed_unit, column.factor = ruling.used, worth(ruling.used, column.name)
        return was_printed
    if not rows or (ruling.printed and any(row[column.name] != ruling.printed for row in rows)):
        return False
    if ruling.used is not None:
        for row in rows:
            row[column.name] = ruling.used
        # The ruling may have corrected the row's own name.
        ruling.row = ruling.row and table.row_name(rows[0])
    return True
