"""A project's jacks, and the range within which it accepts an elongation."""

import datetime
from typing import Any

from django.contrib.auth.models import User
from django.db import transaction
from django.utils import timezone

from losses.site.calibration import SiteJack, read_calibration
from losses.site.verdict import DEFAULT_TOLERANCE_PERCENT
from projects.common import audit
from projects.errors import Refusal
from projects.models import Jack, Project, SiteSettings

MIN_TOLERANCE = 1
MAX_TOLERANCE = 25


def tolerance_of(project: Project) -> float:
    return chosen_tolerance(project) or DEFAULT_TOLERANCE_PERCENT


def chosen_tolerance(project: Project) -> float | None:
    """None until an owner has saved a range."""
    return SiteSettings.objects.filter(project=project).values_list("tolerance_percent", flat=True).first()


def governing_tolerance(project: Project, listed: float | None) -> float:
    """A tendon schedule's `listed` range was checked and issued with it. An owner may narrow it, but not widen it."""
    if listed is None:
        return tolerance_of(project)
    return min(listed, chosen_tolerance(project) or listed)


@transaction.atomic
def set_tolerance(project: Project, user: User, percent: float) -> None:
    if not MIN_TOLERANCE <= percent <= MAX_TOLERANCE:
        remedy = f"Give a percentage from {MIN_TOLERANCE} to {MAX_TOLERANCE}, such as 5 or 7."
        raise Refusal("tolerance_percent", remedy)
    before = chosen_tolerance(project)
    if percent != before:
        before = before or DEFAULT_TOLERANCE_PERCENT
        SiteSettings.objects.update_or_create(project=project, defaults={"tolerance_percent": percent})
        change = f"{before:g} % to {percent:g} %" if percent != before else f"the default to {percent:g} %"
        audit.record(project, user, "changed", "the accepted range of elongation", change)


@transaction.atomic
def add_jack(
    project: Project,
    user: User,
    name: str,
    calibration: Any,
    gauge: str = "",
    calibrated_on: datetime.date | None = None,
) -> Jack:
    """Raises an InputError for a faulty calibration."""
    read_calibration(calibration)
    if project.jacks.filter(name=name, gauge=gauge, calibrated_on=calibrated_on, withdrawn_at=None).exists():
        remedy = "This jack is here already with that gauge and date. Withdraw it first, or give the new date."
        raise Refusal("name", remedy)
    jack = project.jacks.create(name=name, gauge=gauge, calibrated_on=calibrated_on, calibration=calibration)
    audit.record(project, user, "added", jack)
    return jack


@transaction.atomic
def withdraw_jack(jack: Jack, user: User) -> None:
    """It can no longer be chosen. Set-ups that have it keep it."""
    if jack.withdrawn_at is None:
        jack.withdrawn_at = timezone.now()
        jack.save(update_fields=["withdrawn_at"])
        audit.record(jack.project, user, "withdrew", jack)


def title_of(jack: Jack) -> str:
    gauge = f", {jack.gauge}" if jack.gauge else ""
    return jack.name + gauge + (f", {jack.calibrated_on}" if jack.calibrated_on else "")


def for_engine(jack: Jack) -> SiteJack:
    return SiteJack(jack.name, read_calibration(jack.calibration))
