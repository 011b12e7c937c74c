"""Where the files that a study names come from: a folder, or a project's uploads."""

import threading
from collections.abc import Callable, Hashable, Mapping
from pathlib import Path, PurePosixPath
from typing import Any, Protocol, TypeVar

from cierzo.errors import InputError, concerning

MAX_FILE_BYTES = 256 * 2**20
_MOST_REMEMBERED = 64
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
        self._lock = threading.RLock()

    def __deepcopy__(self, memo: object) -> "Files":
        return self

    def __reduce__(self) -> tuple[Any, ...]:
        return Files, ({}.get, self._where), {"_parts": self._parts}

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

    def remembered(self, key: Hashable, work: Callable[[], Parsed]) -> Parsed:
        """The result of some slow work on these files, done once while it stays among the latest."""
        with self._lock:
            result: Parsed = self._parsed.pop(key) if key in self._parsed else work()
            self._parsed[key] = result
            if len(self._parsed) > _MOST_REMEMBERED:
                del self._parsed[next(iter(self._parsed))]
        return result

    def read(self, name: str, reader: Callable[..., Parsed], *options: Hashable) -> Parsed:
        """`reader(content, *options)`, with the file's name put before any error."""
        content = self.parts(name)[suffix_of(name)]
        with concerning(name):
            return self.remembered((name, reader, options), lambda: reader(content, *options))

    def read_parts(self, name: str, reader: Callable[..., Parsed], *options: Hashable) -> Parsed:
        """The same for a reader that takes the file with its sidecars. The file itself comes first."""
        parts = self.parts(name)
        with concerning(name):
            return self.remembered((name, reader, options), lambda: reader(parts, *options))
