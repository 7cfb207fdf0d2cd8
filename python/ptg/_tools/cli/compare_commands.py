"""``ptg canonical`` and ``ptg isomorphic``, which take paired threshold graphs only."""

import json
from argparse import Namespace
from collections.abc import Hashable

import ptg
from ptg import InputError, NonMemberError
from ptg._tools.cli import summary
from ptg._tools.cli.inputs import input_name, load_graph
from ptg._tools.cli.outputs import STANDARD, write_lines

_FIRST_INEXACT = 2**53


def canonical(args: Namespace) -> int:
    loaded = load_graph(args.file, args)
    try:
        form = ptg.canonical_form(loaded.graph, threads=args.threads)
    except NonMemberError as error:
        raise _refusal(args.file, error) from None
    if args.json:
        document = {"code": form.code.hex(), "ordering": list(map(_exact, form.ordering))}
        write_lines(args.output, [json.dumps(document)])
    else:
        write_lines(args.output, summary.of_canonical_form(loaded, form))
    return 0


def isomorphic(args: Namespace) -> int:
    if args.file == args.other == STANDARD:
        raise InputError("the two graphs cannot both come from standard input")
    first, second = (load_graph(path, args) for path in (args.file, args.other))
    try:
        mapping = ptg.find_isomorphism(first.graph, second.graph, threads=args.threads)
    except NonMemberError as error:
        path = args.other if ptg.is_paired_threshold(first.graph) else args.file
        raise _refusal(path, error) from None
    if args.json:
        pairs = None if mapping is None else [list(map(_exact, pair)) for pair in mapping.items()]
        write_lines(args.output, [json.dumps({"isomorphic": pairs is not None, "mapping": pairs})])
    else:
        write_lines(args.output, summary.of_isomorphism(first, second, mapping))
    return 1 if mapping is None else 0


def _refusal(path: str, error: NonMemberError) -> InputError:
    found = summary.of_obstruction(error.obstruction.name, error.obstruction.vertices)
    return InputError(f"{input_name(path)}: the graph is not paired threshold: it has {found}")


def _exact(label: Hashable) -> object:
    """As in a certificate, an integer that a reader might round is spelled out."""
    inexact = isinstance(label, int) and abs(label) >= _FIRST_INEXACT
    return {"integer": str(label)} if inexact else label
