"""The proof of a fit, on vertex numbers."""

from __future__ import annotations

import numbers
from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal, TypeAlias, get_args

from ptg._binding import abi
from ptg._binding.fields import FitFields, kinds_of
from ptg._binding.fit import search_fit, verify_fit
from ptg._errors import InputError, InputTypeError, LimitError
from ptg._library.certificate import Certificate, refuse_empty_extras
from ptg._library.choices import class_name, options_for
from ptg._library.progress import Progress, reporting
from ptg._library.records import Record
from ptg._library.scalars import brief, integer

FitClass: TypeAlias = Literal["paired threshold", "unit interval", "threshold"]

_MAX_EFFORT = 1_000_000


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class FitCertificate(Record, FitFields):
    """Both bounds of a fit with their proofs, in read-only NumPy arrays.

    The fields are those of ``ptg_fit_certificate`` in ``ptg.h``, with ``added`` and ``removed``
    as one row for each pair, and ``edited``, the yes of the edited graph. One made by hand, of
    arrays or lists, can be given to ``verify``.

    >>> f = ptg.csr.fit([0, 2, 4, 6, 8], [1, 3, 0, 2, 1, 3, 0, 2])
    >>> len(f.added) + len(f.removed), f.obstruction_names, f.edited.member
    (1, ('C4',), True)
    """

    edited: Certificate

    _KINDS = kinds_of(FitFields)

    def __post_init__(self) -> None:
        super().__post_init__()
        if not isinstance(self.edited, Certificate):
            raise InputTypeError(f"edited is {brief(self.edited)}, but must be a Certificate")

    def __repr__(self) -> str:
        return f"<FitCertificate: {bounds(self)}>"


# Pickles name the public module, which will not move.
FitCertificate.__module__ = "ptg.csr"


def bounds(fit: FitCertificate) -> str:
    """A few words on what a fit shows."""
    edits = "1 edit" if fit.edit_count == 1 else f"{fit.edit_count:,} edits"
    proved = "optimal" if fit.optimal else f"at least {fit.lower_bound:,}"
    return f"{edits} from {fit.edited.graph_class}, {proved}"


def search_for(
    graph_class: str, effort: float, seed: int, threads: int | None, progress: Progress
) -> Callable[[abi.Csr], FitCertificate]:
    """Check the settings, before a large graph is converted, and return the search."""
    name = class_name(graph_class)
    if name not in get_args(FitClass):
        choices = ", ".join(map(repr, get_args(FitClass)))
        raise InputError(f"graph_class is {name!r}, but a fit needs one of {choices}")
    settings = abi.FitOptions(
        effort=_effort(effort), seed=integer(seed, "seed", -(2**63), 2**64 - 1) % 2**64
    )
    options = options_for(threads=threads)
    if not (isinstance(progress, bool) or callable(progress)):
        raise InputTypeError(f"progress is {brief(progress)}, but must be a bool or a function")

    def search(graph: abi.Csr) -> FitCertificate:
        with reporting(progress) as report:
            fields, edited = search_fit(graph, abi.CLASSES[name], settings, options, report)
        return FitCertificate._trusted(fields | {"edited": Certificate._trusted(edited)})

    return search


def check_fit(graph: abi.Csr, fit: FitCertificate) -> None:
    """Raise ``VerificationError`` unless every field holds."""
    refuse_empty_extras(fit.edited, graph.vertex_count)
    verify_fit(graph, fit._present(), fit.edited._present())


def _effort(effort: object) -> float:
    if isinstance(effort, bool) or not isinstance(effort, numbers.Real):
        raise InputTypeError(f"effort is {brief(effort)}, but must be a number")
    fault = f"effort is {brief(effort)}, but must be positive and at most {_MAX_EFFORT:,}"
    if effort > _MAX_EFFORT:  # type: ignore[operator]
        raise LimitError(fault)
    if effort <= 0 or not float(effort) > 0:  # C would read 0 as the default.
        raise InputError(fault)
    return float(effort)
