"""Every language can say all that the source asks for."""

import ast
from functools import cache
from pathlib import Path
from string import Formatter

import pytest

from acopla import prompts

ROOT = Path(__file__).parents[1]
# Each takes a phrase's key, and then its values by name.
PHRASE_MAKERS = {"Phrase", "fixed", "book"}


def flattened(table, path):
    for name, entry in table.items():
        if isinstance(entry, dict):
            yield from flattened(entry, f"{path}.{name}")
        else:
            yield f"{path}.{name}", entry


@cache
def placeholders(language):
    """The names in braces of each phrase, by its key."""
    return {
        key: {name for _, name, _, _ in Formatter().parse(template) if name is not None}
        for file in (prompts.FOLDER / language / "say").glob("*.toml")
        for key, template in flattened(prompts.load(language, f"say/{file.stem}"), file.stem)
    }


def literal_keys(expression):
    if isinstance(expression, ast.IfExp):
        return literal_keys(expression.body) + literal_keys(expression.orelse)
    return [expression.value] if isinstance(expression, ast.Constant) else []


@cache
def phrases_in_source():
    """The place, key and value names of each phrase whose key is written out. `**values` gives None."""
    return [
        (f"{file.relative_to(ROOT)}:{node.lineno}", key, {keyword.arg for keyword in node.keywords})
        for folder in ("tools", "assistant")
        for file in (ROOT / folder).rglob("*.py")
        for node in ast.walk(ast.parse(file.read_bytes()))
        if isinstance(node, ast.Call) and node.args
        if getattr(node.func, "id", getattr(node.func, "attr", None)) in PHRASE_MAKERS
        for key in literal_keys(node.args[0])
    ]


@pytest.mark.parametrize("language", sorted(set(prompts.languages()) - {prompts.DEFAULT_LANGUAGE}))
def test_languages_have_the_same_keys_and_placeholders(language):
    assert placeholders(language) == placeholders(prompts.DEFAULT_LANGUAGE)


def test_every_key_in_the_source_exists():
    known = placeholders(prompts.DEFAULT_LANGUAGE)
    assert len(phrases_in_source()) > 100
    assert [(place, key) for place, key, _ in phrases_in_source() if key not in known] == []


def test_the_source_gives_every_placeholder_a_value():
    known = placeholders(prompts.DEFAULT_LANGUAGE)
    lacking = [
        (place, key, known[key] - given)
        for place, key, given in phrases_in_source()
        if key in known and None not in given and known[key] - given
    ]
    assert lacking == []
