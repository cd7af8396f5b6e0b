"""Waking the workers. A message may be lost or repeated, since every worker also looks for jobs by the clock."""

import logging

from celery import current_app
from django.db import transaction

TASK = "projects.look_for_jobs"
MAX_MESSAGES = 32

logger = logging.getLogger(__name__)


def wake(workers: int = 1) -> None:
    """Send the messages once the transaction has committed. A broker that is down is waited for only once."""
    transaction.on_commit(lambda: _send(min(workers, MAX_MESSAGES)))


def _send(messages: int) -> None:
    try:
        for _ in range(messages):
            current_app.send_task(TASK)
    except Exception as error:  # each transport has errors of its own
        logger.warning("The broker does not answer, so workers will find the job by themselves: %s", error)
