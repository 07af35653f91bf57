"""Read YAML and JSON within stated limits, remembering the line of every key and item.

The document is built from the parser's events, not by PyYAML's composer: that one recurses (in C, to a crash), lets
a repeated key win silently, and reads 1:30 as 90 and 010 as 8.
"""

import json
import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import yaml

from advisor.errors import InputError
from advisor.files.text_files import MEGABYTE, read_text

MAX_FILE_BYTES = 16 * MEGABYTE
MAX_DEPTH = 40
MAX_ALIASED_VALUES = 200_000

_Loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_NULLS = frozenset(["", "~", "null", "Null", "NULL"])
_FLAGS = {
    spell(word): flag
    for word, flag in [("true", True), ("yes", True), ("false", False), ("no", False)]
    for spell in (str.lower, str.title, str.upper)
}
_INTEGER = re.compile(r"[-+]?[0-9]{1,30}")
_DECIMAL = re.compile(r"[-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]{1,2})?")
_SURROGATE_PAIR = re.compile(r"\\ud[89ab][0-9a-f]{2}\\ud[c-f][0-9a-f]{2}", re.IGNORECASE)
_NO_KEY = object()


class LinedDict(dict[Any, Any]):
    line: int
    lines: dict[Any, int]


class LinedList(list[Any]):
    line: int
    lines: list[int]


def line_of(container: Any, key_or_index: Any = None) -> int:
    """The line of a key or item, else of the container itself; 0 for data that did not come from a file."""
    try:
        return int(container.lines[key_or_index])
    except (AttributeError, LookupError, TypeError):
        return int(getattr(container, "line", 0))


@contextmanager
def located(line: int = 0, file: str = "") -> Iterator[None]:
    """Give an error this file, and this line unless it knows a closer one."""
    try:
        yield
    except InputError as error:
        error.file, error.line = file or error.file, error.line or line or None
        raise


def read_yaml(path: Path, *, as_text: bool = False, limit_bytes: int = MAX_FILE_BYTES) -> Any:
    return parse_yaml(read_text(path, limit_bytes), str(path), as_text=as_text)


def parse_yaml(text: str, name: str, *, as_text: bool = False) -> Any:
    """The one document in the text. With as_text, every scalar but null stays as it was typed."""
    if len(text) > MAX_FILE_BYTES:
        raise InputError(f"the text is longer than the limit of {MAX_FILE_BYTES // MEGABYTE} MB.", file=name)
    text = _json_as_yaml(_unpasted(text) if as_text else text)
    try:
        return _Builder(name, as_text).build(text)
    except yaml.MarkedYAMLError as error:
        raise _syntax_error(error, text, name) from None
    except (yaml.YAMLError, UnicodeError):
        odd = re.search("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]", text)
        line = text.count("\n", 0, odd.start()) + 1 if odd else None
        raise InputError("there is a control character in the text. Remove it.", file=name, line=line) from None


def _unpasted(text: str) -> str:
    """Undo what copying from a web page or a chat adds: code fences, // comments and no-break spaces."""
    return re.sub(r"(?m)^(?:```|[ \t]*//).*", "", text.replace("\xa0", " "))


def _json_as_yaml(text: str) -> str:
    """JSON is YAML but for its tabs and its escapes of characters beyond 16 bits."""
    if not re.match(r"\s*[{\[]", text):
        return text
    return _SURROGATE_PAIR.sub(lambda pair: str(json.loads(f'"{pair[0]}"')), text.replace("\t", " "))


def _syntax_error(error: yaml.MarkedYAMLError, text: str, name: str) -> InputError:
    problem = error.problem or "unreadable text"
    unfinished = "expected ':'" in problem or "end of stream" in problem
    mark = error.context_mark if unfinished and error.context_mark else error.problem_mark
    lines = text.splitlines() or [""]
    index = min(mark.line, len(lines) - 1) if mark else 0
    if "nesting" in problem:
        fix = f"The limit is {MAX_DEPTH} levels."
    elif "\t" in lines[index]:
        fix = "Indent with spaces, not tabs."
    elif "flow" in (error.context or ""):
        fix = "Check the commas, and that every bracket is closed."
    else:
        fix = "Write one `key: value` a line, with a space after the colon; put text that holds a colon in quotes."
    return InputError(f"not valid YAML or JSON ({problem}). {fix}", file=name, line=index + 1)


def _typed(text: str) -> Any:
    if _INTEGER.fullmatch(text):
        return int(text)
    if len(text) < 40 and _DECIMAL.fullmatch(text):
        return float(text)
    return _FLAGS.get(text, text)


@dataclass(slots=True)
class _Open:
    """A mapping or list whose end has not been reached."""

    container: Any
    anchor: str | None
    values_before: int
    flow: bool = False
    height: int = 1
    key: Any = _NO_KEY
    key_line: int = 0
    last_key: Any = _NO_KEY
    last_end: int = -2


