"""``ptg.h`` in ctypes. The tests hold every number, layout and prototype here to the header."""

import ctypes
import threading
from ctypes import POINTER, c_char_p, c_double, c_int32, c_int64, c_size_t, c_uint64, c_void_p
from enum import IntEnum
from typing import Any

import numpy as np

from ptg._binding.fields import CertificateFields, CostFields, FitFields, Kind, kinds_of


class Status(IntEnum):
    ARGUMENT = 1
    MALFORMED = 2
    ASYMMETRIC = 3
    LIMIT = 4
    REJECTED = 5
    MEMORY = 6
    CANCELLED = 7
    HANDLE = 8
    FORKED = 9
    INTERNAL = 10


CLASSES = {
    "paired threshold": 0,
    "threshold": 1,
    "unit interval": 2,
    "interval": 3,
    "chordal": 4,
    "split": 5,
    "trivially perfect": 6,
}
METHODS = {"layers": 0, "clique-path": 1}
FORMATS = {"edge list": 0, "matrix": 1, "matrix market": 2, "metis": 3, "dimacs": 4}
STRENGTHS = {"ignore": 0, "drop zeros": 1, "keep": 2}
PAIRS = {"edges": 0, "arcs": 1, "entries": 2, "half entries": 3}
STOPPED = {"proved": 0, "effort": 1, "time limit": 2, "request": 3}
NULLS = {"degrees": 0, "density": 1}
KINDS = {"detect": 0, "presence": 1, "counts": 2, "measurements": 3}
ROLE_NEITHER, ROLE_CORE, ROLE_PERIPHERY = range(3)
LINE_NO, LINE_YES, LINE_BLANK = range(3)
NUMBER_INT64, NUMBER_DOUBLE, NUMBER_TEXT = range(3)


def _fields(**types: Any) -> list[tuple[str, Any]]:
    return list(types.items())


class Struct(ctypes.Structure):
    lent: object  # the Python objects that it points into, kept alive


class Sized(Struct):
    """A struct that later releases may lengthen. Its first field fills itself."""

    _fields_ = _fields(size=c_size_t)

    def __init__(self, **fields: object) -> None:
        super().__init__(ctypes.sizeof(self), **fields)


class Span(Struct):
    _fields_ = _fields(data=c_void_p, length=c_int64)
    dtype: np.dtype[Any]


class Int32s(Span):
    dtype = np.dtype(np.int32)


class Int64s(Span):
    dtype = np.dtype(np.int64)


class Doubles(Span):
    dtype = np.dtype(np.float64)


class Bytes(Span):
    dtype = np.dtype(np.uint8)


class Strings(Span):
    """Of pointers to C strings."""


class Groups(Struct):
    _fields_ = _fields(starts=Int64s, vertices=Int32s)


class Csr(Struct):
    _fields_ = _fields(
        vertex_count=c_int64,
        arc_count=c_int64,
        indptr=c_void_p,
        indices=c_void_p,
        indptr_bits=c_int32,
        indices_bits=c_int32,
    )


class Edges(Struct):
    _fields_ = _fields(
        vertex_count=c_int64, edge_count=c_int64, sources=c_void_p, targets=c_void_p, bits=c_int32
    )


class Weighting(Struct):
    _fields_ = _fields(
        vertex_count=c_int64, number_type=c_int32, weights=c_void_p, thresholds=c_void_p
    )


class ModelAnswers(Sized):
    _fields_ = _fields(
        vertex_count=c_int64, edge_count=c_int64, components=Groups, max_clique=Int32s,
        colors=Int32s, max_independent_set=Int32s, clique_cover=Groups, weights=Int64s,
        threshold=c_int64,
    )  # fmt: skip


class Options(Sized):
    _fields_ = _fields(threads=c_int32, method=c_int32, cancel=POINTER(c_int32))


