"""Counting, listing and sampling the paired threshold graphs on n vertices, up to isomorphism."""

from __future__ import annotations

from collections.abc import Iterator
from decimal import Decimal

from ptg._binding import calls
from ptg._binding.listing import Listing
from ptg._errors import InputTypeError
from ptg._library.generators import Seed, graph_from_weights, seed_number
from ptg._library.graph import CreateUsing, Graph, require_undirected
from ptg._library.indices import MAX_VERTICES
from ptg._library.memory_limits import require_memory, require_memory_for_networkx
from ptg._library.scalars import brief, integer, truth

Shard = tuple[int, int]

_BLOCK_BYTES = 1 << 20
_MOST_IN_GRAPH6 = 258_047
_WEIGHTS_PER_BATCH = 1 << 10


def count_members(n: int, connected: bool = False, *, shard: Shard | None = None) -> int:
    """How many paired threshold graphs there are on ``n`` vertices, up to isomorphism.

    Parameters
    ----------
    connected
        Count only the connected ones.
    shard
        As for ``members``. The whole is counted by a formula, but a shard by passing over it.

    Raises
    ------
    LimitError
        At once, if ``n`` is more than 5,000.

    Examples
    --------
    >>> ptg.count_members(12), ptg.count_members(12, connected=True)
    (326333, 214844)
    """
    if shard is not None and _shard(shard) != (0, 1):
        return _listing(n, connected, shard).count_rest()
    digits = calls.count_members(_vertex_count(n), truth(connected, "connected"))
    return int(Decimal(digits))  # whatever sys.set_int_max_str_digits says


def members(
    n: int,
    connected: bool = False,
    *,
    shard: Shard | None = None,
    create_using: type[Graph] | None = None,
) -> Iterator[Graph]:
    """Each paired threshold graph on ``n`` vertices once, as ``graph_from_weights`` makes it.

    The nodes 0 to n - 1 are in canonical order. The listing takes O(n) memory.

    Parameters
    ----------
    connected
        List only the connected ones.
    shard
        ``(res, mod)``, as for nauty's geng: part ``res``, from 0, of ``mod`` parts that are
        disjoint and cover all.
    create_using
        An undirected NetworkX graph type.

    Raises
    ------
    LimitError
        At once, if ``n`` is more than 10,000.

    Examples
    --------
    >>> sorted(G.number_of_edges() for G in ptg.members(4, connected=True))
    [3, 3, 4, 5, 6]
    """
    require_undirected(create_using)
    if not isinstance(create_using, type | None):
        raise InputTypeError("create_using must be a graph type, as each member is a new graph")
    listing = _listing(n, connected, shard)

    def graphs() -> Iterator[Graph]:
        while batch := listing.next_weights(1 + _WEIGHTS_PER_BATCH // (listing.vertex_count + 1)):
            for weights, threshold in batch:
                yield graph_from_weights(weights, threshold, create_using=create_using)

    return graphs()


def members_graph6(
    n: int, connected: bool = False, *, shard: Shard | None = None
) -> Iterator[bytes]:
    r"""The graphs of ``members``, far faster, as blocks of whole graph6 lines.

    >>> lines = b"".join(ptg.members_graph6(4)).splitlines()
    >>> len(lines), len(nx.from_graph6_bytes(lines[0]))
    (10, 4)
    """
    listing = _listing(n, connected, shard)
    return iter(lambda: listing.next_graph6(_BLOCK_BYTES), b"")


def uniform_random_graph(
    n: int, connected: bool = False, seed: Seed = None, *, create_using: CreateUsing = None
) -> Graph:
    """One of the graphs of ``members``, each exactly as likely, in time linear in its size.

    Parameters
    ----------
    seed
        As in NetworkX. An integer gives the graph that it gives in Go and C.

    Raises
    ------
    MemoryError
        At once, if such a graph, which has about 1.3 n^1.5 edges, would not fit.

    Examples
    --------
    >>> G = ptg.uniform_random_graph(50, connected=True, seed=1)
    >>> len(G), nx.is_connected(G), ptg.is_paired_threshold(G)
    (50, True, True)
    """
    require_undirected(create_using)
    n, connected = integer(n, "n", 0, MAX_VERTICES), truth(connected, "connected")
    # Almost every member has more edges than this. The one drawn is measured before it is built.
    require_memory_for_networkx(n, n**1.5 / 2)
    weights, threshold = calls.uniform_weights(n, connected, seed_number(seed))
    return graph_from_weights(weights, threshold, create_using=create_using)


def uniform_graph6(n: int, connected: bool = False, seed: Seed = None) -> bytes:
    r"""The graph of ``uniform_random_graph`` as a line of graph6, for up to 258,047 vertices.

    >>> ptg.uniform_graph6(14, seed=1)
    b'MF~~~{^Fw^_^?~?~_\n'
    """
    n = integer(n, "n", 0, _MOST_IN_GRAPH6)
    require_memory(n * n / 6, f"a line of graph6 for {n:,} vertices")  # It is copied once.
    return calls.uniform_graph6(n, truth(connected, "connected"), seed_number(seed))


def _listing(n: int, connected: bool, shard: Shard | None) -> Listing:
    return Listing(
        _vertex_count(n), truth(connected, "connected"), *_shard((0, 1) if shard is None else shard)
    )


def _vertex_count(n: int) -> int:
    return integer(n, "n", 0, 2**63 - 1)  # The library knows its limits.


def _shard(shard: object) -> Shard:
    if not isinstance(shard, tuple | list) or len(shard) != 2:
        raise InputTypeError(f"shard is {brief(shard)}, but must be a pair (res, mod)")
    mod = integer(shard[1], "the shard's mod", 1, 2**63 - 1)
    return integer(shard[0], "the shard's res", 0, mod - 1), mod
