"""Edge lists, which declare nothing and so take most of the guessing.

``counts`` deals with a first row that counts the others, and ``heading`` with the title and the
header. The ends are ranked by ``columns`` (their names) and ``survey`` (their values). ``rows`` has
the core read one such layout, and ``records`` refuses the tables that prove to be no graph.
"""

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from ptg._tools.read.edges import Listing
from ptg._tools.read.formats.document import Document
from ptg._tools.read.formats.edge_list import counts
from ptg._tools.read.formats.edge_list.heading import Heading, find_heading, spell_ends
from ptg._tools.read.formats.edge_list.rows import read_rows
from ptg._tools.read.formats.edge_list.survey import Survey
from ptg._tools.read.formats.readings import Reading, choose, has_edge
from ptg._tools.read.messages import Notes, setting
from ptg._tools.read.table import Table

_SPARE_ENDS = 3


def konect_kind(table: Table) -> str | None:
    found = re.match(r"%\s*(bip|a?sym)\b", "".join(table.comments()[:1]))
    return found[1] if found else None


def parse(document: Document, table: Table, notes: Notes) -> Listing:
    return choose(_readings(document, table), notes)


def _readings(document: Document, table: Table) -> Iterator[Reading]:
    """The rows below any counts, then all the rows, and then other columns as their ends."""
    options, konect, edges_found = document.options, konect_kind(table), False
    if konect == "bip" and options.two_mode is None:
        document = replace(document, options=replace(options, two_mode=True))
    if counted := options.header is None and not konect and counts.guess(table):
        yield Reading("counts and edges", partial(counts.attempt, document, table, counted))

    def read(heading: Heading, guesses: Notes, notes: Notes) -> Listing:
        nonlocal edges_found
        notes.adopt(guesses)
        listing = read_rows(document, table, heading, notes, is_konect=bool(konect))
        counts.review(table, listing, options, notes)
        edges_found = has_edge(listing)
        return listing

    def name(ends: tuple[int, int]) -> str:
        return f"the list in the {spell_ends(ends, heading.header)}"

    heading, guesses = Heading(0, None, (0, 1), True), Notes()
    if not konect or options.columns or len(table.rows[0] if table.rows else ()) < 2:
        heading = find_heading(table, options, guesses)
    option = "" if counted else setting("columns", heading.ends)  # Counts have their own note.
    yield Reading(name(heading.ends), partial(read, heading, guesses), option)
    if not (edges_found or counted or options.columns or konect):
        for ends in Survey(table.rows[heading.length :][:200]).overlapping()[:_SPARE_ENDS]:
            other = partial(read, heading._replace(ends=ends, declared=False), Notes())
            yield Reading(name(ends), other, setting("columns", ends))
