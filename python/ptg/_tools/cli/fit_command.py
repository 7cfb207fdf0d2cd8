"""``ptg fit``. Whatever can be refused is refused before the search, which may be long."""

import os
import signal
from argparse import Namespace
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from functools import cached_property
from threading import Event
from typing import Any, BinaryIO

import ptg
from ptg import InputError, csr
from ptg._tools.cli import graph_files, pictures, summary
from ptg._tools.cli.fit_inputs import Network
from ptg._tools.cli.inputs import reading
from ptg._tools.cli.outputs import (
    ERROR,
    STANDARD,
    cause_of,
    put_data,
    put_lines,
    report,
    same_file,
    writing,
    writing_all,
)
from ptg._tools.cli.spreadsheets import table_lines

_SUMMARY = "the summary"
_PICTURES = {
    "--draw": "fit",
    "--draw-significance": "significance",
    "--draw-stability": "stability",
}
_FILES = "--table", "--edited", "--stability", "--pair-stability", *_PICTURES
_STUDIES = "--significance", "--stability", "--pair-stability", *list(_PICTURES)[1:]
_OF_ONE_GRAPH = "--json", "--start", "--saved", "--color"
_SEARCH = "--class", "--effort", "--time-limit", "--estimate", "--start", "--order", "--keep"


def run(args: Namespace) -> int:
    _check_flags(args)
    if len(args.files) > 1:
        return _run_many(args)
    paths = _output_paths(args)
    for flag in _PICTURES.keys() & paths.keys():
        pictures.format_for(paths[flag])
    if args.edited is not None:
        graph_files.writer_for(args.edited)
    analysis = _Analysis(args.files[0], args, *paths.values())
    if args.edited is not None:
        graph_files.check_labels_survive(args.edited, analysis.graph.labels)

    with writing_all(paths) as files:
        for output, file in files.items():
            analysis.write(output, paths[output], file)
            file.flush()  # If the disk is full, print no summary.
        if args.significance and not paths.keys() & {_SUMMARY, "--csv"}:
            report(summary.of_significance(analysis.significance))
    return 0


def _run_many(args: Namespace) -> int:
    # An output that is also an input is refused here. Below, it would only be one row's error.
    for path in [*args.files, *_given(args, "--unobserved", "--rows", "--order").values()]:
        if path == STANDARD or os.path.isfile(path):
            with suppress(OSError), reading(path, args.output):
                pass
    rows: list[dict[str, Any]] = []
    with writing(args.output) as output:
        for path in args.files:
            try:
                rows.append(_Analysis(path, args, prefix=f"{path}: ").row())
            except (ptg.Error, OSError, MemoryError) as error:
                cause = cause_of(error).removeprefix(f"{path}: ")
                report(f"error: {path}: {cause}")
                rows.append({"file": path, "error": cause})
        put_data(output, _summary_lines(rows))
    return ERROR if any("error" in row for row in rows) else 0


def _summary_lines(rows: list[dict[str, Any]]) -> Iterator[str]:
    columns = "file", "edges", *ptg.fit({}).summary(), "p_value", "error"
    return table_lines({name: [row.get(name) for row in rows] for name in columns})


def _given(args: Namespace, *flags: str) -> dict[str, Any]:
    names = {flag: flag[2:].replace("-", "_").replace("class", "graph_class") for flag in flags}
    values = {flag: getattr(args, name) for flag, name in names.items()}
    return {flag: x for flag, x in values.items() if x is not None and x is not False}


def _settings(args: Namespace) -> dict[str, Any]:
    names = "graph_class", "cutoff", "effort", "seed", "time_limit", "threads"
    return {name: value for name in names if (value := getattr(args, name)) is not None}


def _check_flags(args: Namespace) -> None:
    csr.fit([0], [], **_settings(args))  # The library judges these before any file is read.
    for applies, flags, reason in (
        (args.saved is not None, _SEARCH, "--saved, which makes no search"),
        (args.estimate, ["--cutoff"], "--estimate, which chooses it"),
        (len(args.files) > 1, [*_FILES, *_OF_ONE_GRAPH], "several graphs"),
    ):
        if applies and (given := list(_given(args, *flags))):
            raise InputError(f"{given[0]} cannot go with {reason}")
    for flag, uses in ("--runs", _STUDIES), ("--color", ["--draw"]), ("--size", _PICTURES):
        if _given(args, flag) and not _given(args, *uses):
            raise InputError(f"{flag} has no effect without {' or '.join(uses)}")


