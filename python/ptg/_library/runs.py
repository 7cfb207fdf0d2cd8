"""Sharing out the runs of a study, among threads or an executor's tasks."""

import copy
import math
from collections.abc import Callable
from concurrent.futures import Executor
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ptg._binding import abi
from ptg._binding.interrupt import on_helper_thread
from ptg._binding.study import lend_study
from ptg._errors import InputTypeError
from ptg._library.choices import options_for
from ptg._library.convert import GraphLike, Rows
from ptg._library.convert.strengths import Weight
from ptg._library.fitting import Fit
from ptg._library.graph import unchecked_graph
from ptg._library.observations import Unobserved, observe
from ptg._library.progress import Progress, Report, reporting
from ptg._library.renumbering import renumbered
from ptg._library.scalars import brief
from ptg._library.search import checked_effort, checked_seed
from ptg._library.verification import verify_on

Call = Callable[[abi.Study, range, abi.Options], NDArray[Any]]

MAX_RUNS = 1 << 20
_MOST_TASKS = 100  # since each carries the data


class Study:
    """A fit with its data, on the graph's vertex numbers. It pickles."""

    def __init__(
        self,
        G: GraphLike,
        fit: Fit,
        weight: Weight,
        unobserved: Unobserved,
        rows: Rows,
        effort: float,
        seed: int,
    ) -> None:
        if not isinstance(fit, Fit):
            raise InputTypeError(f"fit is {brief(fit)}, but must be a ptg.Fit")
        self._settings = {
            "effort": checked_effort(effort),
            "seed": checked_seed(seed),
            "estimated": abi.KINDS[fit.kind] if fit.kind else 0,
        }
        self.data, self._cutoff = observe(G, weight, unobserved, rows), fit.cutoff
        verify_on(self.data, fit, G)
        self._fitted = renumbered(fit._certificate.edited, fit._labels, self.data.graph.labels)
        self.by_weight = self._fitted._by_weight()
        self._order = self.by_weight if fit.report and fit.report.order_given else None

    def lend(self) -> abi.Study:
        data = self.data.lend(self._cutoff)
        return lend_study(data, self._fitted._present(), self._order, **self._settings)

    def run(
        self, call: Call, count: int, executor: Executor | None, threads: int | None, show: Progress
    ) -> NDArray[Any]:
        """The rows of the runs from 0 to ``count - 1``."""
        with reporting(show, "{:,} runs") as report:
            if executor is None:
                return self._run_here(call, range(count), threads, report)
            return self._run_on(executor, call, count, 1 if threads is None else threads, report)

    def _run_here(
        self, call: Call, runs: range, threads: int | None, report: Report | None = None
    ) -> NDArray[Any]:
        study, told = self.lend(), 0

        def poll() -> None:
            nonlocal told
            if report and (done := study.runs_done[0]) > told:
                report(done / len(runs), told := done)

        rows = on_helper_thread(partial(call, study, runs, options_for(threads=threads)), poll)
        poll()
        return rows

    def _run_on(
        self, executor: Executor, call: Call, count: int, threads: int, report: Report | None
    ) -> NDArray[Any]:
        if not hasattr(executor, "submit"):
            raise InputTypeError(f"executor is {brief(executor)}, but must be an Executor")
        # Labels stay here: they may be large, or not pickle.
        sent, size = copy.copy(self), math.ceil(count / _MOST_TASKS)
        graph, numbers = self.data.graph, range(len(self.data.graph.labels))
        numbered = unchecked_graph(numbers, *graph[1:], graph.strengths, graph.rows)
        sent.data = self.data._replace(graph=numbered)
        shares = [range(count)[first : first + size] for first in range(0, count, size)]
        tasks = [executor.submit(partial(sent._run_here, call, runs, threads)) for runs in shares]
        try:
            for task, runs in zip(tasks, shares, strict=True):
                task.result()
                if report:
                    report(runs.stop / count, runs.stop)
            return np.concatenate([task.result() for task in tasks])
        finally:
            for task in tasks:
                task.cancel()
