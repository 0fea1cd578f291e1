"""One turn, from text to answer, in a process that is already running."""

import json
from collections.abc import Iterator
from statistics import median, quantiles

from benchmarks.speed.bench import ROOT, Bench
from benchmarks.speed.enquiries import text_cases
from benchmarks.speed.table import Row, ms


def rows(bench: Bench) -> Iterator[Row]:
    cases = bench.scratch / "cases.json"
    cases.write_text(json.dumps(text_cases()))
    warm_up = ROOT / "tests" / "conversations"
    rounds = [json.loads(bench.probe("turns", str(cases), str(warm_up))) for _ in range(bench.repeats)]
    seconds = [each for times in rounds for each in times]
    usual, worst = median(seconds), quantiles(seconds, n=100)[-1]
    yield Row("One turn, median", f"{ms(usual)}, over {len(rounds[0])} turns", "≤ 5 ms", usual <= 0.005)
    yield Row("One turn, 99th percentile", ms(worst), "≤ 25 ms", worst <= 0.025)
