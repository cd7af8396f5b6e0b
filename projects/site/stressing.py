"""The set-ups and readings of a run.

A reading is stored with the project's range of that moment, and keeps it until one of its elongations is changed.
"""

import math
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import cache
from typing import Any, TypeVar

from django.db.models import Count, QuerySet
from django.utils import timezone

import losses
from losses.errors import Problem, problem
from losses.result.types import ENDS
from losses.site.entries import Setup
from losses.site.plan import Plan, Rig, StressingPlan
from losses.site.record import stressing_record
from losses.site.types import TendonRecord
from losses.tendon_schedule.stressing import TendonSchedulePlan
from projects.checking import reviews
from projects.common.names import signature_on
from projects.errors import Conflict
from projects.models import Run
from projects.runs.background import either_result_of
from projects.runs.calculation import is_current
from projects.site import jacks
from projects.site.types import SetupRecord, SiteRecord, TendonWithReading, Values
from projects.site.versioned_rows import JACK_KEYS, RowChange, VersionedRow, merge, without_jacks

T = TypeVar("T")
#: By the index of a tendon and the `turn` of a pull.
ByTurn = dict[tuple[int, int], T]
ELONGATION_KEYS = (*ENDS, *(f"{end}_seated" for end in ENDS))


def plan_of(run: Run) -> Plan:
    """Raises a Conflict unless the run has finished."""
    return plan_from(run.document, either_result_of(run), run.member.is_tendon_schedule)


def plan_from(document: Any, result: Any, is_tendon_schedule: bool) -> Plan:
    return TendonSchedulePlan(document, result) if is_tendon_schedule else StressingPlan(document, result)


