"""Finding where an edge list's edges start, and what the rows above say of them."""

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import chain
from operator import ne
from typing import NamedTuple

from ptg._tools.read import values
from ptg._tools.read.formats.edge_list import columns
from ptg._tools.read.formats.edge_list.columns import Pair
from ptg._tools.read.formats.edge_list.survey import Survey
from ptg._tools.read.messages import Notes, setting, shown
from ptg._tools.read.options import Options
from ptg._tools.read.table import SPACE, Row, Table

TITLE_ROWS = 20  # How far down a header is looked for.

_ROWS_SEEN = 200
_COLUMNS_SEEN = 1000
_CONVINCING_COUNT = 3  # How far a column must count to be taken for row numbers.


class Heading(NamedTuple):
    length: int  # The number of rows above the edges.
    header: Row | None
    ends: Pair
    declared: bool  # Whether the file or an option says which the ends are.


def find_heading(table: Table, options: Options, notes: Notes) -> Heading:
    if not table.rows:
        return Heading(0, None, (0, 1), True)
    if options.header is False:
        return _heading(table, 0, None, options, notes)

    position = evident_header(table, options)
    evident = position is not None
    if position is None:
        position = _title_length(table)
    if position:
        shapeless = not any(table.rows[0][1:]) or (
            table.delimiter == SPACE and len(table.rows[0]) != len(table.rows[position])
        )
        notes.add(
            f"the text above line {table.lines[position]}, from {table.quote(0)} on, was read "
            f"as a title; if it is data, pass {setting('header', False)}",
            evident=evident and shapeless,
        )
    if evident and options.header is None:
        notes.add(f"line {table.lines[position]} read as a header", evident=True)
    if evident or options.header or _guess_header(table.after(position), options, notes):
        header = _aligned_header(table.after(position), options, notes)
        if _describes_columns(below := table.after(position + 1)) and options.header is None:
            position += 1
            notes.add(
                f"line {below.lines[0]}, {below.quote(0)}, was read as the columns' types or "
                f"units; if it is an edge, pass {setting('header', True)}"
            )
        return _heading(table, position + 1, header, options, notes)
    return _heading(table, position, None, options, notes)


def _describes_columns(table: Table) -> bool:
    """Whether the first row is all words, above two columns of nothing but numbers."""
    first, *body = table.rows[:_ROWS_SEEN] or [()]
    if len(body) < _CONVINCING_COUNT or any(values.number(cell) is not None for cell in first):
        return False
    words = [k for k, cell in enumerate(first[:_COLUMNS_SEEN]) if cell not in {"", *values.MISSING}]
    numeric = [k for k in words if all(row[k:] and values.is_count(row[k]) for row in body)]
    return numeric[:2] == [0, 1] or len(numeric) == len(first) > 1


def _heading(
    table: Table, length: int, header: Row | None, options: Options, notes: Notes
) -> Heading:
    commented = None if header else commented_header(table)
    if options.columns:
        top = table.after(length - bool(header))
        source, target = columns.chosen("columns", options.columns, top, header or commented or ())
        return Heading(length, header, (source, target), True)
    rows = table.rows[length:]
    if header and (ends := columns.named_ends(header)):
        # After person1 and person2, "from" and "to" may be dates.
        if (rival := columns.paired_ends(header[: min(ends)])) is not None:
            if all(values.is_time(cell) for row in rows[:1] for cell in row[ends[0] :][:1]):
                ends, rival = rival, ends
            _note_rival(ends, rival, header, notes)
        return Heading(length, header, ends, True)

    if max(map(len, rows), default=0) < 3 and len(header or ()) < 3:
        return Heading(length, header, (0, 1), False)
    survey = Survey(rows)
    # An unnamed first column holds the row names that pandas and R write.
    first = int(bool(header and not header[0]))
    ends, rival = survey.ends(first)
    names = header or commented or ()
    paired = columns.named_ends(names) or columns.paired_ends(names)
    if paired and max(paired) < survey.width and survey.columns[paired[0]].is_measured:
        paired = None  # Such as the start and the end of a contact.
    plain = header and paired
    paired = paired or columns.numbered_ends(names)
    # A comment may be mere words, and age1 is no vertex, so the values must not speak against it.
    if paired and (plain or 2 * survey.overlap(*paired).shared >= survey.overlap(*ends).shared):
        return Heading(length, header, (min(paired), max(paired)), True)

    if paired and set(paired) != set(ends):
        rival = paired
    if rival:
        _note_rival(ends, rival, header, notes)
    elif ends != (first, first + 1) or (header and len(header) > first + 2):
        notes.add(
            f"edges were read from the {spell_ends(ends, header)}; "
            f"confirm or change that with {setting('columns', ends)}"
        )
    return Heading(length, header, ends, False)


