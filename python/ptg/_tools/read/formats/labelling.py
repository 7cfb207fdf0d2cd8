"""From the names in a table to the labels of vertices, with notes on those that may be slips."""

import re
import unicodedata
from array import array
from collections.abc import Sequence
from decimal import Decimal
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ptg._tools.read import values
from ptg._tools.read.cells import Cells
from ptg._tools.read.edges import Listing
from ptg._tools.read.messages import Notes, error_at, shown
from ptg._tools.read.table import Table

_LONGEST_LIST = 1 << 16
_NAMES_SEEN = 2000
_DECIMAL = re.compile(r"-?(0|[1-9][0-9]{0,18})(\.[0-9]{0,30})?([eE][-+]?[0-9]{1,2})?")
# What sets look-alikes apart, each with a sign that it may occur among lines of names.
_FOLDS = (
    (r"[^\S\n ]|  ", r"[^\S\n]+", " "),
    (r"\.\n", r"\.+\n", "\n"),
    (r"\.0+\n", r"(?<=\n)(\+?\d+)\.0+(?=\n)", r"\1"),
    (r"\n[+0]", r"\n\+?0*(?=\d+\n)", "\n"),
)


def label(listing: Listing, names: list[str] | NDArray[Any], table: Table, notes: Notes) -> None:
    """Give a listing its labels: integers if each name is a plain one, so 007 never becomes 7."""
    if isinstance(names, list):
        listing.labels = values.labels(names)
        if listing.labels is names and not _merge_whole_numbers(listing, names):
            _check_missing_values(names, table, notes)
            _check_look_alikes(names, notes)
            _check_odd_names(names, notes)
            _check_compounds(names[:_NAMES_SEEN], notes)
        return
    if names.min(initial=0) == -1:
        notes.add("-1 was read as a vertex, though it often stands for none or ends a list")
    if len(names) <= _LONGEST_LIST:  # A list takes 40 bytes for each.
        listing.labels = names.tolist()
    else:
        code = "i" if max(names.max(), -names.min()) < 2**31 else "q"
        listing.labels = array(code, [0]) * len(names)
        np.asarray(listing.labels)[:] = names


def own_labels(
    labels: Sequence[str], ids: Sequence[int] | Sequence[str], notes: Notes
) -> Sequence[int] | Sequence[str]:
    """The labels that a file gives its nodes if each has its own, or else their ids."""
    if len(labels) == len(ids) == len(set(labels)):
        return values.labels(labels)
    if labels:
        notes.add("some node labels are missing or repeated, so vertices are named by id")
    return ids


def _merge_whole_numbers(listing: Listing, words: list[str]) -> bool:
    """Make 1.0 and 1 one vertex. pandas writes both if one column has a gap."""
    if listing.rows is not None or not all(map(_DECIMAL.fullmatch, words)):
        return False
    numbers = list(map(Decimal, words))
    if any(number != int(number) for number in numbers):
        return False
    positions: dict[str, int] = {}
    merged = [positions.setdefault(str(int(number)), len(positions)) for number in numbers]
    if len(positions) == len(words) and not any(map(values.is_plain_integer, words)):
        return False  # One spelling throughout, which stays.
    listing.relabel(merged, values.labels(list(positions)))
    return True


def _check_missing_values(words: list[str], table: Table, notes: Notes) -> None:
    """A word such as NaN is a gap among numbers, but among names it may be one more."""
    missing = values.MISSING.intersection(words)
    if not missing:
        return
    word = min(missing, key=lambda word: (word != "NaN", words.index(word)))
    cells = Cells.split(table.text, **table.layout())
    line = cells.lines[cells.equal(word).argmax()]
    if word == "NaN" or all(name in missing or values.number(name) is not None for name in words):
        raise error_at(line, f"{shown(word)} is a missing value, not a vertex")
    notes.add(f"line {line} has {shown(word)}, which was read as a name and not a missing value")


def _check_look_alikes(words: list[str], notes: Notes) -> None:
    # All the names are folded as one text, since a step for each would outlast the reading.
    text = "\n".join(["", *words, ""])
    if text.count("\n") > len(words) + 1:
        text = "\n".join(["", *(word.replace("\n", "\t") for word in words), ""])
    folded = unicodedata.normalize("NFKC", text).casefold()
    for sign, pattern, replacement in _FOLDS:
        if re.search(sign, folded):
            folded = re.sub(pattern, replacement, folded)
    if folded == text:
        return
    seen: dict[str, str] = {}
    for key, word in zip(folded[1:-1].split("\n"), words, strict=True):
        if seen.setdefault(key, word) is not word:
            notes.add(f"{shown(seen[key])} and {shown(word)} look alike, and were kept apart")
            return


def _check_odd_names(words: list[str], notes: Notes) -> None:
    """Among numbered vertices, a name is more likely a slip than a vertex."""
    if 2 * sum(map(str.isdecimal, words)) > len(words):
        odd = next((word for word in words if not word.removeprefix("-").isdecimal()), None)
        if odd is not None:
            notes.add(f"most vertices are whole numbers, but {shown(odd)} is not, so all are text")


def _check_compounds(words: list[str], notes: Notes) -> None:
    """Many names that are made of other names show that the rows were split wrongly."""
    parts = [re.findall(r"[^\s,;|:()]+", word[:200]) for word in words]
    plain = {names[0] for names in parts if len(names) == 1}
    compounds = [
        word
        for word, names in zip(words, parts, strict=True)
        if names[1:] and not plain.isdisjoint(names)
        if all(name in plain or values.number(name) is not None for name in names)
    ]
    if 4 * len(compounds) > len(words):
        notes.add(
            f"{shown(compounds[0])} was read as one name, though it holds another; "
            "if it is several cells, save the file with one delimiter throughout"
        )
