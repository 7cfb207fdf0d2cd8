"""Proofs as JSON documents, specified in docs/reference/cli.md.

People store these. Whatever a release has written, every later one must read: to change
what a key means, add a version and keep the old reading. A document has the lowest version
whose readers would understand it, so only a fit to more than a plain graph has version 2.
"""

from __future__ import annotations

import json
import textwrap
from collections.abc import Container, Sequence
from contextlib import suppress
from typing import Any

from ptg._binding import calls
from ptg._binding.fields import Kind, filled_by
from ptg._errors import InputError, InputTypeError, LimitError, VerificationError
from ptg._library.certificate import Certificate
from ptg._library.convert import GraphLike, Rows
from ptg._library.convert.strengths import Weight
from ptg._library.documents.values import CODECS
from ptg._library.documents.vertices import Vertices, quoted
from ptg._library.fit_certificate import EXTRAS, PLAIN_CUTOFF, FitCertificate
from ptg._library.fitting import Fit
from ptg._library.observations import Observations, Unobserved, observe
from ptg._library.records import Record
from ptg._library.renumbering import renumbered, renumbered_fit
from ptg._library.result import Result
from ptg._library.verification import verify_on

_CERTIFICATE, _FIT = "libptg certificate", "libptg fit"

_VERSIONS = {_CERTIFICATE: (1,), _FIT: (1, 2)}
_FIGURES = "cost", "cost_bound"

_Document = dict[str, object]


def to_json(
    G: GraphLike,
    result: Result | Fit | Sequence[Result | Fit],
    *,
    weight: Weight = None,
    unobserved: Unobserved = None,
    rows: Rows = None,
) -> str:
    """A result or a fit for ``G``, or a list of them, as the JSON that ``ptg verify`` reads.

    The text is ASCII, with a line for each key. Every later version of libptg will read it.
    The keywords are those of ``verify``. The data themselves are not written.

    Raises
    ------
    VerificationError
        If the result does not hold for the graph.
    InputTypeError
        If a label is not a string, a number or a tuple of these.

    Examples
    --------
    >>> G = nx.path_graph("abc")
    >>> text = ptg.to_json(G, ptg.recognize(G))
    >>> ptg.from_json(G, text) == ptg.recognize(G)
    True
    """
    translator = _Translator(observe(G, weight, unobserved, rows))
    if not isinstance(result, list | tuple):
        return translator.write(result) + "\n"
    if not result:
        raise InputError("the list of results is empty")
    documents = ",\n".join(map(translator.write, result))
    return f"[\n{textwrap.indent(documents, '  ')}\n]\n"


def from_json(
    G: GraphLike,
    text: str | bytes,
    *,
    weight: Weight = None,
    unobserved: Unobserved = None,
    rows: Rows = None,
) -> Any:
    """Read what ``to_json`` or ``--json`` wrote, as a claim about ``G`` for ``verify`` to check.

    The keywords are those of ``verify``, and are needed only if G is no graph without them.

    Returns
    -------
    Result, Fit or list
        As it was given to ``to_json``. Vertices are matched by label.

    Raises
    ------
    InputError
        If the text is no such document.
    VerificationError
        If it is that of another graph.
    """
    if not isinstance(text, str | bytes | bytearray):
        raise InputTypeError(f"expected the text of a JSON document, not {type(text).__name__}")
    translator = _Translator(observe(G, weight, unobserved, rows))
    try:
        try:
            parsed = json.loads(text, object_pairs_hook=_without_repeated_keys)
        except ValueError as cause:
            raise InputError(f"not a JSON certificate: {cause}") from None
        if isinstance(parsed, list) and parsed:
            return list(map(translator.read, parsed))
        return translator.read(parsed)
    except RecursionError:
        raise InputError("not a JSON certificate: it is nested too deeply") from None


def _without_repeated_keys(pairs: list[tuple[str, object]]) -> _Document:
    """JSON readers differ on which of two values counts, so another might see a forged one."""
    mapping: _Document = {}
    for key, value in pairs:
        if key in mapping:
            raise ValueError(f"the key {quoted(key)} is repeated")
        mapping[key] = value
    return mapping


def _object(document: _Document, key: str) -> _Document:
    if not isinstance(value := document.get(key), dict):
        raise InputError(f'"{key}" is missing, or is not an object')
    return value


