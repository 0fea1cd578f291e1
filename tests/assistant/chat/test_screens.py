"""`make snapshots` accepts the screens as they now are."""

import pytest

from tests.assistant.chat.driving import chat, send, settle

NARROW, STANDARD, WIDE = (60, 24), (80, 24), (140, 40)


@pytest.fixture(autouse=True)
def in_colour(monkeypatch):
    monkeypatch.delenv("NO_COLOR", raising=False)


@pytest.mark.parametrize(
    ("size", "message", "keys"),
    [
        pytest.param(STANDARD, "", [], id="welcome"),
        pytest.param(STANDARD, "lift", [], id="answer"),
        pytest.param(STANDARD, "lift", ["tab", "enter"], id="alternative"),
        pytest.param(STANDARD, "", ["/", "s"], id="completion"),
        pytest.param(STANDARD, "/help", [], id="help"),
        pytest.param(NARROW, "lift", [], id="narrow_answer"),
        pytest.param(NARROW, "table", [], id="narrow_table"),
        pytest.param(WIDE, "", [], id="wide_welcome"),
        pytest.param(WIDE, "lift", ["tab", "down", "enter"], id="wide_alternative"),
    ],
)
def test_screen(snap_compare, size, message, keys):
    async def type_message(pilot):
        await pilot.press(*message, "enter")
        await settle(pilot)

    assert snap_compare(chat(), press=keys, terminal_size=size, run_before=type_message)


def test_spanish(snap_compare):
    assert snap_compare(chat(), run_before=lambda pilot: send(pilot, "/lang es", "/new"))
