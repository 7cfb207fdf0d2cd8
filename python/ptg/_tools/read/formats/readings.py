"""The one principle for a table that does not say what it is.

Its possible readings are ranked, and the first that fits every row and leaves an edge is taken.
If the next such reading gives another graph, a note names the option for that one.
"""

from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np

from ptg import InputError
from ptg._tools.read.edges import Listing
from ptg._tools.read.messages import Notes


class Reading(NamedTuple):
    name: str  # Such as "a matrix".
    # Returns None if the table is something else, and raises if it is this, but broken.
    read: Callable[[Notes], Listing | None]
    option: str = ""  # That chooses it. One without is no rival to those above it.
    is_proof: bool = False  # Whether it has no rivals if it lists each edge both ways.


def choose(readings: Iterator[Reading], notes: Notes) -> Listing:
    """One of the readings must never return ``None``."""
    for taken in readings:
        try:
            if (listing := taken.read(trial := Notes())) is not None:
                break
        except InputError:
            notes.adopt(trial)  # A wrong guess may be the real cause.
            raise
    assert listing is not None
    for rival in () if taken.is_proof and listing.is_mutual() else readings:
        try:
            other = rival.read(own := Notes()) if rival.option else None
        except InputError:
            continue
        if other is None or not has_edge(other) or _are_same(listing, other):
            continue
        if has_edge(listing):
            trial.add(
                f"the file was read as {taken.name}, though it also fits {rival.name}; "
                f"to read that, pass {rival.option}"
            )
            break
        way_back = f"; to read that, pass {taken.option}" if taken.option else ""
        own.add(f"the file was read as {rival.name}, since {taken.name} has no edge{way_back}")
        taken, listing, trial = rival, other, own
    notes.adopt(trial)
    return listing


def has_edge(listing: Listing) -> bool:
    return not np.array_equal(*listing.ends())


def _are_same(one: Listing, other: Listing) -> bool:
    def edges(listing: Listing) -> set[frozenset[object]]:
        names = (map(listing.labels.__getitem__, ends.tolist()) for ends in listing.ends())
        return {frozenset(pair) for pair in zip(*names, strict=True)}

    alike = len(one.labels) == len(other.labels) and len(one) == len(other)
    return alike and edges(one) == edges(other)
