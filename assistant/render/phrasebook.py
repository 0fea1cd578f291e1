"""Puts phrases and numbers into one language."""

from functools import cache
from typing import Any

from acopla import prompts
from acopla.tools.phrase import Phrase, Value, fixed


class Phrasebook:
    def __init__(self, language: str) -> None:
        self.language = language
        self._templates: dict[str, str] = {}
        self._decimal_mark = self._template("answer.decimal_mark")

    def __call__(self, key: str, /, **values: Value) -> str:
        return self.say(Phrase(key, **values) if values else fixed(key))

    def say(self, value: Value) -> str:
        """A phrase in words, a number as this language writes it, a sequence with commas, text as it is."""
        if isinstance(value, Phrase):
            language, words = value.said
            if language != self.language:
                template = self._template(value.key)
                words = template.format_map({name: self.say(each) for name, each in value.values.items()})
                value.said = self.language, words
            return words
        if isinstance(value, str):
            return value
        if isinstance(value, (float, int)):
            return self.number(value)
        return "" if value is None else ", ".join(map(self.say, value))

    def number(self, value: float) -> str:
        """Four significant figures, but never fewer than the whole number, and no thousands mark."""
        text = f"{value:.0f}" if 1000 <= abs(value) < 1e15 else f"{value:.4g}"
        return text.replace(".", self._decimal_mark)

    def has(self, key: str) -> bool:
        try:
            self._template(key)
        except KeyError:
            return False
        return True

    def _template(self, key: str) -> str:
        if key not in self._templates:
            file, *path = key.split(".")
            entry: Any = prompts.load(self.language, f"say/{file}")
            for name in path:
                entry = entry[name]
            self._templates[key] = entry
        return self._templates[key]


@cache
def phrasebook(language: str) -> Phrasebook:
    return Phrasebook(language)
