"""The checker's record that a source agrees with the office's copy."""

import io

import pytest
from django.urls import reverse
from django.utils import timezone

from projects.checking import reviews
from projects.errors import Conflict, Refusal
from projects.exports import project_files
from projects.models import AuditEntry, IssuedSheet, Review, Run, VerifiedSource
from projects.runs.sheets import verified_words
from tests.projects.earlier_runs import earlier_run

pytestmark = pytest.mark.usefixtures("blank_pdfs")


def post(client, run, verb, index=0):
    return client.post(f"/api/v1/runs/{run.pk}/sources/{index}/{verb}/")


def signature():
    return f"Second Pair (checker), {timezone.localdate().isoformat()}"


def test_a_checker_verifies_a_source_once_and_can_take_it_back(checker_api, submitted):
    first = post(checker_api, submitted, "verify", 1).data
    assert post(checker_api, submitted, "verify", 1).data == first
    listed = checker_api.get(f"/api/v1/runs/{submitted.pk}/sources/").data
    assert [row["publication"] for row in listed] == [row["publication"] for row in submitted.result["sources"]]
    assert [(row["index"], row["verifier_name"]) for row in listed if row["verified_at"]] == [(1, "Second Pair")]
    assert post(checker_api, submitted, "withdraw", 1).data["verifier_name"] is None
    entries = AuditEntry.objects.filter(action__contains="source").order_by("pk")
    assert [entry.action.split()[0] for entry in entries] == ["verified", "withdrew"]
    assert all(first["publication"] in entry.detail for entry in entries)


def test_the_checking_page_offers_it_to_the_checker_alone(checker_client, signed_in, submitted):
    page = reverse("run-check", args=[submitted.pk])
    verify = reverse("run-source-verify", args=[submitted.pk, 0])
    assert verify in checker_client.get(page).text
    assert verify not in signed_in.get(page).text
    assert checker_client.post(verify).url == f"{page}#source-0"
    assert signature() in signed_in.get(page).text
    assert signature() in signed_in.get(reverse("run-detail", args=[submitted.pk])).text
    checker_client.post(reverse("run-source-withdraw", args=[submitted.pk, 0]))
    assert signature() not in signed_in.get(page).text


def test_it_needs_a_submitted_run_of_someone_else_and_a_source_that_exists(api, checker_api, run, user):
    assert post(checker_api, run, "verify").status_code == 409
    reviews.submit(run, user)
    assert post(api, run, "verify").status_code == 403
    assert post(checker_api, run, "verify", len(run.result["sources"])).status_code == 400
    assert not VerifiedSource.objects.exists()


def test_a_run_of_engine_0_1_has_no_sources(checker_api, project, user):
    run = reviews.submit(earlier_run(project, user, "Sound beam"), user).run
    assert checker_api.get(f"/api/v1/runs/{run.pk}/sources/").data == []
    assert post(checker_api, run, "verify").status_code == 400


def test_it_prints_on_every_sheet_and_closes_with_the_decision(checker, checker_api, submitted, blank_pdfs):
    post(checker_api, submitted, "verify")
    checker_api.get(f"/api/v1/runs/{submitted.pk}/sheet.pdf")
    reviews.approve(submitted, checker)
    checker_api.get(f"/api/v1/runs/{submitted.pk}/sheet.pdf?length=short")
    assert [page.count(signature()) for page in blank_pdfs] == [1, 1, 1]
    assert post(checker_api, submitted, "verify", 1).status_code == 409
    assert post(checker_api, submitted, "withdraw").status_code == 409
    assert verified_words(submitted) == {0: signature()}


def test_a_sheet_is_not_issued_with_a_record_that_was_withdrawn_while_it_printed(checker, submitted, monkeypatch):
    def print_slowly(*arguments, **options):
        reviews.withdraw_verification(submitted, checker, 0)
        return b"%PDF"

    reviews.verify_source(submitted, checker, 0)
    monkeypatch.setattr("reports.sheet.sheet_pdf", print_slowly)
    with pytest.raises(Conflict, match="Approve it again"):
        reviews.approve(submitted, checker)
    assert (Review.objects.get().state, IssuedSheet.objects.count()) == ("submitted", 0)


def test_a_project_file_marks_the_name_and_cannot_invent_a_source(user, checker, submitted):
    def reopened():
        return project_files.import_project(user, io.BytesIO(project_files.pack(submitted.member.project)))

    reviews.verify_source(submitted, checker, 0)
    assert verified_words(Run.objects.get(member__project=reopened()))[0].startswith(
        "Second Pair (checker, imported), "
    )
    VerifiedSource.objects.update(source=999)
    with pytest.raises(Refusal, match="no such source"):
        reopened()
