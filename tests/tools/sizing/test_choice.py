import pytest

from tests.tools.asking import PUMP, notes, sized


@pytest.mark.parametrize(("family", "largest"), [("samiflex-a", "A11"), ("uneflex-m", "M-13")])
def test_the_nearest_to_a_huge_duty_is_not_a_small_size_that_is_merely_fast_enough(family, largest):
    # 318 000 Nm at 3000 rpm. From the small sizes to the largest, torque rises a hundredfold or more, and
    # speed falls less than tenfold.
    assert f"Nearest is {largest}:" in notes(sized(family, **PUMP | {"power_kw": 1e5, "speed_rpm": 3000}))


def test_the_nearest_to_a_light_fast_duty_is_a_fast_size():
    assert "Nearest is GEAREX 10: speed 9000 rpm > 8500 rpm" in notes(
        sized("gearex", **PUMP | {"speed_rpm": 9000})
    )


def test_two_equal_shafts_give_one_reason():
    shafts = {"driver_shaft_mm": 300, "driven_shaft_mm": 300}
    assert notes(sized("gear-ha", **PUMP, **shafts)).count("largest bore 260 mm") == 1


@pytest.mark.parametrize(
    ("speed", "said"),
    [(9000, "At this speed it needs dynamic balancing"), (25800, "3 times its printed speed, and 9 times")],
)
def test_over_its_8600_rpm_an_ha_10_is_for_the_maker_and_far_over_it_is_warned_of(speed, said):
    candidate = sized("gear-ha", **PUMP | {"speed_rpm": speed})
    assert (candidate.size, candidate.verdict) == ("HA-10", "consult")
    assert said in " ".join(candidate.cautions)
