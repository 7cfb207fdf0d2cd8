"""What NetworkX learns of the backend. Every ``import networkx`` runs this, so it stays light."""

from typing import Any

_FUNCTIONS = (
    "chordal_graph_cliques",
    "chordal_graph_treewidth",
    "is_chordal",
    "is_threshold_graph",
)
FOR_MEMBERS = "connected_components", "shortest_path_length"
_LIMITS = "Takes linear time. Directed graphs, multigraphs and self-loops are declined."


def get_info() -> dict[str, Any]:
    return {
        "backend_name": "ptg",
        "project": "libptg",
        "package": "ptg",
        "short_summary": "Recognition of graph classes by a compiled library.",
        "functions": {name: {"additional_docs": _LIMITS} for name in _FUNCTIONS}
        | {name: {"additional_docs": "For paired threshold graphs only."} for name in FOR_MEMBERS},
    }
