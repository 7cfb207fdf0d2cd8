"""``ptg filter``. It works on blocks of lines, since a Python step for each would be too slow."""

from argparse import Namespace

import numpy as np
from numpy.typing import NDArray

from ptg import InputError, classify_graph6_lines
from ptg._tools.cli.graph6_stream import line_blocks
from ptg._tools.cli.inputs import reading
from ptg._tools.cli.outputs import writing
from ptg._tools.cli.progress_line import ProgressLine
from ptg._tools.text import counted

_NO, _YES, _BLANK = range(3)


def run(args: Namespace) -> int:
    wanted = _NO if args.invert else _YES
    lines = graphs = selected = 0
    with (
        reading(args.file, args.output) as source,
        writing(args.output) as output,
        ProgressLine() as progress,
    ):
        for block in line_blocks(source):
            verdicts, error = classify_graph6_lines(block, args.graph_class, args.threads)
            chosen = verdicts == wanted
            lines += len(verdicts)
            graphs += int(np.count_nonzero(verdicts != _BLANK))
            selected += int(np.count_nonzero(chosen))
            if not args.count and chosen.any():
                if output.isatty():
                    progress.erase()
                output.write(_chosen_lines(block, chosen))
                output.flush()
            if error is not None:
                raise InputError(f"line {lines + 1}: {error}")
            progress.show(f"{counted(graphs, 'graph')} read, {selected:,} selected")
        progress.erase()
        if args.count:
            output.write(b"%d\n" % selected)
    return 0


def _chosen_lines(block: bytes, chosen: NDArray[np.bool_]) -> bytes:
    """Those of the block's first lines that are marked, without any header."""
    text = np.frombuffer(block, np.uint8)
    ends = np.flatnonzero(text == ord("\n"))[: len(chosen)] + 1
    kept = text[: ends[-1]][np.repeat(chosen, np.diff(ends, prepend=0))].tobytes()
    return kept.replace(b">>graph6<<", b"").replace(b">>sparse6<<", b"")
