"""Recognise and fit well-known graphs, recognise a large one, and check every proof."""

from __future__ import annotations

import time
from collections import Counter
from pathlib import Path

import networkx as nx
from graphs import member_arrays

import ptg

PICTURE = Path("build/karate-fit.png")


def atlas() -> None:
    graphs = nx.graph_atlas_g()
    obstructions: Counter[str | None] = Counter()
    for graph in graphs:
        result = ptg.recognize(graph)
        ptg.verify(graph, result)
        if result.obstruction is not None:
            obstructions[result.obstruction.name] += 1
    members = len(graphs) - obstructions.total()
    print(f"Atlas of Graphs: {members} of {len(graphs)} are paired threshold graphs.")
    commonest = ", ".join(f"{name} ({count})" for name, count in obstructions.most_common(4))
    print(f"  The commonest obstructions found: {commonest}\n")


def social_networks() -> None:
    for name, graph in {
        "Zachary's karate club": nx.karate_club_graph(),
        "Florentine families": nx.florentine_families_graph(),
        "Davis's Southern women": nx.davis_southern_women_graph(),
        "Les Miserables": nx.les_miserables_graph(),
    }.items():
        result, fit = ptg.recognize(graph), ptg.fit(graph, weight=False)
        ptg.verify(graph, result)
        ptg.verify(graph, fit)
        found = result.obstruction
        verdict = "yes" if found is None else f"no: {found.name} on {list(found.vertices)}"
        print(f"{name}: {verdict}")
        print(
            f"  Its {graph.number_of_edges()} edges are {fit.cost} edits from a member, "
            f"and none is nearer than {fit.cost_bound}."
        )


def karate_picture() -> None:
    graph = nx.karate_club_graph()
    fit = ptg.fit(graph, weight=False)
    PICTURE.parent.mkdir(exist_ok=True)
    ptg.draw(graph, fit, color="club").figure.savefig(PICTURE, dpi=120)
    print(f"\nThe karate club's core is {sorted(fit.core)}, with {sorted(fit.periphery)} on it.")
    print(f"  Against networks with its degrees, p = {ptg.significance(graph, fit).p_value}.")
    print(f"  The picture of its fit is {PICTURE}")


def ten_million_edges() -> None:
    indptr, indices = member_arrays("medium")
    start = time.perf_counter()
    proof = ptg.csr.recognize(indptr, indices)
    elapsed = time.perf_counter() - start
    ptg.csr.verify(indptr, indices, proof)
    print(
        f"\n{len(indptr) - 1:,} vertices and {len(indices) // 2:,} edges: "
        f"{'yes' if proof else 'no'} in {1000 * elapsed:.0f} ms, with threshold {proof.threshold}."
    )


if __name__ == "__main__":
    atlas()
    social_networks()
    karate_picture()
    ten_million_edges()
    print("Every proof was verified.")
