"""Duties whose sizes were worked out apart from this code, from the catalogues; model-labelled."""

import json
import re
from pathlib import Path

import pytest

from tests.tools.asking import answer

FOLDER = Path(__file__).parents[1] / "cases"
LINES = [
    line
    for name in ("sizing", "catalogue", "worked")
    for line in (FOLDER / f"{name}.jsonl").read_text("utf-8").splitlines()
]
CASES = [case for case in map(json.loads, LINES) if "duty" in case]


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["id"])
def test_a_duty_gets_the_sizes_worked_out_for_it(case):
    got = answer(**case["duty"])
    found = {each.family: each for each in got.positions[0].candidates}
    sides = {side.position: {each.family: each for each in side.candidates} for side in got.positions}
    for key in ("sizes", "consult", "input", "output"):
        wanted, here, verdict = case.get(key, {}), sides.get(key, found), key if key == "consult" else "fits"
        assert {id: here[id].size if here[id].verdict == verdict else None for id in wanted} == wanted
    for id, figures in case.get("figures", {}).items():
        assert {name: getattr(found[id], name) for name in figures} == pytest.approx(figures, rel=0.005)
    assert "first" not in case or got.positions[0].candidates[0].family == case["first"]
    assert set(case.get("asks", [])) <= set(got.missing)
    assert got.status == case.get("status", got.status)
    assert [pattern for pattern in case.get("says", []) if not re.search(pattern, got.text, re.I)] == []