class _Translator:
    """Writes and reads the documents about one graph."""

    def __init__(self, data: Observations) -> None:
        graph = data.graph
        self._data, self._labels = data, graph.labels
        self._vertices = Vertices(graph.labels)
        self._size = {"vertex_count": len(graph.labels), "edge_count": len(graph.edges()[0])}

    def write(self, result: Any) -> str:
        with suppress(LimitError):
            verify_on(self._data, result)
        renaming = result._certificate, result._labels, self._labels
        if isinstance(result, Fit):
            document = self._write_fit(renumbered_fit(*renaming))
        else:
            document = self._write_certificate(renumbered(*renaming))
        lines = ",\n".join(f'  "{key}": {json.dumps(value)}' for key, value in document.items())
        return f"{{\n{lines}\n}}"

    def read(self, document: object) -> Result | Fit:
        if not isinstance(document, dict) or document.get("format") not in (_CERTIFICATE, _FIT):
            raise InputError(
                f'not a certificate: expected an object with "format": "{_CERTIFICATE}" or "{_FIT}"'
            )
        version = self._value(document, "format_version", Kind.COUNT)
        if version not in (known := _VERSIONS[document["format"]]):
            raise InputError(
                f"the format version is {version}, "
                f"and libptg {calls.version()} knows only {' and '.join(map(str, known))}"
            )
        if document["format"] == _FIT:
            return Fit(self._labels, self._read_fit(document, version))
        return Result(self._labels, self._read_certificate(document))

    def _write_certificate(self, certificate: Certificate) -> _Document:
        graph_class, member = certificate.graph_class, certificate.member
        document: _Document = {"format": _CERTIFICATE, "format_version": 1}
        document |= {"graph_class": graph_class, "member": member}
        if graph_class == "paired threshold":
            document["paired_threshold"] = member
        keys = {*filled_by(graph_class, member), *certificate._present()}
        return document | self._size | self._write_fields(certificate, keys)

    def _read_certificate(self, document: _Document) -> Certificate:
        graph_class = self._value(document, "graph_class", Kind.CLASS)
        member = self._value(document, "member", Kind.TRUTH)
        if graph_class != "paired threshold":
            if "paired_threshold" in document:
                raise InputError(f'"paired_threshold" is not proved by a {graph_class} certificate')
        elif self._value(document, "paired_threshold", Kind.TRUTH) != member:
            raise VerificationError('"paired_threshold" and "member" contradict each other')
        self._require_size(document)
        # A key that the verdict does not need is read too, so that the checker sees it.
        keys = {*filled_by(graph_class, member), *document}
        fields = self._read_fields(document, Certificate, keys)
        if "paths" in filled_by(graph_class, member) and document["paths"] == []:
            del fields["paths"]  # A hole has none.
        return Certificate(**fields)

    def _write_fit(self, fit: FitCertificate) -> _Document:
        is_plain = fit.costs is None or (self._data.is_plain and fit.cutoff == PLAIN_CUTOFF)
        document: _Document = {"format": _FIT, "format_version": 1 if is_plain else 2}
        document |= {"graph_class": fit.edited.graph_class} | (self._size if is_plain else {})
        if fit.costs:
            document |= {key: getattr(fit, key) for key in _FIGURES}
        keys = fit.edited._present().keys() - {"graph_class", "member"}
        edited = self._write_fields(fit.edited, keys)
        document |= self._write_fields(fit, fit._KINDS) | {"edited": edited}
        for key in EXTRAS:
            if part := getattr(fit, key):
                document[key] = self._write_fields(part, part._present())
        return document

    def _read_fit(self, document: _Document, version: int) -> FitCertificate:
        graph_class = self._value(document, "graph_class", Kind.CLASS)
        if version == 1:
            self._require_size(document)
        proof = _object(document, "edited")
        # These would be claims about the graph as it was given, which a fit does not prove.
        for key in (*Certificate._KINDS, "paired_threshold"):
            if key in document and key != "graph_class":
                raise VerificationError(f'"{key}" does not belong to a fit')
        keys = {*filled_by(graph_class, True), *proof}
        edited = {"graph_class": graph_class, "member": True}
        edited |= self._read_fields(proof, Certificate, keys)
        if edited["graph_class"] != graph_class:
            raise VerificationError('"graph_class" and that of "edited" contradict each other')
        fields = self._read_fields(document, FitCertificate, FitCertificate._KINDS)
        for key, record in EXTRAS.items():
            if key in document or (key == "costs" and version > 1):
                part = _object(document, key)
                needed = (name for name in record._KINDS if not hasattr(record, name))
                fields[key] = record(**self._read_fields(part, record, {*part, *needed}))
        fit = FitCertificate(edited=Certificate(**edited), **fields)
        for key in document.keys() & _FIGURES:
            if self._value(document, key, Kind.REAL) != float(getattr(fit, key)):
                raise VerificationError(f'"{key}" and "costs" contradict each other')
        return fit

    def _require_size(self, document: _Document) -> None:
        for key, actual in self._size.items():
            if (claimed := self._value(document, key, Kind.COUNT)) != actual:
                raise VerificationError(f'"{key}" is {claimed:,}, and the graph\'s is {actual:,}')

    def _write_fields(self, record: Record, keys: Container[str]) -> _Document:
        return {
            key: CODECS[kind].write(getattr(record, key), self._vertices)
            for key, kind in record._KINDS.items()
            if key in keys
        }

    def _read_fields(
        self, document: _Document, record: type[Record], keys: Container[str]
    ) -> dict[str, Any]:
        kinds = record._KINDS.items()
        return {key: self._value(document, key, kind) for key, kind in kinds if key in keys}

    def _value(self, document: _Document, key: str, kind: Kind) -> Any:
        if key not in document:
            raise InputError(f'"{key}" is missing')
        try:
            return CODECS[kind].read(document[key], self._vertices)
        except (InputError, VerificationError) as error:
            raise type(error)(f'in "{key}", {error}') from None
