"""Bytes to text, and text to numbers: the one place that knows how people's programs save files."""

import codecs
import math
import re

import charset_normalizer

from cierzo.errors import InputError

# UTF-32's little-endian mark starts with UTF-16's, so it comes first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# No number, angle or time is longer. Patterns for them would backtrack for hours in a cell of thousands.
LONGEST_VALUE = 80
_DECLARATION = re.compile(rb"""\s*<\?xml[^>]*encoding=["']([\w.-]+)["']""")


def _encodings(content: bytes) -> list[str]:
    marked = [encoding for mark, encoding in _MARKS if content.startswith(mark)]
    if marked:
        return marked[:1]
    head = content[:200]
    if head.count(0) > len(head) / 4:
        return ["utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"]
    declared = _DECLARATION.match(head)
    return ["utf-8", *([declared[1].decode()] if declared else [])]


def _decode_legacy(content: bytes) -> str:
    """Windows-1252, unless the bytes read much better otherwise: a few accents are too little to detect a code page."""
    accented = re.findall(rb"[^\n]{0,200}[\x80-\xff][^\n]{0,200}", content[:20_000])
    matches = charset_normalizer.from_bytes(b"\n".join(accented))
    best = matches.best()
    if best is None or any("cp1252" in match.could_be_from_charset for match in matches) or best.coherence < 0.2:
        return content.decode("cp1252", errors="replace")
    return content.decode(best.encoding, errors="replace")


def decode(content: bytes) -> str:
    """Text with plain line ends, and no byte-order mark, padding or DOS end-of-file mark."""
    for encoding in _encodings(content):
        try:
            text = content.decode(encoding)
            break
        except (UnicodeError, LookupError):
            continue
    else:
        text = _decode_legacy(content)
    text = text.lstrip("\ufeff").rstrip("\x00\x1a")
    if "\r" in text:
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    if "\x00" in text:
        raise InputError("this is not a text file.")
    if not text or text.isspace():
        raise InputError("the file is empty.")
    return text


def head_of(content: bytes, size: int = 6000) -> str:
    """The start of a text, to recognise it by."""
    head = content[:size]
    if head.startswith((b"SQLite", b"II*\0", b"MM\0*", b"DSBB", b"DSRB")):
        return head.decode("latin-1")
    return head.decode(_encodings(head)[0], errors="replace").lstrip("\ufeff").replace("\r", "\n")


def number_rows(text: str) -> list[tuple[int, list[str]]]:
    """The words on each line that has any, with its number, for formats that are only numbers after a title."""
    body = text[text.find("\n", len(text) // 4) :][:5000]
    # A comma is a decimal mark only in a file that has no points and something else between its numbers.
    commas_separate = "." in body or bool(re.search(r",[\s,]|,\d+,", body))
    plain = text.translate({**dict.fromkeys(map(ord, ';"\xa0'), " "), ord(","): " " if commas_separate else "."})
    return [(n, words) for n, line in enumerate(plain.split("\n"), 1) if (words := line.split())]


def numbers_on(line: int, words: list[str]) -> list[float]:
    try:
        return [number(word) for word in words]
    except ValueError:
        wrong = next(word for word in words if not is_number(word))
        raise InputError(f'line {line}: "{wrong[:30]}" is not a number.') from None


def is_number(word: str) -> bool:
    try:
        number(word)
    except ValueError:
        return False
    return True


def number(word: str) -> float:
    """A finite number, with a point or a comma for its decimals. Raises ValueError."""
    value = float(word.strip().replace("\u2212", "-").replace(",", ".").replace("_", "?"))
    if not math.isfinite(value):
        raise ValueError(word)
    return value


def one_line(text: str) -> str:
    """A label from a file, made fit to be a name."""
    return " ".join("".join(c if c.isprintable() else " " for c in text).split())[:200]
