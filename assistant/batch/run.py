"""Answers a batch's entries in order, and prints or writes each answer as it comes."""

from collections import Counter
from collections.abc import Callable, Iterator
from pathlib import Path

from acopla.assistant.batch.model import Batch, Entry, Part
from acopla.assistant.batch.progress import Progress
from acopla.assistant.batch.results import ResultColumns, outcome
from acopla.assistant.render.phrasebook import phrasebook
from acopla.assistant.tables.model import shortened
from acopla.assistant.tables.write import Sheet, Written, write_tables
from acopla.tools.answer import Answer
from acopla.tools.catalog.read import no_offer
from acopla.tools.phrase import Phrase

_NARROWEST_COLUMN = 14


class Run:
    """`shown` gives what to print for each answer; with none, nothing is printed."""

    def __init__(
        self, batch: Batch, shown: Callable[[Entry, Answer], str] | None, progress: Progress
    ) -> None:
        self._batch = batch
        self._shown = shown
        self._progress = progress
        self._outcomes: Counter[str] = Counter()
        self.failed = False

    def play(self) -> None:
        for part in self._batch.parts:
            for entry in part.entries:
                self._answer(entry)

    def write(self, path: Path, source: Path) -> None:
        batch = self._batch
        book = phrasebook(batch.context.spoken)
        columns = ResultColumns(book, priced=batch.context.catalog.offer is not no_offer)
        sheets = (
            Sheet(
                part.name or book("batch.sheet_name"),
                [*part.headings, *columns.headings],
                self._rows(part, columns),
                [*(max(_NARROWEST_COLUMN, len(heading) + 2) for heading in part.headings), *columns.widths],
            )
            for part in batch.parts
        )
        write_tables(
            path, sheets, inputs=[source], separator=batch.separator, decimal_mark=batch.decimal_mark
        )

    def summary(self) -> Phrase:
        counts = [
            Phrase("batch.count", status=Phrase(f"batch.status.{name}"), count=count)
            for name, count in self._outcomes.most_common()
        ]
        return Phrase(
            "batch.summary" if counts else "batch.none", total=self._outcomes.total(), counts=counts
        )

    def _rows(self, part: Part, columns: ResultColumns) -> Iterator[list[Written]]:
        """A row that describes two drives is written twice."""
        for entry in part.entries:
            answer = self._answer(entry)
            for each in (answer, *answer.further):
                yield [*entry.cells, *columns.cells(each)]

    def _answer(self, entry: Entry) -> Answer:
        try:
            answer = entry.answer()
        except Exception as error:
            # One enquiry that meets a defect must not cost the user all the others.
            self.failed = True
            answer = self._batch.context.refusal(Phrase("batch.defect", error=shortened(ascii(error))))
        self._outcomes[outcome(answer)] += 1
        if self._shown:
            print(self._shown(entry, answer), flush=True)
        self._progress.show(self._outcomes.total())
        return answer
