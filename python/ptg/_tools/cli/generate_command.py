"""``ptg generate``: all the members on so many vertices, their number, or a random sample."""

import random
from argparse import Namespace
from collections.abc import Iterator
from decimal import Decimal

import ptg
from ptg import InputError
from ptg._tools.cli.outputs import write_lines, writing
from ptg._tools.cli.progress_line import ProgressLine
from ptg._tools.text import counted


def run(args: Namespace) -> int:
    if args.random is None and args.seed is not None:
        raise InputError("--seed needs --random, as the whole list is always the same")
    if args.random is not None and args.shard is not None:
        raise InputError("RES/MOD divides the whole list, so it cannot go with --random")

    if args.count:
        count = ptg.count_members(args.n, args.connected, shard=args.shard)
        write_lines(args.output, [str(Decimal(count))])  # Python limits the digits of an int.
        return 0
    if args.random is not None:
        # With seed + i for graph i, the samples of neighbouring seeds would overlap.
        chance = random.Random(args.seed)
        seeds = (chance.getrandbits(64) for _ in range(args.random))
        blocks: Iterator[bytes] = (ptg.uniform_graph6(args.n, args.connected, s) for s in seeds)
    else:
        blocks = ptg.members_graph6(args.n, args.connected, shard=args.shard)

    written = 0
    with writing(args.output) as output, ProgressLine() as progress:
        for block in blocks:
            output.write(block)
            written += len(block) // (block.index(b"\n") + 1)  # The lines are equally long.
            if not (args.quiet or output.isatty()):
                progress.show(f"{counted(written, 'graph')} written")
    return 0
