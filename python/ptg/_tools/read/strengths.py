"""What the options make of the values that a file gives its edges."""

import math
from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ptg import InputError
from ptg._tools.read import values
from ptg._tools.read.cells import Cells
from ptg._tools.read.edges import Listing
from ptg._tools.read.messages import Notes, error_at, setting, shown
from ptg._tools.read.options import Options

_USUAL_NAMES = ("weight", "value", "strength")


class Weigher:
    """Keeps strengths if they are asked for, and otherwise notes what was passed over."""

    def __init__(self, options: Options, notes: Notes, name: str | None = None) -> None:
        self.options, self._notes = options, notes
        self.name = name  # Of the attribute, once an edge has shown it.
        self._attributes: set[str] = set()
        self._range = math.inf, -math.inf
        self._zero_noted = False

    def find(self, attributes: Mapping[str, Any]) -> str | None:
        """The name of the edge's strength, if it has one."""
        if self.name is None and not attributes.keys() <= self._attributes:
            self._attributes.update(attributes)
            weight = self.options.weight
            wanted = _USUAL_NAMES if weight is None or weight is True else (str(weight),)
            folded = {name.casefold(): name for name in attributes}
            found = (name if name in attributes else folded.get(name.casefold()) for name in wanted)
            self.name = next(filter(None, found), None)
        return self.name if self.name in attributes else None

    def require_found(self) -> None:
        if self.name is None and (weight := self.options.weight) is not None:
            wanted = shown("weight" if weight is True else weight)
            known = ", ".join(map(shown, sorted(self._attributes)[:10]))
            raise InputError(f"no edge has the attribute {wanted}; they have {known or 'none'}")

    def number(self, value: object, line: int) -> float:
        """NaN for a missing value, and for any other that is no number unless it would be kept."""
        word = str(value).strip()
        number = values.number(word)
        if number is None and self.options.strengths and word not in values.MISSING:
            raise error_at(line, f"the strength {shown(value)} is not a number")
        return math.nan if number is None else number

    def entries(self, cells: Cells) -> NDArray[np.float64]:
        """The values of a matrix's cells, which can have gaps only if strengths are kept."""
        gaps = cells[np.isnan(numbers := cells.numbers())]
        for i in np.unique(gaps.codes, return_index=True)[1].tolist():
            if not (self.options.strengths and gaps.word(i) in values.MISSING):
                raise error_at(gaps.lines[i], f"the entry {shown(gaps.word(i))} is not a number")
        return numbers

    def after_ends(self, cells: Cells) -> NDArray[np.float64]:
        """The value of each row's third cell, or 1 if it has none."""
        strengths, third = np.ones(cells.rows[-1] + 1), cells[cells.columns == 2]
        strengths[third.rows] = self.entries(third) if self.options.strengths else third.numbers()
        return strengths

    def add(
        self,
        listing: Listing,
        ends: tuple[NDArray[Any], NDArray[Any]],
        strengths: NDArray[Any],
        lines: ArrayLike = (),
    ) -> None:
        """Add pairs to a listing. One of strength zero is an edge unless ``weight`` is given."""
        (tails, heads), lines = ends, np.asarray(lines)
        if self.options.strengths:
            return listing.add(tails, heads, lines, strengths)
        seen = strengths[(tails != heads) & (abs(strengths) > 0)]
        self._range = seen.min(initial=self._range[0]), seen.max(initial=self._range[1])
        if self._range[0] < self._range[1]:
            self._notes.strengths = self.name
        kept = strengths != 0
        if self.options.weight is not None:
            return listing.add(tails[kept], heads[kept], lines[kept] if len(lines) else ())
        if not self._zero_noted and (zero := ~kept & (tails != heads)).any():
            self._zero_noted, at = True, int(zero.argmax())
            where = f" on line {lines[at]}" if len(lines) and lines[at] else ""
            self._notes.add(
                f"a pair of weight 0{where} was read as an edge; "
                f"if a zero means no edge, pass {setting('weight', self.name)}"
            )
        listing.add(tails, heads, lines)
