"""GraphML and GEXF. A malformed attribute does no harm unless it is asked for.

NetworkX's readers build the whole tree first, and stop at an attribute of the wrong type.
"""

import re
from collections import ChainMap
from typing import Any, NamedTuple
from xml.parsers import expat

from ptg._tools.read import values
from ptg._tools.read.edges import Listing
from ptg._tools.read.formats.declared import DeclaredGraph
from ptg._tools.read.formats.document import Document
from ptg._tools.read.messages import error_at, limit_at, shown

_ROOTS = ("graphml", "gexf")
_STRUCTURE = ("edge", "node", "edges", "nodes", "graph", *_ROOTS)
_UNREAD = {
    "hyperedge": "hyperedges are not supported",
    "locator": "a locator says that the graph is in another file, which is not followed",
}
# What counts within each element. Any other element is passed over, with all that is in it.
_CHILDREN = {
    **dict.fromkeys(_STRUCTURE, (*_STRUCTURE, *_UNREAD, "key", "data", "attributes", "attvalues")),
    "attributes": ("attribute",),
    "attvalues": ("attvalue",),
    "attribute": ("default",),
    "key": ("default",),
}
# Expat scans an unfinished tag again with each piece, so pieces are large.
_PIECE = 1 << 22
_MOST_DECLARED = 4000  # Characters of a DTD's attributes, which expat adds to every element.


class _Element(NamedTuple):
    tag: str  # Empty if it is passed over.
    attributes: dict[str, str]
    line: int
    directed: bool  # Whether its edges are, by default.
    data: dict[str, str]  # That of the nearest node, edge or graph, by name.


def parse(document: Document) -> Listing:
    """List one graph's edges, with those of the graphs nested in it. Vertices take their ids."""
    collector = _Collector(document)
    collector.collect(document)
    if not collector.total:
        raise error_at(
            0, f"the file holds no graph: its root element {collector.format!r} has none"
        )
    values.chosen_graph(collector.total, document.options.index)
    return collector.graph.listing(collector.format)


class _Collector:
    def __init__(self, document: Document) -> None:
        # Expat allows nothing before the XML declaration.
        self._start_at = len(re.split(rb"\S", document.text[:_PIECE], maxsplit=1)[0])
        self._lines_before = document.text.count(b"\n", 0, self._start_at)
        self.format = self._prefix = ""
        self.graph, self.total = DeclaredGraph(document.options, document.notes), 0
        self._wanted = (document.options.index or 0) + 1
        self._open: list[_Element] = []
        self._names: dict[tuple[str, str], str] = {}  # Of data, by its owner's tag and its id.
        self._defaults: dict[str, dict[str, Any]] = {"node": {}, "edge": {}}
        self._text: list[str] = []
        self._declared, self._has_edges = 0, False
        self._parser = expat.ParserCreate("utf-8")
        self._parser.StartElementHandler = self._start
        self._parser.EndElementHandler = self._end
        self._parser.AttlistDeclHandler = self._limit_declarations
        self._parser.EntityDeclHandler = self._refuse_entity
        self._parser.SkippedEntityHandler = self._refuse_entity

    def collect(self, document: Document) -> None:
        text = document.text
        try:
            for start in range(self._start_at, len(text), _PIECE):
                document.progress(start / len(text))
                self._parser.Parse(text[start : start + _PIECE], False)
            self._parser.Parse(b"", True)
        except expat.ExpatError as cause:
            raise error_at(
                self._line(), f"the XML is malformed or cut short: {expat.ErrorString(cause.code)}"
            ) from None

    def _line(self) -> int:
        return self._lines_before + self._parser.CurrentLineNumber

    def _refuse_entity(self, name: str, *_: object) -> None:
        raise error_at(
            self._line(),
            f"the XML entity {shown(name)} is refused, as entities can grow without bound "
            "or read other files",
        )

    def _limit_declarations(self, *words: object) -> None:
        self._declared += sum(len(word) for word in words if isinstance(word, str))
        if self._declared > _MOST_DECLARED:
            raise limit_at(self._line(), "the DTD declares too many attributes; remove it")

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        prefix, _, tag = name.rpartition(":")
        line = self._line()
        if not self._open:
            if tag not in _ROOTS:
                raise error_at(
                    line, f"the XML is {shown(name)}, which is not read; export GraphML or GEXF"
                )
            self.format, self._prefix = tag, prefix
            self._open.append(_Element(tag, {}, line, False, {}))
        values.require_depth(len(self._open) - 1, line)
        parent = self._open[-1]
        directed, data = parent.directed, parent.data
        # An element with another prefix is an extension, whatever its name.
        if prefix not in ("", self._prefix) or tag not in _CHILDREN.get(parent.tag, ()):
            tag = ""
        elif tag in _UNREAD:
            raise error_at(line, _UNREAD[tag])
        elif tag == "graph":
            default = attributes.get("edgedefault") or attributes.get("defaultedgetype", "")
            directed = default.strip().lower() == "directed"
            self.total, data = self.total + (len(self._open) == 2), {}
        elif tag in ("node", "edge"):
            if not self.total:
                raise error_at(line, f"{shown(name)} stands outside any graph")
            data = {}
            if tag == "node" and self.total == self._wanted:
                self.graph.add_node(line, attributes.get("id"), ChainMap(data, self._defaults[tag]))
        elif tag in ("data", "default"):
            self._text.clear()
            self._parser.CharacterDataHandler = self._text.append
        self._open.append(_Element(tag, attributes, line, directed, data))

    def _end(self, _name: str) -> None:
        tag, attributes, _, _, data = element = self._open.pop()
        if tag in ("data", "default"):
            self._parser.CharacterDataHandler = None
        if tag == "edge" and self.total == self._wanted:
            self._add_edge(element)
        elif tag == "default":
            data["default"] = "".join(self._text)
        elif tag in ("data", "attvalue"):
            owner = self._open[-1 if tag == "data" else -2].tag
            key = attributes.get("key") or attributes.get("for") or attributes.get("id", "")
            value = "".join(self._text) if tag == "data" else attributes.get("value", "")
            data[self._names.get((owner, key), key)] = value
        elif tag in ("key", "attribute"):
            key = attributes.get("id", "")
            name = attributes.get("attr.name") or attributes.get("title") or key
            owner = attributes.get("for") or self._open[-1].attributes.get("class", "all")
            default = data.pop("default", None)
            for kind, defaults in self._defaults.items():
                if owner in (kind, "all"):
                    self._names[kind, key], defaults[name] = name, default

    def _add_edge(self, edge: _Element) -> None:
        _, attributes, line, directed, data = edge
        graph, defaults = self.graph, self._defaults["edge"]
        if "weight" in attributes:
            data.setdefault("weight", attributes["weight"])
        if not self._has_edges:  # The declarations name attributes that this edge may lack.
            self._has_edges = True
            graph.weigher.find(defaults | data)
        if (name := graph.weigher.name) and not data.get(name, "").strip():
            data.pop(name, None)
            if default := defaults.get(name, "1" if self.format == "gexf" else None):
                data[name] = default
        graph.add_edge(line, attributes.get("source"), attributes.get("target"), data)
        own = attributes.get("directed" if self.format == "graphml" else "type")
        graph.directed |= own.strip().lower() in ("true", "1", "directed") if own else directed
