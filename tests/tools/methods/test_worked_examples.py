"""Each catalogue's own example, against its printed figures."""

from pytest import approx

from tests.tools.asking import PUMP, answer, figure, sized

KP_M = 9.80665


def test_samiflex_pump():
    """Samiflex 2004, "Ejemplo": 35 daNm, × 1.2 × 1.3 × 1 = 54.6 daNm, an A4 of 40 and 100 daNm."""
    got = sized("samiflex-a", **PUMP, driver_shaft_mm=65, driven_shaft_mm=48, hours_per_day=24)
    assert got.size == "A4"
    assert [step.value for step in got.steps] == approx([350, 1.2, 1.3, 1, 546], rel=1e-3)
    assert [check.limit for check in got.checks[:2]] == [400, 1000]


def test_uneflex_bucket_elevator():
    """General catalogue, UNE-FLEX "Ejemplo": 16 Kp·m and an M-5, then an M-9 of 160 Kp·m. Its 132.9 is a
    misprint for 16 / 180 × 973.5 × 1.5 = 129.8."""
    duty = {"machine": "bucket_elevator", "power_kw": 16, "speed_rpm": 1450, "output_speed_rpm": 180}
    fast, slow = (each.candidates[0] for each in answer(**duty, reducer=True).positions)
    assert (fast.size, fast.service_factor, round(fast.required_nm / KP_M)) == ("M-5", 1.5, 16)
    assert slow.size == "M-9"
    assert (slow.required_nm / KP_M, slow.rated_nm / KP_M) == approx((129.8, 160), rel=1e-3)


def test_ha_conveyor_drum():
    """General catalogue, HA "Ejemplo": k = 1.4, 365 daNm, an HA-30 for the 95 mm shaft, a margin of 2.64."""
    duty = {"machine": "uneven_belt_conveyor", "power_kw": 30, "speed_rpm": 110}
    got = sized("gear-ha", **duty, driver_shaft_mm=70, driven_shaft_mm=95)
    assert (got.size, got.service_factor, round(got.required_nm / 10)) == ("HA-30", 1.4, 365)
    assert got.rated_nm / got.required_nm == approx(2.64, abs=0.01)
    assert "95 mm" in got.ruled_out
    assert "d(4), 90 mm" in got.cautions[0]


def test_gearex_textile_machine():
    """KTR, "Ejemplo de selección": 1146 Nm × 1 × 1.25 = 1432.5 Nm and a GEAREX 15, which allows 4000 Nm at
    the start but does not take the example's 70 mm shaft."""
    duty = {"machine": "textile_machine", "power_kw": 30, "speed_rpm": 250, "starting_torque_nm": 2865}
    got = sized("gearex", **duty)
    assert got.size == "GEAREX 15"
    assert [step.value for step in got.steps] == approx([1146, 1, 1.25, 1432.5])
    assert [check.limit for check in got.checks[:2]] == [2000, 4000]
    bored = sized("gearex", **duty, driver_shaft_mm=70, driven_shaft_mm=65)
    assert bored.order_code == "GEAREX FA-20 d1 Ø70 d2 Ø65"


def test_tollok_hub():
    """RO.MI.S.A., "Cálculo del diámetro mínimo de la maza": 90 × 1.73 = 155.7 mm."""
    got = sized("tlk-130", torque_nm=4000, driven_shaft_mm=60)
    assert (got.size, figure(got, "K"), figure(got, "D × K")) == ("TLK 130 60x90", 1.73, approx(155.7))


def test_romisa_quick_selection():
    """RO.MI.S.A., Tabla I: at 1000 rpm an A-50 takes 60 HP, and an A-60 88.8 HP."""
    duty = {"speed_rpm": 1000, "service_factor": 1}
    assert [sized("romisa-a", power_kw=hp * 0.7457, **duty).size for hp in (58, 62)] == ["A-50", "A-60"]
