"""Each provider's real client against recorded replies. `--record-mode=rewrite` records the scripted
ones again; `real_model.py` records the other."""

import pytest

from acopla.assistant.api import converse
from acopla.assistant.llm.providers import PROVIDERS
from tests.assistant.llm.elevator import FAITHFUL, INVENTED, MESSAGE, assert_fell_back, assert_right
from tests.assistant.llm.real_model import ENQUIRIES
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


def test_a_real_weak_model_gets_no_invented_value_into_an_answer(server):
    with cassette("real-smollm2", "none") as tape:
        answers = {message: converse(model="openai:local").say(message) for message in ENQUIRIES}
    assert tape.all_played
    assert not server.requests
    assert {
        message: each.duty.model_dump(exclude_none=True) for message, each in answers.items()
    } == ENQUIRIES
    assert "belt_encompass" not in "".join(each.text for each in answers.values())


def test_no_cassette_holds_a_key():
    texts = [path.read_text().lower() for path in CASSETTES.iterdir()]
    assert len(texts) >= len(PROVIDERS)
    assert not [word for text in texts for word in (KEY, "authorization", "api-key") if word in text]
