"""Each way of writing a value, with the value worked out by hand."""

import pytest

from acopla.assistant.conversation import Conversation

HP, CV = 0.7457, 0.7355


def duty_of(*messages):
    conversation = Conversation()
    *_, answer = [conversation.say(message) for message in messages]
    return answer.duty.model_dump()


def check(messages, expected):
    duty = duty_of(*messages.split(" >> "))
    assert {field: duty[field] for field in expected} == pytest.approx(expected, rel=0.002)


@pytest.mark.parametrize(
    ("words", "kw"),
    [
        ("7,5 CV", 7.5 * CV),
        ("7-1/2 HP", 7.5 * HP),
        ("7½ hp", 7.5 * HP),
        ("1/12 HP", HP / 12),
        ("7 and a half CV", 7.5 * CV),
        ("plate: type 180L kW(HP-cv) 22(30)", 22),
        ("seven and a half kilowatts", 7.5),
        ("750 W", 0.75),
        ("0.2 MW", 200),
        ("11kw", 11),
        ("100 horspower", 100 * HP),
        ("30 kW (40 HP)", 30),
        ("motor 16 kW installed, 4 kW absorbed", 16),
        ("absorbs 4 kW, motor 5.5 kW", 5.5),
        ("the old motor was 22 kW, the new one is 30 kW", 30),
    ],
)
def test_a_power(words, kw):
    check(f"fan, {words}, 1450 rpm", {"power_kw": kw, "speed_rpm": 1450})


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        ("1.450 r.p.m.", {"speed_rpm": 1450}),
        ("1,750 rpm", {"speed_rpm": 1750}),
        ("1 450 rpm", {"speed_rpm": 1450}),
        ("1470 min⁻¹", {"speed_rpm": 1470}),
        ("cos φ 0,82 / 1470 min-1", {"speed_rpm": 1470}),
        ("500 to 1500 rpm", {"speed_rpm": 500, "max_speed_rpm": 1500}),
        ("730 and 1470 rpm", {"speed_rpm": 730, "max_speed_rpm": 1470}),
        ("4 poles, 60 Hz", {"poles": 4, "frequency_hz": 60}),
        ("1450 rpm, reducer i=12,5", {"speed_rpm": 1450, "reducer": True, "ratio": 12.5}),
        ("1450 rpm through a 15:1 gearbox", {"speed_rpm": 1450, "reducer": True, "ratio": 15}),
        ("1450 rpm, no reducer", {"speed_rpm": 1450, "ratio": None, "output_speed_rpm": None}),
    ],
)
def test_a_speed(words, expected):
    check(f"mixer, 11 kW, {words}", expected)


@pytest.mark.parametrize(
    ("words", "nm"),
    [("25 daNm", 250), ("30 kgm", 294.2), ("200 lb-ft", 271.16), ("2,000 lb-in", 225.97), ("0.4 kNm", 400)],
)
def test_a_torque(words, nm):
    check(f"mixer, {words}, 300 rpm", {"torque_nm": nm})


@pytest.mark.parametrize(
    ("words", "driver", "driven"),
    [
        ("shafts 42 and 38", 42, 38),
        ("Ø42/Ø38", 42, 38),
        ("pump shaft 38, motor shaft 42k6", 42, 38),
        ('motor shaft 1-3/8", pump shaft 1 1/4"', 34.925, 31.75),
        ("motor shaft 1.7/8, pump shaft 35mm", 47.625, 35),
        ("both shafts 48 mil", 48, 48),
        ("ejes de 4,2 cm los dos", 42, 42),
        ("250 mm impeller, 400 V, order 66120", None, None),
    ],
)
def test_shafts(words, driver, driven):
    check(
        f"centrifugal pump, 15 kW, 1450 rpm, {words}", {"driver_shaft_mm": driver, "driven_shaft_mm": driven}
    )


