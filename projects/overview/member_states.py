"""Where each member of a project stands, in a fixed number of queries."""

import hashlib
import json
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any
from uuid import UUID

from losses.result.types import VerdictState
from projects.checking import reviews
from projects.jobs.calculators import calculator_of
from projects.jobs.rechecks import recheck_of
from projects.members.documents import assemble_document
from projects.models import Member, Recheck, Run, Status
from projects.runs.standing import StandingRuns, standing_runs
from projects.site.outcomes import SiteSummary, summaries_of
from reports.common.headline import Headline, HeadlineVerdict, headline_verdict
from reports.common.tendon_schedule_headline import ScheduleHeadline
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
    site: SiteSummary | None

    @property
    def summary(self) -> Headline | ScheduleHeadline | None:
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
    standing = standing_runs(members)
    labels = reviews.states(runs.shown for runs in standing.values() if runs.shown)
    sites = summaries_of(members)
    return [_state_of(member, standing[member.pk], labels, sites.get(member.pk)) for member in members]


def verdict_counts(rows: Sequence[MemberState]) -> list[tuple[VerdictState, int]]:
    """How many members have each verdict. A pass no longer counts once the member has been edited."""
    found = [(row.verdict["state"], row.out_of_date) for row in rows if row.verdict]
    counts = Counter(state for state, out_of_date in found if not (state == "pass" and out_of_date))
    return [(state, counts[state]) for state in STATE_WORDS if counts[state]]


def _is_draft(kind: str, document: dict[str, Any]) -> bool:
    """Remembered by digest: a project's page asks this of every uncalculated member, at each view."""
    digest = hashlib.sha256(json.dumps([kind, document]).encode()).digest()
    if (is_draft := _draft_cache.get(digest)) is None:
        if len(_draft_cache) >= _MAX_CACHED_DRAFTS:
            _draft_cache.clear()
        is_draft = _draft_cache[digest] = bool(calculator_of(kind).validate(document))
    return is_draft


def _state_of(member: Member, runs: StandingRuns, labels: Mapping[UUID, str], site: SiteSummary | None) -> MemberState:
    run = runs.shown
    label = labels[run.pk] if run else None
    unfinished = None if runs.newest and runs.newest.finished else runs.newest
    document = assemble_document(member)
    out_of_date = run is not None and run.document != document
    tried = unfinished if unfinished and unfinished.document == document else None
    if tried and tried.under_way:
        state = CALCULATING
    elif label and not out_of_date:
        state = label
    elif _is_draft(member.kind, document):
        state = DRAFT
    elif tried and tried.status == Status.FAILED:
        state = FAILED
    else:
        state = OUT_OF_DATE if run else NOT_CALCULATED
    return MemberState(member, run, unfinished, out_of_date, label, state, runs.approved, site)
