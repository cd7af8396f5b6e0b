"""The figures of an elongation list that another engine no longer gives, in sentences."""

import math
from collections.abc import Iterator

from losses.tendon_schedule import ScheduleResult
from losses.tendon_schedule.types import MarkResult
from reports.common.notation import significant
from reports.tables.tendon_schedule.elongations import SEATINGS

#: A figure has moved if it differs by more than this share. Less is a finer grid, or another machine's rounding.
LEAST_SHARE = 0.001
_MAX_NAMED = 10


def moved_marks(stored: ScheduleResult, today: ScheduleResult) -> list[str]:
    """One for each mark, with the figure that has moved most. Both results are of the same document."""
    sentences = []
    for old, new in zip(stored["marks"], today["marks"], strict=True):
        now = {name: value for name, value, _ in _figures(new)}
        moved = [
            (abs(now[name] - value) / max(abs(value), abs(now[name])), name, value, kind)
            for name, value, kind in _figures(old)
            if not math.isclose(value, now[name], rel_tol=LEAST_SHARE, abs_tol=1e-3)
        ]
        if moved:
            _, name, value, kind = max(moved)
            unit = dict(stored["units"])[kind]
            was, would_be = (f"{significant(each, 5)} {unit}" for each in (value, now[name]))
            sentences.append(f"Mark {old['mark']}: the {name} is listed as {was}, and would now be {would_be}.")
    if len(sentences) > _MAX_NAMED:
        return [*sentences[:_MAX_NAMED], f"In all, the figures of {len(sentences)} marks have moved."]
    return sentences


def _figures(mark: MarkResult) -> Iterator[tuple[str, float, str]]:
    """The name, the value and the kind of unit of each figure that people cut, pull or design to."""
    for end in mark["ends"]:
        for seating, words in SEATINGS.items():
            yield f"elongation at the {end['end']} end {words.lower()}", end[seating], "length"
    yield "length", mark["length"], "position"
    yield "jack force", mark["jack_force"], "force"
    yield "mean final force", mark["final_force"], "force"
