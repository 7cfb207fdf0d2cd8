"""A table's first rows as tuples, and the way to have the core read all of them."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import islice, pairwise
from typing import Any

from ptg import csr
from ptg._tools.read.decoding import line_at, top_lines
from ptg._tools.read.messages import Notes, setting, shown
from ptg._tools.read.table.dialect import SPACE, Dialect

Row = tuple[str, ...]

SAMPLE_ROWS = 10_000
_SAMPLE_BYTES = 1 << 20
_FEWEST_ROWS = 3
_MATCHES_SEEN = 1000


@dataclass(frozen=True)
class Table:
    rows: list[Row]
    lines: list[int]
    delimiter: str  # Empty if the table never was text.
    text: bytes = b""
    marks: str = ""  # The characters that start a comment.
    skipped: int = 0  # The number of lines above the rows.
    has_more: bool = False  # Whether rows follow these.

    def quote(self, position: int) -> str:
        return self.spell(self.rows[position])

    def spell(self, row: Row) -> str:
        return shown((self.delimiter or ",").join(row))

    def after(self, count: int) -> Table:
        skipped = self.lines[count] - 1 if self.lines[count:] else max(self.lines, default=0)
        return replace(self, rows=self.rows[count:], lines=self.lines[count:], skipped=skipped)

    def layout(self) -> dict[str, Any]:
        """The keywords that make the core split the text into these rows and the rest."""
        return {"delimiter": self.delimiter, "comments": self.marks, "skip_lines": self.skipped}

    def comments(self) -> list[str]:
        """Those above the first row."""
        top = islice(top_lines(self.text), self.lines[0] - 1 if self.lines else None)
        return [c for line in top if (c := line.decode().strip()).startswith(tuple(self.marks))]

    def row_at(self, line: int) -> Row:
        return _split(replace(self, skipped=line - 1), 1).rows[0]

    def later_rows(self, word: str) -> Iterator[Row]:
        """Some of the rows after the sample that hold a word."""
        spelled, at = word.encode(errors="replace"), 0
        whole = re.compile(rb"(?<![\w.-])%b(?![\w.-])" % re.escape(spelled))
        for _ in range(_MATCHES_SEEN if self.has_more and 0 < len(word) < 100 else 0):
            if (at := self.text.find(spelled, at + 1)) < 0:  # Many times faster than a pattern.
                return
            start = self.text.rfind(b"\n", max(at - 1000, 0), at) + 1
            if start and whole.match(self.text, at):
                line = self.text[start : start + 2000].partition(b"\n")[0].replace(b'"', b"")
                yield from _split(replace(self, text=line, skipped=0), 1).rows


def from_text(text: bytes, dialect: Dialect, notes: Notes) -> Table:
    """The table of a text, without the empty columns that a spreadsheet leaves at either side."""
    text = dialect.plain(text)
    count = min(max(text.count(b"\n", 0, _SAMPLE_BYTES), _FEWEST_ROWS - 1) + 1, SAMPLE_ROWS)
    table = _split(Table([], [], dialect.delimiter, text, dialect.comments, dialect.skipped), count)
    if left := _margin(table.rows):
        margin = rf'(?m)^(?:[ "]*?{re.escape(dialect.delimiter)}){{{left}}}', ""
        table = _split(replace(table, text=Dialect(rewrites=(margin,)).plain(text)), count)
    right = max((len(r) - (0 if r[-1] else _margin([r[::-1]])) for r in table.rows), default=0)
    _note_doubtful_comment(table, notes)
    notes.facts.append(
        f"split at {'spaces' if table.delimiter == SPACE else repr(table.delimiter)}"
    )
    return replace(table, rows=[row[:right] for row in table.rows])


def _margin(rows: list[Row]) -> int:
    """The number of empty cells that open every row."""
    if any(row[0] for row in rows):
        return 0
    return min((next(k for k, cell in enumerate(row) if cell) for row in rows), default=0)


def _split(table: Table, count: int) -> Table:
    words, _, codes, starts, lines = csr.split_text(table.text, count + 1, **table.layout())
    cells = tuple(map(words.__getitem__, codes.tolist()))
    rows = [cells[start:stop] for start, stop in pairwise(starts[: count + 1].tolist())]
    return replace(table, rows=rows, lines=lines[:count].tolist(), has_more=len(lines) > count)


def _note_doubtful_comment(table: Table, notes: Notes) -> None:
    """Mention the first comment that could instead hold a name such as a hashtag."""
    text, marks = table.text, re.escape(table.marks.encode("ascii", "ignore"))
    last = max((text.rfind(mark) for mark in table.marks.encode("ascii", "ignore")), default=-1)
    separator = None if table.delimiter == SPACE else table.delimiter
    remark = rb"|[ \t]#(?!\S).*" if separator and "#" in table.marks else b""
    pattern = re.compile(rb"(?m)^[ \t]*[%b](.*)%b" % (marks or b"#", remark))
    for found in pattern.finditer(text, 0, (text.find(b"\n", last) + 1 or len(text)) * (last >= 0)):
        words = (found[1] or b"").decode()
        is_remark = found[1] is None and b'"' not in found[0]
        if is_remark or (words[:1].isalnum() and 2 <= len(words.split(separator, 3)) <= 3):
            notes.add(
                f"{shown(found[0].decode().strip())} on line {line_at(text, found.start())} was "
                f"read as a comment; if it is data, pass {setting('comments', '')}"
            )
            return
