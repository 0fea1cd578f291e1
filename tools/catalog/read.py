"""Reads `catalog.db`."""

from collections.abc import Callable, Mapping
from functools import cache

from acopla.tools.catalog.model import Family, Offer, Size


class Catalog:
    version: str
    families: Mapping[str, Family]
    offer: Callable[[Size], Offer | None]


@cache
def builtin_catalog() -> Catalog:
    return Catalog()
