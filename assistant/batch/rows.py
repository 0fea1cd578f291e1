"""Answers one row of a drive list. A cell that cannot be read is asked about, and no size is offered."""

import math
from dataclasses import dataclass, field

from acopla.assistant.batch.columns import Column
from acopla.assistant.batch.headings import NOT_UNDERSTOOD, TEXT
from acopla.assistant.batch.model import Context
from acopla.assistant.batch.values import read_figure, units_in
from acopla.assistant.dispatch import run_call
from acopla.assistant.errors import UserError
from acopla.assistant.interpreter import Enquiry, tool_call
from acopla.assistant.limits import MESSAGE_CHARACTERS
from acopla.assistant.reader.cells import read_choice
from acopla.assistant.render.phrasebook import phrasebook
from acopla.assistant.render.text import as_text
from acopla.assistant.render.wording import word
from acopla.assistant.tables.model import Cell, CellError, Row, Table, shortened
from acopla.assistant.tables.numbers import Numbers
from acopla.assistant.tables.words import table_words
from acopla.tools.answer import Answer
from acopla.tools.duty import Duty
from acopla.tools.facts import Fact
from acopla.tools.findings import Finding
from acopla.tools.phrase import Phrase
from acopla.tools.units import own_unit

CHOICES = ("machine", "driver", "load", "kind", "family")
FLAGS = ("reducer", "reversing", "atex", "double_joint")
_OF_A_REDUCER = ("ratio", "output_speed_rpm", "reducer_input_shaft_mm", "reducer_output_shaft_mm")
# As far apart as a power in kW and the same motor's in HP are.
_ROUNDING = 0.05


@dataclass
class _Read:
    """What a row's cells say."""

    facts: dict[str, Fact] = field(default_factory=dict)
    cells: dict[str, Cell] = field(default_factory=dict)
    doubts: list[list[Fact]] = field(default_factory=list)
    texts: list[str] = field(default_factory=list)
    unread: list[str] = field(default_factory=list)
    warnings: list[Phrase] = field(default_factory=list)
    # The fields whose cells cannot be used, and why.
    faults: list[tuple[str, Phrase]] = field(default_factory=list)


class RowReader:
    def __init__(self, table: Table, columns: list[Column], context: Context) -> None:
        self._table = table
        self._columns = columns
        self._context = context
        self._words = table_words("columns")
        self._numbers = Numbers(table, context.decimal_mark)

    def answer(self, row: Row) -> Answer:
        context = self._context
        if any(self._words.of_cell(text) == "total" for text in row.texts):
            return context.answer(Finding("info", [Phrase("batch.list.totals")]))
        try:
            self._table.check_width(row)
        except UserError as error:
            return context.refusal(error.phrase)
        read = self._read(row)
        text = "; ".join(read.texts)
        if len(text) > MESSAGE_CHARACTERS or (text and not (read.facts or read.faults or read.unread)):
            return context.conversation().say(text)
        if text:
            self._add_text(read, text)
        return self._worded(read, self._finding(read))

    def _read(self, row: Row) -> _Read:
        read = _Read()
        for column in self._columns:
            cell = row.cell(column.index)
            if self._words.of_cell(cell.text) == "blank":
                continue
            if column.role == TEXT:
                read.texts.append(cell.text)
            elif column.role == NOT_UNDERSTOOD:
                read.unread.append(_quoted(column, cell))
            elif column.role in Duty.model_fields:
                try:
                    for fact in self._facts(column, cell, read):
                        _add(read, fact, cell)
                except CellError as error:
                    read.faults.append((column.role, error.phrase))
        return read

    def _facts(self, column: Column, cell: Cell, read: _Read) -> list[Fact]:
        if column.role in CHOICES:
            return self._choice(column, cell, read)
        if column.role in FLAGS:
            return self._flag(column, cell)
        if column.role == "motor_frame":
            return [Fact(field=column.role, value=shortened(cell.text).upper(), quote=cell.text)]
        facts = read_figure(cell, column.role, column.unit, self._numbers, self._context.spoken)
        if column.role in ("power_kw", "torque_nm", "starting_torque_nm") and not facts[0].unit:
            unit = own_unit(column.role)
            read.warnings.append(Phrase("batch.list.unit_assumed", label=_label(column.role), unit=unit))
        return facts

    def _choice(self, column: Column, cell: Cell, read: _Read) -> list[Fact]:
        facts = read_choice(column.role, cell.text[:MESSAGE_CHARACTERS], self._context.catalog)
        if units_in(cell.text):
            # "Diesel, 6 cyl" and "Pump 15 kW" say more than their column is for.
            read.texts.append(cell.text)
        elif not facts and column.role == "driver":
            # Sizing on would assume an electric motor, the mildest of all.
            raise CellError("batch.list.not_a_value", cell, label=_label(column.role))
        elif not facts:
            read.unread.append(_quoted(column, cell))
        return facts

    def _flag(self, column: Column, cell: Cell) -> list[Fact]:
        said = self._words.of_cell(cell.text)
        has_figure = any(map(str.isdigit, cell.text))
        if column.role == "atex" and has_figure and (said is None or "zone" in column.ideas):
            said = "yes"  # A zone or a marking; zone 0 is the most severe.
        if column.role == "reducer" and has_figure and said is None:
            return read_figure(cell, "ratio", "", self._numbers, self._context.spoken)
        if said not in ("yes", "no"):
            raise CellError("batch.list.yes_or_no", cell, label=_label(column.role))
        return [Fact(field=column.role, value=said == "yes", quote=cell.text)]

    def _add_text(self, read: _Read, text: str) -> None:
        """The text adds to the columns. Where they differ, the column stands and the text is shown."""
        turn = self._context.conversation().play(text)
        if turn.answer.further:
            read.unread.append(text)
            return
        said = dict(turn.enquiry.facts)
        if "machine" in said and "machine" in read.facts:
            _settle_machine(read, said)
        for name, fact in said.items():
            if not _agree(read.facts.setdefault(name, fact), fact):
                read.unread.append(fact.quote or text)
        read.doubts = [each for each in turn.enquiry.doubts if each[0].field not in read.cells]
        read.unread += [each[0].quote for each in turn.enquiry.doubts if each[0].field in read.cells]
        read.unread += turn.answer.unread

    def _finding(self, read: _Read) -> Finding:
        if read.faults:
            missing = list(dict.fromkeys(name for name, _ in read.faults))
            return Finding("needs_input", missing=missing, questions=[cause for _, cause in read.faults])
        if not read.facts:
            return Finding("rejected", [Phrase("batch.list.blank")])
        _settle_reducer(read.facts)
        call = tool_call("select", facts=list(read.facts.values()), doubts=read.doubts)
        return run_call(call, Enquiry(), self._context.catalog)[0]

    def _worded(self, read: _Read, finding: Finding) -> Answer:
        finding.warnings += read.warnings
        answer = word(finding, phrasebook(self._context.spoken), read.facts)
        answer.unread = list(dict.fromkeys(read.unread))
        answer.text = as_text(answer)
        return answer


