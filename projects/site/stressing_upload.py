"""Readings from a file or from another run, as changes to look at before they are saved."""

import math
import re

from losses.result.types import ENDS
from losses.units.kinds import LENGTH
from projects.site.stressing import RunOnSite
from projects.site.types import Values
from projects.site.versioned_rows import RowChange
from projects.spreadsheets import tables, template_files
from projects.spreadsheets.columns import ColumnSpec
from projects.spreadsheets.options import ImportOptions

_LENGTH = {"si": "mm", "us": "in"}
_PRESSURE = {"si": "bar", "us": "psi"}
COLUMNS = (
    ColumnSpec("label", "Tendon", aliases=("name", "mark", "tendon no", "tendon id"), required=True),
    ColumnSpec("left", "Left before seating", "quantity", _LENGTH, ("left elongation", "elongation left")),
    ColumnSpec("right", "Right before seating", "quantity", _LENGTH, ("right elongation", "elongation right")),
    ColumnSpec("left_seated", "Left after seating", "quantity", _LENGTH),
    ColumnSpec("right_seated", "Right after seating", "quantity", _LENGTH),
    ColumnSpec("left_gauge", "Left gauge", "quantity", _PRESSURE),
    ColumnSpec("right_gauge", "Right gauge", "quantity", _PRESSURE),
    ColumnSpec("date", "Date", "date"),
    ColumnSpec("reel", "Reel", aliases=("coil", "heat")),
    ColumnSpec("area", "Certificate area", "quantity", {"si": "mm2", "us": "in2"}),
    ColumnSpec("modulus", "Certificate modulus", "quantity", {"si": "MPa", "us": "ksi"}),
    ColumnSpec("note", "Note", aliases=("notes", "remark", "remarks", "comment")),
)


def columns_of(site: RunOnSite) -> list[ColumnSpec]:
    """Without those of an end at which no tendon is jacked."""
    dead = {"left", "right"} - {end for index in site.plan.names for end in site.plan.live_ends(index)}
    return [column for column in COLUMNS if column.key.partition("_")[0] not in dead]


def template(site: RunOnSite, ending: str) -> bytes:
    """The tendons in order, with empty cells. A gauge's heading has the unit of the jacks, if they agree."""
    chosen = {
        site.setup_of(index).get(f"{end}_jack") for index in site.plan.names for end in site.plan.live_ends(index)
    }
    gauge_units = {site.jacks[pk].calibration["gauge_unit"] if pk else _PRESSURE[site.plan.system] for pk in chosen}
    gauge_unit = f" ({gauge_units.pop()})" if len(gauge_units) == 1 else ""
    columns = columns_of(site)
    headings = [c.title + gauge_unit if c.key.endswith("gauge") else c.heading(site.plan.system) for c in columns]
    return template_files.template(
        [headings, *([label, *[""] * (len(columns) - 1)] for label in site.readings)], ending
    )


def changes_from(
    site: RunOnSite, data: bytes, options: ImportOptions | None = None
) -> tuple[list[RowChange], list[str]]:
    """The changes, and notes on how the file was read. An empty cell leaves what is stored. Raises a Refusal."""
    table = tables.read_table(data, COLUMNS, options)
    by_plain_label: dict[str, list[str]] = {}
    for known in site.readings:
        by_plain_label.setdefault(normalised_label(known), []).append(known)
    changes = []
    seen = dict[str, int]()
    faults = []
    for row in table.rows:
        values = dict(row.values)
        typed = values.pop("label")
        found = [typed] if typed in site.readings else by_plain_label.get(normalised_label(typed), [])
        if len(found) != 1:
            alike = (label for label in site.readings if normalised_label(label).startswith(normalised_label(typed)))
            remedy = f'Use the labels of the template, like "{next(alike, next(iter(site.readings), ""))}".'
            faults.append(f'Row {row.number}: the schedule has no tendon "{typed[:60]}". {remedy}')
        elif (first := seen.setdefault(found[0], row.number)) != row.number:
            faults.append(f'Row {row.number}: "{found[0]}" is in row {first} too. Keep one of them.')
        elif values:
            changes.append(RowChange(found[0], site.readings[found[0]].version, values))
    if not changes and not faults:
        faults.append(" ".join(["The file holds no readings. Use the template's headings.", *table.notes]))
    if faults:
        raise tables.refusal([{"path": "file", "message": fault} for fault in faults])
    return changes, list(table.notes)


def changes_of(site: RunOnSite, other: RunOnSite) -> tuple[list[RowChange], list[str]]:
    """The readings of another run of the member, for the tendons of the same label."""
    read = {label: row.values for label, row in other.readings.items() if row.values}
    notes = ["Check that this run's set-up has the jacks and the datum with which they were read."]
    if any(other.tolerance_for(label, values) != site.tolerance_percent for label, values in read.items()):
        notes.append(f"Some were judged by another range. Here the range is ±{site.tolerance_percent:g} %.")
    if missing := [label for label in read if label not in site.readings]:
        notes.append(f"Left out, as this run has no such tendon: {', '.join(missing)}.")
    read = {label: values for label, values in read.items() if label in site.readings}
    if at_dead_ends := [label for label, values in read.items() if _is_at_a_dead_end(site, label, values)]:
        notes.append(f"Left out, as they were read at an end that this run does not jack: {', '.join(at_dead_ends)}.")
    read = {label: values for label, values in read.items() if label not in at_dead_ends}
    if moved := _with_other_targets(site, other, list(read)):
        notes.append(f"The list's elongation has changed for {', '.join(moved)}. Check that the readings are theirs.")
    return [RowChange(label, row.version, read[label]) for label, row in site.readings.items() if label in read], notes


def _is_at_a_dead_end(site: RunOnSite, label: str, values: Values) -> bool:
    dead = set(ENDS) - set(site.plan.live_ends(site.pulls[label].tendon))
    return any(key.partition("_")[0] in dead for key in values)


def _with_other_targets(site: RunOnSite, other: RunOnSite, labels: list[str]) -> list[str]:
    """The marks of these tendons that are not what they were, as when marks have been numbered anew."""

    def target(each: RunOnSite, label: str) -> float:
        listed = each.plan.listed(each.pulls[label].tendon)
        return listed["before_seating"]["expected"] * LENGTH.size(each.plan.system) if listed else 0.0

    moved = (label for label in labels if not math.isclose(target(site, label), target(other, label), rel_tol=1e-3))
    return list(dict.fromkeys(site.plan.names[site.pulls[label].tendon] for label in moved))


def normalised_label(label: str) -> str:
    """Case and spaces do not count, nor how the number of a pull is set off."""
    plain = re.sub(r" ?# ?", "#", " ".join(label.casefold().split()))
    return re.sub(r",? ?\(?pull ?(\d+)\)?$", r" pull \1", plain)
