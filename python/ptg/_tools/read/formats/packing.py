"""How matrices are stored: as a run of entries, or as entries that add up."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ptg._tools.read.cells import Integers
from ptg._tools.read.edges import Listing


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


def without_cancelled(listing: Listing, entries: NDArray[Any]) -> Listing:
    """Drop the repeated entries whose sum is zero. ``entries`` has a row of parts for each pair."""
    if not len(entries) or (entries.min(axis=0) >= 0).all():
        return listing
    tails, heads = listing.ends()
    keys = tails.astype(np.int64)
    keys *= len(listing.labels)
    keys += heads
    ordered = np.sort(keys)
    repeated = ordered[1:][ordered[1:] == ordered[:-1]]
    if not len(repeated):
        return listing
    suspects = np.flatnonzero(np.isin(keys, repeated))
    groups = np.unique(keys[suspects], return_inverse=True)[1]
    sums = np.stack([np.bincount(groups, part) for part in entries[suspects].T], axis=1)
    kept = np.ones(len(keys), np.bool_)
    kept[suspects] = sums[groups].any(axis=1)
    if kept.all():
        return listing
    remaining = Listing(listing.format, listing.labels, listing.pairs)
    remaining.add(tails[kept], heads[kept])
    return remaining
