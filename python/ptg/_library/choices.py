"""The classes and the methods, by name."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import Literal, TypeAlias

from ptg._binding import abi
from ptg._errors import Error, InputError, InputTypeError
from ptg._library.scalars import brief, integer

GraphClass: TypeAlias = Literal[
    "paired threshold",
    "threshold",
    "unit interval",
    "interval",
    "chordal",
    "split",
    "trivially perfect",
]
Method: TypeAlias = Literal["layers", "clique-path"]

_SYNONYMS = {
    "PT": "paired threshold",
    "proper interval": "unit interval",
    "indifference": "unit interval",
    "triangulated": "chordal",
    "quasi-threshold": "trivially perfect",
}


def _letters(name: str) -> str:
    return re.sub(r"[\s_-]", "", name).lower()


_CLASS_BY_LETTERS = {
    _letters(name): _SYNONYMS.get(name, name) for name in (*abi.CLASSES, *_SYNONYMS)
}


def class_name(name: GraphClass | str) -> str:
    """The name that libptg has for a class, from any name that ``graph_class`` accepts.

    Case, spaces, hyphens and underscores do not matter. The synonyms are "PT", "proper interval",
    "indifference", "triangulated" and "quasi-threshold".

    >>> ptg.class_name("Unit_Interval"), ptg.class_name("quasi-threshold")
    ('unit interval', 'trivially perfect')
    """
    if found := _find_class(name):
        return found
    raise not_a_choice(name, "graph_class", abi.CLASSES)


def class_number(graph_class: str) -> int:
    return abi.CLASSES[class_name(graph_class)]


def options_for(method: str = "layers", threads: int | None = None) -> abi.Options:
    if not (isinstance(method, str) and method in abi.METHODS):
        hint = f"; to choose a class, write graph_class={method!r}" if _find_class(method) else ""
        raise not_a_choice(method, "method", abi.METHODS, hint)
    if threads is None and method == "layers":
        return abi.DEFAULTS
    count = 0 if threads is None else integer(threads, "threads", 1, 2**31 - 1)
    return abi.Options(threads=count, method=abi.METHODS[method])


def _find_class(name: object) -> str | None:
    if not isinstance(name, str):
        return None
    return name if name in abi.CLASSES else _CLASS_BY_LETTERS.get(_letters(name))


def not_a_choice(value: object, name: str, choices: Iterable[str], hint: str = "") -> Error:
    kind = InputError if isinstance(value, str) else InputTypeError
    listed = ", ".join(map(repr, choices))
    return kind(f"{name} is {brief(value)}, but must be one of {listed}{hint}")
