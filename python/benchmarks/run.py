"""Run the benchmarks and print their tables in Markdown."""

from __future__ import annotations

import argparse
import itertools
from pathlib import Path

import numpy as np
import sections
from graphs import MEMBERS
from matplotlib.figure import Figure
from measuring import Row


def plot(rows: list[Row], path: Path) -> None:
    by_place = {(row.work, row.graph): row for row in rows}
    bars = {
        "libptg: verdict, ordering, weights": (sections.HEADLINE, "ours", "#0b5394"),
        "the same on one thread": (sections.ONE_THREAD, "ours", "#6fa8dc"),
        "SciPy: one breadth-first search": (sections.HEADLINE, "theirs", "#e69138"),
        "igraph: is_chordal": (sections.BESIDE_IGRAPH, "theirs", "#999999"),
    }
    figure = Figure(figsize=(8, 4.2), layout="constrained")
    ax = figure.subplots()
    for i, (label, (work, side, color)) in enumerate(bars.items()):
        times = [1000 * getattr(by_place[work, name], side) for name in MEMBERS]
        drawn = ax.bar(
            np.arange(len(MEMBERS)) + (i - 1.5) / 5, times, 0.2, label=label, color=color
        )
        ax.bar_label(drawn, fmt="%.0f", fontsize=8)
    ax.set(yscale="log", ylabel="milliseconds (log scale)", title="Ten million edges")
    ax.set_ylim(bottom=1)
    ax.set_xticks(range(len(MEMBERS)), list(MEMBERS))
    ax.spines[["top", "right"]].set_visible(False)
    figure.legend(loc="outside lower center", ncols=2, frameon=False)
    figure.savefig(path, dpi=110)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", nargs="+", choices=sections.ALL, default=sections.ALL)
    parser.add_argument("--plot", type=Path, help="where to save a plot of the first two sections")
    args = parser.parse_args()
    if args.plot and not {"headline", "beside_igraph"} <= set(args.only):
        parser.error("--plot needs headline and beside_igraph")

    everything: list[Row] = []
    for name in args.only:
        rows = list(sections.ALL[name]())
        works = [row.work for row in rows]
        rows.sort(key=lambda row: works.index(row.work))
        for work, table in itertools.groupby(rows, key=lambda row: row.work):
            print(f"### {work}\n\n| | measured | beside | ratio | target |\n|---|--:|--:|--:|--:|")
            print(*(row.markdown() for row in table), sep="\n", end="\n\n", flush=True)
        everything += rows
    if args.plot:
        plot(everything, args.plot)


if __name__ == "__main__":
    main()
