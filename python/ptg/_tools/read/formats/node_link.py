"""Graphs in JSON: the node-link form of D3 and NetworkX, Cytoscape's, and the JSON Graph Format."""

import json
import re
from collections import Counter
from collections.abc import Hashable
from typing import Any

from ptg import InputError, LimitError
from ptg._tools.read import values
from ptg._tools.read.decoding import line_at
from ptg._tools.read.edges import Listing
from ptg._tools.read.formats.declared import DeclaredGraph
from ptg._tools.read.formats.document import Document
from ptg._tools.read.messages import Notes, error_at, shown

_NO_GRAPH = (
    "the JSON is not a graph in node-link or Cytoscape form, with 'nodes' and 'links' or 'edges'; "
    "write that with networkx.node_link_data"
)
_END_KEYS = ("source", "target"), ("from", "to")
_MOST_ALIKE = 100
_NO_ATTRIBUTES: dict[str, Any] = {}  # Shared, since an empty dict is larger than an edge.

_Link = tuple[Hashable, Hashable, Any]  # Two ends, and attributes or a bare weight.


def parse(document: Document) -> Listing:
    """List one graph's edges. Vertices take their ids, or else their names or positions."""
    return _declared(document).listing("json")  # By then the parsed JSON is freed.


def _declared(document: Document) -> DeclaredGraph:
    top = _load(document.text)
    graphs = top.get("graphs") if isinstance(top, dict) else None
    graphs = graphs if isinstance(graphs, list) else [top]
    root = _unwrapped(graphs[values.chosen_graph(len(graphs), document.options.index)])
    nodes, links = _parts(root)
    # Only the JSON Graph Format wraps its graphs, and there they are directed by default.
    directed = root.get("directed", root is not top) if isinstance(root, dict) else False

    ids = _ids(nodes)
    if links is None:
        links = _from_adjacency(ids, root, document.options.strengths)
    else:
        for i, edge in enumerate(links):  # In place, to spare memory.
            links[i] = _link(edge, document.options.weight is not None) or (None, None, None)
    ends = [end for link in links for end in link[:2]]
    if None in ends:
        raise InputError("an edge in the JSON has no 'source' or no 'target'")
    _refuse_shared_hashes(ids + ends)
    if nodes is None:
        ids = list(dict.fromkeys(ends))

    graph = DeclaredGraph(document.options, document.notes)
    described = nodes.values() if isinstance(nodes, dict) else nodes or ids
    for node, description in zip(ids, described, strict=True):
        graph.add_node(0, node, _attributes(description))
    meaning = _meaning_of_ends(ids, ends, document.notes)
    for source, target, data in links:
        attributes = data if isinstance(data, dict) else {"weight": data}
        try:
            graph.add_edge(0, meaning.get(source, source), meaning.get(target, target), attributes)
        except InputError as cause:
            raise error_at(_line_of(graph.weigher.name, attributes, document), str(cause)) from None
        own = attributes.get("directed")
        graph.directed |= (directed if own is None else own) in (True, "true")
    return graph


def _load(text: bytes) -> Any:
    try:
        return json.loads(text.decode())
    except json.JSONDecodeError as cause:
        raise error_at(cause.lineno, f"the JSON is malformed or cut short: {cause.msg}") from None
    except RecursionError:
        raise LimitError("the JSON is nested more deeply than Python's recursion limit") from None
    except ValueError:
        raise LimitError("the JSON holds a number with more digits than Python reads") from None


def _unwrapped(root: Any) -> Any:
    inner = root.get("graph") if isinstance(root, dict) and "nodes" not in root else None
    return inner if isinstance(inner, dict) and "nodes" in inner else root


def _parts(root: Any) -> tuple[Any, list[Any] | None]:
    """The nodes, or None if only edges are given, and the edges, or None if they are in rows."""
    root = root.get("elements", root) if isinstance(root, dict) else root
    if isinstance(root, list):  # Cytoscape's elements may be mixed.
        links = [item for item in root if _is_edge_element(item)]
        nodes = [item for item in root if not _is_edge_element(item)]
        if links and all(isinstance(node, dict) for node in nodes):
            return nodes or None, links
    elif isinstance(root, dict):
        if "hyperedges" in root:
            raise InputError("hyperedges are not supported")
        for key in ("links", "edges"):
            if isinstance(root.get(key), list):
                return root.get("nodes"), root[key]
        if "nodes" in root and len(_list(root.get("adjacency", 0))) == len(_list(root["nodes"])):
            return root["nodes"], None
    raise InputError(_NO_GRAPH)


