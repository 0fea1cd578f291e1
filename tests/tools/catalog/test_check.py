import shutil

import pytest

from acopla.assistant.cli.main import main
from acopla.tools.catalog.check import check, unruled
from acopla.tools.catalog.load import SOURCES, load_sources


@pytest.fixture(scope="module")
def report():
    return check(load_sources())


def test_every_suspect_figure_has_a_ruling(report):
    assert [suspect.place for suspect in report.unruled] == []


@pytest.mark.parametrize(
    ("row", "column", "printed"),
    [
        ("formula", "torque_nm", 716.2),
        ("2", "torque_nm", 132.9),
        ("M-2", "torque_nm", 22),
        ("M-13", "max_bore_mm", 170),
        ("", "angular_deg", 2),
        ("M-1", "gap_mm", 10),
        ("80 3000 0.75", "max_bore_mm", 24),
        ("80 1500 0.55", "max_bore_mm", 19),
        ("355M 750 132", "coupling", "A55"),
        ("400M 1500 315", "coupling", "A6"),
        ("", "stiffness_knm_rad", "10⁹ Nm/rad"),
        ("A7 80 Shore A", "stiffness_knm_rad", 19.35),
        ("A55 DL", "torque_nm", 175),
        ("A9 DF-1000", "torque_nm", 1200),
        ("22", "hub_depth_mm", 3.3),
        ("3535", "bores_mm", "38 40 42 45 48 50 55 60 65 70 75 80 85 90 95 100 105 110"),
        ("1", "coupling", "GEAREX 15"),
        ("A-45", "torque_nm", 250),
        ("A-95 3000", "power_kw", 1212.5),
        ("M-6A 1500 3000", "to_power_kw", 20),
        ("TLK 200 190x250", "torque_nm", 44700),
    ],
)
def test_the_numeric_misprints_are_found_by_calculation(report, row, column, printed):
    assert (row, column, printed) in [
        (each.row, each.column.name, each.printed) for each in report.calculated
    ]


@pytest.mark.parametrize(
    ("table", "row", "column", "wrong", "reason"),
    [
        ("gear_ha", "HA-30", "torque_nm", "1100", "power"),
        ("gearex", "GEAREX 25", "max_speed_rpm", "7200", "rises"),
        ("gearex_dimensions", "GEAREX 25", "max_bore_mm", "78", "falls"),
        ("gearex_dimensions", "GEAREX 25", "L3", "930", "spike"),
        ("samiflex_a_general", "A5", "weight_kg", "27", "disagrees"),
        ("star_s", "SR-90", "max_torque_nm", "10", "power"),
        ("tlk_130", "TLK 130 60x90", "torque_nm", "4860", "force"),
        ("romisa_a_power", "A-45 1000", "power_kw", "38.8", "torque"),
        ("romisa_a_speeds", "A-60", "max_speed_rpm", "3600", "disagrees"),
        ("trasmil_01_torque", "01.040 300", "torque_nm", "145", "rises"),
        ("rotpar_tx", "TX20X", "open_length_mm", "130", "below_lower"),
    ],
)
def test_a_new_misprint_is_caught(table, row, column, wrong, reason):
    sources = load_sources()
    printed = sources.tables[table]
    next(each for each in printed.rows if printed.row_name(each) == row)[column] = wrong
    assert ((table, row, column), reason) in [(each.place, each.reason) for each in unruled(sources)]


def test_a_ruling_does_not_cover_a_different_disagreement():
    sources = load_sources()
    sources.tables["uneflex_mounting"].rows[0]["gap_mm"] = "12"
    assert [each.place for each in unruled(sources)] == [("uneflex_m", "M-1", "gap_mm")]


def test_the_command_fails_on_a_corrupted_copy(tmp_path, capsys):
    copy = shutil.copytree(SOURCES, tmp_path / "sources")
    table = copy / "tollok" / "tlk_110.csv"
    table.write_text(table.read_text().replace(",2600,94,", ",2600,49,"))
    assert main(["catalog", "check", "--sources", str(copy)]) == 1
    assert "row TLK 110 55x71, column torque_nm: 2600 Nm, but the printed axial force gives 1347.5 Nm" in (
        capsys.readouterr().out
    )
