"""Builds a catalogue database from its sources."""

import hashlib
import sqlite3
from collections.abc import Iterator, Sequence
from typing import Any

from sqlite_utils import Database

from acopla.tools.catalog.columns import SourceError
from acopla.tools.catalog.load import Sources, SourceTable
from acopla.tools.catalog.read import FORMAT
from acopla.tools.catalog.rulings import corrected
from acopla.tools.phrase import Phrase

_SCHEMA: dict[str, dict[str, Any]] = {
    "about": {"version": str},
    "catalogues": {"id": str, "title": str, "edition": str},
    "tables": {"name": str, "catalogue": str, "title": str, "key": str},
    "columns": {
        "table_name": str, "position": int, "name": str, "type": str, "unit": str, "printed_unit": str,
        "factor": float, "symbol": str,
    },
    "families": {
        "id": str, "name": str, "maker": str, "catalogue": str, "kind": str, "method": str,
        "general_purpose": bool, "version": str,
    },
    "family_tables": {"family": str, "role": str, "table_name": str, "linked_by": str, "only_columns": str},
    "misprints": {
        "table_name": str, "row_name": str, "column_name": str, "kind": str, "printed": str, "used": str,
        "other": str, "other_table": str,
    },
}  # fmt: skip


def build(sources: Sources) -> sqlite3.Connection:
    """The database, in memory. Raises `SourceError`."""
    sources = corrected(sources)
    _require_known_names(sources)
    database = Database(sqlite3.connect(":memory:", check_same_thread=False))
    # Most tables are far smaller than the usual page.
    database.execute("PRAGMA page_size = 1024")
    database.execute(f"PRAGMA user_version = {FORMAT}")
    for name, columns in _SCHEMA.items():
        database.table(name).create(columns)
    for name, records in _descriptions(sources).items():
        database.table(name).insert_all(records)
    database.table("columns").create_index(["table_name"])
    for table in sources.tables.values():
        _insert(database, table)
    digest = hashlib.sha256("\n".join(database.iterdump()).encode()).hexdigest()
    database.table("about").insert({"version": digest[:12]})
    connection: sqlite3.Connection = database.conn
    return connection


def _require_known_names(sources: Sources) -> None:
    catalogues = [table.catalogue for table in sources.tables.values()]
    catalogues += [each["catalogue"] for each in sources.families.values()]
    tables = [link["table_name"] for link in _links(sources)]
    tables += [ruling.other_table for ruling in sources.rulings if ruling.other_table]
    if unknown := (set(catalogues) - sources.catalogues.keys()) | (set(tables) - sources.tables.keys()):
        raise SourceError(Phrase("catalog.error.undefined", names=sorted(unknown)))


def _descriptions(sources: Sources) -> dict[str, Sequence[dict[str, Any]]]:
    tables = sources.tables.values()
    return {
        "catalogues": [{"id": id, "edition": None, **entry} for id, entry in sources.catalogues.items()],
        "tables": [
            {"name": each.name, "catalogue": each.catalogue, "title": each.title, "key": " ".join(each.key)}
            for each in tables
        ],
        "columns": [
            {"table_name": table.name, "position": position}
            | {name: getattr(column, name) for name in column.__slots__}
            for table in tables
            for position, column in enumerate(table.columns, 1)
        ],
        "families": [
            {name: ({"id": id, "general_purpose": False} | entry).get(name) for name in _SCHEMA["families"]}
            for id, entry in sources.families.items()
        ],
        "family_tables": list(_links(sources)),
        "misprints": [
            {
                "table_name": each.table, "row_name": each.row, "column_name": each.column, "kind": each.kind,
                "printed": each.printed, "used": each.printed if each.used is None else each.used,
                "other": each.other, "other_table": each.other_table,
            }
            for each in sources.rulings
        ],
    }  # fmt: skip


def _links(sources: Sources) -> Iterator[dict[str, str]]:
    """A link is a table's name, or `{table, by, only}`. By default it goes by the table's first column."""
    for id, family in sources.families.items():
        for role in ("sizes", "figures", "details", "examples"):
            for entry in family.get(role, ()):
                link = {"table": entry} if isinstance(entry, str) else entry
                table = sources.tables.get(link["table"])
                yield {
                    "family": id,
                    "role": role,
                    "table_name": link["table"],
                    "linked_by": link.get("by", table.columns[0].name if table else ""),
                    "only_columns": " ".join(link.get("only", ())),
                }


def _insert(database: Database, table: SourceTable) -> None:
    names = [column.name for column in table.columns]
    # SQL ignores letter case, where a drawing tells d2 from D2.
    folded = [name.lower() for name in names]
    sql_names = [f"small_{name}" if folded.count(name) > 1 else name for name in names]
    types: dict[str, Any] = {
        name: float if column.type == "number" else str
        for name, column in zip(sql_names, table.columns, strict=True)
    }
    records = [dict(zip(sql_names, table.converted(row).values(), strict=True)) for row in table.rows]
    database.table(table.name).create(types).insert_all(records)
