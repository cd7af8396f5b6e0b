"""Two runs of a tendon schedule side by side. A mark is matched by its name, wherever its row stands."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from enum import StrEnum
from functools import cache
from typing import Any

from losses.tendon_schedule import MarkResult, ScheduleResult, schedule_schema
from reports.tables.changed_inputs import InputChange, input_changes
from reports.tables.changed_results import Effect, RunFigure, engine_cautions, units_cautions
from reports.tables.fields import Schema

Document = Mapping[str, Any]
_ELONGATION = "Elongation before seating, all live ends"


class Change(StrEnum):
    ADDED = "added"
    REMOVED = "removed"
    ALTERED = "altered"
    AFFECTED = "affected"  # its row is the same, but a shared input or the engine has moved its figures


@dataclass(frozen=True)
class MarkChange:
    mark: str
    change: Change
    #: Of all live ends together, before seating.
    elongation: Effect


def mark_changes(
    before: Document, after: Document, old_result: ScheduleResult, new_result: ScheduleResult
) -> list[MarkChange]:
    """In the order of the later schedule, and then those that were removed."""
    old_rows, new_rows = _by_mark(before["marks"]), _by_mark(after["marks"])
    changes = []
    for key, (name, effects) in _mark_effects(old_result, new_result).items():
        if key not in old_rows:
            change = Change.ADDED
        elif key not in new_rows:
            change = Change.REMOVED
        elif _row_changes(old_rows[key], new_rows[key]):
            change = Change.ALTERED
        elif any(map(_shows, effects)):
            change = Change.AFFECTED
        else:
            continue
        changes.append(MarkChange(name, change, next(effect for effect in effects if effect.label == _ELONGATION)))
    return changes


def schedule_input_changes(before: Document, after: Document) -> list[InputChange]:
    """The shared inputs, and then each mark's. A mark that came or went takes one line."""
    shared = [{key: value for key, value in document.items() if key != "marks"} for document in (before, after)]
    changes = input_changes(shared[0], shared[1], _schema())
    old_rows, new_rows = _by_mark(before["marks"]), _by_mark(after["marks"])
    for key, row in (new_rows | old_rows | new_rows).items():
        place = f"Mark {row['mark']}"
        if key not in old_rows:
            changes.append(InputChange(f"{place}, added", None, _row_text(row)))
        elif key not in new_rows:
            changes.append(InputChange(f"{place}, removed", _row_text(row), None))
        else:
            cells = _row_changes(old_rows[key], row)
            changes += [InputChange(f"{place} › {cell.label}", cell.before, cell.after) for cell in cells]
    return changes


def schedule_effects(before: ScheduleResult, after: ScheduleResult) -> list[Effect]:
    """The totals, the limits, and those figures of each mark that differ as they are shown."""
    effects = _paired("Whole schedule", dict(_totals(before)), dict(_totals(after)))
    effects += _paired("Checks, each in its worst mark", dict(_limits(before)), dict(_limits(after)))
    for _, of_mark in _mark_effects(before, after).values():
        effects += filter(_shows, of_mark)
    return effects


def schedule_cautions(before: ScheduleResult, after: ScheduleResult) -> list[str]:
    """What, other than the inputs, a reader must know to compare the two."""
    old, new = _by_mark(before["marks"]), _by_mark(after["marks"])
    is_reordered = [key for key in old if key in new] != [key for key in new if key in old]
    order = ["The marks are in another order. Each is set beside the mark of the same name."] if is_reordered else []
    return [*units_cautions(before, after), *order, *engine_cautions(before, after)]


@cache
def _schema() -> Schema:
    return schedule_schema()


def _by_mark(rows: list[Any]) -> dict[str, Any]:
    """The engine takes names that differ only in case or spacing for the same mark."""
    return {" ".join(row["mark"].split()).casefold(): row for row in rows}


def _row_changes(old: Document, new: Document) -> list[InputChange]:
    return input_changes(old, new, _schema()["properties"]["marks"]["items"])


def _row_text(row: Document) -> str:
    return " · ".join(f"{cell.label}: {cell.after}" for cell in _row_changes({"mark": row["mark"]}, row))


def _shows(effect: Effect) -> bool:
    before, after, *_ = effect.cells
    return before != after


def _paired(group: str, old: dict[str, RunFigure], new: dict[str, RunFigure]) -> list[Effect]:
    return [Effect(group, label, old.get(label), new.get(label)) for label in new | old]


def _mark_effects(before: ScheduleResult, after: ScheduleResult) -> dict[str, tuple[str, list[Effect]]]:
    """The name and all the figures of each mark of either run."""
    old, new = _by_mark(before["marks"]), _by_mark(after["marks"])
    found = {}
    for key in new | old:
        name = (new.get(key) or old[key])["mark"]
        was = dict(_figures(before, old[key])) if key in old else {}
        now = dict(_figures(after, new[key])) if key in new else {}
        found[key] = name, _paired(f"Mark {name}", was, now)
    return found


def _figures(result: ScheduleResult, mark: MarkResult) -> Iterator[tuple[str, RunFigure]]:
    units = result["units"]
    yield "Length", RunFigure(mark["length"], units["position"])
    yield "Jack force", RunFigure(mark["jack_force"], units["force"])
    yield _ELONGATION, RunFigure(mark["before_seating"]["expected"], units["length"])
    for end in mark["ends"]:
        yield f"Elongation before seating, {end['end']} end", RunFigure(end["before_seating"], units["length"])
        yield f"Elongation after seating, {end['end']} end", RunFigure(end["after_seating"], units["length"])
    yield "Mean final force of one tendon", RunFigure(mark["final_force"], units["force"])
    yield "Weight of steel", RunFigure(mark["weight"], units["weight"])
    for check, limit in zip(mark["checks"], result["limits"], strict=True):
        if not check["passed"]:
            yield limit["name"], RunFigure(check["value"], units["stress"], limit["limit"], passed=False)


def _totals(result: ScheduleResult) -> Iterator[tuple[str, RunFigure]]:
    totals, units = result["totals"], result["units"]
    yield "Marks", RunFigure(totals["marks"], "", is_count=True)
    yield "Tendons", RunFigure(totals["tendons"], "", is_count=True)
    yield "Live ends", RunFigure(totals["live_ends"], "", is_count=True)
    yield "Length of strand", RunFigure(totals["strand_length"], units["position"])
    yield "Weight of steel", RunFigure(totals["weight"], units["weight"])


def _limits(result: ScheduleResult) -> Iterator[tuple[str, RunFigure]]:
    for limit in result["limits"]:
        yield limit["name"], RunFigure(limit["value"], result["units"]["stress"], limit["limit"], not limit["failed"])