class _Builder:
    def __init__(self, name: str, as_text: bool) -> None:
        self.name = name
        self.as_text = as_text
        self.documents = LinedList()
        self.documents.lines = []
        self.stack = [_Open(self.documents, None, 0)]
        self.anchors: dict[str, tuple[Any, int, int]] = {}  # value, the values in it, its depth
        self.values = 0
        self.aliased_values = 0

    def build(self, text: str) -> Any:
        handlers = {
            yaml.ScalarEvent: self._scalar,
            yaml.MappingStartEvent: self._open,
            yaml.SequenceStartEvent: self._open,
            yaml.MappingEndEvent: self._close,
            yaml.SequenceEndEvent: self._close,
            yaml.AliasEvent: self._alias,
        }
        loader: Any = _Loader(text)
        try:
            for event in iter(loader.get_event, None):
                if handler := handlers.get(type(event)):
                    handler(event, event.start_mark.line + 1)
        finally:
            loader.dispose()
        filled = [index for index, document in enumerate(self.documents) if document is not None]
        if len(filled) > 1:
            raise self._error("a second document starts here. Keep one in a file.", self.documents.lines[filled[1]])
        return self.documents[filled[0]] if filled else None

    def _error(self, message: str, line: int, field: str | None = None) -> InputError:
        return InputError(message, field=field, file=self.name, line=line)

    def _refuse_tag(self, event: Any, line: int) -> None:
        if event.tag and event.tag != "tag:yaml.org,2002:str":
            raise self._error("YAML tags (!name) are not accepted. Put text that starts with ! in quotes.", line)

    def _scalar(self, event: Any, line: int) -> None:
        value = event.value
        if event.tag:
            self._refuse_tag(event, line)
        elif not event.style:
            if self.as_text and self._rejoin_decimal_comma(event):
                return
            value = None if value in _NULLS else value if self.as_text else _typed(value)
        self.values += 1
        if event.anchor:
            self.anchors[event.anchor] = (value, 1, 0)
        self._add(value, line)

    def _rejoin_decimal_comma(self, event: Any) -> bool:
        """YAML splits {mass: 1,5 kg} into mass: 1 and a key "5 kg" with an empty value."""
        top = self.stack[-1]
        if not top.flow or not isinstance(top.container, dict):
            return False
        if top.key is _NO_KEY and event.value[:1].isdigit() and event.start_mark.index == top.last_end + 1:
            before = top.container.get(top.last_key)
            if isinstance(before, str) and before[-1:].isdigit():
                top.container[top.last_key] = f"{before},{event.value}"
                top.key, top.last_end = top, event.end_mark.index
                return True
        if top.key is top and not event.value:
            top.key = _NO_KEY
            return True
        top.last_end = event.end_mark.index
        return False

    def _open(self, event: Any, line: int) -> None:
        self._refuse_tag(event, line)
        self._check_depth(1, line)
        is_mapping = isinstance(event, yaml.MappingStartEvent)
        container: Any = LinedDict() if is_mapping else LinedList()
        container.line, container.lines = line, {} if is_mapping else []
        self.stack.append(_Open(container, event.anchor, self.values, bool(event.flow_style)))
        self.values += 1

    def _close(self, _event: Any, line: int) -> None:
        done = self.stack.pop()
        if isinstance(done.container, dict) and "<<" in done.container:
            self._merge(done.container)
        if done.anchor:
            self.anchors[done.anchor] = (done.container, self.values - done.values_before, done.height)
        self.stack[-1].height = max(self.stack[-1].height, done.height + 1)
        self._add(done.container, done.container.line)

    def _merge(self, mapping: Any) -> None:
        line, merged = mapping.lines.pop("<<"), mapping.pop("<<")
        for other in merged if isinstance(merged, list) else [merged]:
            if not isinstance(other, dict):
                raise self._error("<< takes a mapping, or a list of mappings.", line)
            for key, value in other.items():
                mapping.setdefault(key, value)
                mapping.lines.setdefault(key, line_of(other, key))

    def _alias(self, event: Any, line: int) -> None:
        if event.anchor not in self.anchors:
            raise self._error(f"the alias *{event.anchor[:40]} names no finished anchor above it.", line)
        value, size, height = self.anchors[event.anchor]
        self.values += size
        self.aliased_values += size
        if self.aliased_values > MAX_ALIASED_VALUES:
            raise self._error(f"aliases repeat more than the limit of {MAX_ALIASED_VALUES:,} values.", line)
        self._check_depth(height, line)
        self.stack[-1].height = max(self.stack[-1].height, height + 1)
        self._add(value, line)

    def _check_depth(self, added: int, line: int) -> None:
        if len(self.stack) - 1 + added > MAX_DEPTH:
            raise self._error(f"nesting is deeper than the limit of {MAX_DEPTH} levels.", line)

    def _add(self, value: Any, line: int) -> None:
        top = self.stack[-1]
        container = top.container
        if type(container) is LinedList:
            container.append(value)
            container.lines.append(line)
        elif top.key is _NO_KEY:
            if isinstance(value, dict | list):
                raise self._error("a key must be a word, not a list or a mapping.", line)
            if value in container:
                message = f"given twice (first on line {container.lines[value]}). Keep one."
                raise self._error(message, line, field=str(value)[:60])
            top.key, top.key_line = value, line
        elif top.key is top:
            raise self._error("put a space after the comma that separates two entries.", line)
        else:
            container[top.key] = value
            container.lines[top.key] = top.key_line
            top.last_key, top.key = top.key, _NO_KEY
