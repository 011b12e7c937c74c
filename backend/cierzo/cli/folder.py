"""Writing results to a folder."""

import tempfile
from collections.abc import Mapping
from pathlib import Path

from cierzo.errors import InputError


def prepare(folder: Path) -> None:
    """Fail now, not after a long search, if the folder cannot be written."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=folder).close()
    except OSError as error:
        raise InputError(f"{folder}: this folder cannot be written: {error.strerror}.") from None


def write(folder: Path, contents: Mapping[str, bytes]) -> None:
    """Each file is replaced whole, so a full disk leaves the old one as it was."""
    prepare(folder)
    for name, content in contents.items():
        partial = folder / f".{name}.partial"
        try:
            partial.write_bytes(content)
            partial.replace(folder / name)
        except OSError as error:
            partial.unlink(missing_ok=True)
            raise InputError(f"{folder / name}: it cannot be written: {error.strerror}.") from None
