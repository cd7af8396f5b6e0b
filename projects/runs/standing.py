"""Which of its runs speaks for each member, in a fixed number of queries and without loading a result."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from django.db.models import Exists, OuterRef, QuerySet, Subquery

import losses
from projects.common.placeholder_users import is_imported, outranks
from projects.members.documents import assemble_document
from projects.models import (
    STOPPED,
    UNDER_WAY,
    Member,
    Review,
    ReviewState,
    Run,
    Status,
    StressingReading,
    StressingSetup,
)


@dataclass(frozen=True)
class StandingRuns:
    """Neither `shown` nor `approved` is an imported run once the member has been calculated here."""

    #: Of any status.
    newest: Run | None
    #: The latest finished run, or an earlier one that says the same and has a check or entries from the site.
    shown: Run | None
    #: The latest approved revision.
    approved: Run | None

    @property
    def foremost(self) -> Run | None:
        """The run to open. One of today's input that is under way or has stopped comes before an outdated result."""
        newest = self.newest
        if newest is None or newest.finished:
            return self.shown
        today = assemble_document(newest.member)
        has_result = self.shown is not None and self.shown.document == today
        return newest if newest.document == today and (newest.under_way or not has_result) else self.shown


def standing_runs(members: Sequence[Member]) -> dict[int, StandingRuns]:
    """By the member's id."""
    own = Run.objects.filter(member=OuterRef("pk"))
    submitted = Review.objects.filter(member=OuterRef("pk")).order_by("-revision")
    has_setups = Exists(StressingSetup.objects.filter(run=OuterRef("pk")))
    has_readings = Exists(StressingReading.objects.filter(run=OuterRef("pk")))
    newest = _first_runs(members, own.values("pk"))
    finished = _first_runs(members, own.filter(status=Status.FINISHED).values("pk"))
    reviewed = _first_runs(members, submitted.values("run"))
    approved = _first_runs(members, submitted.filter(state=ReviewState.APPROVED).values("run"))
    on_site = _first_runs(members, own.filter(has_setups | has_readings).values("pk"))
    for pk, ended in _first_runs(members, own.filter(status__in=(Status.FINISHED, Status.FAILED)).values("pk")).items():
        for runs in (finished, reviewed, approved, on_site):
            if outranks(ended, runs.get(pk)):
                del runs[pk]
    found = {}
    for pk in (member.pk for member in members):
        latest = finished.get(pk)
        # Calculating again must not hide what rests on a run that says the same.
        in_use = (runs[pk] for runs in (reviewed, approved, on_site) if latest and _same_input(latest, runs.get(pk)))
        found[pk] = StandingRuns(newest.get(pk), next(in_use, latest), approved.get(pk))
    return found


def current_runs(members: Sequence[Member]) -> dict[int, Run]:
    """By the member's id, a finished run or one under way that calculating the member now would only repeat."""
    under_way = Run.objects.filter(member__in=[member.pk for member in members], status__in=UNDER_WAY)
    later = Run.objects.filter(member=OuterRef("member"), created_at__gt=OuterRef("created_at"))
    under_way = under_way.exclude(Exists(later.exclude(status__in=STOPPED)))  # which would be shown in its place
    candidates = defaultdict(list)
    # Those under way are read first, or one that finishes between the two reads would be in neither.
    for run in under_way.select_related("created_by").defer("result"):
        candidates[run.member_id].append(run)
    standing = standing_runs(members)
    found = dict[int, Run]()
    for member in members:
        today = (assemble_document(member), losses.__version__)
        for each in (standing[member.pk].shown, *candidates[member.pk]):
            if each and not is_imported(each) and (each.document, each.engine_version) == today:
                found.setdefault(member.pk, each)
    return found


def twin_in_use(run: Run) -> Run | None:
    """An earlier run of the same input that is shown in place of this one, since something rests on it."""
    if not run.member.runs.filter(created_at__lt=run.created_at).exists():
        return None
    shown = standing_runs([run.member])[run.member_id].shown
    return shown if shown and shown.created_at < run.created_at and _same_input(run, shown) else None


def _first_runs(members: Sequence[Member], ids: QuerySet[Any, Any]) -> dict[int, Run]:
    """For each member that has one, the first run of `ids`: a subquery in which `OuterRef("pk")` is the member."""
    rows = Member.objects.filter(pk__in=[member.pk for member in members])
    runs = Run.objects.filter(pk__in=rows.values(run=Subquery(ids[:1])))
    runs = runs.select_related("created_by", "member", "review", "recheck", "site_outcome")
    return {run.member_id: run for run in runs.defer("result", "member__document")}


def _same_input(run: Run, other: Run | None) -> bool:
    if other is None or (is_imported(other) and other.summary != run.summary):  # a file can pair any input and result
        return False
    return (run.document, run.engine_version) == (other.document, other.engine_version)
