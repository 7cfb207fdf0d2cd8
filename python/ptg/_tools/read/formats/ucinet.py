"""UCINET's DL files: phrases such as ``n=5`` and ``labels:``, then ``data:`` in one of its forms.

igraph's reader knows no half matrices, several matrices or two modes.
"""

import re
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass, field

import numpy as np

from ptg._tools.read import values
from ptg._tools.read.cells import Cells, Integers, blocks
from ptg._tools.read.decoding import line_at
from ptg._tools.read.edges import Listing, Pairs, are_two_modes
from ptg._tools.read.formats.detection import wrong_format
from ptg._tools.read.formats.document import Document
from ptg._tools.read.formats.packing import Packing
from ptg._tools.read.messages import cut_short, error_at, limit_at, shown
from ptg._tools.read.strengths import Weigher
from ptg._tools.read.table.dialect import BARE_COMMAS, Dialect

# "Data" may be a label too, so the form with a colon is looked for first.
_DATA = rb'(?i)"[^"\n]*"|\bdata[ \t]*(:)', rb"(?im)\bdata[ \t]*($)"
_PHRASE = re.compile(
    r"""(?ix)[\s,]*+(?:
      (?P<key>n[rcm]?|format|diagonal)\b[\s=]+(?P<value>\w+) | dl\b
    | (?P<side>row|col|column|matrix|level)?\s*labels?\s*(?:(?P<embedded>embedded:?)|:)
    )"""
)
_LABELS_END = re.compile(
    r'(?i)"[^"\n]*"|(?P<phrase>\b(?:(?:row|col|column|matrix|level)\s+)?labels?\s*(?::|embedded)'
    r"|\b(?:format|diagonal|n[rcm]?)\s*=)"
)
_LABEL = re.compile(r'"([^"\n]*)"|([^\s,=]+)')
_FORMS = {
    "fm": "fullmatrix",
    "uh": "upperhalf",
    "lh": "lowerhalf",
    "el": "edgelist",
    "nl": "nodelist",
}
_MOST_UNNAMED = 10**7


@dataclass
class _Header:
    settings: dict[str, str] = field(default_factory=dict)
    labels: dict[str, list[str]] = field(default_factory=dict)  # By "row" and "col".
    embedded: set[str] = field(default_factory=set)

    def lacks_diagonal(self) -> bool:
        return self.settings.get("diagonal", "").startswith("a")  # For "absent".


class _Mode:
    """The vertices that the rows or the columns stand for."""

    def __init__(self, size: int, labels: list[str], embedded: bool, line: int) -> None:
        self.size, self.embedded, self._line = size, embedded, line
        self.names: list[str] = []
        self._numbers: dict[str, int] = {}
        for label in filter(None, labels):
            self._number(label)
        if len(labels) > size or (embedded and len(self.names) < len(labels)):
            raise error_at(line, f"expected {size:,} different labels, found {len(labels):,}")
        if len(self.names) < len(labels):  # Labels repeat, so the numbers serve.
            self.names, self._numbers = [], {}

    def _number(self, name: str) -> int:
        number = self._numbers.setdefault(name.upper(), len(self.names))  # UCINET ignores case.
        if number == len(self.names):
            self.names.append(name)
        return number

    def order_of(self, labels: list[str]) -> Integers:
        """The vertex of each column, if the header has the same labels in another order."""
        order = [self._numbers.get(label.upper(), -1) for label in labels]
        permuted = len(order) == self.size and sorted(order) == list(range(self.size))
        return np.array(order, np.intp) if permuted else np.arange(self.size)

    def positions(self, cells: Cells) -> Integers:
        return self.named(cells) if self.embedded else cells.vertices(self.size)

    def named(self, cells: Cells) -> Integers:
        numbers = np.array([self._number(cells.words[k]) for k in cells.codes.tolist()], np.intp)
        if (excess := numbers >= self.size).any():
            at = int(excess.argmax())
            cause = f"{shown(cells.word(at))} is one more than the {self.size:,} declared vertices"
            raise error_at(cells.lines[at], cause)
        return numbers

    def labels(self, first: int) -> list[str]:
        """The names, and numbers from ``first`` for the isolated vertices that have none."""
        names = self.names
        if self.size - len(names) > _MOST_UNNAMED:
            raise limit_at(self._line, f"more than {_MOST_UNNAMED:,} vertices have no label")
        taken = set(names)
        spare = (str(k) for k in range(first + len(names), first + 2 * self.size + 1))
        unused = (name for name in spare if name not in taken)
        return names + [next(unused) for _ in range(self.size - len(names))]


