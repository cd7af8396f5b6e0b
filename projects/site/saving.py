"""Saving set-ups and readings, all or nothing."""

from collections.abc import Collection, Sequence
from typing import Any

from django.contrib.auth.models import User
from django.db import transaction

from losses.site.plan import Plan
from projects.common import audit
from projects.common.names import signing
from projects.models import Run, StressingReading, StressingSetup
from projects.site.record_outcome import store_outcome
from projects.site.stressing import RunOnSite, plan_of
from projects.site.types import Values
from projects.site.versioned_rows import JACK_KEYS, RowChange, VersionedRow, without_jacks


def save_readings(run: Run, user: User, changes: Sequence[RowChange], plan: Plan | None = None) -> int:
    """All or nothing. Gives the number of rows that changed."""
    plan = plan or plan_of(run)
    labels = [change.label for change in changes]
    _lay_out(plan, labels)
    with transaction.atomic():
        site = locked(run, plan, labels)
        merged = site.merged_readings(changes)
        StressingReading.objects.bulk_create(
            StressingReading(
                run=run,
                copy=site.readings[label].turn,
                tolerance_percent=site.tolerance_for(label, values),
                **_next_version(site.readings[label], values, user),
            )
            for label, values in merged.items()
        )
        if merged:
            store_outcome(RunOnSite(run, plan, labels))
        return _record_in_audit_trail(site, user, "entered elongations for", list(merged))


def save_setups(run: Run, user: User, changes: Sequence[RowChange], plan: Plan | None = None) -> int:
    """All or nothing. Gives the number of rows that changed."""
    plan = plan or plan_of(run)
    labels = labels_under(plan, changes)
    _lay_out(plan, labels)
    with transaction.atomic():
        site = locked(run, plan)
        merged = site.merged_setups(changes)
        for label, values in merged.items():
            chosen = {f"{key}_id": values.get(key) for key in JACK_KEYS}
            StressingSetup.objects.create(run=run, **chosen, **_next_version(site.setups[label], values, user))
        if merged:
            store_outcome(RunOnSite(run, plan, labels))
        return _record_in_audit_trail(site, user, "set up the stressing of", list(merged))


def labels_under(plan: Plan, setups: Sequence[RowChange]) -> list[str]:
    """The pulls that these changes of set-ups bear on."""
    names = {change.label for change in setups}
    changed = {index for index, name in plan.setup_names.items() if name in names}
    return [pull.label for pull in plan.pulls if pull.tendon in changed or plan.shared_setup in changed]


def _lay_out(plan: Plan, labels: Collection[str]) -> None:
    """The plan keeps its layouts, so this takes most of the work out of the transaction."""
    wanted = set(labels)
    for index in {pull.tendon for pull in plan.pulls if pull.label in wanted}:
        plan.layout(index)


def locked(run: Run, plan: Plan | None = None, about: Collection[str] | None = None) -> RunOnSite:
    """Holds off other entries until the transaction ends."""
    list(Run.objects.select_for_update(of=["self"]).filter(pk=run.pk).values_list("pk"))
    return RunOnSite(run, plan, about)


def _next_version(row: VersionedRow, values: Values, user: User) -> dict[str, Any]:
    author = {"created_by": user, **signing("author", user)}
    return {"tendon": row.tendon, "version": row.version + 1, "values": without_jacks(values), **author}


def _record_in_audit_trail(site: RunOnSite, user: User, action: str, labels: list[str]) -> int:
    if labels:
        more = f" and {len(labels) - 10} more" if len(labels) > 10 else ""
        audit.record(site.project, user, action, site.run, ", ".join(labels[:10]) + more)
    return len(labels)
