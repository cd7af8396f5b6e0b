"""One PDF of a whole project: asking for it, and its jobs, one for each sheet and one that joins them."""

from collections.abc import Iterator
from dataclasses import asdict
from typing import Any
from uuid import UUID

from django.contrib.auth.models import User
from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from losses import InputError
from losses.job import Progress
from projects.common import audit
from projects.common.names import signature_of
from projects.errors import Conflict, Refusal
from projects.jobs import broker, orders
from projects.jobs.queue import leased
from projects.jobs.rechecks import recheck_of
from projects.jobs.waiting import see_that_someone_works
from projects.models import UNDER_WAY, Binder, Job, JobKind, Project, Review, Run, Status
from projects.overview.member_states import MemberState, states_of
from projects.runs.sheets import issued_pdf, prints_long, sheet_order
from projects.teams.projects import with_project
from reports.common.places import problem_text
from reports.common.printing import TitleBlock
from reports.documents.project_pdf import ContentsEntry, project_sheets_pdf

MAX_SHEETS = 500


@transaction.atomic
def start(project: Project, user: User, paper: str | None = None) -> Binder:
    """Queue the sheets of the runs that the project's page shows. It replaces the user's earlier PDF."""
    rows = states_of(list(project.members.select_related("section", "layout").order_by("kind", "name", "id")))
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
    Job.objects.bulk_create(
        Job(
            kind=JobKind.PROJECT_PDF,
            binder=pdf_job,
            run=run,
            person=user,
            index=index,
            last=run is None,
            large=bool(run and prints_long(run)),
        )
        for index, run in enumerate([*runs, None])
    )
    audit.record(project, user, "printed all sheets of", project)
    broker.wake(len(runs))
    return pdf_job


def progress_of(pdf_job: Binder) -> float:
    """From 0 to 1. Asking also has the server do the printing if no worker lives."""
    if pdf_job.status not in UNDER_WAY:
        return 1.0
    see_that_someone_works()
    return pdf_job.jobs.filter(status=Status.FINISHED).count() / max(pdf_job.jobs.count(), 1)


def pdf_of(pdf_job: Binder) -> bytes:
    if pdf_job.status != Status.FINISHED or pdf_job.pdf is None:
        raise Conflict("", pdf_job.problem or f"The PDF is {pdf_job.status}. Ask again when its status is finished.")
    return bytes(pdf_job.pdf)


def perform(job: Job, progress: Progress) -> None:
    pdf_job = Binder.objects.select_related("project", "created_by").get(jobs=job)
    if job.last:
        _end(job, leased(job), status=Status.FINISHED, pdf=_join_sheets(pdf_job))
    else:
        run = Run.objects.defer("result").get(jobs=job)
        sheet = issued_pdf(run) or orders.fulfil(sheet_order(run, pdf_job.paper))
        leased(job).update(status=Status.FINISHED, output=sheet)


def show_progress(job: Job, fraction: float, words: str) -> None:
    Binder.objects.filter(jobs=job, status=Status.QUEUED).update(status=Status.RUNNING)


def fail(job: Job, error: Refusal | InputError, provided: QuerySet[Job]) -> None:
    name = Run.objects.filter(jobs=job).values_list("member__name", flat=True).first()
    what = "The sheets could not be joined." if job.last else f"“{name}” could not be printed."
    _end(job, provided, status=Status.FAILED, problem=" ".join([what, *map(problem_text, error.problems)]))


@transaction.atomic
def _end(job: Job, provided: QuerySet[Job], **fields: Any) -> None:
    pdf_job = Binder.objects.filter(pk__in=[job.binder_id], status__in=UNDER_WAY)
    if list(pdf_job.select_for_update().values_list("pk")) and provided.exists():
        pdf_job.update(**fields)
        Job.objects.filter(binder=job.binder_id).delete()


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
        by=signature_of(pdf_job.created_by),
        checked="See each sheet",
        date=timezone.localdate(pdf_job.created_at).isoformat(),
    )
    entries = [ContentsEntry(**entry) for entry in pdf_job.contents]
    return project_sheets_pdf(entries, _sheets(pdf_job), with_project(title_block, pdf_job.project), pdf_job.paper)


def _sheets(pdf_job: Binder) -> Iterator[bytes]:
    for pk in list(pdf_job.jobs.filter(last=False).order_by("index").values_list("pk", flat=True)):
        yield bytes(pdf_job.jobs.values_list("output", flat=True).get(pk=pk) or b"")