_Modes = tuple[_Mode, _Mode]  # The rows and the columns: one object, unless they are two modes.


def parse(document: Document) -> Listing:
    """List one matrix's ties. Vertices take their labels, or numbers from 1."""
    text = document.text
    data = next((m for form in _DATA for m in re.finditer(form, text) if m.lastindex), None)
    if not data:
        raise wrong_format(0, "UCINET's 'DL ... DATA:'", "no data")
    header, line = _header(text[: data.start()].decode()), line_at(text, data.end())
    name = header.settings.get("format", "fullmatrix")
    form = re.fullmatch(r"([a-z]+?)([12]?)", name)
    kind = _FORMS.get(form[1], form[1]) if form else ""
    if not form or kind not in _FORMS.values():
        raise error_at(line, f"UCINET's format {shown(name)} is not read; export another")
    body = text[data.end() :]
    body = Dialect(rewrites=(BARE_COMMAS,)).plain(body) if b"," in body else body
    total = values.count(header.settings.get("nm", "1"), line)
    index = values.chosen_graph(total, document.options.index)

    def read(two: bool) -> tuple[Listing, _Mode, _Mode]:
        side, top = modes = _modes(header, two, line)
        cells = blocks(body, line, document.progress)
        weigher = Weigher(document.options, document.notes, "weight")
        if kind.endswith("list"):
            return _read_lists(cells, index, kind, modes, weigher), side, top
        half = None if kind == "fullmatrix" else kind.removesuffix("half")
        if side is not top and (half or header.lacks_diagonal()):
            raise error_at(line, "a matrix of two modes must be given in full")
        packing = Packing(side.size, top.size, half, not header.lacks_diagonal(), side.embedded)
        if max((index + 1) * packing.size, side.size, top.size) > len(body):
            raise error_at(line, "the file is cut short: it has no room for the declared entries")
        listing, found = _read_matrix(cells, index, header, packing, modes, weigher)
        if found < packing.size:
            raise cut_short(line, packing.size, max(found, 0), "entries")
        if found > packing.size and index + 1 == total:
            raise error_at(line, f"more entries follow than the {packing.size:,} that are declared")
        return listing, side, top

    asked = document.options.two_mode
    two = form[2] == "2" or bool(asked)
    # NR and NC of one size leave it to the names, which may be among the data.
    may_be_two = not two and asked is None and _names_each_side(header, kind)
    listing, side, top = read(two or may_be_two)
    if may_be_two and side.size == top.size:
        rows, columns = ([name.upper() for name in mode.names] for mode in (side, top))
        if not are_two_modes(rows, columns, document.notes, line):
            listing, side, top = read(False)
    listing.labels = _labels([side] if side is top else [side, top])
    listing.rows = None if side is top or asked is False else range(side.size)
    return listing


def _names_each_side(header: _Header, kind: str) -> bool:
    side, top = (header.labels.get(key) for key in ("row", "col"))
    full = kind == "fullmatrix" and not header.lacks_diagonal()
    embedded = full and header.embedded >= {"row", "col"}
    return "n" not in header.settings and (side != top if side and top else embedded)


def _labels(modes: list[_Mode]) -> Sequence[Hashable]:
    if any(len(mode.names) for mode in modes):
        labels = [n for i, mode in enumerate(modes) for n in mode.labels(1 + i * modes[0].size)]
        if len(set(labels)) == len(labels):
            return values.labels(labels)
    return range(1, sum(mode.size for mode in modes) + 1)


