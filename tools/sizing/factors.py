"""Reads the makers' factor tables, each reading as a step of the working."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple, get_args

from acopla.tools.catalog.table import Row, Table
from acopla.tools.duty import Load
from acopla.tools.phrase import Phrase, Value
from acopla.tools.sizing.drive import Drive
from acopla.tools.sizing.machines import place
from acopla.tools.working import Step

_LOADS = get_args(Load)


@dataclass(frozen=True, slots=True)
class Scheme:
    """One maker's factor for a machine and a driver: the tables `{name}_machines` and `{name}_factors`."""

    name: str
    maker: str
    symbol: str
    driver_class: Callable[[Drive], str]
    # The class of each load, from uniform to extreme.
    load_classes: Sequence[int] = (1, 2, 3, 4, 5)
    class_names: str = "123456"


class MachineFactor(NamedTuple):
    step: Step
    # The family's own catalogue lists the machine.
    listed: bool


def machine_factor(scheme: Scheme, drive: Drive, *, borrowed: bool) -> MachineFactor:
    duty = drive.duty
    load_class = scheme.load_classes[_LOADS.index(duty.load)] if duty.load else None
    load = Phrase("sizing.reading.load", load=Phrase(f"duty.load.{duty.load}"))
    if duty.machine:
        machines = drive.catalog.table(f"{scheme.name}_machines")
        machine_class, nearest = place(machines, duty.machine, duty, load_class, drive.starts_per_hour)
        named = Phrase(f"duty.machine.{nearest or duty.machine}")
        basis = [Phrase("sizing.reading.nearest", machine=named) if nearest else named]
        step = _table_step(scheme, drive, machine_class, [*basis, load] if duty.load else basis, borrowed)
        return MachineFactor(step, not (nearest or borrowed))
    if load_class:
        return MachineFactor(_table_step(scheme, drive, load_class, load, borrowed), False)
    stated = Phrase("sizing.reading.stands_in")
    step = factor_step("service_factor", scheme.symbol, stated, max(duty.service_factor or 1, 1), None)
    return MachineFactor(step, False)


def factor_step(label: str, symbol: str, reading: Value, factor: float, source: Value) -> Step:
    return Step(Phrase(f"sizing.step.{label}"), symbol, reading, factor, "", source)


def band(table: Table, value: float) -> Row:
    """The first band that reaches `value`, its upper limit included; past the table's end, the last."""
    limit = next(iter(table.columns))
    return next((row for row in table.rows if value <= row.get(limit, value)), table.rows[-1])


def last_limit(table: Table) -> float:
    return float(table.rows[-1][next(iter(table.columns))])


def band_step(label: str, symbol: str, table: Table, value: float) -> Step:
    reading = Phrase(f"sizing.reading.{label}", value=value)
    return factor_step(label, symbol, reading, band(table, value)["factor"], table.source)


def borrowed_reading(reading: Value, maker: str) -> Phrase:
    return Phrase("sizing.reading.borrowed", reading=reading, maker=maker)


def _table_step(scheme: Scheme, drive: Drive, machine_class: int, basis: Value, borrowed: bool) -> Step:
    table = drive.catalog.table(f"{scheme.name}_factors")
    driver_class = scheme.driver_class(drive)
    factor = next(
        row["factor"] for row in table.rows_of(machine_class) if row["driver_class"] == driver_class
    )
    reading = Phrase(
        f"sizing.class.{scheme.name}",
        name=scheme.class_names[machine_class - 1],
        basis=basis,
        driver=Phrase(f"sizing.driver_class.{driver_class}"),
    )
    reading = borrowed_reading(reading, scheme.maker) if borrowed else reading
    return factor_step("service_factor", scheme.symbol, reading, factor, table.source)
