"""Submitting a run, commenting on it, verifying its sources, and approving or returning it."""

import hashlib
import json
from collections.abc import Iterable
from dataclasses import asdict, replace
from datetime import datetime
from uuid import UUID

from django.contrib.auth.models import User
from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.db.models import Exists, Max, OuterRef, QuerySet
from django.utils import timezone

from projects.accounts.events import record_cautions
from projects.checking import fingerprints, lines, threads
from projects.common import access, audit, placeholder_users
from projects.common.access import Right
from projects.common.names import signature_of, signature_on, signing
from projects.errors import Conflict, Refusal
from projects.jobs.waiting import Waiter
from projects.limits import check_storable
from projects.models import Comment, IssuedSheet, Member, Review, ReviewState, Run
from projects.runs.background import either_result_of, require_finished
from projects.runs.sheets import signed_sheet, title_block_of, verified_words
from reports.common.notation import counted
from reports.common.printing import default_paper
from reports.tables.sources import source_rows

NOT_CHECKED = "Not checked"
SUPERSEDED = "Superseded"
MAX_TEXT_LENGTH = 4000


def states(runs: Iterable[Run]) -> dict[UUID, str]:
    """Not checked, Submitted, Returned, Withdrawn, Approved or Superseded, by run id, in one query."""
    labels = dict.fromkeys((run.pk for run in runs), NOT_CHECKED)
    later = Review.objects.filter(
        member=OuterRef("member"), revision__gt=OuterRef("revision"), state=ReviewState.APPROVED
    )
    rows = Review.objects.filter(run__in=list(labels)).annotate(replaced=Exists(later))
    for pk, state, replaced, author in rows.values_list("run", "state", "replaced", "run__created_by__username"):
        labels[pk] = SUPERSEDED if replaced and state == ReviewState.APPROVED else state.capitalize()
        labels[pk] += " (imported)" if author.startswith(placeholder_users.PREFIX) else ""
    return labels


def all_reviews() -> QuerySet[Review]:
    """With their sheets, but not the bytes."""
    return Review.objects.select_related("sheet").defer("sheet__pdf")


def review_of(run: Run) -> Review | None:
    return all_reviews().filter(run=run).first()


def superseded_by(review: Review) -> Review | None:
    """The newest approved revision of the member, if it is later than this one."""
    return (
        all_reviews().filter(member=review.member_id, revision__gt=review.revision, state=ReviewState.APPROVED).first()
    )


def pending_after(review: Review) -> Review | None:
    """A later revision that waits for its check."""
    return (
        all_reviews().filter(member=review.member_id, revision__gt=review.revision, state=ReviewState.SUBMITTED).first()
    )


def is_own(run: Run, review: Review, user: User) -> bool:
    return user.pk in (run.created_by_id, review.submitted_by_id)


def lock_revisions(run: Run) -> None:
    """Until the transaction ends, nobody else submits or approves a run of the member, or closes a comment on one."""
    list(Member.with_deleted.select_for_update().filter(pk=run.member_id).values_list("pk"))


def submit(run: Run, user: User, note: str = "") -> Review:
    """Make the run the member's next revision. An earlier one that still waits is withdrawn."""
    require_finished(run)
    refuse_imported(run)
    note = clean_text(note, "note")
    with transaction.atomic():
        lock_revisions(run)
        if existing := review_of(run):
            raise Conflict("", f"This run is already revision {existing.revision}. Calculate again for a new one.")
        earlier = Review.objects.filter(member=run.member_id)
        revision = (earlier.aggregate(last=Max("revision"))["last"] or 0) + 1
        earlier.filter(state=ReviewState.SUBMITTED).update(state=ReviewState.WITHDRAWN, decided_at=timezone.now())
        review = Review.objects.create(
            run=run,
            member_id=run.member_id,
            revision=revision,
            author_name=run.author_name,
            author_account=run.author_account,
            submitted_by=user,
            **signing("submitter", user),
            note=note,
        )
        audit.record(run.member.project, user, "submitted", run, str(review))
    return review


def comment(run: Run, user: User, text: str, line: int | None = None) -> Comment:
    """`line` is the number printed beside a line of the working, or the row of a tendon schedule's mark."""
    review = _waiting(run, user)
    if not (text := clean_text(text, "text")):
        raise Refusal("text", "Write the comment.")
    subject = "" if line is None else lines.title_of(run, line)
    with transaction.atomic():
        _change(review, state=ReviewState.SUBMITTED)  # holds off a decision until the comment is stored
        audit.record(run.member.project, user, "commented on", run, lines.place_of(run, review, line, subject))
        return review.comments.create(line=line, subject=subject, text=text, author=user, **signing("author", user))


def verify_source(run: Run, user: User, index: int) -> None:
    """Record that the result's source `index` agrees with the office's copy. The first record of it stands."""
    review = _waiting(run, user)
    detail = f"{review}: {_source_name(run, index)}"
    with transaction.atomic():
        _change(review, state=ReviewState.SUBMITTED)  # holds off a decision until the record is stored
        signature = {"verified_by": user, **signing("verifier", user)}
        if review.verified_sources.get_or_create(source=index, defaults=signature)[1]:
            audit.record(run.member.project, user, "verified a source of", run, detail)


def withdraw_verification(run: Run, user: User, index: int) -> None:
    """Any checker may take back a record until the decision, since it prints on the sheet that they sign."""
    review = _waiting(run, user)
    detail = f"{review}: {_source_name(run, index)}"
    with transaction.atomic():
        _change(review, state=ReviewState.SUBMITTED)
        if review.verified_sources.filter(source=index).delete()[0]:
            audit.record(run.member.project, user, "withdrew the verification of a source of", run, detail)