@pytest.mark.parametrize(
    ("message", "expected"),
    [
        ("fan 11 kW 1450 rpm, ambient 122 °F", {"temperature_c": 50}),
        ("fan 11 kW 1450 rpm, gas at 180 °C, room at 45 °C", {"temperature_c": 45}),
        ("mixer 200 Nm 300 rpm, starts at twice the running torque", {"starting_torque_nm": 400}),
        ("fan 11 kW 1450 rpm, 3 shifts of 8 hours", {"hours_per_day": 24}),
        ("mill 37 kW 2950 rpm, on from 6 am to 10 pm", {"hours_per_day": 16}),
        ("mill 37 kW 2950 rpm. The office is open from 8 am to 5 pm", {"hours_per_day": None}),
        (
            "cinta 15 kW 1760 rpm, reductor ratio 25, acoples lado motor y lado tambor",
            {"reducer": True, "ratio": 25},
        ),
        ("clamping set for a 60 mm shaft into a pulley with a 90 mm bore, 900 Nm", {"driven_shaft_mm": 60}),
        ("kiln 200 kW 990 rpm, couplings ahead of and behind the reducer", {"reducer": True}),
        ("Pottery ball mill, little one, porcelain jar", {"machine": "ball_mill"}),
        ("pump 4 kW 1450 rpm, 3 hours in the morning and 2 at night", {"hours_per_day": 5}),
        ("kiln feed bucket elevator, 75 kW, 1485 rpm", {"machine": "bucket_elevator"}),
        ("cabrest. 18,5kw 8p reversible", {"machine": "winch"}),
        ("bomba de engranajes de gasóleo, 5,5 kW, 1445 rpm", {"driver": None}),
        ("calender / 30kw / 730 / 16h", {"speed_rpm": 730, "hours_per_day": 16}),
        ("ventiladorcito de 0,18 kW a 1380 rpm", {"machine": "fan"}),
        ("soplante 4 kW 2900 rpm, nunca se apaga", {"hours_per_day": 24}),
        ("press 11 kW 960 rpm, starts every 5 minutes", {"starts_per_hour": 12}),
        ("press 11 kW 960 rpm, starts every 1/0 minutes", {"starts_per_hour": None}),
        ("crane LT 5.5kw 940 40st/h fwd/rev", {"power_kw": 5.5, "speed_rpm": 940, "reversing": True}),
        ("hoist 11 kW 960 rpm, up and down all day", {"reversing": True}),
        ("fan 11 kW 1450 rpm, it can't reverse, not ATEX", {"reversing": False, "atex": False}),
        ("winch 45 kW 1440 rpm, brake 600 Nm", {"torque_nm": None}),
        ("generador 30 kW 1500 rpm, motor diésel de 2 pistones", {"driver": "diesel_engine", "cylinders": 2}),
        ("3 cylinder piston compressor, 30 kW 980 rpm", {"machine": "piston_compressor", "cylinders": None}),
        ("fuel pump, gear type, 2.2 kW 1430 rpm", {"machine": "gear_pump", "kind": None}),
        ("bonba de pistonez 15 kw 720 rpm", {"machine": "piston_pump"}),
        ("cople para zaranda 10 HP 1160 rpm", {"machine": "screen"}),
        ("genset 50 kW 1500 rpm", {"machine": "generator"}),
        ("twin universal joint, 18 Nm, 60 rpm, 40 degrees", {"double_joint": True, "angle_deg": 40}),
        ("universal joint 40 Nm 300 rpm, 15 degrees when full and 25 when empty", {"angle_deg": 25}),
        ("agitador 3 kW a 60 rpm RO.MI.S.A.", {"brand": "romisa", "family": None}),
        ("molino de bolas 90 kW 740 rpm, Star", {"family": "star-s"}),
        ("fan 11 kW 1450 rpm, star delta", {"family": None}),
    ],
)
def test_conditions_and_names(message, expected):
    check(message, expected)


@pytest.mark.parametrize(
    ("messages", "expected"),
    [
        ("bucket elevator, 16 kW, 1450 rpm through reducer >> 180", {"output_speed_rpm": 180}),
        ("fan 55 kW 1450 rpm >> make it 75 kW", {"power_kw": 75, "speed_rpm": 1450, "machine": "fan"}),
        ("fan 11 kW 1450 rpm >> same but 960 rpm", {"power_kw": 11, "speed_rpm": 960}),
        ("fan 11 kW 1450 rpm >> and in gear couplings?", {"power_kw": 11, "kind": "gear"}),
        ("fan 11 kW 1450 rpm >> make it 15 kW >> undo", {"power_kw": 11}),
        ("fan 11 kW 1450 rpm, SF 2 >> forget the service factor", {"service_factor": None}),
        ("fan 11 kW 1450 rpm, ATEX, shaft 42 >> mixer 4 kW 960 rpm", {"atex": None, "driver_shaft_mm": None}),
        ("screen 11 kW 960 rpm, shafts 42 and 50 >> they're both 42", {"driven_shaft_mm": 42}),
        (
            "sierra 11 kW 2930 rpm, ejes 42 y 40 >> quita los ejes, que los van a mecanizar",
            {"speed_rpm": 2930},
        ),
        (
            "prensa 37 kW 1480 rpm >> sube la potencia a 45 y las vueltas a 985",
            {"power_kw": 45, "speed_rpm": 985},
        ),
        ("bomba centrífuga 11 kW 960 rpm >> no es centrífuga, es de engranajes", {"machine": "gear_pump"}),
        ("molino de martillos 30 kW 2950 rpm >> ya lo compré, es de 37 kW", {"machine": "hammer_mill"}),
        (
            "soplador 11 kW 2900 rpm, flecha del motor 1 5/8 >> y la otra de 1 3/8",
            {"driver_shaft_mm": 41.275, "driven_shaft_mm": 34.925},
        ),
        ("mill 55 kW 1480 rpm, SF 2.2 >> take that factor off", {"service_factor": None}),
        (
            "press 45 kW 740 rpm, machine shaft 85 >> and 75 for the motor",
            {"driver_shaft_mm": 75, "driven_shaft_mm": 85},
        ),
        (
            "fan 15 kW 1450 rpm, shafts 42 and 38 >> the motor is a 22",
            {"power_kw": 22, "driver_shaft_mm": 42},
        ),
        ("cizalla 11 kW 1450 rpm, 40 arranques por hora >> la mitad de arranques", {"starts_per_hour": 20}),
        ("prensa 15 kW 1460 rpm, factor de servicio 2 >> súbelo a 2,5", {"service_factor": 2.5}),
        ("saw 7.5 kW 1440 rpm reversing >> take the reversing off, it goes one way", {"reversing": False}),
    ],
)
def test_a_later_message(messages, expected):
    check(messages, expected)
