"""Draws the docs' pictures. Run it again when the drawing, the search or the catalogue changes."""

import sys
from pathlib import Path

import networkx as nx
from matplotlib.figure import Figure

import ptg

FRIENDS = (
    "Ann Dev, Bo Dev, Bo Eva, Cy Dev, Cy Eva, Cy Finn, Dev Eva, Dev Finn, Eva Finn, Eva Gus, "
    "Finn Gus, Gus Hana"
)


def karate_fit() -> Figure:
    """Zachary's karate club, fitted with the default settings."""
    club = nx.karate_club_graph()
    figure = Figure(figsize=(11.5, 6.9))
    fit = ptg.fit(club, weight=False)
    ax = ptg.draw(club, fit, color="club", ax=figure.add_axes((0.02, 0.02, 0.96, 0.92)))
    ax.title.set_text(f"Zachary's karate club is {ax.get_title()}")
    return figure


def novel() -> Figure:
    """The estimate of the worked example."""
    characters = nx.Graph(nx.les_miserables_graph().edges(data=True))  # in the order of its file
    figure = Figure(figsize=(14, 10))
    estimate = ptg.estimate(characters, weight="weight")
    ptg.draw(characters, estimate, weight="weight", ax=figure.add_axes((0.01, 0.01, 0.98, 0.94)))
    return figure


def findings() -> Figure:
    """Four pictures, each of 3.4 by 2.6 inches."""
    novel, women = nx.les_miserables_graph(), nx.davis_southern_women_graph()
    figure = Figure(figsize=(6.8, 5.2))
    axes = [figure.add_axes((x, y, 0.485, 0.44)) for y in (0.51, 0.01) for x in (0.005, 0.51)]
    estimate = ptg.estimate(novel, weight="weight")
    ptg.draw(novel, estimate, weight="weight", ax=axes[0])
    ptg.draw(women, ptg.fit(women, rows=True), rows=True, ax=axes[1])
    ptg.draw(novel, ptg.significance(novel, estimate, weight="weight"), ax=axes[2])
    ptg.draw(novel, ptg.stability(novel, estimate, weight="weight"), ax=axes[3])
    return figure


def proof() -> Figure:
    """Eight friends, and the same with one friendship more."""
    friends = nx.parse_edgelist(FRIENDS.split(","))
    figure = Figure(figsize=(12.5, 4.2))
    ptg.draw(friends, ax=figure.add_axes((0.01, 0.01, 0.63, 0.89)))
    friends.add_edge("Ann", "Hana")
    ptg.draw(friends, ax=figure.add_axes((0.665, 0.01, 0.325, 0.89)))
    return figure


def obstructions() -> Figure:
    """The catalogue, with one cycle for them all."""
    figure = Figure(figsize=(13, 11.5))
    margins = {"left": 0.01, "right": 0.99, "bottom": 0.01, "top": 0.97}
    cells = figure.subplots(5, 6, gridspec_kw={**margins, "wspace": 0.08, "hspace": 0.2})
    for ax, name in zip(cells.flat, ["C4", *ptg.obstruction_names()], strict=True):
        graph = ptg.obstruction_graph(name)
        ptg.draw(graph, ax=ax)
        ax.set_title("C4, C5, C6, …" if name == "C4" else name, fontsize=12, y=0.86)
        ax.texts[0].remove()  # The caption would say the same thirty times.
    return figure


if __name__ == "__main__":
    folder = Path(sys.argv[1]) if sys.argv[1:] else Path(__file__).parent
    karate_fit().savefig(folder / "karate-fit.png", dpi=150)
    novel().savefig(folder / "novel.png", dpi=110)
    findings().savefig(folder / "findings.png", dpi=200)
    proof().savefig(folder / "proof.png", dpi=120)
    obstructions().savefig(folder / "obstructions.png", dpi=120)
