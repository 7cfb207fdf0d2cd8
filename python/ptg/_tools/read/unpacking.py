"""From a file to the bytes that it holds, within a limit on how far they expand."""

import bz2
import gzip
import io
import lzma
import re
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import PurePosixPath
from typing import Any

from ptg import InputError, LimitError
from ptg._tools.read.messages import Notes, Progress, shown

FREE_BYTES = 256 << 20  # Any file may unpack to this much,
MOST_EXPANSION = 100  # and a large one to this many times its size.
MOST_LAYERS = 4

_STEP = 4 << 20
_STREAMS: dict[str, tuple[bytes, Callable[[io.BytesIO], Any]]] = {
    "gzip": (rb"\x1f\x8b", gzip.open),
    "bzip2": (rb"BZh\d(1AY&SY|\x17rE8P\x90)", bz2.open),
    "xz": (rb"\xfd7zXZ", lzma.open),
}
ZIP = rb"PK(\x03\x04|\x05\x06)"
_WORKBOOK = "a workbook: save it as CSV"
_UNREAD = {
    rb"\xd0\xcf\x11\xe0": _WORKBOOK,
    rb"\x28\xb5\x2f\xfd": "compressed with Zstandard: unpack it with unzstd",
    rb"7z\xbc\xaf|Rar!\x1a": "a 7z or RAR archive: unpack it",
    rb"(?s).{257}ustar[\0 ]": "a tar archive: unpack it with tar -xf",
    rb"\x80[\x02-\x05]": "a pickle, which can run code: if you trust it, load it in Python",
    rb"MATLAB \d\.\d MAT-file": "a MATLAB file: convert it with scipy.io.loadmat and mmwrite",
    rb"PAR1[\0-\x1f]|ARROW1\0": "a Parquet or Arrow file: load it with pandas, or save it as CSV",
    rb"\x89HDF": "an HDF5 file: save its edges as CSV",
    rb"RD[XAB]\d\n|X\n\0\0\0": "saved R data: write its edges with write.csv",
    rb"%PDF-\d|\x89PNG|\xff\xd8\xff|GIF8[79]a": "a picture or a document, not a graph",
}
_BESIDE_THE_GRAPH = re.compile(
    r"(?i)(^|/)(__MACOSX/|\.[^/]*$|(read_?me|licen[cs]e)[^/]*$)|\.(html?|md|pdf|png|jpg)$"
)
_DAMAGE = (EOFError, OSError, ValueError, zlib.error, lzma.LZMAError, zipfile.BadZipFile)


def unpack(data: bytes, name: str, notes: Notes, progress: Progress) -> tuple[bytes, str]:
    """The bytes and the name under every layer of compression. SciPy's archive stays whole."""
    most = MOST_EXPANSION * len(data)
    for _ in range(MOST_LAYERS + 1):
        source = io.BytesIO(data)
        if kind := next((k for k, (mark, _) in _STREAMS.items() if re.match(mark, data)), None):
            with _refusing_damage(f"the {kind} data is cut short or damaged"):
                data = _drain(_STREAMS[kind][1](source), source, len(data), most, progress)
            notes.facts.append(kind)
        elif re.match(ZIP, data):
            damage = "the zip archive is damaged (if a workbook, save it as CSV)"
            with _refusing_damage(damage), zipfile.ZipFile(source) as archive:
                if "format.npy" in archive.namelist():
                    _check_members(archive.infolist(), most)
                    return data, name
                member = archive.getinfo(name := _wanted(archive.namelist()))
                _check_members([member], most)
                data = _drain(archive.open(member), source, len(data), most, progress)
            notes.facts.append(f"{shown(name)} in a zip archive")
        else:
            for signature, advice in _UNREAD.items():
                if re.match(signature, data):
                    raise InputError(f"the file is {advice}")
            return data, name
    raise LimitError(f"the file is compressed more than {MOST_LAYERS} times over; unpack it")


def _drain(stream: Any, source: io.BytesIO, size: int, most: int, progress: Progress) -> bytes:
    """All of a stream. The limit grows with the share consumed, so a bomb is refused early."""
    output = io.BytesIO()
    with stream:
        while piece := stream.read(_STEP):
            output.write(piece)
            _check_size(output.tell(), most * source.tell() // size)
            progress(source.tell() / size)
    return output.getvalue()


def _check_size(size: int, most: int) -> None:
    if size > max(FREE_BYTES, most):
        raise LimitError(
            f"the file unpacks to more than {FREE_BYTES >> 20} MiB and more than "
            f"{MOST_EXPANSION} times its size; if that is right, unpack it first"
        )


def _check_members(members: list[zipfile.ZipInfo], most: int) -> None:
    # zipfile gives no more than the declared size, but one step of other methods has no bound.
    _check_size(sum(member.file_size for member in members), most)
    if any(member.compress_type > zipfile.ZIP_DEFLATED for member in members):
        raise InputError("the zip archive uses an unusual compression; unpack it")
    if any(member.flag_bits & 1 for member in members):
        raise InputError("the zip archive has a password; unpack it")


def _wanted(names: list[str]) -> str:
    """The one graph among an archive's files."""
    if "xl/workbook.xml" in names or "xl/workbook.bin" in names or "content.xml" in names:
        raise InputError(f"the file is {_WORKBOOK}")
    files = [name for name in names if not (name.endswith("/") or _BESIDE_THE_GRAPH.search(name))]
    if not files:
        raise InputError("the zip archive holds no graph")
    # A text file with the stem of a GML file or the like describes it.
    stems = {PurePosixPath(name).stem for name in files if name.endswith((".gml", ".net", ".mtx"))}
    files = [name for name in files if PurePosixPath(name).name.removesuffix(".txt") not in stems]
    if len(files) != 1:
        raise InputError(
            f"the zip archive holds {len(files):,} files, such as "
            f"{' and '.join(map(shown, files[:2]))}; unpack it and name one"
        )
    return files[0]


@contextmanager
def _refusing_damage(message: str) -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    except (*_DAMAGE, NotImplementedError, OverflowError) as cause:
        raise InputError(f"{message}: {shown(str(cause))}") from None
