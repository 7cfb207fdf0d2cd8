"""Labels as JSON values. Each comes back with its type, so 1 and "1" stay different vertices."""

import json
import math
import re
from collections.abc import Hashable
from contextlib import suppress
from decimal import Decimal
from functools import cached_property

import numpy as np

from ptg._binding.fields import IndexArray
from ptg._errors import InputError, InputTypeError, VerificationError
from ptg._library.graph import Labels
from ptg._library.scalars import brief

FIRST_INEXACT = 2**53  # From here on, readers that hold numbers as doubles may round them.

_MAX_DIGITS = 4300  # as many as Python itself reads
_DECIMAL = re.compile(rf"0|-?[1-9][0-9]{{0,{_MAX_DIGITS - 1}}}")
_LONGEST_QUOTE = 60


class Vertices:
    """Translates between a graph's vertex numbers and its labels as JSON values."""

    def __init__(self, labels: Labels) -> None:
        self._labels = labels

    def __len__(self) -> int:
        return len(self._labels)

    def write(self, vertices: IndexArray) -> list[object]:
        if len(vertices) < len(self):
            return list(map(self.write_one, vertices.tolist()))
        return list(map(self._written.__getitem__, vertices.tolist()))

    def write_one(self, vertex: int) -> object:
        return _to_value(self._labels[vertex])

    def read(self, values: list[object]) -> IndexArray:
        if set(map(type, values)) <= {int, str}:
            with suppress(KeyError):
                return np.fromiter(map(self._numbers.__getitem__, values), np.int32, len(values))
        return np.fromiter(map(self.read_one, values), np.int32, len(values))

    def read_one(self, value: object) -> int:
        label = _to_label(value)
        if label not in self._numbers:
            namesakes = (v for v, other in enumerate(self._labels) if str(other) == str(label))
            hint = next((f", though {self.quoted(v)} is" for v in namesakes), "")
            raise VerificationError(f"{_shown(label)} is not a vertex of the graph{hint}")
        return self._numbers[label]

    def quoted(self, vertex: int) -> str:
        return _shown(self._labels[vertex])

    @cached_property
    def _written(self) -> list[object]:
        return list(map(_to_value, self._labels))

    @cached_property
    def _numbers(self) -> dict[object, int]:
        return {label: vertex for vertex, label in enumerate(self._labels)}


def _to_value(label: Hashable) -> object:
    if isinstance(label, str):
        return label
    if isinstance(label, int | np.integer) and -FIRST_INEXACT < label < FIRST_INEXACT:
        return int(label)
    if isinstance(label, int | np.integer) and _DECIMAL.fullmatch(text := str(Decimal(int(label)))):
        return {"integer": text}
    if isinstance(label, float | np.floating) and math.isfinite(label):
        return {"float": float(label)}
    if isinstance(label, tuple):
        return {"tuple": list(map(_to_value, label))}
    raise InputTypeError(
        f"vertex {brief(label)} cannot be written as JSON, where a label is a string, a number "
        "or a tuple of these; relabel the graph, or pickle the result",
        vertices=(label,),
    )


def _to_label(value: object) -> Hashable:
    if isinstance(value, str) or type(value) is int:  # To Python, true and 1.0 are equal to 1.
        return value
    match list(value.items()) if isinstance(value, dict) else None:
        case [("integer", digits)]:
            return decimal(digits)
        case [("float", number)] if type(number) in (int, float):
            return number  # type: ignore[no-any-return]
        case [("tuple", parts)]:
            return tuple(map(_to_label, items(parts)))
    raise expected("a string or an integer as a vertex", value)


def _shown(label: Hashable) -> str:
    return quoted(label) if isinstance(label, str) else brief(label)


def quoted(value: object) -> str:
    """A value from a document, such that it can neither flood nor control a terminal."""
    if isinstance(value, list | dict):
        return "a list" if isinstance(value, list) else "an object"
    text = json.dumps(value, ensure_ascii=not str(value).isprintable())
    return text if len(text) <= _LONGEST_QUOTE else f"{text[:_LONGEST_QUOTE]}..."


def expected(wanted: str, found: object) -> InputError:
    return InputError(f"expected {wanted}, found {quoted(found)}")


def decimal(value: object) -> int:
    if not (isinstance(value, str) and _DECIMAL.fullmatch(value)):
        raise expected('an integer in a string, such as "7"', value)
    return int(Decimal(value))


def items(value: object) -> list[object]:
    if not isinstance(value, list):
        raise expected("a list", value)
    return value
