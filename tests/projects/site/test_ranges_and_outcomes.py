"""A reading keeps its range and its author, and a failure shows wherever the member does.

Each tendon should stretch 140 mm, so 149 mm is 6.4 % over and 160 mm is 14.3 % over.
"""

import io

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse
from pypdf import PdfReader

from projects.exports.project_files import import_project, pack
from projects.members.documents import save_member
from projects.models import Run
from projects.runs.calculation import run_member
from projects.site.jacks import set_tolerance
from projects.site.saving import save_readings, save_setups
from projects.site.stressing import RunOnSite
from projects.site.versioned_rows import RowChange
from tests.projects.exports.test_project_file import FORMAT_1, edited


def read(run, user, label="T #1", **values):
    save_readings(run, user, [RowChange(label, RunOnSite(run).readings[label].version, values)])


def judged(run):
    return [(tendon["state"], tendon["tolerance_percent"]) for tendon in RunOnSite(run).record()["tendons"]]


def pages(client, member):
    places = (("project-detail", member.project_id), ("member-detail", member.pk))
    return [client.get(reverse(route, args=[pk])).text for route, pk in places]


def site_of(api, member):
    return api.get(f"/api/v1/projects/{member.project_id}/overview/").data["results"][0]["site"]


@pytest.fixture
def two_ranges(project, run, user):
    read(run, user, "T #1", left="149 mm")
    set_tolerance(project, user, 5)
    read(run, user, "T #2", left="149 mm")
    set_tolerance(project, user, 20)
    return run


def test_a_new_range_judges_only_later_readings(api, two_ranges):
    assert judged(two_ranges) == [("passed", 7), ("failed", 5)]
    tendons = api.get(f"/api/v1/runs/{two_ranges.pk}/stressing/").json()["tendons"]
    assert [tendon["before_seating"]["most"] for tendon in tendons] == pytest.approx([149.8, 147])
    history = api.get(f"/api/v1/runs/{two_ranges.pk}/stressing/history/").json()
    assert [entry["tolerance_percent"] for entry in history] == [5, 7]


def test_the_pages_and_the_printed_record_give_each_range(signed_in, two_ranges):
    texts = [
        signed_in.get(reverse(route, args=[two_ranges.pk])).text
        for route in ("run-stressing", "run-stressing-record", "run-stressing-history")
    ]
    pdf = signed_in.get(reverse("run-stressing-record-pdf", args=[two_ranges.pk])).content
    texts.append(PdfReader(io.BytesIO(pdf)).pages[0].extract_text())
    for text in texts:
        assert "±7 %" in text
        assert "±5 %" in text
        assert "±20 %" not in text
        assert "≤ 20 %" not in text


def test_a_record_that_is_complete_states_its_own_range(project, run, user):
    for label in ("T #1", "T #2"):
        read(run, user, label, left="140 mm")
    set_tolerance(project, user, 20)
    record = RunOnSite(run).record()
    assert record["tolerance_percent"] == 7
    assert "≤ 7 %" in record["rule"]


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ({"note": "Witnessed"}, ("failed", 7)),
        ({"left_seated": "154 mm"}, ("failed", 7)),
        ({"left": "16 cm"}, ("failed", 7)),
        ({"left": "159 mm"}, ("passed", 20)),
        ({"left": None}, ("not-read", 20)),
    ],
)
def test_only_a_new_elongation_takes_the_new_range(project, run, user, change, expected):
    read(run, user, left="160 mm")
    set_tolerance(project, user, 20)
    read(run, user, **change)
    assert judged(run) == [expected, ("not-read", 20)]


def test_a_preview_is_judged_as_it_would_be_saved(two_ranges):
    unsaved = {"T #1": {"left": "160 mm"}, "T #2": {"left": "149 mm", "note": "Seen"}}
    assert [tendon["state"] for tendon in RunOnSite(two_ranges).record(unsaved)["tendons"]] == ["passed", "failed"]


