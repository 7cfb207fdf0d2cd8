"""Verdicts with certificates."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Mapping

from ptg._binding import abi, calls
from ptg._binding.views import Fields
from ptg._library.certificate import Certificate
from ptg._library.choices import GraphClass, Method, class_number, options_for
from ptg._library.convert import GraphLike, to_labelled
from ptg._library.graph import LabelledGraph
from ptg._library.labels import call_on, numbers_of
from ptg._library.result import Result
from ptg._library.scalars import integer


def recognize(
    G: GraphLike,
    method: Method | str = "layers",
    threads: int | None = None,
    *,
    graph_class: GraphClass | str = "paired threshold",
) -> Result:
    """Decide whether a graph is paired threshold, and prove the answer.

    A graph is paired threshold when positive weights w and a threshold T exist such that u and
    v are adjacent exactly when w(u) + w(v) >= T and abs(w(u) - w(v)) <= T. The verdict takes
    O(n + m) time.

    Parameters
    ----------
    G
        Any graph that ``to_labelled`` takes: from NetworkX, igraph or rustworkx, a matrix, a
        DataFrame, a dict of neighbours or a list of pairs. Loops, repeated edges and edge
        weights are ignored.
    method
        "layers", by breadth-first search, or the slower "clique-path" of Rong, Cao and Wang.
    threads
        At most how many threads work; by default one per processor. The result is the same.
    graph_class
        Another class to decide instead, by any name that ``class_name`` knows.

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
    options, number = options_for(method, threads), class_number(graph_class)
    return result_of(G, to_labelled(G), calls.recognize, number, options)


def classify(G: GraphLike) -> Mapping[str, Result]:
    """Decide paired threshold graphs and the six classes around them, each with its proof.

    The keys are "paired threshold", "threshold", "unit interval", "interval", "chordal",
    "split" and "trivially perfect". Each verdict takes O(n + m) time.

    >>> [name for name, r in ptg.classify(nx.path_graph(4)).items() if not r]
    ['threshold', 'trivially perfect']
    """
    graph = to_labelled(G)
    return {
        name: result_of(G, graph, calls.recognize, number, abi.DEFAULTS)
        for name, number in abi.CLASSES.items()
    }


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
    return result_of(G, graph, calls.certify_ordering, numbers, count)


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
    return result_of(G, graph, calls.certify_partition, numbers)


def decompose(G: GraphLike) -> Result:
    """Recognise a paired threshold graph, and give a member's structure too, in O(n + m) time.

    The partition is canonical: no further vertex can become light. ``cliques`` are a clique
    path that starts with the light vertices' cliques, and ``intervals`` each vertex's run in it.
    ``layers`` are first the light vertices with their neighbours, a threshold graph, then the
    cliques at distance 1, 2, ... from it. Vertices that cannot reach it are in no layer.

    >>> r = ptg.decompose(nx.path_graph(6))
    >>> len(r.cliques), [len(layer) for layer in r.layers]
    (5, [2, 1, 1, 1, 1])
    """
    return result_of(G, to_labelled(G), calls.decompose)


def result_of(
    G: GraphLike, graph: LabelledGraph, call: Callable[..., Fields], *rest: object
) -> Result:
    return Result(graph.labels, Certificate._trusted(call_on(G, graph, call, *rest)))


def light_count_argument(light_count: int | None, graph: LabelledGraph) -> int:
    if light_count is None:
        return -1
    return integer(light_count, "light_count", 0, len(graph.labels))
