"""What a sample's values say of an edge list's columns: the ends are the two that overlap."""

from collections import Counter
from collections.abc import Sequence
from itertools import combinations, pairwise
from typing import NamedTuple

from ptg._tools.read import values
from ptg._tools.read.formats.edge_list.columns import MOST_COLUMNS, Pair
from ptg._tools.read.table import Row

_VALUES_SEEN = 100  # To tell what a column holds.
_MANY_ROWS = 20  # Among which columns are seldom alike by chance.


class Overlap(NamedTuple):
    """How alike the values in two columns are."""

    shared: int
    smaller: int  # The numbers of distinct values in the two.
    larger: int
    loops: int  # The rows in which the two are equal,
    chance: float  # and how many there would be if the columns were unrelated.

    @property
    def likeness(self) -> float:
        return self.shared / max(self.larger, 1)

    @property
    def containment(self) -> float:
        return self.shared / max(self.smaller, 1)


class Column:
    def __init__(self, cells: list[str]) -> None:
        self.cells = cells
        self.uses = Counter(filter(None, cells))
        some = list(self.uses)[:_VALUES_SEEN]
        self.is_numeric = all(values.number(value) is not None for value in some)
        self.is_measured = self.is_numeric and 2 * sum("." in value for value in some) > len(some)
        self.is_time = bool(some) and all(map(values.is_time, some))
        self.is_key = len(self.uses) == len(cells)

    def counts_rows(self) -> bool:
        return values.is_numbering(self.cells)

    def rises(self) -> bool:
        numbers = [values.number(cell) or 0 for cell in self.cells]
        return self.is_numeric and all(a <= b for a, b in pairwise(numbers))


