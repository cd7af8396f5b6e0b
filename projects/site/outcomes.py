"""How the elongations of each member have come out, over all of its runs, in one query."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from django.db.models import F, Q

from projects.common.placeholder_users import PREFIX
from projects.models import Member, SiteOutcome


@dataclass(frozen=True)
class SiteSummary:
    """A pull is known by its label, and counts as the latest run that has judged it says."""

    #: Of each run with readings, newest first, with the time of the run as `run_created_at`, and `imported`.
    outcomes: list[SiteOutcome]
    passed: int
    failed: int
    #: Pulls that failed against one run, and pass against a later one.
    failed_earlier: int
    #: The record to look at first.
    foremost: SiteOutcome


def summaries_of(members: Sequence[Member]) -> dict[int, SiteSummary]:
    """By the id of each member that has readings."""
    outcomes = SiteOutcome.objects.filter(run__member__in=[member.pk for member in members])
    annotated = outcomes.annotate(member=F("run__member"), run_created_at=F("run__created_at"))
    annotated = annotated.annotate(imported=Q(run__created_by__username__startswith=PREFIX))
    by_member = defaultdict[int, list[SiteOutcome]](list)
    for outcome in annotated.order_by("-run_created_at"):
        by_member[outcome.member].append(outcome)
    return {pk: _summary(found) for pk, found in by_member.items()}


def _summary(outcomes: list[SiteOutcome]) -> SiteSummary:
    judged_here = not all(vars(outcome)["imported"] for outcome in outcomes)
    passed = set[str]()
    failed = dict[str, SiteOutcome]()
    failed_earlier = dict[str, SiteOutcome]()
    for outcome in outcomes:
        for label in outcome.failed:
            (failed_earlier if label in passed else failed).setdefault(label, outcome)
        if not (vars(outcome)["imported"] and judged_here):  # a file's failures stay in sight, but not its passes
            passed.update(label for label in outcome.passed if label not in failed)
    foremost = [*failed.values(), *failed_earlier.values(), *outcomes][0]
    return SiteSummary(outcomes, len(passed), len(failed), len(failed_earlier), foremost)
