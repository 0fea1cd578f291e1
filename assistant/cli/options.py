"""The options of every command that reads text."""

import argparse

from acopla import prompts
from acopla.assistant.interpreter import Interpreter
from acopla.assistant.llm.choose import BUILTIN, interpreter_for


def add_language_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--lang", choices=prompts.languages(), help="default: the language of the message")


def add_decimal_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--decimal",
        choices=[".", ","],
        metavar="MARK",
        help="the table's decimal mark, where 1.450 is ambiguous",
    )


def add_reading_options(parser: argparse.ArgumentParser) -> None:
    add_language_option(parser)
    parser.add_argument(
        "--model", metavar="PROVIDER:NAME", help="a language model to read the words (default: builtin)"
    )


def chosen_interpreter(arguments: argparse.Namespace) -> Interpreter:
    return interpreter_for(arguments.model or BUILTIN)
