"""YAML and JSON documents, safely."""

import json
import posixpath
import re
from collections import Counter
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

import numpy as np
import yaml

from cierzo.errors import InputError, concerning
from cierzo.formats.files import Files, suffix_of
from cierzo.formats.text import decode

SUFFIXES = (".yaml", ".yml", ".json")
MAX_DOCUMENT_BYTES = 32 * 2**20
MAX_VALUES = 5_000_000
# A project's archive also holds every generation of every run.
MAX_ARCHIVED_VALUES = 50_000_000
MAX_DEPTH = 30
MAX_INCLUDE_DEPTH = 5
MAX_INCLUDED_FILES = 100
_NOT_JSON_MARKS = bytes(set(range(256)) - set(b'"[]{},'))


def _check_extent(values: int, depth: int, most_values: int = MAX_VALUES) -> None:
    if values > most_values or depth > MAX_DEPTH:
        raise InputError(f"it holds over {most_values:,} values, or is nested over {MAX_DEPTH} deep.")


def check_json(content: bytes, most_values: int = MAX_VALUES) -> None:
    """Measures JSON without parsing it, which would take twenty times its size in memory, and recurse."""
    marks = content.replace(b"\\\\", b"").replace(b'\\"', b"").translate(None, _NOT_JSON_MARKS)
    codes = np.frombuffer(marks.replace(b'""', b""), dtype=np.uint8)
    outside = codes[~np.logical_xor.accumulate(codes == ord('"'))].tobytes()
    _check_extent(sum(map(outside.count, b",[{")), 0, most_values)
    steps = np.frombuffer(outside.translate(bytes.maketrans(b"[{]}", b"\x01\x01\xff\xff"), b'",'), dtype=np.int8)
    _check_extent(0, int(steps[: 2 * most_values].cumsum(dtype=np.int32).max(initial=0)), most_values)


def _unique(pairs: list[tuple[Any, Any]]) -> dict[Any, Any]:
    if len(unique := dict(pairs)) < len(pairs):
        repeated = next(key for key, count in Counter(key for key, _ in pairs).items() if count > 1)
        raise InputError(f'the key "{repeated}" is given twice.')
    return unique


@dataclass(frozen=True)
class Include:
    """windIO's `!include`, until `with_includes` replaces it."""

    name: str


class _Loader(yaml.SafeLoader):
    """YAML without its surprises: `no` and dates are text, 010 is not octal, and a key may not be given twice."""

    yaml_implicit_resolvers = {
        first: [(tag, pattern) for tag, pattern in resolvers if not tag.endswith((":bool", ":timestamp", ":int"))]
        for first, resolvers in yaml.SafeLoader.yaml_implicit_resolvers.items()
    }

    # Only what JSON also has: no sets, bytes or dates, even by an explicit tag.
    yaml_constructors = {
        tag: constructor
        for tag, constructor in yaml.SafeLoader.yaml_constructors.items()
        if not str(tag).endswith((":binary", ":timestamp", ":set", ":omap", ":pairs"))
    }

    def __init__(self, text: str) -> None:
        super().__init__(text)
        self._values, self._depth = 0, 0
        self._anchored: dict[str, int] = {}

    def compose_node(self, parent: yaml.Node | None, index: Any) -> yaml.Node | None:
        """Counts an alias as all that it stands for. Afterwards is too late: merge keys copy as they are read."""
        event, before = self.peek_event(), self._values  # type: ignore[no-untyped-call]
        is_alias = isinstance(event, yaml.AliasEvent)
        self._values += self._anchored.get(event.anchor, 1) if is_alias else 1
        _check_extent(self._values, self._depth)
        self._depth += 1
        node = super().compose_node(parent, index)
        self._depth -= 1
        if event.anchor and not is_alias:
            self._anchored[event.anchor] = self._values - before
        return node

    def construct_mapping(self, node: yaml.MappingNode, deep: bool = False) -> dict[Any, Any]:
        _unique([(key.value, None) for key, _ in node.value if isinstance(key, yaml.ScalarNode)])
        return super().construct_mapping(node, deep)

    def construct_include(self, node: Any) -> Include:
        return Include(str(self.construct_scalar(node)))


