"""Replays every file in conversations/. To turn a bug report into a test, drop its file there."""

from pathlib import Path

import pytest

from acopla.assistant.cli.main import main
from acopla.assistant.replay.load import load_script
from acopla.tools.toolbox import TOOL_NAMES

FILES = sorted((Path(__file__).parent / "conversations").rglob("*.y*ml"))


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.stem)
def test_it_replays_unchanged(path, capsys):
    assert main(["replay", str(path)]) == 0, capsys.readouterr().out


@pytest.mark.parametrize("language", ["en", "es"])
def test_they_cover_every_tool_in_each_language(language):
    turns = [turn for path in FILES for turn in load_script(path)[0].turns if turn.language == language]
    assert {name for turn in turns for name in turn.tools} == set(TOOL_NAMES)
