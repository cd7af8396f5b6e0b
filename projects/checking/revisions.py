"""Two runs of a member side by side."""

from dataclasses import dataclass

from django.db.models import QuerySet

from projects.common.placeholder_users import made_here
from projects.errors import Refusal
from projects.models import Review, Run, Status
from projects.runs.background import result_of
from reports.common.verdict import ShownVerdict, verdict_of
from reports.tables.changed_inputs import InputChange, input_changes
from reports.tables.changed_results import Effect, cautions, effects, warnings_only_in


@dataclass(frozen=True)
class Difference:
    before: Run
    after: Run
    verdict_before: ShownVerdict
    verdict_after: ShownVerdict
    inputs: list[InputChange]
    results: list[Effect]
    cautions: list[str]
    warnings_added: list[str]
    warnings_removed: list[str]


def previous(run: Run) -> Run | None:
    """The revision before this one, or else the finished run before it. An imported one only if none was made here."""
    runs = Run.objects.filter(member=run.member_id, status=Status.FINISHED)
    return _previous_among(made_here(runs), run) or _previous_among(runs, run)


def _previous_among(runs: QuerySet[Run], run: Run) -> Run | None:
    reviews = Review.objects.filter(member=run.member_id)
    own = reviews.filter(run=run).first()
    earlier = reviews.filter(revision__lt=own.revision) if own else reviews.filter(run__created_at__lt=run.created_at)
    if review := earlier.filter(run__in=runs).first():
        return runs.get(pk=review.run_id)
    return runs.filter(created_at__lt=run.created_at).first()


def difference(before: Run | None, after: Run) -> Difference:
    """Without `before`, from the previous revision."""
    new = result_of(after)
    before = before or previous(after)
    if before is None:
        raise Refusal("before", "This is the member's first run, so there is nothing earlier to set beside it.")
    if before.member_id != after.member_id:
        raise Refusal("before", "Choose a run of the same member.")
    old = result_of(before)
    return Difference(
        before,
        after,
        verdict_of(old),
        verdict_of(new),
        input_changes(before.document, after.document),
        effects(old, new),
        cautions(old, new),
        warnings_added=warnings_only_in(new, old),
        warnings_removed=warnings_only_in(old, new),
    )
