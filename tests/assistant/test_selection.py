import pytest

from acopla.assistant.cli.main import main
from acopla.assistant.conversation import Conversation
from acopla.assistant.selection import latest_selection

# 9550 × 15 / 1450 × 1.5 = 148 Nm: over M-4's 98 Nm, and within M-5's 216 Nm.
PUMP = "UNE-FLEX for a centrifugal pump, 15 kW at 1450 rpm"


def sizes(*messages):
    conversation = Conversation()
    for message in messages:
        conversation.say(message)
    answer = latest_selection(conversation.turns)
    return answer and [at.candidates[0].size for part in (answer, *answer.further) for at in part.positions]


@pytest.mark.parametrize(
    "after",
    ["why not M-4?", "would an M-7 do?", "how much power can an M-7 take?", "weight of the A4", "thanks"],
)
def test_a_later_question_does_not_replace_the_selection(after):
    assert sizes(PUMP, after) == ["M-5"]


def test_with_no_selection_the_size_that_was_checked_stands():
    assert sizes("is an M-7 enough for a centrifugal pump, 15 kW at 1450 rpm?") == ["M-7"]


@pytest.mark.parametrize(
    "messages", [[], ["how much power can an M-7 take at 1450 rpm?"], [PUMP, "new enquiry: a fan"]]
)
def test_nothing_is_selected(messages):
    assert sizes(*messages) is None


def test_the_sheet_after_why_not_is_that_of_the_selection(tmp_path):
    assert main(["ask", PUMP, "why not M-4?", "--sheet", str(tmp_path / "pump.md")]) == 0
    sheet = (tmp_path / "pump.md").read_text()
    assert "UNE-FLEX M-5" in sheet
    assert "UNE-FLEX M-4" not in sheet
