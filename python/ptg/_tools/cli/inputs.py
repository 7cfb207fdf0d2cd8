"""The files that a command is given."""

import sys
from argparse import Namespace
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from io import BufferedReader
from typing import cast

from ptg import InputError
from ptg._tools.cli.outputs import STANDARD, protect_input, report
from ptg._tools.cli.progress_line import ProgressLine
from ptg._tools.read import Loaded, load, options_from
from ptg._tools.text import counted


@contextmanager
def reading(path: str, *outputs: str) -> Iterator[BufferedReader]:
    """Open an input that no output may change, and name it in any ``InputError``."""
    if path == STANDARD and sys.stdin is None:
        raise OSError(0, "standard input is closed")
    try:
        with nullcontext(sys.stdin.buffer) if path == STANDARD else open(path, "rb") as file:
            protect_input(file, outputs)
            yield cast(BufferedReader, file)
    except InputError as error:
        raise InputError(f"{input_name(path)}: {error}") from None


def input_name(path: str) -> str:
    return "standard input" if path == STANDARD else path


def load_graph(path: str, args: Namespace, *other_outputs: str, prefix: str = "") -> Loaded:
    """Read a graph as the flags say, and report the reader's notes."""
    outputs = args.output, *other_outputs
    with reading(path, *outputs) as file, ProgressLine(quiet_seconds=1) as line:
        loaded = load(
            file, progress=lambda share: line.show(f"reading: {share:.0%}"), **options_from(args)
        )
    for note in loaded.notes:
        report(f"note: {prefix}{note}")
    counts = {"loop": loaded.loops, "repeated edge": loaded.repeats}
    if ignored := [counted(count, what) for what, count in counts.items() if count]:
        report(f"note: {prefix}ignored {' and '.join(ignored)}")
    return loaded