_Loader.add_implicit_resolver("tag:yaml.org,2002:bool", re.compile(r"^(?i:true|false)$"), "tTfF")
_Loader.add_implicit_resolver("tag:yaml.org,2002:int", re.compile(r"^[-+]?(0|[1-9]\d*)$"), "-+0123456789")
# YAML 1.1 takes 1e6 for text.
_Loader.add_implicit_resolver("tag:yaml.org,2002:float", re.compile(r"^[-+]?\d++\.?\d*+[eE][-+]?\d+$"), "-+0123456789")
_Loader.add_constructor("!include", _Loader.construct_include)


def _check_size(document: Any) -> None:
    """Aliases and includes can make a small file stand for billions of values, or for one that contains itself."""
    level, values, depth = [document], 0, 0
    while groups := [each for each in level if isinstance(each, dict | list)]:
        values, depth = values + sum(map(len, groups)), depth + 1
        _check_extent(values, depth)
        level = [value for group in groups for value in (group.values() if isinstance(group, dict) else group)]


def _parsed(text: str) -> Any:
    if text.lstrip().startswith(("{", "[")):
        check_json(text.encode(errors="replace"))
        with suppress(json.JSONDecodeError):
            return json.loads(text, object_pairs_hook=_unique)
    if len(text) > MAX_DOCUMENT_BYTES:
        raise InputError(f"it is larger than the limit of {MAX_DOCUMENT_BYTES >> 20} MB for YAML.")
    _check_extent(text.count(",") + text.count("\n"), 0)
    return yaml.load("\n".join(line.rstrip(" \t") for line in text.split("\n")), _Loader)


def read_document(content: bytes) -> dict[str, Any]:
    text = decode(content)
    try:
        document = _parsed(text)
    except InputError:
        raise
    except yaml.MarkedYAMLError as error:
        line = f" on line {error.problem_mark.line + 1}" if error.problem_mark else ""
        advice = " Indent with spaces, not tabs." if "'\\t'" in str(error.problem) else ""
        raise InputError(f"this is not valid YAML or JSON{line}: {error.problem}.{advice}") from None
    # A value that does not fit its tag, or a number of thousands of digits, fails in Python's own conversions.
    except (yaml.YAMLError, RecursionError, ValueError, LookupError, OverflowError) as error:
        raise InputError(f"this is not valid YAML or JSON: {str(error).splitlines()[0][:200]}.") from None
    if not isinstance(document, dict):
        raise InputError("this is not a study or any other set of keys and values.")
    _check_size(document)
    return document


def with_includes(name: str, files: Files) -> dict[str, Any]:
    """A document with each file that it includes in its place."""
    read: dict[tuple[str, int], dict[str, Any]] = {}

    def whole(name: str, depth: int) -> dict[str, Any]:
        if (name, depth) not in read:
            read[name, depth] = filled(files.read(name, read_document), name, depth)
        return read[name, depth]

    def filled(value: Any, name: str, depth: int) -> Any:
        if isinstance(value, dict):
            return {key: filled(item, name, depth) for key, item in value.items()}
        if not isinstance(value, Include):
            return [filled(item, name, depth) for item in value] if isinstance(value, list) else value
        if depth >= MAX_INCLUDE_DEPTH or suffix_of(value.name) not in SUFFIXES:
            raise InputError(
                f"{name}: it includes {value.name}. Only YAML is included, at most {MAX_INCLUDE_DEPTH} deep."
            )
        included = whole(posixpath.normpath(posixpath.join(posixpath.dirname(name), value.name)), depth + 1)
        if len(read) > MAX_INCLUDED_FILES:
            raise InputError(f"{name}: it includes over {MAX_INCLUDED_FILES} files.")
        return included

    def checked() -> dict[str, Any]:
        document = whole(name, 0)
        with concerning(name):
            _check_size(document)
        return document

    return files.remembered((name, with_includes), checked)
