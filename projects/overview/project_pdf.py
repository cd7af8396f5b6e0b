"""One PDF of a whole project: asking for it, and what a worker does for it."""

import logging
from collections.abc import Iterator
from dataclasses import asdict
from functools import partial
from uuid import UUID

from django.contrib.auth.models import User
from django.db import InterfaceError, OperationalError, transaction
from django.utils import timezone

from projects.common import audit
from projects.common.names import display_name
from projects.errors import Conflict, Refusal
from projects.jobs import pdf_parts
from projects.jobs.rechecks import recheck_of
from projects.models import UNDER_WAY, Binder, BinderPart, Project, Review, Run, Status
from projects.overview.member_states import MemberState, states_of
from projects.runs.sheets import run_sheet
from projects.teams.projects import with_project
from reports.common.printing import TitleBlock
from reports.documents.project_pdf import ContentsEntry, project_sheets_pdf

MAX_SHEETS = 500

logger = logging.getLogger(__name__)


@transaction.atomic
def start(project: Project, user: User, paper: str | None = None) -> Binder:
    """Queue the sheets of the runs that the project's page shows. It replaces the user's earlier PDF."""
    rows = states_of(list(project.members.select_related("section", "layout")))
    runs = [row.run for row in rows if row.run]
    if not runs:
        raise Refusal("", "No member has been calculated, so there is no sheet to print. Calculate all first.")
    if len(runs) > MAX_SHEETS:
        raise Refusal("", f"One PDF holds at most {MAX_SHEETS} sheets, and this has {len(runs)}. Split the project.")
    revisions = dict(Review.objects.filter(member__project=project).values_list("run", "revision"))
    contents = [asdict(_entry(row, revisions)) for row in rows]
    paper = paper or ("Letter" if all(run.document.get("units") == "us" for run in runs) else "A4")
    project.binders.filter(created_by=user).only("pk").delete()
    pdf_job = Binder.objects.create(project=project, created_by=user, paper=paper, contents=contents)
    BinderPart.objects.bulk_create(BinderPart(binder=pdf_job, run=run) for run in [*runs, None])
    audit.record(project, user, "printed all sheets of", project)
    transaction.on_commit(partial(pdf_parts.send, pdf_job.pk, min(len(runs), pdf_parts.MAX_WORKERS)))
    return pdf_job


def progress_of(pdf_job: Binder) -> float:
    """From 0 to 1. Asking also requeues a job whose message or worker was lost."""
    if pdf_job.status not in UNDER_WAY:
        return 1.0
    pdf_parts.requeue_if_stalled(pdf_job.pk)
    return pdf_job.parts.exclude(pdf=None).count() / max(pdf_job.parts.count(), 1)


def pdf_of(pdf_job: Binder) -> bytes:
    if pdf_job.status != Status.FINISHED or pdf_job.pdf is None:
        raise Conflict("", pdf_job.problem or f"The PDF is {pdf_job.status}. Ask again when its status is finished.")
    return bytes(pdf_job.pdf)


def work_on(pdf_job_id: UUID) -> None:
    """Do one part, then go to the back of the queue, so that a long PDF does not hold up calculations."""
    part = pdf_parts.claim(pdf_job_id)
    pdf_job = Binder.objects.filter(pk=pdf_job_id).select_related("project", "created_by").first()
    if part is None or pdf_job is None:
        return
    run = Run.objects.filter(pk=part.run_id).first() if part.run_id else None
    try:
        if run is None:
            pdf_parts.end(pdf_job_id, pdf=_join_sheets(pdf_job))
            return
        BinderPart.objects.filter(pk=part.pk).update(pdf=run_sheet(run, pdf_job.paper))
        pdf_parts.send(pdf_job_id)
    except (InterfaceError, OperationalError):
        raise  # the database is away: the part is claimed again later
    except Exception as error:
        logger.exception("Project PDF %s failed", pdf_job_id)
        what = f"Printing “{run.member.name}”" if run else "Joining the sheets"
        pdf_parts.end(pdf_job_id, problem=f"{what} met a fault ({type(error).__name__}). The worker's log has more.")


def _entry(row: MemberState, revisions: dict[UUID, int]) -> ContentsEntry:
    if row.run is None:
        return ContentsEntry(row.member.name, row.state)
    recheck = recheck_of(row.run)
    return ContentsEntry(
        name=row.member.name,
        state=row.checking or "",
        summary=row.summary,
        revision=revisions.get(row.run.pk),
        out_of_date=row.out_of_date,
        earlier_engine=row.run.earlier_engine,
        recheck=recheck.state if recheck else "",
    )


def _join_sheets(pdf_job: Binder) -> bytes:
    title_block = TitleBlock(
        member="All members",
        by=display_name(pdf_job.created_by),
        checked="See each sheet",
        date=timezone.localdate(pdf_job.created_at).isoformat(),
    )
    entries = [ContentsEntry(**entry) for entry in pdf_job.contents]
    return project_sheets_pdf(entries, _sheets(pdf_job), with_project(title_block, pdf_job.project), pdf_job.paper)


def _sheets(pdf_job: Binder) -> Iterator[bytes]:
    for pk in list(pdf_job.parts.exclude(run=None).values_list("pk", flat=True)):
        yield bytes(pdf_job.parts.values_list("pdf", flat=True).get(pk=pk) or b"")
