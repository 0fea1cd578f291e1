import json
import sqlite3
from contextlib import closing

import pytest

from acopla.assistant.cli.main import main
from tests.faults import fill_disk, in_child, obey_permissions

ELEVATOR = "bucket elevator, 16 kW, 1450 rpm through reducer"


@pytest.fixture
def acopla(capsys):
    def run(*words):
        return main(words), *capsys.readouterr()

    return run


def test_what_ask_stored_is_listed_found_shown_and_deleted(acopla):
    answer = acopla("ask", ELEVATOR, "180 rpm")[1]
    acopla("ask", "bomba centrífuga, 55 kW, 1500 rpm")
    assert [line.split()[0] for line in acopla("history")[1].splitlines()] == ["No.", "2", "1"]
    assert "M-5, M-9" in acopla("history", "search", "elevator")[1]
    assert "elevator" not in acopla("history", "search", "CENTRIFUGA")[1]
    assert "raise --limit" in acopla("history", "list", "--limit", "1")[1]
    assert acopla("history", "show", "1")[1].endswith(f"> 180 rpm\n\n{answer}")
    shown = [json.loads(line) for line in acopla("history", "show", "1", "--json")[1].splitlines()]
    assert [each["duty"]["output_speed_rpm"] for each in shown] == [None, 180]
    acopla("history", "delete", "1")
    assert acopla("history", "show", "1")[0] == 2
    assert acopla("history", "delete")[0] == 2
    assert acopla("history", "delete", "--all")[1] == "Conversations deleted: 1.\n"
    assert acopla("history")[1] == "No conversation is stored yet.\n"


def test_a_message_stays_text_in_the_list(acopla):
    acopla("ask", "\x1b[2J[red]hi[/red]\udc80")
    listed = acopla("history")[1]
    assert "[red]hi[/red]" in listed
    assert "\x1b" not in listed


def read_only(home):
    home.chmod(0o500)
    obey_permissions()


def damaged(home):
    (home / "acopla.db").write_text("not a database, " * 50)


def newer(home):
    with closing(sqlite3.connect(home / "acopla.db")) as connection, connection:
        connection.execute("insert into _sqlite_migrations (migration_set, name) values ('acopla', 'later')")


@pytest.mark.parametrize(
    ("fault", "said"),
    [
        (read_only, "read-only"),
        (lambda _: fill_disk(), "full"),
        (damaged, "damaged"),
        (newer, "newer acopla"),
    ],
)
def test_an_answer_that_cannot_be_saved_is_still_given(acopla, home, fault, said):
    answer = acopla("ask", ELEVATOR)[1]
    status, output, errors = in_child(lambda: fault(home) or acopla("ask", ELEVATOR))
    assert (status, output) == (0, answer)
    assert "not saved" in errors
    assert said in errors
