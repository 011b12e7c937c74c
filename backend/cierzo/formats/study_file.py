"""Studies as YAML or JSON, with the files that they name."""

import os
import posixpath
import re
from collections.abc import Container, Mapping
from pathlib import Path

import yaml

from cierzo.errors import InputError, concerning
from cierzo.formats import windio
from cierzo.formats.archive import is_zip, unzip
from cierzo.formats.documents import SUFFIXES, with_includes
from cierzo.formats.files import Files, base_name, stem_of, suffix_of
from cierzo.formats.resolve import problem_of
from cierzo.formats.sources import AnyStudy, files_of, with_files
from cierzo.study.document import Study, StudyDraft, parse

STUDY_NAME = "study.yaml"


def read_study(kind: type[AnyStudy], name: str, files: Files) -> AnyStudy:
    document = with_includes(name, files)
    if windio.part_of(document) is not None:
        with concerning(name):
            document = windio.as_study(document)
    return with_files(parse(kind, document, name), files)


def _is_called_study(name: str) -> bool:
    return stem_of(base_name(name)) == "study"


def _is_windio_system(content: bytes) -> bool:
    return bool(re.search(rb"(?m)^wind_farm\s*:", content))


def is_zipped_study(content: bytes) -> bool:
    return is_zip(content) and any(
        _is_called_study(name) or _is_windio_system(member) or re.search(rb"(?m)^site\s*:", member)
        for name, member in unzip(content, wanted=lambda name: suffix_of(name) in SUFFIXES).items()
    )


def read_sent_study(kind: type[AnyStudy], contents: Mapping[str, bytes]) -> AnyStudy:
    """The one study among some files, or inside the one archive."""
    if len(contents) == 1 and is_zip(*contents.values()):
        contents = unzip(*contents.values())
    names = [name for name in contents if suffix_of(name) in SUFFIXES]
    for preferred in (_is_called_study, lambda n: _is_windio_system(contents[n]), lambda n: suffix_of(n) != ".json"):
        names = list(filter(preferred, names)) or names
    if len(names) != 1:
        found = f" These could each be one: {', '.join(map(base_name, names[:5]))}." if names else ""
        raise InputError(f"Send one study, a .yaml or .json file, together with the files that it names.{found}")
    folder = names[0].removesuffix(base_name(names[0]))
    beside = {posixpath.relpath(name, folder or "."): content for name, content in contents.items()}
    return read_study(kind, base_name(names[0]), Files.in_memory(beside))


def read_local_study(kind: type[AnyStudy], path: Path) -> AnyStudy:
    """From a folder of this machine, where it may be zipped with its files."""
    files = Files.in_folder(path.parent.resolve())
    if suffix_of(path.name) == ".zip":
        return read_sent_study(kind, {path.name: files.parts(path.name)[".zip"]})
    return read_study(kind, path.name, files)


def load_study(path: str | os.PathLike[str]) -> Study:
    """Read a study (YAML, JSON, or a zip of one with its files) and every file that it names.

    Raises `InputError` if any of them cannot be used.
    """
    study = read_local_study(Study, Path(path))
    problem_of(study)  # reads every file now, so that errors are raised here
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
            if suffix_of(reference.file) in (".yaml", ".yml") and b"!include" in next(iter(parts.values())):
                parts = {suffix_of(reference.file): yaml.safe_dump(with_includes(reference.file, files)).encode()}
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
