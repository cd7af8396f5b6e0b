"""Rechecking with today's engine the approved runs that an earlier one made.

Nobody asks for this: the sweep finds such runs, however they came into the database. As with runs, a message may be
lost or repeated, and a worker may die.
"""

import logging
from datetime import timedelta
from typing import Any

from celery import current_app
from django.db.models import Q, QuerySet
from django.utils import timezone

import losses
from losses.version import is_earlier_engine
from projects.jobs.worker import fault_message
from projects.models import Recheck, RecheckState, ReviewState, Run
from reports.common.verdict import verdict_of
from reports.tables.checks import check_rows

TASK = "projects.work_on_recheck"
MAX_ATTEMPTS = 3
RESEND_AFTER = timedelta(minutes=1)
CLAIM_TIMEOUT = timedelta(minutes=5)
_DIED = f"A worker stopped {MAX_ATTEMPTS} times while it calculated this run, perhaps for want of memory."

logger = logging.getLogger(__name__)


def recheck_of(run: Run) -> Recheck | None:
    """None unless the run is approved and of an earlier engine. One that is not yet queued is given as pending.

    It takes no query for a run that comes with its `review` and its `recheck`, as those of `access` do.
    """
    if not (run.earlier_engine and hasattr(run, "review") and run.review.state == ReviewState.APPROVED):
        return None
    if hasattr(run, "recheck") and run.recheck.engine_version == losses.__version__:
        return run.recheck
    return Recheck(run_id=run.pk, engine_version=losses.__version__)


def queue_due() -> None:
    """Queue a recheck of each run that lacks one by today's engine, and tell the workers of those that wait."""
    approved = Run.objects.filter(review__state=ReviewState.APPROVED).exclude(engine_version=losses.__version__)
    lacking = approved.exclude(recheck__engine_version=losses.__version__).values_list("pk", "engine_version")
    for pk in [pk for pk, version in lacking if is_earlier_engine(version)]:
        Recheck.objects.filter(run=pk).exclude(engine_version=losses.__version__).delete()
        Recheck.objects.get_or_create(run_id=pk, defaults={"engine_version": losses.__version__})
    now = timezone.now()
    unsent = _free().filter(Q(sent_at=None) | Q(sent_at__lt=now - RESEND_AFTER))
    if unsent.exists() and unsent.update(sent_at=now):
        _send()


def work_on_next() -> None:
    """Do one recheck, then go to the back of the queue, so that many of them do not hold up people's runs."""
    if recheck := _claim():
        document = Run.objects.values_list("document", flat=True).get(pk=recheck.run_id)
        _pending().filter(pk=recheck.pk).update(**_findings(recheck, document))
        _send()


def _pending() -> QuerySet[Recheck]:
    return Recheck.objects.filter(state=RecheckState.PENDING, engine_version=losses.__version__).order_by("pk")


def _free() -> QuerySet[Recheck]:
    return _pending().filter(Q(claimed_at=None) | Q(claimed_at__lt=timezone.now() - CLAIM_TIMEOUT))


def _claim() -> Recheck | None:
    while recheck := _free().first():
        unchanged = _free().filter(pk=recheck.pk, attempts=recheck.attempts)
        if recheck.attempts >= MAX_ATTEMPTS:
            unchanged.update(state=RecheckState.UNKNOWN, reasons=[_DIED])
        elif unchanged.update(claimed_at=timezone.now(), attempts=recheck.attempts + 1):
            return recheck
    return None


def _findings(recheck: Recheck, document: dict[str, Any]) -> dict[str, Any]:
    """The fields of the finished recheck."""
    try:
        result = losses.calculate(_without_sampling(document)).to_dict()
    except losses.InputError as error:
        reasons = [": ".join(filter(None, (problem["path"], problem["message"]))) for problem in error.problems]
        return {"state": RecheckState.REFUSED, "reasons": reasons}
    except Exception as error:
        logger.exception("The recheck of run %s failed", recheck.run_id)
        return {"state": RecheckState.UNKNOWN, "reasons": [fault_message(error)]}
    verdict = verdict_of(result)
    failures = [
        f"{row.name}: {row.value} at x = {row.x} {result['units']['position']}, where it must be {row.limit}."
        for row in check_rows(result)
        if not row.passed
    ]
    return {"state": verdict.state, "code": verdict.code, "reasons": [*failures, *verdict.missing]}


def _without_sampling(document: dict[str, Any]) -> dict[str, Any]:
    """The checks do not read the samples, which take nearly all of such a run's time."""
    if not isinstance(method := document.get("method"), dict):
        return document
    return document | {"method": {key: value for key, value in method.items() if key != "uncertainty"}}


def _send() -> None:
    """Never raises for a broker that is down: `queue_due` tries again."""
    try:
        current_app.send_task(TASK)
    except Exception as error:  # each transport has errors of its own
        logger.warning("The broker did not take the rechecks: %s", error)
