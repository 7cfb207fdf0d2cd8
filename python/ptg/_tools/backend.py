"""The NetworkX backend: ``nx.is_chordal(G, backend="ptg")`` and three more."""

from __future__ import annotations

import os
from collections.abc import Hashable, Iterator, Mapping, Sequence
from typing import Any

import networkx as nx

import ptg
from ptg import GraphLike, to_labelled
from ptg._tools.text import label_text


class _Interface:
    """NetworkX calls these by name. It converts a graph once, and keeps that until it changes."""

    @staticmethod
    def can_run(name: str, args: Sequence[Any], kwargs: Mapping[str, Any]) -> bool | str:
        """Decline the graphs on which NetworkX's answer is not that for the simple graph."""
        reason = _why_not_simple(args[0] if args else kwargs["G"])
        # NetworkX only logs a reason that is returned. One that is raised reaches a caller who
        # named this backend, and otherwise sends the call to the next; but not in its test mode.
        if reason and "NETWORKX_TEST_BACKEND" not in os.environ:
            raise NotImplementedError(f"the 'ptg' backend does not run {name}, as {reason}")
        return reason or True

    @staticmethod
    def convert_from_nx(G: nx.Graph[Hashable], *_: object, **__: object) -> GraphLike:
        # A view, which is frozen, changes with its graph, and NetworkX would keep a stale copy.
        return G if nx.is_frozen(G) else to_labelled(G)

    @staticmethod
    def convert_to_nx(result: object, *, name: str | None = None) -> object:
        return result  # No function here returns a graph.

    @staticmethod
    def is_chordal(G: GraphLike) -> bool:
        return ptg.is_chordal(G)

    @staticmethod
    def is_threshold_graph(G: GraphLike) -> bool:
        return ptg.is_threshold(G)

    @staticmethod
    def chordal_graph_cliques(G: GraphLike) -> Iterator[frozenset[Hashable]]:
        yield from map(frozenset, _chordal(G).cliques or ())

    @staticmethod
    def chordal_graph_treewidth(G: GraphLike) -> int:
        if cliques := _chordal(G).cliques:
            return max(map(len, cliques)) - 1
        # On the null graph, each version of NetworkX has its own answer.
        return nx.chordal_graph_treewidth(nx.Graph(), backend="networkx")


def _why_not_simple(G: nx.Graph[Hashable]) -> str | None:
    if G.is_directed():
        return "the graph is directed"
    if G.is_multigraph():
        return "the graph is a multigraph"
    for node in nx.nodes_with_selfloops(G):
        return (
            f"node {label_text(repr(node), 60)} has a self-loop; "
            "G.remove_edges_from(list(nx.selfloop_edges(G))) removes them all"
        )
    return None


def _chordal(G: GraphLike) -> ptg.Result:
    result = ptg.recognize(G, graph_class="chordal")
    if not result:
        raise nx.NetworkXError("Input graph is not chordal.")
    return result


interface = _Interface()
