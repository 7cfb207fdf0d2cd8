"""Verdicts with certificates, and checking them."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Mapping
from typing import TypeVar

from ptg._binding import abi, arguments, certifying
from ptg._binding.memory import lend_graph
from ptg._convert import GraphLike, to_labelled
from ptg._errors import Error, InputTypeError
from ptg._labelled import LabelledGraph
from ptg._labels import numbers_of, relabel, renumbered
from ptg._result import Result

T = TypeVar("T")


def recognize(
    G: GraphLike,
    method: str = "layers",
    threads: int | None = None,
    *,
    graph_class: str = "paired threshold",
) -> Result:
    """Decide whether a graph is paired threshold, and prove the answer.

    A graph is paired threshold when positive weights w and a threshold T exist such that u and
    v are adjacent exactly when w(u) + w(v) >= T and abs(w(u) - w(v)) <= T. The verdict takes
    O(n + m) time.

    Parameters
    ----------
    G
        A NetworkX, igraph or rustworkx graph, a SciPy or NumPy adjacency matrix, or a dict of
        neighbours. Loops, repeated edges and edge weights are ignored.
    method
        "layers", by breadth-first search, or the slower "clique-path" of Rong, Cao and Wang.
    threads
        At most how many threads work; by default one per processor. The result is the same.
    graph_class
        Another class to decide instead: any key of ``classify``.

    Returns
    -------
    Result
        If true, it has a broom ``ordering``, its ``light`` and ``heavy`` parts, and integer
        ``weights`` with a ``threshold`` of at most 2n + 1. If false, it has an ``obstruction``.

    Raises
    ------
    InputError
        If the graph is directed, asymmetric or malformed.

    Examples
    --------
    >>> r = ptg.recognize(nx.star_graph(3))
    >>> w, T = r.weights, r.threshold
    >>> [v for v in (1, 2, 3) if w[0] + w[v] >= T and abs(w[0] - w[v]) <= T]
    [1, 2, 3]
    >>> ptg.recognize(nx.cycle_graph(7))
    <Result for 7 vertices: not paired threshold, C7 on 7 vertices>
    """
    options, number = arguments.options(method, threads), arguments.class_number(graph_class)
    graph = to_labelled(G)
    return Result(graph.labels, call_on(G, graph, certifying.recognize, number, options))


def classify(G: GraphLike) -> Mapping[str, Result]:
    """Decide paired threshold graphs and the six classes around them, each with its proof.

    The keys are "paired threshold", "threshold", "unit interval", "interval", "chordal",
    "split" and "trivially perfect". Each verdict takes O(n + m) time.

    >>> [name for name, r in ptg.classify(nx.path_graph(4)).items() if not r]
    ['threshold', 'trivially perfect']
    """
    graph, options = to_labelled(G), arguments.DEFAULT_OPTIONS
    return {
        name: Result(graph.labels, call_on(G, graph, certifying.recognize, number, options))
        for name, number in abi.CLASSES.items()
    }


def verify(G: GraphLike, result: Result) -> None:
    """Check that a result's proof holds for a graph, with code that no recogniser shares.

    Vertices are matched by label, so their order and the graph's type do not matter. A no holds
    for any graph that has its obstruction. The check takes O(n log n + m) time.

    Raises
    ------
    VerificationError
        Naming what is wrong.

    Examples
    --------
    >>> r = ptg.recognize(nx.path_graph("abc"))
    >>> ptg.verify({"c": ["b"], "b": ["a", "c"], "a": ["b"]}, r)
    >>> ptg.verify(nx.path_graph("abcd"), r)
    Traceback (most recent call last):
    ptg.VerificationError: vertex 'd' is in the graph but not in the result
    """
    if not isinstance(result, Result):
        kind = type(result)
        raise InputTypeError(f"expected a ptg.Result, not {kind.__module__}.{kind.__name__}")
    graph = to_labelled(G)
    certificate = renumbered(result._certificate, result._labels, graph.labels)
    call_on(G, graph, certifying.verify, certificate)


def certify_ordering(
    G: GraphLike, ordering: Iterable[Hashable], light_count: int | None = None
) -> Result:
    """Check a broom ordering, and complete it with weights, in O(n + m) time.

    In a broom ordering, if a < b < c and a is adjacent to c, then so is b. The first
    ``light_count`` vertices are light, by default as many as can be: the neighbours of each
    are a run of heavy vertices. A heavy vertex's closed neighbourhood is a run.

    Raises
    ------
    VerificationError
        Naming the condition that fails, and where.

    Examples
    --------
    >>> ptg.certify_ordering(nx.path_graph("abcd"), "abcd", 1).heavy
    ('b', 'c', 'd')
    """
    graph = to_labelled(G)
    numbers = numbers_of(ordering, graph.labels, "the ordering")
    count = light_count_argument(light_count, graph)
    return Result(graph.labels, call_on(G, graph, certifying.certify_ordering, numbers, count))


def certify_partition(G: GraphLike, light: Iterable[Hashable]) -> Result:
    """Check that some broom ordering has exactly these light vertices, and find it.

    This takes O(n + m) time, and the result is like that of ``certify_ordering``.

    Raises
    ------
    VerificationError
        Naming the condition that fails, and where.

    Examples
    --------
    >>> ptg.certify_partition(nx.path_graph("abcd"), {"d"}).ordering
    ('d', 'c', 'b', 'a')
    """
    graph = to_labelled(G)
    numbers = numbers_of(light, graph.labels, "the light vertices")
    return Result(graph.labels, call_on(G, graph, certifying.certify_partition, numbers))


def decompose(G: GraphLike) -> Result:
    """Recognise a paired threshold graph, and give a member's structure too, in O(n + m) time.

    The partition is canonical: no further vertex can become light. ``cliques`` are a clique
    path that starts with the light vertices' cliques, and ``intervals`` its interval model.
    ``layers`` are first the light vertices with their neighbours, a threshold graph, then the
    cliques at distance 1, 2, ... from it. Vertices that cannot reach it are in no layer.

    >>> r = ptg.decompose(nx.path_graph(6))
    >>> len(r.cliques), [len(layer) for layer in r.layers]
    (5, [2, 1, 1, 1, 1])
    """
    graph = to_labelled(G)
    return Result(graph.labels, call_on(G, graph, certifying.decompose))


def call_on(G: GraphLike, graph: LabelledGraph, function: Callable[..., T], *rest: object) -> T:
    """Call the library on the arrays made from ``G``, and word its errors in terms of ``G``."""
    try:
        return function(lend_graph(graph.indptr, graph.indices), *rest)
    except Error as error:
        relabel(error, graph.labels, G)
        raise


def light_count_argument(light_count: int | None, graph: LabelledGraph) -> int:
    if light_count is None:
        return -1
    return arguments.integer(light_count, "light_count", 0, len(graph.labels))
