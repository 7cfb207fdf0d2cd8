"""Run the benchmarks and print their tables in Markdown."""

from __future__ import annotations

import argparse
import re
import sys
import time
from pathlib import Path

import numpy as np
import sections
from graphs import MEMBERS
from matplotlib.figure import Figure
from measuring import Row

MANUAL = Path(__file__).parents[2] / "docs"
PLOTTED = ("headline", "beside_igraph")


def plot(rows: list[Row], path: Path) -> None:
    seconds = {(row.work, row.graph): row.ours for row in rows}
    bars = {
        "libptg: verdict, ordering, weights": (sections.OURS, "#0b5394"),
        "the same on one thread": (sections.ONE_THREAD, "#6fa8dc"),
        "SciPy: one breadth-first search": (sections.SEARCH, "#e69138"),
        "igraph: is_chordal": (sections.IGRAPH, "#999999"),
    }
    figure = Figure(figsize=(8, 4.2), layout="constrained")
    ax = figure.subplots()
    for i, (label, (work, color)) in enumerate(bars.items()):
        times = [1000 * seconds[work, name] for name in MEMBERS]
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


def update(section: str, table: str) -> None:
    """Replace the table that follows the section's marker, on whichever page has it."""
    marker = f"<!-- bench: {section} -->\n"
    for page in MANUAL.rglob("*.md"):
        if marker in (text := page.read_text(encoding="utf-8")):
            text = re.sub(rf"{marker}(\n(\|.*\n)+)?", lambda _: f"{marker}\n{table}", text)
            page.write_text(text, encoding="utf-8")
            return
    print(f"No page has the line {marker.strip()}", file=sys.stderr)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", nargs="+", choices=sections.ALL, default=sections.ALL)
    parser.add_argument("--update", action="store_true", help="put the tables in the manual")
    parser.add_argument("--plot", type=Path, help="where to save a plot of the four graphs' times")
    args = parser.parse_args()
    if args.plot and not set(PLOTTED) <= set(args.only):
        parser.error(f"--plot needs {' and '.join(PLOTTED)}")

    results: dict[str, list[Row]] = {}
    for name in args.only:
        (section, layout), began = sections.ALL[name], time.perf_counter()
        rows = results[name] = list(section())
        print(f"<!-- bench: {name} -->\n\n{layout(rows)}", flush=True)
        if args.update:
            update(name, layout(rows))
        for row in rows:
            if row.missed:
                print(f"Above {row.target:.3g}: {row.work}, {row.graph}", file=sys.stderr)
        print(f"{name} took {time.perf_counter() - began:.0f} s\n", file=sys.stderr)
    if args.plot:
        plot([row for name in PLOTTED for row in results[name]], args.plot)


if __name__ == "__main__":
    main()
