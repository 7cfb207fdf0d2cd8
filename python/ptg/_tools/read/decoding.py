"""From bytes in any encoding to UTF-8 with one kind of line end.

Text stays in bytes: that is what the core reads, and a ``str`` can take four times the room.
"""

import codecs
import io
import re
import unicodedata
from collections.abc import Iterator
from functools import cache
from itertools import islice

import numpy as np

from ptg import InputError
from ptg._tools.read.messages import Notes, error_at, limit_at, setting, shown

# UTF-32 comes first because its little-endian mark begins with that of UTF-16.
_BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8",
}
_XML_ENCODING = re.compile(rb"""\s*<\?xml[^>]{0,99}\sencoding\s*=\s*["']([\w.-]+)""")
_PIECE = 1 << 18
_MOST_MARKS = 100  # On one letter. Python sorts them in quadratic time.
_FAR_FROM_ASCII = re.compile(rf"[^\0-\u02ff]{{{_MOST_MARKS},}}")
_TOP_LINES = 50_000


def to_text(data: bytes, encoding: str | None, notes: Notes, *, exact: bool = False) -> bytes:
    """Unless ``exact``, the different spellings of one name become the same."""
    encoding = encoding or _marked_encoding(data) or _unmarked_encoding(data, notes)
    if encoding != "utf-8":
        data = _decode(data, encoding).encode(errors="replace")
        notes.facts.append(encoding if encoding.isprintable() else shown(encoding))
    if b"\r" in data:
        data = data.replace(b"\r\n", b"\n").replace(b"\r", b"\n")
    if not data.isascii():
        data = data.removeprefix(codecs.BOM_UTF8) if exact else _normalized(data)
    data = data.removesuffix(b"\x1a")  # DOS ends a file with Ctrl-Z.
    _refuse_controls(data)
    return data


def line_at(text: bytes, offset: int) -> int:
    return text.count(b"\n", 0, offset) + 1


def top_lines(text: bytes, start: int = 0) -> Iterator[bytes]:
    """As many lines as any guess may look at, blank lines and comments included."""
    lines = io.BytesIO(text)
    lines.seek(start)
    return islice(lines, _TOP_LINES)


def without_lines(text: bytes, count: int) -> bytes:
    """Blank the first lines, so that messages still number the others rightly."""
    lines = io.BytesIO(text)
    skipped = sum(1 for _ in zip(range(count), lines, strict=False))
    return b"\n" * skipped + lines.read() if skipped else text


def pieces(data: bytes) -> Iterator[bytes]:
    """Whole lines, a few at a time."""
    start = 0
    while start < len(data):
        stop = data.find(b"\n", start + _PIECE) + 1 or len(data)
        yield data[start:stop]
        start = stop


def _normalized(data: bytes) -> bytes:
    """A name is the same however its accents are composed, and whether or not its spaces break."""
    output = io.BytesIO()
    for piece in pieces(data):
        try:
            text = piece.decode()
        except UnicodeDecodeError:
            text = _decode(data, "utf-8")  # Raises, with the line in the whole file.
        # Joined files have byte-order marks in the middle.
        text = text.replace("\ufeff", "")
        for run in _FAR_FROM_ASCII.findall(text):
            if "1" * _MOST_MARKS in "".join(map(_accent_flag, run)):
                cause = f"a letter has {_MOST_MARKS} or more accents"
                raise limit_at(line_at(data, data.find(run[:9].encode())), cause)
        text = unicodedata.normalize("NFC", text)
        output.write(text.replace("\N{NO-BREAK SPACE}", " ").encode())
    return output.getvalue()


@cache
def _accent_flag(character: str) -> str:
    return "1" if unicodedata.combining(unicodedata.normalize("NFKD", character)[0]) else "0"


def _refuse_controls(data: bytes) -> None:
    codes = np.frombuffer(data, np.uint8)
    for start in range(0, len(codes), _PIECE):
        piece = codes[start : start + _PIECE]
        # Codes 9 to 13 and 28 to 31 are white space. The subtraction wraps round.
        shifted = piece - np.uint8(14)
        if piece.min() < 9 or shifted.min() < 14:
            at = start + int(((piece < 9) | (shifted < 14)).argmax())
            raise error_at(
                line_at(data, at),
                f"{chr(data[at])!r} is not text: the file is binary, or needs "
                f"{setting('encoding')}",
            )


def _marked_encoding(data: bytes) -> str | None:
    for mark, encoding in _BYTE_ORDER_MARKS.items():
        if data.startswith(mark):
            return encoding
    # Delimiters and line ends are ASCII, so UTF-16 has zeros in every other byte.
    even, odd = data[0:4096:2].count(0), data[1:4096:2].count(0)
    if max(even, odd) > min(len(data), 4096) // 16 + 4 * min(even, odd):
        return "utf-16-be" if even > odd else "utf-16-le"
    declared = _XML_ENCODING.match(data)
    # A declaration that is legible as ASCII is wrong if it says UTF-16.
    if declared and not declared[1].lower().startswith(b"utf"):
        return declared[1].decode()
    return None


def _decode(data: bytes, encoding: str) -> str:
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as cause:
        raise error_at(
            data[: cause.start].decode(encoding, "replace").count("\n") + 1,
            f"{data[cause.start : cause.end][:4]!r} is not valid {encoding}; "
            f"name the file's encoding with {setting('encoding')}",
        ) from None
    except (LookupError, ValueError):
        raise InputError(
            f"{shown(encoding)} is not a known encoding; name one with {setting('encoding')}"
        ) from None


def _unmarked_encoding(data: bytes, notes: Notes) -> str:
    """UTF-8 if any of it is: read in a code page, a name in both would become two."""
    if data.isascii() or any(not p.decode(errors="ignore").isascii() for p in pieces(data)):
        return "utf-8"
    first = int((np.frombuffer(data, np.uint8) > 127).argmax())
    notes.add(
        f"line {line_at(data, first)} is not UTF-8, so the file was read as Windows-1252; "
        f"confirm or change that with {setting('encoding', 'cp1252')}"
    )
    return "cp1252"
