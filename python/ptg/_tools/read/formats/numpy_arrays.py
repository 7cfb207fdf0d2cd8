"""NumPy's .npy files and SciPy's .npz files, read by their own loaders and never unpickled."""

import io
import re
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ptg import InputError, MissingExtraError
from ptg._tools.read import values
from ptg._tools.read.edges import Listing, Pairs
from ptg._tools.read.messages import Notes, setting, shown
from ptg._tools.read.options import Options
from ptg._tools.read.strengths import Weigher
from ptg._tools.read.unpacking import ZIP

Array = NDArray[Any]
_STEP = 1 << 22


def is_array(data: bytes) -> bool:
    return bool(re.match(b"\x93NUMPY|" + ZIP, data))


def parse(data: bytes, options: Options, notes: Notes) -> Listing:
    """List a matrix's nonzero entries, or the rows or columns of an array of pairs."""
    values.chosen_graph(1, options.index)
    weigher = Weigher(options, notes, "weight")
    if re.match(ZIP, data):
        return _sparse(data, weigher)
    with _refusing_damage("NumPy array"):
        array = np.load(io.BytesIO(data), allow_pickle=False)
    if array.ndim != 2 or array.dtype.kind not in "biufc":
        raise InputError(f"the array of {array.dtype} has the shape {array.shape}, and is no graph")
    height, width = array.shape
    shaped = height == width or (options.two_mode and not options.columns)
    if options.format == "matrix" or (shaped and options.format != "edgelist"):
        if width == 2 and not options.format:
            notes.add(
                "the array was read as a matrix; "
                f"if its rows are edges, pass {setting('format', 'edgelist')}"
            )
        return _dense(array, weigher)
    return _pairs(array, weigher)


@contextmanager
def _refusing_damage(what: str) -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    except Exception as cause:  # The loaders raise a dozen kinds, even MemoryError for a bad shape.
        if "allow_pickle" in str(cause):
            raise InputError(
                f"the {what} holds pickled objects, which can run code; save it as numbers"
            ) from None
        raise InputError(f"the {what} is cut short or damaged: {shown(str(cause))}") from None


def _advice() -> str:
    return f"for a table of two modes, pass {setting('two_mode', True)}"


def _empty(shape: tuple[int, ...], format: str, two_mode: bool | None) -> Listing:
    """A listing for a matrix. Of two modes, the columns are numbered on from the last row."""
    if len(shape) != 2 or (shape[0] != shape[1] and not two_mode):
        raise InputError(f"the matrix has the shape {shown(shape)}, so is not square; {_advice()}")
    n = values.vertex_count(str(sum(shape) if two_mode else shape[0]), 0)
    listing = Listing(format, range(n), Pairs.EDGES if two_mode else Pairs.ENTRIES)
    listing.rows = range(shape[0]) if two_mode else None
    return listing


def _add(listing: Listing, rows: Array, columns: Array, entries: Array, weigher: Weigher) -> None:
    kept = weigher.options.strengths
    if entries.dtype.kind not in ("biuf" if kept else "biufc"):
        raise InputError(f"the matrix has entries of {entries.dtype}, which are no real numbers")
    if not kept and (entries != entries).any():
        raise InputError("the matrix has an entry that is not a number")
    strengths = (abs(entries) if entries.dtype.kind == "c" else entries).astype(np.float64)
    weigher.add(listing, (rows, columns + len(listing.rows or ())), strengths)


def _dense(matrix: Array, weigher: Weigher) -> Listing:
    listing = _empty(matrix.shape, "a NumPy matrix", weigher.options.two_mode)
    step = _STEP // max(matrix.shape[1], 1) + 1
    for start in range(0, len(matrix), step):
        rows, columns = np.nonzero(block := matrix[start : start + step])
        _add(listing, start + rows, columns, block[rows, columns], weigher)
    return listing


def _pairs(array: Array, weigher: Weigher) -> Listing:
    options, width = weigher.options, array.shape[1]
    chosen = [int(c) if values.is_count(str(c)) else -1 for c in options.columns or (0, 1)]
    if options.columns and not (0 <= min(chosen) < max(chosen) < width):
        raise InputError(f"{setting('columns')} must be two positions below {width}")
    strengths = None
    if options.weight is not None:
        third = 3 - sum(chosen) if width == 3 else width
        column = int(options.weight) if values.is_count(str(options.weight)) else third
        if column in chosen or column >= width:
            raise InputError(f"{setting('weight')} must be the position of a third column")
        strengths = array[:, column].real.astype(np.float64)
    if options.columns or strengths is not None:
        array = array[:, chosen]
    elif width != 2 and len(array) == 2:
        array = array.T
    elif width != 2:
        raise InputError(
            f"the array has the shape {array.shape}, so it is neither a square matrix nor pairs; "
            f"if two columns hold the ends of edges, name them with {setting('columns')}, "
            f"or {_advice()}"
        )
    with np.errstate(invalid="ignore"):
        if array.dtype.kind not in "iuf" or (array.dtype.kind == "f" and (array % 1 != 0).any()):
            raise InputError("the ends of the edges in the array are not whole numbers")
    labels = np.unique(array)
    listing = Listing("a NumPy array of edges", list(map(int, labels.tolist())))
    for start in range(0, len(array), _STEP):
        tails, heads = np.searchsorted(labels, array[start : start + _STEP]).T
        if strengths is None:
            listing.add(tails, heads)
        else:
            weigher.add(listing, (tails, heads), strengths[start : start + _STEP])
    return listing


def _sparse(data: bytes, weigher: Weigher) -> Listing:
    try:
        from scipy.sparse import load_npz
    except ImportError:
        raise MissingExtraError("reading an .npz file needs SciPy: pip install scipy") from None
    with _refusing_damage("sparse matrix"):
        matrix: Any = load_npz(io.BytesIO(data))
        listing = _empty(matrix.shape, "a SciPy sparse matrix", weigher.options.two_mode)
        if hasattr(matrix, "indptr"):
            # SciPy's compiled code trusts the indices, and its check skips a matrix of no entries.
            matrix.check_format(full_check=True)
            if (matrix.indptr[1:] < matrix.indptr[:-1]).any():
                raise ValueError("indptr falls")
        matrix = matrix.tocoo()
        if (matrix.data.real < 0).any() or matrix.dtype.kind == "c":  # Repeats may cancel.
            matrix.data = matrix.data.astype(np.result_type(matrix.dtype, np.float64))
            matrix.sum_duplicates()
    kept = matrix.data != 0
    _add(listing, matrix.row[kept], matrix.col[kept], matrix.data[kept], weigher)
    return listing