class RunOnSite:
    """All that a finished run has on site, as it stands now. Raises a Conflict for any other run.

    With `about`, it holds only the tendons of those labels, so that its cost does not grow with the run.
    """

    def __init__(self, run: Run, plan: Plan | None = None, about: Collection[str] | None = None) -> None:
        self.plan = plan or plan_of(run)
        self.run = run
        self.project = run.member.project
        self.jacks = {jack.pk: jack for jack in self.project.jacks.all()}
        self.tolerance_percent = jacks.governing_tolerance(self.project, self.plan.listed_tolerance)
        self.pulls = {pull.label: pull for pull in self.plan.pulls}
        # A label that is not known is refused later, with an example from the whole run.
        narrowed = bool(about) and all(label in self.pulls for label in about or ())
        held = {self.pulls[label].tendon for label in about or ()} if narrowed else set(self.plan.names)
        if self.plan.shared_setup is not None:
            held.add(self.plan.shared_setup)
        self.setups = {name: VersionedRow(index) for index, name in self.plan.setup_names.items() if index in held}
        self.shared = next((name for name, row in self.setups.items() if row.tendon == self.plan.shared_setup), None)
        self.readings = {
            pull.label: VersionedRow(pull.tendon, pull.turn) for pull in self.plan.pulls if pull.tendon in held
        }
        rows = {(row.tendon, row.turn): row for row in (*self.setups.values(), *self.readings.values())}
        for entries in (run.stressing_setups, run.stressing_readings):
            for entry in (entries.filter(tendon__in=held) if narrowed else entries).order_by("version"):
                rows[entry.tendon, getattr(entry, "copy", 0)].entries.append(entry)
        self._engine_jack = cache(lambda pk: jacks.for_engine(self.jacks[pk]))

    def setup_of(self, index: int, unsaved: Mapping[str, Values] | None = None) -> Values:
        """The tendon's own values, over those for all marks. `unsaved` replaces whole set-ups, by name."""

        def values(name: str) -> Values:
            return (unsaved or {}).get(name, self.setups[name].values)

        dead = [f"{end}_jack" for end in ENDS if end not in self.plan.live_ends(index)]
        shared = values(self.shared) if self.shared else {}
        return {key: value for key, value in shared.items() if key not in dead} | values(self.plan.names[index])

    def rig(self, index: int, unsaved: Mapping[str, Values] | None = None) -> Rig:
        values = self.setup_of(index, unsaved)
        chosen = {end: self._engine_jack(pk) for end in ENDS if (pk := values.get(f"{end}_jack"))}
        return self.plan.rig(index, without_jacks(values), chosen)

    def tolerance_for(self, label: str, values: Values) -> float:
        """The range, in percent, by which the row is judged if it holds these values."""
        row = self.readings[label]
        read = [key for key in ELONGATION_KEYS if key in row.values]
        if not read:
            return self.tolerance_percent
        if any(values.get(key) != row.values[key] for key in read):
            before, after = (self.plan.reading(self.pulls[label], each) for each in (row.values, values))
            if not all(math.isclose(getattr(before, key), getattr(after, key) or 0) for key in read):
                return self.tolerance_percent
        return getattr(row.entries[-1], "tolerance_percent", None) or self.tolerance_percent

    def for_engine(
        self, unsaved: Mapping[str, Values], tendons: Collection[int]
    ) -> tuple[dict[int, Rig], ByTurn[Values], ByTurn[float]]:
        """The rigs, the readings and their ranges, of these tendons. `unsaved` replaces whole readings, by label."""
        readings = {}
        tolerances = {}
        for label, row in self.readings.items():
            if row.tendon in tendons:
                values = readings[row.tendon, row.turn] = unsaved.get(label, row.values)
                tolerances[row.tendon, row.turn] = self.tolerance_for(label, values)
        return {index: self.rig(index) for index in tendons}, readings, tolerances

    def record(self, unsaved: Mapping[str, Values] | None = None, labels: Iterable[str] | None = None) -> SiteRecord:
        """The schedule and the record, as the API gives them. `unsaved` replaces whole readings, by label.

        With `labels`, only those rows are worked out.
        """
        unsaved = unsaved or {}
        wanted = set(self.readings if labels is None else labels)
        rigs, readings, tolerances = self.for_engine(unsaved, {self.readings[label].tendon for label in wanted})
        data = stressing_record(self.plan, rigs, readings, self.tolerance_percent, tolerances, wanted)
        setups: list[SetupRecord] = [
            {"label": name, "version": row.version, "values": row.values} for name, row in self.setups.items()
        ]
        used = sorted({row.values[key] for row in self.setups.values() for key in JACK_KEYS if key in row.values})
        for jack in (self.jacks[pk] for pk in used if self.jacks[pk].withdrawn_at):
            data["warnings"].append(f"Jack {jack.name} was withdrawn on {timezone.localdate(jack.withdrawn_at)}.")
        if (usual := jacks.tolerance_of(self.project)) != self.tolerance_percent:
            data["warnings"].append(
                f"The accepted range is the elongation list's ±{self.tolerance_percent:g} %, "
                f"and not the project's ±{usual:g} %."
            )
        if self.run.engine_version != data["engine_version"]:
            data["warnings"].append(
                f"The run is from version {self.run.engine_version}; these figures are worked anew."
            )
        return {
            "run": str(self.run.pk),
            "run_state": reviews.states([self.run])[self.run.pk],
            "out_of_date": not is_current(self.run),
            **data,
            "tendons": [self._with_reading(tendon, unsaved) for tendon in data["tendons"]],
            "setups": setups,
            "jacks": used,
        }

    def _with_reading(self, tendon: TendonRecord, unsaved: Mapping[str, Values]) -> TendonWithReading:
        row = self.readings[tendon["label"]]
        return {
            **tendon,
            "version": row.version,
            "values": unsaved.get(tendon["label"], row.values),
            "entered_by": row.entries[-1].author_name if row.entries else None,
            "entered_by_account": row.entries[-1].author_account if row.entries else None,
            "signature": signature_on(row.entries[-1], "author") if row.entries else "",
        }

    def merged_readings(self, changes: Sequence[RowChange]) -> dict[str, Values]:
        """The rows that the changes would alter, as they would then be. Raises a Conflict or an InputError."""
        merged = merge(self.readings, changes)
        problems = list[Problem]()
        rigs = {index: self.rig(index) for index in {self.readings[label].tendon for label in merged}}
        for place, change in enumerate(changes):
            if change.label in merged:
                with _collecting_problems(problems, place):
                    self._check_reading(change.label, rigs[self.readings[change.label].tendon], merged[change.label])
        if problems:
            raise losses.InputError(problems)
        return merged

    def in_reply_to(self, changes: Sequence[RowChange]) -> list[str]:
        """The rows to show with changed readings: all of a member, but only those rows of a tendon schedule."""
        if self.run.member.is_tendon_schedule:
            return [change.label for change in changes if change.label in self.readings]
        return list(self.readings)

    def is_in_conflict(self, changes: Sequence[RowChange]) -> bool:
        """Whether someone else has changed one of the same values of a reading meanwhile."""
        try:
            merge(self.readings, changes)
        except (Conflict, losses.InputError):
            return True
        return False

    def merged_setups(self, changes: Sequence[RowChange]) -> dict[str, Values]:
        merged = merge(self.setups, changes)
        problems = list[Problem]()
        for place, change in enumerate(changes):
            if change.label in merged:
                with _collecting_problems(problems, place):
                    self._check_jacks(change.label, merged[change.label])
        for place, change in enumerate([] if problems else changes):
            if change.label in merged:
                with _collecting_problems(problems, place):
                    self._check_setup(change.label, merged)
        if problems:
            raise losses.InputError(problems)
        return merged

    def _check_reading(self, label: str, rig: Rig, values: Values) -> None:
        pull = self.pulls[label]
        self.plan.expected(pull.tendon, rig, self.plan.reading(pull, values))

    def _check_jacks(self, name: str, values: Values) -> None:
        for key in (key for key in JACK_KEYS if values.get(key) not in (None, self.setups[name].values.get(key))):
            if values[key] not in self.jacks or self.jacks[values[key]].withdrawn_at:
                raise losses.InputError([problem(key, "Choose one of this project's jacks that is not withdrawn.")])

    def _check_setup(self, name: str, unsaved: Mapping[str, Values]) -> None:
        """The set-up for all marks must be sound by itself, and suit each of them."""
        if name != self.shared:
            self._check_tendon(self.setups[name].tendon, unsaved)
            return
        if problems := Setup.read(without_jacks(unsaved[name]))[1]:
            raise losses.InputError(problems)
        for index, mark in self.plan.names.items():
            try:
                if mark not in unsaved:
                    self._check_tendon(index, unsaved)
            except losses.InputError as error:
                named = [problem(each["path"], f"For mark {mark}: {each['message']}") for each in error.problems]
                raise losses.InputError(named) from None

    def _check_tendon(self, index: int, unsaved: Mapping[str, Values]) -> None:
        rig = self.rig(index, unsaved)
        for label, reading in self.readings.items():
            if reading.tendon == index and reading.entries:
                try:
                    self._check_reading(label, rig, reading.values)
                except losses.InputError as error:
                    message = f"The certificate in the reading of {label} would no longer fit. Clear it first."
                    raise losses.InputError([problem("strands", message)]) from error


def history(site: RunOnSite) -> list[dict[str, Any]]:
    """Every version of every row, newest first."""
    found = [
        {
            "table": table,
            "label": label,
            "version": entry.version,
            "values": row.at(entry.version),
            "tolerance_percent": getattr(entry, "tolerance_percent", None),
            "entered_by": entry.author_name,
            "entered_by_account": entry.author_account,
            "entered_at": entry.created_at,
        }
        for table, rows in (("setups", site.setups), ("readings", site.readings))
        for label, row in rows.items()
        for entry in row.entries
    ]
    return sorted(found, key=lambda item: item["entered_at"], reverse=True)


def others_with_readings(run: Run) -> QuerySet[Run]:
    """Readings stay with their run when the member is calculated again."""
    others = run.member.runs.exclude(pk=run.pk).defer("document", "result")
    return others.alias(entries=Count("stressing_readings")).filter(entries__gt=0).order_by("-created_at")


@contextmanager
def _collecting_problems(problems: list[Problem], place: int) -> Iterator[None]:
    try:
        yield
    except losses.InputError as error:
        problems += [problem(f"rows[{place}].values.{item['path']}", item["message"]) for item in error.problems]