def send_back(run: Run, user: User, note: str = "") -> Review:
    review = _waiting(run, user)
    note = clean_text(note, "note")
    if not note and not review.comments.exists() and not threads.open_count(review):
        raise Refusal("note", "Say why it is returned: write a note, or comment on a line.")
    with transaction.atomic():
        _decide(run, review, user, ReviewState.RETURNED, note, timezone.now())
    return all_reviews().get(pk=review.pk)


def ready_for_approval(run: Run, user: User) -> Review:
    """The run's review, if the user may approve it now and no comment is open. Otherwise it says why not."""
    review = _waiting(run, user)
    _refuse_open_comments(threads.open_count(review))
    return review


def approve(
    run: Run, user: User, note: str = "", paper: str | None = None, require_closed_comments: bool = False
) -> Review:
    """Print the signed sheet, then store it together with the decision: there is never one without the other."""
    review = ready_for_approval(run, user) if require_closed_comments else _waiting(run, user)
    note = clean_text(note, "note")
    now = timezone.now()
    result = either_result_of(run)
    paper = paper or default_paper(result)
    block = replace(title_block_of(run), checked=signature_of(user), checked_date=timezone.localdate(now).isoformat())
    verified = verified_words(run)
    signed = json.dumps([asdict(block), paper, now.isoformat(), run.document, result, verified]).encode()
    block = replace(block, fingerprint=(fingerprint := fingerprints.of(signed)))
    pdf = signed_sheet(Waiter(user), run, block, paper, verified)  # takes seconds, so no lock is held
    with transaction.atomic():
        lock_revisions(run)
        _require_still_allowed(run, user)
        _change(review, state=ReviewState.SUBMITTED)  # holds off new comments while the open ones are counted
        left_open = threads.open_count(review)
        if require_closed_comments:
            _refuse_open_comments(left_open)
        _decide(run, review, user, ReviewState.APPROVED, note, now, left_open)
        if verified_words(run) != verified:
            raise Conflict("", "Someone changed the verified sources while the sheet was printed. Approve it again.")
        IssuedSheet.objects.create(
            review=review,
            fingerprint=fingerprint,
            sha256=hashlib.sha256(pdf).hexdigest(),
            paper=paper,
            project_name=run.member.project.name,
            job_number=run.member.project.job_number,
            client=run.member.project.client,
            member_name=run.document["name"],
            pdf=pdf,
        )
    return all_reviews().get(pk=review.pk)


def _require_still_allowed(run: Run, user: User) -> None:
    """A sheet may wait minutes for its printing, so the right that the request had is asked for again."""
    projects = access.projects_for(User.objects.get(pk=user.pk), Right.CHECK)
    if not Member.objects.filter(pk=run.member_id, project__in=projects).exists():
        raise Conflict("", "Nothing was approved: the member was deleted meanwhile, or you may no longer check it.")


def _waiting(run: Run, checker: User) -> Review:
    refuse_imported(run)
    review = review_of(run)
    if review is None:
        raise Conflict("", "This run has not been submitted. An engineer submits it first.")
    if is_own(run, review, checker):
        raise PermissionDenied("You calculated or submitted this run, so someone else must check it.")
    if review.state != ReviewState.SUBMITTED:
        raise _closed(review)
    return review


def _source_name(run: Run, index: int) -> str:
    rows = source_rows(either_result_of(run), appendix=True)
    if index >= len(rows):
        raise Refusal(
            "source", f"The run has {counted(len(rows), 'source')}, counted from 0. It has no source {index}."
        )
    return " ".join(filter(None, (rows[index].publication, rows[index].clauses)))


def refuse_imported(run: Run) -> None:
    """Anyone can edit a project file, so neither the result nor the author of an imported run is certain."""
    if placeholder_users.is_imported(run):
        raise Conflict("", "This run came from a project file. Calculate the member again, and submit the new run.")


def _refuse_open_comments(count: int) -> None:
    if count == 1:
        raise Conflict("", "1 comment is open. Close it before you approve, or return the revision.")
    if count:
        raise Conflict("", f"{count} comments are open. Close them before you approve, or return the revision.")


def _decide(
    run: Run, review: Review, user: User, state: ReviewState, note: str, now: datetime, left_open: int | None = None
) -> None:
    signature = {"decided_by": user, "decided_at": now, **signing("checker", user)}
    _change(review, state=state, decision_note=note, comments_left_open=left_open, **signature)
    record_cautions(run)
    detail = f"{review}, with {counted(left_open, 'comment')} open" if left_open else str(review)
    audit.record(run.member.project, user, state.value, run, detail)


def _change(review: Review, **values: object) -> None:
    """Of several who decide at once, this update matches for one alone."""
    if not Review.objects.filter(pk=review.pk, state=ReviewState.SUBMITTED).update(**values):
        raise _closed(Review.objects.get(pk=review.pk))


def _closed(review: Review) -> Conflict:
    if review.state == ReviewState.WITHDRAWN:
        return Conflict("", f"{review} was withdrawn when a later one was submitted. Check that one.")
    checker = signature_on(review, "checker")
    return Conflict("", f"{review} was already {review.state} by {checker}. That decision stands.")


def clean_text(text: str, path: str) -> str:
    check_storable(text, path)
    text = text.replace("\r\n", "\n").strip()
    if len(text) > MAX_TEXT_LENGTH:
        raise Refusal(path, f"Shorten the text to {MAX_TEXT_LENGTH} characters; it has {len(text)}.")
    return text
