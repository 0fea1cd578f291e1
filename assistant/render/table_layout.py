"""Lays a table out in whatever width there is, and loses no cell."""

from collections.abc import Sequence

from acopla.assistant.plaintext import printable
from acopla.assistant.render.lines import Page, Style, breaks, space
from acopla.tools.answer import Table

_INDENT = 2
_GUTTER = 2


def add_table(page: Page, table: Table) -> None:
    page.gap()
    if table.title:
        page.add((table.title, "strong"))
    rows = [[" ".join(printable(cell).split()) for cell in row] for row in (table.header, *table.rows)]
    count = max(map(len, rows))
    columns = list(zip(*[row + [""] * (count - len(row)) for row in rows], strict=True))
    for number, group in enumerate(_groups(columns, page.width)):
        if number:
            page.gap()
        widths = _widths(group, page.width)
        header, *body = zip(*group, strict=True)
        if any(header):
            _add_row(page, header, widths, "faint")
            _add_row(page, ["─" * width for width in widths], widths, "faint")
        for row in body:
            _add_row(page, row, widths, "plain")
    if table.source:
        page.add((table.source, "faint"), lead=(space(_INDENT),))


def _groups(columns: list[tuple[str, ...]], width: int) -> list[list[tuple[str, ...]]]:
    """Columns that do not fit go on in a further table, which repeats the first column."""
    if not columns:
        return []
    groups = [[columns[0]]]
    for column in columns[1:]:
        if len(groups[-1]) > 1 and sum(map(_least, [*groups[-1], column])) > _room(
            width, len(groups[-1]) + 1
        ):
            groups.append([columns[0]])
        groups[-1].append(column)
    return groups


def _least(column: Sequence[str]) -> int:
    """Headings wrap freely; short cells, such as "215.7 Nm", not at all."""
    longest_word = max((len(word) for cell in column for word in cell.split()), default=1)
    return min(max(longest_word, min(max(map(len, column[1:]), default=0), 16)), 24)


def _room(width: int, count: int) -> int:
    return width - _INDENT - _GUTTER * (count - 1)


def _widths(columns: list[tuple[str, ...]], width: int) -> list[int]:
    widths = [max(1, *map(len, column)) for column in columns]
    least = [_least(column) for column in columns]
    for _ in range(sum(widths) - _room(width, len(columns))):
        slack = [now - floor for now, floor in zip(widths, least, strict=True)]
        shrinking = slack if max(slack) > 0 else widths
        if max(widths) > 1:
            widths[shrinking.index(max(shrinking))] -= 1
    return widths


def _add_row(page: Page, row: Sequence[str], widths: list[int], style: Style) -> None:
    cells = [
        [cell[start:end] for start, end in breaks(cell, width)]
        for cell, width in zip(row, widths, strict=True)
    ]
    for number in range(max(map(len, cells))):
        parts = [
            (lines[number] if number < len(lines) else "").ljust(width)
            for lines, width in zip(cells, widths, strict=True)
        ]
        page.add(((" " * _GUTTER).join(parts).rstrip(), style), lead=(space(_INDENT),))
