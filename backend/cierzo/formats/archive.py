"""Zip and gzip."""

import gzip
import io
import zipfile
import zlib
from collections.abc import Callable, Mapping

from cierzo.errors import InputError
from cierzo.formats.files import MAX_FILE_BYTES, base_name

_MAX_MEMBERS = 1000


def is_zip(content: bytes) -> bool:
    return content.startswith(b"PK\x03\x04")


def unzip(content: bytes, *, wanted: Callable[[str], bool] = lambda name: True) -> dict[str, bytes]:
    """An archive's files by path, less the hidden ones that macOS adds. Nothing is written to disk."""
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            members = [m for m in archive.infolist() if not m.is_dir() and not base_name(m.filename).startswith(".")]
            if len(members) > _MAX_MEMBERS or sum(member.file_size for member in members) > 2 * MAX_FILE_BYTES:
                raise InputError(f"the archive unpacks to over {_MAX_MEMBERS} files or {MAX_FILE_BYTES >> 19} MB.")
            return {member.filename: archive.read(member) for member in members if wanted(member.filename)}
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError) as error:
        if isinstance(error, InputError):
            raise
        raise InputError("the zip archive is damaged or has a password.") from None


def is_workbook(content: bytes) -> bool:
    is_open_xml = is_zip(content) and (b"xl/workbook" in content or b"opendocument.spreadsheet" in content[:200])
    return is_open_xml or content.startswith(b"\xd0\xcf\x11\xe0")


def unpacked(content: bytes) -> bytes:
    """What a gzip file holds, or a zip archive of one file; anything else as it is."""
    if content.startswith(b"\x1f\x8b"):
        try:
            content = gzip.GzipFile(fileobj=io.BytesIO(content)).read(2 * MAX_FILE_BYTES + 1)
        except (OSError, EOFError, zlib.error):
            raise InputError("the gzip file is damaged or cut short.") from None
        if len(content) > 2 * MAX_FILE_BYTES:
            raise InputError(f"it unpacks to over {MAX_FILE_BYTES >> 19} MB.")
    if is_zip(content) and len(members := unzip(content)) == 1:
        return next(iter(members.values()))
    return content


def zipped(contents: Mapping[str, bytes]) -> bytes:
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in contents.items():
            # With no date, the same contents give the same bytes.
            member = zipfile.ZipInfo(name)
            member.external_attr = 0o644 << 16
            archive.writestr(member, content, zipfile.ZIP_DEFLATED)
    return buffer.getvalue()
