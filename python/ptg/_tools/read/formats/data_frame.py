"""DataFrames of pandas and Polars, which list edges or are tables of ties.

Vertices are told apart by their values, as in a dict. Only the guesses that frames share with
files see text, and only of a sample. Neither library is imported: the frame's owner has done that.
"""

import re
import sys
from collections import defaultdict
from collections.abc import Collection, Hashable
from dataclasses import replace
from itertools import chain, compress, count
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ptg import InputError
from ptg._tools.read import values
from ptg._tools.read.edges import Listing, Pairs, are_two_modes, two_mode
from ptg._tools.read.formats.dense_matrix import is_matrix
from ptg._tools.read.formats.edge_list import columns
from ptg._tools.read.formats.edge_list.heading import find_heading
from ptg._tools.read.formats.edge_list.records import refuse_records
from ptg._tools.read.messages import TABLE_ADVICE, Notes, error_at, setting, shown
from ptg._tools.read.options import Options
from ptg._tools.read.strengths import Weigher
from ptg._tools.read.table import Row, Table
from ptg._tools.text import counted

Column = Any  # A Series of either library, or a level of pandas' index.

_SAMPLE_CELLS = 1 << 16
_COLUMNS_SEEN = 40
_FOR_TEXT = "encoding", "delimiter", "header", "comments", "skip", "index"
_WORDING = re.compile(
    r"""(?<!\w)(?:'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*")"""  # A quoted value, which stays.
    r"|\bline (?P<line>\d+)"
    r"|(?P<verb>pass )?--[a-z-]+(?: [^(]+)? \((?P<keyword>\w+=(?:\([^()]*\)|[^()]*))\)"
)


class _Frame(NamedTuple):
    top: list[Hashable]  # The names of the columns.
    data: list[Column]
    levels: list[Column]  # Those of the index. Polars has none.
    side: list[Hashable] | None  # The names of the rows, unless they are only positions.
    axes: Row = ()  # The variables of the rows and the columns, as crosstab and pivot give them.


def is_frame(source: object) -> bool:
    libraries = map(sys.modules.get, ("pandas", "polars"))
    return any(isinstance(source, getattr(library, "DataFrame", ())) for library in libraries)


def reworded(message: str) -> str:
    """A message about a file, for a frame: that has rows, from 0, and takes no flags."""

    def for_frame(found: re.Match[str]) -> str:
        if found["line"]:
            return f"row {int(found['line']) - 1}"
        keyword = found["keyword"]
        return f"use ptg.read(frame, {keyword})" if found["verb"] else keyword or found[0]

    return _WORDING.sub(for_frame, message)


def parse(source: Any, options: Options, notes: Notes) -> Listing:
    for name in _FOR_TEXT:
        if getattr(options, name) != getattr(Options(), name):
            raise InputError(f"{name} is an option for files, not for a DataFrame")
    if options.format not in (None, "edgelist", "matrix"):
        raise InputError(f"{setting('format')} must be 'edgelist' or 'matrix' for a DataFrame")
    try:
        frame = _take_apart(source)
        if table := _as_table(frame, options, notes):
            return _read_table(table, options, notes)
        return _read_edges(frame, options, notes)
    except TypeError as cause:
        if "unhashable" not in str(cause):
            raise
        raise InputError(f"a vertex must be hashable: {cause}") from None


def _take_apart(source: Any) -> _Frame:
    if not hasattr(source, "index"):
        unnamed = all(name == f"column_{k}" for k, name in enumerate(source.columns))
        top = range(source.width) if unnamed else source.columns
        return _Frame(list(top), source.get_columns(), [], None)
    if len(source) == source.shape[1] and set(source.index) == set(range(len(source))):
        source = source.sort_index()  # Then a matrix's diagonal is in its place.
    index = source.index
    levels = [index.get_level_values(k) for k in range(index.nlevels)]
    positions = index.dtype.kind in "iu" and np.array_equal(index, np.arange(len(index)))
    side = None if positions else _items(index)
    data = [column for _, column in source.items()]
    axes = (str(index.name), str(source.columns.name)) if source.columns.name else ()
    return _Frame(_items(source.columns), data, levels, side, axes)