class Layout(Sized):
    _fields_ = _fields(
        format=c_int32, delimiter=c_int32, comments=c_char_p, skip_lines=c_int64, no_quotes=c_int32,
        header=c_int32, two_modes=c_int32, directed=c_int32, width=c_int64, source_column=c_int64,
        target_column=c_int64, strength_column=c_int64, strengths=c_int32,
        progress=POINTER(c_int64),
    )  # fmt: skip


class Words(Struct):
    _fields_ = _fields(count=c_int64, text=c_void_p, starts=c_void_p)


class Tally(Struct):
    _fields_ = _fields(count=c_int64, first_line=c_int64)


class NetworkFields(Sized):
    _fields_ = _fields(
        edges=Edges, pairs=c_int32, strengths_vary=c_int32, strengths=c_void_p, lines=c_void_p,
        row_count=c_int64, names=Words, integers=c_void_p, declared=Tally, zeros=Tally,
        lone_vertices=Tally, long_rows=Tally, headers=Tally,
    )  # fmt: skip


class TableFields(Sized):
    _fields_ = _fields(words=Words, numbers=c_void_p, cells=Int32s, starts=Int64s, lines=Int32s)


class FitProgress(Struct):
    _fields_ = _fields(done=c_double, edit_count=c_int64)


class FitOptions(Sized):
    _fields_ = _fields(
        effort=c_double, seed=c_uint64, progress=POINTER(FitProgress), time_limit=c_double,
        stop=POINTER(c_int32),
    )  # fmt: skip


class Data(Sized):
    _fields_ = _fields(
        graph=Csr, strengths=Doubles, cutoff=c_double, unobserved=Int32s, rows=Int32s
    )


class FitReport(Sized):
    _fields_ = _fields(
        stopped=c_int32, kind=c_int32, inside=c_double, outside=c_double, bits_saved=c_double
    )


_C_TYPES: dict[Kind, Any] = {
    Kind.CLASS: c_int32,
    Kind.TRUTH: c_int32,
    Kind.COUNT: c_int64,
    Kind.WEIGHT: c_int64,
    Kind.REAL: c_double,
    Kind.INTEGERS: Int64s,
    Kind.NAME: c_char_p,
    Kind.NAMES: Strings,
    Kind.VERTICES: Int32s,
    Kind.PAIRS: Int32s,
    Kind.GROUPS: Groups,
    Kind.COUNT_BY_VERTEX: Int32s,
    Kind.WEIGHT_BY_VERTEX: Int64s,
    Kind.PARENT_BY_VERTEX: Int32s,
}


def _layout(fields: type) -> list[tuple[str, Any]]:
    return [(name, _C_TYPES[kind]) for name, kind in kinds_of(fields).items()]


class Certificate(Sized):
    _fields_ = _layout(CertificateFields)


class FitCertificate(Sized):
    _fields_ = _layout(FitFields)


class Costs(Sized):
    _fields_ = _layout(CostFields)


class FitStart(Sized):
    _fields_ = _fields(member=POINTER(Certificate), order=Int32s)


class Study(Sized):
    _fields_ = _fields(
        data=POINTER(Data), fitted=POINTER(Certificate), order=Int32s, estimated=c_int32,
        effort=c_double, seed=c_uint64, runs_done=POINTER(c_int64),
    )  # fmt: skip


class Agreement(Sized):
    _fields_ = _fields(
        core=Int32s, periphery=Int32s, first=Int32s, last=Int32s, pairs=Int32s, joined=Int32s
    )


DEFAULTS = Options()
this_thread = threading.local()  # A helper thread of ``interrupt`` keeps its ``cancel`` flag here.


class OptionsPointer:
    """``const ptg_options *``. Passes the options whole, with the thread's flag if it has one."""

    @staticmethod
    def from_param(options: Options) -> object:
        if cancel := vars(this_thread).get("cancel"):
            options = Options.from_buffer_copy(options)
            options.cancel = cancel
        return ctypes.byref(options)


