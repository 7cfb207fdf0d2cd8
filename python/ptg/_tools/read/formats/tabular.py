"""The ranked readings of a table that has no signature, among which ``readings`` chooses."""

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from ptg._tools.read.edges import Listing
from ptg._tools.read.formats import dense_matrix, edge_list, neighbours, stated, tgf
from ptg._tools.read.formats.document import Document
from ptg._tools.read.formats.edge_list.heading import evident_header
from ptg._tools.read.formats.readings import Reading, choose
from ptg._tools.read.messages import setting
from ptg._tools.read.table import Table, from_text, guess_dialect

_SUFFIXES = {".edgelist": "edgelist", ".edges": "edgelist", ".adjlist": "adjlist"}
_NETWORKX_LISTS = re.compile(rb"#.*\n# GMT .*\n#")  # How write_adjlist begins.


def parse(document: Document, suffix: str = "") -> Listing:
    text, options, notes = document.text, document.options, document.notes
    format = options.format or (None if options.columns else _SUFFIXES.get(suffix))
    undecided = not (format or options.columns or options.header)
    if undecided and (listing := tgf.attempt(document, suffix)) is not None:
        return listing
    # SIF is split at tabs if it has any, or else at spaces. Some files are CSV all the same.
    is_sif = (format or suffix[1:]) == "sif" and not options.delimiter
    if is_sif and (b"\t" in text or not re.match(rb"\S*[,;]", text)):
        options = replace(options, delimiter="\t" if b"\t" in text else " ")
    dialect = guess_dialect(text, options, notes)
    table = from_text(text, dialect, notes)

    if not (options.format or options.columns) and _NETWORKX_LISTS.match(text):
        return neighbours.parse(table, "adjlist", replace(options, header=False), notes)
    if undecided and suffix == ".sif" and neighbours.could_be_sif(table):
        return neighbours.parse(table, "sif", options, notes)
    if undecided and dialect.lists:
        return neighbours.parse_punctuated(table, options, notes)
    if format in ("adjlist", "sif"):
        return neighbours.parse(table, format, options, notes)
    if format == "metis":
        return stated.parse_metis(document, table, notes)
    if format == "matrix":
        return dense_matrix.parse(document, table, notes)
    declared = format or options.columns or edge_list.konect_kind(table)
    if declared or evident_header(table, options) is not None:
        return edge_list.parse(document, table, notes)
    return choose(_readings(document, table, suffix), notes)


def _readings(document: Document, table: Table, suffix: str) -> Iterator[Reading]:
    """Those that are hardest to fit by chance come first."""
    options, widths = document.options, set(map(len, table.rows[1:]))
    uneven = len(widths) != 1
    if not (options.header or options.two_mode):
        metis = partial(stated.attempt_metis, document, table, suffix)
        yield Reading("METIS", metis, is_proof=uneven)
    matrix = partial(dense_matrix.parse, document, table)
    is_matrix = dense_matrix.is_matrix(table, options)
    named = is_matrix and dense_matrix.has_names(table, options)
    if not (options.two_mode or options.strengths or named):
        lists = partial(neighbours.attempt, table, options)
        yield Reading("lists of neighbours", lists, is_proof=uneven)
    if is_matrix:
        yield Reading("a matrix", matrix, setting("format", "matrix"))
    # Nearly any table can be read as edges, but it only fits if no cell is left over.
    fitting = max(widths, default=0) <= 3 and not named and suffix not in (".graph", ".metis")
    option = setting("columns", (0, 1)) if uneven else setting("format", "edgelist")
    edges = partial(edge_list.parse, document, table)
    yield Reading("an edge list", edges, option if fitting else "")
    if not is_matrix:
        yield Reading("a matrix", matrix, dense_matrix.option_for_square(table))
