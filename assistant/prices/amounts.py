"""Reads a price or a stock from its cell."""

import re
from decimal import ROUND_HALF_UP, Decimal

from acopla.assistant.prices.columns import currency_named
from acopla.assistant.tables.model import Cell, CellError
from acopla.assistant.tables.numbers import Numbers, plain_characters
from acopla.assistant.tables.words import table_words
from acopla.tools.phrase import Phrase

_NUMBER_WITHIN = re.compile(r"(\D{0,12}?)([.,]?\d(?:[\d.,'’ ]{0,30}\d)?(?:[eE][-+]?\d{1,2})?)(\D{0,20})")
_NO_CENTS = re.compile(r"(?<=\d)[.,]-{1,2}")
_LARGEST = Decimal(10) ** 12
# A formula in a workbook gives more decimals than any price has.
_FINEST_PRICE = Decimal("0.0001")


def read_price(cell: Cell, numbers: Numbers, notes: list[Phrase]) -> tuple[Decimal | None, str | None]:
    """The price, None for "on request", and the currency that the cell names. Raises `CellError`."""
    if table_words("prices").of_cell(cell.text) in ("blank", "on_request"):
        return None, None
    price, around = _number(cell, numbers, "price")
    if price < 0 or any(sign in around for sign in "-("):
        raise CellError("prices.negative", cell)
    words = [
        word for word in around.replace("/", " ").split() if table_words("prices").of_cell(word) != "each"
    ]
    currencies = [currency_named(word) for word in words]
    if not all(currencies):
        raise CellError("prices.unreadable.price", cell)
    if price != (rounded := price.quantize(_FINEST_PRICE, ROUND_HALF_UP)):
        price = rounded
    if not price:
        notes.append(Phrase("prices.zero", cell=cell.address))
    return price or None, max(filter(None, currencies), key=len, default=None)


def read_stock(cell: Cell, numbers: Numbers, notes: list[Phrase]) -> float | None:
    """None where it is not known. Raises `CellError`."""
    said = table_words("prices").of_cell(cell.text)
    if said in ("blank", "on_request", "some", "none"):
        if said == "some":
            notes.append(Phrase("prices.no_count", cell=cell.address, text=cell.text))
        return 0.0 if said == "none" else None
    stock, around = _number(cell, numbers, "stock")
    if table_words("prices").of_cell(around.strip(" -+>≥=")) not in ("blank", "each"):
        raise CellError("prices.unreadable.stock", cell)
    if stock < 0 or "-" in around:
        notes.append(Phrase("prices.oversold", cell=cell.address, text=cell.text))
        return 0.0
    return float(stock)


def _number(cell: Cell, numbers: Numbers, role: str) -> tuple[Decimal, str]:
    """The cell's one number, and the text on both sides of it."""
    if isinstance(cell.content, str):
        found = _NUMBER_WITHIN.fullmatch(_NO_CENTS.sub("", plain_characters(cell.text)))
        if not found:
            raise CellError(f"prices.unreadable.{role}", cell)
        value, around = numbers.read(cell, found[2]), f"{found[1]} {found[3]}"
    else:
        value, around = numbers.read(cell), ""
    if abs(value) >= _LARGEST:
        raise CellError(f"prices.unreadable.{role}", cell)
    return value, around
