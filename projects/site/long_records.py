"""Work on many marks of a tendon schedule at once, which a request leaves to a worker.

Each function does a small amount of work in the request itself.
"""

import json
from collections.abc import Callable, Collection, Sequence
from dataclasses import asdict
from typing import Any

from django.contrib.auth.models import User

from projects.errors import Conflict
from projects.jobs.orders import Order
from projects.jobs.waiting import Waiter
from projects.models import Run
from projects.site import saving
from projects.site.stressing import RunOnSite
from projects.site.types import SiteRecord
from projects.site.versioned_rows import RowChange

#: Either takes about a second.
MAX_MARKS_IN_A_REQUEST = 100
MAX_ROWS_IN_A_REQUEST = 400


def is_long(site: RunOnSite, labels: Collection[str]) -> bool:
    """Whether working out these rows of the record is too much for a request."""
    marks = {site.pulls[label].tendon for label in labels if label in site.pulls}
    is_much = len(marks) > MAX_MARKS_IN_A_REQUEST or len(labels) > MAX_ROWS_IN_A_REQUEST
    return is_much and site.run.member.is_tendon_schedule


def record(waiter: Waiter, site: RunOnSite, labels: Sequence[str], changes: Sequence[RowChange] = ()) -> SiteRecord:
    """Those rows, as they would be after the changes. Raises a Conflict or an InputError."""
    if not is_long(site, labels):
        return site.record(site.merged_readings(changes), labels)
    found: SiteRecord = _ordered(waiter, packed_record, "Working out the record", site, changes, labels=labels)
    return found


def save_readings(waiter: Waiter, site: RunOnSite, changes: Sequence[RowChange]) -> int:
    if not is_long(site, [change.label for change in changes]):
        return saving.save_readings(site.run, waiter.person, changes, site.plan)
    return int(_ordered(waiter, saved_readings, "Saving the readings", site, changes, user_id=waiter.person.pk))


def save_setups(waiter: Waiter, site: RunOnSite, changes: Sequence[RowChange]) -> int:
    if not is_long(site, saving.labels_under(site.plan, changes)):
        return saving.save_setups(site.run, waiter.person, changes, site.plan)
    return int(_ordered(waiter, saved_setups, "Saving the set-up", site, changes, user_id=waiter.person.pk))


def _ordered(
    waiter: Waiter,
    function: Callable[..., bytes],
    title: str,
    site: RunOnSite,
    changes: Sequence[RowChange],
    **more: Any,
) -> Any:
    arguments = {"run_id": str(site.run.pk), "rows": [asdict(change) for change in changes], **more}
    return json.loads(waiter.get(Order(function, arguments, title, depends_on=waiter.ticket)))


# The orders' functions. Saving the same changes a second time alters nothing.


def packed_record(run_id: str, rows: list[dict[str, Any]], labels: list[str]) -> bytes:
    site = RunOnSite(stored_run(run_id))
    return json.dumps(site.record(site.merged_readings([RowChange(**row) for row in rows]), labels)).encode()


def saved_readings(run_id: str, rows: list[dict[str, Any]], user_id: int) -> bytes:
    changes = [RowChange(**row) for row in rows]
    return b"%d" % saving.save_readings(stored_run(run_id), User.objects.get(pk=user_id), changes)


def saved_setups(run_id: str, rows: list[dict[str, Any]], user_id: int) -> bytes:
    changes = [RowChange(**row) for row in rows]
    return b"%d" % saving.save_setups(stored_run(run_id), User.objects.get(pk=user_id), changes)


def stored_run(run_id: str) -> Run:
    if run := Run.objects.filter(pk=run_id).first():
        return run
    raise Conflict("", "The run has been erased meanwhile.")
