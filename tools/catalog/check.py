"""Cross-checks the printed figures, and says which of the suspect ones have no ruling.

Every table is searched for crossed limits, and every table of sizes for spikes. Each `[[checks]]` entry in
the sources adds one more: `test` names one of `_TESTS`, `tables` says where to run it, and its other keys are
that function's arguments.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

from acopla.tools.catalog import relations, suspects
from acopla.tools.catalog.build import build
from acopla.tools.catalog.columns import SourceError, is_number
from acopla.tools.catalog.load import Ruling, Sources, SourceTable
from acopla.tools.catalog.read import read_catalog
from acopla.tools.catalog.rulings import corrected
from acopla.tools.catalog.suspects import Suspect, differs
from acopla.tools.catalog.table import Misprint
from acopla.tools.phrase import Phrase

_TESTS: tuple[Callable[..., Iterator[Suspect]], ...] = (
    suspects.rises, suspects.falls, suspects.same, suspects.at_most, suspects.decided_by,
    relations.kw_per_rpm, relations.cv_per_rpm, relations.one_torque, relations.span, relations.axial_force,
    relations.bore_reference, relations.standard_insert, relations.motor_torque, relations.worked_example,
    relations.bush_bores, relations.standard_keyway, relations.steel_weight, relations.as_described,
)  # fmt: skip


@dataclass(slots=True)
class Report:
    calculated: list[Misprint]
    # Those that no calculation can find, such as a wrong name.
    found_by_reading: list[Misprint]
    unruled: list[Suspect]


def check(sources: Sources) -> Report:
    """Raises `SourceError`."""
    catalog = read_catalog(build(sources))
    report = Report([], [], unruled(sources))
    legible = [each for each in sources.rulings if _makes_legible(each, sources.tables[each.table])]
    as_printed = corrected(replace(sources, rulings=legible))
    found = {suspect.place for suspect in _suspects(as_printed)}
    for name in sources.tables:
        rulings = [ruling for ruling in sources.rulings if ruling.table == name]
        for ruling, misprint in zip(rulings, catalog.table(name).misprints, strict=True):
            is_found = any(_touches(ruling, place) for place in found)
            (report.calculated if is_found else report.found_by_reading).append(misprint)
    return report


def unruled(sources: Sources) -> list[Suspect]:
    """Sought among the figures as used, so that a ruling on one cannot hide a new misprint in another."""
    used = corrected(sources)
    return [each for each in _suspects(used) if not any(_accepts(ruling, each) for ruling in used.rulings)]


def _suspects(sources: Sources) -> Iterator[Suspect]:
    tables = {name: table.figures() for name, table in sources.tables.items()}
    for table in tables.values():
        yield from suspects.crossed_limits(table)
        if table.key in (["size"], ["base"], ["code"]):
            yield from suspects.spikes(table)
    tests = {test.__name__: test for test in _TESTS}
    for entry in sources.checks:
        arguments = dict(entry)
        try:
            test = tests[arguments.pop("test")]
            for name in arguments.pop("tables"):
                yield from test(tables[name], tables, **arguments)
        except (LookupError, TypeError, ValueError, ArithmeticError, RuntimeError) as error:
            cause = f"{type(error).__name__}: {error}"
            raise SourceError(Phrase("catalog.error.check", check=str(entry), cause=cause)) from error


def _makes_legible(ruling: Ruling, table: SourceTable) -> bool:
    """True where the cell cannot be calculated with until the ruling is applied."""
    numbers = [column.name for column in table.columns if column.type == "number"]
    return ruling.column in numbers and is_number(ruling.used or "") and not is_number(ruling.printed)


def _touches(ruling: Ruling, place: tuple[str, str, str]) -> bool:
    table, row, column = place
    return ruling.table == table and ruling.row in ("", row) and ruling.column == column


def _accepts(ruling: Ruling, suspect: Suspect) -> bool:
    """A ruling that keeps a figure as printed accepts only the disagreement that it describes."""
    if ruling.used is not None or not _touches(ruling, suspect.place):
        return False
    expected = suspect.table.columns[suspect.column].in_printed_unit(suspect.expected)
    other = float(ruling.other) if isinstance(expected, float) and is_number(ruling.other) else ruling.other
    return not differs(other, expected, 0.001)
