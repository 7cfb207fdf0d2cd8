"""The commands that decide one graph, or check or draw a proof. Each returns its exit status."""

from argparse import Namespace
from typing import get_args

import ptg
from ptg import InputError, VerificationError, csr
from ptg._tools.cli import pictures, summary
from ptg._tools.cli.fit_inputs import Network
from ptg._tools.cli.inputs import load_graph
from ptg._tools.cli.outputs import report, write_lines, writing
from ptg._tools.read import Loaded

_WRONG, _TOO_LARGE = 1, 3


def recognize(args: Namespace) -> int:
    if args.smallest and args.graph_class != "paired threshold":
        raise InputError(f"--smallest is for paired threshold graphs, not {args.graph_class} ones")
    loaded = load_graph(args.file, args)
    proof = _decide(loaded, args.graph_class, args)
    if args.smallest and proof:
        proof = _with_least_threshold(proof, len(loaded.graph.labels))
    if args.json:
        result = ptg.Result(loaded.graph.labels, proof)
        write_lines(args.output, ptg.to_json(loaded.graph, result).splitlines())
    else:
        write_lines(args.output, summary.of_verdict(loaded, proof))
    return 0 if proof else 1


def classify(args: Namespace) -> int:
    loaded = load_graph(args.file, args)
    proofs = (_decide(loaded, graph_class, args) for graph_class in get_args(ptg.GraphClass))
    if args.json:
        results = [ptg.Result(loaded.graph.labels, proof) for proof in proofs]
        write_lines(args.output, ptg.to_json(loaded.graph, results).splitlines())
    else:
        write_lines(args.output, summary.of_classes(loaded, proofs))
    return 0


def verify(args: Namespace) -> int:
    network, unchecked = Network(args.file, args), None
    try:
        saved = network.proofs(args.certificate)
        results = saved if isinstance(saved, list) else [saved]
        for result in results:
            try:
                ptg.verify(network.graph, result, cutoff=args.cutoff, **network.data)
            except ptg.LimitError as limit:  # A later certificate may yet be wrong.
                unchecked = limit
    except VerificationError as flaw:
        report(f"the certificate does not hold: {flaw}")
        return _WRONG
    if unchecked:
        report(f"the certificate is too large to check: {unchecked}")
        return _TOO_LARGE
    write_lines(args.output, (summary.of_verification(x, network.data["weight"]) for x in results))
    return 0


def draw(args: Namespace) -> int:
    image_format = pictures.format_for(args.output)
    network = Network(args.file, args)
    if args.saved is None:
        result = ptg.Result(network.graph.labels, _decide(network.loaded, args.graph_class, args))
    else:
        result = network.proof(args.saved)
    color = None if args.color is None else network.values(args.color)
    options = network.data | {"cutoff": args.cutoff, "color": color}
    with writing(args.output) as output:
        pictures.save(output, image_format, network.graph, result, args.size, **options)
    return 0


def _decide(loaded: Loaded, graph_class: str, args: Namespace) -> csr.Certificate:
    _, indptr, indices = loaded.graph
    return csr.recognize(indptr, indices, args.method, args.threads, graph_class=graph_class)


def _with_least_threshold(yes: csr.Certificate, n: int) -> csr.Certificate:
    model = ptg.Result(range(n), yes).model.smallest()
    weights, threshold = list(map(int, model.weights.values())), int(model.threshold)
    return csr.Certificate(
        member=True,
        ordering=[v for component in model.components() for v in component],
        light_count=sum(2 * weight < threshold for weight in weights),
        weights=weights,
        threshold=threshold,
    )
