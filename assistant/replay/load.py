"""Reads a conversation file, as it was saved or as a person wrote it."""

import re
from bisect import bisect_left
from collections.abc import Iterator
from itertools import pairwise
from pathlib import Path
from typing import Any

import yaml
from pydantic import ValidationError

from acopla.assistant.errors import UserError
from acopla.assistant.limits import REPLAY_BYTES
from acopla.assistant.replay.script import VERSION, Script
from acopla.assistant.store.causes import cause_of
from acopla.assistant.tables.decode import decode
from acopla.tools.phrase import Phrase, Value

_Loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_DEEPEST = 20
# YAML would read `message: no` as false and `says: [1.50]` as 1.5.
_TEXT_KEYS = frozenset({"message", "says", "unread", "catalogue", "subject", "size", "order_code", "quote"})
_SIZE_KEYS = frozenset({"direct", "input", "output"})
_TEXT_TAG = "tag:yaml.org,2002:str"


class _FaultError(Exception):
    def __init__(self, fault: str, /, **values: Value) -> None:
        self.phrase = Phrase(f"replay.fault.{fault}", **values)


def load_script(path: Path) -> tuple[Script, str]:
    """The script, and the file's text. Raises `UserError`, with the place and the cause, for a bad file."""
    try:
        text = _text_of(path)
        return _script(_parsed(text)), text
    except _FaultError as fault:
        raise UserError(Phrase("replay.unusable", path=str(path), fault=fault.phrase)) from None


def comments_by_turn(text: str) -> dict[int, list[str]]:
    """Each comment under the number of the turn that it is in or above, or under 0 if it heads the file."""
    tokens = list(yaml.scan(text, yaml.SafeLoader))
    root = _composed(text)
    ends = [_last_line(turn) for turn in _turn_nodes(root)]
    comments: dict[int, list[str]] = {}
    for before, after in pairwise(tokens):
        gap = text[before.end_mark.index : after.start_mark.index]
        for offset, line in enumerate(gap.split("\n"), before.end_mark.line):
            if comment := re.search("#.*", line):
                number = (
                    min(bisect_left(ends, offset) + 1, len(ends)) if offset >= root.start_mark.line else 0
                )
                comments.setdefault(number, []).append(comment[0].rstrip())
    return comments


def _text_of(path: Path) -> str:
    try:
        with path.open("rb") as stream:
            content = stream.read(REPLAY_BYTES + 1)
    except FileNotFoundError:
        raise _FaultError("absent") from None
    except OSError as error:
        raise _FaultError("unreadable", cause=cause_of(error)) from None
    if len(content) > REPLAY_BYTES:
        raise _FaultError("too_large", limit=REPLAY_BYTES // 1_000_000)
    return re.sub("\r\n?", "\n", decode(content)[0])


def _parsed(text: str) -> Any:
    try:
        _refuse_explosive(text)
        root = _composed(text)
        for turn in _turn_nodes(root):
            _keep_as_text(turn)
        _prepare(root)
        return yaml.constructor.SafeConstructor().construct_document(root)
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        raise _FaultError("not_yaml", line=line, problem=str(error.problem)[:100]) from None
    except (yaml.YAMLError, ValueError, LookupError, AttributeError, TypeError):
        # PyYAML lets the last four out for a value that does not suit its tag, such as the date 2024-13-45.
        raise _FaultError("not_text") from None


def _composed(text: str) -> yaml.Node:
    root: yaml.Node | None = yaml.compose(text, _Loader)
    if root is None:
        raise _FaultError("no_turns")
    return root


def _refuse_explosive(text: str) -> None:
    """Aliases and deep nesting let a small file take any amount of time or stack."""
    depth = 0
    for event in yaml.parse(text, _Loader):
        depth += isinstance(event, yaml.CollectionStartEvent) - isinstance(event, yaml.CollectionEndEvent)
        if depth > _DEEPEST or isinstance(event, yaml.AliasEvent):
            raise _FaultError("too_intricate", line=event.start_mark.line + 1 if event.start_mark else 1)


def _prepare(node: yaml.Node) -> None:
    if isinstance(node, yaml.MappingNode):
        seen = set()
        for key, value in node.value:
            name = str(key.value)
            if name in seen:
                raise _FaultError("repeated", line=key.start_mark.line + 1, key=name[:40])
            seen.add(name)
            if name in _TEXT_KEYS or name in _SIZE_KEYS:
                for each in (value, *_children(value)):
                    _keep_as_text(each)
    for child in _children(node):
        _prepare(child)


def _keep_as_text(node: yaml.Node) -> None:
    if isinstance(node, yaml.ScalarNode) and not node.tag.endswith(":null"):
        node.tag = _TEXT_TAG


def _children(node: yaml.Node) -> Iterator[yaml.Node]:
    if isinstance(node, yaml.MappingNode):
        yield from (value for _, value in node.value)
    elif isinstance(node, yaml.SequenceNode):
        yield from node.value


def _turn_nodes(root: yaml.Node) -> list[yaml.Node]:
    if isinstance(root, yaml.MappingNode):
        root = next((value for key, value in root.value if key.value == "turns"), root)
    return root.value if isinstance(root, yaml.SequenceNode) else []


def _last_line(node: yaml.Node) -> int:
    """A block ends where the next one starts, so the line is that of its last value."""
    if children := list(_children(node)):
        return _last_line(children[-1])
    return int(node.end_mark.line - (node.end_mark.column == 0))


def _script(data: Any) -> Script:
    data = {"turns": data} if isinstance(data, list) else data
    if not isinstance(data, dict):
        raise _FaultError("no_turns")
    if (version := str(data.get("version", VERSION))) != str(VERSION):
        raise _FaultError("version", version=version[:20], known=VERSION)
    if not isinstance(turns := data.get("turns"), list) or not turns:
        raise _FaultError("no_turns")
    turns = [{"message": turn} if isinstance(turn, str) else turn for turn in turns]
    try:
        return Script.model_validate(data | {"turns": turns})
    except ValidationError as error:
        raise _invalid(error) from None


def _invalid(error: ValidationError) -> _FaultError:
    # Of a value that suits no side of a union, the longest path is the most telling.
    first = error.errors()[0]["loc"][:3]
    problem = max((each for each in error.errors() if each["loc"][:3] == first), key=lambda e: len(e["loc"]))
    path = [str(part)[:40] for part in problem["loc"] if part not in ("str", "Outcome")]
    in_turn = len(path) > 1
    place = Phrase("replay.turn", number=int(path[1]) + 1) if in_turn else Phrase("replay.heading")
    fault = {"extra_forbidden": "unknown_key", "missing": "missing_key"}.get(problem["type"], "bad_value")
    return _FaultError(fault, place=place, key=".".join(path[2:] if in_turn else path) or "message")
