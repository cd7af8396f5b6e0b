"""Checking, issued sheets and the office."""

from django.contrib.auth.models import User

from projects.checking import fingerprints, reviews
from projects.members.documents import save_member
from projects.models import Comment, IssuedSheet, ReviewState
from projects.runs.calculation import run_member
from tests.projects.routes.table import ACCOUNT, ADMINISTRATOR, CHECK, EDIT, READ, REPLY, Route, row


@row
def submitted_run(world):
    return reviews.submit(world.run, world.author).run


@row
def comment(world):
    return Comment.objects.create(review=reviews.review_of(world.submitted_run), text="Why?")


@row
def source_index(world):
    return 0


@row
def awaiting_approval(world):
    """Of a member of its own, and by someone whom no walk signs in as."""
    engineer = User.objects.create(username="submitter")
    member = save_member(world.project, world.run.document)
    return reviews.submit(run_member(member, engineer), engineer).run


@row
def second_run(world):
    return run_member(world.run.member, world.author)


@row
def fingerprint(world):
    review = reviews.submit(world.run, world.author)
    review.state = ReviewState.APPROVED
    review.save()
    return IssuedSheet.objects.create(review=review, fingerprint=fingerprints.of(b""), pdf=b"%PDF").fingerprint


ROUTES = {
    "run-check": Route("submitted_run", get=READ),
    "run-comment": Route("submitted_run", post=CHECK, body=lambda world: {"text": "Why?"}),
    "run-approve": Route("awaiting_approval", get=CHECK, post=CHECK),
    "run-changes": Route("second_run", get=READ),
    "issued-look-up": Route(get=READ, query=lambda world: {"fingerprint": world.fingerprint}),
    "office": Route(get=ADMINISTRATOR, post=ADMINISTRATOR),
    "api:review-list": Route(get=READ, query=lambda world: {"project": world.project.pk}),
    "api:waiting-list": Route(get=ACCOUNT),
    "api:run-comment": Route("submitted_run", get=READ, post=CHECK, body=lambda world: {"text": "Why?"}),
    "api:run-approve": Route("submitted_run", post=CHECK),
    "api:run-review": Route("submitted_run", get=READ),
    "api:run-lines": Route("run", get=READ),
    "api:run-sources": Route("run", get=READ),
    "api:run-changes": Route("second_run", get=READ),
    "api:issued": Route("fingerprint", get=READ),
    "api:office": Route(get=ACCOUNT, patch=ADMINISTRATOR),
}
for prefix in ("", "api:"):
    ROUTES |= {
        f"{prefix}run-submit": Route("run", post=EDIT),
        f"{prefix}run-comment-reply": Route("submitted_run comment", post=REPLY, body=lambda world: {"text": "So."}),
        f"{prefix}run-comment-close": Route("submitted_run comment", post=CHECK),
        f"{prefix}run-comment-reopen": Route("submitted_run comment", post=CHECK),
        f"{prefix}run-source-verify": Route("submitted_run source_index", post=CHECK),
        f"{prefix}run-source-withdraw": Route("submitted_run source_index", post=CHECK),
        f"{prefix}run-return": Route("submitted_run", post=CHECK, body=lambda world: {"note": "No."}),
        f"{prefix}issued-sheet": Route("fingerprint", get=READ),
    }
