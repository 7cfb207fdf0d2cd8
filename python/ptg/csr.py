"""The thin layer: graphs as CSR arrays, certificates as NumPy arrays.

The neighbours of vertex ``v`` are ``indices[indptr[v]:indptr[v + 1]]``, in any order. Every edge
is stored in both directions; loops and repeats are ignored. Contiguous int32 and int64 arrays
are not copied, and must not change during a call, which releases the GIL.
"""

from __future__ import annotations

from numpy.typing import ArrayLike

from ptg._binding import arguments, certifying, graphs
from ptg._binding.certificate import Certificate, Groups
from ptg._binding.indices import csr_arrays
from ptg._binding.memory import lend_graph
from ptg._binding.numbers import Number, Numbers, lend_weighting, number_sequence
from ptg._errors import InputTypeError
from ptg._labelled import IndexArray

__all__ = ["Certificate", "Groups", "from_weights", "is_member", "recognize", "verify"]


def recognize(
    indptr: ArrayLike,
    indices: ArrayLike,
    method: str = "layers",
    threads: int | None = None,
    *,
    graph_class: str = "paired threshold",
) -> Certificate:
    """Decide whether a graph is in a class, with a certificate, as ``ptg.recognize`` does.

    >>> a = ptg.csr.recognize([0, 1, 3, 4], [1, 0, 2, 1])
    >>> bool(a), a.weights.dtype.name, sorted(a.ordering.tolist())
    (True, 'int64', [0, 1, 2])
    """
    graph = lend_graph(*csr_arrays(indptr, indices))
    options = arguments.options(method, threads)
    return certifying.recognize(graph, arguments.class_number(graph_class), options)


def is_member(
    indptr: ArrayLike,
    indices: ArrayLike,
    method: str = "layers",
    threads: int | None = None,
    *,
    graph_class: str = "paired threshold",
) -> bool:
    """Decide whether a graph is in a class, in O(n + m) time and without a certificate.

    >>> ptg.csr.is_member([0, 2, 4, 6, 8], [1, 3, 0, 2, 1, 3, 0, 2], graph_class="chordal")
    False
    """
    graph = lend_graph(*csr_arrays(indptr, indices))
    options = arguments.options(method, threads)
    return certifying.is_member(graph, arguments.class_number(graph_class), options)


def verify(indptr: ArrayLike, indices: ArrayLike, certificate: Certificate) -> None:
    """Check a certificate from any source, or raise ``VerificationError`` naming its fault.

    >>> path = [0, 1, 3, 4], [1, 0, 2, 1]
    >>> ptg.csr.verify(*path, ptg.csr.recognize(*path))
    """
    if not isinstance(certificate, Certificate):
        raise InputTypeError(f"expected a ptg.csr.Certificate, not {type(certificate).__name__}")
    certifying.verify(lend_graph(*csr_arrays(indptr, indices)), certificate)


def from_weights(
    weights: Numbers, sum_threshold: Number, difference_threshold: Number | None = None
) -> tuple[IndexArray, IndexArray]:
    """The graph of ``ptg.graph_from_weights``, as ``(indptr, indices)`` with sorted rows.

    >>> [array.tolist() for array in ptg.csr.from_weights([1, 3, 6], 4)]
    [[0, 1, 3, 4], [1, 0, 2, 1]]
    """
    weighting = lend_weighting(number_sequence(weights), sum_threshold, difference_threshold)
    return graphs.from_weights(weighting)
