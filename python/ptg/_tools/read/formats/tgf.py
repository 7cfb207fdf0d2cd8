"""The Trivial Graph Format: ``id label`` for each node, a line ``#``, and ``id id label`` edges."""

import io
import re
from dataclasses import replace

import numpy as np

from ptg import InputError
from ptg._tools.read import values
from ptg._tools.read.cells import blocks
from ptg._tools.read.decoding import line_at
from ptg._tools.read.edges import Listing
from ptg._tools.read.formats.declared import REPEATED_ID, undeclared
from ptg._tools.read.formats.document import Document
from ptg._tools.read.formats.labelling import own_labels
from ptg._tools.read.messages import Notes, error_at, shown
from ptg._tools.read.options import Options
from ptg._tools.read.strengths import Weigher

_DIVIDER = re.compile(rb"\n#[ \t]*(?:\n|\Z)")


def parse(document: Document) -> Listing:
    listing, ids, labels = _read(document)
    listing.labels = own_labels(labels, values.labels(ids), document.notes)
    return listing


def attempt(document: Document, suffix: str) -> Listing | None:
    """The listing, if edges after a lone ``#`` join the nodes before it, which are no edges."""
    text, named = document.text, suffix == ".tgf"
    if named and b"#" in text:
        return parse(document)
    divided = b"#" in text and text.lstrip()[:1] not in b"#%" and _DIVIDER.search(text)
    if not (named or divided):
        return None
    try:
        listing, ids, labels = _read(replace(document, options=Options(), notes=Notes()))
    except InputError:
        return None
    # An edge list may have an empty comment, but then its second column holds vertices too.
    plausible = (ids if named else listing) and (labels == ids or set(ids).isdisjoint(labels))
    return parse(document) if plausible else None


def _read(document: Document) -> tuple[Listing, list[str], list[str]]:
    text = document.text
    divider = _DIVIDER.search(text) or re.search(rb"(?m)^[ \t]*#.*", text)
    middle, start = divider.span() if divider else (len(text), len(text))
    numbers, labels = dict[str, int](), []
    for line, row in enumerate(io.BytesIO(text[:middle]), 1):
        if words := row.decode().split():
            if words[0] in numbers:
                raise error_at(line, f"{REPEATED_ID} {shown(words[0])}")
            numbers[words[0]] = len(numbers)
            labels.append(" ".join(words[1:]))

    listing, weigher = Listing("tgf"), Weigher(document.options, document.notes, "label")
    for cells in blocks(text[start:], line_at(text, start), document.progress, no_quotes=True):
        ends = cells.ends()
        found = np.array([numbers.get(word, -1) for word in cells.words])[ends.codes]
        if found[at := int(found.argmin())] < 0:
            raise undeclared(ends.lines[at], ends.word(at))
        weigher.add(listing, (found[::2], found[1::2]), weigher.after_ends(cells), ends.lines[::2])
    return listing, list(numbers), list(filter(None, labels))
