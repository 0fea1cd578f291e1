"""`acopla catalog`: browse, check, rebuild and extend the catalogue."""

import argparse
from collections.abc import Callable
from itertools import groupby
from pathlib import Path

from acopla.assistant.cli.options import add_language_option
from acopla.assistant.cli.streams import interface_language
from acopla.assistant.errors import FailureError, UserError
from acopla.assistant.plaintext import printable
from acopla.assistant.render.phrasebook import phrasebook
from acopla.tools.catalog.columns import SourceError
from acopla.tools.catalog.read import DATABASE
from acopla.tools.catalog.sources import SOURCES, load_sources
from acopla.tools.phrase import Phrase

_Action = Callable[[argparse.Namespace], int]


def add_arguments(parser: argparse.ArgumentParser) -> None:
    actions = parser.add_subparsers(title="actions", metavar="ACTION", required=True)

    def action(name: str, function: _Action, summary: str) -> argparse.ArgumentParser:
        command = actions.add_parser(name, help=summary, description=summary)
        command.set_defaults(action=function)
        add_language_option(command)
        return command

    checking = action("check", _check, "cross-check the printed figures; fail on one with no ruling")
    checking.add_argument("--sources", type=Path, default=SOURCES, metavar="FOLDER", help="a copy to check")
    action("build", _build, "rebuild catalog.db from its sources")


def run(arguments: argparse.Namespace) -> int:
    try:
        status: int = arguments.action(arguments)
    except SourceError as error:
        raise UserError(error.phrase) from error
    return status


def _check(arguments: argparse.Namespace) -> int:
    from acopla.tools.catalog.check import check

    sources = load_sources(arguments.sources)
    report = check(sources)
    for heading, misprints in (("calculated", report.calculated), ("read", report.found_by_reading)):
        _say(arguments, Phrase(f"catalog.command.{heading}"))
        for source, in_table in groupby(misprints, lambda misprint: misprint.source):
            _say(arguments, source, indent=2)
            for misprint in in_table:
                _say(arguments, misprint.statement, indent=4)
    if report.unruled:
        _say(arguments, Phrase("catalog.command.unruled"))
        for suspect in report.unruled:
            _say(arguments, suspect.statement, indent=2)
        raise FailureError(Phrase("catalog.command.failed", count=len(report.unruled)))
    _say(arguments, Phrase("catalog.command.passed", tables=len(sources.tables)))
    return 0


def _build(arguments: argparse.Namespace) -> int:
    from acopla.assistant.store.atomic import write_atomically
    from acopla.tools.catalog.build import build
    from acopla.tools.catalog.read import read_catalog

    connection = build(load_sources())
    write_atomically(DATABASE, connection.serialize())
    built = read_catalog(connection)
    counts = {"families": len(built.families), "tables": len(built.table_names)}
    _say(arguments, Phrase("catalog.command.built", path=str(DATABASE), version=built.version, **counts))
    return 0


def _say(arguments: argparse.Namespace, phrase: Phrase, indent: int = 0) -> None:
    print(" " * indent + printable(phrasebook(interface_language(arguments.lang)).say(phrase)))
