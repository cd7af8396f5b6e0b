"""What requests order from workers: sharing, keeping, taking turns and the bounds on waiting."""

from collections import Counter
from datetime import timedelta

import pytest
from django.contrib.auth.models import User
from django.contrib.sessions.backends.db import SessionStore
from django.contrib.sessions.models import Session
from django.urls import reverse
from django.utils import timezone

from projects.accounts import office
from projects.checking import reviews
from projects.common import large_requests
from projects.errors import Busy, Conflict, JobFault
from projects.jobs import housekeeping, order_jobs, orders, program, queue, sweeper, waiting
from projects.jobs.orders import Order
from projects.jobs.waiting import Waiter
from projects.members.documents import save_member
from projects.models import Job, Member, Membership, PlacedOrder, Project, Review, Run
from projects.overview import project_pdf
from projects.runs.background import queue_run
from projects.runs.calculation import run_member
from projects.teams.people import add_person
from tests.limits import large
from tests.working import claim, work

pytestmark = pytest.mark.usefixtures("blank_pdfs")


def echo(text, file=b""):
    if text == "conflict":
        raise Conflict("name", "It is taken.")
    return text.encode() + file


def order_of(text, **options):
    return Order(echo, {"text": text}, "Echoing", **options)


@pytest.fixture
def nobody_works(monkeypatch):
    monkeypatch.setattr("projects.jobs.dispatcher.stand_in", lambda: None)
    monkeypatch.setattr(waiting, "SECONDS_BEFORE_PROGRESS", 0)


def sheet(api, run, query=""):
    reply = api.get(f"/api/v1/runs/{run.pk}/sheet.pdf{query}")
    assert reply.status_code == 200
    return reply.content


def test_a_sheet_is_printed_once_for_everyone_and_for_the_projects_pdf(api, colleague_client, run, blank_pdfs):
    first = sheet(api, run)
    assert sheet(api, run, "?paper=Letter") == first  # the default for its units
    assert colleague_client.get(reverse("run-sheet", args=[run.pk])).content == first
    api.post(f"/api/v1/projects/{run.member.project_id}/binders/")
    work(last=False)
    assert len(blank_pdfs) == 1


def test_a_sheet_is_printed_again_whenever_what_it_shows_changes(api, run, user, django_user_model):
    checker = django_user_model.objects.create(username="checker")
    add_person(run.member.project, "checker", "checker")
    changes = [
        lambda: None,
        lambda: Project.objects.update(name="Viaduct"),
        lambda: Project.objects.update(job_number="2041"),
        lambda: Project.objects.update(client="County"),
        lambda: office.update(name="Smith and Partners"),
        lambda: reviews.submit(run, user),
        lambda: Review.objects.get().verified_sources.create(source=0, verified_by=checker, verifier_name="A. Checker"),
        lambda: reviews.approve(run, checker),
    ]
    seen = []
    for change in changes:
        change()
        seen.append(sheet(api, run))
    seen += [sheet(api, run, query) for query in ("?length=short", "?appendix=true", "?length=short&paper=A4")]
    assert len(set(seen)) == len(seen)


def test_a_sheet_from_before_an_upgrade_is_not_given_out(api, run, blank_pdfs, monkeypatch):
    sheet(api, run)
    monkeypatch.setattr(program, "DIGEST", "another")
    sheet(api, run)
    assert len(blank_pdfs) == 2


def test_a_kept_sheet_is_not_given_to_an_outsider(api, outsider_api, run):
    sheet(api, run)
    assert outsider_api.get(f"/api/v1/runs/{run.pk}/sheet.pdf").status_code == 404


def test_only_the_newest_sheet_of_a_variant_stays(api, run):
    sheet(api, run)
    short = sheet(api, run, "?length=short")
    Project.objects.update(name="Viaduct")
    newest = sheet(api, run)
    lasting = PlacedOrder.objects.filter(expires_at__gt=timezone.now() + timedelta(minutes=2))
    assert {bytes(output) for output in lasting.values_list("output", flat=True)} == {short, newest}


