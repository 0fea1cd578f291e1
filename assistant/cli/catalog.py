"""`acopla catalog`: browse, check, rebuild and extend the catalogue."""

import argparse

from acopla.assistant.errors import UserError


def add_arguments(parser: argparse.ArgumentParser) -> None:
    actions = parser.add_subparsers(title="actions", metavar="ACTION", required=True)
    actions.add_parser("build", help="rebuild catalog.db from its sources").set_defaults(action=_build)


def run(arguments: argparse.Namespace) -> int:
    status: int = arguments.action(arguments)
    return status


def _build(arguments: argparse.Namespace) -> int:
    from acopla.tools.catalog.build import write
    from acopla.tools.catalog.columns import SourceError
    from acopla.tools.catalog.read import DATABASE
    from acopla.tools.catalog.sources import load_sources

    try:
        write(load_sources(), DATABASE)
    except SourceError as error:
        raise UserError(error.phrase) from error
    return 0