def _header(text: str) -> _Header:
    header, at = _Header(), 0
    while phrase := _PHRASE.match(text, at):
        at = phrase.end()
        sides = [phrase["side"].lower()[:3]] if phrase["side"] else ["row", "col"]
        if phrase["key"]:
            header.settings[phrase["key"].lower()] = phrase["value"].lower()
        elif phrase["embedded"]:
            header.embedded.update(sides)
        elif phrase[0].endswith(":"):
            ends = (end.start() for end in _LABELS_END.finditer(text, at) if end["phrase"])
            stop = next(ends, len(text))
            labels = [(quoted or bare).strip() for quoted, bare in _LABEL.findall(text, at, stop)]
            header.labels.update(dict.fromkeys(sides, labels))
            at = stop
    if rest := text[at:].lstrip(" \t\n,"):
        line = text.count("\n", 0, len(text) - len(rest)) + 1
        raise wrong_format(line, "a phrase of UCINET's", shown(rest.partition("\n")[0]))
    return header


def _modes(header: _Header, two: bool, line: int) -> _Modes:
    get = header.settings.get
    height, width = (values.vertex_count(get(key, get("n", "")), line) for key in ("nr", "nc"))
    values.vertex_count(str(height + width if two or height != width else height), line)
    side, top = (header.labels.get(key, []) for key in ("row", "col"))
    if not two and height == width:
        mode = _Mode(height, side or top, "row" in header.embedded, line)
        return mode, mode
    return (
        _Mode(height, side, "row" in header.embedded, line),
        _Mode(width, top, "col" in header.embedded, line),
    )


def _read_lists(
    body: Iterator[Cells], index: int, kind: str, modes: _Modes, weigher: Weigher
) -> Listing:
    """One of several lists, which have a line ``!`` between them."""
    (side, top), passed = modes, 0
    listing = Listing("ucinet", pairs=Pairs.EDGES if kind == "edgelist" else Pairs.MIRRORED_ENTRIES)
    for block in body:
        divides = block.equal("!") & (block.columns == 0)
        cells = block[(passed + np.cumsum(divides) == index) & ~divides]
        passed += int(divides.sum())
        if not cells:
            continue
        strengths = np.ones(cells.rows[-1] + 1)
        if kind == "edgelist":
            strengths, cells = weigher.after_ends(cells), cells[cells.columns < 2]
        first = cells.columns == 0
        if not np.array_equal(cells.rows[first], np.unique(cells.rows)):
            raise error_at(cells.lines[0], "a row from here on starts with no vertex")
        if side is top:
            ends = side.positions(cells)
        else:
            ends = np.empty(len(cells), np.intp)
            ends[first] = side.positions(cells[first])
            ends[~first] = side.size + top.positions(cells[~first])
        (tied,) = np.nonzero(~first & (strengths[cells.rows] != 0))
        pairs = ends[first][first.cumsum()[tied] - 1], ends[tied]
        weigher.add(listing, pairs, strengths[cells.rows[tied]], cells.lines[tied])
    return listing


def _read_matrix(
    body: Iterator[Cells],
    index: int,
    header: _Header,
    packing: Packing,
    modes: _Modes,
    weigher: Weigher,
) -> tuple[Listing, int]:
    """One of several matrices, and the number of cells from its start on.

    Rows may wrap, so only a cell's position in the whole run says what it is.
    """
    side, top = modes
    full = side is top and not packing.half
    listing = Listing("ucinet", pairs=Pairs.ENTRIES if full else Pairs.MIRRORED_ENTRIES)
    names = top.size if "col" in header.embedded else 0  # They stand before each matrix.
    found = -(index * (names + packing.size) + names)
    # The vertex of each row, and of each column.
    rows, columns = np.arange(side.size), top.order_of(header.labels.get("col", []))
    for block in body:
        positions = found + np.arange(len(block))
        found += len(block)
        above = (positions >= -names) & (positions < 0)
        columns[positions[above]] = top.named(block[above])
        inside = (positions >= 0) & (positions < packing.size)
        cells, (i, j) = block[inside], packing.places(positions[inside])
        rows[i[j < 0]] = side.named(cells[j < 0])
        (tied,) = np.nonzero((j >= 0) & (cells.numbers() != 0))
        pairs = rows[i[tied]], columns[j[tied]] + (0 if side is top else side.size)
        weigher.add(listing, pairs, weigher.entries(cells[tied]), cells.lines[tied])
    return listing, found
