"""Matrices as text, of one mode or two, with or without names along the top and the side."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ptg import InputError, csr
from ptg._tools.read import values
from ptg._tools.read.edges import Listing, are_two_modes, two_mode
from ptg._tools.read.formats import stated
from ptg._tools.read.formats.document import Document
from ptg._tools.read.formats.edge_list.columns import are_words, paired_ends, weight_named
from ptg._tools.read.messages import TABLE_ADVICE, Notes, error_at, setting, shown
from ptg._tools.read.options import Options
from ptg._tools.read.table import Row, Table

_SAMPLE_ROWS = 50
_SAMPLE_COLUMNS = 1000
_TOTAL = re.compile("(?i)all|sum|(grand )?totals?")
_WIDEST_EDGE_LIST = 3  # Two ends and a weight.


class _Layout(NamedTuple):
    title_length: int
    column_names: Row  # Empty if there are none.
    body: Table  # With any names of its rows in front, wherever the text has them.
    side: int  # 1 if the rows have names, and otherwise 0.
    names_last: bool

    def width(self) -> int:
        widest = max(map(len, self.body.rows[:_SAMPLE_ROWS]), default=self.side)
        return len(self.column_names) or widest - self.side

    def sample(self) -> list[list[float | None]]:
        seen, rows = slice(self.side, self.side + _SAMPLE_COLUMNS), self.body.rows[:_SAMPLE_ROWS]
        return [[values.number(cell or "0") for cell in row[seen]] for row in rows]

    def is_hollow(self) -> bool:
        return all(row[i] == 0 for i, row in enumerate(self.sample()) if i < len(row))

    def seems_to_have_gaps(self) -> bool:
        """Whether cells off the diagonal are empty, and yet are not its way of writing zero."""
        rows = enumerate(self.body.rows, self.side)
        cells = Counter(cell for i, row in rows for cell in row[self.side : i] + row[i + 1 :])
        zeros_written = any(values.number(cell) == 0 for cell in cells)
        return cells[""] > 0 and (zeros_written or 2 * cells[""] < cells.total())

    def has_text_column(self) -> bool:
        return any(set(column) == {None} for column in zip(*self.sample(), strict=False))

    def is_symmetric(self) -> bool:
        """Whether the square in the sample's corner is."""
        sample = self.sample()
        size = min([len(sample), *map(len, sample)])
        return all(sample[i][j] == sample[j][i] for i in range(size) for j in range(i))


