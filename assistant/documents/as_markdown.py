"""A document as Markdown, with GitHub's tables."""

import re
from base64 import b64encode
from collections.abc import Iterable

from acopla.assistant.documents.model import (
    Bar,
    Block,
    Bullets,
    Cell,
    Document,
    Grid,
    Heading,
    Illustrated,
    Signatures,
    Text,
)
from acopla.assistant.documents.svg import as_svg
from acopla.assistant.plaintext import printable

_BAR_CELLS = 10
# What is markup anywhere, and what starts a list at the start of a line.
_MARKUP = re.compile(r"[\\`*_\[\]<>|~&#$]|^[-+=]")
_NUMBERED = re.compile(r"^(\d+)([.)])(?= |$)")


def as_markdown(document: Document) -> str:
    # Drawings are defined at the end, where their data is out of a reader's way.
    drawings: list[str] = []
    parts = [f"# {_plain(document.title)}", _plain(document.subtitle), _cell(document.letterhead)]
    parts += [_block(block, drawings) for block in document.blocks]
    parts += ["---", _plain(document.footer), *drawings]
    return "\n\n".join(part for part in parts if part) + "\n"


def _block(block: Block, drawings: list[str]) -> str:
    match block:
        case Heading(text, major, detail):
            return f"{'##' if major else '###'} {_plain(text)}\n\n{_plain(detail)}".rstrip()
        case Text():
            return _cell(block)
        case Bullets(items):
            return "\n".join(f"- {_cell(item)}" for item in items)
        case Grid():
            return _table(block)
        case Illustrated(drawing, caption, grids):
            name = f"[drawing-{len(drawings) + 1}]"
            data = b64encode(printable(as_svg(drawing, caption)).encode()).decode()
            drawings.append(f"{name}: data:image/svg+xml;base64,{data}")
            return "\n\n".join([f"![{_plain(caption)}]{name}", _plain(caption), *map(_table, grids)])
        case Signatures(statement, roles, hint):
            lines = [f"**{_plain(role)}** ({_plain(hint)}): {'_' * 32}" for role in roles]
            return "\n\n".join([_plain(statement), *lines])


def _table(grid: Grid) -> str:
    return "\n".join(
        [
            _row(_plain(column.heading) for column in grid.columns),
            _row("--:" if column.numeric else "---" for column in grid.columns),
            *(_row(map(_cell, cells)) for cells in grid.rows),
        ]
    )


def _row(cells: Iterable[str]) -> str:
    return f"| {' | '.join(cells)} |"


def _cell(cell: Cell) -> str:
    if isinstance(cell, Bar):
        full = round(cell.filled * _BAR_CELLS)
        return f"{'█' * full}{'░' * (_BAR_CELLS - full)} {_plain(cell.label)}"
    text = _plain(cell.text)
    if text and cell.style in ("strong", "warning"):
        text = f"**{text}**"
    return "<br>".join(part for part in (text, _plain(cell.detail)) if part)


def _plain(text: str) -> str:
    lines = [line.strip() for line in printable(text).strip().splitlines()]
    return "<br>".join(_NUMBERED.sub(r"\1\\\2", _MARKUP.sub(r"\\\g<0>", line)) for line in lines)
