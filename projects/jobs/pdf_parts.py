"""Sharing out the parts of a project's PDF. As with runs, a message may be lost or repeated, and a worker may die."""

import logging
from datetime import timedelta
from uuid import UUID

from celery import current_app
from django.db import transaction
from django.db.models import Q
from django.utils import timezone

from projects.models import UNDER_WAY, Binder, BinderPart, Status

TASK = "projects.work_on_binder"
MAX_WORKERS = 4
MAX_ATTEMPTS = 3
STALLED_AFTER = timedelta(seconds=30)
PART_TIMEOUT = timedelta(minutes=5)

logger = logging.getLogger(__name__)


def send(pdf_job_id: UUID, workers: int = 1) -> None:
    """Never raises for a broker that is down: `requeue_if_stalled` tries again."""
    try:
        for _ in range(workers):
            current_app.send_task(TASK, [str(pdf_job_id)])
    except Exception as error:  # each transport has errors of its own
        logger.warning("The broker did not take project PDF %s: %s", pdf_job_id, error)


def requeue_if_stalled(pdf_job_id: UUID) -> None:
    """Send again a job on which nothing has happened for a while."""
    quiet = Binder.objects.filter(pk=pdf_job_id, status__in=UNDER_WAY, stirred_at__lt=timezone.now() - STALLED_AFTER)
    if quiet.exists() and quiet.update(stirred_at=timezone.now()):
        send(pdf_job_id)


def claim(pdf_job_id: UUID) -> BinderPart | None:
    """The next sheet that nobody is printing or, once all are printed, the part that joins them."""
    now = timezone.now()
    left = BinderPart.objects.filter(binder=pdf_job_id, pdf=None)
    sheets = left.exclude(run=None)
    free = (sheets if sheets.exists() else left).filter(Q(claimed_at=None) | Q(claimed_at__lt=now - PART_TIMEOUT))
    while part := free.first():
        if part.attempts >= MAX_ATTEMPTS:
            end(pdf_job_id, problem=f"A worker stopped {MAX_ATTEMPTS} times at one place, perhaps for want of memory.")
        elif free.filter(pk=part.pk, attempts=part.attempts).update(claimed_at=now, attempts=part.attempts + 1):
            Binder.objects.filter(pk=pdf_job_id, status__in=UNDER_WAY).update(status=Status.RUNNING, stirred_at=now)
            return part
    return None


@transaction.atomic
def end(pdf_job_id: UUID, *, pdf: bytes | None = None, problem: str = "") -> None:
    status = Status.FINISHED if pdf else Status.FAILED
    Binder.objects.filter(pk=pdf_job_id, status__in=UNDER_WAY).update(status=status, pdf=pdf, problem=problem)
    BinderPart.objects.filter(binder=pdf_job_id).delete()
