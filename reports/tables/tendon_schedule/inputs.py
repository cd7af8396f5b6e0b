"""A tendon schedule's inputs: those that are given once, as typed, and each mark's in the units of the result."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from typing import Any

from losses.document import presets
from losses.tendon_schedule import Mark, Schedule, schedule_schema, strip
from losses.tendon_schedule.types import ScheduleHeading
from losses.units.kinds import LENGTH, POSITION, STRENGTH, STRESS, Kind
from reports.common.notation import DASH, trimmed, words
from reports.common.symbols import Symbols
from reports.tables.fields import Schema, value_text
from reports.tables.inputs import Block, Pair
from reports.tables.table import Table

#: The heading of the list has these.
_SAID_ELSEWHERE = ("format", "name", "units", "marks")
#: The words before the label of a field inside a part.
_PREFIXES = {"concrete": "Concrete", "steel": "Steel", "ages": "Age", "given": "Override"}


def shared_inputs(document: Mapping[str, Any], result: ScheduleHeading) -> Block:
    symbols = Symbols(result["verdict"]["check_code"])
    typed = {key: value for key, value in document.items() if key not in _SAID_ELSEWHERE}
    typed["method"] = {key: value for key, value in typed["method"].items() if key != "name"}
    if "preset" in (friction := typed["friction"]):
        preset = presets.in_force(friction)
        typed["friction"] = friction | {"preset": preset and f"{preset.title} ({preset.source})"}
    return Block("Given once", list(_pairs(typed, _schema(), "", symbols)))


def _pairs(values: Mapping[str, Any], schema: Schema, part: str, symbols: Symbols) -> Iterator[Pair]:
    """In the schema's order."""
    properties = schema.get("properties", {})
    given = {key for key, value in values.items() if value not in (None, "")}
    for key in (key for key in {**properties, **values} if key in given):
        own = properties.get(key, {})
        if "$ref" in own:
            own = {**_schema()["$defs"][own["$ref"].rpartition("/")[2]], **own}
        if isinstance(values[key], dict):
            yield from _pairs(values[key], own, key, symbols)
            continue
        label = symbols.prose(own.get("title") or words(key))
        if key == "preset":
            label = "Friction preset"
        elif prefix := _PREFIXES.get(part):
            label = f"{prefix}: {symbols.of_input(part, key, given) or label[0].lower() + label[1:]}"
        yield label, value_text(values[key], own)


@cache
def _schema() -> Schema:
    return schedule_schema()


def marks_table(document: Mapping[str, Any], only: int | None = None) -> Table:
    """What the elongation list does not repeat. A column that no mark fills is left out. `only` picks one mark."""
    schedule = Schedule.read(document)[0]
    marks = schedule.marks if only is None else schedule.marks[only : only + 1]
    rows = [mark_inputs(schedule, mark) for mark in marks]
    labels = [label for label in rows[0] if any(row[label] for row in rows)]
    note = "Heights are above the soffit, from left to right."
    if any(mark.left_overhang or mark.right_overhang for mark in marks):
        note += " A length in brackets is an overhang beyond the outer support."
    return Table("Marks", labels, [[row[label] or DASH for label in labels] for row in rows], note, max_characters=60)


def mark_inputs(schedule: Schedule, mark: Mark) -> dict[str, str]:
    """The text of each column by its heading, with the end heights and the depth as they were taken."""
    system = schedule.units

    def shown(values: Sequence[float], kind: Kind) -> list[str]:
        return [trimmed(value / kind.size(system)) for value in values]

    def heights(values: Sequence[float]) -> str:
        texts = shown(values, LENGTH)
        return texts[0] if len(set(texts)) == 1 else ", ".join(texts)

    left, right = ([f"({shown([x], POSITION)[0]})"] if x else [] for x in (mark.left_overhang, mark.right_overhang))
    length = LENGTH.unit(system)
    jacking = "" if mark.jacking_stress is None else shown([strip.jacking_stress(schedule, mark)], STRESS)[0]
    precompression = shown([mark.precompression], STRENGTH)[0] if mark.precompression else ""
    return {
        "Mark": mark.mark,
        f"Spans ({POSITION.unit(system)})": " + ".join([*left, *shown(mark.spans, POSITION), *right]),
        f"Low points ({length})": heights(strip.each(mark.low, 1)),
        f"High points ({length})": heights(strip.each(mark.high, 1)) if strip.supports_passed(mark) else "",
        f"Ends ({length})": heights(strip.end_heights(schedule, mark)),
        f"Depth ({length})": heights([strip.depth_of(schedule, mark)]),
        f"Precompression ({STRENGTH.unit(system)})": precompression,
        f"Jacking stress ({STRESS.unit(system)})": jacking,
    }
