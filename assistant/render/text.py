"""An answer as plain text."""

from acopla.assistant.render.layout import add_answer
from acopla.assistant.render.lines import Page
from acopla.tools.answer import Answer


def as_text(answer: Answer, width: int = 80) -> str:
    page = Page(width)
    add_answer(page, answer)
    return page.text
