"""The open quote, for a terminal."""

from acopla.assistant.documents.pricing import priced
from acopla.assistant.documents.quote_content import QuoteContent
from acopla.assistant.render.lines import Page
from acopla.assistant.render.phrasebook import phrasebook
from acopla.assistant.store.quotes import open_quote
from acopla.assistant.store.settings import load_settings
from acopla.tools.catalog.read import Catalog


def quote_text(catalog: Catalog, language: str, width: int = 80) -> str:
    settings = load_settings()
    content = QuoteContent(priced(open_quote(), catalog, settings), settings, phrasebook(language))
    page = Page(width)
    page.add((content.title, "strong"))
    for label, text in content.details:
        page.add((text, "plain"), lead=((f"{label}: ", "faint"),))
    page.gap()
    for row in content.rows:
        number, product, code, quantity, price, amount = map(content.written, row)
        page.add(
            (_named(product, code), "plain"),
            lead=((f"{number:<3}", "faint"),),
        )
        _add_amount(page, f"{quantity} × {price}", amount)
    page.gap()
    for label, value, _ in content.sums if content.rows else ():
        page.add(("", "plain"))
        _add_amount(page, label, content.written(value))
    for note in content.notes if content.rows else [content.book("quote.empty")]:
        page.add((note, "plain"))
    for warning in catalog.warnings:
        page.add((content.book.say(warning), "warning"), lead=(("! ", "warning"),))
    return page.text


def _add_amount(page: Page, label: str, amount: str) -> None:
    page.add_right((f"{label}  {amount:>16}", "plain"), indent=3)


def _named(product: str, code: str) -> str:
    """Without saying twice what both hold."""
    return code if product in code else product if code in product else f"{product} · {code}"
