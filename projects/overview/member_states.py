"""Where each member of a project stands, in a fixed number of queries."""

import hashlib
import json
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from django.db.models import OuterRef, Subquery

import losses
from losses.result.types import VerdictState
from projects.checking import reviews
from projects.common.placeholder_users import is_imported, outranks
from projects.jobs.rechecks import recheck_of
from projects.members.documents import assemble_document
from projects.models import Member, Recheck, Review, ReviewState, Run, Status
from reports.common.headline import Headline, HeadlineVerdict, headline_verdict
from reports.common.verdict import STATE_WORDS

DRAFT = "Draft"
NOT_CALCULATED = "Not calculated"
CALCULATING = "Calculating"
FAILED = "Failed"
OUT_OF_DATE = "Out of date"

_MAX_CACHED_DRAFTS = 20_000
_draft_cache: dict[bytes, bool] = {}


@dataclass(frozen=True)
class MemberState:
    """`run` is the finished run that stands for the member, and `checking` its state. `unfinished` is a newer one.

    `approved` is the latest approved revision, which may be older than `run`. Neither is an imported run once the
    member has been calculated here.
    """

    member: Member
    run: Run | None
    unfinished: Run | None
    out_of_date: bool
    checking: str | None
    state: str
    approved: Run | None

    @property
    def summary(self) -> Headline | None:
        return self.run.summary if self.run else None

    @property
    def verdict(self) -> HeadlineVerdict | None:
        return headline_verdict(self.summary) if self.summary else None

    @property
    def recheck(self) -> Recheck | None:
        """Of the approved revision, if an earlier engine made it."""
        return recheck_of(self.approved) if self.approved else None


def states_of(members: Sequence[Member]) -> list[MemberState]:
    """The members must come with their sections and layouts, as those of `access` do."""
    own = Run.objects.filter(member=OuterRef("pk")).values("pk")
    submitted = Review.objects.filter(member=OuterRef("pk")).order_by("-revision").values("run")
    rows = Member.objects.filter(pk__in=[member.pk for member in members])
    newest, finished, reviewed, approved = (
        {
            run.member_id: run
            for run in Run.objects.filter(pk__in=rows.values(run=Subquery(ids[:1])))
            .select_related("created_by", "member", "review", "recheck")
            .defer("result", "member__document")
        }
        for ids in (own, own.filter(status=Status.FINISHED), submitted, submitted.filter(state=ReviewState.APPROVED))
    )
    for pk, last in newest.items():
        ended = last if last.status == Status.FAILED else finished.get(pk)
        for runs in (finished, reviewed, approved):
            if outranks(ended, runs.get(pk)):
                del runs[pk]
    # Calculating again must not hide the check of a run that says the same.
    shown = {pk: reviewed[pk] if _same_input(run, reviewed.get(pk)) else run for pk, run in finished.items()}
    labels = reviews.states(shown.values())
    found = []
    for member in members:
        run = shown.get(member.pk)
        last = newest.get(member.pk)
        unfinished = None if last and last.finished else last
        found.append(_state_of(member, run, unfinished, labels[run.pk] if run else None, approved.get(member.pk)))
    return found


def verdict_counts(rows: Sequence[MemberState]) -> list[tuple[VerdictState, int]]:
    """How many members have each verdict. A pass no longer counts once the member has been edited."""
    found = [(row.verdict["state"], row.out_of_date) for row in rows if row.verdict]
    counts = Counter(state for state, out_of_date in found if not (state == "pass" and out_of_date))
    return [(state, counts[state]) for state in STATE_WORDS if counts[state]]


def _same_input(run: Run, other: Run | None) -> bool:
    if other is None or (is_imported(other) and other.summary != run.summary):  # a file can pair any input and result
        return False
    return (run.document, run.engine_version) == (other.document, other.engine_version)


def _is_draft(document: dict[str, Any]) -> bool:
    """Remembered by digest: a project's page asks this of every uncalculated member, at each view."""
    digest = hashlib.sha256(json.dumps(document).encode()).digest()
    if (is_draft := _draft_cache.get(digest)) is None:
        if len(_draft_cache) >= _MAX_CACHED_DRAFTS:
            _draft_cache.clear()
        is_draft = _draft_cache[digest] = bool(losses.validate(document))
    return is_draft


def _state_of(
    member: Member, run: Run | None, unfinished: Run | None, label: str | None, approved: Run | None
) -> MemberState:
    document = assemble_document(member)
    out_of_date = run is not None and run.document != document
    tried = unfinished if unfinished and unfinished.document == document else None
    if tried and tried.under_way:
        state = CALCULATING
    elif label and not out_of_date:
        state = label
    elif _is_draft(document):
        state = DRAFT
    elif tried and tried.status == Status.FAILED:
        state = FAILED
    else:
        state = OUT_OF_DATE if run else NOT_CALCULATED
    return MemberState(member, run, unfinished, out_of_date, label, state, approved)
