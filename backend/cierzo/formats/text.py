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
    matches = charset_normalizer.from_bytes(content)
    best = matches.best()
    if best is None or any("cp1252" in match.could_be_from_charset for match in matches) or best.coherence < 0.2:
        return content.decode("cp1252", errors="replace")
    return str(best)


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
    text = re.sub(r"\r+\n|\r", "\n", text.lstrip("\ufeff").rstrip("\x00\x1a"))
    if "\x00" in text:
        raise InputError("this is not a text file.")
    if not text.strip():
        raise InputError("the file is empty.")
    return text


def number(word: str) -> float:
    """A finite number, with a point or a comma for its decimals. Raises ValueError."""
    value = float(word.strip().replace("\u2212", "-").replace(",", ".").replace("_", "?"))
    if not math.isfinite(value):
        raise ValueError(word)
    return value


def one_line(text: str) -> str:
    """A label from a file, made fit to be a name."""
    return " ".join("".join(c if c.isprintable() else " " for c in text).split())[:200]
