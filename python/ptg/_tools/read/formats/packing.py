"""How matrices are stored: as a run of entries, or as entries that add up."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ptg._tools.read.cells import Integers


@dataclass(frozen=True)
class Packing:
    """A matrix, or its "upper" or "lower" half, written row after row."""

    height: int
    width: int
    half: str | None = None
    diagonal: bool = True
    named_rows: bool = False  # Whether each row opens with its name.

    @property
    def size(self) -> int:
        n = self.height
        entries = n * (n + 1) // 2 if self.half else n * self.width
        return entries + n * (self.named_rows - (not self.diagonal))

    @cached_property
    def _row_starts(self) -> Integers:
        rows = np.arange(self.height)
        lengths = {"upper": self.height - rows, "lower": rows + 1}.get(
            self.half or "", np.full(self.height, self.width)
        ) + (self.named_rows - (not self.diagonal))
        starts: Integers = np.cumsum(lengths) - lengths
        return starts

    def places(self, positions: Integers) -> tuple[Integers, Integers]:
        """The row and column of each position in the run. A row's name is in column -1."""
        rows = np.searchsorted(self._row_starts, positions, side="right") - 1
        offsets = positions - self._row_starts[rows] - self.named_rows
        columns = offsets + rows if self.half == "upper" else offsets
        if not self.diagonal:
            columns = columns + (columns >= rows)
        return rows, np.where(offsets < 0, -1, columns)
