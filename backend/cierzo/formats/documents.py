"""YAML and JSON documents, safely."""

import json
import posixpath
import re
from dataclasses import dataclass
from typing import Any

import yaml

from cierzo.errors import InputError
from cierzo.formats.files import Files, suffix_of
from cierzo.formats.text import decode

_MAX_VALUES = 5_000_000
_MAX_DEPTH = 30
_MAX_INCLUDE_DEPTH = 5


def _unique(pairs: list[tuple[Any, Any]]) -> dict[Any, Any]:
    keys = [key for key, _ in pairs]
    if len(set(keys)) < len(keys):
        raise InputError(f'the key "{next(key for key in keys if keys.count(key) > 1)}" is given twice.')
    return dict(pairs)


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

    def construct_mapping(self, node: yaml.MappingNode, deep: bool = False) -> dict[Any, Any]:
        _unique([(key.value, None) for key, _ in node.value if isinstance(key, yaml.ScalarNode)])
        return super().construct_mapping(node, deep)


_Loader.add_implicit_resolver("tag:yaml.org,2002:bool", re.compile(r"^(?i:true|false)$"), "tTfF")
_Loader.add_implicit_resolver("tag:yaml.org,2002:int", re.compile(r"^[-+]?(0|[1-9]\d*)$"), "-+0123456789")
# YAML 1.1 takes 1e6 for text.
_Loader.add_implicit_resolver("tag:yaml.org,2002:float", re.compile(r"^[-+]?\d+\.?\d*[eE][-+]?\d+$"), "-+0123456789")
_Loader.add_constructor("!include", lambda loader, node: Include(str(node.value)))


def _check_size(document: Any) -> None:
    """A few lines of YAML aliases can stand for billions of values, or for a document that contains itself."""
    level, values = [document], 0
    for _ in range(_MAX_DEPTH):
        groups = [each for each in level if isinstance(each, dict | list)]
        values += sum(map(len, groups))
        if not groups:
            return
        if values > _MAX_VALUES:
            break
        level = [value for group in groups for value in (group.values() if isinstance(group, dict) else group)]
    raise InputError(f"it holds over {_MAX_VALUES:,} values, or is nested over {_MAX_DEPTH} deep.")


def read_document(content: bytes) -> dict[str, Any]:
    text = decode(content)
    try:
        try:
            document = json.loads(text, object_pairs_hook=_unique)
        except json.JSONDecodeError:
            document = yaml.load(re.sub(r"(?m)[ \t]+$", "", text), _Loader)
    except yaml.MarkedYAMLError as error:
        line = f" on line {error.problem_mark.line + 1}" if error.problem_mark else ""
        advice = " Indent with spaces, not tabs." if "'\\t'" in str(error.problem) else ""
        raise InputError(f"this is not valid YAML or JSON{line}: {error.problem}.{advice}") from None
    except (yaml.YAMLError, RecursionError) as error:
        raise InputError(f"this is not valid YAML or JSON: {str(error).splitlines()[0]}.") from None
    if not isinstance(document, dict):
        raise InputError("this is not a study or any other set of keys and values.")
    _check_size(document)
    return document


def with_includes(name: str, files: Files, depth: int = 0) -> dict[str, Any]:
    """A document with each file that it includes in its place."""

    def filled(value: Any) -> Any:
        if isinstance(value, dict):
            return {key: filled(item) for key, item in value.items()}
        if not isinstance(value, Include):
            return [filled(item) for item in value] if isinstance(value, list) else value
        if depth >= _MAX_INCLUDE_DEPTH or suffix_of(value.name) not in (".yaml", ".yml", ".json"):
            raise InputError(
                f"{name}: it includes {value.name}. Only YAML is included, at most {_MAX_INCLUDE_DEPTH} deep."
            )
        return with_includes(posixpath.normpath(posixpath.join(posixpath.dirname(name), value.name)), files, depth + 1)

    def read() -> dict[str, Any]:
        document = filled(files.read(name, read_document))
        _check_size(document)
        return document

    return files.remembered((name, with_includes, depth), read)
