"""Having the core read an edge list of one layout, and telling of the rows that hardly fit it."""

import re

import numpy as np

from ptg import InputError, csr
from ptg._tools.read import values
from ptg._tools.read.cells import Cells
from ptg._tools.read.edges import Listing, two_mode
from ptg._tools.read.formats import stated
from ptg._tools.read.formats.document import Document
from ptg._tools.read.formats.edge_list import columns
from ptg._tools.read.formats.edge_list.heading import Heading, spell_ends
from ptg._tools.read.formats.edge_list.records import refuse_records
from ptg._tools.read.formats.edge_list.weights import read_weighted
from ptg._tools.read.formats.labelling import label
from ptg._tools.read.messages import Notes, error_at, setting, shown
from ptg._tools.read.table import DELIMITERS, Row, Table
from ptg._tools.text import counted

_Found = csr.ListedPairs
_ROWS_SEEN = 200
_HEADERS = {(f(a), f(b)) for a, b in columns.END_WORDS for f in (str.lower, str.title, str.upper)}


def read_rows(
    document: Document, table: Table, heading: Heading, notes: Notes, is_konect: bool = False
) -> Listing:
    """The edges. Vertices are in order of first appearance."""
    options, body, (header, ends) = document.options, table.after(heading.length), heading[1:3]
    widths = set(map(len, body.rows)) - {1} or {2}
    width = len(header) if header else max(widths) if heading.declared else min(widths)
    layout = table.after(heading.length - bool(header)).layout() | {
        "header": bool(header),
        "width": -1 if options.columns else max(width, max(ends) + 1),
        "source_column": ends[0] + 1,
        "target_column": ends[1] + 1,
        "two_modes": bool(options.two_mode),
        "directed": _declares_arcs(body, heading),
    }
    notes.facts.append(spell_ends(ends, header))
    try:
        found, strengths = read_weighted(document, body, heading, notes, layout)
    except InputError as error:
        if re.search("columns where|has nothing in the columns", str(error)):
            error.args = (f"{error}; {_advice(body, heading)}",)
        raise
    if not (len(found.sources) or header or options.format or found.tallies["zeros"][0]):
        raise _no_edges(body)
    if not (heading.declared or options.format):
        refuse_records(body, heading, notes)

    if repeated := found.tallies["headers"][0]:
        notes.facts.append(f"{counted(repeated, 'further header')} dropped")
    if options.header is None and isinstance(found.names, list):
        named = [header[k] for k in columns.named_ends(header) or ()] if header else []
        recurring = [word for word in named if word in found.names]
        if recurring[1:] and heading.length == 1 and not options.columns:  # Past the sample.
            notes.facts, notes.all, notes.guesses = [], [], []
            notes.add(f"line {table.lines[0]} was read as an edge, as its words are vertices too")
            return read_rows(document, table, Heading(0, None, ends, True), notes)
        for word in recurring[:1]:
            notes.add(
                f"line {layout['skip_lines'] + 1} was read as a header, though {shown(word)} "
                f"is also a vertex; if it is an edge, pass {setting('header', False)}"
            )
        if not options.two_mode:
            found = _without_inner_headers(found, found.names, notes)
    if found.tallies["lone_vertices"][0]:
        _note_lone_names(body, found, options.delimiter is None, notes)
    _note_unread_cells(body, heading, found, width, notes)
    listing = stated.listing_of(found, "edgelist", notes, strengths)
    label(listing, [] if found.names is None else found.names, body, notes)
    if options.two_mode:
        sides = listing.labels[: found.row_count], listing.labels[found.row_count :]
        if is_konect:  # Each side numbers its vertices from 1.
            sides = [f"L{v}" for v in sides[0]], [f"R{v}" for v in sides[1]]
            notes.facts.append("with L or R before each name")
        listing.labels = two_mode("edgelist", *sides, notes).labels
    return listing


def _declares_arcs(body: Table, heading: Heading) -> bool:
    """Gephi declares direction in a column named Type."""
    header = [name.lower() for name in heading.header or ()]
    if "type" not in header or (k := header.index("type")) in heading.ends:
        return False
    if not re.search(rb"[Dd](?<!\w.)(irected|IRECTED)", body.text):  # It spares the splitting.
        return False
    cells = Cells.split(body.text, k + 1, **body.layout())
    kinds = np.unique(cells.codes[cells.columns == k])
    return any(cells.words[kind].lower() == "directed" for kind in kinds)


