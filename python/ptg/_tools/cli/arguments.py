"""The commands' flags and help."""

import argparse
import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import partial
from typing import NoReturn, get_args

import ptg
from ptg._tools import read
from ptg._tools.cli import (
    compare_commands,
    filter_command,
    fit_command,
    generate_command,
    proof_commands,
)
from ptg._tools.cli.outputs import STANDARD, write_lines
from ptg._tools.text import printable

_SUMMARIES = {
    "recognize": "decide a graph: status 0 for yes, 1 for no",
    "fit": "find the core, the periphery and the order of any network, with a proved bound",
    "verify": "check a certificate or a fit: status 0 if it holds, 1 if not, 3 if too large",
    "classify": "decide a graph for all seven classes",
    "draw": "draw the proof of a graph's verdict, or a saved fit",
    "filter": "copy the members from a graph6 or sparse6 stream",
    "generate": "list, count or sample the members on N vertices, in graph6",
    "canonical": "give a member the code that only isomorphic ones share",
    "isomorphic": "match two members: status 0 if isomorphic, 1 if not",
}
_GRAPH_FILE = "an edge list, matrix or other graph file, or - for standard input"
_PICTURE_FILE = "a .png, .svg or .pdf, or - for PNG"
_METHOD = "how paired threshold graphs are recognised (default: %(default)s, the faster)"
_THREADS = "default: one per processor, up to 16"
_NUMBER = r"\d{1,100}"
_KINDS, _NULLS = ("detect", "presence", "counts", "measurements"), ("degrees", "density")
_FIT_CLASSES = "paired threshold", "unit interval", "threshold"


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        super().error(printable(message))  # It may quote the name of someone else's file.

    def print_help(self, file: object = None) -> None:
        write_lines(STANDARD, self.format_help().splitlines())  # argparse would ignore a failure.


class _ShowVersion(argparse.Action):
    """Unlike argparse's own, this asks the library only when used, so --help works without it."""

    def __call__(self, parser: argparse.ArgumentParser, *_: object, **__: object) -> None:
        write_lines(STANDARD, [f"ptg {ptg.__version__}"])
        parser.exit()


def make_parser() -> argparse.ArgumentParser:
    parser = _Parser(
        prog="ptg",
        description="Recognise, fit and list paired threshold graphs, with proofs.",
        epilog="An error has exit status 2. For a command's flags, run: ptg COMMAND --help",
        allow_abbrev=False,
    )
    parser.add_argument("--version", action=_ShowVersion, nargs=0, help="show the version and exit")
    subparsers = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)

    def command(name: str, run: Callable[[argparse.Namespace], int]) -> argparse.ArgumentParser:
        summary = _SUMMARIES[name]
        # A prefix that works today would become ambiguous with the next flag.
        added = subparsers.add_parser(name, help=summary, description=summary, allow_abbrev=False)
        added.set_defaults(run=run, output=STANDARD)
        return added

    recognize = command("recognize", proof_commands.recognize)
    fit = command("fit", fit_command.run)
    verify = command("verify", proof_commands.verify)
    classify = command("classify", proof_commands.classify)
    draw = command("draw", proof_commands.draw)
    filter_ = command("filter", filter_command.run)
    generate = command("generate", generate_command.run)
    canonical = command("canonical", compare_commands.canonical)
    isomorphic = command("isomorphic", compare_commands.isomorphic)

    fit.add_argument("files", metavar="FILE", nargs="+", help=f"{_GRAPH_FILE}; several give --csv")
    for each in (recognize, fit, verify, classify, draw, canonical, isomorphic):
        if each is not fit:
            each.add_argument("file", metavar="FILE", help=_GRAPH_FILE)
        read.add_arguments(each)
    for each in (fit, verify, draw):
        _add_data_flags(each)
    for each in (fit, draw):
        add = each.add_argument
        add("--saved", metavar="PATH", help="check and use what --json wrote, with no search")
        add("--color", metavar="PATH", help="colour a fit by a table of vertices and values")
        add("--size", nargs=2, type=_inches, metavar=("W", "H"), help="of a picture, in inches")
    verify.add_argument("certificate", metavar="CERTIFICATE", help="what --json wrote, or -")
    isomorphic.add_argument("other", metavar="OTHER", help="another, read with the same flags")
    recognize.add_argument("--smallest", action="store_true", help="give a yes the least threshold")
    _add_fit_flags(fit)
    _add_filter_flags(filter_)
    _add_generate_flags(generate)

    for each, what in (
        (recognize, "the certificate"),
        (fit, "the fit with both proofs, for ptg verify"),
        (classify, "a list of certificates"),
        (canonical, "the code and the whole ordering as JSON"),
        (isomorphic, "the verdict and the whole mapping as JSON"),
    ):
        each.add_argument("--json", action="store_true", help=f"print {what}")
    for each in (recognize, draw, filter_):
        _add_class(each, get_args(ptg.GraphClass))
    for each in (recognize, classify, draw):
        each.add_argument("--method", choices=get_args(ptg.Method), default="layers", help=_METHOD)
    for each in (recognize, fit, classify, draw, filter_, canonical, isomorphic):
        each.add_argument("--threads", type=partial(_whole, least=1), metavar="N", help=_THREADS)
    for each in (recognize, fit, classify, filter_, generate, canonical, isomorphic):
        each.add_argument("-o", "--output", metavar="PATH", help="default: standard output")
    draw.add_argument("-o", "--output", required=True, metavar="PATH", help=_PICTURE_FILE)
    return parser


