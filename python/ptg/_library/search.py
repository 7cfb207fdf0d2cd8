"""The settings of a fit's search, which are checked before a large graph is converted."""

import math
import time
from collections.abc import Callable
from functools import partial
from threading import Event
from typing import Any, Literal, TypeAlias, get_args

from ptg._binding import abi, calls
from ptg._binding.fields import IndexArray
from ptg._binding.fit import lend_start, search_fit, watched
from ptg._errors import InputError, InputTypeError, LimitError
from ptg._library.certificate import Certificate
from ptg._library.choices import class_name, not_a_choice, options_for
from ptg._library.fit_certificate import Costs, FitCertificate, Report
from ptg._library.observations import Observations
from ptg._library.progress import Progress, reporting
from ptg._library.scalars import brief, integer, positive

FitClass: TypeAlias = Literal["paired threshold", "unit interval", "threshold"]
DataKind: TypeAlias = Literal["detect", "presence", "counts", "measurements"]
Stop: TypeAlias = Event | Callable[[], object] | None

_MAX_EFFORT = 1_000_000
_NO_TIME = 1e-9  # C would read 0 as no limit.


def checked_effort(effort: float) -> float:
    if (number := positive(effort, "effort", infinite=True)) > _MAX_EFFORT:
        raise LimitError(
            f"effort is {brief(effort)}, but must be positive and at most {_MAX_EFFORT:,}"
        )
    return number


def checked_seed(seed: int) -> int:
    return integer(seed, "seed", -(2**63), 2**64 - 1) % 2**64


class Search:
    """A search that is ready to run. Its time limit counts from when it is made."""

    def __init__(
        self,
        *,
        graph_class: str,
        effort: float,
        seed: int,
        threads: int | None,
        progress: Progress,
        time_limit: float | None,
        stop: Stop,
        cutoff: float | None = None,
        kind: str | None = None,
    ) -> None:
        self._began, self._class = time.monotonic(), class_name(graph_class)
        if self._class not in get_args(FitClass):
            choices = ", ".join(map(repr, get_args(FitClass)))
            raise InputError(f"graph_class is {self._class!r}, but a fit needs one of {choices}")
        if kind not in (None, *abi.KINDS):
            raise not_a_choice(kind, "kind", abi.KINDS)
        self._kind = kind
        self._effort, self._seed = checked_effort(effort), checked_seed(seed)
        self._cutoff = None if cutoff is None else positive(cutoff, "cutoff")
        self._seconds = (
            math.inf if time_limit is None else positive(time_limit, "time_limit", infinite=True)
        )
        self._options, self._progress = options_for(threads=threads), progress
        self._stop = getattr(stop, "is_set", stop)
        if not (self._stop is None or callable(self._stop)):
            raise InputTypeError(f"stop is {brief(stop)}, but must be an Event or a function")

    def run(
        self, data: Observations, start: Certificate | None, order: IndexArray | None
    ) -> FitCertificate:
        settings = abi.FitOptions(effort=self._effort, seed=self._seed)
        if limited := self._seconds < math.inf:
            settings.time_limit = max(self._began + self._seconds - time.monotonic(), _NO_TIME)
        begin = lend_start(None if start is None else start._present(), order)
        problem = data.lend(self._cutoff), self._kind, abi.CLASSES[self._class], begin
        search = partial(search_fit, *problem, settings, self._options)
        so_far = "{:,} edits" if data.is_plain and not (self._cutoff or self._kind) else "cost {:,}"
        with reporting(self._progress, so_far) as report:
            fields = watched(search, settings, report, self._stop)  # type: ignore[arg-type]
        fields["report"] |= {
            "library": calls.version(),
            "effort": self._effort,
            "seed": (self._seed + 2**63) % 2**64 - 2**63,
            "time_limit": self._seconds if limited else None,
            "weight_given": data.graph.strengths is not None,
            "cutoff_given": self._cutoff is not None,
            "start_given": start is not None,
            "order_given": order is not None,
        }
        for name, record in ("edited", Certificate), ("costs", Costs), ("report", Report):
            fields[name] = record._trusted(fields[name])
        return FitCertificate._trusted(fields)


def for_estimate(fit: Callable[..., object], kind: str, options: dict[str, Any]) -> dict[str, Any]:
    """The keywords of an estimate, with the defaults of the function ``fit``."""
    defaults = {k: v for k, v in (fit.__kwdefaults__ or {}).items() if k != "cutoff"}
    if name := min(options.keys() - defaults.keys(), default=None):
        advice = "it chooses its own" if name == "cutoff" else "see fit"
        raise InputTypeError(f"an estimate takes no {name}: {advice}")
    return defaults | options | {"kind": kind or "detect"}
