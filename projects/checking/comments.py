"""Replying to a comment, closing it and reopening it."""

from django.contrib.auth.models import User
from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.http import Http404
from django.utils import timezone

from projects.checking import lines, reviews, threads
from projects.common import audit
from projects.common.names import signature_on, signing
from projects.errors import Conflict, Refusal
from projects.models import Comment, Reply, Review, ReviewState, Run


def comment_of(run: Run, pk: int) -> Comment:
    """One that the run's check shows: its own, or one that passed to it."""
    review = reviews.review_of(run)
    comment = threads.comments_of(review).filter(pk=pk).first() if review else None
    if comment is None:
        raise Http404("The check of this run has no such comment.")
    return comment


def may_close(latest: Review, user: User) -> bool:
    """Whoever could check the member's latest revision, given the role for it."""
    return not reviews.is_own(latest.run, latest, user)


@transaction.atomic
def reply(run: Run, pk: int, user: User, text: str) -> Reply:
    comment = _locked(run, pk)
    if not (text := reviews.clean_text(text, "text")):
        raise Refusal("text", "Write the reply.")
    if comment.closed_at:
        raise Conflict("", f"{signature_on(comment, 'closer')} has closed this comment. A checker can reopen it.")
    _record(run, comment, user, "replied to a comment on")
    return comment.replies.create(text=text, author=user, **signing("author", user))


@transaction.atomic
def close(run: Run, pk: int, user: User, text: str = "") -> None:
    """`text` is a last reply. The first closing stands."""
    comment = _locked_for_checker(run, pk, user)
    if text.strip():
        reply(run, pk, user, text)
    if not comment.closed_at:
        Comment.objects.filter(pk=pk).update(closed_at=timezone.now(), closed_by=user, **signing("closer", user))
        _record(run, comment, user, "closed a comment on")


@transaction.atomic
def reopen(run: Run, pk: int, user: User, text: str = "") -> None:
    """`text` is a reply that says why."""
    comment = _locked_for_checker(run, pk, user)
    if comment.closed_at:
        Comment.objects.filter(pk=pk).update(closed_at=None, closed_by=None, **signing("closer", None))
        _record(run, comment, user, "reopened a comment on")
    if text.strip():
        reply(run, pk, user, text)


def _locked(run: Run, pk: int) -> Comment:
    """The comment as it stands, with any approval of the member held off until the transaction ends."""
    reviews.lock_revisions(run)
    comment = comment_of(run, pk)
    reviews.refuse_imported(run)
    since = Review.objects.filter(member=run.member_id, revision__gte=comment.review.revision)
    if approval := since.filter(state=ReviewState.APPROVED).last():
        raise Conflict("", f"{approval} has been approved, so its comments no longer change.")
    return comment


def _locked_for_checker(run: Run, pk: int, user: User) -> Comment:
    comment = _locked(run, pk)
    latest = Review.objects.filter(member=run.member_id).latest("revision")
    if not may_close(latest, user):
        raise PermissionDenied(
            f"You calculated or submitted revision {latest.revision}, so someone else closes and reopens its comments."
        )
    return comment


def _record(run: Run, comment: Comment, user: User, action: str) -> None:
    place = lines.place_of(run, comment.review, comment.line, comment.subject)
    audit.record(run.member.project, user, action, run, place)
