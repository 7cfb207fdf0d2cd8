"""Refusing a result that cannot fit, before the system ends the process for it."""

import os
import sys
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

# A little less than a NetworkX graph with one node attribute takes while it is built.
_VERTEX_BYTES, _EDGE_BYTES = 400, 200
_ALWAYS_FITS = 1 << 26
_CONTAINER_LIMITS = "/sys/fs/cgroup/memory.max", "/sys/fs/cgroup/memory/memory.limit_in_bytes"


def require_memory_for_networkx(vertex_count: int, edge_count: float) -> None:
    what = f"a NetworkX graph of {vertex_count:,} vertices and some {edge_count:,.0f} edges"
    require_memory(_VERTEX_BYTES * vertex_count + _EDGE_BYTES * edge_count, what)


def require_memory(needed: float, what: str) -> None:
    if needed > _ALWAYS_FITS and needed > (most := min(_limits(), default=needed)):
        have = f"this process can have {most / 1e9:,.1f} GB"
        raise MemoryError(f"{what} needs about {needed / 1e9:,.1f} GB, and {have}")


def _limits() -> Iterator[int]:
    """The machine's memory, and the limits on this process and on its container, in bytes."""
    if sys.platform != "win32":  # Windows never overcommits, so there Python raises in time.
        import resource

        yield os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE")
        for kind in (resource.RLIMIT_AS, resource.RLIMIT_DATA):
            if (limit := resource.getrlimit(kind)[0]) != resource.RLIM_INFINITY:
                yield limit
        for path in _CONTAINER_LIMITS:
            with suppress(OSError, ValueError):  # It is missing, or says "max".
                yield int(Path(path).read_text())