_CSR = POINTER(Csr)
_OPTIONS = OptionsPointer
_CERTIFICATE = POINTER(Certificate)
_FIT = POINTER(FitCertificate)
_DATA = POINTER(Data)
_SEARCH = POINTER(FitStart), POINTER(FitOptions)
_WEIGHTING = POINTER(Weighting)
_INT64_OUT = POINTER(c_int64)
_HANDLE = c_void_p
_HANDLE_OUT = POINTER(c_void_p)
_ARRAY = c_void_p

ARGUMENTS: dict[str, list[Any]] = {
    "ptg_version": [],
    "ptg_last_error": [],
    "ptg_last_error_vertices": [],
    "ptg_last_error_offsets": [],
    "ptg_result_view": [_HANDLE, _CERTIFICATE],
    "ptg_result_free": [_HANDLE],
    "ptg_is_member": [_CSR, c_int32, _OPTIONS, POINTER(c_int32)],
    "ptg_recognize": [_CSR, c_int32, _OPTIONS, _HANDLE_OUT],
    "ptg_verify": [_CSR, _CERTIFICATE, _OPTIONS],
    "ptg_certify_ordering": [_CSR, Int32s, c_int64, _OPTIONS, _HANDLE_OUT],
    "ptg_certify_partition": [_CSR, Int32s, _OPTIONS, _HANDLE_OUT],
    "ptg_decompose": [_CSR, _OPTIONS, _HANDLE_OUT],
    "ptg_classify_graph6": [c_char_p, c_int64, c_int32, _OPTIONS, _ARRAY, c_int64, _INT64_OUT],
    "ptg_rationals_view": [_HANDLE, _WEIGHTING],
    "ptg_rationals_free": [_HANDLE],
    "ptg_verify_weights": [_CSR, _WEIGHTING, _OPTIONS],
    "ptg_rescale_weights": [_WEIGHTING, c_char_p, c_char_p, _OPTIONS, _HANDLE_OUT],
    "ptg_published_weights": [_CSR, Int32s, c_int64, _OPTIONS, _HANDLE_OUT],
    "ptg_random_weights": [c_int64, c_int64, c_double, c_uint64, _ARRAY, _INT64_OUT],
    "ptg_nested_weights": [c_int64, _ARRAY, _INT64_OUT],
    "ptg_model_from_weights": [_WEIGHTING, _OPTIONS, _HANDLE_OUT],
    "ptg_model_from_certificate": [_CERTIFICATE, _OPTIONS, _HANDLE_OUT],
    "ptg_model_view": [_HANDLE, POINTER(ModelAnswers)],
    "ptg_model_free": [_HANDLE],
    "ptg_model_degree": [_HANDLE, c_int64, _INT64_OUT],
    "ptg_model_distance": [_HANDLE, c_int64, c_int64, _INT64_OUT],
    "ptg_model_neighbors": [_HANDLE, c_int64, _ARRAY, c_int64, _INT64_OUT],
    "ptg_model_automorphism_count": [_HANDLE, c_int32, _OPTIONS, c_char_p, c_int64],
    "ptg_model_smallest": [_HANDLE, _OPTIONS, _HANDLE_OUT],
    "ptg_graph_view": [_HANDLE, _CSR],
    "ptg_graph_free": [_HANDLE],
    "ptg_graph_from_edges": [POINTER(Edges), _OPTIONS, _HANDLE_OUT],
    "ptg_graph_from_ties": [POINTER(Edges), POINTER(Doubles), _OPTIONS, _HANDLE_OUT],
    "ptg_graph_from_entries": [POINTER(Edges), POINTER(Doubles), _OPTIONS, _HANDLE_OUT],
    "ptg_graph_strengths": [_HANDLE, POINTER(Doubles)],
    "ptg_graph_from_weights": [_WEIGHTING, _OPTIONS, _HANDLE_OUT],
    "ptg_graph_from_graph6": [c_char_p, c_int64, _OPTIONS, _HANDLE_OUT],
    "ptg_graph_from_obstruction": [c_char_p, _HANDLE_OUT],
    "ptg_obstruction_name": [c_int64, POINTER(c_char_p)],
    "ptg_read": [c_char_p, c_int64, POINTER(Layout), _OPTIONS, _HANDLE_OUT],
    "ptg_network_view": [_HANDLE, POINTER(NetworkFields)],
    "ptg_network_free": [_HANDLE],
    "ptg_split": [c_char_p, c_int64, POINTER(Layout), c_int64, c_int64, _OPTIONS, _HANDLE_OUT],
    "ptg_table_view": [_HANDLE, POINTER(TableFields)],
    "ptg_table_free": [_HANDLE],
    "ptg_fit": [_CSR, c_int32, POINTER(FitOptions), _OPTIONS, _HANDLE_OUT],
    "ptg_fit_progress_read": [POINTER(FitProgress)],
    "ptg_fit_result_view": [_HANDLE, _FIT, _CERTIFICATE],
    "ptg_fit_result_free": [_HANDLE],
    "ptg_verify_fit": [_CSR, _FIT, _CERTIFICATE, _OPTIONS],
    "ptg_fit_data": [_DATA, c_int32, *_SEARCH, _OPTIONS, _HANDLE_OUT],
    "ptg_estimate": [_DATA, c_int32, c_int32, *_SEARCH, _OPTIONS, _HANDLE_OUT],
    "ptg_roles": [_CERTIFICATE, _OPTIONS, _ARRAY, _ARRAY, _ARRAY, _INT64_OUT],
    "ptg_fit_result_costs": [_HANDLE, POINTER(Costs)],
    "ptg_fit_result_report": [_HANDLE, POINTER(FitReport)],
    "ptg_verify_costs": [_DATA, _FIT, _CERTIFICATE, POINTER(Costs), _OPTIONS],
    "ptg_study_null_costs": [POINTER(Study), c_int32, c_int64, _OPTIONS, _ARRAY, c_int64],
    "ptg_study_refit": [POINTER(Study), c_int64, _OPTIONS, _ARRAY, c_int64],
    "ptg_study_stability": [POINTER(Study), Int64s, _OPTIONS, _HANDLE_OUT],
    "ptg_stability_view": [_HANDLE, POINTER(Agreement)],
    "ptg_stability_free": [_HANDLE],
    "ptg_canonicalize": [_CSR, _OPTIONS, _HANDLE_OUT],
    "ptg_canonical_form_view": [_HANDLE, POINTER(Bytes), POINTER(Int32s)],
    "ptg_canonical_form_free": [_HANDLE],
    "ptg_find_isomorphism": [_CSR, _CSR, _OPTIONS, POINTER(c_int32), _ARRAY],
    "ptg_count_members": [c_int64, c_int32, _OPTIONS, c_char_p, c_int64],
    "ptg_list_members": [c_int64, c_int32, c_int64, c_int64, _HANDLE_OUT],
    "ptg_listing_next_graph6": [_HANDLE, _OPTIONS, c_char_p, c_int64, _INT64_OUT],
    "ptg_listing_next_weights": [_HANDLE, _OPTIONS, _ARRAY, _ARRAY, c_int64, _INT64_OUT],
    "ptg_listing_count_rest": [_HANDLE, _OPTIONS, _INT64_OUT],
    "ptg_listing_free": [_HANDLE],
    "ptg_uniform_weights": [c_int64, c_int32, c_uint64, _OPTIONS, _ARRAY, _INT64_OUT],
    "ptg_uniform_graph": [c_int64, c_int32, c_uint64, _OPTIONS, _HANDLE_OUT],
    "ptg_uniform_graph6": [c_int64, c_int32, c_uint64, _OPTIONS, c_char_p, c_int64, _INT64_OUT],
}

# Every other function returns a ptg_status.
RESULTS: dict[str, Any] = {
    "ptg_version": c_char_p,
    "ptg_last_error": c_char_p,
    "ptg_last_error_vertices": Int32s,
    "ptg_last_error_offsets": Int32s,
    "ptg_fit_progress_read": FitProgress,
} | {name: None for name in ARGUMENTS if name.endswith("_free")}