def _without_inner_headers(found: _Found, names: list[str], notes: Notes) -> _Found:
    """Drop words such as ``from to`` that only join each other, as joining files leaves them."""
    present = {word for pair in _HEADERS for word in pair}.intersection(names)
    for words in sorted(filter(present.issuperset, _HEADERS)):
        if not set(words).issubset(names):  # It went with another pair.
            continue
        numbers, ends = list(map(names.index, words)), (found.sources, found.targets)
        kept = (ends[0] != numbers[0]) | (ends[1] != numbers[1])
        u, v = (vertices[kept] for vertices in ends)
        if 0 < len(u) < len(kept) and not np.isin([u, v], numbers).any():
            notes.add(
                f"{shown(words[0])} and {shown(words[1])} were read as a header among the edges; "
                f"if they are an edge, pass {setting('header', False)}"
            )
            names = [name for name in names if name not in words]
            u, v = (x - np.searchsorted(sorted(numbers), x) for x in (u, v))
            strengths, lines = (x if x is None else x[kept] for x in (found.strengths, found.lines))
            found = found._replace(sources=u, targets=v, strengths=strengths, lines=lines)
    return found._replace(names=names, vertex_count=len(names))


def _note_lone_names(body: Table, found: _Found, guessed: bool, notes: Notes) -> None:
    count, line = found.tallies["lone_vertices"]
    joined = np.zeros(found.vertex_count, np.bool_)
    joined[found.sources] = joined[found.targets] = True
    names = found.names if guessed and isinstance(found.names, list) else []
    known = set(names)
    strays = {v for v, j in zip(names, joined, strict=False) if not j and _is_unsplit(v, known)}
    for number, row in enumerate(body.text.split(b"\n") if strays else (), 1):
        if number > body.skipped and (name := row.decode().strip()) in strays:
            raise error_at(
                number,
                f"{shown(name)} is not split by {body.delimiter!r} like the other rows; "
                f"name the delimiter with {setting('delimiter')}",
            )
    name = body.spell(tuple(filter(None, body.row_at(line))))
    more = f"; there are {count:,} such lines" if count > 1 else ""
    notes.add(f"line {line} has only {name}, which was read as a vertex and no edge{more}")


def _is_unsplit(name: str, known: set[str]) -> bool:
    spaced = " " in name and all(word in known or word.isdecimal() for word in name.split())
    return spaced or not set(name).isdisjoint(DELIMITERS)


def _note_unread_cells(
    body: Table, heading: Heading, found: _Found, width: int, notes: Notes
) -> None:
    line, is_guess = found.tallies["long_rows"][1], width > 2 and not heading.declared
    if is_guess and heading.ends == (0, 1) and not heading.header:
        top = zip(body.lines, body.rows[:_ROWS_SEEN], strict=False)
        line = next((line for line, row in top if _is_more_than_a_weight(row[2:])), line)
    if line:
        advice = _advice(body, heading)
        if len(body.rows) <= 2 * width and width > 3:
            advice += f", or for a matrix {setting('format', 'matrix')}"
        spelled = body.spell(body.row_at(line))
        notes.add(f"line {line}, {spelled}, has cells that were ignored; {advice}")
    # The sample of a large graph may show too little to tell the ends by.
    if is_guess and body.has_more and not np.isin(found.targets, found.sources, kind="table").any():
        notes.add(
            f"the {spell_ends(heading.ends, heading.header)} have no vertex in common; "
            f"confirm or change them with {setting('columns', heading.ends)}"
        )


def _is_more_than_a_weight(row: Row) -> bool:
    first, *others = [cell for cell in row if cell] or ["0"]
    return not first.startswith("{") and (bool(others) or values.number(first) is None)


def _advice(body: Table, heading: Heading) -> str:
    advice, rows = f"to use only two columns, pass {setting('columns', heading.ends)}", body.rows
    if heading.header or heading.declared:
        return advice
    if len({row[0] for row in rows}) < len(rows):
        lists = len(set(map(len, rows))) > 3 and all(cell.isdecimal() for cell in rows[0])
        return "for lists of neighbours, start each with its vertex" if lists else advice
    return f"for lists of neighbours, pass {setting('format', 'adjlist')}, and {advice}"


def _no_edges(table: Table) -> InputError:
    accept = f"to read a graph without edges, pass {setting('format', 'edgelist')}"
    if table.rows:
        return error_at(
            table.lines[0],
            f"{table.quote(0)} is not an edge, nor is any later row; name the delimiter with "
            f"{setting('delimiter')} or, {accept}",
        )
    if table.comments():
        accept = f"if they are edges, pass {setting('comments', '')} or, {accept}"
    return InputError(f"the file is empty, or all comments; {accept}")
