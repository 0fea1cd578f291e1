"""Where the user's data and the team's data live."""

import os
from pathlib import Path


def home() -> Path:
    if chosen := os.environ.get("ACOPLA_HOME"):
        return Path(chosen).expanduser()
    import platformdirs

    return platformdirs.user_data_path("acopla", appauthor=False)


def team_folder() -> Path:
    """Holds the price list and added product lines: the user's home, unless a team shares one."""
    chosen = os.environ.get("ACOPLA_TEAM")
    return Path(chosen).expanduser() if chosen else home()


def make_private_folder(folder: Path) -> None:
    """A folder that is already there keeps the permissions that its owner gave it."""
    folder.mkdir(mode=0o700, parents=True, exist_ok=True)
