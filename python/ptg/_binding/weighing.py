"""The library's functions that check and make weights."""

from __future__ import annotations

import ctypes
from fractions import Fraction

import numpy as np

from ptg._binding import abi
from ptg._binding.arguments import DEFAULT_OPTIONS
from ptg._binding.interrupt import LONG, run
from ptg._binding.loader import library
from ptg._binding.memory import address, lend_list
from ptg._binding.numbers import from_texts, to_text
from ptg._labelled import IndexArray

Rationals = tuple[list[Fraction], list[Fraction]]
"""The weights by vertex, and the two thresholds."""


def verify_weights(graph: abi.Csr, weighting: abi.Weighting) -> None:
    long_numbers = weighting.number_type == abi.NUMBER_TEXT
    run(
        lambda options: library().ptg_verify_weights(graph, weighting, options),
        DEFAULT_OPTIONS,
        LONG if long_numbers else graph.vertex_count + graph.arc_count,
    )


def rescale(weighting: abi.Weighting, thresholds: list[Fraction]) -> Rationals:
    return _rationals("ptg_rescale_weights", weighting, *map(to_text, thresholds))


def published_weights(graph: abi.Csr, ordering: IndexArray, light_count: int) -> Rationals:
    return _rationals("ptg_published_weights", graph, lend_list(ordering), light_count)


def random_weights(n: int, light_count: int, density: float, seed: int) -> tuple[IndexArray, int]:
    return _integers("ptg_random_weights", n, (n, light_count, density, seed))


def nested_weights(k: int) -> tuple[IndexArray, int]:
    return _integers("ptg_nested_weights", 5 * k, (k,))


def _rationals(function: str, *arguments: object) -> Rationals:
    def call(options: abi.Options) -> Rationals:
        loaded, handle, view = library(), ctypes.c_void_p(), abi.Weighting()
        try:
            getattr(loaded, function)(*arguments, options, handle)
            loaded.ptg_rationals_view(handle, view)
            return from_texts(view.weights, view.vertex_count), from_texts(view.thresholds, 2)
        finally:
            loaded.ptg_rationals_free(handle)

    return run(call, DEFAULT_OPTIONS, LONG)


def _integers(function: str, count: int, arguments: tuple[object, ...]) -> tuple[IndexArray, int]:
    def call(_: abi.Options) -> tuple[IndexArray, int]:
        weights, threshold = np.empty(count, np.int64), ctypes.c_int64()
        getattr(library(), function)(*arguments, address(weights), threshold)
        return weights, threshold.value

    return run(call, DEFAULT_OPTIONS, count)
