"""The library's functions that decide, certify and verify."""

from __future__ import annotations

import ctypes

from ptg._binding import abi
from ptg._binding.arguments import DEFAULT_OPTIONS
from ptg._binding.certificate import DECOMPOSITION_FIELDS, Certificate, from_view, to_view
from ptg._binding.interrupt import run
from ptg._binding.loader import library
from ptg._binding.memory import lend_list
from ptg._labelled import IndexArray

_VIEW_SIZE = ctypes.sizeof(abi.Certificate)


def is_member(graph: abi.Csr, graph_class: int, options: abi.Options) -> bool:
    def call(options: abi.Options) -> bool:
        member = ctypes.c_int32()
        library().ptg_is_member(graph, graph_class, options, member)
        return bool(member)

    return run(call, options, graph.vertex_count + graph.arc_count)


def recognize(graph: abi.Csr, graph_class: int, options: abi.Options) -> Certificate:
    return _certify("ptg_recognize", graph, (graph_class,), options)


def certify_ordering(graph: abi.Csr, ordering: IndexArray, light_count: int) -> Certificate:
    return _certify("ptg_certify_ordering", graph, (lend_list(ordering), light_count))


def certify_partition(graph: abi.Csr, light: IndexArray) -> Certificate:
    return _certify("ptg_certify_partition", graph, (lend_list(light),))


def decompose(graph: abi.Csr) -> Certificate:
    return _certify("ptg_decompose", graph, (), more_fields=DECOMPOSITION_FIELDS)


def verify(graph: abi.Csr, certificate: Certificate) -> None:
    view = to_view(certificate)
    run(
        lambda options: library().ptg_verify(graph, view, options),
        DEFAULT_OPTIONS,
        graph.vertex_count + graph.arc_count,
    )


def _certify(
    function: str,
    graph: abi.Csr,
    arguments: tuple[object, ...],
    options: abi.Options = DEFAULT_OPTIONS,
    more_fields: tuple[str, ...] = (),
) -> Certificate:
    def call(options: abi.Options) -> Certificate:
        loaded, handle, view = library(), ctypes.c_void_p(), abi.Certificate(_VIEW_SIZE)
        try:
            getattr(loaded, function)(graph, *arguments, options, handle)
            loaded.ptg_result_view(handle, view)
            return from_view(view, more_fields)
        finally:
            loaded.ptg_result_free(handle)

    return run(call, options, graph.vertex_count + graph.arc_count)
