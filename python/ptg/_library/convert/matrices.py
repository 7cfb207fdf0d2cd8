"""Adjacency matrices, in which every nonzero entry is an arc. The caller's is never changed."""

import sys
from collections.abc import Hashable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ptg._errors import InputError, InputTypeError
from ptg._library.graph import LabelledGraph, from_ends, unchecked_graph
from ptg._library.indices import csr_arrays, require_vertex_count
from ptg._library.labels import errors_in
from ptg._library.scalars import brief

_BLOCK_ENTRIES = 1 << 20


def from_matrix(matrix: Any, weighted: bool, two_mode: bool) -> LabelledGraph:
    """A NumPy or SciPy matrix. Of two modes, the columns are numbered on from the last row."""
    n = _vertex_count(matrix, two_mode)
    if dense := isinstance(matrix, np.ndarray):
        # A masked entry is no edge, as in scipy.sparse.csgraph.
        matrix = np.asarray(matrix.filled(0) if hasattr(matrix, "filled") else matrix)
    if not (weighted or two_mode):
        return _from_dense(matrix, n) if dense else _from_sparse(matrix, n)

    if dense:
        tails, heads = matrix.nonzero()
        entries = matrix[tails, heads]
    else:
        tails, heads, entries = _stored(matrix)
    if entries.dtype.kind == "c":
        raise InputTypeError(f"strengths must be real numbers, not {entries.dtype}")
    if not weighted and (gaps := np.isnan(entries)).any():
        raise nan_error(tails[gaps.argmax()], heads[gaps.argmax()])
    height = matrix.shape[0] if two_mode else 0
    with errors_in(range(n)):
        graph = from_ends(
            range(n), tails, heads + height, entries.astype(np.float64), matrix=not two_mode
        )
    rows = np.arange(height, dtype=np.int32) if two_mode else None
    return unchecked_graph(*graph, graph.strengths if weighted else None, rows)


def _stored(matrix: Any) -> tuple[NDArray[Any], NDArray[Any], NDArray[Any]]:
    """The row, column and value of each entry that a sparse matrix stores."""
    try:
        if hasattr(matrix, "indptr"):
            # SciPy's compiled code trusts the indices, and its check skips a matrix of no entries.
            (matrix := matrix.copy()).check_format(full_check=True)
            if (np.diff(matrix.indptr) < 0).any():
                raise ValueError("indptr falls")
        entries = matrix.tocoo()
    except ValueError as cause:
        raise InputError(f"the matrix is malformed: {cause}") from None
    return entries.row, entries.col, entries.data


def _from_dense(matrix: NDArray[Any], n: int) -> LabelledGraph:
    indptr = np.zeros(n + 1, np.int64)
    indices = [np.empty(0, np.int32)]
    step = 1 + _BLOCK_ENTRIES // max(n, 1)
    for start in range(0, n, step):
        block = matrix[start : start + step]
        if block.dtype.kind in "fc" and np.isnan(block).any():
            row, column = np.argwhere(np.isnan(block))[0]
            raise nan_error(start + int(row), int(column))
        arcs = block != 0
        indptr[start + 1 : start + step + 1] = arcs.sum(axis=1)
        indices.append((np.flatnonzero(arcs) % n).astype(np.int32))
    return unchecked_graph(range(n), indptr.cumsum(), np.concatenate(indices))


def _from_sparse(matrix: Any, n: int) -> LabelledGraph:
    sparse = sys.modules["scipy.sparse"]
    if matrix.format not in ("csr", "csc"):
        try:
            entries = matrix.tocoo()
            places = entries.row, entries.col
            matrix = sparse.csr_array((_widened(entries.data), places), shape=(n, n))
        except ValueError as cause:
            raise InputError(f"the matrix is malformed: {cause}") from None

    # The columns of a symmetric matrix serve as its rows.
    indptr, indices = csr_arrays(matrix.indptr, matrix.indices)
    if len(indptr) != n + 1:
        raise InputError(f"indptr has {len(indptr)} entries, but {n} vertices need {n + 1}")
    stored = min(len(indices), len(matrix.data))
    if not 0 <= indptr[n] <= stored:
        raise InputError(f"indptr[{n}] is {indptr[n]}, but {stored} entries are stored")
    data = matrix.data[: indptr[n]]
    as_stored = unchecked_graph(range(n), indptr, indices[: indptr[n]])
    if not len(data) or data.min() > 0:  # Then none is zero or NaN, and no duplicates cancel.
        return as_stored

    try:
        copy = type(matrix)((_widened(data), as_stored.indices, indptr), shape=(n, n), copy=True)
        copy.check_format(full_check=True)
    except ValueError:
        return as_stored  # The library refuses it too, and names the place.
    copy.sum_duplicates()
    copy.eliminate_zeros()
    if np.isnan(copy.data).any():
        entries = copy.tocoo()
        first = np.isnan(entries.data).argmax()
        raise nan_error(int(entries.row[first]), int(entries.col[first]))
    return unchecked_graph(range(n), *csr_arrays(copy.indptr, copy.indices))


def _vertex_count(matrix: Any, two_mode: bool) -> int:
    shape = matrix.shape
    if len(shape) != 2 or (shape[0] != shape[1] and not two_mode):
        cause = f"an adjacency matrix must be square, but this has shape {shape}"
        if shape[1:] == (2,) and isinstance(matrix, np.ndarray):
            cause += "; for a list of edges, pass edges.tolist()"
        if len(shape) == 2:
            cause += "; for a table of two modes, pass ptg.to_labelled(table, rows=True)"
        raise InputError(cause)
    if matrix.dtype.kind not in "biufc":
        raise InputTypeError(f"an adjacency matrix must hold numbers, not {matrix.dtype}")
    require_vertex_count(n := int(sum(shape) if two_mode else shape[0]))
    return n


def _widened(data: NDArray[Any]) -> NDArray[Any]:
    """Keep duplicate entries of a narrow type from adding up to zero by overflow."""
    return data.astype(np.int64) if data.dtype.kind in "iu" and data.itemsize < 8 else data


def nan_error(row: Hashable, column: Hashable) -> InputError:
    return InputError(
        f"entry [{brief(row)}, {brief(column)}] of the matrix is nan, "
        "which is neither an edge nor zero; with weight=True it marks an unobserved pair",
        vertices=(row, column),
    )
