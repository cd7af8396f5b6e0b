"""Bringing up to date the records that an earlier release has stored."""

from django.db import transaction
from django.db.models import Exists, OuterRef

import losses
from projects.common import unfinished_imports
from projects.errors import Conflict
from projects.models import Run, StressingReading
from projects.site.record_outcome import store_outcome
from projects.site.saving import locked


def judge_stale_records() -> None:
    """Store the outcome of each record that has none by today's engine, by which its page is worked out."""
    with_readings = Run.objects.filter(Exists(StressingReading.objects.filter(run=OuterRef("pk"))))
    stale = with_readings.exclude(site_outcome__engine_version=losses.__version__)
    stale = stale.exclude(member__project__in=unfinished_imports.project_ids())
    for pk in list(stale.values_list("pk", flat=True)):
        try:
            with transaction.atomic():
                store_outcome(locked(Run.objects.get(pk=pk)))
        except (Conflict, losses.InputError):
            continue  # Today's engine cannot read the run, and its page says so. An earlier outcome stays.