def _items(column: Column) -> list[Any]:
    """The values themselves. By way of an array, large integers beside a gap would be rounded."""
    if hasattr(column.dtype, "ordered"):  # pandas' categories
        choices = [*column.dtype.categories.tolist(), None]
        return list(map(choices.__getitem__, column.array.codes.tolist()))
    return list(column.to_list())


def _is_gap(value: Any) -> bool:
    try:
        return value is None or bool(value != value or value == "")
    except (TypeError, ValueError):  # pandas.NA has no truth value, and nor has an array.
        return not isinstance(value, np.ndarray)


def _plain(value: Hashable) -> Hashable:
    """A column of integers with a gap holds floats."""
    return int(value) if isinstance(value, float) and value.is_integer() else value


def _spelled(value: Any) -> str:
    return "" if _is_gap(value) else str(_plain(value))


def _numbers(column: Column) -> tuple[NDArray[np.float64], list[int]]:
    """NaN for a gap and for what is no number, and the rows that hold the latter."""
    if (array := column.to_numpy()).dtype.kind in "biuf" and array.ndim == 1:
        return array.astype(np.float64), []
    found = [values.number(word or "nan") for word in map(_spelled, _items(column))]
    return np.array(found, np.float64), [row for row, x in enumerate(found) if x is None]


def _header(top: list[Hashable]) -> Row:
    """Empty if the columns have only the numbers that pandas gives them."""
    return () if top == list(range(len(top))) else tuple(map(_spelled, top))


def _sample(top: list[Hashable], data: list[Column], options: Options) -> tuple[Table, Options]:
    """The first rows as a file would have them. Row ``i`` is on line ``i + 1``."""
    height = _SAMPLE_CELLS // len(data) + 3
    rows = list(zip(*(map(_spelled, _items(c[:height])) for c in data), strict=True))
    header = [row for row in [_header(top)] if row]
    table = Table(header + rows, list(range(1 - len(header), len(rows) + 1)), "")
    return table, replace(options, header=bool(header))


def _as_table(frame: _Frame, options: Options, notes: Notes) -> _Frame | None:
    """The frame with any column of names moved to its side, unless it lists edges."""
    if options.columns or options.format == "edgelist" or not frame.data:
        return None
    table, header, first = frame, _header(frame.top), frame.data[0]
    if frame.side is None and len(frame.data) > 1:
        mirrored = header and _same_names(first, frame.top[1:])
        if mirrored or 2 * len(_numbers(first[:100])[1]) > len(first[:100]):
            table = _Frame(frame.top[1:], frame.data[1:], [first], _items(first))
    width, height = len(table.data), len(first)
    if options.format or (header and _same_names(table.side or range(height), table.top)):
        return table
    top, data = table.top[:_COLUMNS_SEEN], table.data[:_COLUMNS_SEEN]
    if (
        columns.named_ends(header)
        or options.weight in header
        or len(frame.levels) > 1 + bool(options.two_mode)
    ):
        return None
    if any(len(_numbers(column[:100])[1]) > 1 for column in data):
        return None
    if frame.axes or (options.two_mode and width > 2 and (table.side or not header)):
        return table

    if named := not all(type(name) is int for name in (table.side or [])[:100]):
        top, data = ["" if table is frame else frame.top[0], *top], [table.levels[0], *data]
    is_table = width == height > 3 or (width > 1 and is_matrix(*_sample(top, data, options)))
    diagonal = np.concatenate([_numbers(c[k : k + 1])[0] for k, c in enumerate(data[:4])])
    unlike_matrix = width <= 3 or not np.isin(np.nan_to_num(diagonal), (0, 1)).all()
    doubtful = unlike_matrix if is_table else width == height == 3 and not header
    if doubtful and not named:
        taken, other = ("a matrix", "edgelist") if is_table else ("edges", "matrix")
        notes.add(f"the numbers were read as {taken}; otherwise, pass {setting('format', other)}")
    return table if is_table else None


def _same_names(side: Collection[Hashable], top: list[Hashable]) -> bool:
    return len(side) == len(top) and set(map(_folded, side)) == set(map(_folded, top))


