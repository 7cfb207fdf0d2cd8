"""The proof of a verdict, on vertex numbers."""

import copyreg
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np

from ptg._binding import abi, calls, fields
from ptg._binding.fields import CertificateFields, Groups, IndexArray, filled_by, kinds_of
from ptg._errors import VerificationError
from ptg._library.pickles import portable
from ptg._library.records import Record


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class Certificate(Record, CertificateFields):
    """The proof of a verdict, in read-only NumPy arrays. It is true for a member.

    The fields are those of ``ptg_certificate`` in ``ptg.h``, and are ``None`` where the class
    or the verdict has none. One made by hand, of arrays or lists, can be given to ``verify``.

    >>> claim = ptg.csr.Certificate(graph_class="split", member=True, independent=[0, 2])
    >>> ptg.csr.verify([0, 1, 3, 4], [1, 0, 2, 1], claim)
    """

    __module__ = "ptg.csr"
    _KINDS = kinds_of(CertificateFields)

    if TYPE_CHECKING:  # The constructor also takes lists for arrays.

        def __init__(self, *, member: bool, **others: Any) -> None: ...

    def __bool__(self) -> bool:
        return self.member

    def _by_weight(self) -> IndexArray:
        """The vertices of a yes with weights. A threshold graph's own ordering is not by weight."""
        if self.ordering is None or self.weights is None or self.threshold is None:
            raise VerificationError("the yes lacks its ordering, weights or threshold")
        return self.ordering[np.argsort(self.weights[self.ordering], kind="stable")]

    def __repr__(self) -> str:
        return f"<Certificate: {verdict(self)}>"


Groups.__module__ = "ptg.csr"
copyreg.pickle(Groups, lambda groups: (Groups, portable(*groups)))


def verdict(certificate: Certificate) -> str:
    """A few words on what a certificate shows."""
    if certificate.member:
        words = certificate.graph_class
        return words if certificate.threshold is None else f"{words}, T = {certificate.threshold}"
    size = 0 if certificate.obstruction is None else len(certificate.obstruction)
    name = certificate.obstruction_name or "an unnamed obstruction"
    return f"not {certificate.graph_class}, {name} on {size} vertices"


def check(graph: abi.Csr, certificate: Certificate) -> None:
    """Raise ``VerificationError`` unless every field that is present holds."""
    refuse_empty_extras(certificate, graph.vertex_count)
    calls.verify(graph, certificate._present())


def refuse_empty_extras(certificate: Certificate, vertex_count: int) -> None:
    """Refuse a wrong field that is empty or zero: the checker would take it for absent."""
    graph_class, member = certificate.graph_class, certificate.member
    expected = {"graph_class", "member", *filled_by(graph_class, member)}
    optional = fields.FILLED_BY_DECOMPOSE if member and graph_class == "paired threshold" else ()
    for name, value in certificate._present().items():
        if name in expected or not _is_empty(value):
            continue
        if name not in optional:
            answer = "yes" if member else "no"
            raise VerificationError(
                f"{name} does not belong to a {answer} for {graph_class} graphs"
            )
        if vertex_count:
            raise VerificationError(f"{name} is empty, but the graph is not")


def _is_empty(value: object) -> bool:
    if isinstance(value, Groups):
        return not len(value.vertices)
    return not len(value) if isinstance(value, np.ndarray) else not value