def is_matrix(table: Table, options: Options) -> bool:
    """Whether a table is more like a matrix, even a broken one, than like an edge list."""
    layout = _layout(table, options)
    rows, width, names = layout.body.rows, layout.width(), layout.column_names
    if not rows or width < 2:
        return False
    # Numbered rows and columns prove nothing, as pandas writes them around an edge list too.
    named = bool(layout.side and names) and not values.is_numbering(names)
    on_both_sides = len({row[0] for row in rows}.intersection(names)) if named else 0
    if 2 * on_both_sides > (min(width, len(rows)) if table.has_more else width):
        return True

    sample = layout.sample()
    entries = Counter(entry for row in sample for entry in row)
    # A wide table may have a few weights or slips and still be unmistakable.
    binary = entries[0] + entries[1] >= entries.total() * (0.8 if width > _WIDEST_EDGE_LIST else 1)
    wordy = entries[None] > (entries.total() // 8 if named and width > 2 else 0)
    if not binary and (wordy or {len(r) for r in rows} != {layout.side + width}):
        return False
    hollow = layout.is_hollow()
    # A few edges with a time and a weight make a square too, but not a symmetric one.
    meant = width > 6 or named or layout.is_symmetric() or options.symmetrize
    height = _height(layout.body, width)
    if height == width and (binary or hollow or (width > _WIDEST_EDGE_LIST and meant)):
        return True
    side = [row[0] for row in rows]
    if (
        named
        and _mostly_names(side)
        and not values.is_time(side[0])
        and len(set(side)) == len(side)
    ):
        # Records have names on both sides too, but a name for the first column and few zeros.
        corner = table.rows[layout.title_length][-layout.names_last]
        sparse = 5 * entries[0] >= entries.total() or corner in ("", names[0]) or options.two_mode
        edges = are_words(names) or paired_ends(names) or weight_named(names, (0, 0)) is not None
        listed = width == 2 and side[0][-1:].isdigit() and [0, 0] not in sample  # As e1, e2, ...
        return binary or bool(sparse and not (edges or (listed and not options.two_mode)))
    ends = [entry in (0, 1) for row in sample for entry in row[:2]]
    typical = (binary and 2 * sum(ends) > len(ends)) or (hollow and width > _WIDEST_EDGE_LIST)
    return typical and width > 2 and height + width > 4


def has_names(table: Table, options: Options) -> bool:
    """Whether numbers have names both above and beside them."""
    layout = _layout(table, options)
    full = all(len(row) == layout.width() and row.count(None) < 2 for row in layout.sample())
    numbers = full and not _is_name(layout.body.rows[0][-1])
    return bool(layout.side) and _mostly_names(layout.column_names) and numbers


def option_for_square(table: Table) -> str:
    """The options that read a square of numbers as a matrix, if it is one."""
    layout = _Layout(0, (), table, 0, False)
    sample = layout.sample()
    if any(len(row) != len(table.rows) or None in row for row in sample) or len(sample) < 2:
        return ""
    if len(sample) == 2 and sample[0] != sample[1][::-1]:  # These are far more often two edges.
        return ""
    both_ways = f" and {setting('symmetrize', True)}"
    return setting("format", "matrix") + ("" if layout.is_symmetric() else both_ways)


def parse(document: Document, table: Table, notes: Notes) -> Listing:
    """List the nonzero entries. Vertices without names are numbered from 0."""
    layout = _layout(table, document.options)
    if layout.title_length:
        notes.add(
            f"the text above line {table.lines[layout.title_length]}, from {table.quote(0)} on, "
            "was read as a title"
        )
    if document.options.strengths and layout.seems_to_have_gaps():
        notes.add("empty cells were read as strength 0; write NA for a pair that was not observed")
    try:
        return _read(document, table.after(layout.title_length), layout, notes)
    except InputError as error:
        if "not square" in str(error):
            error.args = (f"{error}; for an edge list, pass {setting('format', 'edgelist')}",)
        elif "not a number" in str(error) and layout.has_text_column():
            error.args = (f"{error}; {TABLE_ADVICE}",)
        elif any(f"entry '{word}' is not a number" in str(error) for word in values.MISSING):
            error.args = (f"{error}; with --strength (weight=True) it marks an unobserved pair",)
        raise


def _read(document: Document, table: Table, layout: _Layout, notes: Notes) -> Listing:
    body, width, columns = layout.body, layout.width(), layout.column_names
    name_column = layout.side and (width + 1 if layout.names_last else 1)
    words, _, codes, starts, lines = csr.split_text(body.text, 0, name_column or 1, **body.layout())
    rows = tuple(words[code] for code in codes[starts[1:] - 1].tolist()) if layout.side else ()
    for name, uses in Counter(columns).most_common(1):
        if uses > 1:
            raise error_at(table.lines[0], f"{uses} columns are named {shown(name)}")
    columns = _spelled_like(columns, rows)
    two_modes = _has_two_modes(layout, rows, columns, lines.tolist(), document.options, notes)
    # The core matches rows to columns by name only where the text spells them alike.
    by_name = not two_modes and bool(rows) and set(rows) == set(layout.column_names)
    shape = {"width": width + layout.side, "source_column": name_column, "two_modes": two_modes}
    top = (table if by_name else body).layout()
    found = stated.read_pairs(document, body.text, "matrix", header=by_name, **shape, **top)
    matched = not two_modes and bool(rows) and set(rows) == set(columns)
    if matched and not by_name:
        positions = {name: j for j, name in enumerate(columns)}
        found = found._replace(sources=np.array([positions[v] for v in rows])[found.sources])
    listing = stated.listing_of(found, "matrix", notes, "the entries")

    if two_modes and (rows or columns):
        for name in filter(_TOTAL.fullmatch, rows[-1:] + columns[-1:]):
            notes.add(f"{shown(name)} was read as a vertex; if it adds up the others, remove it")
        sides = values.labels(rows) or range(len(lines)), values.labels(columns) or range(width)
        listing.labels = two_mode("matrix", *sides, notes).labels
    else:
        names = columns if matched or values.is_numbering(rows) else rows
        listing.labels = values.labels(names or rows) or range(found.vertex_count)
    return listing


def _has_two_modes(
    layout: _Layout, rows: Row, columns: Row, lines: list[int], options: Options, notes: Notes
) -> bool:
    """Whether rows and columns are different things. A square table with a slip is refused."""
    height, width, asked = len(lines), layout.width(), options.two_mode
    if asked or not height:
        return bool(asked)
    # pandas and R number the side that has no names.
    numbered = values.is_numbering(rows) or values.is_numbering([c.lstrip("VX") for c in columns])
    shared, size = set(rows) & set(columns), min(height, width)
    advice = f"if its rows and columns are different things, pass {setting('two_mode', True)}"
    symmetric = layout.is_symmetric()
    if height == width:
        if numbered and rows and columns and not (shared or symmetric or options.symmetrize):
            notes.add(f"the matrix was read as of one mode; {advice}")
        if numbered or (asked is False and not shared):
            return False
        line = next((line for line, v in zip(lines, rows, strict=True) if v not in shared), 0)
        return are_two_modes(rows, columns, notes, line)
    telling = size > (2 if layout.is_hollow() else 4)  # A small corner is symmetric by chance.
    cut_short = symmetric and telling if numbered else 2 * len(shared) >= size
    if cut_short or asked is False:
        cause = f"the matrix is not square: there are {height} rows of {width} entries"
        raise error_at(lines[-1], f"{cause}; {advice}")
    if numbered or (width == 2 and not all(x in (0, 1) for row in layout.sample() for x in row)):
        notes.add(
            f"the {height} rows and {width} columns were read as two modes; "
            f"if the rows are edges, pass {setting('format', 'edgelist')}"
        )
    return numbered or are_two_modes(rows, columns, notes)


def _spelled_like(columns: Row, rows: Row) -> Row:
    """A header may be in another letter case than the names at the side, or in R's spelling."""
    for fold in (str.casefold, values.as_in_r):
        folded = {fold(name): name for name in rows}
        if len(folded) == len(rows) == len(columns) and folded.keys() == set(map(fold, columns)):
            return tuple(folded[fold(name)] for name in columns)
    return columns


def _height(table: Table, width: int) -> int:
    """The number of rows, or at least enough of them to pass ``width`` by 2."""
    if not (table.has_more and table.text) or len(table.rows) >= width + 2:
        return len(table.rows)
    return len(csr.split_text(table.text, width + 2, 1, **table.layout())[-1])


def _layout(table: Table, options: Options) -> _Layout:
    if not table.rows:
        return _Layout(0, (), table, 0, False)
    rows, last = table.rows, table.rows[-1]
    names_last = _is_name(last[-1]) and not _is_name(last[0]) and _mostly_names(rows[0][:-1])
    if names_last := names_last and last[-1] in rows[0][:-1]:
        table = replace(table, rows=[r[-1:] + r[:-1] if len(r) == len(last) else r for r in rows])
    title_length = 0 if options.header is False else _title_length(table)
    table = table.after(title_length)
    top, body = table.rows[0], table.after(1)
    if not (_has_header(table) if options.header is None else options.header):
        return _Layout(title_length, (), table, int(_has_row_names(table)), names_last)
    if body.rows and len(body.rows[0]) == len(top) + 1:  # No cell in the corner.
        return _Layout(title_length, top, body, 1, names_last)
    side = int(not top[0] or _has_row_names(body) or _has_numbered_side(body, top))
    return _Layout(title_length, top[side:], body, side, names_last)


def _has_numbered_side(body: Table, top: Row) -> bool:
    side = [row[0] for row in body.rows]
    counts = values.is_numbering(side) and len(side) > 2 and _is_name(top[0])
    return len(set(side)) == len(side) and (counts or _height(body, len(top)) == len(top) - 1)


def _title_length(table: Table) -> int:
    width = len(table.rows[len(table.rows) // 2])
    for position, row in enumerate(table.rows[:-1]):
        # A header may lack the corner, so it can be one cell short.
        misfit = (_is_name(row[0]) or set(row) == {str(width)}) and width - len(row) not in (0, 1)
        padded = not row[-1] and all(map(_is_name, filter(None, row[:_SAMPLE_COLUMNS])))
        if any(row[1:]) and not (misfit or padded):
            return position
    return 0


def _has_header(table: Table) -> bool:
    top, rows = table.rows[0], table.rows
    if _mostly_names(top[1:]):
        return True
    # Numbered columns, with or without a corner. Unlike entries, their numbers never repeat.
    if len(set(top[1:])) < len(top[1:]):
        return False
    if not top[0] and all(top[1:]):
        return True
    below = {cell for row in rows[1:_SAMPLE_ROWS] for cell in row}
    years = len(top) > 3 and all(map(values.is_count, top[1:])) and below.isdisjoint(top)
    if years and "0" in below and _has_row_names(table):
        return True
    if _height(table, len(top)) == len(top) + 1:
        return len(top) > 2 and top[0] not in top[1:] and not any("." in cell for cell in top)
    side = tuple(row[0] for row in rows[1 : len(top) + 1])
    return _is_name(top[0]) and side == (top[1 : len(side) + 1] if table.has_more else top[1:])


def _has_row_names(table: Table) -> bool:
    return _mostly_names([row[0] for row in table.rows[:_SAMPLE_ROWS]])


def _mostly_names(cells: Sequence[str]) -> bool:
    cells = cells[:_SAMPLE_COLUMNS]
    return 2 * sum(map(_is_name, cells)) > len(cells)


def _is_name(cell: str) -> bool:
    return bool(cell) and values.number(cell) is None
