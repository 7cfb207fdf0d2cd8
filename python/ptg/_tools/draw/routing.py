"""Edges that bend around names. One that ran behind a name would seem to end there."""

import numpy as np

from ptg._tools.draw.layout import Points

_BENDS = np.array([0, 0.06, 0.12, 0.19, 0.27, 0.36])  # Of the edge's length.
_ALONG = np.linspace(0, 1, 33)


def route(tail: Points, head: Points, centres: Points, radii: Points, bounds: Points) -> Points:
    """The straightest arc that stays in bounds, and crosses no name but those at its ends."""
    foreign = (centres != tail).any(axis=1) & (centres != head).any(axis=1)
    step = head - tail
    bulges = np.outer(np.outer(_BENDS, [1, -1]).ravel()[1:], 4 * _ALONG * (1 - _ALONG))
    arcs: Points = tail + np.outer(_ALONG, step) + bulges[..., None] * [-step[1], step[0]]
    depths = 1 - (np.abs(arcs[:, :, None] - centres[foreign]) / radii[foreign]).max(axis=3)
    intrusion = depths.clip(min=0).sum(axis=(1, 2))
    escapes = ((arcs < 0) | (arcs > bounds)).any(axis=(1, 2))
    best: Points = arcs[np.where(escapes, np.inf, intrusion).argmin()]
    return best
