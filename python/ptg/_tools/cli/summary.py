"""Answers in a few lines, for people. Programs should read the JSON.

Verdicts come as arrays, and only the few vertices that are shown get their labels.
"""

from collections.abc import Callable, Collection, Hashable, Iterable, Iterator, Mapping
from itertools import islice
from typing import Any

import numpy as np

import ptg
from ptg._tools.read import Loaded
from ptg._tools.text import counted, label_text
from ptg.csr import Certificate

_MOST_LISTED, _MOST_PAIRS = 12, 6
_LONGEST_NAME = 40
_PLAIN_CUTOFF = 0.5
_STOPPED = {
    "proved": "as the cost met its bound",
    "effort": "when the effort was spent",
    "time limit": "at the time limit",
    "request": "on request",
}

_Namer = Callable[[int], str]


def of_verdict(loaded: Loaded, proof: Certificate) -> Iterator[str]:
    name = _namer(loaded)
    yield _size(loaded)
    yield f"{proof.graph_class}: {'yes' if proof else 'no'}"
    if not proof:
        yield f"obstruction: {_obstruction(proof, name)}"
        if proof.paths is not None:
            for path in np.split(proof.paths.vertices, proof.paths.starts[1:-1]):
                yield f"path: {_listed(path, name)}"
        yield _hint(proof.graph_class)
    elif loaded.graph.labels:
        yield from _proof_of_yes(proof, range(len(loaded.graph.labels)), name)


def of_classes(loaded: Loaded, proofs: Iterable[Certificate]) -> Iterator[str]:
    name = _namer(loaded)
    verdicts = {p.graph_class: "yes" if p else f"no   {_obstruction(p, name)}" for p in proofs}
    yield _size(loaded)
    width = max(map(len, verdicts))
    for graph_class, verdict in verdicts.items():
        yield f"{graph_class:{width}}  {verdict}"


def of_fit(loaded: Loaded, fit: ptg.Fit, weighted: bool) -> Iterator[str]:
    yield _size(loaded)
    for name, vertices in ("core", fit.core), ("periphery", fit.periphery):
        yield f"{name} ({len(vertices):,}): {_listed(vertices, _shown)}"
    sizes = (
        "components ({components:,}): the largest of size {largest_component:,}, and {isolated:,}"
    )
    yield f"{sizes.format_map(fit.summary())} of size 1"
    if not (in_edits := _counts_edits(fit, weighted)):
        yield f"{fit.graph_class}: cost {_number(fit.cost)} at the cutoff {fit.cutoff:.6g}"
    elif fit.edit_count == 0:
        yield f"{fit.graph_class}: 0 edits away, as the graph is a member"
    else:
        share = fit.edit_count / max(loaded.edge_count, 1)
        percent = f"{share:.1%}" if share >= 0.001 else "under 0.1%"
        yield f"{fit.graph_class}: {counted(fit.edit_count, 'edit')} away, {percent} of the edges"
    if fit.cost:
        meaning = "this fit is optimal" if fit.proved else _least(fit, in_edits)
        yield f"lower bound: {_number(fit.cost_bound)}, so {meaning}"
    if fit.stopped in _STOPPED:
        yield f"stopped: {_STOPPED[fit.stopped]}"
    if None not in (fit.kind, fit.inside, fit.outside):
        bits = "" if fit.bits_saved is None else f", {fit.bits_saved:,.0f} bits saved"
        yield f"estimated as {fit.kind}: {fit.inside:.3g} inside, {fit.outside:.3g} outside{bits}"
    for kind, pairs in (("added", fit.added), ("removed", fit.removed)) if fit.edit_count else ():
        shown = _listed(pairs, lambda pair: " -- ".join(map(_shown, pair)), _MOST_PAIRS)
        yield f"{kind} ({len(pairs):,}): {shown}"
    yield f"threshold on the weights: {fit.result.threshold}"


def of_significance(test: ptg.Significance) -> str:
    least, most = min(test.null_values), max(test.null_values)
    return (
        f"p-value: {test.p_value:.3g}, from {test.measure} {test.observed:,.7g} against "
        f"{least:,.7g} to {most:,.7g} in {counted(test.runs, 'network')} of the same {test.null}"
    )


