"""UNE-FLEX's worked example, which takes an M-5, and the calls of a model that reads it faithfully."""

from tests.assistant.llm.scripted import calls, fact, select

MESSAGE = "bucket elevator, 16 kW, 1450 rpm"
DUTY = {"machine": "bucket_elevator", "power_kw": 16, "speed_rpm": 1450}
MACHINE = fact("machine", "bucket_elevator", "bucket elevator")
POWER = fact("power_kw", 16, "16 kW", "kW")
SPEED = fact("speed_rpm", 1450, "1450 rpm", "rpm")
FAITHFUL = calls(select(MACHINE, POWER, SPEED))
INVENTED = calls(select(MACHINE, fact("power_kw", 987, "987 kW", "kW"), SPEED))


def tyre_size(answer, position=0):
    return next(each.size for each in answer.positions[position].candidates if each.family == "uneflex-m")


def assert_right(answer):
    assert answer.duty.model_dump(exclude_none=True) == DUTY
    assert tyre_size(answer) == "M-5"


def assert_fell_back(turn, cause):
    assert_right(turn.answer)
    assert turn.read_by == "builtin"
    (notice,) = [warning for warning in turn.answer.warnings if "built-in reader answered" in warning]
    assert cause in notice
    assert "\n" not in notice
