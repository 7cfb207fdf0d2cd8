"""Recognition, weights, graphs and isomorphism."""

import ctypes
from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from ptg._binding import abi, memory
from ptg._binding.abi import DEFAULTS
from ptg._binding.ffi import Handle, library
from ptg._binding.fields import FILLED_BY_DECOMPOSE, IndexArray
from ptg._binding.interrupt import interruptible
from ptg._binding.memory import INT32, INT64, address, graph_size, lend_list
from ptg._binding.views import Fields, copy_certificate, lend_certificate
from ptg._errors import InputError

Arrays = tuple[IndexArray, IndexArray]  # indptr and indices
Integers = tuple[IndexArray, int]  # the weights by vertex, and one threshold
Numerals = tuple[list[bytes], list[bytes]]  # the weights and both thresholds, as "p" or "p/q"
_Maker = Callable[..., None]  # a function of the library whose last argument receives a handle

_MOST_COPIED_ARCS = 1 << 20  # A copy of a larger graph would double the peak of memory.
_MOST_COUNTED_VERTICES = 5000  # ptg_count_members refuses more


def version() -> str:
    return str(library().ptg_version().decode())


@interruptible(graph_size)
def is_member(graph: abi.Csr, graph_class: int, options: abi.Options) -> bool:
    library().ptg_is_member(graph, graph_class, options, member := ctypes.c_int32())
    return bool(member)


@interruptible(graph_size)
def recognize(graph: abi.Csr, graph_class: int, options: abi.Options) -> Fields:
    return _certificate(library().ptg_recognize, graph, graph_class, options)


@interruptible(graph_size)
def certify_ordering(graph: abi.Csr, ordering: IndexArray, light_count: int) -> Fields:
    arguments = graph, lend_list(ordering), light_count, DEFAULTS
    return _certificate(library().ptg_certify_ordering, *arguments)


@interruptible(graph_size)
def certify_partition(graph: abi.Csr, light: IndexArray) -> Fields:
    return _certificate(library().ptg_certify_partition, graph, lend_list(light), DEFAULTS)


@interruptible(graph_size)
def decompose(graph: abi.Csr) -> Fields:
    return _certificate(library().ptg_decompose, graph, DEFAULTS, more=FILLED_BY_DECOMPOSE)


@interruptible(graph_size)
def verify(graph: abi.Csr, certificate: Fields) -> None:
    library().ptg_verify(graph, lend_certificate(certificate), DEFAULTS)


@interruptible()
def classify_graph6(
    text: bytes, most_lines: int, graph_class: int, options: abi.Options
) -> tuple[NDArray[np.uint8], InputError | None]:
    """An ``abi.LINE_*`` for each line before the first bad one, and what is wrong with that."""
    verdicts, decided = np.empty(most_lines, np.uint8), ctypes.c_int64()
    outputs = address(verdicts), most_lines, decided
    try:
        library().ptg_classify_graph6(text, len(text), graph_class, options, *outputs)
    except InputError as error:
        return verdicts[: decided.value], error
    return verdicts[: decided.value], None


def verify_weights(graph: abi.Csr, weighting: abi.Weighting) -> None:
    size = None if weighting.number_type == abi.NUMBER_TEXT else graph_size  # Text may be long.
    interruptible(size)(library().ptg_verify_weights)(graph, weighting, DEFAULTS)


@interruptible()
def rescale_weights(weighting: abi.Weighting, thresholds: list[bytes]) -> Numerals:
    return _rationals(library().ptg_rescale_weights, weighting, *thresholds, DEFAULTS)


@interruptible()
def published_weights(graph: abi.Csr, order: IndexArray, light_count: int) -> Numerals:
    arguments = graph, lend_list(order), light_count, DEFAULTS
    return _rationals(library().ptg_published_weights, *arguments)


@interruptible(lambda n, *_: n)
def random_weights(n: int, light_count: int, density: float, seed: int) -> Integers:
    weights, threshold = np.empty(n, INT64), ctypes.c_int64()
    library().ptg_random_weights(n, light_count, density, seed, address(weights), threshold)
    return weights, threshold.value


@interruptible(lambda n, *_: n)
def uniform_weights(n: int, connected: bool, seed: int) -> Integers:
    weights, threshold = np.empty(n, INT64), ctypes.c_int64()
    library().ptg_uniform_weights(n, connected, seed, DEFAULTS, address(weights), threshold)
    return weights, threshold.value


