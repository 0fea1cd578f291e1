"""`acopla config`: show and change settings."""

import argparse

from acopla.assistant.cli.streams import interface_language
from acopla.assistant.plaintext import printable
from acopla.assistant.render.phrasebook import phrasebook
from acopla.assistant.store.settings import Settings, change_setting, load_settings, settings_path
from acopla.tools.phrase import Phrase


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.set_defaults(action=_show_all)
    actions = parser.add_subparsers(title="actions", metavar="ACTION")
    actions.add_parser("list", help="show every setting (the default)")
    for name, action, summary in (
        ("get", _get, "print one setting's value"),
        ("set", _set, "change a setting"),
        ("unset", _set, "go back to a setting's default"),
    ):
        command = actions.add_parser(name, help=summary, description=summary)
        command.add_argument("name", metavar="NAME", choices=Settings._fields, help="%(choices)s")
        command.set_defaults(action=action, words=[])
        if name == "set":
            command.add_argument("words", metavar="VALUE", nargs="+")


def run(arguments: argparse.Namespace) -> int:
    arguments.action(arguments)
    return 0


def _show_all(arguments: argparse.Namespace) -> None:
    settings = load_settings()
    for name in Settings._fields:
        print(_line(name, settings))
    book = phrasebook(interface_language(settings.language))
    print(printable(book("settings.kept_in", path=str(settings_path()))))


def _get(arguments: argparse.Namespace) -> None:
    print(getattr(load_settings(), arguments.name))


def _set(arguments: argparse.Namespace) -> None:
    change_setting(arguments.name, " ".join(arguments.words))
    print(_line(arguments.name, load_settings()))


def _line(name: str, settings: Settings) -> str:
    book = phrasebook(interface_language(settings.language))
    value = getattr(settings, name) or book("settings.not_set", meaning=Phrase(f"settings.meaning.{name}"))
    return f"{name:<10}{value}".replace("\n", "\n" + " " * 10)
