"""The spans of the member in a form. Typed as the length, such as `18 + 22 + 18`, they give its supports too."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from decimal import Decimal
from itertools import accumulate, pairwise
from math import inf

from losses.units.kinds import POSITION, System
from losses.units.quantities import parse
from projects.editor import strands, support_table
from projects.editor.entries import Entry, is_blank

HELP = "Or type the spans, as 18 + 22 + 18 or 3 x 8: they replace the supports, with one at each end."
_SPAN = re.compile(r"\s*(?:([1-9]\d?)\s*[x×*]\s*)?(\d{1,6}(?:\.\d{1,6})?)\s*(mm|m|ft|in)?\s*", re.ASCII)
_MAX_SPANS = 50
_SAME_PLACE = 0.5  # mm
_LONGEST = 1e9  # mm
_A_LENGTH = parse("1 m").dimension


@dataclass(frozen=True)
class Spans:
    """A length and the supports on which the member ends up, in mm. It has none while they cannot be read."""

    length: float
    supports: tuple[float, ...]
    texts: tuple[str, ...] = field(default=(), compare=False)  # of the length and the supports, as typed

    @classmethod
    def of(cls, entries: Entry) -> "Spans | None":
        """None until there is a length. In the form of a layout it is that of the rows of strands."""
        length = entries.get("length", entries.get(strands.KEY, {}).get("length", ""))
        table = [row["at"] for row in entries.get(support_table.KEY, []) if not row["until_age"]]
        supports = [text for text in table or entries.get("supports", []) if text]
        return cls._from_texts(length, supports or ["0 m", length])

    @classmethod
    def read(cls, text: str) -> "Spans | None":
        """From its `str`."""
        length, *supports = (f"{number} mm" for number in text.split(" ", 4 * _MAX_SPANS))
        return cls._from_texts(length, supports)

    @classmethod
    def _from_texts(cls, length: str, supports: list[str]) -> "Spans | None":
        end = position_of(length)
        if end is None or end < 1:
            return None
        places = [x for text in supports if (x := position_of(text)) is not None and 0 <= x <= end + _SAME_PLACE]
        if len(places) < len(supports) or any(right - left < 1 for left, right in pairwise(places)):
            return cls(end, (), (length,))
        return cls(end, tuple(min(x, end) for x in places), (length, *supports))

    def __str__(self) -> str:
        return " ".join(f"{x:.3f}" for x in (self.length, *self.supports))

    @property
    def count(self) -> int:
        return max(len(self.supports) - 1, 0)

    @property
    def stations(self) -> list[float]:
        """The ends and the supports."""
        return sorted({0.0, *self.supports, self.length})

    def text_at(self, x: float) -> str:
        """The length or a support as it was typed, if one is at `x`."""
        places = (self.length, *self.supports)
        return next((text for place, text in zip(places, self.texts, strict=False) if is_at(x, [place])), "")

    def shown(self, system: System) -> str:
        runs = (f"{(right - left) / POSITION.size(system):.6g}" for left, right in pairwise(self.stations))
        return f"{' + '.join(runs)} {POSITION.unit(system)}"


def position_of(text: str) -> float | None:
    """In mm, or None for a text that is no length."""
    try:
        x = parse(text)
    except ValueError:
        return None
    return round(float(x), 3) if x.dimension == _A_LENGTH and abs(x) < _LONGEST else None


def is_at(x: float, places: Iterable[float]) -> bool:
    return any(abs(x - place) <= _SAME_PLACE for place in places)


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
