"""Counts, numbers and labels, from the words that spell them."""

import re
from collections import Counter
from collections.abc import Sequence

from ptg import InputError
from ptg._tools.read.messages import error_at, limit_at, setting, shown

MAX_VERTICES = 2**30
MOST_NESTING = 10_000
MISSING = {"NaN", "nan", "NA", "N/A", "#N/A", "NULL", "null", "None"}

_MOST_OF_ONE_HASH = 100
_LONGEST_INTEGER = 100  # Far below the length at which int() refuses.
_PLAIN_INTEGER = re.compile(rf"0|-?[1-9][0-9]{{0,{_LONGEST_INTEGER}}}")
_TIME = re.compile(r"\d{1,4}([-/:])\d\d?\1\d")
_SPELLED_NUMBERS = {"true": 1.0, "false": 0.0}


def count(word: str, line: int) -> int:
    if not is_count(word):
        raise error_at(line, f"expected a whole number, found {shown(word)}")
    return int(word)


def vertex_count(word: str, line: int) -> int:
    n = count(word, line)
    if n > MAX_VERTICES:
        raise limit_at(line, f"{n:,} vertices are declared, and the limit is {MAX_VERTICES:,}")
    return n


def vertex(word: str, n: int, line: int) -> int:
    """The position of a vertex in a file that numbers them from 1 to ``n``."""
    v = count(word, line)
    if not 1 <= v <= n:
        raise error_at(line, f"vertex {v} is outside the declared range, 1 to {n}")
    return v - 1


def number(word: str) -> float | None:
    """The value of a number or truth value, with a decimal point or comma, if it is one."""
    try:
        return float(word.replace(",", "."))
    except ValueError:
        return _SPELLED_NUMBERS.get(word.lower())


def is_count(word: str) -> bool:
    return word.isdecimal() and len(word) <= _LONGEST_INTEGER


def is_time(word: str) -> bool:
    return bool(_TIME.match(word))


def is_numbering(words: Sequence[str]) -> bool:
    """Whether the words count up from 0 or from 1."""
    return any(all(word == str(i) for i, word in enumerate(words, start)) for start in (0, 1))


def as_in_r(name: str) -> str:
    """A name as R's ``make.names`` changes it for a column."""
    return re.sub(r"\W", ".", name if name[:1].isalpha() else f"X{name}")


def is_plain_integer(word: str) -> bool:
    return bool(_PLAIN_INTEGER.fullmatch(word))


def labels(names: Sequence[str]) -> Sequence[int] | Sequence[str]:
    """Integers if each name is the plain spelling of one, so that 007 never becomes 7."""
    if not all(map(_PLAIN_INTEGER.fullmatch, names)):
        return names
    integers = list(map(int, names))
    # Huge integers can all have one hash, which would make any dict of them take quadratic time.
    sharing = Counter(hash(v) for v in integers if abs(v) >> 64)
    return names if max(sharing.values(), default=0) > _MOST_OF_ONE_HASH else integers


def chosen_graph(total: int, index: int | None, advice: str = "") -> int:
    """Which of a file's ``total`` graphs to read."""
    if total == 0:
        raise InputError("the file holds no graph")
    if index is None and total > 1:
        raise InputError(
            f"the file holds {total:,} graphs; choose one with {setting('index', 0)}{advice}"
        )
    if index is not None and index >= total:
        raise InputError(f"{setting('index', index)} is past the last graph, which is {total - 1}")
    return index or 0


def require_depth(depth: int, line: int) -> None:
    if depth > MOST_NESTING:
        raise limit_at(line, f"the file is nested more than {MOST_NESTING:,} deep")
