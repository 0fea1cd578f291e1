"""A tax or a discount, as a user types it."""

import re
from decimal import Decimal

from acopla.assistant.errors import UserError
from acopla.tools.phrase import Phrase


def percentage(text: str) -> Decimal:
    """From "21", "7,5" or "7.5 %"."""
    match = re.fullmatch(r"\s*([0-9]{1,3}(?:[.,][0-9]{1,4})?)\s*%?\s*", text)
    if not match or (value := Decimal(match[1].replace(",", "."))) > 100:
        raise UserError(Phrase("settings.bad_percentage", value=text[:40]))
    return value
