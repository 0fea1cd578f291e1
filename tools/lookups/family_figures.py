"""Looks a topic up for whole families: one figure where their sizes share it, and else a table."""

from collections.abc import Mapping, Sequence

from acopla.tools.catalog.model import Family
from acopla.tools.catalog.read import Catalog
from acopla.tools.findings import Finding
from acopla.tools.lookups import shown
from acopla.tools.lookups.extras import add_family_extras
from acopla.tools.lookups.families import add_family, leading, of_kind, unknown
from acopla.tools.lookups.names import PART_TABLES, families_named
from acopla.tools.lookups.topics import Topic, columns_of, name_of, not_printed
from acopla.tools.phrase import Phrase

# What the names of a topic's tables of parts have in them.
_PARTS: Mapping[Topic, str] = {"boot": "_boots", "spline": "_splined_", "bush": "_bushes"}


def family_figures(
    written: str | None, kind: str | None, topics: Sequence[Topic], catalog: Catalog
) -> Finding:
    """With no family or kind, those that print nothing on a topic are passed over."""
    families = families_named(catalog, written) if written else of_kind(list(catalog.families.values()), kind)
    if not families or not (topics or written):
        return unknown(written or "", catalog)
    finding = Finding("info")
    for topic in topics:
        if topic in _PARTS and _add_parts(finding, topic, families, catalog):
            continue
        for family in leading(families):
            if not _add_topic(finding, family, topic, catalog) and (written or kind):
                finding.statements.append(not_printed(family.name, topic, family.catalogue))
    for family in [] if topics else leading(families):
        add_family(finding, family)
    finding.statements = finding.statements or [Phrase("lookups.name_a_size")]
    return finding


def _add_parts(finding: Finding, topic: Topic, families: Sequence[Family], catalog: Catalog) -> bool:
    makers = {"taper" if family.version == "taper_bush" else family.maker.lower() for family in families}
    names = [name for name in PART_TABLES if _PARTS[topic] in name and name.partition("_")[0] in makers]
    for name in names:
        table, title = catalog.table(name), Phrase(f"lookups.part.{name}")
        finding.listings.append(shown.row_listing(table, table.rows, table.columns, title))
    if names:
        finding.statements.append(Phrase("lookups.parts", topic=name_of(topic)))
    return bool(names)


def _add_topic(finding: Finding, family: Family, topic: Topic, catalog: Catalog) -> bool:
    if topic == "price":
        finding.statements.append(Phrase("lookups.price_needs_size"))
        return True
    columns = {figure.name: figure.column for size in family.sizes for figure in size.figures}
    names = columns_of(topic, columns)
    grid = [[figure for name in names if (figure := size.figure(name))] for size in family.sizes]
    if names and len({tuple(figure.value for figure in row) for row in grid}) == 1:
        finding.statements.append(Phrase("lookups.figures", name=family.name, figures=shown.pairs(grid[0])))
        finding.statements.append(shown.sources(figure.table for figure in grid[0]))
    elif names:
        finding.statements.append(Phrase("lookups.in_table", name=family.name, topic=name_of(topic)))
        finding.listings.append(shown.size_listing(family.sizes, names, family.name))
    finding.warnings += shown.misprint_notes(figure for row in grid for figure in row)
    by_row = [name for name in family.details if not names and columns_of(topic, family.table(name).columns)]
    for table in map(family.table, by_row):
        finding.statements.append(Phrase("lookups.in_table", name=family.name, topic=name_of(topic)))
        finding.listings.append(shown.row_listing(table, table.rows, table.columns, family.name))
    return add_family_extras(finding, family, topic, catalog) or bool(names or by_row)