def _folded(name: Hashable) -> str:
    """A header may have text for the side's numbers, another letter case, or R's spelling."""
    return values.as_in_r(_spelled(name)).casefold()


def _read_table(frame: _Frame, options: Options, notes: Notes) -> Listing:
    height = len(frame.data[0])
    side, top = (list(map(_plain, names)) for names in (frame.side or range(height), frame.top))
    for names in (side, top):
        if any(map(_is_gap, names)) or len(set(names)) < len(names):
            raise InputError("the names of a table's rows, and of its columns, must all differ")
    if not options.two_mode and len(side) == len(top) and set(side) != set(top):
        side, top = _aligned(side, top, bool(frame.axes))
    numbered = frame.side is None or not _header(frame.top)
    two = options.two_mode
    if two is None and not columns.named_ends(frame.axes):
        two = len(side) != len(top) if numbered else are_two_modes(side, top, notes)
    if two:
        listing = two_mode("matrix", side, top, notes)
        tails = np.arange(height)
    else:
        numbers = {name: v for v, name in enumerate(dict.fromkeys([*top, *side]))}
        listing = Listing("matrix", list(numbers), Pairs.ENTRIES)
        tails = np.array([numbers[name] for name in side], np.intp)

    weigher, gaps = Weigher(options, notes, "weight"), 0
    for k, column in enumerate(frame.data):
        head, (entries, misfits) = k + height * bool(two), _numbers(column)
        if row := next((row + 1 for row in misfits if tails[row] != head), 0):
            entry = f"{shown(_items(column)[row - 1])} in column {shown(top[k])}"
            advice = f"; {TABLE_ADVICE}" if 2 * len(misfits) > height else ""
            raise error_at(row, f"the entry {entry} is not a number{advice}")
        if not options.strengths:
            gaps += int((np.isnan(entries) & (tails != head)).sum())
        (rows,) = np.nonzero(entries if options.strengths else abs(entries) > 0)
        weigher.add(listing, (tails[rows], np.full(len(rows), head)), entries[rows])
    asked = options.two_mode or options.format or options.strengths or frame.axes
    if two and not asked and len(listing) > 0.9 * height * len(top):
        advice = setting("format", "edgelist")
        notes.add(
            f"the table joins nearly all rows to all columns; if it lists edges, pass {advice}"
        )
    if gaps:
        notes.add(
            f"the table has {counted(gaps, 'missing value')}, read as no edge; to say so, pass "
            "frame.fillna(0), or keep such pairs as unobserved with weight=True"
        )
    return listing


def _aligned(side: list[Any], top: list[Any], crossed: bool) -> tuple[list[Any], list[Any]]:
    """One list of names for both sides of a square table, if only their spellings differ."""
    by_fold = {_folded(name): name for name in side}
    if len(by_fold) == len(side) and _same_names(side, top):
        pairs = [(by_fold[_folded(name)], name) for name in top]
        better = {row: name if _spelled(row) == _spelled(name) else row for row, name in pairs}
        return [better[row] for row in side], list(better.values())
    # pandas and R number the side that has no names.
    if not crossed and values.is_numbering(list(map(_spelled, side))):
        return top, top
    if not crossed and values.is_numbering([_spelled(name).lstrip("VX") for name in top]):
        return side, side
    return side, top


def _with_index(frame: _Frame, options: Options) -> tuple[list[Hashable], list[Column]]:
    """The names and the columns, after any levels of the index that seem to hold ends."""
    names = [level.name or "" for level in frame.levels]
    header, whole = _header(frame.top), tuple(map(_spelled, [*names, *frame.top]))
    if options.columns:
        wanted = any(name and name in options.columns for name in names)
    elif columns.named_ends(header) or columns.paired_ends(header):
        wanted = False
    else:
        paired = columns.named_ends(whole) or columns.paired_ends(whole)
        wanted = len(names) > 1 or (any(names) and (bool(paired) or len(frame.top) == 1))
    return ([*names, *frame.top], frame.levels + frame.data) if wanted else (frame.top, frame.data)


