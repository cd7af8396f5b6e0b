"""What waits for a person in all their projects, in a fixed number of queries."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime
from enum import StrEnum

from django.contrib.auth.models import User
from django.db.models import Exists, OuterRef, Q, QuerySet

import losses
from projects.checking import reviews, threads
from projects.common import access
from projects.common.access import Right
from projects.common.names import signature
from projects.common.placeholder_users import made_here
from projects.jobs.rechecks import recheck_of
from projects.models import Comment, MemberKind, Reply, Review, ReviewState, Run
from reports.common.rechecks import RECHECK_WORDS


class Kind(StrEnum):
    """In the order in which they are listed."""

    DOUBTED = "doubted"
    CHECK = "check"
    RETURNED = "returned"
    COMMENT = "comment"
    REPLY = "reply"


@dataclass(frozen=True)
class Waiting:
    """`run` is where to act on it. The person is who approved, submitted, returned or wrote it, at `since`."""

    kind: Kind
    run: Run
    since: datetime
    person_name: str
    person_account: str
    text: str
    comment: Comment | None = None

    @property
    def signature(self) -> str:
        return signature(self.person_name, self.person_account)


def waiting_for(user: User, member_kind: MemberKind | None = access.EITHER_KIND) -> list[Waiting]:
    """By kind, and then the oldest first. Only what the user's role lets them act on."""
    runs = made_here(access.runs_for(user, kind=member_kind))
    runs = runs.filter(member__project__in=access.projects_for(user, Right.REPLY))
    found = [*_doubted(runs), *_under_check(runs, user)]
    return sorted(found, key=lambda each: (list(Kind).index(each.kind), each.since))


def _doubted(runs: QuerySet[Run]) -> Iterator[Waiting]:
    """Each member's latest approval, if today's engine does not pass it."""
    superseded = Exists(_later_revisions().filter(state=ReviewState.APPROVED))
    standing = runs.filter(~superseded, review__state=ReviewState.APPROVED)
    for run in standing.exclude(engine_version=losses.__version__):
        if (recheck := recheck_of(run)) and recheck.raises_doubt:
            yield _decided(Kind.DOUBTED, run, RECHECK_WORDS[recheck.state])


def _under_check(runs: QuerySet[Run], user: User) -> Iterator[Waiting]:
    """From each member's latest revision, if that is submitted or returned."""
    undecided = Q(review__state__in=[ReviewState.SUBMITTED, ReviewState.RETURNED])
    latest = runs.filter(undecided, ~Exists(_later_revisions()))
    checks = set(access.projects_for(user, Right.CHECK).values_list("pk", flat=True))
    edits = set(access.projects_for(user, Right.EDIT).values_list("pk", flat=True))
    by_member = {run.member_id: run for run in latest}
    for run in by_member.values():
        review = run.review
        own = reviews.is_own(run, review, user)
        if review.state == ReviewState.SUBMITTED and not own and run.member.project_id in checks:
            yield Waiting(
                Kind.CHECK, run, review.submitted_at, review.submitter_name, review.submitter_account, review.note
            )
        elif review.state == ReviewState.RETURNED and own and run.member.project_id in edits:
            yield _decided(Kind.RETURNED, run, review.decision_note)
    comments = threads.open_comments().filter(review__member__in=latest.values("member"))
    for comment in comments.select_related("review").prefetch_related("replies"):
        if (shown_on := by_member.get(comment.review.member_id)) and (turn := _turn(comment, shown_on, user)):
            yield turn


def _turn(comment: Comment, run: Run, user: User) -> Waiting | None:
    """An open comment waits for whoever did not have the last word. A new revision answers all that was said before."""
    replies = list(comment.replies.all())
    last: Comment | Reply = replies[-1] if replies else comment
    engineers = (run.created_by_id, run.review.submitted_by_id)
    if user.pk in engineers:
        kind = Kind.COMMENT
        waits = last.author_id not in engineers and last.created_at >= run.review.submitted_at
    else:
        kind = Kind.REPLY
        took_part = user.pk in (comment.author_id, *(reply.author_id for reply in replies))
        waits = took_part and last.author_id != user.pk
    if not waits:
        return None
    return Waiting(kind, run, last.created_at, last.author_name, last.author_account, last.text, comment)


def _decided(kind: Kind, run: Run, text: str) -> Waiting:
    review = run.review
    since = review.decided_at or review.submitted_at
    return Waiting(kind, run, since, review.checker_name, review.checker_account, text)


def _later_revisions() -> QuerySet[Review]:
    """Than that of the outer run."""
    return Review.objects.filter(member=OuterRef("member"), revision__gt=OuterRef("review__revision"))
