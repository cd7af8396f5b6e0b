"""Spans typed as the length, such as `18 + 22 + 18` or `3 x 8`: they give the length and the supports."""

import re
from decimal import Decimal
from itertools import accumulate
from math import inf

from losses.units.quantities import parse
from projects.editor import support_table
from projects.editor.entries import Entry, is_blank

HELP = "Or type the spans, as 18 + 22 + 18 or 3 x 8: they replace the supports, with one at each end."
_SPAN = re.compile(r"\s*(?:([1-9]\d?)\s*[x×*]\s*)?(\d{1,6}(?:\.\d{1,6})?)\s*(mm|m|ft|in)?\s*", re.ASCII)
_MAX_SPANS = 50


def supports_of(text: str, unit: str) -> list[str]:
    """Where the supports stand, or nothing if the text is not two or more spans in one unit."""
    spans: list[Decimal] = []
    units = []
    for part in text.split("+", _MAX_SPANS):
        if not (span := _SPAN.fullmatch(part)):
            return []
        spans += [Decimal(span[2])] * int(span[1] or 1)
        units.append(span[3])
    # A unit at the end stands for all. Elsewhere it leaves the others in doubt, as in "20 ft + 6".
    if not 2 <= len(spans) <= _MAX_SPANS or not all(spans) or set(units) - {None, units[-1]}:
        return []
    return [f"{x:f} {units[-1] or unit}" for x in accumulate(spans, initial=Decimal(0))]


def moved_to(rows: list[Entry], positions: list[str]) -> list[Entry]:
    """The table of supports with its lasting ones at `positions`, and all else that was typed in it kept.

    The ends stay the ends, and temporary supports stay where they are. If the number of spans changes, an inner
    support that has more than a position may find its position gone. It is left without one, for the engineer to place.
    """
    temporary = [row for row in rows if row["until_age"]]
    lasting = [row for row in rows if not row["until_age"] and not is_blank(row)]
    moved = [support_table.row_at(position) for position in positions]
    places = [_place(position) for position in positions]
    free = set(range(1, len(positions) - 1))
    unplaced = []
    for index, row in enumerate(lasting):
        if index == 0 or len(lasting) == len(positions):
            place = index
        elif index == len(lasting) - 1:
            place = len(positions) - 1
        elif there := [place for place in free if abs(places[place] - _place(row["at"])) < 1e-6]:
            place = there[0]
            free.remove(place)
        else:
            unplaced += [] if support_table.is_plain(row) else [row | {"at": ""}]
            continue
        moved[place] = row | {"at": positions[place]}
    *others, last = sorted([*temporary, *moved], key=lambda row: _place(row["at"]))
    return [*others, *unplaced, last]


def _place(position: str) -> float:
    try:
        return parse(position)
    except ValueError:
        return inf
