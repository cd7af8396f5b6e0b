"""Calculating a member, and telling whether a run is still current."""

from django.contrib.auth.models import User

import losses
from projects.common import audit
from projects.common.names import signing
from projects.jobs.run_log import log_end
from projects.members.documents import assemble_document
from projects.models import Member, Run
from projects.runs.background import queue_run
from reports.common.headline import summarise


def run_member(member: Member, user: User) -> Run:
    """A run of the member as it stands: finished if it is quick, else queued. A draft raises `losses.InputError`."""
    document = assemble_document(member)
    if not losses.in_background(document):
        return run_now(member, user)
    if problems := losses.validate(document):
        raise losses.InputError(problems)
    return queue_run(member, user)


def run_now(member: Member, user: User) -> Run:
    """Calculate the member in this process, however long it takes, and keep the snapshot."""
    document = assemble_document(member)
    result = losses.calculate(document).to_dict()
    run = Run.objects.create(
        member=member,
        created_by=user,
        **signing("author", user),
        engine_version=result["engine_version"],
        summary=summarise(result),
        document=document,
        result=result,
    )
    audit.record(member.project, user, "calculated", run)
    log_end(run.pk, member.pk, run.status)
    return run


def is_current(run: Run) -> bool:
    """Whether the member, with its shared section and layout, still says what the run calculated."""
    return bool(run.document == assemble_document(run.member))