class Survey:
    """The values in each column of some rows."""

    def __init__(self, rows: Sequence[Row]) -> None:
        rows = [row for row in rows if any(row[1:])]
        widths = sorted(map(len, rows))
        self.height = len(rows)
        self.width = min(widths[len(widths) // 10], MOST_COLUMNS) if rows else 0
        full = [row for row in rows if len(row) >= self.width]
        self.columns = [
            Column([row[k].removesuffix(".0") for row in full]) for k in range(self.width)
        ]

    def overlap(self, i: int, j: int) -> Overlap:
        if max(i, j) >= self.width:
            return Overlap(0, 0, 0, 0, 0)
        a, b = self.columns[i].uses, self.columns[j].uses
        shared = a.keys() & b.keys()
        loops = sum(map(str.__eq__, self.columns[i].cells, self.columns[j].cells))
        chance = sum(a[value] * b[value] for value in shared) / self.height
        return Overlap(len(shared), min(len(a), len(b)), max(len(a), len(b)), loops, chance)

    def ends(self, first: int = 0) -> tuple[Pair, Pair | None]:
        """The likeliest ends from a column on, and any others that the values favour as much.

        Weights overlap with vertices by chance, so the first two columns have the benefit of
        every doubt, and the doubt is reported.
        """
        while first + 2 < self.width and self._precedes_ends(first):
            first += 1
        usual = first, first + 1
        if self.width < first + 3:
            return usual, None
        pairs = sorted(combinations(range(first, self.width), 2), key=lambda p: (p[1], -p[0]))
        rivals = {pair: self.overlap(*pair) for pair in pairs[1:] if self._may_be_ends(pair, first)}
        default = self.overlap(*usual)
        most_loops = max(default.loops, self.height // 20)
        rivals = {pair: rival for pair, rival in rivals.items() if rival.loops <= most_loops}
        for pair, rival in rivals.items() if not self._are_sides(*usual) else ():
            if self._outranks(pair, rival, first, default):
                return pair, None
        if self._is_relation(first + 1) and not default.shared:
            return (first, first + 2), None
        return usual, next(
            (p for p in rivals if self._is_close(p, rivals[p], first, default)), None
        )

    def _precedes_ends(self, k: int) -> bool:
        """Whether a column is a time, or a constant that is no star's centre."""
        column, following = self.columns[k : k + 2]
        repeats = self.height > 3 and 2 * len(following.uses) <= self.height and k + 3 < self.width
        return column.is_time or (len(column.uses) == 1 and (following.is_time or repeats))

    def overlapping(self) -> list[Pair]:
        """The pairs of columns that have values in common, the most alike first."""
        pairs = [p for p in combinations(range(self.width), 2) if self._may_be_ends(p, p[0])]
        likeness = {pair: self.overlap(*pair).likeness for pair in pairs}
        return sorted(filter(likeness.get, pairs), key=lambda pair: -likeness[pair])

    def _are_sides(self, i: int, j: int) -> bool:
        """Whether one column's numbers go on where the other's stop, as in a bipartite graph."""
        if not all(values.is_count(cell) for k in (i, j) for cell in self.columns[k].uses):
            return False
        low, high = sorted(sorted(map(int, self.columns[k].uses)) for k in (i, j))
        return bool(low) and low[0] <= 1 and 0 < high[0] - low[-1] <= 2

    def _is_close(self, pair: Pair, rival: Overlap, first: int, default: Overlap) -> bool:
        opening, second, last = (self.columns[k] for k in (first, first + 1, pair[1]))
        if len(last.uses) == 1:  # A constant is a weight or a kind.
            return False
        if rival.likeness > default.likeness or (rival.shared and rival.loops < default.loops):
            return True
        # A time or an id rises, and its values may be those of vertices by chance.
        numbered = self.height > 3 and opening.counts_rows() > second.counts_rows()
        timed = default.containment < 0.5 and opening.rises() > second.rises()
        return last.is_numeric and (not default.shared or (pair[0] > first and (numbered or timed)))

    def _is_relation(self, k: int) -> bool:
        """Whether a column is a kind of tie between two of one sort, as in SIF."""
        before, column, after = self.columns[k - 1 : k + 2]
        if column.is_numeric or after.is_measured or before.is_numeric != after.is_numeric:
            return False
        return len(column.uses) == 1 < len(after.uses)

    def _may_be_ends(self, pair: Pair, first: int) -> bool:
        i, j = pair
        if any(self.columns[k].is_measured or self.columns[k].is_time for k in pair):
            return False
        if self.columns[i].is_numeric != self.columns[j].is_numeric:
            return self.overlap(i, j).shared > 0
        if not self.columns[j].is_numeric:
            return True
        if j > i + 1:  # Numbers are apart only round a kind of tie.
            between, fewest = self.columns[i + 1], self.overlap(i, j).smaller
            kinds = len(between.uses)
            return j == i + 2 and not between.is_numeric and kinds <= max(fewest // 2, 3)
        # Two vertices before two numbers are a bipartite graph with two weights.
        return i - first < 2 or all(c.is_time or c.rises() for c in self.columns[first:i])

    def _outranks(self, pair: Pair, rival: Overlap, first: int, default: Overlap) -> bool:
        opening, numeric = self.columns[first], self.columns[pair[1]].is_numeric
        # Two ends avoid each other, and a vertex and a weight do not.
        telling = rival.chance >= 5 or 2 * default.loops > self.height
        telling |= self.height >= _MANY_ROWS and rival.likeness > 3 * default.likeness
        if telling and not rival.loops and default.loops and rival.likeness > 0.5:
            return True
        if numeric and len(opening.uses) == 1 and opening.is_numeric:
            return False  # A star with weights.
        numbered = pair[0] > first and self.height > 3 and opening.counts_rows()
        if numbered and rival.likeness > default.likeness and not (numeric and rival.loops):
            return True
        # A sample of a large graph shows each vertex once or twice.
        sparse = rival.shared >= 10 and 2 * rival.smaller > rival.larger > 1000
        dense = rival.shared >= 2 and rival.likeness >= 0.25 and self.height > 3
        clear = sparse or dense or not numeric
        weight = self.overlap(first, pair[1]).likeness if numeric and pair[0] > first else 0
        return clear and rival.likeness > max(3 * default.containment, 2 * weight)
