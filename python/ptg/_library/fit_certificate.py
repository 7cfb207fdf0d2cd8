"""The proof of a fit, on vertex numbers."""

from dataclasses import dataclass
from typing import Annotated, Any

from ptg._binding.fields import CostFields, FitFields, Kind, kinds_of
from ptg._binding.fit import verify_costs
from ptg._errors import InputTypeError, VerificationError
from ptg._library import pickles
from ptg._library.certificate import Certificate, refuse_empty_extras
from ptg._library.graph import unchecked_graph
from ptg._library.observations import Observations
from ptg._library.records import Record
from ptg._library.result import MaybeNone
from ptg._library.scalars import brief, positive

PLAIN_CUTOFF = 0.5


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class Costs(Record, CostFields):
    """A fit's cost and its bound, with the fields of ``ptg_costs``. An empty array is ``None``."""

    __module__ = "ptg.csr"
    _KINDS = kinds_of(CostFields)


@dataclass(frozen=True, kw_only=True, eq=False)
class _ReportFields:
    library: Annotated[str, Kind.NAME]
    effort: Annotated[float, Kind.REAL]
    seed: Annotated[int, Kind.WEIGHT]
    time_limit: Annotated[float | None, Kind.REAL] = None
    weight_given: Annotated[bool, Kind.TRUTH]
    cutoff_given: Annotated[bool, Kind.TRUTH]
    start_given: Annotated[bool, Kind.TRUTH]
    order_given: Annotated[bool, Kind.TRUTH]
    stopped: Annotated[str, Kind.NAME]
    kind: Annotated[str | None, Kind.NAME] = None
    inside: Annotated[float | None, Kind.REAL] = None
    outside: Annotated[float | None, Kind.REAL] = None
    bits_saved: Annotated[float | None, Kind.REAL] = None


@dataclass(frozen=True, kw_only=True, eq=False)
class Report(Record, _ReportFields):
    """What a search says of itself: the library's version, the settings, and how it ended.

    It is no part of the proof, so ``verify`` and ``==`` on fits both ignore it.
    """

    __module__ = "ptg.csr"
    _KINDS = kinds_of(_ReportFields)


EXTRAS: dict[str, type[Record]] = {"costs": Costs, "report": Report}
"""What a fit has that one of version 1 has not."""


class Findings:
    """The figures of a fit, in labels or not."""

    @property
    def _fit(self) -> "FitCertificate":
        return vars(self).get("_certificate", self)  # type: ignore[no-any-return]

    @property
    def cost(self) -> float:
        """The scores that the member gets wrong. For a plain graph it is ``edit_count``."""
        return self._in_units(self._costs.cost)

    @property
    def cost_bound(self) -> float:
        """No member of the class costs less."""
        return self._in_units(self._costs.bound)

    @property
    def proved(self) -> bool:
        """Whether ``cost`` is ``cost_bound``. If it is not, it may still be the least."""
        return self._costs.proved

    @property
    def cutoff(self) -> float:
        """The strength above which a pair is better joined."""
        return self._costs.cutoff

    @property
    def stopped(self) -> str | None:
        """Why the search ended: "proved", "effort", "time limit" or "request", if it is known."""
        return getattr(self._fit.report, "stopped", None)

    @property
    def kind(self) -> str | MaybeNone:
        """What an estimate took the strengths for: "presence", "counts" or "measurements"."""
        return getattr(self._fit.report, "kind", None)

    @property
    def inside(self) -> float | MaybeNone:
        """In an estimate, the mean strength of the observed pairs that the member joins."""
        return getattr(self._fit.report, "inside", None)

    @property
    def outside(self) -> float | MaybeNone:
        """In an estimate, the mean strength of the other observed pairs."""
        return getattr(self._fit.report, "outside", None)

    @property
    def bits_saved(self) -> float | MaybeNone:
        """In an estimate of presence, by how much the member shortens a code for the graph.

        A uniformly random graph with as many edges saves s bits with probability at most 2^-s.
        """
        return getattr(self._fit.report, "bits_saved", None)

    @property
    def _costs(self) -> Costs:
        fit = self._fit
        edits = {"cost": fit.edit_count, "bound": fit.lower_bound, "proved": fit.optimal}
        return fit.costs or Costs._trusted({"cutoff": PLAIN_CUTOFF, "unit": 1} | edits)

    def _in_units(self, scaled: int) -> float:
        return scaled / self._costs.unit if self._costs.unit > 1 else scaled

    def _bounds(self) -> str:
        cost, bound = (f"{x:,.6f}".rstrip("0").rstrip(".") for x in (self.cost, self.cost_bound))
        if self.cutoff == PLAIN_CUTOFF and not getattr(self._fit.report, "weight_given", False):
            cost += " edit" if self.cost == 1 else " edits"
        else:
            cost = f"cost {cost}"
        proved = "optimal" if self.proved else f"at least {bound}"
        return f"{cost} from {self._fit.edited.graph_class}, {proved}"


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class FitCertificate(Record, FitFields, Findings):
    """Both bounds of a fit with their proofs, in read-only NumPy arrays.

    The fields are those of ``ptg_fit_certificate`` in ``ptg.h``, with ``added`` and ``removed``
    as one row for each pair; ``edited``, the yes of the member; ``costs``, without which the fit
    is that of a plain graph; and ``report``. One made by hand can be given to ``verify``.

    >>> f = ptg.csr.fit([0, 2, 4, 6, 8], [1, 3, 0, 2, 1, 3, 0, 2])
    >>> f.cost, f.obstruction_names, f.edited.member
    (1, ('C4',), True)
    """

    edited: Certificate
    costs: Costs | None = None
    report: Report | None = None

    __module__ = "ptg.csr"
    _KINDS = kinds_of(FitFields)

    def __post_init__(self) -> None:
        super().__post_init__()
        for name, record in ({"edited": Certificate} | EXTRAS).items():
            part = getattr(self, name)
            if not (isinstance(part, record) or (part is None and name in EXTRAS)):
                raise InputTypeError(f"{name} is {brief(part)}, but must be a {record.__name__}")

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, FitCertificate):
            return NotImplemented
        ours, theirs = (x.__getstate__() | {"report": None} for x in (self, other))
        return ours == theirs

    def __repr__(self) -> str:
        return f"<FitCertificate: {self._bounds()}>"

    def __getstate__(self) -> dict[str, Any]:
        # As states, so that a release without these classes gets as far as the version.
        state = super().__getstate__()
        extras = {name: state[name].__getstate__() for name in EXTRAS if name in state}
        return state | extras | ({"version": pickles.WITH_COSTS} if extras else {})

    def _unpack(self, **packed: Any) -> None:
        for name in EXTRAS.keys() & packed.keys():
            state, packed[name] = packed[name], EXTRAS[name]._trusted({})
            packed[name].__setstate__(state)
        super()._unpack(**packed)


def check_fit(data: Observations, fit: FitCertificate, cutoff: float | None = None) -> None:
    """Raise ``VerificationError`` unless every field holds."""
    if fit.report and fit.report.weight_given and data.graph.strengths is None:
        raise VerificationError("the fit was made with strengths: pass --strength (weight=) again")
    if fit.costs is None and not data.asked:  # Such a fit was made without the graph's own modes.
        data = data._replace(graph=unchecked_graph(*data.graph))
    refuse_empty_extras(fit.edited, len(data.graph.labels))
    lent = data.lend(None if cutoff is None else positive(cutoff, "cutoff"))
    verify_costs(lent, fit._present(), fit.edited._present(), fit._costs._present())
