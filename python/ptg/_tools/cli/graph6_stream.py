"""A graph6 or sparse6 stream, cut into blocks of whole lines as they arrive."""

import codecs
import gzip
import select
import sys
import time
import zlib
from collections.abc import Iterator
from contextlib import suppress
from io import BufferedIOBase, BufferedReader, FileIO
from typing import Any

from ptg import InputError

_BLOCK_BYTES = 1 << 20
_PAUSE_SECONDS = 0.01
_LINE_BYTES = bytes(range(ord(":"), ord("~") + 1)) + b"6 \t"  # Headers have a 6.
# No graph6 line starts with these bytes, nor with gzip's, so one byte tells them apart.
_MARKED_ENCODINGS = {b"\xef": "utf-8-sig", b"\xff": "utf-16", b"\xfe": "utf-16"}
_GZIP = b"\x1f"


def line_blocks(source: BufferedReader) -> Iterator[bytes]:
    """Yield text that ends in a newline, holding no more than one read and one line."""
    unfinished: list[bytes] = []
    for chunk in _with_plain_line_ends(_chunks(source)):
        whole, newline, rest = chunk.rpartition(b"\n")
        if newline:
            yield b"".join([*unfinished, whole, newline])
            unfinished.clear()
        unfinished.append(rest)
        if rest.translate(None, _LINE_BYTES):
            break  # The line is bad however it goes on, and it may never end.
    if any(unfinished):
        yield b"".join([*unfinished, b"\n"])


def _with_plain_line_ends(chunks: Iterator[bytes]) -> Iterator[bytes]:
    """Turn CR and CR LF into LF, even where a chunk ends between the two."""
    after_return = False
    for chunk in filter(None, chunks):
        text = chunk.removeprefix(b"\n") if after_return else chunk
        after_return = chunk.endswith(b"\r")
        yield text.replace(b"\r\n", b"\n").replace(b"\r", b"\n") if b"\r" in text else text


def _chunks(source: BufferedReader) -> Iterator[bytes]:
    if is_pipe := _widen_pipe(source):
        source = BufferedReader(_Pipe(source.fileno(), closefd=False))
    try:
        stream = gzip.GzipFile(fileobj=source) if source.peek(1).startswith(_GZIP) else source
        encoding = _MARKED_ENCODINGS.get(stream.peek(1)[:1])
        chunks = _reads(stream, paced=is_pipe and stream is source)
        if encoding is None:
            yield from chunks
        else:
            yield from map(str.encode, codecs.iterdecode(chunks, encoding, "replace"))
    except (EOFError, gzip.BadGzipFile, zlib.error) as cause:
        raise InputError(f"the gzip data is cut short or damaged: {cause}") from None
    except UnicodeError:
        raise InputError("line 1: the bytes are not graph6 or sparse6") from None


def _reads(stream: BufferedIOBase, paced: bool) -> Iterator[bytes]:
    # Unlike read, read1 does not wait for a slow pipe to fill the block.
    while chunk := stream.read1(_BLOCK_BYTES):
        yield chunk
        if paced and len(chunk) < _BLOCK_BYTES // 8:
            # Keeping up with every small write of geng would cost more than the deciding.
            time.sleep(_PAUSE_SECONDS)


class _Pipe(FileIO):
    def readinto(self, buffer: Any) -> int | None:
        # Python would not see a signal that came just before a blocking read until that read ended.
        while not select.select([self], [], [], 0.2)[0]:
            pass
        return super().readinto(buffer)


def _widen_pipe(source: BufferedReader) -> bool:
    """Let a pipe's writer get a whole block ahead, where the system allows that."""
    if sys.platform == "linux":
        import fcntl

        with suppress(OSError):
            fcntl.fcntl(source, fcntl.F_SETPIPE_SZ, _BLOCK_BYTES)
            return True
    return False
