"""Which column of an edge list has the strengths, and whether a zero in it is an edge."""

import re
from typing import Any

import numpy as np

from ptg import InputError, csr
from ptg._tools.read import values
from ptg._tools.read.formats import stated
from ptg._tools.read.formats.document import Document
from ptg._tools.read.formats.edge_list import columns
from ptg._tools.read.formats.edge_list.heading import Heading, commented_header
from ptg._tools.read.messages import Notes, setting, shown
from ptg._tools.read.table import Dialect, Table

_ROWS_SEEN = 200
_FEWEST_PAIRS = 6  # Fewer may be all the pairs by chance.
# The ends, and the value of one of the attributes that NetworkX writes after them.
_ATTRIBUTE = r"""(?m)^((?>.*?[ \t,;|](?="?\{{))).*?['"]{}['"]: *(?:np\.\w+\()?([^,}})]*).*"""


def read_weighted(
    document: Document, body: Table, heading: Heading, notes: Notes, layout: dict[str, Any]
) -> tuple[csr.ListedPairs, str]:
    """What the core reads, and where that has strengths."""
    options, header, ends = document.options, heading.header or (), heading.ends
    text, last = body.text, body.rows[-1] if body.rows else ()
    named = columns.weight_named(header, ends)
    usual = columns.usual_weight(header, ends, max(map(len, body.rows[-_ROWS_SEEN:]), default=0))
    name = "weight" if options.weight is True else options.weight
    if any(cell.startswith("{") for cell in last[max(ends) + 1 :][:1]):
        usual = max(ends) + 1
        if options.weight is not None or re.search(_ATTRIBUTE.format("weight"), ",".join(last)):
            attribute = re.escape(name if isinstance(name, str) else "weight")
            text = Dialect(rewrites=((_ATTRIBUTE.format(attribute), r"\1\2"),)).plain(text)

    def read(column: int | None, **more: str) -> tuple[csr.ListedPairs, str]:
        place = 0 if column is None else column + 1
        found = stated.read_pairs(
            document, text, "edgelist", **layout, **more, strength_column=place
        )
        return found, "".join(header[place - 1 : place]) or str(column)

    if options.weight is True and max(map(len, body.rows), default=0) <= 2:
        return read(None, strengths="ignore")
    if options.weight is not None and body.rows:
        asked = _asked_for(options.weight, usual, body, heading)
        result = read(asked)
        stated.note_zeros(document, result[0], notes, asked)
        if options.strengths:
            _note_separators([row[asked] for row in body.rows if row[asked:]], notes)
        return result
    column = usual if usual is not None else _first_with_zeros(body, heading)
    if column is not None and column >= layout["width"] > 0:  # Only some rows reach it.
        usual = column = None
    result = read(column, strengths="ignore")
    found, (zeros, line) = result[0], result[0].tallies["zeros"]
    if options.columns or not 0 < zeros < len(found.sources):  # All zeros are a placeholder.
        return result if usual is not None else (found._replace(strengths_vary=False), "")
    if named is None and not _lists_every_pair(found):
        if usual is not None:
            stated.note_zeros(document, found, notes, usual)
        return result
    notes.facts.append(f"{zeros:,} of weight 0 dropped")
    notes.add(
        f"rows with 0 in column {shown(result[1])}, from line {line} on, were read as no edge; "
        f"to keep them, pass {setting('columns', ends)}"
    )
    return read(column, strengths="drop zeros")


def _asked_for(weight: int | str, usual: int | None, body: Table, heading: Heading) -> int:
    header = heading.header or commented_header(body) or ()
    unnamed = isinstance(weight, str) and not (heading.header or weight.isdecimal())
    unnamed &= columns.position_named(weight, header) is None
    if usual is None and weight is True:
        raise InputError(f"name the column of strengths with {setting('weight')}")
    if usual is None or not (weight is True or unnamed):
        (usual,) = columns.chosen("weight", [weight], body, header)
    if usual in heading.ends:
        raise InputError(f"column {shown(weight)} holds an end of each edge, and no strength")
    return usual


def _first_with_zeros(body: Table, heading: Heading) -> int | None:
    """A column of zeros and other numbers, such as the answers to a question about each pair."""
    for k in range(max(heading.ends) + 1, min(len(heading.header or ()), columns.MOST_COLUMNS)):
        numbers = {values.number(row[k]) for row in body.rows[:_ROWS_SEEN] if row[k:] and row[k]}
        if numbers > {0} and None not in numbers:
            return k
    return None


def _lists_every_pair(found: csr.ListedPairs) -> bool:
    """Whether the rows, as edges, would join all the vertices, or all those of two sides."""
    m, n = len(found.sources), found.vertex_count
    sides = [int((np.bincount(ends) > 0).sum()) for ends in (found.sources, found.targets)]
    whole = (n * n, n * n - n, n * (n + 1) // 2, n * (n - 1) // 2)
    if m < _FEWEST_PAIRS or not (m in whole or (m == sides[0] * sides[1] and min(sides) > 1)):
        return False
    return len(np.unique(found.sources * np.int64(n) + found.targets)) == m


def _note_separators(words: list[str], notes: Notes) -> None:
    """A comma, or a point among commas, may group thousands."""
    commas, points = ([word for word in words if mark in word] for mark in ",.")
    for marked in (commas, points) if commas else ():
        if marked and all(re.fullmatch(r"-?[1-9]\d?\d?[,.]\d{3}", word) for word in marked):
            notes.add(f"{shown(marked[0])} was read as a fraction; write thousands with no mark")
