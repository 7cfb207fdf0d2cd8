"""Pajek's networks and projects.

NetworkX's reader knows no list sections and merges vertices of one label, and igraph's refuses
projects and several relations.
"""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import islice
from typing import NamedTuple

import numpy as np

from ptg import InputError
from ptg._tools.read import values
from ptg._tools.read.cells import Cells, blocks
from ptg._tools.read.edges import Listing, Pairs, simplify
from ptg._tools.read.formats.detection import wrong_format
from ptg._tools.read.formats.document import Document
from ptg._tools.read.formats.labelling import own_labels
from ptg._tools.read.messages import Notes, cut_short, error_at, limit_at, shown
from ptg._tools.read.strengths import Weigher

_HEADING = re.compile(rb"\n[ \t]*\*([A-Za-z]+)(.*)")
_VERTEX = re.compile(rb'(?m)^[ \t]*(\d{1,10})[ \t]+(?:"(.*?)"(?!\S)|(\S+))')
_TIES = ("edges", "arcs", "edgeslist", "arcslist", "matrix", "links")  # The last is Infomap's.
_OTHER_OBJECTS = ("partition", "vector", "permutation", "cluster", "hierarchy")
_DATA_LINE = re.compile(rb"\n[ \t]*[^\s%#/]")
_MOST_SECTIONS = 10_000


class _Section(NamedTuple):
    name: str
    words: list[str]
    line: int
    body: slice


def parse(document: Document) -> Listing:
    """List one network's edges, of all its relations. Vertices take their labels, or numbers."""
    networks = _networks(document.text)
    if not networks:
        raise wrong_format(0, "Pajek's '*Vertices'", "none")
    vertices, *ties = networks[values.chosen_graph(len(networks), document.options.index)]
    if not ties:
        raise InputError("the Pajek file has no *Edges or *Arcs: it is cut short, or no network")
    n = values.vertex_count(vertices.words[0] if vertices.words else "", vertices.line)
    # In a two-mode network, a second number counts the vertices of the first mode.
    first_mode = values.count(vertices.words[1], vertices.line) if vertices.words[1:] else 0
    if first_mode > n:
        raise error_at(vertices.line, f"the first mode has more than the {n:,} vertices")

    labels = own_labels(_labels(document, vertices, n), range(1, n + 1), document.notes)
    listing, entries = Listing("pajek", labels), Listing("pajek", labels, Pairs.ENTRIES)
    weigher = Weigher(document.options, document.notes, "weight")
    for section in ties:
        text = document.text[section.body]
        body = blocks(text, section.line, document.progress, comments="%#/", no_quotes=True)
        if section.name == "matrix":
            _add_matrix(listing if first_mode else entries, body, section.line, first_mode, weigher)
            continue
        for cells in body:
            if section.name.startswith("arcs"):
                listing.pairs = Pairs.ARCS
            (_add_lists if section.name.endswith("list") else _add_pairs)(listing, cells, weigher)
    if len(entries):
        listing = _with_matrix(listing, entries, document) if len(listing) else entries
    _mark_rows(listing, first_mode, document)
    return listing


def _with_matrix(listing: Listing, entries: Listing, document: Document) -> Listing:
    """Beside edges, a matrix must be symmetric by itself, and half of it lists its edges."""
    symmetrize = document.options.symmetrize
    simplify(entries, symmetrize, Notes())
    (tails, heads), strengths = entries.ends(), entries.strengths()
    kept = symmetrize | (tails <= heads)
    listing.add(tails[kept], heads[kept], (), None if strengths is None else strengths[kept])
    return listing


def _mark_rows(listing: Listing, first_mode: int, document: Document) -> None:
    tails, heads = listing.ends()
    if 0 < first_mode < len(listing.labels) and document.options.two_mode is not False:
        if ((tails < first_mode) != (heads < first_mode)).all():
            listing.rows = range(first_mode)
        else:
            document.notes.add("the file declares two modes, but an edge within one makes them one")


def _sections(text: bytes) -> Iterator[_Section]:
    headings = list(islice(_HEADING.finditer(b"\n" + text), _MOST_SECTIONS + 1))
    if len(headings) > _MOST_SECTIONS:
        raise limit_at(0, f"the Pajek file has more than {_MOST_SECTIONS:,} sections")
    line, counted = 1, 0
    for heading, following in zip(headings, [*headings[1:], None], strict=False):
        line, counted = line + text.count(b"\n", counted, heading.start()), heading.start()
        words = heading[2].partition(b"%")[0].decode().lstrip(":").split()
        body = slice(heading.end() - 1, following.start() if following else None)
        yield _Section(heading[1].decode().lower(), words, line, body)


def _networks(text: bytes) -> list[list[_Section]]:
    """The vertices and the ties of each network. Partitions and the like have vertices too."""
    networks: list[list[_Section]] = []
    in_network = True
    for section in _sections(text):
        if section.name == "network" or section.name in _OTHER_OBJECTS:
            in_network = section.name == "network"
        elif section.name == "vertices":
            networks += [[section]] if in_network else []
        elif section.name not in _TIES:
            # Remarks, such as *Date, stand before the vertices or take one line.
            if networks and section.name != "description" and _DATA_LINE.search(text[section.body]):
                name = shown("*" + section.name)
                raise error_at(section.line, f"Pajek's section {name} is not read")
        elif not networks:
            raise error_at(section.line, "expected '*Vertices' first")
        elif in_network:
            networks[-1].append(section)
    return networks


def _labels(document: Document, vertices: _Section, n: int) -> list[str]:
    rows = map(re.Match.groups, _VERTEX.finditer(document.text[vertices.body]))
    found = {
        int(v): (quoted or bare).decode().strip() for v, quoted, bare in rows if quoted or bare
    }
    if found and not 1 <= min(found) <= max(found) <= n:
        raise error_at(vertices.line, f"the vertices are not all numbered from 1 to {n}")
    return [found[number] for number in sorted(found)]


def _add_pairs(listing: Listing, cells: Cells, weigher: Weigher) -> None:
    ends = cells.ends()
    tails, heads = ends.vertices(len(listing.labels)).reshape(-1, 2).T
    weigher.add(listing, (tails, heads), weigher.after_ends(cells), ends.lines[::2])


def _add_lists(listing: Listing, cells: Cells, weigher: Weigher) -> None:
    """A sign marks a negative tie."""
    ends = replace(cells, word_values=abs(cells.word_values)).vertices(len(listing.labels))
    heads = cells[later := cells.columns > 0]
    pairs = ends[~later][heads.rows], ends[later]
    weigher.add(listing, pairs, np.sign(heads.numbers()), heads.lines)


def _add_matrix(
    listing: Listing, body: Iterator[Cells], line: int, first_mode: int, weigher: Weigher
) -> None:
    width = len(listing.labels) - first_mode
    size, found = (first_mode or width) * width, 0
    for cells in body:
        if found + len(cells) > size:
            raise error_at(cells.lines[size - found], f"more than {size:,} entries")
        nonzero = np.flatnonzero(entries := weigher.entries(cells))
        tails, heads = np.divmod(found + nonzero, width)
        weigher.add(listing, (tails, first_mode + heads), entries[nonzero], cells.lines[nonzero])
        found += len(cells)
    if found < size:
        raise cut_short(line, size, found, "entries")
