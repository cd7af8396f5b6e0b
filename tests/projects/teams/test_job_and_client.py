"""A project's job number and client."""

import pytest
from django.urls import reverse

from projects.checking import reviews
from projects.models import AuditEntry, Project
from projects.overview import project_pdf
from projects.teams.people import add_person
from projects.teams.projects import update_project
from tests.working import work

JOB = {"job_number": "24-117", "client": "Harbour <b>Trust"}
PRINTED = ("24-117", "Harbour &lt;b&gt;Trust")


def test_the_pages_set_them_and_the_trail_records_it(signed_in):
    signed_in.post(reverse("project-list"), {"name": "Quay"} | JOB)
    project = Project.objects.get()
    assert all(text in signed_in.get(reverse("project-detail", args=[project.pk])).text for text in PRINTED)
    assert 'value="24-117"' in signed_in.get(reverse("project-settings", args=[project.pk])).text
    signed_in.post(reverse("project-settings", args=[project.pk]), {"name": "Quay"} | JOB | {"job_number": " 24  118"})
    edited, created = AuditEntry.objects.all()
    assert edited.changes == [{"path": "job_number", "before": "24-117", "after": "24 118"}]
    assert {change["path"]: change["after"] for change in created.changes} == JOB


def test_a_program_that_does_not_know_them_leaves_them_as_they_are(api):
    address = f"/api/v1/projects/{api.post('/api/v1/projects/', {'name': 'Quay'} | JOB).data['id']}/"
    assert api.put(address, {"name": "Pier", "description": ""}).data.items() >= JOB.items()
    assert api.patch(address, {"client": ""}).data["client"] == ""
    assert api.patch(address, {"job_number": "1" * 33}).data["problems"][0]["path"] == "job_number"


def test_the_printed_documents_and_the_exports_carry_them(api, project, user, run, document, blank_pdfs):
    update_project(project, "Quay", **JOB)
    for path in ("sheet.pdf", "sheet.pdf?length=short", "stressing/record.pdf"):
        assert api.get(f"/api/v1/runs/{run.pk}/{path}").status_code == 200
    api.post("/api/v1/calculate/sheet.pdf", document, query_params=JOB)
    pdf_job = project_pdf.start(project, user)
    work(binder=pdf_job)
    assert len(blank_pdfs) == 5  # the project's PDF adds only its contents, since the sheet is kept
    assert all(text in page for page in blank_pdfs for text in PRINTED)
    for path in ("result.csv?table=summary", "profile.dxf"):
        assert all(text in api.get(f"/api/v1/runs/{run.pk}/{path}").text for text in JOB.values())


@pytest.mark.usefixtures("blank_pdfs")
def test_an_issued_sheet_keeps_those_that_were_signed(api, project, user, outsider, run):
    update_project(project, "Quay", **JOB)
    add_person(project, outsider.username, "checker")
    reviews.submit(run, user)
    fingerprint = reviews.approve(run, outsider).sheet.fingerprint
    issued = api.get(f"/api/v1/runs/{run.pk}/sheet.pdf").content
    update_project(project, "Quay", job_number="25-001", client="Another")
    assert api.get(f"/api/v1/runs/{run.pk}/sheet.pdf").content == issued
    assert api.get(f"/api/v1/issued/{fingerprint}/").data.items() >= JOB.items()
