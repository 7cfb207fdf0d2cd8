"""Edge lists that open with their numbers of vertices and edges.

The forms are ``n``, ``m``, ``n m`` with or without a flag, Matrix Market's ``n n m``, and ``n``
above ``m``. A comment may hold ``n n m`` too, or KONECT's ``m n n``.
"""

from contextlib import suppress
from typing import NamedTuple

from ptg import InputError
from ptg._tools.read import values
from ptg._tools.read.edges import Listing
from ptg._tools.read.formats.document import Document
from ptg._tools.read.formats.edge_list.heading import find_heading
from ptg._tools.read.formats.edge_list.rows import read_rows
from ptg._tools.read.messages import Notes, setting
from ptg._tools.read.options import Options
from ptg._tools.read.table import Row, Table

_FEW_EDGES = 10  # Among so few, a first row may match their number by chance.


class _Counts(NamedTuple):
    length: int  # In rows.
    vertices: int
    edges: int | None
    twice: bool = False  # Whether the vertices are counted twice, which no edge would do.


def attempt(document: Document, table: Table, counts: _Counts, notes: Notes) -> Listing | None:
    """The edges below the first row, if they agree with that as counts."""
    body = table.after(counts.length)
    with suppress(InputError):
        listing = read_rows(document, body, find_heading(body, document.options, notes), notes)
        if listing.rows is None and _apply(counts, listing):
            notes.add(
                f"line {table.lines[0]}, {table.quote(0)}, was read as counts; "
                f"if it is data, pass {setting('header', False)}"
            )
            return listing
    return None


def review(table: Table, listing: Listing, options: Options, notes: Notes) -> None:
    """With all the rows read as edges, heed counts in a comment, and doubt the first row."""
    _apply_comment(table, listing, notes)
    if options.header is None and len(table.rows) > 2:
        _note_doubt(table, listing, notes)


def _numbers(table: Table, position: int) -> list[int]:
    cells = list(filter(None, table.rows[position]))
    return list(map(int, cells)) if len(cells) <= 3 and all(map(values.is_count, cells)) else []


def guess(table: Table) -> _Counts | None:
    if len(table.rows) <= 2:
        return None
    match _numbers(table, 0), _numbers(table, 1):
        case [n], [m]:
            counts = _Counts(2, n, m)
        case [n], _:
            return _Counts(1, n, None)
        case [n, m], second:
            # A list that runs downwards from n starts the same way.
            if m <= n and {n, m} & set(second[:2]) and len(second) == 2:
                return None
            counts = _Counts(1, n, m)
        case [n, width, m], _ if n == width:
            counts = _Counts(1, n, m, twice=len(table.rows[1]) == 2)
        case [n, m, _], _ if m > n >= _FEW_EDGES:  # With a flag, as for direction.
            counts = _Counts(1, n, m)
        case _:
            return None
    rows = table.rows[counts.length :]
    names = {cell for row in rows for cell in row[:2] if cell}
    fits = len(names) <= n <= values.MAX_VERTICES and len(rows) <= 2 * m
    # Vertices that are numbered past n bear it out only by being exactly so many.
    exact = table.has_more or (len(names) == n and len(rows) in (m, 2 * m))
    in_range = all(not values.is_count(v) or int(v) <= n for v in names)
    if counts.length == 1 and not counts.twice and _may_be_chance(n, m, rows):
        return None
    if not (fits and (exact or in_range)):
        return None
    return counts if not table.has_more or table.text.count(b"\n") + 1 >= m else None


def _may_be_chance(n: int, m: int, rows: list[Row]) -> bool:
    """Whether a short list's first row is no less an edge than the others are.

    It is less of one if the others number exactly ``n`` vertices, or rise where it falls.
    """
    if len(rows) != m or m >= _FEW_EDGES or not all(row[1:] for row in rows):
        return False
    if not all(values.is_count(cell) for row in rows for cell in row[:2]):
        return False
    numbers = {int(cell) for row in rows for cell in row[:2]}
    first = min(*numbers, 1)
    if max(numbers) >= first + n:
        return True
    rising = n >= m and all(int(row[0]) < int(row[1]) for row in rows)
    return not (len(numbers) == n or rising or len(rows[0]) > 2)


def _apply(counts: _Counts, listing: Listing) -> bool:
    """Whether the counts hold. If so, the listing gains the vertices that no edge names."""
    n, m, seen = counts.vertices, counts.edges, listing.labels
    numbers = [v for v in seen if isinstance(v, int)]
    first = 0 if 0 in numbers else 1
    in_range = bool(numbers) and min(numbers) >= first and max(numbers) < first + n
    if m is None:
        if not (in_range and n <= 2 * len(seen)):
            return n in (len(listing), len(seen)) and n not in numbers and str(n) not in seen
    elif (m != len(listing) and not (2 * m == len(listing) and listing.is_mutual())) or (
        len(seen) != n
        and not (in_range and (m > n or m >= _FEW_EDGES or first == 0 or counts.twice))
    ):
        return False
    if in_range and len(seen) < n:
        _fill(listing, numbers, range(first, first + n))
    return True


def _fill(listing: Listing, numbers: list[int], vertices: range) -> None:
    """The vertices take the places of their numbers, so that no object is made for each."""
    listing.relabel([v - vertices.start for v in numbers], vertices)


def _apply_comment(table: Table, listing: Listing, notes: Notes) -> None:
    words = "".join(table.comments()[-1:])[1:].split()
    if len(words) != 3 or not all(map(values.is_count, words)):
        return
    n, m = int(words[1]), str(len(listing))
    declared = words in ([words[1], words[1], m], [m, words[1], words[1]])
    if declared and len(listing.labels) < n <= values.MAX_VERTICES:
        numbers = [v for v in listing.labels if isinstance(v, int) and 1 <= v <= n]
        if len(numbers) == len(listing.labels):
            notes.facts.append("with the vertices that a comment counts")
            _fill(listing, numbers, range(1, n + 1))


def _note_doubt(table: Table, listing: Listing, notes: Notes) -> None:
    numbers = _numbers(table, 0)
    if len(numbers) < 2 or listing.labels[:1] != numbers[:1]:
        return
    n, m = numbers[0], numbers[-1]
    # Read as an edge, the row has added up to two vertices of its own.
    enough = n >= max(len(listing.labels) - 2, 3)
    out_of_range = (
        len(numbers) == 2
        and m > n
        and len(listing) > _FEW_EDGES
        and all(isinstance(v, int) and v <= n for v in listing.labels[2:])
    )
    swapped = len(numbers) == 2 and n == len(listing) - 1 > m >= len(listing.labels) - 2
    if swapped or (enough and (m == len(listing) - 1 or out_of_range)):
        notes.add(
            f"line {table.lines[0]}, {table.quote(0)}, was read as an edge; if it counts the "
            f"vertices and edges, pass {setting('skip', table.lines[0])}"
        )
