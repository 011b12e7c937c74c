"""Studies as YAML or JSON, with the files that they name."""

import json
import os
import re
from collections.abc import Container, Mapping
from pathlib import Path
from typing import Any

import yaml

from cierzo.errors import InputError
from cierzo.formats.archive import is_zip, unzip
from cierzo.formats.files import Files, base_name, stem_of, suffix_of
from cierzo.formats.resolve import AnyStudy, files_of, problem_of, with_files
from cierzo.formats.text import decode
from cierzo.study.document import Study, StudyDraft, parse

STUDY_NAME = "study.yaml"
SUFFIXES = (".yaml", ".yml", ".json")
_MAX_VALUES = 5_000_000
_MAX_DEPTH = 30


def _unique(pairs: list[tuple[Any, Any]]) -> dict[Any, Any]:
    keys = [key for key, _ in pairs]
    if len(set(keys)) < len(keys):
        raise InputError(f'the key "{next(key for key in keys if keys.count(key) > 1)}" is given twice.')
    return dict(pairs)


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
        raise InputError("this is not a study, which has the keys site, wind and turbines.")
    _check_size(document)
    return document


def read_study(kind: type[AnyStudy], name: str, files: Files) -> AnyStudy:
    return with_files(parse(kind, files.read(name, read_document), name), files)


def read_sent_study(kind: type[AnyStudy], contents: Mapping[str, bytes]) -> AnyStudy:
    """The one study among some files, or inside the one archive."""
    if len(contents) == 1 and is_zip(*contents.values()):
        contents = unzip(*contents.values())
    names = [name for name in contents if suffix_of(name) in SUFFIXES]
    for preferred in (lambda n: stem_of(base_name(n)) == "study", lambda n: suffix_of(n) != ".json"):
        names = list(filter(preferred, names)) or names
    if len(names) != 1:
        raise InputError("Send one study, a .yaml or .json file, together with the files that it names.")
    folder = names[0].removesuffix(base_name(names[0]))
    beside = {name.removeprefix(folder): content for name, content in contents.items()}
    return read_study(kind, base_name(names[0]), Files.in_memory(beside))


def load_study(path: str | os.PathLike[str]) -> Study:
    """Read a study (YAML, JSON, or a zip of one with its files) and every file that it names.

    Raises `InputError` if any of them cannot be used.
    """
    path = Path(path)
    files = Files.in_folder(path.parent.resolve())
    if suffix_of(path.name) == ".zip":
        study = read_sent_study(Study, {path.name: files.parts(path.name)[".zip"]})
    else:
        study = read_study(Study, path.name, files)
    problem_of(study).types  # noqa: B018 - reads every file now, so that errors are raised here
    return study


def free_name(name: str, suffixes: list[str], taken: Container[str]) -> str:
    """`name`, numbered if need be so that neither it nor a sidecar is among the lower-case names taken."""
    stem, number = stem_of(name), 1
    while any(f"{stem}{suffix}".lower() in taken for suffix in suffixes):
        number += 1
        stem = f"{stem_of(name)}-{number}"
    return stem + name[len(stem_of(name)) :]


def gather(study: AnyStudy, reserved: tuple[str, ...] = ()) -> tuple[AnyStudy, dict[str, bytes]]:
    """A copy of the study that names its files without folders, and those files."""
    files, study = files_of(study), study.model_copy(deep=True)
    contents: dict[str, bytes] = {}
    renamed: dict[str, str] = {}
    for reference in study.file_references():
        assert reference.file is not None
        if reference.file not in renamed:
            parts = files.parts(reference.file)
            taken = {STUDY_NAME, *reserved, *map(str.lower, contents)}
            name = renamed[reference.file] = free_name(base_name(reference.file), list(parts), taken)
            contents |= {(name if n == 0 else stem_of(name) + s): part for n, (s, part) in enumerate(parts.items())}
        reference.file = renamed[reference.file]
    return with_files(study, Files.in_memory(contents)), contents


def write_study(study: StudyDraft, reserved: tuple[str, ...] = ()) -> dict[str, bytes]:
    """`study.yaml` and the files that it names, by name. None of them gets a reserved name."""
    study, contents = gather(study, reserved)
    text = yaml.safe_dump(study.document(), sort_keys=False, allow_unicode=True, default_flow_style=None, width=120)
    return {STUDY_NAME: text.encode(), **contents}
