"""One PDF of a whole project: asking for it, and what a worker does for it."""

import logging
from collections.abc import Iterator
from dataclasses import asdict
from functools import partial
from uuid import UUID

from django.contrib.auth.models import User
from django.db import InterfaceError, OperationalError, transaction
from django.utils import timezone

from projects.accounts.office import with_office
from projects.common import audit
from projects.common.names import display_name
from projects.errors import Conflict, Refusal
from projects.jobs import pdf_parts
from projects.models import UNDER_WAY, Binder, BinderPart, Project, Review, Run, Status
from projects.overview.member_states import Standing, standings
from projects.runs.sheets import run_sheet
from reports.common.printing import TitleBlock
from reports.documents.project_pdf import Entry, binder_pdf

MOST_SHEETS = 500

logger = logging.getLogger(__name__)


@transaction.atomic
def start(project: Project, user: User, paper: str | None = None) -> Binder:
    """Queue the sheets of the runs that the project's page shows. It replaces the user's earlier binder."""
    rows = standings(list(project.members.select_related("section", "layout")))
    runs = [row.run for row in rows if row.run]
    if not runs:
        raise Refusal("", "No member has been calculated, so there is no sheet to print. Calculate all first.")
    if len(runs) > MOST_SHEETS:
        raise Refusal("", f"One PDF holds at most {MOST_SHEETS} sheets, and this has {len(runs)}. Split the project.")
    revisions = dict(Review.objects.filter(member__project=project).values_list("run", "revision"))
    contents = [asdict(_entry(row, revisions)) for row in rows]
    paper = paper or ("Letter" if all(run.document.get("units") == "us" for run in runs) else "A4")
    project.binders.filter(created_by=user).only("pk").delete()
    binder = Binder.objects.create(project=project, created_by=user, paper=paper, contents=contents)
    BinderPart.objects.bulk_create(BinderPart(binder=binder, run=run) for run in [*runs, None])
    audit.record(project, user, "printed all sheets of", project)
    transaction.on_commit(partial(pdf_parts.send, binder.pk, min(len(runs), pdf_parts.MOST_WORKERS)))
    return binder


def progress_of(binder: Binder) -> float:
    """From 0 to 1. Asking also wakes a binder whose message or worker was lost."""
    if binder.status not in UNDER_WAY:
        return 1.0
    pdf_parts.stir(binder.pk)
    return binder.parts.exclude(pdf=None).count() / max(binder.parts.count(), 1)


def pdf_of(binder: Binder) -> bytes:
    if binder.status != Status.FINISHED or binder.pdf is None:
        raise Conflict("", binder.problem or f"The PDF is {binder.status}. Ask again when its status is finished.")
    return bytes(binder.pdf)


def work_on(binder_id: UUID) -> None:
    """Do one part, then go to the back of the queue, so that a long binder does not hold up calculations."""
    part = pdf_parts.claim(binder_id)
    binder = Binder.objects.filter(pk=binder_id).select_related("project", "created_by").first()
    if part is None or binder is None:
        return
    run = Run.objects.filter(pk=part.run_id).first() if part.run_id else None
    try:
        if run is None:
            pdf_parts.end(binder_id, pdf=_bind(binder))
            return
        BinderPart.objects.filter(pk=part.pk).update(pdf=run_sheet(run, binder.paper))
        pdf_parts.send(binder_id)
    except (InterfaceError, OperationalError):
        raise  # the database is away: the part is claimed again later
    except Exception as error:
        logger.exception("Binder %s failed", binder_id)
        what = f"Printing “{run.member.name}”" if run else "Joining the sheets"
        pdf_parts.end(binder_id, problem=f"{what} met a fault ({type(error).__name__}). The worker's log has more.")


def _entry(row: Standing, revisions: dict[UUID, int]) -> Entry:
    if row.run is None:
        return Entry(row.member.name, row.state)
    return Entry(row.member.name, row.checking or "", row.run.summary, revisions.get(row.run.pk), row.out_of_date)


def _bind(binder: Binder) -> bytes:
    title_block = TitleBlock(
        project=binder.project.name,
        member="All members",
        by=display_name(binder.created_by),
        checked="See each sheet",
        date=timezone.localdate(binder.created_at).isoformat(),
    )
    entries = [Entry(**entry) for entry in binder.contents]
    return binder_pdf(entries, _sheets(binder), with_office(title_block), binder.paper)


def _sheets(binder: Binder) -> Iterator[bytes]:
    for pk in list(binder.parts.exclude(run=None).values_list("pk", flat=True)):
        yield bytes(binder.parts.values_list("pdf", flat=True).get(pk=pk) or b"")
