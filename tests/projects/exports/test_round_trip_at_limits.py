"""Whatever export writes, import opens."""

from copy import deepcopy

import pytest
from django.contrib.auth.models import User

from losses.validation.limits import MAX_VALUES
from projects.errors import Conflict, Refusal
from projects.exports import project_files
from projects.limits import MAX_DEPTH
from projects.members.documents import save_member
from projects.members.shared import save_layout, save_section
from projects.models import Membership, Run
from projects.runs.background import queue_run
from tests.projects.exports.project_file_edits import opened, with_copies
from tests.projects.whole_job import whole_job


def copy_of(project, user):
    return opened(user, project_files.pack(project))


@pytest.mark.slow
def test_a_row_as_large_as_the_run_of_a_member_at_the_size_limits_comes_back(project, user):
    """With 200 tendons, 490 positions and 50 spans a run takes 91 MiB. Text of that size is quicker to make."""
    project.description = "x" * 91 * 2**20
    project.save()
    assert len(copy_of(project, user).description) == len(project.description)


def test_export_names_a_run_that_is_too_large_and_the_cure(run, monkeypatch):
    monkeypatch.setattr("projects.exports.packing.MAX_ROW_BYTES", 20_000)
    with pytest.raises(Conflict, match=f"run {run.pk} of “{run.member.name}”.*tendonbook backup"):
        project_files.pack(run.member.project)


def test_import_calls_a_row_beyond_the_limit_large_and_not_damaged(user, monkeypatch):
    monkeypatch.setattr("projects.exports.unpacking.MAX_ROW_BYTES", 2**20)
    with pytest.raises(Refusal, match="of audit-trail.jsonl is larger than the limit of 1 MiB"):
        opened(user, with_copies("audit-trail", 1, detail="x" * 2**20))


def test_export_refuses_a_row_that_import_would_call_damaged(run):
    run.result["x"][1] = None
    Run.objects.update(result=run.result)
    with pytest.raises(Conflict, match=rf"run {run.pk} of “{run.member.name}”.*wrong at \$\.x\[1\].*tendonbook backup"):
        project_files.pack(run.member.project)


def test_drafts_at_the_limit_of_values_and_their_run_come_back(project, user):
    """Each part may be stored, though the document that they make together is too large to calculate."""
    full = [0] * (MAX_VALUES - 3)
    section = save_section(project, "Full", {"points": full})
    layout = save_layout(project, "Full", [{"profile": full}])
    member = save_member(project, {"report_at": [*full, 0, 0]}, name="Full", section=section, layout=layout)
    run = queue_run(member, user)
    assert Run.objects.get(member__project=copy_of(project, user)).document == run.document


def test_drafts_at_the_limit_of_nesting_and_their_run_come_back(project, user):
    nested = 1
    for _ in range(MAX_DEPTH):
        nested = {"a": nested}
    run = queue_run(save_member(project, nested, section=save_section(project, "Deep", nested)), user)
    assert Run.objects.get(member__project=copy_of(project, user)).document == run.document


@pytest.mark.usefixtures("blank_pdfs")
def test_readings_come_back_on_a_run_whose_input_today_s_engine_refuses(user):
    job = whole_job(user, "B1")
    document = deepcopy(job.run.document)
    document["tendons"][0]["jacking_stress"] = 5
    Run.objects.filter(pk=job.run.pk).update(document=document)
    run = Run.objects.get(member__project=copy_of(job.project, user), review__state="approved")
    assert run.stressing_readings.get().values["left"] == "150 mm"


def test_a_project_with_very_many_people_comes_back(project, user):
    people = User.objects.bulk_create(
        User(username=f"p{n}", first_name="Δ" * 150, last_name="Δ" * 150) for n in range(700)
    )
    Membership.objects.bulk_create(Membership(project=project, user=person) for person in people)
    assert "and 601 more" in copy_of(project, user).audit_entries.first().detail
