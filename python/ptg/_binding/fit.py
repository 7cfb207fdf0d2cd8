"""The search for a fit, and the check of one."""

import ctypes
import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ptg._binding import abi, views
from ptg._binding.ffi import Handle, library
from ptg._binding.fields import CostFields, FitFields, IndexArray, kinds_of
from ptg._binding.interrupt import interruptible, on_helper_thread
from ptg._binding.memory import INT32, address, graph_size, lend
from ptg._binding.views import Fields


class Roles(NamedTuple):
    """A member's number of light vertices, and by vertex two masks and two arrays of numbers."""

    light_count: int
    core: NDArray[np.bool_]
    periphery: NDArray[np.bool_]
    component: IndexArray
    degree: IndexArray


Roles.__module__ = "ptg.csr"


def lend_start(member: Fields | None, order: IndexArray | None) -> abi.FitStart:
    yes = None if member is None else ctypes.pointer(views.lend_certificate(member))
    return lend(abi.FitStart, member=yes, order=order)


def watched(
    call: Callable[[], Fields],
    settings: abi.FitOptions,
    report: Callable[[float, int], object] | None,
    stop: Callable[[], object] | None,
) -> Fields:
    """Make a call with these settings, tell ``report`` its progress, and keep asking ``stop``."""
    progress, told, stopping = abi.FitProgress(0, -1), (0.0, -1), ctypes.c_int32()
    settings.progress, settings.stop = ctypes.pointer(progress), ctypes.pointer(stopping)

    def poll() -> None:
        nonlocal told
        read = library().ptg_fit_progress_read(progress)
        now = read.done, read.edit_count
        if report and now != told and now[1] >= 0:  # -1 until the search has a first fit
            told = now
            report(*now)
        if stop and stop():
            stopping.value = 1

    poll()
    found = on_helper_thread(call, poll if report or stop else None)
    poll()
    return found


def search_fit(
    data: abi.Data,
    kind: str | None,
    graph_class: int,
    start: abi.FitStart,
    settings: abi.FitOptions,
    options: abi.Options,
) -> Fields:
    """The fields of a fit, or given a kind, of an estimate. Three of them hold more fields."""
    fit, edited = abi.FitCertificate(), abi.Certificate()
    with Handle(library().ptg_fit_result_free) as result:
        if kind is None:
            library().ptg_fit_data(data, graph_class, start, settings, options, result)
        else:
            number = abi.KINDS[kind]
            library().ptg_estimate(data, number, graph_class, start, settings, options, result)
        library().ptg_fit_result_view(result, fit, edited)
        library().ptg_fit_result_costs(result, costs := abi.Costs())
        library().ptg_fit_result_report(result, report := abi.FitReport())
        present = [name for name in kinds_of(CostFields) if not _is_empty(getattr(costs, name))]
        return views.copy_fields(fit, FitFields, kinds_of(FitFields)) | {
            "edited": views.copy_certificate(edited),
            "costs": views.copy_fields(costs, CostFields, present),
            "report": _copy_report(report),
        }


@interruptible(lambda data, *rest: graph_size(data.graph) + len(rest[-1].get("proof_numbers", ())))
def verify_costs(data: abi.Data, fit: Fields, edited: Fields, costs: Fields) -> None:
    edits, claim = lend(abi.FitCertificate, **fit), lend(abi.Costs, **costs)
    library().ptg_verify_costs(data, edits, views.lend_certificate(edited), claim, abi.DEFAULTS)


@interruptible(lambda yes: len(yes.get("weights", ())))
def roles(yes: Fields) -> Roles:
    arrays, light = np.empty((3, len(yes.get("weights", ()))), INT32), ctypes.c_int64()
    library().ptg_roles(views.lend_certificate(yes), abi.DEFAULTS, *map(address, arrays), light)
    role, component, degree = arrays
    return Roles(light.value, role == abi.ROLE_CORE, role == abi.ROLE_PERIPHERY, component, degree)


def _is_empty(field: object) -> bool:
    return isinstance(field, abi.Span) and not field.length


def _copy_report(report: abi.FitReport) -> Fields:
    fields: Fields = {"stopped": list(abi.STOPPED)[report.stopped]}
    if report.kind:
        fields.update(
            kind=list(abi.KINDS)[report.kind], inside=report.inside, outside=report.outside
        )
        fields["bits_saved"] = None if math.isnan(report.bits_saved) else report.bits_saved
    return fields
