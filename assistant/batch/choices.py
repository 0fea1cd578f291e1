"""Reads the cell of a column that holds a name: a machine, a driver, a load, a kind or a product line."""

import re

from acopla.assistant.limits import MESSAGE_CHARACTERS
from acopla.assistant.reader.cells import read_choice
from acopla.assistant.tables.words import table_words
from acopla.tools.catalog.read import Catalog
from acopla.tools.facts import Fact

CHOICES = ("machine", "driver", "load", "kind", "family")

_SERIAL_NUMBER = re.compile(r"(?<=[^\W\d]{3}) #?\d{1,3}$")


def choice_in(field: str, text: str, catalog: Catalog) -> list[Fact]:
    column, _, value = (table_words("columns").of_cell(text) or "").partition(":")
    if column == field:
        return [Fact(field=field, value=value, quote=text)]
    return read_choice(field, text[:MESSAGE_CHARACTERS], catalog)


def says_more(text: str, facts: list[Fact]) -> str:
    """The text, less the 2 of "Fan 2", if it has words that `facts` did not come from: "Diesel, 6 cyl"."""
    text = _SERIAL_NUMBER.sub("", text)
    rest = text.replace("_", " ")
    for fact in facts:
        rest = rest.replace(fact.quote.replace("_", " "), "")
    return text if any(map(str.isalnum, rest)) else ""
