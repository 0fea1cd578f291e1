"""The catalogue as this user sees it: the makers' tables, with added product lines and prices."""

from acopla.tools.catalog.read import Catalog, builtin_catalog


def open_catalog() -> Catalog:
    return builtin_catalog()
