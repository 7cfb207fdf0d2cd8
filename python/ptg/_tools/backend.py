"""The NetworkX backend: ``nx.is_chordal(G, backend="ptg")`` and a few more."""

from __future__ import annotations

import math
import os
from collections.abc import Hashable, Iterator, Mapping, Sequence
from typing import Any

import networkx as nx

import ptg
from ptg import GraphLike, to_labelled
from ptg._tools.backend_info import FOR_MEMBERS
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
    def should_run(name: str, *_: object) -> bool:
        return name not in FOR_MEMBERS  # NetworkX answers those sooner than a graph is converted.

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

    @staticmethod
    def connected_components(G: GraphLike) -> Iterator[set[Hashable]]:
        model = _model(G)
        place = {v: i for i, v in enumerate(model.weights)}  # NetworkX follows the nodes' order.
        parts = sorted(model.components(), key=lambda part: min(map(place.__getitem__, part)))
        return (set(part) for part in parts)

    @staticmethod
    def shortest_path_length(
        G: GraphLike, source: Any = None, target: Any = None, weight: Any = None,
        method: str = "dijkstra",
    ) -> int:  # fmt: skip
        if source is None or target is None or weight is not None or method != "dijkstra":
            raise NotImplementedError("the 'ptg' backend needs a source, a target and no weight")
        model = _model(G)
        for role, node in (("Source", source), ("Target", target)):
            if node not in model.weights:
                raise nx.NodeNotFound(f"{role} {node} is not in G")
        if (distance := model.distance(source, target)) == math.inf:
            raise nx.NetworkXNoPath(f"No path between {source} and {target}.")
        return int(distance)


def _model(G: GraphLike) -> ptg.Model:
    if not (result := ptg.recognize(G)):
        raise NotImplementedError("the 'ptg' backend answers this for paired threshold graphs only")
    return result.model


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
