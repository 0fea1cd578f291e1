"""Every word that the product reads or says. A language is a folder: `read/` is what it understands
and `say/` is what it answers."""

from functools import cache
from pathlib import Path
from typing import Any

import tomli

FOLDER = Path(__file__).parent
DEFAULT_LANGUAGE = "en"


@cache
def languages() -> tuple[str, ...]:
    return tuple(sorted(path.name for path in FOLDER.iterdir() if (path / "say").is_dir()))


@cache
def load(language: str, name: str) -> dict[str, Any]:
    """The TOML file `name`, such as "say/answer", of one language."""
    return tomli.loads((FOLDER / language / f"{name}.toml").read_text(encoding="utf-8"))