def _output_paths(args: Namespace) -> dict[str, str]:
    """Where each output goes. The summary takes standard output if nothing else does."""
    printed = _given(args, "--json", "--csv")
    paths = _given(args, *_FILES) | dict.fromkeys(printed, args.output)
    if not printed and args.output != STANDARD:
        paths[_SUMMARY] = args.output
    elif not any(same_file(path, STANDARD) for path in paths.values()):
        paths[_SUMMARY] = STANDARD
    return paths


class _Analysis(Network):
    """What is asked of one graph. Each answer is found when it is first needed."""

    def __init__(self, path: str, args: Namespace, *outputs: str, prefix: str = "") -> None:
        super().__init__(path, args, *outputs, prefix=prefix)
        self._path, self._args = path, args
        self._colors = None if args.color is None else self.values(args.color)
        self._start = None if args.start is None else self.proof(args.start)
        self._order = None if args.order is None else self.vertices(args.order)
        if self.loaded.unread_strengths and args.saved is None:
            where = self.loaded.unread_strengths
            report(f"warning: {prefix}the strengths ({where}) vary, and only --strength uses them")

    @cached_property
    def fit(self) -> ptg.Fit:
        args = self._args
        if args.saved is not None:
            saved: ptg.Fit = self.proof(args.saved, ptg.Fit)
            ptg.verify(self.graph, saved, cutoff=args.cutoff, **self.data)
            return saved
        options = _settings(args) | self.data
        options.update(start=self._start, order=self._order)
        with _first_interrupt(args.keep) as interrupted:
            options["stop"] = interrupted if args.keep else None
            if args.estimate:
                return ptg.estimate(self.graph, kind=args.estimate, **options)
            return ptg.fit(self.graph, **options)

    @cached_property
    def significance(self) -> ptg.Significance:
        null = self._args.significance or "degrees"
        return ptg.significance(self.graph, self.fit, null=null, **self._study())

    @cached_property
    def stability(self) -> ptg.Stability:
        return ptg.stability(self.graph, self.fit, **self._study())

    def row(self) -> dict[str, Any]:
        tested = {"p_value": self.significance.p_value} if self._args.significance else {}
        return {"file": self._path, "edges": self.loaded.edge_count} | self.fit.summary() | tested

    def write(self, output: str, path: str, file: BinaryIO) -> None:
        fit, args = self.fit, self._args
        match output:
            case "--table":
                put_data(file, table_lines(fit.vertex_table()))
            case "--stability":
                put_data(file, table_lines(self.stability.vertex_table()))
            case "--pair-stability":
                put_data(file, table_lines(self.stability.pair_table()))
            case "--edited":
                write = graph_files.writer_for(path)
                put_data(file, write(fit.edited, fit.vertex_table(), fit.result.threshold))
            case "--json":
                put_data(file, ptg.to_json(self.graph, fit, **self.data).splitlines())
            case "--csv":
                put_data(file, _summary_lines([self.row()]))
            case _ if output in _PICTURES:
                result, colors = getattr(self, _PICTURES[output]), self._colors
                options = self.data | {"color": colors if result is fit else None}
                image_format = pictures.format_for(path)
                pictures.save(file, image_format, self.graph, result, args.size, **options)
            case _:
                lines = list(summary.of_fit(self.loaded, fit, self.data["weight"]))
                if args.significance or args.draw_significance:
                    lines.append(summary.of_significance(self.significance))
                put_lines(file, lines)

    def _study(self) -> Mapping[str, Any]:
        runs = {} if self._args.runs is None else {"runs": self._args.runs}
        return self.data | runs | {"seed": self._args.seed, "threads": self._args.threads}


@contextmanager
def _first_interrupt(wanted: bool) -> Iterator[Event]:
    """If wanted, let the first Ctrl-C set an event. The second does what it would have done."""
    interrupted, usual = Event(), signal.getsignal(signal.SIGINT)
    if not wanted or not callable(usual):
        yield interrupted
        return

    def note(*_: object) -> None:
        signal.signal(signal.SIGINT, usual)
        interrupted.set()

    signal.signal(signal.SIGINT, note)
    try:
        yield interrupted
    finally:
        signal.signal(signal.SIGINT, usual)
