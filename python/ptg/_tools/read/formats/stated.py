"""The formats that state their own layout, which the core reads: Matrix Market, DIMACS, METIS."""

from typing import Any

import numpy as np

from ptg import InputError, csr
from ptg._tools.read import values
from ptg._tools.read.edges import Listing, Pairs
from ptg._tools.read.formats.document import Document
from ptg._tools.read.messages import Notes, setting
from ptg._tools.read.table import Table

_CORE_FORMATS = {"edgelist": "edge list", "mtx": "matrix market"}


def read_pairs(document: Document, text: bytes, format: str, **layout: Any) -> csr.ListedPairs:
    """Have the core read a text, and treat its strengths as the options say."""
    options = document.options
    asked = "keep" if options.strengths else "ignore" if options.weight is None else "drop zeros"
    layout = {"format": _CORE_FORMATS.get(format, format), "strengths": asked} | layout
    return csr.read_pairs(text, document.progress, **layout)


def listing_of(found: csr.ListedPairs, format: str, notes: Notes, strengths: str) -> Listing:
    """The pairs, between vertices numbered from 1. ``strengths`` says where the file has those."""
    listing = Listing(format, range(1, found.vertex_count + 1), Pairs(found.pairs))
    lines = () if found.lines is None else found.lines
    listing.add(found.sources, found.targets, lines, found.strengths)
    if found.row_count >= 0:
        listing.rows = range(found.row_count)
    if found.strengths_vary and found.strengths is None:
        notes.strengths = strengths
    return listing


def note_zeros(document: Document, found: csr.ListedPairs, notes: Notes, column: Any) -> None:
    count, line = found.tallies["zeros"]
    if count and document.options.weight is not None:
        notes.facts.append(f"{count:,} of weight 0 dropped")
    elif 0 < count < len(found.sources):  # Nothing but zeros is a placeholder.
        notes.add(
            f"line {line} has 0 after its ends, and was read as an edge; "
            f"if a zero there means no edge, pass {setting('weight', column)}"
        )


def parse_matrix_market(document: Document) -> Listing:
    two_mode = document.options.two_mode
    listing = _read(document, document.text, "mtx", document.notes, two_modes=bool(two_mode))
    if listing.rows is not None and two_mode is False:
        raise InputError("the matrix is not square, so it has two modes")
    return listing


def parse_dimacs(document: Document) -> Listing:
    return _read(document, document.text, "dimacs", document.notes)


def parse_metis(document: Document, table: Table, notes: Notes) -> Listing:
    return _read(document, table.text, "metis", notes, **table.layout())


def _read(document: Document, text: bytes, format: str, notes: Notes, **layout: Any) -> Listing:
    try:
        found = read_pairs(document, text, format, **layout)
    except InputError as error:
        if str(error).endswith("has no strength") and "strengths" not in layout:
            plain = _read(document, text, format, notes, **layout, strengths="drop zeros")
            if notes.strengths is None:  # No two differ, so this is a file without any.
                return plain
        if any(f"expected {top}" in str(error) for top in ("a banner", "'p edge", "METIS")):
            error.args = (f"{error}; name another format with {setting('format')}",)
        raise
    declared, line = found.tallies["declared"]
    listed = len(found.sources) + found.tallies["zeros"][0] * (document.options.weight is not None)
    if line and listed != declared * (2 if format == "metis" else 1):
        what = "neighbours follow, not twice as many" if format == "metis" else "follow"
        notes.add(f"line {line} declares {declared:,} edges, and {listed:,} {what}; all were read")
    note_zeros(document, found, notes, "weight")
    return listing_of(found, format, notes, "the entries" if format == "mtx" else "the weights")


def attempt_metis(document: Document, table: Table, suffix: str, notes: Notes) -> Listing | None:
    """The listing, if the lines are as many as the first one says and agree with each other."""
    top = table.rows[0] if table.rows else ()
    if not (all(map(values.is_count, filter(None, top))) and all(top[:2]) and top[1:]):
        return None
    named, widths = suffix in (".metis", ".graph"), set(map(len, table.rows[1:]))
    try:
        listing = parse_metis(document, table, notes)
    except InputError as error:
        broken = len(widths) > 2 or ("cut short" in str(error) and widths not in ({2}, {3}))
        if "expected METIS" not in str(error) and (suffix == ".metis" or (named and broken)):
            raise
        return None
    (tails, heads), n = listing.ends(), len(listing.labels)
    complete = table.text.count(b"\n", 0, -1) + 1 - table.lines[0] >= n
    unlike_edges = len(widths) + (len(np.unique(tails)) < n) > 2
    if named and (unlike_edges or widths not in ({2}, {3})):
        return listing
    agreeing = not notes.guesses and (tails != heads).all() and (len(tails) or (n and complete))
    plausible = (unlike_edges and complete and len(tails)) or (
        agreeing and (complete or named or widths != {2})
    )
    return listing if plausible and listing.is_mutual() else None
