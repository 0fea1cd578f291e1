import json

import pytest

from acopla.assistant.cli import catalog
from acopla.assistant.cli.main import main
from acopla.tools.catalog.read import builtin_catalog


def printed(capsys, *words):
    assert main(["catalog", *words]) == 0
    return capsys.readouterr().out


def test_list_names_every_family(capsys):
    (table,) = json.loads(printed(capsys, "list", "--json"))["tables"]
    assert [row[0] for row in table["rows"]] == list(builtin_catalog().families)


def test_list_gives_the_sizes_of_a_family(capsys):
    assert "GEAREX 70" in printed(capsys, "list", "gearex")


def test_show_takes_a_name_of_several_words(capsys):
    assert "3500 Nm" in printed(capsys, "show", "GEAREX", "20")


def test_show_mentions_a_misprint_in_the_chosen_language(capsys):
    assert "Errata" in printed(capsys, "show", "M-2", "--lang", "es")


@pytest.mark.parametrize("action", ["list", "show"])
def test_a_name_that_is_not_held_is_an_unusable_argument(action, capsys):
    assert main(["catalog", action, "Rotex 38"]) == 2
    assert "Rotex 38" in capsys.readouterr().out


def test_build_replaces_the_database(tmp_path, monkeypatch, capsys):
    copy = tmp_path / "catalog.db"
    copy.write_bytes(b"stale")
    monkeypatch.setattr(catalog, "DATABASE", copy)
    assert builtin_catalog().version in printed(capsys, "build")
    assert builtin_catalog().version.encode() in copy.read_bytes()
