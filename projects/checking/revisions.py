"""Two runs of a member or a tendon schedule side by side."""

from dataclasses import dataclass

from django.db.models import QuerySet

from projects.common.placeholder_users import made_here
from projects.errors import Refusal
from projects.jobs.calculators import calculator_of
from projects.models import Review, Run, Status
from projects.runs.background import either_result_of
from reports.common.verdict import ShownVerdict
from reports.tables.changed_inputs import InputChange, input_changes
from reports.tables.changed_marks import (
    MarkChange,
    mark_changes,
    schedule_cautions,
    schedule_effects,
    schedule_input_changes,
)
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
    #: Empty for a member.
    marks: list[MarkChange]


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
    new = either_result_of(after)
    noun = after.member.get_kind_display()
    before = before or previous(after)
    if before is None:
        raise Refusal("before", f"This is the {noun}'s first run, so there is nothing earlier to set beside it.")
    if before.member_id != after.member_id:
        raise Refusal("before", f"Choose a run of the same {noun}.")
    old = either_result_of(before)
    calculator = calculator_of(after.member.kind)
    if after.member.is_tendon_schedule:
        inputs = schedule_input_changes(before.document, after.document)
        results = schedule_effects(old, new)
        notes = schedule_cautions(old, new)
        marks = mark_changes(before.document, after.document, old, new)
    else:
        inputs = input_changes(before.document, after.document)
        results = effects(old, new)
        notes = cautions(old, new)
        marks = []
    return Difference(
        before,
        after,
        calculator.verdict(old),
        calculator.verdict(new),
        inputs,
        results,
        notes,
        warnings_added=warnings_only_in(new, old),
        warnings_removed=warnings_only_in(old, new),
        marks=marks,
    )