def _read_edges(frame: _Frame, options: Options, notes: Notes) -> Listing:
    top, data = _with_index(frame, options)
    if len(data) < 2:
        raise InputError(f"a table of edges needs two columns, and this has {len(data)}")
    header, (sample, as_file) = _header(top), _sample(top, data, options)
    if len(data) == len(frame.data) + 2 and not options.columns and not columns.named_ends(header):
        as_file = replace(as_file, columns=(0, 1))  # The keys of a groupby.
    heading = find_heading(sample, as_file, notes)
    if not (heading.declared or options.format):
        refuse_records(sample.after(heading.length), heading, notes)
    listing, tails, heads = _number_ends([data[k] for k in heading.ends], options, notes)

    if (nameless := np.flatnonzero((tails < 0) & (heads < 0))).size:
        for column in data:
            items = _items(column)
            if row := next((row + 1 for row in nameless.tolist() if not _is_gap(items[row])), 0):
                raise error_at(row, "the edge has no ends")
    if (lone := np.flatnonzero((tails < 0) != (heads < 0))).size:
        name = shown(listing.labels[max(tails[lone[0]], heads[lone[0]])])
        notes.add(f"line {lone[0] + 1} has only {name}, which was read as a vertex and no edge")
    others = [k for k in range(len(data)) if k not in heading.ends]
    for k in others if header else ():  # Gephi declares direction in a column named Type.
        if header[k].lower() == "type" and "directed" in (str(x).lower() for x in _items(data[k])):
            listing.pairs = Pairs.ARCS

    (rows,) = np.nonzero((tails >= 0) & (heads >= 0))
    named = columns.weight_named(header, heading.ends)
    weight = columns.usual_weight(header, heading.ends, len(data))
    wanted = "weight" if options.weight is True and weight is None else options.weight
    if wanted is not None and wanted is not True and sample.rows:
        (weight,) = columns.chosen("weight", [wanted], sample, header)
    if weight is None or (options.weight is None and options.columns):
        listing.add(tails[rows], heads[rows], rows + 1)
        return listing
    strengths, misfits = _numbers(data[weight])
    weigher = Weigher(options, notes, header[weight] if header else str(weight))
    for row in misfits if options.strengths else ():
        weigher.number(_items(data[weight][row : row + 1])[0], row + 1)
    if options.weight is None and not strengths.any():  # A column of zeros is a placeholder.
        strengths += 1
    if options.weight is None and named is not None and (zero := strengths[rows] == 0).any():
        notes.add(
            f"rows of weight 0, from line {rows[zero][0] + 1} on, were read as no edge; "
            f"to keep them, pass {setting('columns', heading.ends)}"
        )
        rows = rows[~zero]
    weigher.add(listing, (tails[rows], heads[rows]), strengths[rows], rows + 1)
    return listing


def _number_ends(
    ends: list[Column], options: Options, notes: Notes
) -> tuple[Listing, NDArray[Any], NDArray[Any]]:
    """A listing with the vertices as they first appear, and their numbers, or -1 for a gap."""
    if not options.two_mode:
        labels, numbers = _factorised(*ends)
        return Listing("edgelist", labels), numbers[0::2], numbers[1::2]
    (side, tails), (top, heads) = map(_factorised, ends)
    return two_mode("edgelist", side, top, notes), tails, heads + len(side) * (heads >= 0)


def _factorised(*data: Column) -> tuple[list[Hashable], NDArray[Any]]:
    if all(column.dtype is np.dtype(np.int64) for column in data):  # A dict is far slower.
        codes, distinct = sys.modules["pandas"].factorize(np.column_stack(data).ravel())
        return distinct.tolist(), codes
    items = chain.from_iterable(zip(*map(_items, data), strict=True))
    seen: defaultdict[Hashable, int] = defaultdict(count().__next__)
    codes = np.fromiter(map(seen.__getitem__, items), np.int32)
    real = ~np.fromiter(map(_is_gap, seen), np.bool_, len(seen))
    labels = list(map(_plain, compress(seen, real.tolist())))
    return labels, np.where(real, real.cumsum() - 1, -1)[codes]
