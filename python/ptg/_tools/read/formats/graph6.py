"""Files of graph6 or sparse6 lines, which the core decodes."""

import io
from collections.abc import Iterator
from itertools import islice

import numpy as np

from ptg import InputError, csr
from ptg._tools.read import values
from ptg._tools.read.edges import Listing
from ptg._tools.read.formats.document import Document

_NO_GRAPH = (b"", b">>graph6<<", b">>sparse6<<")


def parse(document: Document) -> Listing:
    """List the edges of one line. Vertices are numbered from 0."""
    total = sum(1 for _ in _graphs(document.text))
    index = values.chosen_graph(total, document.options.index, ", or test them all with ptg filter")
    number, line = next(islice(_graphs(document.text), index, None))
    try:
        indptr, heads = csr.from_graph6(line)
    except InputError as cause:
        raise type(cause)(f"line {number}: {cause}") from None

    n = len(indptr) - 1
    tails = np.repeat(np.arange(n, dtype=np.int32), np.diff(indptr))
    sparse = line.startswith((b":", b">>sparse6<<"))
    listing = Listing("sparse6" if sparse else "graph6", range(n))
    listing.add(tails[tails <= heads], heads[tails <= heads])
    return listing


def _graphs(text: bytes) -> Iterator[tuple[int, bytes]]:
    for number, line in enumerate(map(bytes.strip, io.BytesIO(text)), 1):
        if line not in _NO_GRAPH and not line.startswith(b"#"):
            yield number, line