def test_tidying_clears_expired_sessions_and_outputs_and_then_the_oldest_sheets(user, monkeypatch):
    for seconds in (-1, 600):
        session = SessionStore()
        session.set_expiry(seconds)
        session.create()
    for text, keep in (("gone", timedelta(0)), ("old", timedelta(days=1)), ("new", timedelta(days=2))):
        orders.fulfil(order_of(text, keep=keep))
    monkeypatch.setattr(order_jobs, "MAX_KEPT_BYTES", 5)
    housekeeping.tidy()
    assert [bytes(placed.output) for placed in PlacedOrder.objects.all()] == [b"new"]
    assert Session.objects.get().session_key == session.session_key


def test_an_error_comes_back_as_it_was_raised(user):
    with pytest.raises(Conflict) as raised:
        Waiter(user).get(order_of("conflict"))
    assert raised.value.problems == [{"path": "name", "message": "It is taken."}]
    with pytest.raises(JobFault, match="AttributeError"):
        Waiter(user).get(order_of(None))


def test_orders_with_different_files_are_different(user):
    assert [Waiter(user).get(order_of("a", file=file)) for file in (b"b", b"c")] == [b"ab", b"ac"]


def test_a_fault_in_printing_is_a_500_that_says_so_and_is_tried_again_later(api, signed_in, run, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr("reports.sheet.sheet_pdf", lambda *arguments, **options: 1 / 0)
        for client, prefix in ((api, "/api/v1"), (signed_in, "")):
            reply = client.get(f"{prefix}/runs/{run.pk}/sheet.pdf")
            assert (reply.status_code, "ZeroDivisionError" in reply.text) == (500, True)
    PlacedOrder.objects.update(expires_at=timezone.now() - timedelta(seconds=1))
    assert sheet(api, run).startswith(b"%PDF")


@pytest.mark.usefixtures("nobody_works")
def test_a_client_may_ask_for_the_progress_in_place_of_waiting(api, run):
    def ask():
        return api.get(f"/api/v1/runs/{run.pk}/sheet.pdf", headers={"Prefer": "respond-async"})

    assert (ask().status_code, ask().json()["activity"]) == (202, "Waiting for a worker")
    assert Job.objects.count() == 1
    Job.objects.update(status="running", progress=0.4, activity="Laying out page 7")
    assert ask().json() == {"title": "Printing the sheet", "progress": 0.4, "activity": "Laying out page 7"}
    Job.objects.update(status="queued")
    work()
    assert ask().content.startswith(b"%PDF")


def test_an_order_is_dropped_a_minute_after_the_last_request_waited_for_it(user):
    for text in ("abandoned", "wanted"):
        orders.place(order_of(text), user)
    Job.objects.update(wanted_at=timezone.now() - timedelta(seconds=61))
    orders.place(order_of("wanted"), user)
    sweeper.sweep()
    assert Job.objects.get().order_key == PlacedOrder.objects.get().key == order_of("wanted").key


def test_one_person_cannot_fill_the_queue(user, outsider):
    for number in range(8):
        orders.place(order_of(str(number)), user)
    with pytest.raises(Busy):
        orders.place(order_of("one more"), user)
    assert Waiter(outsider).get(order_of("another's")) == b"another's"


@pytest.mark.parametrize(
    ("own", "others", "status"), [(7, 0, 200), (8, 0, 503), (0, 35, 200), (1, 15, 503), (0, 36, 503)]
)
def test_the_last_places_to_wait_are_for_people_who_have_none(
    api, signed_in, run, user, monkeypatch, own, others, status
):
    monkeypatch.setattr(waiting, "_waiting", Counter({user.pk: own, -1: others}))
    for client, prefix in ((api, "/api/v1"), (signed_in, "")):
        reply = client.get(f"{prefix}/runs/{run.pk}/sheet.pdf")
        assert (reply.status_code, reply.get("Retry-After")) == (status, "5" if status == 503 else None)


def test_people_take_turns_and_a_sheet_goes_before_its_owners_batches(project, user, colleague, girder):
    for person in (user, colleague):
        run_member(save_member(project, girder(3000), name=person.username), person)
    orders.place(order_of("sheet"), colleague)
    turns = queue.Turns()
    served = []
    for _ in range(5):
        job = turns.claim_next(queue.free_jobs())
        turns.note_end(job)
        served.append((job.person, job.kind))
    assert served == [(user, "run"), (colleague, "order"), (user, "run"), (colleague, "run"), (user, "run")]


def test_the_output_of_a_worker_that_has_lost_its_job_is_discarded(user):
    orders.place(order_of("late"), user)
    stalled = claim()
    queue.give_back(queue.leased(stalled), died=True)
    order_jobs.perform(stalled, lambda *progress: None)
    assert orders.output_of(order_of("late")) is None
    work()
    assert orders.output_of(order_of("late")) == b"late"


def test_what_a_worker_with_other_code_has_printed_is_not_kept(user, monkeypatch):
    orders.place(order_of("sheet", keep=orders.INDEFINITELY), user)
    monkeypatch.setattr(program, "DIGEST", "another")
    work()
    assert PlacedOrder.objects.get().expires_at < timezone.now() + timedelta(minutes=2)


def test_the_run_and_the_sheet_of_a_large_member_start_as_large_jobs(project, run, user):
    document = large.beam("time-step", tendons=[large.tendon()] * 200, report_at=large.places(400))
    queue_run(save_member(project, document), user)
    queue_run(run.member, user)
    Run.objects.filter(pk=run.pk).update(document=document)
    project_pdf.start(project, user)
    assert list(Job.objects.values_list("large", flat=True)) == [True, False, True, False]


def test_a_request_gives_back_its_turn_while_it_waits(api, run, monkeypatch):
    holders = []
    monkeypatch.setattr(large_requests, "LARGE_RESULT_BYTES", 0)
    monkeypatch.setattr("projects.jobs.dispatcher.stand_in", lambda: holders.append(len(turns._working)) or work())
    monkeypatch.setattr(large_requests, "turns", turns := large_requests.Turns())
    assert api.get(f"/api/v1/runs/{run.pk}/stressing/record.pdf").status_code == 200
    assert holders == [0]


def test_a_form_that_finds_the_server_busy_is_held_with_what_was_typed(signed_in, run, user, monkeypatch):
    monkeypatch.setattr(large_requests, "LARGE_RESULT_BYTES", 0)
    monkeypatch.setattr(large_requests, "MAX_WAITING", 0)
    monkeypatch.setattr(large_requests, "turns", large_requests.Turns())
    large_requests.turns.take(user.pk)
    reply = signed_in.post(reverse("run-stressing-record", args=[run.pk]), {"0-left": "137.25 mm"})
    assert (reply.status_code, reply["Retry-After"]) == (503, "5")
    assert 'name="0-left" value="137.25 mm"' in reply.text


@pytest.mark.parametrize(
    "change",
    [
        lambda: User.objects.filter(username="checker").update(is_active=False),
        lambda: Membership.objects.filter(role="checker").update(role="viewer"),
        lambda: Member.objects.update(deleted_at=timezone.now()),
        lambda: Project.objects.update(deleted_at=timezone.now()),
    ],
)
def test_nothing_is_approved_if_the_right_was_lost_while_the_sheet_was_printed(project, run, user, monkeypatch, change):
    checker = User.objects.create(username="checker")
    add_person(project, "checker", "checker")
    reviews.submit(run, user)
    monkeypatch.setattr("projects.jobs.dispatcher.stand_in", lambda: (change(), work()))
    with pytest.raises(Conflict, match="Nothing was approved"):
        reviews.approve(run, checker)
    assert Review.objects.get().state == "submitted"


def test_a_job_keeps_what_it_makes_in_the_place_of_an_expired_output(db):
    orders.fulfil(order_of("again"))
    PlacedOrder.objects.update(expires_at=timezone.now() - timedelta(minutes=1))
    orders.fulfil(order_of("again"))
    assert orders.output_of(order_of("again")) == b"again"
