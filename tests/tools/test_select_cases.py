"""Duties whose sizes were worked out apart from this code."""

import json
import re
from pathlib import Path

import pytest

from tests.tools.asking import answer

FOLDER = Path(__file__).parents[1] / "cases"
LINES = [
    line
    for name in ("sizing", "catalogue")
    for line in (FOLDER / f"{name}.jsonl").read_text("utf-8").splitlines()
]
CASES = [case for case in map(json.loads, LINES) if "duty" in case]


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["id"])
def test_a_duty_gets_the_sizes_worked_out_for_it(case):
    got = answer(**case["duty"])
    found = {each.family: each for each in got.positions[0].candidates}
    for key, verdict in (("sizes", "fits"), ("consult", "consult")):
        wanted = case.get(key, {})
        assert {id: found[id].size if found[id].verdict == verdict else None for id in wanted} == wanted
    assert got.status == case.get("status", got.status)
    assert [pattern for pattern in case.get("says", []) if not re.search(pattern, got.text, re.I)] == []
