"""A text's cells as arrays, for the formats that the core splits but does not know."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ptg import csr
from ptg._tools.read import values
from ptg._tools.read.decoding import pieces
from ptg._tools.read.messages import Progress, error_at

Integers = NDArray[np.signedinteger[Any]]
Mask = NDArray[np.bool_]


@dataclass(frozen=True)
class Cells:
    """Filled cells in a text's order. Cell ``i`` holds ``words[codes[i]]``."""

    words: list[str]  # Distinct, in order of first appearance.
    word_values: NDArray[np.float64]  # NaN for a word that is no number.
    codes: Integers
    rows: Integers  # From 0, as are the columns.
    columns: Integers
    lines: Integers

    @staticmethod
    def split(text: bytes, most_columns: int = 0, **layout: Any) -> Cells:
        """The keywords are ``delimiter``, ``comments``, ``no_quotes`` and ``skip_lines``."""
        words, word_values, codes, starts, lines = csr.split_text(text, 0, most_columns, **layout)
        rows = np.repeat(np.arange(len(lines), dtype=np.int32), np.diff(starts))
        columns = (np.arange(len(codes)) - starts[rows]).astype(np.int32)
        cells = Cells(words, word_values, codes, rows, columns, lines[rows])
        return cells[~cells.equal("")] if "" in words else cells

    def __len__(self) -> int:
        return len(self.codes)

    def __getitem__(self, chosen: Integers | Mask | slice) -> Cells:
        arrays = self.codes, self.rows, self.columns, self.lines
        return Cells(self.words, self.word_values, *(array[chosen] for array in arrays))

    def word(self, i: int) -> str:
        return self.words[int(self.codes[i])]

    def equal(self, word: str) -> Mask:
        same: Mask = self.codes == (self.words.index(word) if word in self.words else -1)
        return same

    def numbers(self) -> NDArray[np.float64]:
        return self.word_values[self.codes]

    def ends(self) -> Cells:
        """The first two cells of each row."""
        if (lone := np.bincount(self.rows) == 1).any():
            raise error_at(self.lines[self.rows == lone.argmax()][0], "an edge has only one end")
        return self[self.columns < 2]

    def vertices(self, n: int) -> Integers:
        """The positions from 0 of vertices that the text numbers from 1 to ``n``."""
        numbers = self.numbers()
        fitting = (numbers >= 1) & (numbers <= n) & (np.floor(numbers) == numbers)
        for i in map(int, np.flatnonzero(~fitting)):  # Raises, but for digits of other scripts.
            numbers[i] = values.vertex(self.word(i), n, self.lines[i]) + 1
        return numbers.astype(np.int32) - 1


def blocks(text: bytes, line: int, progress: Progress, **layout: Any) -> Iterator[Cells]:
    """The cells of a text that starts on ``line``, a few rows at a time to spare memory."""
    done = 0
    for piece in pieces(text):
        if cells := Cells.split(piece, **layout):
            yield replace(cells, lines=cells.lines + line - 1)
        line, done = line + piece.count(b"\n"), done + len(piece)
        progress(done / len(text))
