import sqlite3
from contextlib import closing

import pytest

from acopla.tools.catalog.build import build
from acopla.tools.catalog.columns import SourceError
from acopla.tools.catalog.load import load_sources
from acopla.tools.catalog.read import DATABASE, FORMAT, read_catalog

DEFINITION = """
[catalogues.small]
title = "Small"

[tables.ratings]
catalogue = "small"
title = "Ratings"
lists = ["bores_mm"]
"""
RULING = """
[[misprints]]
table = "ratings"
row = "S1"
column = "torque_nm"
kind = "decimal_point"
printed = "25"
used = "2.5"
"""
RATINGS = "size,torque_nm [daNm],bores_mm [in],d [mm],D [mm],colour\nS1,25,1 2,3,4,red\n"


def built(folder, definition=DEFINITION, ratings=RATINGS):
    (folder / "any.toml").write_text(definition)
    (folder / "ratings.csv").write_text(ratings)
    return read_catalog(build(load_sources(folder)))


def test_the_committed_database_holds_what_its_sources_do():
    with closing(sqlite3.connect(f"{DATABASE.as_uri()}?mode=ro", uri=True)) as committed:
        assert committed.execute("PRAGMA user_version").fetchone() == (FORMAT,)
        assert list(committed.iterdump()) == list(build(load_sources()).iterdump()), (
            "run: acopla catalog build"
        )


def test_a_table_is_a_csv_and_an_entry(tmp_path):
    assert built(tmp_path).table("ratings").rows == [
        {"size": "S1", "torque_nm": 250, "bores_mm": (25.4, 50.8), "d": 3, "D": 4, "colour": "red"}
    ]


def test_a_ruling_is_applied_and_the_printed_value_kept(tmp_path):
    table = built(tmp_path, DEFINITION + RULING).table("ratings")
    figure = table.figure(table.rows[0], "torque_nm")
    assert (figure.value, figure.in_printed_unit, figure.misprints[0].printed) == (25, 2.5, 25)


def test_the_version_follows_the_figures(tmp_path):
    first = built(tmp_path).version
    assert built(tmp_path).version == first
    assert built(tmp_path, ratings=RATINGS.replace("25", "26")).version != first


@pytest.mark.parametrize(
    ("definition", "ratings", "key"),
    [
        (DEFINITION + RULING, RATINGS.replace("25", "30"), "stale_ruling"),
        (DEFINITION, RATINGS.replace("25", "2S"), "number"),
        (DEFINITION, RATINGS.replace(",red", ""), "cells"),
        (DEFINITION, RATINGS.replace("daNm", "kW"), "unreadable"),
        (DEFINITION.replace('catalogue = "small"', 'catalogue = "large"'), RATINGS, "undefined"),
        (DEFINITION + "[", RATINGS, "unreadable"),
    ],
)
def test_faulty_sources_are_refused(tmp_path, definition, ratings, key):
    with pytest.raises(SourceError) as refusal:
        built(tmp_path, definition, ratings)
    assert refusal.value.phrase.key == f"catalog.error.{key}"
