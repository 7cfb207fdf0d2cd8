"""The runs of a study. Each call takes a range of their numbers, and gives a row for each."""

import ctypes
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ptg._binding import abi
from ptg._binding.ffi import Handle, library
from ptg._binding.fields import IndexArray
from ptg._binding.interrupt import interruptible
from ptg._binding.memory import INT64, address, frozen_copy, lend, lend_list
from ptg._binding.views import Fields, lend_certificate


def lend_study(
    data: abi.Data, fitted: Fields, order: IndexArray | None, **settings: float
) -> abi.Study:
    parts = {"data": data, "fitted": lend_certificate(fitted), "runs_done": ctypes.c_int64()}
    pointers = {name: ctypes.pointer(part) for name, part in parts.items()}
    return lend(abi.Study, order=order, **pointers, **settings)


def null_costs(null: int, study: abi.Study, runs: range, options: abi.Options) -> NDArray[Any]:
    costs = np.empty(len(runs))
    library().ptg_study_null_costs(study, null, runs.start, options, address(costs), len(runs))
    return costs


def refit(study: abi.Study, runs: range, options: abi.Options) -> NDArray[Any]:
    members = np.empty((len(runs), study.data[0].graph.vertex_count + 1), INT64)
    library().ptg_study_refit(study, runs.start, options, address(members), members.size)
    return members


@interruptible()
def agreement(study: abi.Study, members: IndexArray) -> dict[str, IndexArray]:
    with Handle(library().ptg_stability_free) as stability:
        library().ptg_study_stability(study, lend_list(members), abi.DEFAULTS, stability)
        library().ptg_stability_view(stability, view := abi.Agreement())
        return {name: frozen_copy(getattr(view, name)) for name, *_ in view._fields_}
