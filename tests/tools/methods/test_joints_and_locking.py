import math

import pytest
from pytest import approx

from tests.tools.asking import JOINT, answer, figure, notes, result, sized


@pytest.mark.parametrize(
    ("conditions", "rating"),
    [
        ({}, 500 / 4),
        ({"hours_per_day": None}, 500 / 5),
        ({"hours_per_day": 24, "reversing": True}, 500 / 6),
        ({"double_joint": True}, 450 / 4),
    ],
)
def test_rotpar_working_torque(conditions, rating):
    assert sized("rotpar-x", **JOINT | conditions, driver_shaft_mm=22).rated_nm == approx(rating)


def test_rotpar_has_no_angle_factor_up_to_ten_degrees_but_always_a_driver_factor():
    engine = {"driver": "diesel_engine", "cylinders": 2}
    factors = [
        sized("rotpar-x", **JOINT | {"angle_deg": each}, **engine).service_factor for each in (3, 10, 11)
    ]
    assert factors == approx([1.8, 1.8, 1.8 / 0.75])


def test_what_rotpar_does_not_print_is_for_the_maker():
    fast = JOINT | {"speed_rpm": 1001}
    assert [sized(id, **fast).verdict for id in ("rotpar-x", "rotpar-f", "rotpar-tz")] == [
        "fits",
        "consult",
        "consult",
    ]
    assert sized("rotpar-x", **JOINT, life_hours=8000).verdict == "consult"


def test_a_joints_bores_are_a_list():
    assert result("rotpar-x", **JOINT, driver_shaft_mm=17) == ("X32", "consult")
    assert result("rotpar-x", **JOINT, driver_shaft_mm=19) == ("X40", "consult")
    assert result("rotpar-x", **JOINT, driver_shaft_mm=31) == (None, "no_fit")
    assert sized("rotpar-x", **JOINT, driver_shaft_mm=16, driven_shaft_mm=18).order_code == "X 32 K 16 K 18"


def test_only_a_single_joint_is_warned_of_uneven_speed():
    """cos 30° = 0.866."""
    (warning,) = answer(**JOINT | {"angle_deg": 30}).warnings
    assert "86.6%" in warning and "115.5%" in warning
    assert answer(**JOINT | {"angle_deg": 10}).warnings == answer(**JOINT, double_joint=True).warnings == []


def test_trasmil_reads_the_next_speed_column_and_the_life_factor():
    got = sized("trasmil-02", **JOINT, life_hours=8000)
    assert (got.size, got.required_nm, got.rated_nm) == ("02.032", approx(40 * 1.25 * 1.23), 62)
    assert sized("trasmil-01", **JOINT, life_hours=8000).verdict == "consult"
    assert result("trasmil-01", **JOINT | {"speed_rpm": 800}) == (None, "no_fit")


def test_trasmil_codes_name_the_form():
    assert sized("trasmil-01", **JOINT).order_code == "01.035.100"
    assert sized("trasmil-01", **JOINT, driver_shaft_mm=20).order_code == "01.035.110"
    assert sized("trasmil-02", **JOINT | {"torque_nm": 1}, double_joint=True).order_code == "02.026.200"


def test_each_07_variant_has_its_own_angle():
    heavy = {"torque_nm": 110, "speed_rpm": 250}
    codes = [sized("trasmil-07", **heavy, angle_deg=angle).order_code for angle in (25, 30, 36)]
    assert codes == ["07.075.104", "07.075.114", None]


def test_a_telescopic_shaft_must_close_and_stroke():
    """TX32: X closes to 160 and strokes 18, Y 199 and 57, Z 247 and 85."""
    assert result("rotpar-tx", **JOINT, closed_length_mm=200, stroke_mm=50) == ("TX32Y", "fits")
    assert result("rotpar-tx", **JOINT, closed_length_mm=150) == (None, "no_fit")
    assert result("rotpar-tx", **JOINT, closed_length_mm=900) == ("TX32X", "consult")
    assert sized("trasmil-02", **JOINT, stroke_mm=90).order_code == "02.032.300 L = 305 + 100 mm"


def test_a_shaft_made_longer_is_ordered_at_the_wanted_length():
    long = JOINT | {"closed_length_mm": 900, "stroke_mm": 60}
    assert sized("rotpar-tx", **long).order_code == "TX 32Z L = 900 + 60 mm"
    assert sized("trasmil-02", **long).order_code == "02.032.300 L = 900 + 60 mm"


def test_a_flanged_shaft_shorter_than_its_short_form_is_pointed_out():
    duty = {"torque_nm": 2000, "speed_rpm": 500, "angle_deg": 10}
    assert "430 mm closed" in notes(sized("trasmil-flanged", **duty, closed_length_mm=150))
    assert "short form" not in notes(sized("trasmil-flanged", **duty, closed_length_mm=430))


def test_a_fast_needle_joint_says_that_no_top_speed_is_printed():
    assert "no top speed" in notes(sized("rotpar-x", **JOINT | {"speed_rpm": 9000}))


def test_a_flanged_shaft_stays_under_its_critical_speed():
    """Over 200 cm, the 40 × 2 tube allows 1067 rpm, and the 50 × 2 tube 1347."""
    duty = {"torque_nm": 100, "angle_deg": 5, "closed_length_mm": 1940, "stroke_mm": 60}
    got = sized("trasmil-flanged", **duty, speed_rpm=1200)
    assert (got.order_code, got.verdict) == ("07.075.300 L = 1940 + 60 mm", "consult")
    assert got.steps[-1].value == approx(1.22e7 * math.sqrt(5**2 + 4.6**2) / 200**2)


def test_flanged_sizes_with_no_torque_are_listed_and_never_selected():
    got = sized("trasmil-flanged", torque_nm=2600, speed_rpm=100, angle_deg=5)
    assert got.size is None
    assert "07.120" in notes(got) and "08.225" in notes(got)


def test_axial_force_takes_from_a_locking_assemblys_torque():
    """100 kN on a 60 mm shaft is worth 3000 Nm."""
    duty = {"torque_nm": 4000, "driven_shaft_mm": 60}
    assert "5000 Nm > 4560" in notes(sized("tlk-130", **duty, axial_force_kn=100))


@pytest.mark.parametrize(
    ("hub", "ratio"),
    [
        ({}, 1.41),
        ({"hub_yield_mpa": 180, "hub_factor": 0.7}, 1.61),
        ({"hub_yield_mpa": 400}, math.sqrt(497 / 303)),
    ],
)
def test_hub_diameter(hub, ratio):
    """A TLK 110 28x39 presses on its hub with 97 N/mm², so the table is read at 100."""
    assert figure(sized("tlk-110", torque_nm=100, driven_shaft_mm=28, **hub), "D × K") == approx(39 * ratio)


def test_a_hub_that_would_yield_has_no_diameter():
    assert result("tlk-130", torque_nm=100, driven_shaft_mm=60, hub_yield_mpa=150) == (None, "no_fit")


def test_a_locking_assembly_after_a_reducer_carries_the_output_torque():
    duty = {
        "kind": "locking_assembly",
        "power_kw": 10,
        "speed_rpm": 955,
        "driven_shaft_mm": 60,
        "reducer": True,
    }
    assert (answer(**duty).status, answer(**duty).missing) == ("needs_input", ["output_speed_rpm"])
    assert [(each.position, each.torque_nm) for each in answer(**duty, ratio=20).positions] == [
        ("output", 2000)
    ]
