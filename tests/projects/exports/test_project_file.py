"""A whole project into a file and back."""

import io
import json
from uuid import uuid4
from zipfile import ZIP_DEFLATED, ZipFile

import pytest
from django.apps import apps
from django.contrib.auth.models import User
from django.urls import reverse

from projects.accounts.tokens import create_token
from projects.checking import reviews
from projects.common import placeholder_users
from projects.common.names import display_name
from projects.errors import Conflict, Refusal
from projects.exports import project_files
from projects.exports.file_format import EXPORTED_TABLES, LEFT_OUT
from projects.limits import MAX_PROJECT_FILE_BYTES
from projects.models import IssuedSheet, Project, Run
from projects.runs.calculation import is_current
from projects.site import stressing
from tests.projects.exports.project_file_edits import FORMAT_1, opened, with_rows
from tests.projects.whole_job import whole_job


def edited(entry, change):
    """The sample, with `change` made to the first row of that entry."""
    file = io.BytesIO()
    with ZipFile(FORMAT_1) as source, ZipFile(file, "w", ZIP_DEFLATED) as copy:
        for name in source.namelist():
            content = source.read(name)
            if name == entry:
                first, *rest = [content] if name == "manifest.json" else content.splitlines()
                change(row := json.loads(first))
                content = b"\n".join([json.dumps(row).encode(), *rest])
            copy.writestr(name, content)
    return file.getvalue()


def stored(project):
    """Every carried column, with each id as the place of its row."""
    rows = {t.name: list(t.model._base_manager.filter(**{t.owner: project.pk}).order_by("pk")) for t in EXPORTED_TABLES}
    for name in ("runs", "project-runs"):
        rows[name].sort(key=lambda row: row.created_at)
    places = {
        (row._meta.verbose_name, str(row.pk)): place for found in rows.values() for place, row in enumerate(found)
    }

    def plain(row, field):
        value = getattr(row, field.name)
        if field.name == "subject_id":
            return places.get((row.subject_kind, value))
        if field.is_relation and value is not None:
            is_person = isinstance(value, User)
            return display_name(value) if is_person else places[value._meta.verbose_name, str(value.pk)]
        return json.dumps(value) if isinstance(value, dict) else value  # the order of keys counts

    return {
        table.name: [{name: plain(row, f) for name, f in table.fields.items() if name != "id"} for row in found]
        for table, found in zip(EXPORTED_TABLES, rows.values(), strict=True)
    }


def test_every_model_and_column_is_carried_or_listed_as_left_out():
    models = {model.__name__: model for model in apps.get_app_config("projects").get_models()}
    assert sorted(models) == sorted([*LEFT_OUT, *(table.model_name for table in EXPORTED_TABLES)])
    for table in EXPORTED_TABLES:
        columns = [field.name for field in table.model._meta.concrete_fields]
        assert sorted(columns) == sorted([*table.fields, *table.left_out.split()]), table.model_name


@pytest.mark.usefixtures("blank_pdfs")
def test_a_project_comes_back_whole_and_alone(user, outsider, signed_in, member):
    job = whole_job(user, "Δοκός B1")
    file = signed_in.get(reverse("project-file", args=[job.project.pk])).content
    before, after = stored(job.project), stored(opened(outsider, file))
    assert all(before.values()), "a table has no row to carry"
    assert after["audit-trail"].pop()["action"] == "imported"
    for row in (row for rows in before.values() for row in rows):
        for key in (
            "created_by",
            "deleted_by",
            "submitted_by",
            "decided_by",
            "verified_by",
            "closed_by",
            "author",
            "user",
        ):
            if row.get(key):
                row[key] += " (imported)"
        roles = [key.removesuffix("_account") for key in row if key.endswith("_account") and row[key]]
        row |= {key: f"{row[key]} (imported)" for role in roles for key in (f"{role}_name", f"{role}_account")}
    before["runs"][-1]["status"] = "cancelled"
    for entry in before["audit-trail"]:
        entry["user"] = entry["user"] or "Tendonbook (imported)"
    assert after == before
    assert member.name.encode() not in ZipFile(io.BytesIO(file)).read("members.jsonl")


