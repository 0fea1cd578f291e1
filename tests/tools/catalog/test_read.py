import sqlite3

import pytest

from acopla import prompts
from acopla.assistant.render.phrasebook import phrasebook
from acopla.tools.catalog.read import DATABASE, builtin_catalog

CATALOG = builtin_catalog()
# The rows of each printed table.
SIZE_COUNTS = {
    "star-s": 28, "star-tc": 6, "samiflex-a": 17, "samiflex-c": 13, "samiflex-spacer-a": 9,
    "samiflex-spacer-c": 9, "samiflex-dl": 6, "samiflex-pf": 11, "samiflex-df": 10, "samiflex-eb": 7,
    "samiflex-eb-sae": 7, "samiflex-tb": 8, "samiflex-fx": 9, "samiflex-fxx": 4, "uneflex-m": 13,
    "gear-ha": 12, "gear-had": 12, "gearex": 12, "romisa-a": 22, "romisa-tm": 8, "romisa-t": 4,
    "romisa-ada": 2, "rotpar-x": 5, "rotpar-f": 22, "rotpar-z": 9, "rotpar-tx": 15, "rotpar-tf": 54,
    "rotpar-tz": 27, "trasmil-01": 16, "trasmil-02": 10, "trasmil-07": 2, "trasmil-flanged": 12,
    "tlk-200": 33, "tlk-110": 25, "tlk-130": 23,
}  # fmt: skip


def size(family, name):
    return CATALOG.families[family].size(name)


def test_every_family_has_all_its_sizes():
    assert {id: len(family.sizes) for id, family in CATALOG.families.items()} == SIZE_COUNTS


@pytest.mark.parametrize(
    ("family", "name", "figure", "value"),
    [
        ("samiflex-a", "A4", "torque_nm", 400),
        ("samiflex-a", "A3B", "radial_mm", 0.15),
        ("samiflex-c", "A11C", "max_bore_mm", 190),
        ("samiflex-tb", "A4-TB/TBI", "max_speed_rpm", 3500),
        ("samiflex-dl", "A55 DL", "torque_nm", 1500),
        ("uneflex-m", "M-5", "torque_nm", 22 * 9.80665),
        ("uneflex-m", "M-2", "torque_nm", 2.2 * 9.80665),
        ("uneflex-m", "M-13", "max_bore_mm", 140),
        ("uneflex-m", "M-1", "gap_mm", 10),
        ("gear-ha", "HA-30", "grease_kg", 0.5),
        ("gear-had", "HAD-60", "max_bore_mm", 230),
        ("gearex", "GEAREX 25", "bolt_torque_nm", 125),
        ("gearex", "GEAREX 20", "LFB", 155),
        ("gearex", "GEAREX 40", "radial_mm", 1.2),
        ("romisa-a", "A-45", "torque_nm", 202),
        ("romisa-a", "A-105", "max_speed_rpm", 2750),
        ("rotpar-tf", "TF63LX", "closed_length_mm", 388),
        ("tlk-130", "TLK 130 60x90", "hub_pressure_mpa", 150),
    ],
)
def test_figures_are_converted_and_ruled_on(family, name, figure, value):
    assert size(family, name).values[figure] == pytest.approx(value)


def test_a_misprint_is_known_to_the_figure_that_it_touches_and_to_no_other():
    m2 = size("uneflex-m", "M-2")
    (misprint,) = m2.misprints("torque_nm")
    assert "printed as 22 Kp·m" in phrasebook("en").say(misprint.statement)
    assert "se usa 2,2 Kp·m" in phrasebook("es").say(misprint.statement)
    assert m2.misprints("max_bore_mm") == size("uneflex-m", "M-3").misprints("torque_nm") == []


def test_a_figure_printed_twice_is_shown_twice():
    assert [each.value for each in size("samiflex-a", "A4").figures if each.name == "radial_mm"] == [0.2, 0.7]


@pytest.mark.parametrize(
    ("name", "source"),
    [("A7C", "Samiflex, Acoplamiento elástico, 2004"), ("A8C", "(catálogo general), undated")],
)
def test_a_figure_cites_the_edition_that_prints_it(name, source):
    cited = phrasebook("en").say(size("samiflex-c", name).source("torque_nm"))
    assert f"{source}: Características y dimensiones" in cited


def test_details_give_the_rows_of_one_size():
    assert [hub["max_bore_mm"] for hub in size("romisa-a", "A-170").rows("romisa_a_hubs")] == [70, 130, 170]
    assert size("romisa-a", "A-60").rows("romisa_a_hubs") == ()


@pytest.mark.parametrize("language", prompts.languages())
def test_every_misprint_and_every_column_of_a_family_can_be_said(language):
    book = phrasebook(language)
    for name in CATALOG.table_names:
        assert all(book.say(misprint.statement) for misprint in CATALOG.table(name).misprints)
    tables = {
        link.table for family in CATALOG.families.values() for link in family.links if link.role != "examples"
    }
    labels = {column.label.key for name in tables for column in CATALOG.table(name).columns.values()}
    assert [key for key in labels if not book.has(key)] == []


def test_the_database_can_be_queried_as_it_is():
    connection = sqlite3.connect(f"{DATABASE.as_uri()}?mode=ro", uri=True)
    query = "SELECT size FROM gearex WHERE torque_nm BETWEEN 3000 AND 7000"
    assert connection.execute(query).fetchall() == [("GEAREX 20",), ("GEAREX 25",)]
    connection.close()
