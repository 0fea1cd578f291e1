"""Puts the families' results in order, and says why the first is first."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from acopla.tools.findings import Selection
from acopla.tools.phrase import Phrase
from acopla.tools.sizing.method import Method
from acopla.tools.sizing.scope import product_of

_VERDICTS = ("fits", "consult", "no_fit")


class _Rank(NamedTuple):
    """The lower comes first. Each name is a key of `first` in `say/sizing.toml`."""

    verdict: int
    listed: bool
    stock: bool
    elastic: bool
    weight: float
    # Stands in for the weight among couplings that print none.
    rating: float


def ranked(results: Sequence[tuple[Method, Selection]]) -> tuple[list[Selection], Phrase | None]:
    ranks = sorted(((_rank(*result), result[1]) for result in results), key=lambda pair: pair[0])
    selections = [selection for _, selection in ranks]
    if len(ranks) < 2 or selections[0].verdict == "no_fit":
        return selections, None
    return selections, _why_first(ranks[0][0], ranks[1][0])


def _rank(method: Method, selection: Selection) -> _Rank:
    offer, size = selection.offer, selection.size
    is_coupling = product_of(selection.family) == "coupling"
    return _Rank(
        verdict=_VERDICTS.index(selection.verdict),
        listed=not method.lists_machine,
        stock=not (offer and offer.stock and offer.stock > 0),
        elastic=selection.family.kind == "gear",
        weight=method.weight_kg(size) if size else math.inf,
        rating=(method.rating(size) or 0) if size and is_coupling else 0,
    )


def _why_first(first: _Rank, second: _Rank) -> Phrase:
    deciding = next(
        (name for name, a, b in zip(_Rank._fields, first, second, strict=True) if a != b), "order"
    )
    if deciding == "verdict" and first.verdict:
        deciding = "only_consult"
    if deciding == "weight" and second.weight == math.inf:
        deciding = "only_weight"
    reasons = [Phrase(f"sizing.first.{deciding}", weight=first.weight)]
    if not first.listed and deciding in ("stock", "elastic", "weight"):
        reasons.insert(0, Phrase("sizing.first.listed"))
    return Phrase(f"sizing.first.because.{len(reasons)}", first=reasons[0], last=reasons[-1])