def _note_rival(ends: Pair, rival: Pair, header: Row | None, notes: Notes) -> None:
    notes.add(
        f"edges were read from the {spell_ends(ends, header)}, though the "
        f"{spell_ends(rival, header)} could be the ends; "
        f"to read those, pass {setting('columns', rival)}"
    )


def spell_ends(ends: Pair, header: Row | None) -> str:
    names = (shown(header[k]) if header and k < len(header) and header[k] else str(k) for k in ends)
    return f"columns {' and '.join(names)}"


def commented_header(table: Table) -> Row | None:
    """The last comment above the rows that has as many cells as they do."""
    for comment in reversed(table.comments()[-3:]):
        words = (
            comment[1:].lstrip("#% ").split(None if table.delimiter == SPACE else table.delimiter)
        )
        for row in (words, comment[1:].split()):
            if len(row) == len(table.rows[0]):
                return tuple(word.strip(' \t"') for word in row)
    return None


def evident_header(table: Table, options: Options) -> int | None:
    """The position of a row such as Source,Target whose words are not both vertices too."""
    sample = replace(table, has_more=False)
    for position, row in enumerate(table.rows[:TITLE_ROWS]):
        if options.columns and all(
            not str(name).isdecimal() and columns.position_named(name, row) is not None
            for name in options.columns
        ):
            return position
        ends = columns.named_ends(row)
        # In a title, "from" and "to" are just words.
        if ends and not _is_prose(table, position) and len(_recurring(sample, position, ends)) < 2:
            return None if options.header is None and _edges_above(table, position) else position
    return None


def _edges_above(table: Table, position: int) -> bool:
    """Whether the rows above a header have its shape, and vertices that other rows have."""
    header, above = table.rows[position], table.rows[:position]
    ends = columns.named_ends(header) or (0, 1)
    shaped = [
        i for i, row in enumerate(above) if len(row) == len(header) and all(row[k] for k in ends)
    ]
    if len(shaped) == 1 and above[shaped[0]][-1] == str(len(table.rows) - position - 1):
        return False  # It counts the edges.
    for i in shaped:
        numbers = all(values.is_count(above[i][k]) for k in ends)
        recurring = _recurring(table, i, ends)
        if (numbers and shaped[1:]) or any(numbers or not values.is_count(v) for v in recurring):
            return True
    return False


def _aligned_header(table: Table, options: Options, notes: Notes) -> Row:
    """The first row, moved right if it leaves out the column of row names, as R does."""
    header, *body = table.rows[:_ROWS_SEEN]
    if not body or any(len(row) != len(header) + 1 for row in body):
        return header
    survey = Survey(table.rows[1:])
    counts = all(row[0] == str(i) for i, row in enumerate(body, 1))
    overlaps = survey.overlap(1, 2).likeness > survey.overlap(0, 1).likeness
    if not (counts or (overlaps and survey.columns[0].is_key and not survey.overlap(1, 2).loops)):
        return header
    # Edges from 1, 2, 3 and so on with an unnamed weight look the same, but for the names.
    if all(values.number(row[-1]) is not None for row in body):
        if len(body) < _CONVINCING_COUNT:
            return header
        if not (options.columns and all(str(column).isdecimal() for column in options.columns)):
            notes.add(
                "the first column, which has no name and no repeats, was read as row numbers; "
                f"if it holds vertices, pass {setting('columns', (0, 1))}"
            )
    return ("", *header)


def _title_length(table: Table) -> int:
    """The number of leading rows that are words of their own and not shaped like an edge."""
    for position, row in enumerate(table.rows[: min(TITLE_ROWS, len(table.rows) - 1)]):
        captioned = row[0].endswith(":") and not table.rows[-1][0].endswith(":")
        shapeless = not any(row[1:]) or captioned or _is_prose(table, position)
        if (
            not shapeless
            or values.number(row[0]) is not None
            or _opens_with_vertex(table, position)
        ):
            return position if any(any(row[1:]) for row in table.rows[position:]) else 0
    return min(TITLE_ROWS, len(table.rows) - 1) if any(table.rows[-1][1:]) else 0


