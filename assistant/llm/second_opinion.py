"""Where a model and the built-in reader read a value differently, and the size depends on it."""

import math
from collections.abc import Mapping

from acopla.assistant.dispatch import run_call
from acopla.assistant.interpreter import Enquiry, ToolCall, tool_call
from acopla.assistant.render.wording import fact_phrase
from acopla.tools.catalog.read import Catalog
from acopla.tools.facts import Fact
from acopla.tools.phrase import Phrase, Value
from acopla.tools.toolbox import tool

Facts = Mapping[str, Fact]


def disagreements(
    by_model: list[ToolCall], by_builtin: list[ToolCall], enquiry: Enquiry, catalog: Catalog
) -> list[Phrase]:
    """A warning for each such value. Both lists of calls are grounded."""
    ours, theirs = _drives(by_model, enquiry, catalog), _drives(by_builtin, enquiry, catalog)
    if len(ours) != len(theirs):
        ours, theirs = ours[-1:] or [enquiry.facts], theirs[-1:] or [enquiry.facts]
    return [
        Phrase(
            "models.disagree",
            label=Phrase(f"duty.label.{field}"),
            model=_shown(model.get(field)),
            builtin=_shown(builtin.get(field)),
        )
        for model, builtin in zip(ours, theirs, strict=True)
        for field in _deciding_fields(model, builtin, catalog)
    ]


def _drives(calls: list[ToolCall], enquiry: Enquiry, catalog: Catalog) -> list[Facts]:
    """The facts that each call on a duty works from."""
    drives: list[Facts] = []
    for call in calls:
        _, enquiry = run_call(call, enquiry, catalog)
        if tool(call["name"]).takes_duty:
            drives.append(enquiry.facts)
    return drives


def _deciding_fields(model: Facts, builtin: Facts, catalog: Catalog) -> list[str]:
    differing = [field for field in {**model, **builtin} if not _same(model.get(field), builtin.get(field))]
    if not differing or (sizes := _sizes(model, catalog)) == _sizes(builtin, catalog):
        return []
    alone = [field for field in differing if _sizes(_swapped(model, builtin, field), catalog) != sizes]
    return alone or differing


def _swapped(model: Facts, builtin: Facts, field: str) -> Facts:
    rest = {name: fact for name, fact in model.items() if name != field}
    return rest | ({field: builtin[field]} if field in builtin else {})


def _sizes(facts: Facts, catalog: Catalog) -> set[tuple[str, str, str]]:
    finding, _ = run_call(tool_call("select"), Enquiry(facts=dict(facts)), catalog)
    return {
        (placement.side, selection.size.name, selection.verdict)
        for placement in finding.placements
        for selection in placement.selections
        if selection.size
    }


def _same(one: Fact | None, other: Fact | None) -> bool:
    if one is None or other is None:
        return one is other
    first, second = one.converted(), other.converted()
    if isinstance(first, float) and isinstance(second, float):
        return math.isclose(first, second, rel_tol=1e-6)
    return first == second


def _shown(fact: Fact | None) -> Value:
    return fact_phrase(fact) if fact else Phrase("models.not_stated")
