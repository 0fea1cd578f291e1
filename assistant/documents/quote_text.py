"""The open quote, for a terminal."""

from acopla.assistant.documents.pricing import priced
from acopla.assistant.documents.quote_content import QuoteContent
from acopla.assistant.plaintext import printable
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
            (product if code in product else f"{product} · {code}", "plain"),
            lead=((f"{number:<3}", "faint"),),
        )
        _add_amount(page, f"{quantity} × {price}", amount)
    page.gap()
    for label, value, _ in content.sums if content.rows else ():
        _add_amount(page, label, content.written(value), alone=True)
    for note in content.notes if content.rows else [content.book("quote.empty")]:
        page.add((note, "plain"))
    return printable("\n".join(line.text.rstrip() for line in page.lines))


def _add_amount(page: Page, label: str, amount: str, *, alone: bool = False) -> None:
    if alone:
        page.add(("", "plain"))
    page.add_right((f"{label}  {amount:>16}", "plain"), indent=3)
