"""Each kind of field as a JSON value, with the way there and the way back."""

import math
from collections.abc import Callable
from itertools import accumulate, chain, pairwise
from typing import Any, NamedTuple

import numpy as np

from ptg._binding import abi
from ptg._binding.fields import Groups, IndexArray, Kind
from ptg._errors import InputError, VerificationError
from ptg._library.documents.vertices import (
    FIRST_INEXACT,
    Vertices,
    decimal,
    expected,
    items,
    quoted,
)
from ptg._library.scalars import real

_NO_PARENT = -1


class Codec(NamedTuple):
    write: Callable[[Any, Vertices], object]
    read: Callable[[object, Vertices], Any]


def _as_it_is(value: object, _: Vertices) -> object:
    return value


def _read_class(value: object, _: Vertices) -> str:
    if not (isinstance(value, str) and value in abi.CLASSES):
        raise InputError(f"{quoted(value)} is no known class")
    return value


def _read_truth(value: object, _: Vertices) -> bool:
    if not isinstance(value, bool):
        raise expected("true or false", value)
    return value


def _read_name(value: object, _: Vertices) -> str | None:
    if value is None or (isinstance(value, str) and value.isprintable()):
        return value
    raise expected("a name", value)


def _read_names(value: object, vertices: Vertices) -> list[str | None]:
    return [_read_name(name, vertices) for name in items(value)]


def _count(limit: int) -> Codec:
    def read(value: object, _: Vertices) -> int:
        if type(value) is not int or not 0 <= value < limit:
            raise expected(f"a whole number below {limit:,}", value)
        return value

    return Codec(_as_it_is, read)


def _read_weight(value: object, _: Vertices) -> int:
    weight = decimal(value)
    if abs(weight) >= 2**63:
        raise expected("an integer that fits 64 bits", value)
    return weight


def _read_real(value: object, _: Vertices) -> float:
    if type(value) not in (int, float) or not math.isfinite(number := real(value, "")):
        raise expected("a finite number", value)
    return number


def _write_integers(array: IndexArray, _: Vertices) -> list[object]:
    return [x if abs(x) < FIRST_INEXACT else str(x) for x in array.tolist()]


def _read_integers(value: object, vertices: Vertices) -> list[int]:
    return [
        x if type(x) is int and abs(x) < FIRST_INEXACT else _read_weight(x, vertices)
        for x in items(value)
    ]


def _write_pairs(pairs: IndexArray, vertices: Vertices) -> list[tuple[object, object]]:
    return list(zip(*map(vertices.write, pairs.T), strict=True))


def _read_pairs(value: object, vertices: Vertices) -> IndexArray:
    ends = chain.from_iterable(_pairs(value, "a pair of vertices"))
    return vertices.read(list(ends)).reshape(-1, 2)


def _pairs(value: object, what: str) -> list[Any]:
    for pair in (pairs := items(value)):
        if not isinstance(pair, list) or len(pair) != 2:
            raise expected(what, pair)
    return pairs


def _write_groups(groups: Groups | None, vertices: Vertices) -> list[list[object]]:
    if groups is None:
        return []
    labels = vertices.write(groups.vertices)
    return [labels[start:end] for start, end in pairwise(groups.starts.tolist())]


def _read_groups(value: object, vertices: Vertices) -> Groups:
    lists = list(map(items, items(value)))
    starts = np.fromiter(accumulate(map(len, lists), initial=0), np.int64)
    return Groups(starts, vertices.read(list(chain.from_iterable(lists))))


def _by_vertex(codec: Codec) -> Codec:
    """Pairs of a vertex and its value. An object would turn the vertex 1 into "1"."""

    def write(array: IndexArray, vertices: Vertices) -> list[tuple[object, object]]:
        values = [codec.write(value, vertices) for value in array.tolist()]
        return list(zip(vertices.write(np.arange(len(array))), values, strict=True))

    def read(value: object, vertices: Vertices) -> IndexArray:
        pairs = _pairs(value, "a pair of a vertex and its value")
        numbers = vertices.read([pair[0] for pair in pairs])
        counts = np.bincount(numbers, minlength=len(vertices))
        for is_wrong, problem in ((counts > 1, "two values"), (counts == 0, "no value")):
            if is_wrong.any():
                vertex = vertices.quoted(int(is_wrong.argmax()))
                raise VerificationError(f"vertex {vertex} has {problem}")
        values = np.empty(len(vertices), np.int64)
        values[numbers] = [codec.read(pair[1], vertices) for pair in pairs]
        return values

    return Codec(write, read)


_WEIGHT = Codec(lambda weight, _: str(weight), _read_weight)
_PARENT = Codec(
    lambda parent, vertices: None if parent == _NO_PARENT else vertices.write_one(parent),
    lambda value, vertices: _NO_PARENT if value is None else vertices.read_one(value),
)

CODECS = {
    Kind.CLASS: Codec(_as_it_is, _read_class),
    Kind.TRUTH: Codec(_as_it_is, _read_truth),
    Kind.COUNT: _count(FIRST_INEXACT),
    Kind.WEIGHT: _WEIGHT,
    Kind.REAL: Codec(_as_it_is, _read_real),
    Kind.INTEGERS: Codec(_write_integers, _read_integers),
    Kind.NAME: Codec(_as_it_is, _read_name),
    Kind.NAMES: Codec(_as_it_is, _read_names),
    Kind.VERTICES: Codec(
        lambda array, vertices: vertices.write(array),
        lambda value, vertices: vertices.read(items(value)),
    ),
    Kind.PAIRS: Codec(_write_pairs, _read_pairs),
    Kind.GROUPS: Codec(_write_groups, _read_groups),
    Kind.COUNT_BY_VERTEX: _by_vertex(_count(2**31)),
    Kind.WEIGHT_BY_VERTEX: _by_vertex(_WEIGHT),
    Kind.PARENT_BY_VERTEX: _by_vertex(_PARENT),
}
