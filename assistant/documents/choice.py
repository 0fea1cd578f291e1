"""Which of an answer's candidates go on a sheet or a quote."""

from acopla.assistant.errors import UserError
from acopla.assistant.render.candidate_layout import title
from acopla.assistant.store.quotes import Item
from acopla.tools.answer import Answer, Candidate, Position
from acopla.tools.catalog.read import Catalog
from acopla.tools.lookups.names import identify
from acopla.tools.phrase import Phrase


def positions_of(answer: Answer) -> list[Position]:
    return [
        position for part in (answer, *answer.further) for position in part.positions if position.candidates
    ]


def chosen(position: Position, family: str | None) -> Candidate:
    """The candidate of `family` where it has a size, or else the best."""
    wanted = (each for each in position.candidates if each.family == family and each.size)
    return next(wanted, position.candidates[0])


def require_family(answer: Answer, family: str | None) -> None:
    sized = {each.family: None for at in positions_of(answer) for each in at.candidates if each.size}
    if family and family not in sized:
        raise UserError(Phrase("sheet.no_such_family", family=family[:40], families=list(sized)))


def items_of(answer: Answer | None, family: str | None = None) -> list[Item]:
    """One for each position that has a size: the recommended one, or that of `family`."""
    candidates = [chosen(position, family) for position in positions_of(answer)] if answer else []
    usable = [each for each in candidates if each.verdict != "no_fit"]
    if not answer or not usable:
        raise UserError(Phrase("quote.nothing_selected"))
    require_family(answer, family)
    return [item_of(each) for each in usable if family in (None, each.family)]


def item_of(candidate: Candidate) -> Item:
    if candidate.verdict == "no_fit" or not candidate.size:
        raise UserError(Phrase("quote.nothing_selected"))
    code = candidate.order_code or candidate.size
    return Item(candidate.family, candidate.size, title(candidate), code, candidate.verdict == "consult")


def item_named(written: str, catalog: Catalog, family: str | None = None) -> Item:
    """A size by its name or order code, with no duty to check it against."""
    found = [(each, each.family) for each in identify(catalog, written[:100]) if each.family]
    found = [(product, line) for product, line in found if family in (None, line.id)]
    found = [(product, line) for product, line in found if line.general_purpose] or found
    if not found:
        raise UserError(Phrase("quote.unknown_size", name=written[:40]))
    if len(found) > 1:
        options = [f"{product.name} ({line.id})" for product, line in found]
        raise UserError(Phrase("quote.which_size", name=written[:40], options=options))
    product, line = found[0]
    return item_of(
        Candidate(
            family=line.id,
            name=line.name,
            catalogue="",
            verdict="fits",
            size=product.name,
            order_code=product.code,
        )
    )
