"""A table with a column for each span, such as `Span 1` and `Span 2`, as one with a single column of spans."""

from dataclasses import replace

from losses.validation.advice.wording import named
from projects.errors import Refusal
from projects.spreadsheets.grids import UnreadableCell
from projects.spreadsheets.tables import FoundTable
from projects.tendon_schedules.cells import NOTHING
from projects.tendon_schedules.columns import mark_columns, span_columns


def with_spans_joined(found: FoundTable) -> FoundTable:
    """The column of the first span then holds them all. Raises Refusal."""
    by_key = {column.key: at for at, (column, _) in found.places.items()}
    numbered = [by_key.get(column.key) for column in span_columns()]
    places = [at for at in numbered if at is not None]
    if not places:
        return found
    if "spans" in by_key or numbered[: len(places)] != places:
        raise Refusal("file", 'Give the spans in one column called "Spans", or in columns "Span 1", "Span 2" and on.')
    if len(units := {found.places[at][1] for at in places}) > 1:
        raise Refusal("file", "The headings of the spans have different units. Give them all the same.")
    first = places[0]
    rows = []
    late = []
    for number, texts in found.rows:
        cells = [*texts, *[""] * (max(places) + 1 - len(texts))]
        spans = [cells[at] for at in places]
        if _is_empty(spans[0]) and not all(map(_is_empty, spans)):
            late.append(str(number))
        cells[first] = _joined(spans)
        rows.append((number, cells))
    kept = {at: place for at, place in found.places.items() if at not in places[1:]}
    notes = [f"{named('Row', late)}: Span 1 is empty, so the tendon starts in a later span."] if late else []
    return replace(
        found, rows=rows, notes=found.notes + notes, places=kept | {first: (mark_columns()["spans"], units.pop())}
    )


def _joined(cells: list[str]) -> str:
    """Empty cells at either end are spans that the tendon does not reach. One between two spans stays, as a fault."""
    if unreadable := [cell for cell in cells if isinstance(cell, UnreadableCell)]:
        return unreadable[0]
    filled = [at for at, cell in enumerate(cells) if not _is_empty(cell)]
    if len(filled) < 2:
        return cells[filled[0]] if filled else ""
    return " + ".join(cells[filled[0] : filled[-1] + 1])


def _is_empty(cell: str) -> bool:
    return cell.lower() in ("", "0", *NOTHING)
