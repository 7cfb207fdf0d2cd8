"""Classify Florence's marriage network, then drop families until weights explain the rest."""

import networkx as nx

import ptg

G = nx.florentine_families_graph()
for name, result in ptg.classify(G).items():
    print(f"{name:18} {'yes' if result else 'no'}  {result.obstruction or ''}")

while obstruction := (result := ptg.recognize(G)).obstruction:
    family = min(obstruction.vertices, key=lambda v: len(G[v]))
    print(f"dropping {family}, of a {obstruction.name}")
    G.remove_node(family)

assert result.weights is not None
nx.set_node_attributes(G, result.weights, "weight")
print(f"threshold {result.threshold}, weights {dict(G.nodes(data='weight'))}")
