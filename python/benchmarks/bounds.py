"""``python bounds.py [--effort E] FILE...`` prints the manual's table of bounds."""

from __future__ import annotations

import argparse
from pathlib import Path

import ptg


def network_row(file: Path, effort: float) -> str:
    graph = ptg.read_labelled(file)
    cells = [file.stem]
    for graph_class in ("paired threshold", "unit interval"):
        f = ptg.fit(graph, graph_class=graph_class, effort=effort, progress=False)
        ptg.verify(graph, f)
        cells += (f"{count:,}" for count in (f.edit_count, f.lower_bound, round(f.cost_bound)))
    return f"| {' | '.join(cells)} |"


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--effort", type=float, default=1)
    parser.add_argument("files", type=Path, nargs="+")
    arguments = parser.parse_args()
    for path in arguments.files:
        print(network_row(path, arguments.effort), flush=True)
