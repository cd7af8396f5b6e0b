"""Each name is kept as it was, and is shown with its account."""

import io
import json
from zipfile import ZipFile

import pytest
from django.contrib.auth.models import User
from django.urls import reverse

from projects.checking import reviews
from projects.common import audit
from projects.errors import Conflict
from projects.exports import project_files
from projects.members.documents import save_member
from projects.models import Run
from projects.runs.background import run_project
from projects.runs.calculation import run_member
from projects.trash import deletion
from tests.projects.whole_job import whole_job

pytestmark = pytest.mark.usefixtures("blank_pdfs")

AUTHOR = "Ada Byron (engineer)"
CHECKER = "Ada Byron (checker)"


@pytest.fixture
def job(user):
    """The checker took the engineer's full name, and both have had others since."""
    user.first_name = "Ada Byron"
    user.save()
    made = whole_job(user, "B1", checker_name="Ada Byron")
    User.objects.update(first_name="Renamed")
    user.refresh_from_db()
    return made


def test_every_page_shows_the_name_as_it_was_with_the_account(job, signed_in):
    expected = {
        reverse("run-detail", args=[job.run.pk]): [AUTHOR, CHECKER],
        reverse("run-detail", args=[job.waiting.pk]): [AUTHOR],
        reverse("run-check", args=[job.run.pk]): [AUTHOR, CHECKER],
        reverse("run-check", args=[job.returned.pk]): [AUTHOR, CHECKER],
        reverse("member-detail", args=[job.member.pk]): [AUTHOR, CHECKER],
        reverse("project-run-detail", args=[job.project_run.pk]): [AUTHOR],
        reverse("project-trail", args=[job.project.pk]): [AUTHOR, CHECKER],
        reverse("project-deleted", args=[job.project.pk]): [AUTHOR],
        reverse("issued-look-up", query={"fingerprint": job.review.sheet.fingerprint}): [AUTHOR, CHECKER],
    }
    for address, signatures in expected.items():
        page = signed_in.get(address).text
        assert "Renamed" not in page, address
        assert all(signature in page for signature in signatures), address
        assert page.count("Ada Byron") == page.count(AUTHOR) + page.count(CHECKER), address


def test_sheets_and_exports_carry_both_accounts(job, signed_in, blank_pdfs):
    (issued,) = blank_pdfs
    assert AUTHOR in issued and issued.count(CHECKER) == 2  # in the title block, and beside the verified source
    signed_in.get(reverse("run-stressing-schedule-pdf", args=[job.run.pk]))
    assert AUTHOR in blank_pdfs[1] and CHECKER in blank_pdfs[1]
    assert AUTHOR.encode() in signed_in.get(reverse("run-dxf", args=[job.run.pk])).content


def test_the_api_gives_each_account_beside_the_name(job, api):
    review = api.get(f"/api/v1/runs/{job.returned.pk}/review/").json()
    source = api.get(f"/api/v1/runs/{job.run.pk}/sources/").json()[0]
    run = api.get(f"/api/v1/runs/{job.run.pk}/").json()
    trail = api.get(f"/api/v1/projects/{job.project.pk}/trail/").json()["results"]
    approval = next(entry for entry in trail if entry["action"] == "approved")
    for row, role, account in [
        (review, "author", "engineer"),
        (review, "submitter", "engineer"),
        (review, "checker", "checker"),
        (review["comments"][0], "author", "checker"),
        (source, "verifier", "checker"),
        (run, "author", "engineer"),
        (approval, "user", "checker"),
    ]:
        assert (row[f"{role}_name"], row[f"{role}_account"]) == ("Ada Byron", account)
    (deleted,) = api.get(f"/api/v1/projects/{job.project.pk}/deleted-items/").json()["results"]
    assert (deleted["deleter_name"], deleted["deleted_by"]) == ("Ada Byron", "engineer")


def test_a_run_keeps_the_name_under_which_it_was_calculated(member, project, user):
    user.first_name = "Ada Byron"
    now, queued = run_member(member, user), run_project(save_member(project, {}).project, user)
    user.first_name = "Renamed"
    user.save()
    assert {run.author_name for run in [queued, *Run.objects.all()]} == {"Ada Byron"}
    review = reviews.submit(now, user)
    assert (review.author_name, review.submitter_name) == ("Ada Byron", "Renamed")


def test_an_edit_that_comes_too_late_is_told_who_edited_or_deleted(member, project, document, colleague, api):
    save_member(project, document | {"humidity": 50}, member=member, user=colleague)
    deletion.delete_member(doomed := save_member(project, document), user=colleague)
    User.objects.update(first_name="Renamed")
    late = api.patch(f"/api/v1/members/{member.pk}/", {"document": document, "version": 1})
    assert "Ada <b>Byron (ada) saved version 2" in late.text
    with pytest.raises(Conflict, match=r"Ada <b>Byron \(ada\) deleted"):
        save_member(project, document, member=doomed)


def test_a_project_file_carries_names_and_accounts_as_unverified(job, outsider, client):
    file = project_files.pack(job.project)
    assert "Renamed (checker) as checker" in json.loads(ZipFile(io.BytesIO(file)).read("manifest.json"))["people"]
    once = project_files.import_project(outsider, io.BytesIO(file))
    twice = project_files.import_project(outsider, io.BytesIO(project_files.pack(once)))
    client.force_login(outsider)
    run = Run.objects.get(member__project=twice, review__state="approved")
    for address in (reverse("run-check", args=[run.pk]), reverse("project-trail", args=[twice.pk])):
        page = client.get(address).text
        assert "Ada Byron (engineer, imported)" in page and "Ada Byron (checker, imported)" in page
        assert AUTHOR not in page and CHECKER not in page


def test_the_trail_says_which_names_are_those_of_the_upgrade(project, user, signed_in):
    address = reverse("project-trail", args=[project.pk])
    assert "upgraded" not in signed_in.get(address).text
    audit.entries_of(project).update(name_from_upgrade=True)
    assert "upgraded" in signed_in.get(address).text
