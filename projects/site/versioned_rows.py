"""A row of set-ups or readings with all its versions, and the merging of changes to it.

A change names the version of the row that its author saw. It is merged with whatever others have saved since, and
refused where both changed one value. Every version is kept.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

import losses
from losses.errors import problem
from losses.result.types import ENDS
from projects.common.names import signature_on
from projects.errors import Conflict
from projects.models import StressingReading, StressingSetup
from projects.site.types import Values

StoredEntry = StressingSetup | StressingReading
JACK_KEYS = tuple(f"{end}_jack" for end in ENDS)


@dataclass(frozen=True)
class RowChange:
    """To the row of this label. A value of None clears; a key that is left out stays."""

    label: str
    version: int
    values: Values


@dataclass
class VersionedRow:
    """A row of a table, with every version that it has had, oldest first."""

    tendon: int
    #: Of a reading, the `turn` of its pull, which is stored as its `copy`.
    turn: int = 0
    entries: list[StoredEntry] = field(default_factory=list)

    @property
    def version(self) -> int:
        return len(self.entries)

    @property
    def values(self) -> Values:
        return self.at(self.version)

    def at(self, version: int) -> Values:
        if not 0 < version <= self.version:
            return {}
        entry = self.entries[version - 1]
        chosen = {key: getattr(entry, f"{key}_id", None) for key in JACK_KEYS}
        return {key: value for key, value in (chosen | entry.values).items() if value is not None}


def merge(rows: Mapping[str, VersionedRow], changes: Sequence[RowChange]) -> dict[str, Values]:
    merged = {}
    seen = set()
    problems = []
    conflicts = []
    for place, change in enumerate(changes):
        row = rows.get(change.label)
        if row is None or change.label in seen:
            remedy = (
                "This tendon is given twice." if row else f'Use a label of the schedule, like "{next(iter(rows), "")}".'
            )
            problems.append(problem(f"rows[{place}].label", remedy))
            continue
        seen.add(change.label)
        if change.version > row.version:
            problems.append(problem(f"rows[{place}].version", f"The latest version of this row is {row.version}."))
        saw = row.at(change.version)
        now = row.values
        mine = {key: value for key, value in change.values.items() if value != saw.get(key)}
        for key in (key for key, value in mine.items() if now.get(key) not in (saw.get(key), value)):
            conflicts.append(problem(f"rows[{place}].values.{key}", _conflict_message(row, key)))
        values = {key: value for key, value in (now | mine).items() if value is not None}
        if values != now:
            merged[change.label] = values
    if problems:
        raise losses.InputError(problems)
    if conflicts:
        conflict = Conflict("", "Someone else has changed the same values. Nothing was saved.")
        conflict.problems = conflicts
        raise conflict
    return merged


def _conflict_message(row: VersionedRow, key: str) -> str:
    version = next(v for v in range(row.version, 0, -1) if row.at(v).get(key) != row.at(v - 1).get(key))
    entry = row.entries[version - 1]
    value = row.values.get(key)
    did = "cleared this" if value is None else "chose another jack" if key in JACK_KEYS else f'saved "{value}" here'
    return f"{signature_on(entry, 'author')} {did} meanwhile. The row is now at version {row.version}."


def without_jacks(values: Values) -> Values:
    return {key: value for key, value in values.items() if key not in JACK_KEYS}
