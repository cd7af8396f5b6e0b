"""Sharing out the parts of a binder. As with runs, a message may be lost or repeated, and a worker may die."""

import logging
from datetime import timedelta
from uuid import UUID

from celery import current_app
from django.db import transaction
from django.db.models import Q
from django.utils import timezone

from projects.models import UNDER_WAY, Binder, BinderPart, Status

TASK = "projects.work_on_binder"
MOST_WORKERS = 4
MOST_ATTEMPTS = 3
SILENCE = timedelta(seconds=30)
LONGEST_PART = timedelta(minutes=5)

logger = logging.getLogger(__name__)


def send(binder_id: UUID, workers: int = 1) -> None:
    """Never raises for a broker that is down: `stir` tries again."""
    try:
        for _ in range(workers):
            current_app.send_task(TASK, [str(binder_id)])
    except Exception as error:  # each transport has errors of its own
        logger.warning("The broker did not take binder %s: %s", binder_id, error)


def stir(binder_id: UUID) -> None:
    """Send again a binder on which nothing has happened for a while."""
    quiet = Binder.objects.filter(pk=binder_id, status__in=UNDER_WAY, stirred_at__lt=timezone.now() - SILENCE)
    if quiet.exists() and quiet.update(stirred_at=timezone.now()):
        send(binder_id)


def claim(binder_id: UUID) -> BinderPart | None:
    """The next sheet that nobody is printing or, once all are printed, the binding."""
    now = timezone.now()
    left = BinderPart.objects.filter(binder=binder_id, pdf=None)
    sheets = left.exclude(run=None)
    free = (sheets if sheets.exists() else left).filter(Q(claimed_at=None) | Q(claimed_at__lt=now - LONGEST_PART))
    while part := free.first():
        if part.attempts >= MOST_ATTEMPTS:
            end(binder_id, problem=f"A worker stopped {MOST_ATTEMPTS} times at one place, perhaps for want of memory.")
        elif free.filter(pk=part.pk, attempts=part.attempts).update(claimed_at=now, attempts=part.attempts + 1):
            Binder.objects.filter(pk=binder_id, status__in=UNDER_WAY).update(status=Status.RUNNING, stirred_at=now)
            return part
    return None


@transaction.atomic
def end(binder_id: UUID, *, pdf: bytes | None = None, problem: str = "") -> None:
    status = Status.FINISHED if pdf else Status.FAILED
    Binder.objects.filter(pk=binder_id, status__in=UNDER_WAY).update(status=status, pdf=pdf, problem=problem)
    BinderPart.objects.filter(binder=binder_id).delete()
