"""Zip and gzip."""

import gzip
import io
import zipfile
import zlib
from collections.abc import Callable, Iterable, Mapping

from cierzo.errors import InputError
from cierzo.formats.files import MAX_FILE_BYTES, base_name

MAX_MEMBERS = 1000
MAX_UNPACKED_BYTES = 2 * MAX_FILE_BYTES


def is_zip(content: bytes) -> bool:
    return content.startswith(b"PK\x03\x04")


def _is_packed(content: bytes) -> bool:
    return is_zip(content) or content.startswith(b"\x1f\x8b")


def _check_extent(members: int, size: int) -> None:
    if members > MAX_MEMBERS or size > MAX_UNPACKED_BYTES:
        raise InputError(f"the archive unpacks to over {MAX_MEMBERS} files or {MAX_UNPACKED_BYTES >> 20} MB.")


def _member(archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> bytes:
    # zipfile unpacks the other methods without bound, and this one too unless it is told how much to read.
    if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise InputError("the zip archive has an unusual compression. Zip it again with the usual one, deflate.")
    with archive.open(member) as opened:
        return opened.read(member.file_size + 1)


def unzip(content: bytes, *, wanted: Callable[[str], bool] = lambda name: True) -> dict[str, bytes]:
    """An archive's files by path, less the hidden ones that macOS adds. Nothing is written to disk."""
    # Millions of entries are slow even to list. Folders, hidden files and inner archives have these marks too.
    _check_extent(content.count(b"PK\x01\x02") // 20, 0)
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            members = [m for m in archive.infolist() if not m.is_dir() and not base_name(m.filename).startswith(".")]
            _check_extent(len(members), sum(member.file_size for member in members))
            return {member.filename: _member(archive, member) for member in members if wanted(member.filename)}
    except InputError:
        raise
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError, OverflowError, IndexError):
        raise InputError("the zip archive is damaged or has a password.") from None


def check_not_packed(contents: Iterable[bytes]) -> None:
    """For members that are all read: each could unpack to the limit again."""
    if any(map(_is_packed, contents)):
        raise InputError("it holds another archive. Unpack it first.")


def is_workbook(content: bytes) -> bool:
    is_open_xml = is_zip(content) and (b"xl/workbook" in content or b"opendocument.spreadsheet" in content[:200])
    return is_open_xml or content.startswith(b"\xd0\xcf\x11\xe0")


def unpacked(content: bytes) -> bytes:
    """What a gzip file holds, or a zip archive of one file; anything else as it is."""
    if content.startswith(b"\x1f\x8b"):
        try:
            content = gzip.GzipFile(fileobj=io.BytesIO(content)).read(MAX_UNPACKED_BYTES + 1)
        except (OSError, EOFError, zlib.error):
            raise InputError("the gzip file is damaged or cut short.") from None
        if len(content) > MAX_UNPACKED_BYTES:
            raise InputError(f"it unpacks to over {MAX_UNPACKED_BYTES >> 20} MB.")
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
