"""Verdicts without certificates. Each takes any graph that ``recognize`` takes."""

from __future__ import annotations

from ptg._binding import abi, calls
from ptg._library.convert import GraphLike, to_labelled
from ptg._library.labels import call_on


def is_paired_threshold(G: GraphLike) -> bool:
    """Whether weights w and a threshold T exist such that u and v are adjacent exactly when
    w(u) + w(v) >= T and abs(w(u) - w(v)) <= T.

    This takes O(n + m) time. ``recognize`` also gives a proof.

    >>> ptg.is_paired_threshold(nx.star_graph(3)), ptg.is_paired_threshold(nx.cycle_graph(4))
    (True, False)
    """
    return _is_member(G, "paired threshold")


def is_threshold(G: GraphLike) -> bool:
    """Whether weights w and a threshold T exist such that u and v are adjacent exactly when
    w(u) + w(v) >= T.

    This takes O(n + m) time.

    >>> ptg.is_threshold(nx.star_graph(3)), ptg.is_threshold(nx.path_graph(4))
    (True, False)
    """
    return _is_member(G, "threshold")


def is_unit_interval(G: GraphLike) -> bool:
    """Whether the graph is the intersection graph of intervals of one length.

    This takes O(n + m) time.

    >>> ptg.is_unit_interval(nx.path_graph(4)), ptg.is_unit_interval(nx.star_graph(3))
    (True, False)
    """
    return _is_member(G, "unit interval")


def is_interval(G: GraphLike) -> bool:
    """Whether the graph is the intersection graph of intervals on a line.

    This takes O(n + m) time.

    >>> ptg.is_interval(nx.star_graph(3)), ptg.is_interval(nx.balanced_tree(3, 2))
    (True, False)
    """
    return _is_member(G, "interval")


def is_chordal(G: GraphLike) -> bool:
    """Whether every cycle of four or more vertices has a chord.

    This takes O(n + m) time.

    >>> ptg.is_chordal(nx.balanced_tree(3, 2)), ptg.is_chordal(nx.cycle_graph(4))
    (True, False)
    """
    return _is_member(G, "chordal")


def is_split(G: GraphLike) -> bool:
    """Whether the vertices can be parted into a clique and an independent set.

    This takes O(n + m) time.

    >>> ptg.is_split(nx.path_graph(4)), ptg.is_split(nx.path_graph(5))
    (True, False)
    """
    return _is_member(G, "split")


def is_trivially_perfect(G: GraphLike) -> bool:
    """Whether a rooted forest exists in which adjacent means ancestor and descendant.

    This takes O(n + m) time.

    >>> ptg.is_trivially_perfect(nx.star_graph(3)), ptg.is_trivially_perfect(nx.path_graph(4))
    (True, False)
    """
    return _is_member(G, "trivially perfect")


def _is_member(G: GraphLike, graph_class: str) -> bool:
    return call_on(G, to_labelled(G), calls.is_member, abi.CLASSES[graph_class], abi.DEFAULTS)