def test_the_sample_of_format_1_opens_through_the_page(signed_in, user):
    with FORMAT_1.open("rb") as file:
        assert signed_in.post(reverse("project-file-import"), {"file": file}, follow=True).status_code == 200
    project = Project.objects.get()
    assert [name for name, rows in stored(project).items() if not rows] == ["kept-runs", "replies", "verified-sources"]
    assert (project.job_number, project.client) == ("", "")
    run = Run.objects.get(review__state="approved")
    assert "Imported." in signed_in.get(reverse("run-detail", args=[run.pk])).text
    assert signed_in.get(reverse("run-sheet", args=[run.pk])).content == bytes(IssuedSheet.objects.get().pdf)
    assert stressing.RunOnSite(run).record()["tendons"][0]["values"]["left"] == "150 mm"
    assert is_current(run)


def test_a_file_cannot_speak_for_an_account_here(user, outsider, client):
    """The sample's author has the username of `user`."""
    project = opened(outsider, edited("reviews.jsonl", lambda row: row.update(state="submitted")))
    assert list(project.people.all()) == [outsider]
    named = {
        field.name: table.model
        for table in EXPORTED_TABLES
        for field in table.fields.values()
        if field.related_model is User
    }
    for table in EXPORTED_TABLES:
        for name in set(table.fields) & set(named):
            assert not table.model._base_manager.filter(**{name: user}).exists()
    others = User.objects.exclude(pk__in=[user.pk, outsider.pk])
    assert others and not any(one.is_active or one.has_usable_password() for one in others)

    approved, submitted = (Run.objects.get(review__state=state) for state in ("approved", "submitted"))
    assert placeholder_users.is_imported(approved)
    assert reviews.states([approved]) == {approved.pk: "Approved (imported)"}
    with pytest.raises(Conflict, match="project file"):
        reviews.approve(submitted, outsider)
    client.force_login(user)
    assert placeholder_users.PREFIX not in client.get(reverse("account-list")).text
    client.force_login(outsider)
    for route in ("run-detail", "run-check"):
        shown = client.get(reverse(route, args=[approved.pk])).text
        assert "Approved (imported)" in shown and 'success">Approved' not in shown


def test_a_file_cannot_take_over_a_fingerprint(user, rf):
    from django.http import Http404

    from projects.checking import fingerprints

    request = rf.get("/")
    request.user = user
    opened(user, FORMAT_1.read_bytes())
    with pytest.raises(Http404):
        fingerprints.find(request, IssuedSheet.objects.get().fingerprint)


def test_the_api_imports_and_exports(user, client):
    headers = {"Authorization": f"Bearer {create_token(user, 'tests')[1]}"}
    with FORMAT_1.open("rb") as file:
        made = client.post(reverse("api:project-file-import"), {"file": file}, headers=headers)
    assert made.status_code == 201
    again = opened(user, client.get(reverse("api:project-file", args=[made.json()["id"]]), headers=headers).content)
    assert {display_name(run.created_by) for run in Run.objects.filter(member__project=again)} == {
        "engineer (imported)"
    }
    refused = client.post(reverse("api:project-file-import"), {}, content_type="application/json", headers=headers)
    assert "multipart" in refused.json()["problems"][0]["message"]


