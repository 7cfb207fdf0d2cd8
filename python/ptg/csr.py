"""Graphs as CSR arrays, certificates as NumPy arrays.

The neighbours of vertex ``v`` are ``indices[indptr[v]:indptr[v + 1]]``, in any order. Every edge
is stored in both directions; loops and repeats are ignored. Contiguous int32 and int64 arrays
are not copied, and must not change during a call, which releases the GIL.
"""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ptg._binding import abi, calls
from ptg._binding import fit as binding
from ptg._binding.fields import Groups, IndexArray
from ptg._binding.fit import Roles
from ptg._binding.memory import INT32, lend_edges, lend_graph
from ptg._binding.reading import ListedPairs, read_pairs, split_text
from ptg._errors import InputError, InputTypeError
from ptg._library.certificate import Certificate, check
from ptg._library.choices import GraphClass, Method, class_number, options_for
from ptg._library.fit_certificate import Costs, FitCertificate, Report, check_fit
from ptg._library.graph import unchecked_graph
from ptg._library.graph6 import graph6_bytes
from ptg._library.indices import csr_arrays, index_array, require_vertex_count, strength_array
from ptg._library.isomorphism import CanonicalForm, numbered_form
from ptg._library.observations import observe_arrays
from ptg._library.progress import Progress
from ptg._library.rationals import Number, Numbers, lend_weighting, number_sequence
from ptg._library.scalars import brief, integer
from ptg._library.search import DataKind, FitClass, Search, Stop, for_estimate

__all__ = [
    "Certificate",
    "Costs",
    "FitCertificate",
    "Groups",
    "IndexArray",
    "ListedPairs",
    "Report",
    "Roles",
    "canonical_form",
    "estimate",
    "fit",
    "from_edges",
    "from_graph6",
    "from_ties",
    "from_weights",
    "is_member",
    "read_pairs",
    "recognize",
    "roles",
    "split_text",
    "verify",
]


def recognize(
    indptr: ArrayLike,
    indices: ArrayLike,
    method: Method | str = "layers",
    threads: int | None = None,
    *,
    graph_class: GraphClass | str = "paired threshold",
) -> Certificate:
    """Decide whether a graph is in a class, with a certificate, as ``ptg.recognize`` does.

    >>> a = ptg.csr.recognize([0, 1, 3, 4], [1, 0, 2, 1])
    >>> assert a.weights is not None and a.ordering is not None
    >>> bool(a), a.weights.dtype.name, sorted(a.ordering.tolist())
    (True, 'int64', [0, 1, 2])
    """
    graph = lend_graph(*csr_arrays(indptr, indices))
    options = options_for(method, threads)
    return Certificate._trusted(calls.recognize(graph, class_number(graph_class), options))


def is_member(
    indptr: ArrayLike,
    indices: ArrayLike,
    method: Method | str = "layers",
    threads: int | None = None,
    *,
    graph_class: GraphClass | str = "paired threshold",
) -> bool:
    """Decide whether a graph is in a class, in O(n + m) time and without a certificate.

    >>> ptg.csr.is_member([0, 2, 4, 6, 8], [1, 3, 0, 2, 1, 3, 0, 2], graph_class="chordal")
    False
    """
    graph = lend_graph(*csr_arrays(indptr, indices))
    options = options_for(method, threads)
    return calls.is_member(graph, class_number(graph_class), options)


def fit(
    indptr: ArrayLike,
    indices: ArrayLike,
    *,
    weight: ArrayLike | None = None,
    cutoff: float | None = None,
    unobserved: ArrayLike | None = None,
    rows: ArrayLike | None = None,
    graph_class: FitClass | str = "paired threshold",
    start: FitCertificate | Certificate | None = None,
    order: ArrayLike | None = None,
    effort: float = 1.0,
    seed: int = 0,
    time_limit: float | None = None,
    stop: Stop = None,
    threads: int | None = None,
    progress: Progress = True,
) -> FitCertificate:
    """``ptg.fit`` on vertex numbers, where ``weight`` has a strength for each of ``indices``.

    >>> ptg.csr.fit([0, 2, 4, 6, 8], [1, 3, 0, 2, 1, 3, 0, 2])
    <FitCertificate: 1 edit from paired threshold, optimal>
    """
    return _fit(**locals())


def estimate(
    indptr: ArrayLike, indices: ArrayLike, *, kind: DataKind | str = "detect", **options: Any
) -> FitCertificate:
    """``ptg.estimate`` on vertex numbers. The options are those of ``fit`` but for the cutoff.

    >>> ptg.csr.estimate([0, 1, 3, 4], [1, 0, 2, 1]).inside
    1.0
    """
    return _fit(indptr=indptr, indices=indices, **for_estimate(fit, kind, options))


def roles(yes: Certificate | FitCertificate) -> Roles:
    """What ``ptg.Fit`` says of the vertices, for a fit or any yes that has weights, in O(n) time.

    >>> ptg.csr.roles(ptg.csr.recognize([0, 3, 4, 5, 6], [1, 2, 3, 0, 0, 0])).core.tolist()
    [True, False, False, False]
    """
    return binding.roles(_yes(yes, "yes")._present())


def _yes(proof: object, name: str) -> Certificate:
    if not isinstance(proof, Certificate | FitCertificate):
        raise InputTypeError(f"{name} is {brief(proof)}, but must be a certificate of ptg.csr")
    return proof.edited if isinstance(proof, FitCertificate) else proof


