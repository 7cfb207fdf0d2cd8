"""A yes and a no, each with its proof, from plain dicts."""

import ptg

friends = {"Ann": ["Bo", "Cy", "Di"], "Bo": ["Ann"], "Cy": ["Ann"], "Di": ["Ann"]}
square = {"N": ["E", "W"], "E": ["N", "S"], "S": ["E", "W"], "W": ["N", "S"]}

for graph in (friends, square):
    result = ptg.recognize(graph)
    ptg.verify(graph, result)
    if result.obstruction is None:
        print(f"paired threshold with T = {result.threshold} and weights {result.weights}")
    else:
        print(f"not paired threshold: {result.obstruction.name} on {result.obstruction.vertices}")
