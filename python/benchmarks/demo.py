"""Recognise other people's graphs and a large one of our own, and check every proof."""

from __future__ import annotations

import time
from collections import Counter

import networkx as nx
from graphs import member_arrays

import ptg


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
        result = ptg.recognize(graph)
        ptg.verify(graph, result)
        found = result.obstruction
        verdict = "yes" if found is None else f"no: {found.name} on {list(found.vertices)}"
        print(f"{name}: {verdict}")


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
    ten_million_edges()
    print("Every proof was verified.")
