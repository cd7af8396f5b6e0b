"""Tendon schedules in a project file."""

import io
import json
from zipfile import ZipFile

import pytest
from django.urls import reverse

from projects.checking import reviews
from projects.errors import Refusal
from projects.exports.packing import pack
from projects.models import IssuedSheet, Run
from projects.site.saving import save_readings, save_setups
from projects.site.stressing import RunOnSite
from projects.site.versioned_rows import RowChange
from tests.projects.exports.project_file_edits import FORMAT_1, opened, with_rows
from tests.projects.small_floor import floor_run, issue


@pytest.fixture
def issued(project, user, blank_pdfs):
    run = floor_run(project, user)
    issue(run)
    site = RunOnSite(run)
    save_setups(run, user, [RowChange(site.shared, 0, {"datum": "0.1"})])
    save_readings(run, user, [RowChange(list(site.readings)[-1], 0, {"left": "20 mm"})])
    return run


def members_in(content):
    return [json.loads(line) for line in ZipFile(io.BytesIO(content)).read("members.jsonl").splitlines()]


def test_it_comes_back_whole(signed_in, project, user, run, issued):
    copy = opened(user, pack(project))
    assert sorted(copy.members.values_list("kind", flat=True)) == ["member", "tendon-schedule"]
    twin = Run.objects.get(member__project=copy, member__kind="tendon-schedule")
    assert (twin.document, twin.result, twin.summary) == (issued.document, issued.result, issued.summary)
    assert reviews.states([twin]) == {twin.pk: "Approved (imported)"}
    assert len({bytes(sheet.pdf) for sheet in IssuedSheet.objects.all()}) == 1 and IssuedSheet.objects.count() == 2
    assert twin.stressing_setups.get().values == issued.stressing_setups.get().values
    assert len(twin.site_outcome.failed) == 1
    assert copy.audit_entries.get(subject_kind="tendon schedule").subject_id == str(twin.member_id)
    assert "Elongations failed on site" in signed_in.get(reverse("project-detail", args=[copy.pk])).text
    assert "cannot be checked here" in signed_in.get(reverse("run-check", args=[twin.pk])).text


def test_a_member_is_written_without_its_kind(project, user, member, issued):
    """So a release that knows no kinds opens a file without schedules, and refuses any other as newer."""
    assert [row.get("kind") for row in members_in(pack(project))] == [None, "tendon-schedule"]
    assert set(opened(user, FORMAT_1.read_bytes()).members.values_list("kind", flat=True)) == {"member"}


def test_a_result_that_is_not_of_its_kind_or_its_document_is_refused(project, user, issued):
    file = io.BytesIO(pack(project))
    faults = {
        "its result is wrong at": lambda run: run["result"]["marks"][0].pop("ends"),
        "does not list the marks": lambda run: run["result"]["marks"].reverse(),
        "do not fit its limits": lambda run: run["result"]["limits"].pop(),
        "names a mark that it does not have": lambda run: run["result"]["limits"][0].update(mark=4),
        "cites a source": lambda run: run["result"]["limits"][0].update(source=99),
        "the quantities of its document": lambda run: run["result"]["marks"][0].update(quantity=10**9),
        "cannot be read": lambda run: run["document"].pop("friction"),
    }
    for cause, damage in faults.items():
        with pytest.raises(Refusal, match=f"row 1 of runs.jsonl: .*{cause}"):
            opened(user, with_rows("runs", lambda runs, damage=damage: [damage(runs[0]), runs][1], file))
    for sample, kind in ((file, "member"), (FORMAT_1, "tendon-schedule")):
        change = {"kind": kind, "section": None, "layout": None}
        with pytest.raises(Refusal, match="its result is wrong"):
            opened(user, with_rows("members", lambda rows, change=change: [row | change for row in rows], sample))
    with pytest.raises(Refusal, match="belongs to no tendon"):
        opened(user, with_rows("stressing-readings", lambda rows: [rows[0] | {"copy": 99}], file))
