"""Timing side by side, and one row of the results."""

from __future__ import annotations

import time
from collections.abc import Callable
from typing import NamedTuple

MIN_ROUNDS, MAX_ROUNDS, ENOUGH_SECONDS = 5, 25, 4.0


class Row(NamedTuple):
    """A figure beside another. Their ratio should not exceed the target, if there is one."""

    work: str
    graph: str
    ours: float
    theirs: float
    target: float | None = None
    unit: str = "s"

    @property
    def ratio(self) -> float:
        return self.ours / self.theirs

    def markdown(self) -> str:
        target = "" if self.target is None else f"{self.target:.3g}"
        if self.target is not None and self.ratio > self.target:
            target += ", **missed**"
        cells = (self.graph, self._shown(self.ours), self._shown(self.theirs), f"{self.ratio:.3g}")
        return "| " + " | ".join((*cells, target)) + " |"

    def _shown(self, value: float) -> str:
        if self.unit != "s":
            return f"{value:.3g} {self.unit}".strip()
        factor, unit = (1, "s") if value >= 1 else (1e3, "ms") if value >= 1e-3 else (1e6, "µs")
        return f"{value * factor:.3g} {unit}"


def race(*calls: Callable[[], object]) -> list[float]:
    """The best time of each call. They take turns, so that they share the machine's moods."""
    best, began = [float("inf")] * len(calls), time.perf_counter()
    for rounds in range(1, MAX_ROUNDS + 1):
        for i, call in enumerate(calls):
            start = time.perf_counter()
            call()
            best[i] = min(best[i], time.perf_counter() - start)
        if rounds >= MIN_ROUNDS and time.perf_counter() - began > ENOUGH_SECONDS:
            break
    return best
