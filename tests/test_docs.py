"""The manual's examples run and print what it shows, and every command is in it."""

import argparse
import re
import shlex
import shutil
from importlib import import_module
from pathlib import Path

import pytest

from acopla.assistant.cli.main import COMMANDS, main

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
CONSOLE_BLOCK = re.compile(r"^ *```console\n(.*?)^ *```$", re.MULTILINE | re.DOTALL)
SHELL_SYNTAX = {"|", "<", ">", ">>", "&&", ";"}


def examples_in(page):
    """Each command of the page's console blocks, with the lines shown under it."""
    for block in CONSOLE_BLOCK.findall(page.read_text(encoding="utf-8")):
        for example in re.split(r"^ *\$ ", block.replace("\\\n", ""), flags=re.MULTILINE)[1:]:
            command, *shown = example.splitlines()
            yield command, shown


def not_printed(shown, output):
    """`...` stands for anything, and a run of spaces or a line break for any other."""
    printed = " ".join(output.split())
    pieces = (" ".join(piece.split()) for line in shown for piece in line.split("..."))
    return [piece for piece in pieces if piece not in printed]


def exit_status(arguments):
    try:
        return main(arguments)
    except SystemExit as stop:
        return stop.code


def commands_under(parser, name):
    yield name
    for action in parser._actions:
        if isinstance(action, argparse._SubParsersAction):
            for word, subparser in action.choices.items():
                yield from commands_under(subparser, f"{name} {word}")


def every_command():
    for name in COMMANDS:
        parser = argparse.ArgumentParser()
        import_module(f"acopla.assistant.cli.{name}").add_arguments(parser)
        yield from commands_under(parser, f"acopla {name}")


@pytest.mark.parametrize(
    "page", [page for page in PAGES if any(examples_in(page))], ids=lambda page: page.name
)
def test_examples_print_what_the_page_shows(page, tmp_path, monkeypatch, capsys):
    shutil.copytree(ROOT / "docs" / "examples", tmp_path / "folder" / "examples")
    monkeypatch.chdir(tmp_path / "folder")
    for command, shown in examples_in(page):
        program, *arguments = shlex.split(command, comments=True)
        assert program == "acopla" and SHELL_SYNTAX.isdisjoint(arguments), f"Put in an sh block: {command}"
        status = exit_status(arguments)
        output = "".join(capsys.readouterr())
        assert (status, not_printed(shown, output)) == (0, []), f"$ {command}\n{output}"


def test_a_shown_line_that_was_not_printed_is_found():
    shown = ["Motor side:   M-5 ... 73%", "...", "Machine side: M-9"]
    assert not_printed(shown, "Motor side: M-5, torque 73%\nMachine side: M-8") == ["Machine side: M-9"]


def test_every_command_has_docs():
    manual = " ".join(" ".join(page.read_text(encoding="utf-8").split()) for page in PAGES)
    commands = list(every_command())
    assert "acopla catalog prices" in commands
    assert [command for command in commands if not re.search(rf"{command}\b", manual)] == []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_to_files(page):
    targets = re.findall(r"\]\((?!\w+:)([^)#\s]+)", page.read_text(encoding="utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []
