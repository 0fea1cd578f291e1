"""An answer as one line of JSON."""

from acopla.tools.answer import Answer


def as_json(answer: Answer) -> str:
    """ASCII only, so that it survives any locale and pipe."""
    return answer.model_dump_json(ensure_ascii=True)
