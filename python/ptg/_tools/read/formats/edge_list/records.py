"""Telling a table that is no graph from an edge list, where nothing names the ends."""

from ptg._tools.read import values
from ptg._tools.read.formats.edge_list.columns import are_words, key_of
from ptg._tools.read.formats.edge_list.heading import Heading, spell_ends
from ptg._tools.read.formats.edge_list.survey import Survey
from ptg._tools.read.messages import TABLE_ADVICE, Notes, error_at, setting
from ptg._tools.read.table import SPACE, Table

_ROWS_SEEN = 2000
_FEW_ROWS = 5  # Fewer say little of what a table holds.


def refuse_records(table: Table, heading: Heading, notes: Notes) -> None:
    survey = Survey(table.rows[:_ROWS_SEEN])
    if survey.width <= max(heading.ends):
        return
    if _may_be_table(table, survey, heading):
        notes.add(f"several columns look like ties, and were not read so: {TABLE_ADVICE}")
    if _holds_measurements(survey, heading):
        cause = "hold measurements"
    elif _holds_records(survey, heading):
        cause = "describe one thing in each row"
    elif _is_sentence(table, survey, heading):
        cause = "start a sentence"
    else:
        return
    raise error_at(
        table.lines[0],
        f"the table seems to be no graph, as the {spell_ends(heading.ends, heading.header)} "
        f"{cause}; if two columns do hold the ends of edges, name them with {setting('columns')}",
    )


def _may_be_table(table: Table, survey: Survey, heading: Heading) -> bool:
    """Whether columns with many zeros stand beside text that is not just the two ends."""
    ties = [c for c in survey.columns if c.is_numeric and 5 * c.uses["0"] >= survey.height]
    one, other = (survey.columns[k] for k in heading.ends)
    has_text = any(cell and values.number(cell) is None for cell in table.rows[0])
    return bool(heading.header) and len(ties) > 2 and has_text and (one.is_key or other in ties)


def _holds_measurements(survey: Survey, heading: Heading) -> bool:
    one, other = (survey.columns[k] for k in heading.ends)
    measured = one.is_measured or other.is_measured or (one.is_time and other.is_numeric)
    unshared = survey.overlap(*heading.ends).containment < 0.5
    return measured and unshared and survey.height >= _FEW_ROWS


def _holds_records(survey: Survey, heading: Heading) -> bool:
    """Records have a header, and a key that no other row refers to."""
    one, other = (survey.columns[k] for k in heading.ends)
    header, overlap = heading.header or (), survey.overlap(*heading.ends)
    if len(header) <= max(heading.ends) or not one.is_key:
        return False
    first, second = (key_of(header[k]) for k in heading.ends)
    many, wide = survey.height >= _FEW_ROWS, survey.width > 2
    # A column of a few small numbers shares them with any numbering of the rows.
    if wide and first.endswith("id") and overlap.smaller <= 3 and survey.height > 3 * _FEW_ROWS:
        return not (second.endswith("id") or are_words((first, second)))
    if overlap.shared > overlap.loops:
        return False
    if (first, second) in (("id", "name"), ("id", "label")) or (wide and first in ("id", "name")):
        return True
    # A matching or a set of stars has such a key too, but its two ends are of one sort.
    unlike = one.is_numeric != other.is_numeric and not are_words((first, second))
    return many and unlike and (other.is_numeric or (wide and other.is_key))


def _is_sentence(table: Table, survey: Survey, heading: Heading) -> bool:
    if table.delimiter != SPACE or len(table.rows) > 1 or survey.width < 3:
        return False
    weighted = survey.columns[-1].is_numeric or table.rows[0][2].startswith("{")
    return not weighted and heading.ends == (0, 1)
