"""A tendon schedule is checked and issued by the rules that hold for a member."""

import hashlib
import re

import pytest
from django.urls import reverse

from projects.checking import reviews
from projects.jobs import rechecks
from projects.models import Review, Run
from tests.projects.small_floor import MARKS, floor_document, floor_run, issue, revised
from tests.working import work

pytestmark = pytest.mark.usefixtures("blank_pdfs")


@pytest.fixture
def run(project, user):
    return floor_run(project, user)


def address(run, action):
    return f"/api/v1/runs/{run.pk}/{action}/"


def text_of(reply):
    return " ".join(reply.text.split())


def test_it_is_submitted_commented_on_returned_and_then_issued(api, checker_api, checker_client, run, blank_pdfs):
    assert api.post(address(run, "submit")).data["member_kind"] == "tendon-schedule"
    assert [line["title"] for line in api.get(address(run, "lines")).data] == list(MARKS)
    comment = checker_api.post(address(run, "comments"), {"text": "Jack it from the left.", "line": 2}).data
    assert comment["subject"] == "B7"
    assert checker_api.post(address(run, "return")).data["state"] == "returned"

    document = floor_document()
    document["marks"][1]["jacking"] = "left"
    second = revised(run, document)
    assert api.post(address(second, "submit")).data["revision"] == 2
    assert "Revision 1, mark B7" in text_of(checker_client.get(reverse("run-check", args=[second.pk])))
    assert checker_api.post(address(second, "approve"), {"require_closed_comments": True}).status_code == 409
    checker_api.post(address(second, f"comments/{comment['id']}/close"))
    assert checker_api.post(address(second, "sources/0/verify")).data["verifier_account"] == "checker"
    fingerprint = checker_api.post(address(second, "approve")).data["fingerprint"]

    (printed,) = blank_pdfs
    assert "Elongation list" in printed and fingerprint in printed and "NOT CHECKED" not in printed
    assert printed.count("Second Pair (checker)") == 2  # in the title block, and beside the verified source
    found = api.get(f"/api/v1/issued/{fingerprint}/").data
    for query in ("", "?paper=Letter", "?length=short"):
        pdf = checker_client.get(reverse("run-sheet", args=[second.pk]) + query).content
        assert hashlib.sha256(pdf).hexdigest() == found["sha256"]
    details = run.member.project.audit_entries.values_list("detail", flat=True)
    assert list(details).count("Revision 1, mark B7") == 2  # the comment and its closing


def test_nobody_approves_their_own(api, signed_in, submitted):
    assert api.post(address(submitted, "approve")).status_code == 403
    assert signed_in.post(reverse("run-approve", args=[submitted.pk])).status_code == 403


def test_a_comment_needs_a_mark_that_is_there(checker_api, submitted):
    reply = checker_api.post(address(submitted, "comments"), {"text": "?", "line": 5})
    assert reply.status_code == 400 and "marks in rows 1 to 4" in reply.text


def test_the_check_shows_the_list_and_opens_each_marks_working(checker_client, submitted):
    checker_client.post(reverse("run-comment", args=[submitted.pk]), {"text": "Why <b>two</b>?", "line": 3})
    page = text_of(checker_client.get(reverse("run-check", args=[submitted.pk]) + "?line=4"))
    assert "Why &lt;b&gt;two" in page and "Your comment on mark D13" in page
    links = re.findall(r'<tr id="line-\d+"><th scope="row"><a href="([^"]+)">(\w+)</a>', page)
    assert [mark for _, mark in links] == list(MARKS)
    for link, mark in links:
        assert re.search(rf"<h1>[^<]*\b{mark}\b", checker_client.get(link).text)


def test_a_failing_schedule_is_approved_only_after_its_failures_were_shown(project, user, checker_client, blank_pdfs):
    document = floor_document()
    document["marks"][2]["jacking_stress"] = 0.85  # EN 1992-1-1 5.10.2.1 allows 0.8 fpk
    run = floor_run(project, user, marks=document["marks"])
    reviews.submit(run, user)
    approve = reverse("run-approve", args=[run.pk])
    asked = checker_client.post(approve)
    assert "You are approving a run that fails" in asked.text and "1581 MPa in mark D10" in asked.text  # 0.85 × 1860
    assert Review.objects.get().state == "submitted"
    checker_client.post(approve, {"confirmed": asked.context["shown"]})
    assert Review.objects.get().state == "approved"
    assert "<b>Fail</b>" in blank_pdfs[0]


