"""Which comments belong to a check, and which of them are open.

A comment is open until a checker closes it. It passes from a returned or withdrawn revision to the next one, and goes
no further than an approval.
"""

from django.db.models import Exists, OuterRef, Q, QuerySet

from projects.models import Comment, Review, ReviewState


def open_comments() -> QuerySet[Comment]:
    return Comment.objects.filter(_is_open())


def open_count(review: Review) -> int:
    """Of the member's latest revision, those that passed to it included."""
    return open_comments().filter(review__member=review.member_id).count()


def comments_of(review: Review) -> QuerySet[Comment]:
    """Its own and those that passed to it, oldest first. Each has its replies, and says whether it `is_open`."""
    comments = Comment.objects.filter(review__member=review.member_id, review__revision__lte=review.revision)
    comments = comments.exclude(Exists(_approvals_since().filter(revision__lt=review.revision)))
    return comments.annotate(is_open=_is_open()).select_related("review").prefetch_related("replies")


def _is_open() -> Q:
    return Q(~Exists(_approvals_since()), closed_at=None)


def _approvals_since() -> QuerySet[Review]:
    """Of the outer comment's revision, or of a later one."""
    approvals = Review.objects.filter(member=OuterRef("review__member"), state=ReviewState.APPROVED)
    return approvals.filter(revision__gte=OuterRef("review__revision"))
