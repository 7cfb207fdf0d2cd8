"""The least threshold in plain Python, to time ``Model.smallest`` against and to check it.

This is the method of docs/mathematics/model-proofs.md with no tuning, on a canonical sequence.
"""

from __future__ import annotations

from bisect import bisect_left
from collections import Counter
from collections.abc import Callable, Iterator
from itertools import accumulate, pairwise

Sequence = list[int]
Path = list[tuple[int, int]]  # each vertex's first and last clique
Arcs = list[list[tuple[int, int]]]  # from each term, the heads and lengths


def least_threshold(f: Sequence) -> int:
    earliest = list(accumulate(reversed(f), min))[::-1]
    starts = [j for j in range(len(f)) if earliest[j] == j]
    parts = [[x - start for x in f[start:end]] for start, end in pairwise([*starts, len(f)])]
    if len(parts) > 1 and _turn(f) <= 1:
        parts.sort(key=lambda part: -_least([part]))
    rest: Sequence = []
    for part in parts[1:]:
        rest += [x + len(parts[0]) + len(rest) for x in part]
    return _least([[*head, *rest] for head in set(_orderings(parts[0]))])


def _least(sequences: list[Sequence]) -> int:
    thresholds = range(1, 2 * len(sequences[0]) + 2)
    return 1 + bisect_left(thresholds, True, key=lambda T: any(_allows(f, T) for f in sequences))


def _turn(f: Sequence) -> int:
    return next((j for j in range(1, len(f)) if f[j] == 0), 0)


def _light_count(f: Sequence) -> int:
    return next((j for j, x in enumerate(f) if x < j), len(f))


def _paths(f: Sequence) -> list[Path]:
    values = set(f)
    clique = [c - 1 for c in accumulate(j in values for j in range(len(f)))]
    path, k = [(clique[x], clique[j]) for j, x in enumerate(f)], clique[-1]
    a = min((left for left, right in path[_light_count(f) :] if right < k), default=k)
    if a == k:  # a threshold graph, whose canonical path is the standard one
        return [path, *(_moved(path, c, k) for c in {x for x, y in path if x < y})]

    def mirrored(chosen: Callable[[tuple[int, int]], bool]) -> Path:
        return [(a + k - v[1], a + k - v[0]) if chosen(v) else v for v in path]

    remainder = Counter(v for v in path if v[0] >= a and v != (a, k))
    ends = {v for v in remainder if v[0] == a or v[1] == k}
    bull = {(a, a), (a, k - 1), (a + 1, k), (k, k)}
    if ends == set(remainder) or (ends == bull and remainder[a, a] == remainder[k, k] == 1):
        return [path, mirrored(ends.__contains__)]
    return [path, mirrored(lambda _: True)] if _turn(f) == 1 else [path]


def _moved(path: Path, clique: int, k: int) -> Path:
    return [(k, k) if y == clique else (x - 1, y - 1) if x > clique else (x, y) for x, y in path]


def _orderings(f: Sequence) -> Iterator[tuple[int, ...]]:
    for path in _paths(f):
        reach = [-1] * (len(path) + 1)  # the last end among those that start before each clique
        for left, right in path:
            reach[left + 1] = max(reach[left + 1], right)
        reach = list(accumulate(reach, max))
        normal = [(abs(x), y) for y, x in sorted((y, -x if reach[x] > y else x) for x, y in path)]
        first_to_end = {right: j for j, (_, right) in reversed(list(enumerate(normal)))}
        g = [first_to_end[left] for left, _ in normal]
        yield tuple(g)
        z = _turn(g)
        end = z + sum(right == normal[z][1] for _, right in normal[z:])
        g[z:end] = g[z:end][::-1]
        if all(x >= y for x, y in pairwise(g[_light_count(g) : end])):
            yield tuple(g)


def _arcs(f: Sequence, T: int) -> Arcs:
    """Term 2i is +w(i) and 2i + 1 is -w(i). A row bounds the sum of two terms."""
    z, rows = _turn(f), [(1, 1, -2)]
    for j in range(1, len(f)):
        i, plus, minus = f[j], 2 * j, 2 * j + 1
        rows.append((plus - 2, minus, 0))
        if i < j <= z:
            rows.append((2 * i + 1, minus, -T))
        if i < j >= z:
            rows.append((2 * i + 1, plus, T))
        if i > 0:
            rows.append((2 * i - 2, plus, T - 1) if j < z else (2 * i - 2, minus, -T - 1))
    arcs: Arcs = [[] for _ in range(2 * len(f))]
    for u, v, bound in rows:
        arcs[v ^ 1].append((u, bound))
        arcs[u ^ 1].append((v, bound))
    return arcs


def _allows(f: Sequence, T: int) -> bool:
    arcs, size = _arcs(f, T), 2 * len(f)
    value, parent, stale = [0] * size, [-1] * size, [True] * size
    sweep = [*range(size - 2, -1, -2), *range(1, size, 2)]
    while any(stale):
        for s in sweep + sweep[::-1]:
            if stale[s]:
                stale[s] = False
                for t, length in arcs[s]:
                    if value[s] + length < value[t]:
                        value[t], parent[t], stale[t] = value[s] + length, s, True
        if _has_cycle(parent):
            return False
    return _can_round([value[s] - value[s ^ 1] for s in range(size)], arcs)


def _has_cycle(parent: list[int]) -> bool:
    walk = [-1] * len(parent)
    for start in range(len(parent)):
        s = start
        while s >= 0 and walk[s] < 0:
            walk[s], s = start, parent[s]
        if s >= 0 and walk[s] == start:
            return True
    return False


def _can_round(twice: list[int], arcs: Arcs) -> bool:
    def forced_down(start: int) -> set[int]:
        reached, waiting = {start}, [start]
        for s in waiting:
            for t, length in arcs[s]:
                if twice[t] == twice[s] + 2 * length and t not in reached:
                    reached.add(t)
                    waiting.append(t)
        return reached

    for s in range(0, len(twice), 2):
        if twice[s] % 2:
            if s ^ 1 in (down := forced_down(s)) and s in (down := forced_down(s ^ 1)):
                return False
            for t in down:
                twice[t] -= 1
                twice[t ^ 1] += 1
    return True