@interruptible(lambda n, *_: n)
def uniform_graph6(n: int, connected: bool, seed: int) -> bytes:
    text, length = ctypes.create_string_buffer(n * n // 12 + 8), ctypes.c_int64()
    library().ptg_uniform_graph6(n, connected, seed, DEFAULTS, text, len(text), length)
    return bytes(memoryview(text)[: length.value])


@interruptible(lambda k: 5 * k)
def nested_weights(k: int) -> Integers:
    weights, threshold = np.empty(5 * k, INT64), ctypes.c_int64()
    library().ptg_nested_weights(k, address(weights), threshold)
    return weights, threshold.value


@interruptible(lambda edges, _: edges.vertex_count + edges.edge_count)
def graph_from_edges(edges: abi.Edges, options: abi.Options) -> Arrays:
    return _graph(library().ptg_graph_from_edges, edges, options)


@interruptible(lambda edges, *_: edges.vertex_count + edges.edge_count)
def graph_from_ties(
    edges: abi.Edges, strengths: NDArray[np.float64], matrix: bool, options: abi.Options
) -> tuple[IndexArray, IndexArray, NDArray[np.float64]]:
    build = library().ptg_graph_from_entries if matrix else library().ptg_graph_from_ties
    with Handle(library().ptg_graph_free) as graph:
        build(edges, lend_list(strengths), options, graph)
        library().ptg_graph_strengths(graph, view := abi.Doubles())
        return *_arrays_of(graph), memory.copy_out(view.data, view.length, view.dtype)


@interruptible(lambda weighting: weighting.vertex_count**2)
def graph_from_weights(weighting: abi.Weighting) -> Arrays:
    return _graph(library().ptg_graph_from_weights, weighting, DEFAULTS)


@interruptible()  # A few bytes of sparse6 can stand for many vertices.
def graph_from_graph6(line: bytes) -> Arrays:
    return _graph(library().ptg_graph_from_graph6, line, len(line), DEFAULTS)


@interruptible()  # The name may be that of a long cycle.
def graph_from_obstruction(name: str) -> Arrays:
    return _graph(library().ptg_graph_from_obstruction, name.encode())


def obstruction_name(index: int) -> str | None:
    library().ptg_obstruction_name(index, name := ctypes.c_char_p())
    return None if name.value is None else name.value.decode()


@interruptible(graph_size)
def canonicalize(graph: abi.Csr, options: abi.Options) -> tuple[bytes, IndexArray]:
    code, ordering = abi.Bytes(), abi.Int32s()
    with Handle(library().ptg_canonical_form_free) as form:
        library().ptg_canonicalize(graph, options, form)
        library().ptg_canonical_form_view(form, code, ordering)
        return ctypes.string_at(code.data, code.length), memory.frozen_copy(ordering)


@interruptible(lambda first, second, _: graph_size(first) + graph_size(second))
def find_isomorphism(first: abi.Csr, second: abi.Csr, options: abi.Options) -> IndexArray | None:
    exists, mapping = ctypes.c_int32(), np.empty(first.vertex_count, INT32)
    library().ptg_find_isomorphism(first, second, options, exists, address(mapping))
    return mapping if exists else None


@interruptible(lambda n, _: n * n)
def count_members(n: int, connected: bool) -> str:
    """The decimal digits."""
    digits = ctypes.create_string_buffer(min(n, _MOST_COUNTED_VERTICES) + 2)
    library().ptg_count_members(n, connected, DEFAULTS, digits, len(digits))
    return digits.value.decode()


def _certificate(make: _Maker, *arguments: object, more: tuple[str, ...] = ()) -> Fields:
    with Handle(library().ptg_result_free) as result:
        make(*arguments, result)
        library().ptg_result_view(result, view := abi.Certificate())
        return copy_certificate(view, more)


def _rationals(make: _Maker, *arguments: object) -> Numerals:
    with Handle(library().ptg_rationals_free) as rationals:
        make(*arguments, rationals)
        library().ptg_rationals_view(rationals, view := abi.Weighting())
        weights = memory.copy_strings(view.weights, view.vertex_count)
        return weights, memory.copy_strings(view.thresholds, 2)


def _graph(make: _Maker, *arguments: object) -> Arrays:
    with Handle(library().ptg_graph_free) as graph:
        make(*arguments, graph)
        return _arrays_of(graph)


def _arrays_of(graph: Handle) -> Arrays:
    library().ptg_graph_view(graph, view := abi.Csr())
    indptr = view.indptr, view.vertex_count + 1, INT64
    indices = view.indices, view.arc_count, INT32
    if view.arc_count <= _MOST_COPIED_ARCS:
        return memory.copy_out(*indptr), memory.copy_out(*indices)
    graph.kept_by(view)
    return memory.borrow(view, *indptr), memory.borrow(view, *indices)
