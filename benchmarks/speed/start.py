"""How soon each command answers, beside the floor and two other terminal tools."""

import time
from collections.abc import Iterator
from statistics import median

from benchmarks.speed.bench import Bench, interleaved, peer
from benchmarks.speed.enquiries import ELEVATOR
from benchmarks.speed.table import Row, ms
from benchmarks.speed.terminal import open_chat

_FLOOR = "from pydantic import BaseModel\nclass Model(BaseModel):\n    value: int"


def rows(bench: Bench) -> Iterator[Row]:
    measures = [
        lambda: bench.run([bench.python, "-c", _FLOOR], shows="").seconds,
        lambda: bench.run([bench.acopla, "ask", ELEVATOR], shows="M-5").seconds,
        lambda: bench.run([bench.acopla, "--help"], shows="usage").seconds,
        lambda: bench.run([peer("llm"), "--version"], shows="version").seconds,
        lambda: bench.run([peer("harlequin"), "--version"], shows="version").seconds,
        lambda: _until_chat_is_ready(bench),
    ]
    floor, ask, usage, llm, harlequin, chat = map(median, interleaved(measures, bench.repeats))
    yield _against("Cold `acopla ask`, to the floor", ask, floor, 1.8)
    yield _against("Cold `acopla ask`, to `llm --version`", ask, llm, 0.5)
    yield _against("`acopla --help`, to the floor", usage, floor, 1)
    yield _against("Chat ready, to `harlequin --version`", chat, harlequin, 1)


def _until_chat_is_ready(bench: Bench) -> float:
    started = time.perf_counter()
    with open_chat(bench):
        return time.perf_counter() - started


def _against(measure: str, ours: float, theirs: float, most: float) -> Row:
    measured = f"{ms(ours)} to {ms(theirs)}: {ours / theirs:.2f}×"
    return Row(measure, measured, f"≤ {most}×", ours <= most * theirs)