def test_a_later_revision_supersedes_the_sheet(signed_in, api, run):
    first = issue(run).sheet.fingerprint
    second = revised(run, floor_document(anchor_set="8 mm"))
    look_up = f"{reverse('issued-look-up')}?fingerprint={first}"
    assert "The tendon schedule has been edited since" in signed_in.get(look_up).text
    later = issue(second).sheet.fingerprint
    assert "Do not build from this sheet" in signed_in.get(look_up).text
    assert api.get(f"/api/v1/issued/{first}/").data["superseded_by"] == later


def test_what_changed_matches_marks_by_name(api, signed_in, run):
    b1, b7, d10, d13 = floor_document()["marks"]
    marks = [d13 | {"mark": "N1"}, b1, b7 | {"spans": ["8.4 m", "9 m"]}, d13]
    second = revised(run, floor_document(marks=marks))
    changes = api.get(address(second, "changes")).data
    by_mark = {each["mark"]: each for each in changes["marks"]}
    assert {mark: each["change"] for mark, each in by_mark.items()} == {
        "N1": "added",
        "B7": "altered",
        "D10": "removed",
    }
    old, new = ({mark["mark"]: mark["before_seating"]["expected"] for mark in r.result["marks"]} for r in (run, second))
    assert by_mark["B7"]["elongation"]["change"] == pytest.approx(new["B7"] - old["B7"])
    assert by_mark["N1"]["elongation"]["after"]["value"] == old["D13"]
    assert by_mark["D10"]["elongation"]["after"] is None
    assert [each["label"] for each in changes["inputs"]] == ["Mark N1, added", "Mark B7 › Spans", "Mark D10, removed"]
    assert {each["group"] for each in changes["results"]} & {"Mark B1", "Mark D13"} == set()
    assert changes["cautions"] == []
    for route in ("run-changes", "run-check"):
        assert "Mark B7 › Spans" in signed_in.get(reverse(route, args=[second.pk])).text


def test_a_shared_input_shows_in_every_mark_that_it_moves(api, run):
    second = revised(run, floor_document(jacking_stress=0.72, marks=floor_document()["marks"][::-1]))
    changes = api.get(address(second, "changes")).data
    assert [(each["before"], each["after"]) for each in changes["inputs"]] == [("0.76", "0.72")]
    assert [each["change"] for each in changes["marks"]] == ["affected"] * 4
    # An elongation is in proportion to the jacking stress.
    assert [each["elongation"]["percent"] for each in changes["marks"]] == pytest.approx([-400 / 76] * 4, abs=0.01)
    assert "another order" in changes["cautions"][0]


def test_it_is_not_set_beside_a_member(api, run, member, user):
    of_member = api.post(f"/api/v1/members/{member.pk}/runs/").data["id"]
    assert api.get(address(run, "changes"), {"before": of_member}).status_code == 400
    assert api.get(f"/api/v1/runs/{of_member}/changes/", {"before": run.pk}).status_code == 400


def test_it_waits_for_a_checker_but_is_listed_to_a_program_only_on_request(checker_client, checker_api, submitted):
    assert "Level 3, revision 1" in checker_client.get("/").text
    for path in ("/api/v1/waiting/", "/api/v1/reviews/"):
        counts = [
            checker_api.get(path + query).data["count"]
            for query in ("", "?member_kind=member", "?member_kind=tendon-schedule", "?member_kind=either")
        ]
        assert counts == [0, 0, 1, 1]
    assert checker_api.get("/api/v1/reviews/", {"member": submitted.member_id}).data["count"] == 1


def test_an_approval_by_an_earlier_engine_is_rechecked(signed_in, run):
    issue(run)
    Run.objects.update(engine_version="0.0.1", document=floor_document(jacking_stress=0.85))
    rechecks.queue_due()
    work()
    page = text_of(signed_in.get(reverse("project-detail", args=[run.member.project_id])))
    assert "would now fail" in page and "up to 1581 MPa in marks B1, B7, D10, D13" in page
    assert "engine doubts" in signed_in.get("/").text


@pytest.mark.parametrize(("factor", "state"), [(1 + 1e-5, "pass"), (1.02, "differs")])
def test_a_recheck_doubts_a_list_whose_elongations_have_moved(signed_in, run, factor, state):
    issue(run)
    run.result["marks"][1]["ends"][0]["after_seating"] *= factor
    Run.objects.update(engine_version="0.0.1", result=run.result)
    rechecks.queue_due()
    work()
    assert Run.objects.get().recheck.state == state
    doubts = {
        reverse("project-detail", args=[run.member.project_id]): "Mark B7: the elongation at the right end after",
        reverse("run-stressing-tendon", args=[run.pk]): "engine gives other figures",
        "/": "Would now give other figures",
    }
    assert [words in text_of(signed_in.get(page)) for page, words in doubts.items()] == [state == "differs"] * 3
