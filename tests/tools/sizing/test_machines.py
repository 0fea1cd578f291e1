from typing import get_args

import pytest

from acopla.tools.catalog.read import builtin_catalog
from acopla.tools.duty import Machine
from tests.tools.asking import sized

DRIVE = {"torque_nm": 100, "speed_rpm": 1000, "hours_per_day": 2}


@pytest.mark.parametrize("maker", ["samiflex", "uneflex", "gear_ha", "gearex"])
def test_every_machine_is_listed_or_names_one_that_is(maker):
    rows = builtin_catalog().table(f"{maker}_machines").rows
    assert {row["machine"] for row in rows} == set(get_args(Machine))
    assert {row["nearest"] for row in rows if "nearest" in row} <= {
        row["machine"] for row in rows if "machine_class" in row
    }


@pytest.mark.parametrize(
    ("family", "duty", "factor"),
    [
        ("uneflex-m", {"machine": "fan"}, 2),
        ("uneflex-m", {"machine": "fan", "machine_qualifier": "small"}, 1),
        ("uneflex-m", {"machine": "fan", "load": "light"}, 1.5),
        ("uneflex-m", {"machine": "fan", "load": "extreme"}, 3),
        ("uneflex-m", {"machine": "press", "load": "uniform"}, 3),
        ("uneflex-m", {"machine": "lift", "machine_qualifier": "small", "starts_per_hour": 301}, 2.5),
        ("uneflex-m", {"machine": "gear_pump", "machine_qualifier": "small", "load": "uniform"}, 1.5),
        ("samiflex-a", {"machine": "piston_pump"}, 2.5),
        ("samiflex-a", {"machine": "piston_pump", "machine_qualifier": "with_flywheel"}, 2.2),
        ("samiflex-a", {"machine": "gear_pump", "machine_qualifier": "viscous"}, 1.8),
        ("gear-ha", {"machine": "roller_table", "reversing": False}, 2.2),
        ("gear-ha", {"machine": "roller_table"}, 2.5),
        ("gear-ha", {"machine": "fan"}, 1.4),
        ("gear-ha", {"machine": "blower"}, 1.4),
        ("gear-ha", {"machine": "fan", "machine_qualifier": "small"}, 1),
        ("gearex", {"machine": "woodworking_machine"}, 2),
        ("gearex", {"machine": "lift", "machine_qualifier": "passenger"}, 2),
    ],
)
def test_a_qualifier_or_a_load_picks_the_listing(family, duty, factor):
    assert sized(family, **DRIVE, **duty).service_factor == factor


def test_a_nearest_machine_and_a_borrowed_factor_are_labelled():
    reading = sized("star-s", **DRIVE, machine="bucket_elevator").steps[1].substituted
    assert "nearest listed: chain conveyor" in reading
    assert "borrowed from Samiflex" in reading
