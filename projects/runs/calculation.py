"""Calculating a member, a tendon schedule or a document, and telling whether a run is still current.

A request calculates only what is quick. For anything else it waits for a worker's process.
"""

import uuid
from typing import Any

from django.contrib.auth.models import User
from django.db import transaction

import losses
from projects.common import audit
from projects.common.names import signing
from projects.errors import Conflict
from projects.fields import EncodedJSON
from projects.jobs import presence
from projects.jobs.calculators import calculator_of
from projects.jobs.orders import Order, report_progress
from projects.jobs.run_log import log_end
from projects.jobs.sizes import is_long_to_calculate
from projects.jobs.waiting import Waiter
from projects.members.documents import assemble_document
from projects.models import Member, Run
from projects.runs.background import queue_run
from projects.runs.packed_json import pack, unpack

_CALCULATING = "Calculating the member"


def run_member(member: Member, user: User, waiter: Waiter | None = None) -> Run:
    """A run of the member as it stands: finished for a code's method, else queued. A draft raises an InputError."""
    document = assemble_document(member)
    calculator = calculator_of(member.kind)
    if calculator.is_always_queued(document):
        return _queued(member, user)
    if calculator.is_quick(document):
        return run_now(member, user)
    run_id = str(uuid.uuid4())
    arguments = {"run_id": run_id, "member_id": member.pk, "user_id": user.pk, "document": document}
    activity = f"Calculating the {member.get_kind_display()}"
    (waiter or Waiter(user)).get(Order(make_run, arguments, activity, large=calculator.is_long_to_calculate(document)))
    return Run.objects.defer("result").get(pk=run_id)


def run_or_queue(member: Member, user: User) -> Run:
    """For a page, which can show a run's progress: a long calculation is queued too, if a worker is there to do it."""
    if calculator_of(member.kind).is_long_to_calculate(assemble_document(member)) and presence.live_workers():
        return _queued(member, user)
    return run_member(member, user)


def _queued(member: Member, user: User) -> Run:
    if problems := calculator_of(member.kind).validate(assemble_document(member)):
        raise losses.InputError(problems)
    return queue_run(member, user)


def run_now(member: Member, user: User) -> Run:
    """Calculate the member in this process, however long it takes, and keep the snapshot."""
    return _calculated_run(uuid.uuid4(), member, user, assemble_document(member))


def make_run(run_id: str, member_id: int, user_id: int, document: dict[str, Any]) -> bytes:
    """An order's function. The run is its whole outcome, and is stored once however often this is called."""
    if not Run.objects.filter(pk=run_id).exists():
        member = Member.objects.filter(pk=member_id).first()
        if member is None:
            raise Conflict("", "The member has been deleted. Restore it, and calculate it again.")
        _calculated_run(uuid.UUID(run_id), member, User.objects.get(pk=user_id), document)
    return b""


def _calculated_run(run_id: uuid.UUID, member: Member, user: User, document: dict[str, Any]) -> Run:
    calculator = calculator_of(member.kind)
    result = calculator.calculate(document)
    run = Run(
        id=run_id,
        member=member,
        created_by=user,
        **signing("author", user),
        engine_version=result["engine_version"],
        summary=calculator.summarise(result),
        document=document,
        result=EncodedJSON.of(result),
    )
    with transaction.atomic():
        run.save(force_insert=True)
        audit.record(member.project, user, "calculated", run)
    log_end(run.pk, member.pk, run.status)
    run.result = result
    return run


def result_from_a_worker(waiter: Waiter, document: Any) -> bytes:
    """The result of a document that is not stored, as JSON."""
    order = Order(packed_result, {"document": document}, _CALCULATING, large=is_long_to_calculate(document))
    return unpack(waiter.get(order))


def packed_result(document: Any) -> bytes:
    """An order's function."""
    return pack(losses.calculate(document, progress=report_progress).to_dict())


def is_current(run: Run) -> bool:
    """Whether the member, with its shared section and layout, still says what the run calculated."""
    return bool(run.document == assemble_document(run.member))