def _add(read: _Read, fact: Fact, cell: Cell) -> None:
    if (earlier := read.facts.get(fact.field)) is None:
        read.facts[fact.field], read.cells[fact.field] = fact, cell
    elif not _agree(earlier, fact):
        other = read.cells[fact.field]
        rival = {"other": other.address, "other_text": shortened(other.text)}
        raise CellError("batch.list.disagree", cell, label=_label(fact.field), **rival)
    elif not isinstance(fact.value, str) and float(fact.converted()) > float(earlier.converted()):
        read.facts[fact.field] = fact


def _agree(one: Fact, other: Fact) -> bool:
    first, second = one.converted(), other.converted()
    if isinstance(first, float) and isinstance(second, float):
        return math.isclose(first, second, rel_tol=_ROUNDING if one.unit != other.unit else 1e-9)
    return first == second


def _settle_machine(read: _Read, said: dict[str, Fact]) -> None:
    """A qualifier goes with its own machine, and a bare "pump" gives way to a named kind."""
    in_column, in_text = (
        "machine_qualifier" in facts and facts["machine_qualifier"].value == "unspecified"
        for facts in (read.facts, said)
    )
    same_group = str(said["machine"].value).split("_")[-1] == str(read.facts["machine"].value).split("_")[-1]
    if same_group and in_text:
        del said["machine"], said["machine_qualifier"]
    elif same_group and in_column:
        del read.facts["machine"], read.facts["machine_qualifier"]
    elif said["machine"].value != read.facts["machine"].value:
        said.pop("machine_qualifier", None)


def _settle_reducer(facts: dict[str, Fact]) -> None:
    """A ratio of 1, or one speed on both sides, is how a list says that a drive is direct."""
    if "reducer" in facts and facts["reducer"].value:
        return
    if "ratio" in facts and facts["ratio"].value == 1:
        del facts["ratio"]
    speed, output_speed = facts.get("speed_rpm"), facts.get("output_speed_rpm")
    if speed and output_speed and _agree(speed, output_speed):
        del facts["output_speed_rpm"]
    if stated := [facts[name] for name in _OF_A_REDUCER if name in facts]:
        facts.setdefault("reducer", Fact(field="reducer", value=True, quote=stated[0].quote))


def _label(field: str) -> Phrase:
    return Phrase(f"duty.label.{field}")


def _quoted(column: Column, cell: Cell) -> str:
    return f"{shortened(column.heading)}: {shortened(cell.text)}"