def _is_edge_element(item: Any) -> bool:
    return isinstance(item, dict) and item.get("group") != "nodes" and _link(item) is not None


def _attributes(item: Any) -> dict[str, Any]:
    """Cytoscape keeps a node's or an edge's under "data", and others some under "metadata"."""
    for key in ("data", "metadata", "attributes") if isinstance(item, dict) else ():
        if isinstance(item.get(key), dict):
            item = item[key] | item
    return item if isinstance(item, dict) else {}


def _link(edge: Any, weighted: bool = False) -> _Link | None:
    """An edge is an object, or a list of two ends and perhaps a weight or attributes."""
    if isinstance(edge, list) and len(edge) in (2, 3):
        source, target, data, *_ = *edge, _NO_ATTRIBUTES
        if isinstance(data, dict | float) or weighted:  # A third integer may be a vertex.
            return _id(source), _id(target), data
    attributes = _attributes(edge)
    for source, target in _END_KEYS:
        if source in attributes and target in attributes:
            return _id(attributes[source]), _id(attributes[target]), attributes
    return None


def _from_adjacency(ids: list[Hashable], root: Any, weighted: bool) -> list[_Link]:
    """NetworkX's form. It lists an undirected edge at both ends, parallel ones too."""
    rows = zip(ids, root["adjacency"], strict=True)
    links = [
        (u, _id((v := _attributes(item)).get("id")), v) for u, row in rows for item in _list(row)
    ]
    if weighted and root.get("multigraph") and not root.get("directed"):
        return [link for link in links if repr(link[0]) <= repr(link[1])]
    return links


def _ids(nodes: Any) -> list[Hashable]:
    if nodes is None or isinstance(nodes, dict):
        return list(nodes or ())
    if not any(isinstance(node, dict) for node in _list(nodes)):
        return list(map(_id, nodes))
    for key in ("id", "key", "name", "label"):
        ids = [_id(_attributes(node).get(key)) for node in nodes]
        _refuse_shared_hashes(ids)
        if any(x is not None for x in ids) if key == "id" else len({*ids, None}) > len(ids):
            return ids
    return list(range(len(nodes)))


def _refuse_shared_hashes(ids: list[Hashable]) -> None:
    """Lists and long integers can be made to share a hash, and then a dict takes quadratic time."""
    hashes = {
        repr(x): hash(x) for x in ids if type(x) is tuple or (type(x) is int and x != hash(x))
    }
    if max(Counter(hashes.values()).values(), default=0) > _MOST_ALIKE:
        raise LimitError(f"more than {_MOST_ALIKE} ids have one hash")


def _meaning_of_ends(
    ids: list[Hashable], ends: list[Hashable], notes: Notes
) -> dict[Hashable, Hashable]:
    """What the ends stand for, where they are not the ids themselves."""
    unknown = set(ends).difference(ids)
    if not unknown:
        return {}
    # NetworkX writes Cytoscape's ids as text, but not the ends.
    spelled = {str(node): node for node in ids}
    if all(str(end) in spelled for end in unknown):
        return {end: spelled[str(end)] for end in unknown}
    # Older D3 and NetworkX count positions.
    if any(isinstance(node, int) for node in ids):
        if not all(type(end) is int and 0 <= end < len(ids) for end in ends):
            return {}
        notes.add("the ends of the edges are not all ids, so they were read as positions from 0")
    return dict(enumerate(ids))


def _line_of(name: str | None, edge: dict[str, Any], document: Document) -> int:
    """The parser keeps no lines, so an edge's attribute is looked for in the text."""
    key, value = (
        re.escape(json.dumps(x, ensure_ascii=False)) for x in (name, edge.get(name or ""))
    )
    found = re.search(rf"{key}\s*:\s*{value}".encode(errors="replace"), document.text)
    return line_at(document.text, found.start()) if found else 0


def _id(value: Any) -> Hashable:
    if isinstance(value, dict):  # D3 replaces an end by its node.
        value = value.get("id", value.get("name", value.get("index")))
    if isinstance(value, list) and all(isinstance(part, str | int | float) for part in value):
        return tuple(value)
    if value is None or isinstance(value, str | int | float):
        return value
    raise InputError(f"the JSON has a {shown(type(value).__name__)} for a node's id")


def _list(value: Any) -> list[Any]:
    if not isinstance(value, list):
        raise InputError(_NO_GRAPH)
    return value
