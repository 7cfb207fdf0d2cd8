"""A graph's attributes, copied so that a fit can give them to its edited graph."""

from collections.abc import Hashable, Iterable
from typing import Any, NamedTuple

from ptg._library.convert.strengths import is_a
from ptg._library.graph import Graph, Labels

_Values = dict[Any, Any]
_OF_THE_DATA = "unobserved", "two_mode"  # which would be false of a member


class Attributes(NamedTuple):
    graph: _Values
    vertices: dict[Hashable, _Values]
    edges: list[Any]  # two ends and their values in turn; tuples would busy the collector

    def add_to(self, G: Graph) -> None:
        """Give G the attributes of what it has. A name that is taken gets "input_" in front."""
        _add({k: v for k, v in self.graph.items() if k not in _OF_THE_DATA}, G.graph)
        for vertex in self.vertices.keys() & G.nodes:
            _add(self.vertices[vertex], G.nodes[vertex])
        for u, v, values in zip(*[iter(self.edges)] * 3, strict=True):
            if G.has_edge(u, v):
                (G[u][v][0] if G.is_multigraph() else G[u][v]).update(values)  # type: ignore[index]


def attributes_of(G: Any, labels: Labels) -> Attributes:
    if is_a(G, "networkx", "Graph"):
        has_any = any(any(row.values()) for _, row in G.adjacency())  # far quicker than the edges
        edges = _flat((u, v, dict(x)) for u, v, x in G.edges(data=True) if x) if has_any else []
        return Attributes(dict(G.graph), {v: dict(x) for v, x in G.nodes(data=True) if x}, edges)
    if is_a(G, "igraph", "Graph"):
        vertices = {labels[v.index]: v.attributes() for v in (G.vs if G.vs.attributes() else ())}
        ties = G.es if G.es.attributes() else ()
        edges = _flat((labels[e.source], labels[e.target], e.attributes()) for e in ties)
        return Attributes({name: G[name] for name in G.attributes()}, vertices, edges)
    return Attributes({}, {}, [])


def _flat(edges: Iterable[tuple[Hashable, Hashable, _Values]]) -> list[Any]:
    return [item for edge in edges for item in edge]


def _add(values: _Values, target: _Values) -> None:
    for name, value in values.items():
        while name in target:
            name = f"input_{name}"
        target[name] = value
