"""How one run's record stands. It is stored with each entry, so that a list need not work it out."""

from typing import Any

import losses
from losses.site.plan import Plan
from losses.site.record import judged_pulls
from projects.models import Run, SiteOutcome
from projects.site.stressing import RunOnSite


def store_outcome(site: RunOnSite) -> None:
    """Write down how the record stands, if it has been begun."""
    if site.run.stressing_readings.exists():
        SiteOutcome.objects.update_or_create(run=site.run, defaults=outcome_of(site))


def outcome_of(site: RunOnSite) -> dict[str, Any]:
    """The columns of the run's `SiteOutcome`. Tendons that `site` does not hold keep their stored outcome."""
    passes = dict[str, bool]()
    if len(site.readings) < len(site.pulls):
        if stored := _stored_outcome(site.run):
            earlier = dict.fromkeys(stored.passed, True) | dict.fromkeys(stored.failed, False)
            passes = {label: passed for label, passed in earlier.items() if label not in site.readings}
        else:
            site = RunOnSite(site.run, site.plan)
    begun = {row.tendon for row in site.readings.values() if row.entries}
    for pull in judged_pulls(site.plan, *site.for_engine({}, begun)):
        if pull.verdict:
            passes[pull.physical.label] = bool(pull.verdict.passed)
    return {
        "engine_version": losses.__version__,
        "pulls": len(site.pulls),
        "passed": [label for label in site.pulls if label in passes and passes[label]],
        "failed": [label for label in site.pulls if label in passes and not passes[label]],
    }


def standing(run: Run, plan: Plan) -> SiteOutcome:
    """How the whole record stands as it is saved."""
    if stored := _stored_outcome(run):
        return stored
    if run.stressing_readings.exists():
        return SiteOutcome(**outcome_of(RunOnSite(run, plan)))
    return SiteOutcome(pulls=len(plan.pulls), passed=[], failed=[])


def _stored_outcome(run: Run) -> SiteOutcome | None:
    """One that another engine judged does not count."""
    return SiteOutcome.objects.filter(run=run, engine_version=losses.__version__).first()
