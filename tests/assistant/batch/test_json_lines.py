import io
import json
import subprocess
import sys
import tracemalloc

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from acopla.assistant.batch import json_lines
from acopla.assistant.cli.main import main
from acopla.tools.duty import Duty

ELEVATOR = {"machine": "bucket_elevator", "power_kw": 16, "speed_rpm": 1450, "family": "uneflex-m"}
GOOD = json.dumps({"id": "next", "duty": ELEVATOR})
COMMAND = [
    sys.executable,
    "-c",
    "import sys, acopla.assistant.cli.main as m; sys.exit(m.main())",
    "batch",
    "-",
]


@pytest.fixture
def batch(monkeypatch, capsys):
    def run(data, *options, status=0):
        data = data if isinstance(data, bytes) else data.encode()
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BufferedReader(io.BytesIO(data))))
        assert main(["batch", "-", "--json", *options]) == status
        return [json.loads(line, parse_constant=pytest.fail) for line in capsys.readouterr().out.splitlines()]

    return run


def sizes(answer):
    return [position["candidates"][0]["size"] for position in answer["positions"]]


def test_answers_come_in_order_with_their_ids_and_nothing_is_stored(batch, home):
    turns = ["bucket elevator, 16 kW, 1450 rpm through reducer", "180 rpm"]
    lines = [json.dumps({"id": 7, "turns": turns, "other": 1}), "", GOOD, json.dumps({"duty": ELEVATOR})]
    answers = batch("\n".join(lines))
    assert [(each["id"], each["line"], sizes(each)) for each in answers] == [
        (7, 1, ["M-5", "M-9"]),
        ("next", 3, ["M-5"]),
        (None, 4, ["M-5"]),
    ]
    assert not home.exists()


@pytest.mark.parametrize(
    ("rest", "cause"),
    [
        ('"duty": {"power_kw": 16', "broken at character"),
        ('"duty": {"power_kw": NaN}', "nan is not a possible value for power_kw"),
        ('"duty": {"power_kw": 1e999}', "inf is not a possible value for power_kw"),
        ('"duty": {"power_kw": ' + "9" * 5000 + "}", "for power_kw"),
        ('"duty": {"poles": ' + "9" * 50 + "}", "for poles"),
        ('"duty": {"power_kw": true}', "True is not a possible value for power_kw"),
        ('"duty": {"power_kw": "16"}', "for power_kw"),
        ('"duty": {"power_kw": [[16]]}', "for power_kw"),
        ('"duty": {"power": 16}', "no field called power"),
        ('"duty": {"\\ud800\\u001b[2J": 16}', "no field called"),
        ('"duty": {"motor_frame": "\\udc00"}', "for motor_frame"),
        ('"duty": {"power_kw": 16, "power_kw": 61}', '"power_kw" is given twice'),
        ('"duty": "fan"', "must be an object"),
        ('"duty": {}, "turns": ["fan"]', "both"),
        ('"text": "fan"', "neither"),
        ('"turns": "fan"', "must be a list"),
        ('"turns": []', "must be a list"),
        ('"turns": [16]', "must be a list"),
        ('"turns": ["fan \\ud83d"]', "lone surrogate"),
        ('"turns": ' + "[" * 100_000, "nested too deeply"),
        ('"turns": ' + json.dumps(["a"] * 1001), "limit of 1000 messages"),
        ('"turns": ["' + "a" * 2_500_000 + '"]', "limit of 1000000 characters"),
    ],
    ids=lambda value: value[:30],
)
def test_a_bad_line_is_rejected_by_its_cause_and_the_run_goes_on(batch, rest, cause):
    bad, good = batch(f'{{"id": "bad", {rest}}}\n{GOOD}\n')
    assert (bad["id"], bad["status"]) == ("bad", "rejected")
    assert cause in " ".join(bad["text"].split())
    assert sizes(good) == ["M-5"]


@pytest.mark.parametrize("line", ["[1]", "null", "fan, 11 kW", '{"id": NaN, "turns": ["fan"]}', "\0"])
def test_a_line_with_no_usable_id_is_known_by_its_number(batch, line):
    _, bad = batch(f"{GOOD}\n{line}")
    assert (bad["id"], bad["line"], bad["status"]) == (None, 2, "rejected")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
def test_any_usual_encoding_is_read(batch, encoding):
    line = json.dumps({"id": "añil", "duty": ELEVATOR | {"poles": 4.0}}, ensure_ascii=False)
    answers = batch(f"{line}\r\n{line}\r\n".encode(encoding))
    assert [(each["id"], sizes(each)) for each in answers] == [("añil", ["M-5"])] * 2


def test_the_language_is_the_messages_unless_one_is_chosen(batch):
    data = f'{GOOD}\n{{"turns": ["ventilador de 11 kW a 1450 rpm"]}}'
    assert [each["language"] for each in batch(data)] == ["en", "es"]
    assert [each["language"] for each in batch(data, "--lang", "es")] == ["es", "es"]


def test_a_defect_costs_one_answer_and_fails_the_run(batch, monkeypatch):
    monkeypatch.setattr(json_lines, "_converse", lambda *_: 1 / 0)
    failed, good = batch(f'{{"turns": ["fan"]}}\n{GOOD}', status=1)
    assert "ZeroDivisionError" in failed["text"]
    assert sizes(good) == ["M-5"]


def test_a_misnamed_file_is_read_and_shown_in_brief(tmp_path, capsys):
    (path := tmp_path / "list.csv").write_text(json.dumps({"id": "E\x1b[2J1", "duty": ELEVATOR}))
    assert main(["batch", str(path)]) == 0
    assert capsys.readouterr().out.startswith("E 1\n  ✓ UNE-FLEX M-5 · margin 27%")


def test_memory_does_not_grow_with_the_number_of_lines(tmp_path):
    def peak(count):
        (path := tmp_path / "many.jsonl").write_text(f'{{"id": "{"x" * 10_000}", "duty": 1}}\n' * count)
        tracemalloc.start()
        main(["batch", str(path), "--out", str(tmp_path / "out.csv")])
        _, most = tracemalloc.get_traced_memory()
        tracemalloc.stop()
        return most

    assert peak(160) + 1_000_000 > peak(450)


def test_each_answer_comes_at_once_and_a_closed_pipe_ends_quietly():
    pipe = subprocess.PIPE
    with subprocess.Popen(COMMAND, stdin=pipe, stdout=pipe, stderr=pipe, bufsize=0) as process:
        process.stdin.write(f"{GOOD}\n".encode())
        assert process.stdout.readline() == b"next\n"
        process.stdout.close()
        process.stdin.write(f"{GOOD}\n".encode())
        process.stdin.close()
        assert (process.stderr.read(), process.wait()) == (b"", 0)


LEAVES = st.none() | st.booleans() | st.integers() | st.floats() | st.text(st.characters(), max_size=8)
VALUES = st.recursive(LEAVES, lambda inner: st.lists(inner, max_size=2), max_leaves=3)
DUTIES = st.dictionaries(st.sampled_from(list(Duty.model_fields)), VALUES, max_size=2).map(ELEVATOR.__or__)


@settings(max_examples=50, suppress_health_check=[HealthCheck.function_scoped_fixture, HealthCheck.too_slow])
@given(st.fixed_dictionaries({"id": VALUES}, optional={"duty": DUTIES, "turns": VALUES}))
def test_any_line_gets_one_answer(batch, enquiry):
    (answer,) = batch(json.dumps(enquiry))
    assert answer["text"]