def of_verification(proof: ptg.Result | ptg.Fit, weighted: bool) -> str:
    if isinstance(proof, ptg.Fit):
        in_edits = _counts_edits(proof, weighted)
        cutoff = "" if in_edits else f"at the cutoff {proof.cutoff:.6g}, "
        return f"the fit holds: {cutoff}{_least(proof, in_edits, f'a {proof.graph_class} graph ')}"
    return f"the certificate holds: the graph is {'' if proof else 'not '}{proof.graph_class}"


def of_canonical_form(loaded: Loaded, form: ptg.CanonicalForm[Any]) -> Iterator[str]:
    yield _size(loaded)
    yield f"code: {form.code.hex()}"
    yield f"ordering: {_listed(form.ordering, _shown)}"


def of_isomorphism(
    first: Loaded, second: Loaded, mapping: Mapping[Hashable, Hashable] | None
) -> Iterator[str]:
    yield f"first: {_size(first)}"
    yield f"second: {_size(second)}"
    yield f"isomorphic: {'no' if mapping is None else 'yes'}"
    if mapping:
        yield "mapping: " + _listed(mapping, lambda v: f"{_shown(v)} -> {_shown(mapping[v])}")


def of_obstruction(name: str | None, vertices: Collection[Any], show: _Namer | None = None) -> str:
    return f"{name or 'an unnamed graph'} on {_listed(vertices, show or _shown)}"


def _size(loaded: Loaded) -> str:
    vertices = counted(len(loaded.graph.labels), "vertex", "vertices")
    return f"{vertices}, {counted(loaded.edge_count, 'edge')}, read as {loaded.reading}"


def _obstruction(proof: Certificate, name: _Namer) -> str:
    vertices = () if proof.obstruction is None else proof.obstruction
    return of_obstruction(proof.obstruction_name, vertices, name)


def _hint(graph_class: str) -> str:
    """Point to the fit whose result is sure to be in the class."""
    within = dict.fromkeys(("interval", "chordal"), "paired threshold")
    within |= dict.fromkeys(("split", "trivially perfect"), "threshold")
    target = within.get(graph_class, graph_class)
    flag = "" if target == "paired threshold" else f" --class {target.replace(' ', '-')}"
    return f"hint: ptg fit{flag} finds a {target} graph that is near this one"


def _proof_of_yes(proof: Certificate, vertices: range, name: _Namer) -> Iterator[str]:
    weights, left, right, parents = proof.weights, proof.left, proof.right, proof.parents
    if weights is not None and proof.ordering is not None:
        shown = _listed(proof.ordering, lambda v: f"{name(v)} = {weights[v]}")
        yield f"with threshold {proof.threshold} and weights {shown}"
    elif left is not None and right is not None:
        yield "intervals: " + _listed(vertices, lambda v: f"{name(v)} [{left[v]}, {right[v]}]")
    elif proof.ordering is not None:
        yield f"elimination ordering: {_listed(proof.ordering, name)}"
    elif parents is not None:
        yield "forest: " + _listed(vertices, lambda v: _branch(v, parents[v], name))
    elif proof.independent is not None:
        yield f"clique: {_listed(np.delete(np.arange(len(vertices)), proof.independent), name)}"
        yield f"independent set: {_listed(proof.independent, name)}"


def _branch(vertex: int, parent: int, name: _Namer) -> str:
    return f"{name(vertex)} {'at a root' if parent < 0 else f'under {name(parent)}'}"


def _counts_edits(fit: ptg.Fit, weighted: bool) -> bool:
    return not weighted and fit.cutoff == _PLAIN_CUTOFF


def _least(fit: ptg.Fit, in_edits: bool, target: str = "") -> str:
    span = "exactly" if fit.proved else f"from {_number(fit.cost_bound)} to"
    if in_edits:
        return f"the fewest edits {target and 'to '}{target}are {span} {fit.edit_count:,}"
    return f"the least cost {target and 'of '}{target}is {span} {_number(fit.cost)}"


def _number(cost: float) -> str:
    return f"{cost:,.6f}".rstrip("0").rstrip(".")


def _listed(items: Collection[Any], show: Callable[[Any], str], most: int = _MOST_LISTED) -> str:
    shown = ", ".join(map(show, islice(items, most))) or "none"
    return f"{shown} and {len(items) - most:,} more" if len(items) > most else shown


def _namer(loaded: Loaded) -> _Namer:
    return lambda vertex: _shown(loaded.graph.labels[int(vertex)])


def _shown(label: Hashable) -> str:
    text = label_text(label, _LONGEST_NAME)
    return f'"{text}"' if "," in text or not text else text
