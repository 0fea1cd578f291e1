"""The catalogue as the tools see it."""

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal


@dataclass(slots=True)
class Offer:
    """A distributor's price and stock for one size."""

    price: Decimal | None
    stock: float | None
    currency: str | None = None


@dataclass(slots=True)
class Size:
    family: str
    name: str
    # Numbers in Nm, rpm, mm and kg, after unit conversion and the misprint rulings.
    values: Mapping[str, float]


@dataclass(slots=True)
class Family:
    id: str
    name: str
    # The catalogue's title and edition.
    catalogue: str
    method: str
    # In printed order.
    sizes: tuple[Size, ...]
