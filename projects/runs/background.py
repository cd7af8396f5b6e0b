"""Runs that workers calculate: queueing, cancelling and retrying them, one at a time or a whole project's."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any
from uuid import UUID

from django.contrib.auth.models import User
from django.db import transaction
from django.db.models import Q, QuerySet

import losses
from losses.result.types import MemberResult
from losses.tendon_schedule import ScheduleResult
from losses.validation import read
from projects.common import audit
from projects.common.names import signing
from projects.common.write_turns import WriteTurns
from projects.errors import Conflict, Refusal
from projects.jobs import broker, states
from projects.members.documents import assemble_document
from projects.models import STOPPED, UNDER_WAY, Job, KeptRun, Member, MemberKind, Project, ProjectRun, Run, Status
from projects.runs.standing import current_runs

MAX_SAMPLE_STEPS_IN_A_REQUEST = 200_000


def queue_run(member: Member, user: User) -> Run:
    """The run is kept even if the broker is down."""
    with transaction.atomic():
        run = _queued_run(member, user)
        audit.record(member.project, user, "calculated", run)
        _send([run])
    run.refresh_from_db()
    return run


@transaction.atomic
def run_project(project: Project, user: User) -> ProjectRun:
    """Queue a run of every member and tendon schedule that has no current one. A draft's fails, with its problems."""
    # One request at a time for each project, so that the second finds what the first has queued.
    list(Project.objects.select_for_update(no_key=True).filter(pk=project.pk).values_list("pk"))
    members = list(project.members.select_related("section", "layout"))
    if not members:
        raise Refusal("", "The project has no members. Add one first.")
    kept = current_runs(members)
    project_run = ProjectRun.objects.create(project=project, created_by=user, **signing("author", user))
    KeptRun.objects.bulk_create(KeptRun(project_run=project_run, run=run) for run in kept.values())
    detail = f"{len(kept)} of {len(members)} unchanged and kept" if kept else ""
    audit.record(project, user, "calculated all members of", project, detail)
    _send([_queued_run(member, user, project_run) for member in members if member.pk not in kept])
    return project_run


def cancel_run(run: Run) -> None:
    cancelled = states.cancel(run.pk)
    run.refresh_from_db()
    if not cancelled and run.status != Status.CANCELLED:
        raise Conflict("", f"The run has already {run.status}, so there is nothing to cancel.")


def retry_run(run: Run) -> None:
    """Start a failed or cancelled run again, on the document that it was given."""
    if restarted := states.restart(run):
        _send([run])
    run.refresh_from_db()
    if not restarted and run.finished:
        raise Conflict("", "The run has finished, and never changes. Calculate the member again for a new one.")


def cancel_project_run(project_run: ProjectRun) -> None:
    """Runs that have finished stay, and so does one that somebody else had started before."""
    own = _runs_of(project_run).filter(created_by=project_run.created_by_id)
    turns = WriteTurns()
    for pk in list(own.filter(status__in=UNDER_WAY).values_list("pk", flat=True)):
        with turns.atomic():
            states.cancel(pk)


def retry_project_run(project_run: ProjectRun) -> None:
    stopped = _runs_of(project_run).filter(status__in=STOPPED, member__deleted_at=None).select_related("member")
    _send([run for run in stopped if states.restart(run)])


@dataclass(frozen=True)
class ProjectRunProgress:
    """Where the runs of a project's run stand together, those that it kept included."""

    project_run: ProjectRun
    runs: list[Run]

    @property
    def kept(self) -> list[UUID]:
        return [run.pk for run in self.runs if run.project_run_id != self.project_run.pk]

    @property
    def members(self) -> "ProjectRunProgress":
        return self._of_kind(MemberKind.MEMBER)

    @property
    def tendon_schedules(self) -> "ProjectRunProgress":
        return self._of_kind(MemberKind.TENDON_SCHEDULE)

    @property
    def can_be_cancelled(self) -> bool:
        return any(run.under_way and run.created_by_id == self.project_run.created_by_id for run in self.runs)

    @property
    def ended(self) -> int:
        return sum(not run.under_way for run in self.runs)

    @property
    def under_way(self) -> bool:
        return self.ended < len(self.runs)

    @property
    def progress(self) -> float:
        return sum(run.progress if run.under_way else 1 for run in self.runs) / len(self.runs) if self.runs else 1.0

    @property
    def status(self) -> str:
        found = {run.status for run in self.runs}
        if self.under_way:
            return Status.QUEUED if found == {Status.QUEUED} else Status.RUNNING
        return next((status for status in STOPPED if status in found), Status.FINISHED)

    def _of_kind(self, kind: MemberKind) -> "ProjectRunProgress":
        return ProjectRunProgress(self.project_run, [run for run in self.runs if run.member.kind == kind])


def progress_of(project_run: ProjectRun) -> ProjectRunProgress:
    runs = _runs_of(project_run).filter(member__deleted_at=None)
    runs = runs.select_related("member", "created_by", "review", "recheck", "site_outcome")
    runs = runs.defer("document", "result", "member__document")
    return ProjectRunProgress(project_run, list(runs.order_by("member__kind", "member__name", "member")))


def require_finished(run: Run) -> None:
    if run.under_way:
        raise Conflict("", f"The run is {run.status}. Ask again when its status is finished.")
    if not run.finished:
        raise Conflict("", f"The run has no result: its status is {run.status}. Retry it.")


def either_result_of(run: Run) -> Any:
    """In the format of its member's kind. Raises a Conflict unless the run has finished."""
    require_finished(run)
    assert run.result is not None
    return run.result.copy()


def result_of(run: Run) -> MemberResult:
    """Of a member's run."""
    result: MemberResult = either_result_of(run)
    return result


def schedule_result_of(run: Run) -> ScheduleResult:
    """Of a tendon schedule's run."""
    result: ScheduleResult = either_result_of(run)
    return result


def fits_a_request(document: Any) -> bool:
    """Whether its sampling, if it has one, takes only a few seconds. A faulty document is refused quickly."""
    if not losses.in_background(document):
        return True
    try:
        options: Any = read(document).options
    except losses.InputError:
        return True
    sampling = getattr(options, "uncertainty", None)
    return sampling is None or bool(sampling.samples * options.steps <= MAX_SAMPLE_STEPS_IN_A_REQUEST)


def require_fit_for_a_request(document: Any) -> None:
    if not fits_a_request(document):
        remedy = "Ask for fewer samples, or save the member and POST to /api/v1/members/{id}/runs/, which uses workers."
        limit = f"In one request, samples times steps may be at most {MAX_SAMPLE_STEPS_IN_A_REQUEST:,}."
        raise Refusal("method.uncertainty.samples", f"{limit} {remedy}")


def _runs_of(project_run: ProjectRun) -> QuerySet[Run]:
    return Run.objects.filter(Q(project_run=project_run) | Q(pk__in=project_run.kept_runs.values("run")))


def _queued_run(member: Member, user: User, project_run: ProjectRun | None = None) -> Run:
    run = Run.objects.create(
        member=member,
        created_by=user,
        **signing("author", user),
        project_run=project_run,
        document=assemble_document(member),
        **states.queued(),
    )
    states.add_jobs(run)
    return run


def _send(runs: Sequence[Run]) -> None:
    broker.wake(Job.objects.filter(run__in=[run.pk for run in runs[: broker.MAX_MESSAGES]]).count())