def test_a_project_file_carries_the_ranges_and_its_failure_shows(signed_in, project, user, two_ranges):
    run = Run.objects.get(member__project=import_project(user, io.BytesIO(pack(project))))
    assert judged(run) == [("passed", 7), ("failed", 5)]
    assert all("1 elongation failed" in page for page in pages(signed_in, run.member))


def test_an_older_project_file_keeps_the_range_that_it_had(user):
    project = import_project(user, io.BytesIO(FORMAT_1.read_bytes()))
    set_tolerance(project, user, 20)
    assert judged(Run.objects.get(review__state="approved"))[0][1] == 5


def test_a_file_with_an_impossible_range_is_refused(signed_in):
    file = io.BytesIO(edited("stressing-readings.jsonl", lambda row: row.update(tolerance_percent=-1)))
    assert "its range is not a percentage" in signed_in.post(reverse("project-file-import"), {"file": file}).text


def test_a_failure_shows_until_the_reading_is_put_right(api, signed_in, member, run, user):
    assert site_of(api, member) is None
    read(run, user, left="160 mm")
    for page in pages(signed_in, member):
        assert "1 elongation failed" in page
        assert reverse("run-stressing-record", args=[run.pk]) in page
    assert api.get(f"/api/v1/runs/{run.pk}/").data["site"] == {"pulls": 2, "passed": 0, "failed": 1}
    read(run, user, left="140 mm")
    assert not any("elongation failed" in page for page in pages(signed_in, member))
    assert (site_of(api, member)["passed"], site_of(api, member)["failed"]) == (1, 0)


def test_a_set_up_that_changes_the_verdict_changes_the_pages(api, member, run, user, jack):
    read(run, user, left="133 mm")  # 5 % short of 140 mm, and 9.5 % short of 147 mm
    save_setups(run, user, [RowChange("T", 0, {"left_jack": jack.pk})])
    assert site_of(api, member)["failed"] == 1


def test_a_failure_outlasts_later_runs(api, signed_in, project, member, run, user, document):
    read(run, user, left="160 mm")
    later = run_member(save_member(project, document | {"humidity": 41}, member=member), user)
    read(later, user, "T #2", left="140 mm")
    assert all("1 elongation failed" in page for page in pages(signed_in, member))
    assert site_of(api, member)["run"] == str(run.pk)
    read(later, user, "T #1", left="141 mm")
    assert all("1 failed on an earlier run" in page for page in pages(signed_in, member))
    assert [site_of(api, member)[key] for key in ("passed", "failed", "failed_earlier")] == [2, 0, 1]


def test_lists_take_no_more_queries_for_more_records_and_load_no_result(
    api, signed_in, project, user, document, no_sweep
):
    def selects(members):
        for _ in range(members):
            read(run_member(save_member(project, document), user), user, left="160 mm")
        with CaptureQueriesContext(connection) as captured:
            signed_in.get(reverse("project-detail", args=[project.pk]))
            api.get(f"/api/v1/projects/{project.pk}/overview/")
            api.get("/api/v1/runs/")
            api.post(f"/api/v1/projects/{project.pk}/runs/")
        return [query["sql"] for query in captured if query["sql"].startswith("SELECT")]

    few, many = selects(1), selects(4)
    assert len(many) == len(few)
    assert not any('"result"' in sql for sql in many)


def test_an_entry_keeps_the_name_that_its_author_had(api, signed_in, run, colleague, jack):
    read(run, colleague, left="140 mm")
    save_setups(run, colleague, [RowChange("T", 0, {"left_jack": jack.pk})])
    colleague.first_name = "Someone Else"
    colleague.save()
    entries = api.get(f"/api/v1/runs/{run.pk}/stressing/history/").json()
    entries.append(api.get(f"/api/v1/runs/{run.pk}/stressing/").json()["tendons"][0])
    assert {(entry["entered_by"], entry["entered_by_account"]) for entry in entries} == {("Ada <b>Byron", "ada")}
    assert signed_in.get(reverse("run-stressing-history", args=[run.pk])).text.count("Ada &lt;b&gt;Byron (ada)") == 2
    assert "Ada &lt;b&gt;Byron (ada)" in signed_in.get(reverse("run-stressing-record", args=[run.pk])).text
