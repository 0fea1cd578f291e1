"""The working of a calculation, as data: steps that give a figure, and checks that judge a size."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

from acopla.tools.phrase import Phrase, Value

Verdict = Literal["fits", "consult", "no_fit"]


@dataclass(slots=True)
class Step:
    label: Phrase
    formula: Value
    substituted: Value
    value: float
    unit: str
    source: Value


@dataclass(slots=True)
class Check:
    """One demand on one size. `required` and `limit` are set where it compares two figures, and `statement`
    says the result in a sentence."""

    name: str
    verdict: Verdict
    statement: Phrase
    required: float | None = None
    limit: float | None = None
    unit: str = ""
    source: Value = None


def verdict_of(checks: Iterable[Check]) -> Verdict:
    verdicts = {check.verdict for check in checks}
    return "no_fit" if "no_fit" in verdicts else "consult" if "consult" in verdicts else "fits"


def reasons(checks: Iterable[Check]) -> list[Phrase]:
    """What the checks found, each once: two equal shafts fail in the same words."""
    return list(dict.fromkeys(check.statement for check in checks))
