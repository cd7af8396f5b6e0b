"""Runs: making one, finding the latest, and printing it."""

from collections.abc import Iterable

from django.contrib.auth.models import User
from django.db.models import OuterRef, Subquery
from django.utils import timezone
from django.utils.text import slugify

import losses
from projects.models import IssuedSheet, Member, Review, Run, Status
from projects.run_log import log_end
from projects.services import audit
from projects.services.accounts import display_name
from projects.services.background import queue_run, result_of
from projects.services.members import assemble_document
from projects.services.office import with_office
from reports.common.headline import summarise
from reports.common.printing import TitleBlock


def run_member(member: Member, user: User) -> Run:
    """A run of the member as it stands: finished if it is quick, else queued. A draft raises `losses.InputError`."""
    document = assemble_document(member)
    if not losses.in_background(document):
        return run_now(member, user)
    if problems := losses.validate(document):
        raise losses.InputError(problems)
    return queue_run(member, user)


def run_now(member: Member, user: User) -> Run:
    """Calculate the member in this process, however long it takes, and keep the snapshot."""
    document = assemble_document(member)
    result = losses.calculate(document).to_dict()
    run = Run.objects.create(
        member=member,
        created_by=user,
        engine_version=result["engine_version"],
        summary=summarise(result),
        document=document,
        result=result,
    )
    audit.record(member.project, user, "calculated", run)
    log_end(run.pk, member.pk, run.status)
    return run


def is_current(run: Run) -> bool:
    """Whether the member, with its shared section and layout, still says what the run calculated."""
    return bool(run.document == assemble_document(run.member))


def latest_runs(members: Iterable[Member], *, finished: bool = True) -> dict[int, Run]:
    """Each member's newest finished run, or newest of any status, by member id, in one query and without results."""
    candidates = Run.objects.filter(status=Status.FINISHED) if finished else Run.objects.all()
    newest = candidates.filter(member=OuterRef("pk")).values("pk")[:1]
    ids = Member.objects.filter(pk__in=[member.pk for member in members]).values(run=Subquery(newest))
    runs = Run.objects.filter(pk__in=ids).select_related("created_by").defer("document", "result")
    return {run.member_id: run for run in runs}


def run_sheet(run: Run, paper: str | None = None, short: bool = False) -> bytes:
    """The stored PDF of an approved run, whatever the paper asked for; else a sheet marked as not checked.

    Only the full sheet is issued, so the short one is never signed.
    """
    if not short and (issued := IssuedSheet.objects.filter(review__run=run).first()):
        return bytes(issued.pdf)
    from reports.sheet import sheet_pdf  # WeasyPrint takes a second to load

    return sheet_pdf(run.document, result_of(run), title_block_of(run), paper, short)


def title_block_of(run: Run) -> TitleBlock:
    """Without a checker: only approval signs a sheet."""
    review = Review.objects.filter(run=run).first()
    title_block = TitleBlock(
        project=run.member.project.name,
        member=run.document["name"],
        by=review.author_name if review else display_name(run.created_by),
        date=timezone.localdate(run.created_at).isoformat(),
        run_id=str(run.pk),
        revision=str(review.revision) if review else None,
    )
    return with_office(title_block)


def sheet_filename(run: Run, short: bool = False) -> str:
    name = slugify(run.document["name"], allow_unicode=True)[:60] or "sheet"
    return f"{name}-{str(run.pk)[:8]}{'-short' * short}.pdf"