def _opens_with_vertex(table: Table, position: int) -> bool:
    """Whether a row's first cell is anywhere in a later row, other than a copy of it."""
    row = table.rows[position]
    later = chain(table.rows[position + 1 :], table.later_rows(row[0]))
    return bool(row[0]) and any(row[0] in other and other != row for other in later)


def _is_prose(table: Table, position: int) -> bool:
    """Whether a row has more words than any row of the list, and does not end in a weight."""
    row = table.rows[position]
    below = table.rows[position + 1 : _ROWS_SEEN]
    if table.delimiter != SPACE or not below or columns.named_ends(row[:2]):
        return False
    width = max(map(len, below[len(below) // 2 :]))
    return len(row) > width + 1 or (len(row) > width and values.number(row[-1]) is None)


def _recurring(table: Table, position: int, ends: Sequence[int]) -> set[str]:
    """The names in some columns of a row that another row has in those columns too."""
    row = table.rows[position]
    names = {row[column] for column in ends if column < len(row)} - {""}
    return {
        other[column]
        for other in chain(table.rows, *map(table.later_rows, names))
        if not names.isdisjoint(other) and other != row
        for column in (0, *ends)  # A matrix repeats its names at the side.
        if column < len(other) and other[column] in names
    }


def _guess_header(table: Table, options: Options, notes: Notes) -> bool:
    """Decide whether the first row is a header, and say so unless it is plainly an edge."""
    first, *body = (row[:_COLUMNS_SEEN] for row in table.rows[:_ROWS_SEEN])
    if len(first) < 2:
        return False
    numeric = [values.number(cell) is not None or values.is_time(cell) for cell in first]
    numbers_columns = first == tuple(map(str, range(len(first))))  # As pandas does.
    if first[0] and any(numeric[:2]) and not numbers_columns:
        return False

    repeated = any(row[:2] in (first[:2], first[1::-1]) for row in body)
    body = [row for row in body if len(row) >= len(first) and row != first]
    above_numbers = any(
        cell
        and not numeric[i]
        and all(values.number(row[i]) is not None or values.is_time(row[i]) for row in body)
        for i, cell in enumerate(first if body else ())
        if cell not in values.MISSING
    )
    above_names = (
        numbers_columns
        and bool(body)
        and not any(values.is_count(cell) for row in body for cell in row[:2])
    )
    paired = None if body and columns.paired_ends(body[0]) else columns.paired_ends(first)
    words = columns.are_words(first) or paired or columns.are_numbered(table.rows)
    words = words or columns.weight_named(first, (0, 1)) is not None or _is_unlike(first, body)
    recurs = first[0] and _recurring(table, 0, paired or _likely_ends(table, options))
    row = f"line {table.lines[0]}, {table.quote(0)},"
    if (
        above_numbers
        or above_names
        or (words and body and not recurs)
        or (not first[0] and len(first) > 2)
    ):
        notes.add(f"{row} was read as a header; if it is an edge, pass {setting('header', False)}")
        return True
    # Names such as u and v1 are as usual for vertices as for columns.
    wordy = columns.named_ends(first) or (
        columns.are_words(first) and all(columns.key_of(cell)[1:].isalpha() for cell in first[:2])
    )
    by_pandas = numbers_columns and table.delimiter in ",;" and bool(body) and not repeated
    if wordy or by_pandas or not (recurs or (numbers_columns and not body)):
        doubt = "it looks like a header" if wordy or by_pandas else "its names occur nowhere else"
        notes.add(
            f"{row} was read as an edge, though {doubt}; "
            f"if it is a header, pass {setting('header', True)}"
        )
    return False


def _is_unlike(first: Row, body: list[Row]) -> bool:
    """Whether two words top columns that are each written in one other way, as E1 and E2 are."""
    if len(body) < _CONVINCING_COUNT or not all(re.fullmatch(r"\D{3,}", c) for c in first[:2]):
        return False
    styles = [[(c.isupper(), c[:1].isupper(), c[-1:].isdigit()) for c in row[:2]] for row in body]
    top = [(cell.isupper(), cell[0].isupper(), False) for cell in first[:2]]
    return all(style == styles[0] for style in styles) and all(map(ne, top, styles[0]))


def _likely_ends(table: Table, options: Options) -> Sequence[int]:
    if options.columns and all(values.is_count(str(column)) for column in options.columns):
        return [int(column) for column in options.columns]
    if len(table.rows[0]) == 2 or columns.are_words(table.rows[0]):
        return 0, 1
    return Survey(table.rows).ends()[0]
