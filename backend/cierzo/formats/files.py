"""Where the files that a study names come from: a folder, or a project's uploads."""

from collections.abc import Callable, Hashable, Mapping
from pathlib import Path, PurePosixPath
from typing import Any, Protocol, TypeVar

from cierzo.errors import InputError

MAX_FILE_BYTES = 256 * 2**20
# Files that belong with another of the same stem.
_SIDECARS = {".shp": (".shx", ".dbf", ".prj", ".cpg"), ".asc": (".prj",), ".grd": (".prj",), ".tif": (".tfw", ".prj")}

Parsed = TypeVar("Parsed")


def base_name(name: str) -> str:
    return PurePosixPath(name.replace("\\", "/")).name


def suffix_of(name: str) -> str:
    return PurePosixPath(name).suffix.lower()


def sidecar_suffixes(name: str) -> tuple[str, ...]:
    return _SIDECARS.get(suffix_of(name), ())


def stem_of(name: str) -> str:
    """A name without its suffix, but with any folder."""
    return name[: len(name) - len(suffix_of(name))]


class Source(Protocol):
    def __call__(self, name: str) -> bytes | None:
        """A file's content, or None if there is no such file."""


class Files:
    """Reads and parses each file once, so that a loaded study does not change under its user."""

    def __init__(self, source: Source, where: str) -> None:
        self._source, self._where = source, where
        self._parts: dict[str, dict[str, bytes]] = {}
        self._parsed: dict[Hashable, Any] = {}

    def __deepcopy__(self, memo: object) -> "Files":
        return self

    def __getstate__(self) -> dict[str, object]:
        return {"_source": {}.get, "_where": self._where, "_parts": self._parts, "_parsed": {}}

    @classmethod
    def in_folder(cls, folder: Path) -> "Files":
        def read(name: str) -> bytes | None:
            path = folder / name.replace("\\", "/")
            try:
                if not path.is_file():
                    return None
                if path.stat().st_size > MAX_FILE_BYTES:
                    raise InputError(f"{name}: it is larger than the limit of {MAX_FILE_BYTES >> 20} MB.")
                return path.read_bytes()
            except OSError as error:
                raise InputError(f"{name}: it cannot be read: {error.strerror}.") from None

        return cls(read, f"in {folder}")

    @classmethod
    def in_memory(cls, contents: Mapping[str, bytes]) -> "Files":
        """A browser sends files without their folders, so a name with a folder also matches without it."""
        return cls(lambda name: contents.get(name, contents.get(base_name(name))), "among the files sent")

    def parts(self, name: str) -> dict[str, bytes]:
        """A file and its sidecars, by lower-case suffix."""
        if name not in self._parts:
            content = self._source(name)
            if content is None:
                raise InputError(f"{name}: there is no such file {self._where}.")
            parts = {suffix_of(name): content}
            for suffix in sidecar_suffixes(name):
                if sidecar := self._source(stem_of(name) + suffix) or self._source(stem_of(name) + suffix.upper()):
                    parts[suffix] = sidecar
            self._parts[name] = parts
        return self._parts[name]

    def read(self, name: str, reader: Callable[..., Parsed], *options: Hashable) -> Parsed:
        """`reader(content, *options)`, with the file's name put before any error."""
        return self._parse(name, reader, self.parts(name)[suffix_of(name)], options)

    def read_parts(self, name: str, reader: Callable[..., Parsed], *options: Hashable) -> Parsed:
        """The same for a reader that takes the file with its sidecars. The file itself comes first."""
        return self._parse(name, reader, self.parts(name), options)

    def _parse(
        self, name: str, reader: Callable[..., Parsed], content: object, options: tuple[Hashable, ...]
    ) -> Parsed:
        key = (name, reader, options)
        if key not in self._parsed:
            try:
                self._parsed[key] = reader(content, *options)
            except InputError as error:
                raise InputError(f"{name}: {error}") from None
        parsed: Parsed = self._parsed[key]
        return parsed
