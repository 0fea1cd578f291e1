"""The makers' tables: their sources, and how they are built, checked and read."""
