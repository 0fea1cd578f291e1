"""An answer as plain text."""

from acopla.assistant.render.layout import lay_out
from acopla.tools.answer import Answer


def as_text(answer: Answer, width: int = 80) -> str:
    return "\n".join([line.text.rstrip() for line in lay_out(answer, width)])
