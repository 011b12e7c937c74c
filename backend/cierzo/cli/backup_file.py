"""The file of a backup: lines of JSON, in gzip, whose checksum covers them all.

The first line has the format, its version, the migration revision, and each table's columns. Each row is then a list of
its table's name and its values. The last line has the number of rows.
"""

import gzip
import json
import os
import tempfile
import zlib
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import IO, Any, NamedTuple

from cierzo.errors import InputError
from cierzo.store.contents import Row

VERSION = 1
_OPENING = b'{"format": "cierzo-backup"'


class Heading(NamedTuple):
    revision: str
    tables: dict[str, list[str]]  # in the order of their rows


def _is_backup(path: Path) -> bool:
    try:
        with gzip.open(path) as unpacked:
            return unpacked.read(len(_OPENING)) == _OPENING
    except (gzip.BadGzipFile, EOFError, zlib.error):
        return False


def _pack(file: IO[bytes], heading: Heading, rows: Iterable[Row]) -> None:
    with gzip.GzipFile("", "wb", compresslevel=4, fileobj=file) as packed:

        def line(value: object) -> None:
            packed.write(f"{json.dumps(value)}\n".encode())

        line({"format": "cierzo-backup", "version": VERSION, **heading._asdict()})
        count = 0
        for row in rows:
            line(row)
            count += 1
        line({"rows": count})
    file.flush()
    os.fsync(file.fileno())


def write(path: Path, heading: Heading, rows: Iterable[Row]) -> None:
    """It appears whole or not at all, and only its owner can read it."""
    try:
        if path.exists() and not (path.is_file() and (not path.stat().st_size or _is_backup(path))):
            raise InputError(f"{path}: it exists and is not a backup, so it is not replaced. Choose another name.")
        descriptor, partial = tempfile.mkstemp(".partial", f".{path.name}.", path.parent)
        try:
            with os.fdopen(descriptor, "wb") as file:
                _pack(file, heading, rows)
            Path(partial).replace(path)
        finally:
            Path(partial).unlink(missing_ok=True)
    except OSError as error:
        raise InputError(f"{path}: it cannot be written: {error.strerror}.") from None


def damaged(path: Path) -> InputError:
    return InputError(f"{path}: this backup is damaged or cut short. Nothing was restored.")


def _lines(path: Path) -> Iterator[Any]:
    try:
        if not _is_backup(path):
            raise InputError(f"{path}: this is not a backup made by `cierzo backup`, or its start is damaged.")
        with gzip.open(path) as unpacked:
            yield from map(json.loads, unpacked)
    except (gzip.BadGzipFile, EOFError, zlib.error, json.JSONDecodeError, UnicodeError, RecursionError):
        raise damaged(path) from None
    except OSError as error:
        raise InputError(f"{path}: it cannot be read: {error.strerror}.") from None


def read(path: Path) -> tuple[Heading, Iterator[Row]]:
    """Damage may show only after the last row."""
    lines = _lines(path)
    first = next(lines)
    if first.get("version") != VERSION:
        raise InputError(f"{path}: this backup was made by a newer Cierzo. Upgrade this one.")
    heading = Heading(first.get("revision"), first.get("tables"))
    if not isinstance(heading.revision, str) or not isinstance(heading.tables, dict):
        raise damaged(path)

    def rows() -> Iterator[Row]:
        for count, line in enumerate(lines):
            if line == {"rows": count} and next(lines, None) is None:
                return
            if not (isinstance(line, list) and line and str(line[0]) in heading.tables):
                break
            yield line
        raise damaged(path)

    return heading, rows()