def _fit(*, start: object, order: ArrayLike | None, **arguments: Any) -> FitCertificate:
    data = [arguments.pop(name) for name in ("indptr", "indices", "weight", "unobserved", "rows")]
    search, yes = Search(**arguments), None if start is None else _yes(start, "start")
    numbers = None if order is None else index_array(order, "order", INT32)
    return search.run(observe_arrays(*data), yes, numbers)


def verify(
    indptr: ArrayLike,
    indices: ArrayLike,
    certificate: Certificate | FitCertificate,
    *,
    weight: ArrayLike | None = None,
    unobserved: ArrayLike | None = None,
    rows: ArrayLike | None = None,
    cutoff: float | None = None,
) -> None:
    """Check a certificate from any source, as ``ptg.verify`` does. The keywords are for a fit.

    >>> path = [0, 1, 3, 4], [1, 0, 2, 1]
    >>> ptg.csr.verify(*path, ptg.csr.recognize(*path))
    """
    if not isinstance(certificate, Certificate | FitCertificate):
        raise InputTypeError(f"expected a ptg.csr.Certificate, not {type(certificate).__name__}")
    data = observe_arrays(indptr, indices, weight, unobserved, rows)
    if isinstance(certificate, FitCertificate):
        check_fit(data, certificate, cutoff)
    else:
        check(data.only_graph(cutoff), certificate)


def canonical_form(
    indptr: ArrayLike, indices: ArrayLike, *, threads: int | None = None
) -> CanonicalForm[IndexArray]:
    """The form of ``ptg.canonical_form``, with its ordering as a read-only array.

    >>> ptg.csr.canonical_form([0, 1, 3, 4], [1, 0, 2, 1])
    <CanonicalForm: 01000002>
    """
    starts, neighbours = csr_arrays(indptr, indices)
    graph = unchecked_graph(range(len(starts) - 1), starts, neighbours)
    return numbered_form(None, graph, options_for(threads=threads))


def from_weights(
    weights: Numbers, sum_threshold: Number, difference_threshold: Number | None = None
) -> tuple[IndexArray, IndexArray]:
    """The graph of ``ptg.graph_from_weights``, as ``(indptr, indices)`` with sorted rows.

    >>> [array.tolist() for array in ptg.csr.from_weights([1, 3, 6], 4)]
    [[0, 1, 3, 4], [1, 0, 2, 1]]
    """
    values = number_sequence(weights)
    weighting = lend_weighting(range(len(values)), values, sum_threshold, difference_threshold)
    return calls.graph_from_weights(weighting)


def from_edges(
    vertex_count: int, sources: ArrayLike, targets: ArrayLike, threads: int | None = None
) -> tuple[IndexArray, IndexArray]:
    """The graph that joins each source to its target, as ``(indptr, indices)`` with sorted rows.

    Loops and repeats are dropped. This takes O(n + m) time.

    >>> [array.tolist() for array in ptg.csr.from_edges(4, [2, 0, 1], [1, 1, 0])]
    [[0, 1, 3, 4, 4], [1, 0, 2, 1]]
    """
    edges = _lent_edges(vertex_count, sources, targets)
    return calls.graph_from_edges(edges, options_for(threads=threads))


def from_ties(
    vertex_count: int,
    sources: ArrayLike,
    targets: ArrayLike,
    strengths: ArrayLike,
    *,
    matrix: bool = False,
    threads: int | None = None,
) -> tuple[IndexArray, IndexArray, NDArray[np.float64]]:
    """``from_edges`` with a strength for each pair, as ``(indptr, indices, strengths)``.

    Repeats add up, but a pair listed once in each direction with one value is one tie. A pair
    whose strength comes to zero is dropped. NaN means unobserved, and stays unless the pair also
    has a number. With ``matrix``, the pairs are a matrix's entries, which add up in each place
    and must be symmetric. Fractions that agree to six digits are one value.

    >>> ptg.csr.from_ties(3, [0, 1, 1, 1], [1, 0, 2, 2], [5, 5, 1, 2])[2].tolist()
    [5.0, 5.0, 3.0, 3.0]
    """
    edges = _lent_edges(vertex_count, sources, targets)
    numbers = strength_array(strengths, edges.edge_count)
    return calls.graph_from_ties(edges, numbers, matrix, options_for(threads=threads))


def _lent_edges(vertex_count: int, sources: ArrayLike, targets: ArrayLike) -> abi.Edges:
    n = integer(vertex_count, "vertex_count", 0, 2**63 - 1)
    require_vertex_count(n)
    tails, heads = index_array(sources, "sources"), index_array(targets, "targets")
    if len(tails) != len(heads):
        raise InputError(f"there are {len(tails)} sources, but {len(heads)} targets")
    dtype = np.promote_types(tails.dtype, heads.dtype)
    return lend_edges(n, tails.astype(dtype, copy=False), heads.astype(dtype, copy=False))


def from_graph6(line: bytes | bytearray | memoryview) -> tuple[IndexArray, IndexArray]:
    """The graph of one line of graph6 or sparse6, as ``(indptr, indices)``.

    A loop is stored once, and a repeated edge as often as it occurs.

    >>> [array.tolist() for array in ptg.csr.from_graph6(b"Bg")]
    [[0, 1, 3, 4], [1, 0, 2, 1]]
    """
    return calls.graph_from_graph6(graph6_bytes(line))