def _add_data_flags(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("the data of a fit")
    add, either = group.add_argument, group.add_mutually_exclusive_group().add_argument
    strength = "use the strengths in this column or attribute, or else the format's own"
    add("--strength", nargs="?", const=True, metavar="COLUMN", help=strength)
    add("--cutoff", type=float, metavar="X", help="a pair is better joined above this strength")
    add("--unobserved", metavar="PATH", help="a list of pairs of which nothing is known")
    either("--rows", metavar="PATH", help="a list of the vertices of one of two modes")
    either("--one-mode", action="store_true", help="ignore that the graph has two modes")


def _add_fit_flags(parser: argparse.ArgumentParser) -> None:
    _add_class(parser, _FIT_CLASSES, default=None)
    add = parser.add_argument_group("the search").add_argument
    kind = f"choose the cutoff; KIND is {', '.join(_KINDS)}"
    add("--estimate", nargs="?", const=_KINDS[0], choices=_KINDS, metavar="KIND", help=kind)
    add("--effort", type=float, metavar="X", help="work X times as long (default: 1)")
    add("--seed", type=_whole, default=0, metavar="N", help="for another search (default: 0)")
    add("--time-limit", type=float, metavar="S", help="keep the best fit after S seconds of search")
    add("--keep", action="store_true", help="let a first Ctrl-C end the search and keep its best")
    add("--start", metavar="PATH", help="go on from a fit that --json wrote")
    add("--order", metavar="PATH", help="keep the order of this list of all vertices")
    add = parser.add_argument_group("what to write").add_argument
    add("--csv", action="store_true", help="print the summary as CSV, with a row for each FILE")
    add("--table", metavar="PATH", help="write a CSV file with a row for each vertex")
    add("--edited", metavar="PATH", help="write the edited graph: a .csv, .graphml or .json")
    add("--draw", metavar="PATH", help=f"draw the fit: {_PICTURE_FILE}")
    null = "give a p-value against random networks of the same degrees (the default) or density"
    add("--significance", nargs="?", const=_NULLS[0], choices=_NULLS, metavar="NULL", help=null)
    add("--stability", metavar="PATH", help="write how often each vertex keeps its role, as CSV")
    add("--pair-stability", metavar="PATH", help="write how often each pair is joined, as CSV")
    add("--draw-significance", metavar="PATH", help="draw the costs of the random networks")
    add("--draw-stability", metavar="PATH", help="draw the range of each vertex's position")
    runs = "how many fits to make (default: 99 for significance, 20 for stability)"
    add("--runs", type=partial(_whole, least=1), metavar="N", help=runs)


def _add_filter_flags(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("file", metavar="FILE", nargs="?", default=STANDARD, help="default: standard input")
    add("--count", action="store_true", help="print only how many are selected")
    add("--invert", action="store_true", help="select the non-members")


def _add_generate_flags(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("n", type=_whole, metavar="N", help="the number of vertices")
    shard = add("shard", type=_shard, metavar="[RES/MOD]", help="only part RES, from 0, of MOD")
    shard.required = False  # With nargs="?", Python 3.11 would refuse a flag between the two.
    add("-c", "--connected", action="store_true", help="only connected graphs")
    add("-q", "--quiet", action="store_true", help="show no progress on a terminal")
    either = parser.add_mutually_exclusive_group().add_argument
    either("-u", "--count", action="store_true", help="print only how many there are")
    either("--random", type=_whole, metavar="K", help="draw K of them, uniformly and independently")
    add("--seed", type=_whole, metavar="S", help="make --random repeatable")


def _add_class(
    parser: argparse.ArgumentParser,
    classes: Sequence[str],
    default: str | None = "paired threshold",
) -> None:
    names = ", ".join(name.replace(" ", "-") for name in classes) + " (default: the first)"
    add = partial(parser.add_argument, "--class", dest="graph_class", metavar="NAME", help=names)
    add(type=partial(_class_name, classes), default=default)


def _class_name(classes: Sequence[str], word: str) -> str:
    with suppress(ptg.InputError):
        if (name := ptg.class_name(word)) in classes:
            return name
    choices = ", ".join(map(repr, classes))
    raise argparse.ArgumentTypeError(f"invalid choice: {word!r} (choose from {choices})")


def _whole(word: str, least: int = 0) -> int:
    if not re.fullmatch(_NUMBER, word) or int(word) < least:
        raise argparse.ArgumentTypeError(f"expected a whole number, {least} or more, not {word!r}")
    return int(word)


def _inches(word: str) -> float:
    if not re.fullmatch(r"\d{1,2}(\.\d{1,100})?", word) or float(word) < 1:
        raise argparse.ArgumentTypeError(f"expected inches from 1 to under 100, not {word!r}")
    return float(word)


def _shard(word: str) -> tuple[int, int]:
    parts = re.fullmatch(f"({_NUMBER})/({_NUMBER})", word)
    if not parts or int(parts[1]) >= int(parts[2]):
        raise argparse.ArgumentTypeError(f"expected RES/MOD with RES less than MOD, not {word!r}")
    return int(parts[1]), int(parts[2])
