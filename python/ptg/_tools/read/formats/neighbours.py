"""A row for each vertex and its neighbours: adjacency lists, and SIF.

In SIF, the second cell of a row is the kind of interaction.
"""

from contextlib import suppress
from typing import NamedTuple

import numpy as np

from ptg import InputError
from ptg._tools.read import values
from ptg._tools.read.cells import Cells
from ptg._tools.read.edges import Listing, Pairs
from ptg._tools.read.formats.edge_list import columns
from ptg._tools.read.formats.labelling import label
from ptg._tools.read.messages import Notes, error_at, setting
from ptg._tools.read.options import Options
from ptg._tools.read.table import Row, Table

_MANY_WIDTHS = 3  # An edge list has at most two: with a weight and without.


class _Lists(NamedTuple):
    listing: Listing
    names: list[str]
    rows: int
    owners: int  # The number of vertices that open a row.
    leaders: int  # The number that stand in either of the first two columns.
    widths: set[int]


def parse(table: Table, format: str, options: Options, notes: Notes) -> Listing:
    if not (table.rows or options.format):
        raise InputError("the file is empty, or all comments")
    table = _without_header(table, options, notes)
    return _labelled(_read(table, format), table, notes)


def parse_punctuated(table: Table, options: Options, notes: Notes) -> Listing:
    """Rows such as ``a: b c``, which settings and error messages have too."""
    table = _without_header(table, options, notes)
    lists = _read(table, "adjlist")
    if lists.owners + len(np.unique(lists.listing.ends()[1])) == len(lists.names):
        listed = {cell for row in table.rows for cell in row[1:] if cell}
        if len(listed) == len(lists.listing) and not all(map(values.is_count, listed)):
            raise error_at(
                table.lines[0],
                "no name after a colon occurs twice, so the file seems to hold no graph; "
                f"if its rows list neighbours, pass {setting('format', 'adjlist')}",
            )
    return _labelled(lists, table, notes)


def attempt(table: Table, options: Options, notes: Notes) -> Listing | None:
    """The listing, if the table proves to be lists that would not pass for edges."""
    if _is_uneven_sif(table):
        return parse(table, "sif", options, notes)
    body = _without_header(table, options, notes)
    lists = _proven(body)
    return _labelled(lists, body, notes) if lists else None


def could_be_sif(table: Table) -> bool:
    """Whether no row lacks a target, and no header names the columns."""
    rows, widths = table.rows, set(map(_filled, table.rows))
    kinds = [row[1:2] for row in rows]
    numbered = len(widths) == 1 < len(rows) and kinds[0] not in kinds[1:]
    numbered = numbered and columns.are_numbered(rows)
    return 2 not in widths and not (numbered or (rows and columns.named_ends(rows[0])))


def _is_uneven_sif(table: Table) -> bool:
    """Whether rows of several lengths have, in second place, one of a few words of its own."""
    long = [row for row in table.rows if any(row[1:])]
    if len(set(map(_filled, table.rows))) < 2 or not long or not could_be_sif(table):
        return False
    kinds = {row[1] for row in long}
    firsts = {row[0] for row in table.rows}
    others = {cell for row in long for cell in row[2:]}
    return (
        len(kinds) <= max(len(long) // 2, 2)
        and all(kind[:1].isalpha() for kind in kinds)
        and kinds.isdisjoint(firsts | others)
        and not firsts.isdisjoint(others)
    )


def _filled(row: Row) -> int:
    return len(row) - row.count("")


def _without_header(table: Table, options: Options, notes: Notes) -> Table:
    """Drop a header, or a first row that counts the others."""
    if options.header is not None or len(table.rows) < 2:
        return table.after(int(bool(options.header)))
    first, *others = table.rows
    vertices = {cell for row in others for cell in row}
    alone = _filled(first) == 1 or (_filled(first) == 2 and first[1] not in vertices)
    counts = not table.has_more and first[0] == str(len(others)) and alone
    numbered = all(map(values.is_count, vertices - {""}))
    words = not any(map(values.is_count, first)) and (numbered or columns.are_words(first))
    if not (counts or (words and vertices.isdisjoint(filter(None, first)))):
        return table
    notes.add(
        f"line {table.lines[0]}, {table.quote(0)}, was read as a header; "
        f"if it is a vertex, pass {setting('header', False)}"
    )
    return table.after(1)


def _proven(table: Table) -> _Lists | None:
    """The lists, if each vertex has one row and the cells after the second are vertices too."""
    if not _suspected(table):
        return None
    with suppress(InputError):
        lists = _read(table, "adjlist")
        closed = lists.leaders == len(lists.names)
        # Leaves may lack rows of their own, and edges never have so many widths.
        varied = len(lists.widths - {1}) >= _MANY_WIDTHS and (
            all(map(str.isdecimal, lists.names)) or 2 * lists.owners > len(lists.names)
        )
        uneven = len(lists.widths) > 1
        if lists.owners == lists.rows and (varied or (closed and uneven)):
            return lists
        if lists.owners == lists.rows and closed and lists.listing.is_mutual():
            return lists
    return None


def _suspected(table: Table) -> bool:
    if len({row[0] for row in table.rows}) < len(table.rows):
        return False
    lists = {row[0]: set(row[1:]) - {""} for row in table.rows}
    if not any(any(row[2:]) for row in table.rows):
        return False
    if len(set(table.rows[0][:2])) == 1 < len(table.rows[0]):  # As a matrix's size opens.
        return False
    # The rows of a matrix repeat their entries.
    if 2 * sum(len(lists[row[0]]) == _filled(row) - 1 for row in table.rows) <= len(lists):
        return False
    if len(set(map(_filled, table.rows))) > 1:
        return True
    inner = [(v, u) for v, row in lists.items() for u in row if u in lists]
    return bool(inner) and all(v in lists[u] for v, u in inner)


def _read(table: Table, format: str) -> _Lists:
    cells = Cells.split(table.text, **table.layout())
    opens, counts = np.diff(cells.rows, prepend=-1) > 0, np.bincount(cells.rows)
    if (headless := opens & (cells.columns > 0)).any():
        raise error_at(cells.lines[headless][0], "the row starts with no vertex")
    if format == "sif":
        if (counts == 2).any():
            line = int(cells.lines[opens][counts == 2][0])
            found = table.spell(table.row_at(line))
            raise error_at(line, f"expected 'SOURCE KIND TARGET', found {found}")
        cells = cells[cells.columns != 1]
    # Words that are no vertices leave gaps in the numbers, which are closed.
    first = np.full(len(cells.words), len(cells))
    first[cells.codes[::-1]] = np.arange(len(cells))[::-1]
    used = np.argsort(first)[: np.count_nonzero(first < len(cells))]
    first[used] = np.arange(len(used))
    numbers, listed = first[cells.codes], cells.columns > 0
    listing = Listing(format, pairs=Pairs.MIRRORED_ENTRIES)
    listing.add(numbers[~listed][cells.rows[listed]], numbers[listed])
    listing.labels = names = [cells.words[code] for code in used.tolist()]
    owners, leaders = (len(np.unique(numbers[cells.columns < k])) for k in (1, 2))
    return _Lists(listing, names, len(counts), owners, leaders, set(np.unique(counts).tolist()))


def _labelled(lists: _Lists, table: Table, notes: Notes) -> Listing:
    label(lists.listing, lists.names, table, notes)
    return lists.listing
