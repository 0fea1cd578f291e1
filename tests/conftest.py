import os

import pytest
from hypothesis import settings

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    """Each test has a home of its own, and none of the developer's settings."""
    for name in [name for name in os.environ if name.startswith("ACOPLA_")]:
        monkeypatch.delenv(name)
    monkeypatch.setenv("ACOPLA_HOME", str(tmp_path / "home"))
    monkeypatch.setenv("LC_ALL", "C.UTF-8")
    return tmp_path / "home"
