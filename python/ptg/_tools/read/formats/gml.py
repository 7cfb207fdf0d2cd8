"""GML files. NetworkX's reader refuses repeated edges, UTF-8 and nodes without labels."""

import html
import re
from collections.abc import Iterator
from typing import NamedTuple

from ptg._tools.read import values
from ptg._tools.read.edges import Listing
from ptg._tools.read.formats.declared import DeclaredGraph
from ptg._tools.read.formats.document import Document
from ptg._tools.read.formats.labelling import own_labels
from ptg._tools.read.messages import error_at, shown

# Python 3.11.2 misreads a possessive group that fails after its first character. This cannot.
_GAP = rb"\s*+(?:#.*+\s*+)*+"
# A closing bracket, a key with its value, or what should have been one of those.
_ITEM = re.compile(
    _GAP
    + rb'(?:(\])|([A-Za-z_\x80-\xff][^\s\[\]"#]*+)'
    + _GAP
    + rb'("[^"]*"|\[|[-+.\d][^\s\[\]"#]*|[^\s\[\]"]+)|(\S+)|\Z)'
)
_ENTITY = re.compile(r"&#?\w{1,32};")
_INTEGER = re.compile(rb"[-+]?\d{1,100}")
_ENDS = (b"source", b"target")
_KEYS = {*_ENDS, b"id", b"label", b"directed"}  # Any other is an attribute.
_LINES_PER_REPORT = 1 << 14


class _List(NamedTuple):
    """A bracketed list, with its plain values."""

    key: bytes
    line: int
    values: dict[bytes, bytes]
    attributes: dict[str, str]

    def value(self, key: bytes) -> bytes:
        """Keys differ by case, but where a list has only Source, that is what it means."""
        return self.values.get(key) or self.values.get(key.upper(), b"")

    def text(self, key: bytes) -> str | None:
        if not (value := self.value(key)):
            return None
        text = value.decode().strip('"')
        return _ENTITY.sub(lambda entity: html.unescape(entity[0]), text) if "&" in text else text

    def node(self, key: bytes) -> str | None:
        """An id. Out of quotes, 01 and +1 are the number 1."""
        value = self.value(key)
        if value[:1] in b"0+-" and _INTEGER.fullmatch(value):
            return str(int(value))
        return self.text(key)


def parse(document: Document) -> Listing:
    """List one graph's edges. Vertices take their labels if those differ, or else their ids."""
    graph, names, total = DeclaredGraph(document.options, document.notes), list[str](), 0
    for depth, found in _lists(document):
        wanted = total == (document.options.index or 0)
        total += depth == 1
        if not wanted:
            continue
        if depth == 1:
            graph.directed = values.number(found.text(b"directed") or "0") != 0
        elif found.key == b"edge":
            source, target = found.node(b"source"), found.node(b"target")
            graph.add_edge(found.line, source, target, found.attributes)
        elif found.key == b"node":
            graph.add_node(found.line, found.node(b"id"), found.attributes)
            if (label := found.text(b"label")) is not None:
                names.append(label)

    values.chosen_graph(total, document.options.index)
    listing = graph.listing("gml")
    ids = values.labels(list(map(str, listing.labels)))
    listing.labels = own_labels(names, ids, document.notes)
    return listing


def _lists(document: Document) -> Iterator[tuple[int, _List]]:
    """Yield each graph and the lists directly in it as they close, with their depth."""
    text = document.text
    stack = [_List(b"", 1, {}, {})]
    line, counted, due = 1, 0, 0
    for item in _ITEM.finditer(text):
        closing, key, value, stray = item.groups()
        if value == b"[":
            line, counted = line + text.count(b"\n", counted, item.start(2)), item.start(2)
            stack.append(_List(key.lower(), line, {}, {}))
            values.require_depth(len(stack) - 1, line)
            if line >= due:
                due = line + _LINES_PER_REPORT
                document.progress(counted / len(text))
        elif key in _KEYS:
            top = stack[-1]
            if top.values.get(key, value) != value and top.key == b"edge" and key in _ENDS:
                raise error_at(top.line, f"an edge has two values for {shown(key.decode())}")
            top.values[key] = value
        elif key:
            stack[-1].attributes[key.decode()] = value.decode().strip('"')
            if key.lower() in _KEYS:
                stack[-1].values.setdefault(key.upper(), value)
        elif closing and len(stack) > 1:
            if len(stack) <= 3 and stack[1].key == b"graph":
                yield len(stack) - 1, stack[-1]
            stack.pop()
        elif closing or stray:
            at = item.start(1 if closing else 4)
            raise error_at(line + text.count(b"\n", counted, at), _complaint(text[at : at + 200]))
    if len(stack) > 1:
        key = stack[-1].key.decode()
        raise error_at(stack[-1].line, f"the file is cut short: {shown(key)} is never closed")


def _complaint(start: bytes) -> str:
    word, *others = re.findall(r'[\[\]"]|[^\s\[\]"]+', start.decode(errors="ignore")) or ["?"]
    if not (word[0].isalpha() or word[0] == "_"):
        return f"expected a key, found {shown(word)}"
    return (
        "a quotation mark is never closed" if others[:1] == ['"'] else f"{shown(word)} has no value"
    )
