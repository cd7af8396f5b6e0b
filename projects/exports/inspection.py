"""Checking all of a project file before any of it is stored. Export checks what it has written in the same way."""

from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from typing import Any

from django.contrib.auth.models import User

from losses import InputError
from losses.job import Progress
from projects.errors import Refusal
from projects.exports import row_checks
from projects.exports.file_format import EXPORTED_TABLES, ExportedTable, table_of
from projects.exports.file_times import FutureTimes
from projects.exports.unpacking import DamagedRow, ProjectFile, Values, errors_at_row
from projects.limits import check_storable
from projects.models import (
    IssuedSheet,
    Member,
    MemberKind,
    Review,
    ReviewState,
    Run,
    StressingReading,
    StressingSetup,
    VerifiedSource,
)
from projects.site.stressing import plan_from

#: A row of a site table, which has an entry for each version: its run, its tendon and, of a reading, its copy.
SiteRow = tuple[Any, int, int | None]

_SITE_MODELS = (StressingSetup, StressingReading)


class Inspection:
    """Reads the file one row at a time, without the database, and raises a `Refusal` at the first fault.

    It keeps what must be known of the whole file before a row can be stored.
    """

    def __init__(self, file: ProjectFile, progress: Progress) -> None:
        self.future = FutureTimes()
        self.names: set[str] = set()
        #: The kind of each member, by its id in the file.
        self.kinds: dict[int, str] = {}
        self._file = file
        self._ids: defaultdict[Any, set[Any]] = defaultdict(set)
        self._unique: set[tuple[Any, ...]] = set()
        #: The member, and the number of sources, of each finished run.
        self._finished: dict[Any, tuple[int, int]] = {}
        self._run_of_review: dict[int, Any] = {}
        #: The number in its table of each approved review whose sheet has not been met.
        self._without_sheet: dict[int, int] = {}
        #: By run, the table and number of an entry of each site row.
        self._on_site: defaultdict[Any, dict[SiteRow, tuple[ExportedTable, int]]] = defaultdict(dict)
        self._versions: dict[tuple[SiteRow, int], int] = {}

        check_storable(file.people, "file")
        self._note_site_entries()
        for table in EXPORTED_TABLES:
            for number, values in file.rows(table, progress):
                with errors_at_row(table, number):
                    self._check(table, number, values)
                values.clear()  # or two huge rows would be in memory at once
        for number in self._without_sheet.values():
            raise DamagedRow(table_of(Review), number, "it is approved, but has no issued sheet")

    def version_of(self, entry: Values) -> int:
        """A site row's versions are counted from 1 without gaps, so that the next one entered here is the highest."""
        return self._versions[_site_row(entry), entry["version"]]

    def _note_site_entries(self) -> None:
        """First, so that they can be checked against their run while that is in memory."""
        versions = defaultdict[SiteRow, list[int]](list)
        for table in map(table_of, _SITE_MODELS):
            for number, values in self._file.rows(table):
                self._on_site[values["run"]].setdefault(_site_row(values), (table, number))
                versions[_site_row(values)].append(values["version"])
        for row, found in versions.items():
            self._versions |= {(row, version): place for place, version in enumerate(sorted(found), 1)}

    def _check(self, table: ExportedTable, number: int, values: Values) -> None:
        row_checks.check(table.model_name, values)
        self._check_references(table, values)
        self.future.note(values.values())
        if table.model is Member:
            self.kinds[values["id"]] = values["kind"]
        elif table.model is Run:
            self._check_run(values)
        elif table.model is Review:
            self._check_review(number, values)
        elif table.model is VerifiedSource:
            _, sources = self._finished[self._run_of_review[values["review"]]]
            row_checks.require(values["source"] < sources, "its run has no such source")
        elif table.model is IssuedSheet:
            approved = self._without_sheet.pop(values["review"], None) is not None
            row_checks.require(approved, "it is the issued sheet of a revision that is not approved")

    def _check_references(self, table: ExportedTable, values: Values) -> None:
        """A row can refer to nothing but rows of the same file."""
        row_checks.require(values["id"] not in self._ids[table.model], "its id is that of an earlier row")
        for name, model in table.references.items():
            if values[name] is not None and model is User:
                self.names.add(values[name])
            elif values[name] is not None:
                row_checks.require(values[name] in self._ids[model], f"its {name} is not in the file")
        for columns in _unique_columns(table):
            key = (table.name, columns, *(values[name] for name in columns))
            row_checks.require(key not in self._unique, "it conflicts with an earlier row")
            self._unique.add(key)
        self._ids[table.model].add(values["id"])

    def _check_run(self, run: Values) -> None:
        if run["result"] is not None:
            row_checks.check_result(self.kinds[run["member"]], run["document"], run["result"])
            self._finished[run["id"]] = (run["member"], len(run["result"].get("sources", [])))
        for table, number in self._stray_entries(run):
            raise DamagedRow(table, number, "it belongs to no tendon of its run")

    def _stray_entries(self, run: Values) -> Iterator[tuple[ExportedTable, int]]:
        if not (entries := self._on_site.get(run["id"])):
            return
        rows: set[SiteRow] = set()
        if run["result"] is not None:
            try:
                is_tendon_schedule = self.kinds[run["member"]] == MemberKind.TENDON_SCHEDULE
                plan = plan_from(run["document"], run["result"], is_tendon_schedule)
            except InputError:  # an earlier engine may have taken it, and its site pages say that this one does not
                return
            rows |= {(run["id"], tendon, None) for tendon in plan.setup_names}
            rows |= {(run["id"], pull.tendon, pull.turn) for pull in plan.pulls}
        yield from (place for row, place in entries.items() if row not in rows)

    def _check_review(self, number: int, review: Values) -> None:
        member, _ = self._finished.get(review["run"], (None, 0))
        if member != review["member"]:
            raise Refusal("", "its run is not a finished run of its member")
        self._run_of_review[review["id"]] = review["run"]
        if review["state"] == ReviewState.APPROVED:
            self._without_sheet[review["id"]] = number


def _site_row(entry: Values) -> SiteRow:
    return entry["run"], entry["tendon"], entry.get("copy")


@cache
def _unique_columns(table: ExportedTable) -> list[tuple[str, ...]]:
    alone = [(name,) for name, field in table.fields.items() if field.unique and not field.primary_key]
    return [*alone, *(tuple(constraint.fields) for constraint in table.model._meta.total_unique_constraints)]
