"""The search for a fit, and the check of one."""

import ctypes
from collections.abc import Callable

from ptg._binding import abi, views
from ptg._binding.ffi import Handle, library
from ptg._binding.fields import FitFields, kinds_of
from ptg._binding.interrupt import interruptible, on_helper_thread
from ptg._binding.memory import graph_size
from ptg._binding.views import Fields


def search_fit(
    graph: abi.Csr,
    graph_class: int,
    settings: abi.FitOptions,
    options: abi.Options,
    report: Callable[[float, int], object] | None,
) -> tuple[Fields, Fields]:
    """The fit, and the yes of the edited graph. ``report`` is told each change of progress."""
    progress, told = abi.FitProgress(0, -1), (0.0, -1)
    settings.progress = ctypes.pointer(progress)

    def search() -> tuple[Fields, Fields]:
        fit, edited = abi.FitCertificate(), abi.Certificate()
        with Handle(library().ptg_fit_result_free) as result:
            library().ptg_fit(graph, graph_class, settings, options, result)
            library().ptg_fit_result_view(result, fit, edited)
            fields = views.copy_fields(fit, FitFields, kinds_of(FitFields))
            return fields, views.copy_certificate(edited)

    def poll() -> None:
        nonlocal told
        read = library().ptg_fit_progress_read(progress)
        now = read.done, read.edit_count
        if report and now != told and now[1] >= 0:  # -1 until the search has a first fit
            report(*(told := now))

    found = on_helper_thread(search, poll) if report else interruptible()(search)()
    poll()
    return found


@interruptible(graph_size)
def verify_fit(graph: abi.Csr, fit: Fields, edited: Fields) -> None:
    view = views.lend_fields(abi.FitCertificate, FitFields, fit)
    library().ptg_verify_fit(graph, view, views.lend_certificate(edited), abi.DEFAULTS)
