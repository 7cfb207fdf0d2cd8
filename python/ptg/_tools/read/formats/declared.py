"""A graph whose edges refer to declared nodes, as in GML, GraphML, GEXF and JSON."""

from array import array
from collections.abc import Hashable, Mapping
from typing import Any

import numpy as np

from ptg import InputError
from ptg._tools.read import values
from ptg._tools.read.edges import Listing, Pairs
from ptg._tools.read.messages import Notes, error_at, shown
from ptg._tools.read.options import Options
from ptg._tools.read.strengths import Weigher

Attributes = Mapping[str, Any]

REPEATED_ID = "two nodes have the id"


def undeclared(line: int, node: Hashable) -> InputError:
    return error_at(line, f"an edge ends at {shown(node)}, and no node has that id")


class DeclaredGraph:
    """Nodes and edges in any order, since an edge may come before its ends."""

    def __init__(self, options: Options, notes: Notes) -> None:
        self.directed = False
        self.weigher, self._notes = Weigher(options, notes), notes
        self._numbers: dict[Hashable, int] = {}  # In order of first mention.
        self._positions = array("i")  # In order of declaration, by number; -1 if undeclared.
        self._ids: list[Hashable] = []
        self._node_attributes: list[Attributes] = []
        self._edges = array("i")  # The numbers of two ends, and a line.
        self._strengths, self._unweighted = array("d"), 0

    def add_node(self, line: int, node: Hashable | None, attributes: Attributes) -> None:
        if node is None:
            raise error_at(line, "a node has no id")
        number = self._number(node)
        if self._positions[number] >= 0:
            raise error_at(line, f"{REPEATED_ID} {shown(node)}")
        self._positions[number] = len(self._ids)
        self._ids.append(node)
        if self.weigher.options.two_mode:
            self._node_attributes.append(attributes)

    def add_edge(
        self, line: int, source: Hashable | None, target: Hashable | None, attributes: Attributes
    ) -> None:
        if source is None or target is None:
            raise error_at(line, f"an edge has no {'source' if source is None else 'target'}")
        self._edges.extend((self._number(source), self._number(target), line))
        name = self.weigher.find(attributes)
        self._strengths.append(self.weigher.number(attributes[name], line) if name else 1)
        self._unweighted += not name

    def listing(self, format: str) -> Listing:
        """The edges, with the ids as labels."""
        edges = np.frombuffer(self._edges, np.int32).reshape(-1, 3)
        ends = np.frombuffer(self._positions, np.int32)[edges[:, :2]]
        if (ends < 0).any():
            edge, end = divmod(int(ends.argmin()), 2)
            raise undeclared(edges[edge, 2], list(self._numbers)[edges[edge, end]])
        if len(edges):
            self.weigher.require_found()
        if self._unweighted and self.weigher.options.strengths:
            self._notes.add(f"edges without {shown(self.weigher.name)} were given strength 1")
        listing = Listing(format, self._ids, Pairs.ARCS if self.directed else Pairs.EDGES)
        self.weigher.add(listing, (ends[:, 0], ends[:, 1]), np.array(self._strengths), edges[:, 2])
        # NetworkX marks a mode with one attribute, and igraph with the other.
        marks = (node.get("bipartite", node.get("type")) for node in self._node_attributes)
        modes = [values.number(str(mark)) for mark in marks]
        if set(modes) == {0, 1}:
            listing.rows = [v for v, mode in enumerate(modes) if mode == 0]
        return listing

    def _number(self, node: Hashable) -> int:
        number = self._numbers.setdefault(node, len(self._numbers))
        if number == len(self._positions):
            self._positions.append(-1)
        return number
