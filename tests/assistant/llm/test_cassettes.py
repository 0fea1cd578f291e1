"""Each provider's real client against recorded replies. `--record-mode=rewrite` records them again, from
the scripted server."""

import pytest

from acopla.assistant.llm.providers import PROVIDERS
from tests.assistant.llm.elevator import FAITHFUL, INVENTED, MESSAGE, assert_fell_back, assert_right
from tests.assistant.llm.recording import CASSETTES, cassette
from tests.assistant.llm.scripted import KEY, Reply


@pytest.mark.parametrize("provider", PROVIDERS)
def test_a_repair_and_then_a_rate_limit(play, server, record_mode, provider):
    with cassette(f"scripted-{provider}", record_mode) as tape:
        repaired = play(MESSAGE, INVENTED, FAITHFUL, provider=provider)
        limited = play(f"{MESSAGE}, please", Reply(status=429, raw=b'{"error": "limit"}'), provider=provider)
    assert_right(repaired.answer)
    assert repaired.read_by == f"{provider}:test"
    assert_fell_back(limited, "HTTP 429")
    assert (tape.play_count, len(server.requests)) == ((3, 0) if record_mode == "none" else (0, 3))


def test_no_cassette_holds_a_key():
    texts = [path.read_text().lower() for path in CASSETTES.iterdir()]
    assert len(texts) >= len(PROVIDERS)
    assert not [word for text in texts for word in (KEY, "authorization", "api-key") if word in text]