@pytest.mark.parametrize(
    ("entry", "changes", "cause"),
    [
        ("manifest.json", {"format": 2}, "newer"),
        ("manifest.json", {"kind": "tendonbook-backup"}, "tendonbook restore"),
        ("manifest.json", {"rows": []}, "not a project file"),
        ("members.jsonl", {"colour": "red"}, "newer"),
        ("members.jsonl", {"section": 999}, "section is not in the file"),
        ("members.jsonl", {"name": "B" * 201}, "200 characters"),
        ("members.jsonl", {"name": "B\0"}, "U\\+0000"),
        ("members.jsonl", {"document": []}, "not an object"),
        ("members.jsonl", {"created_at": "2026-03-31"}, "zone"),
        ("runs.jsonl", {"status": "finished", "result": {"x": []}}, "result is wrong"),
        ("runs.jsonl", {"progress": float("nan")}, "finite"),
        ("runs.jsonl", {"created_by": 1}, "wrong kind"),
        ("reviews.jsonl", {"revision": 2}, "conflicts"),
        ("reviews.jsonl", {"state": "approved"}, "issued sheet"),
        ("issued-sheets.jsonl", {"pdf": "JVBERg=="}, "checksum"),
        ("jacks.jsonl", {"calibration": {}}, "row 1 of jacks"),
        ("stressing-readings.jsonl", {"tendon": 9}, "no tendon"),
        ("audit-trail.jsonl", {"project": 999}, "project is not in the file"),
    ],
)
@pytest.mark.filterwarnings("ignore:DateTimeField")
def test_a_faulty_file_is_refused_and_leaves_nothing(user, entry, changes, cause):
    with pytest.raises(Refusal, match=cause):
        opened(user, edited(entry, lambda row: row.update(changes)))
    assert (Project.with_deleted.count(), User.objects.count()) == (0, 1)


def test_a_run_without_the_keys_that_were_added_later_is_imported_and_shown(signed_in, user, run):
    for step in run.result["steps"]:
        del step["tendon"], step["tendons"]
    for tendon in run.result["tendons"]:
        del tendon["over_tension_in_turn"], tendon["bending_change"], tendon["friction_formulas"]
    Run.objects.filter(pk=run.pk).update(result=run.result)
    imported = Run.objects.get(member__project=opened(user, project_files.pack(run.member.project)))
    assert imported.result == run.result
    for page in ("run-detail", "run-working"):
        assert signed_in.get(reverse(page, args=[imported.pk])).status_code == 200


def with_result(result):
    return with_rows(
        "runs", lambda rows: [*rows, rows[0] | {"id": str(uuid4()), "status": "finished", "result": result}]
    )


def test_a_result_may_lack_a_figure_but_not_a_station(user, run):
    run.result["tendons"][0]["over_tension"] = None
    assert opened(user, with_result(run.result))
    run.result["x"][1] = None
    with pytest.raises(Refusal, match=r"wrong at \$\.x\[1\]"):
        opened(user, with_result(run.result))


def test_a_result_with_an_infinite_figure_is_refused(user, run):
    run.result["x"][1] = float("inf")
    with pytest.raises(Refusal, match="finite"):
        opened(user, with_result(run.result))


def test_a_result_that_cites_a_source_it_lacks_is_refused(user, run):
    run.result["checks"][0]["source"] = len(run.result["sources"])
    with pytest.raises(Refusal, match="cites a source"):
        opened(user, with_result(run.result))


def test_a_result_that_cannot_be_drawn_is_refused(user, run):
    run.result["geometry"]["section"]["outline"] = "round"
    with pytest.raises(Refusal, match="row 4 of runs"):
        opened(user, with_result(run.result))


def test_wrong_cut_and_corrupted_files_are_refused(user):
    whole = FORMAT_1.read_bytes()
    at = ZipFile(FORMAT_1).getinfo("runs.jsonl").header_offset + 500
    for content in (b"", b"{}", whole[:-1], whole[5000:], whole[:at] + bytes([whole[at] ^ 1]) + whole[at + 1 :]):
        with pytest.raises(Refusal, match="not a project file|damaged"):
            opened(user, content)


def test_a_huge_file_is_refused_unread(user, signed_in):
    content = bytearray(FORMAT_1.read_bytes())
    size = content.rindex(b"PK\x01\x02", 0, content.rindex(b"runs.jsonl")) + 24  # what the entry says it unpacks to
    content[size : size + 4] = (2**31).to_bytes(4, "little")
    with pytest.raises(Refusal, match="larger"):
        opened(user, content)
    for route in ("project-file-import", "api:project-file-import"):
        reply = signed_in.post(reverse(route), CONTENT_LENGTH=2 * MAX_PROJECT_FILE_BYTES)
        assert reply.status_code == 413 and "100 MiB" in reply.text
