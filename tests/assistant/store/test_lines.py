import shutil
import signal
import sqlite3
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import pytest

from acopla.assistant.cli.main import main
from acopla.assistant.render.wording import answer_from
from acopla.assistant.store.workspace import open_catalog
from acopla.tools.catalog.read import builtin_catalog
from acopla.tools.toolbox import tool

ROOT = Path(__file__).parents[3]
EXAMPLE = ROOT / "docs" / "examples" / "norflex"
FIXTURES = ROOT / "tests" / "fixtures"
ELEVATOR = {"machine": "bucket_elevator", "power_kw": 16, "speed_rpm": 1450}
KILLED_BEFORE_COMMIT = """
import os, signal, sys
from acopla.assistant.cli.main import main
from acopla.assistant.store import database

writing = database.Database.writing

@database.contextmanager
def killed(self):
    with writing(self) as connection:
        yield connection
        os.kill(os.getpid(), signal.SIGKILL)

database.Database.writing = killed
main(["catalog", "add", sys.argv[1]])
"""


def add(folder=EXAMPLE):
    return main(["catalog", "add", str(folder)])


def answer():
    return answer_from(tool("select").run({"duty": ELEVATOR}, open_catalog()), "en")


def sizes():
    return {candidate.family: candidate.size for candidate in answer().positions[0].candidates}


def change(home, statement):
    with closing(sqlite3.connect(home / "lines.db")) as connection, connection:
        connection.execute(statement)


@pytest.fixture
def revised(tmp_path):
    folder = shutil.copytree(EXAMPLE, tmp_path / "revised")
    (folder / "sizes.csv").write_text((folder / "sizes.csv").read_text().replace("NJ-40,18", "NJ-40,12"))
    return folder


def test_a_line_is_added_replaced_and_removed(revised, capsys):
    assert add() == 0
    first = open_catalog().version
    assert sizes()["norflex-j"] == "NJ-40"
    assert add(revised) == 0
    assert sizes()["norflex-j"] == "NJ-55"
    assert len({builtin_catalog().version, first, open_catalog().version}) == 3
    assert main(["catalog", "remove", "Norflex-J"]) == 0
    assert "norflex-j" not in sizes()
    assert open_catalog().version == builtin_catalog().version
    assert capsys.readouterr().out.split("\n")[1].startswith("Replaced Norflex J")


def test_only_an_added_line_can_be_removed(home, capsys):
    assert main(["catalog", "remove", "gearex"]) == 2
    assert "not an added line" in capsys.readouterr().err
    assert not home.exists()


def test_a_faulty_revision_leaves_the_line_as_it_was(revised):
    add()
    with (revised / "sizes.csv").open("a") as table:
        table.write("NJ-90,lots\n")
    assert add(revised) == 2
    assert sizes()["norflex-j"] == "NJ-40"


def test_a_kill_leaves_the_line_as_it_was(revised):
    add()
    killed = subprocess.run([sys.executable, "-P", "-c", KILLED_BEFORE_COMMIT, str(revised)], check=False)
    assert killed.returncode == -signal.SIGKILL
    assert sizes()["norflex-j"] == "NJ-40"


def test_a_team_shares_its_lines(tmp_path, monkeypatch):
    monkeypatch.setenv("ACOPLA_TEAM", str(tmp_path / "team"))
    add()
    monkeypatch.setenv("ACOPLA_HOME", str(tmp_path / "colleague"))
    assert sizes()["norflex-j"] == "NJ-40"


def test_a_line_stored_by_the_first_version_opens(home):
    home.mkdir()
    shutil.copy(FIXTURES / "lines-v1.db", home / "lines.db")
    assert sizes()["norflex-j"] == "NJ-40"


def test_a_folder_of_the_first_format_is_added():
    assert add(FIXTURES / "line-v1") == 0
    assert sizes()["norflex-j"] == "NJ-40"


def test_a_damaged_database_is_reported_and_left_alone(home):
    home.mkdir()
    (home / "lines.db").write_bytes(b"not a database" * 100)
    assert sizes()["uneflex-m"] == "M-5"
    assert any("added product lines are left out" in warning for warning in answer().warnings)
    assert add() == 1
    assert (home / "lines.db").read_bytes() == b"not a database" * 100


def test_a_newer_line_is_reported_and_left_alone(home):
    add()
    change(home, "update lines set format = 2")
    assert (add(), main(["catalog", "remove", "norflex-j"])) == (1, 1)
    assert "norflex-j" not in sizes()
    assert any("newer acopla" in warning for warning in answer().warnings)


@pytest.mark.parametrize("line", ["'{'", "'[]'", "replace(line, '\"18\"', '\"\"')"])
def test_a_damaged_line_is_reported_and_can_be_added_again(home, line):
    add()
    change(home, f"update lines set line = {line}")
    assert any("norflex-j is damaged" in warning for warning in answer().warnings)
    assert add() == 0
    assert sizes()["norflex-j"] == "NJ-40"
