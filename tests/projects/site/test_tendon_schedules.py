"""One stressing record over all marks of a tendon schedule."""

import io

import jsonschema
import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from pytest import approx

from losses.site.record import stressing_record
from losses.tendon_schedule import EXAMPLE, calculate_schedule, stressing
from losses.tendon_schedule.stressing import TendonSchedulePlan
from projects.exports.project_files import import_project, pack
from projects.members.documents import save_member
from projects.models import MemberKind, Run
from projects.runs.calculation import run_member
from projects.site import long_records
from projects.site.api.schema import stressing_schema
from projects.site.jacks import set_tolerance
from projects.site.stressing import RunOnSite
from projects.site.stressing_upload import changes_of
from tests.projects.site.test_at_the_jack import address, send, words
from tests.projects.site.test_site_api import pages, paths, save, url

MARKS = [
    {"mark": "A", "quantity": 3, "spans": ["20 m"], "low": "112.5 mm"},
    {"mark": "B", "quantity": 2, "strands": 2, "spans": ["20 m"], "low": "112.5 mm", "jacking": "right"},
    {"mark": "C", "spans": ["20 m"], "low": "112.5 mm", "jacking": "both"},
]
#: Straight and with no friction, each tendon stretches 1365 MPa x 20 m / 195 GPa = 140 mm. The set is 6 mm.
FLOOR = EXAMPLE | {"jacking_stress": "1365 MPa", "friction": {"mu": 0, "wobble": "0 /m"}, "marks": MARKS}


@pytest.fixture
def document():
    return FLOOR


@pytest.fixture
def member(project, document):
    return save_member(project, document, kind=MemberKind.TENDON_SCHEDULE)


def rows(api, run):
    return {row["label"]: row for row in api.get(url(run)).json()["tendons"]}


def warnings(api, run):
    return " ".join(api.get(url(run)).json()["warnings"])


@pytest.mark.parametrize(
    "changes", [{}, {"units": "us", "datum": 0.2, "tolerance_percent": 5, "size": None, "strand_area": "0.217 in2"}]
)
def test_every_target_and_range_is_that_of_the_elongation_list(changes):
    document = EXAMPLE | changes
    result = calculate_schedule(document).to_dict()
    record = stressing_record(TendonSchedulePlan(document, result), tolerance_percent=result["tolerance_percent"])
    assert len(record["tendons"]) == result["totals"]["tendons"]
    for row in record["tendons"]:
        mark = result["marks"][row["tendon"]]
        assert (row["name"], row["strands"], row["force"]) == (
            mark["mark"],
            mark["strands"],
            approx(mark["jack_force"]),
        )
        for seating in ("before_seating", "after_seating"):
            assert row[seating] == approx(mark[seating])
            assert [end[seating] for end in row["ends"]] == approx([end[seating] for end in mark["ends"]], abs=1e-6)
    assert not any("elongation list" in warning for warning in record["warnings"])


def test_each_of_a_quantity_has_a_row(api, run):
    record = api.get(url(run)).json()
    jsonschema.validate(record, stressing_schema())
    assert [row["label"] for row in record["tendons"]] == ["A #1", "A #2", "A #3", "B #1", "B #2", "C"]
    assert [row["after_seating"]["expected"] for row in record["tendons"]] == approx([134] * 5 + [128])


def test_one_set_up_serves_all_marks_and_the_record_says_how_it_departs_from_the_list(api, signed_in, run, jack):
    shared = {"left_jack": jack.pk, "right_jack": jack.pk}
    assert save(api, run, label="All marks", table="setups", **shared).status_code == 200
    assert (
        "All marks: the target before seating differs from the elongation list's, because of the strand inside"
        in warnings(api, run)
    )
    save(api, run, 1, label="All marks", table="setups", modulus="200 GPa", datum="10 %")
    save(api, run, label="B", table="setups", datum="20 %")
    found = rows(api, run)
    assert found["A #1"]["after_seating"]["expected"] == approx(140 * 0.9 * 195 / 200 - 6)
    assert found["B #1"]["after_seating"]["expected"] == approx(140 * 0.8 * 195 / 200 - 6)
    assert [[end["jack"] for end in found[label]["ends"]] for label in ("A #1", "C")] == [["J7"], ["J7", "J7"]]
    assert found["A #1"]["listed"]["after_seating"]["expected"] == approx(134)
    assert "the targets differ from the elongation list's, because of the mill certificate, another" in warnings(
        api, run
    )
    assert "Not as on the list: 134.0, 124.7 to 143.3" in words(signed_in.get(address(run)))
    assert "As all marks: J7" in signed_in.get(f"/runs/{run.pk}/stressing/").text
    assert "All marks" in signed_in.get(f"/runs/{run.pk}/stressing/history/").text


def test_a_set_up_for_all_marks_must_suit_each(api, run):
    refused = save(api, run, label="All marks", table="setups", area="100 mm2")
    assert paths(refused) == ["rows[0].values.area"] and "For mark A: This is 0.67 times" in refused.text


def test_a_set_up_for_all_marks_judges_the_readings_anew(api, run):
    save(api, run, label="B #2", right="140 mm")
    save(api, run, label="A #1", left="112 mm")
    assert (run.site_outcome.passed, run.site_outcome.failed) == (["B #2"], ["A #1"])
    save(api, run, label="All marks", table="setups", datum="20 %")
    run.site_outcome.refresh_from_db()
    assert (run.site_outcome.passed, run.site_outcome.failed) == (["A #1"], ["B #2"])


@pytest.mark.parametrize("document", [FLOOR | {"tolerance_percent": 10}])
@pytest.mark.parametrize(
    ("owners", "governs", "said"),
    [
        (None, 10, "the elongation list's ±10 %, and not the project's ±7 %"),
        (12, 10, "the elongation list's ±10 %, and not the project's ±12 %"),
        (7, 7, "the project's ±7 %, and not the elongation list's ±10 %"),
    ],
)
def test_the_schedules_range_governs_unless_an_owner_has_set_a_narrower(api, project, user, run, owners, governs, said):
    if owners:
        set_tolerance(project, user, owners)
    [row] = save(api, run, label="A #1", left="152 mm").json()["tendons"]  # +8.6 %
    assert (row["tolerance_percent"], row["state"]) == (governs, "passed" if governs == 10 else "failed")
    assert said in warnings(api, run)


def test_one_reading_lays_out_one_mark(api, signed_in, run, monkeypatch):
    save(api, run, label="B #1", right="100 mm")
    laid_out = []
    real = stressing.mark_document
    monkeypatch.setattr(
        stressing, "mark_document", lambda one, at: laid_out.append(one["marks"][at]["mark"]) or real(one, at)
    )
    assert "2 read · 1 failed" in words(send(signed_in, run, {"0-left_seated": "134"}, "A #1"))
    save(api, run, label="A #2", left="140 mm")
    assert [row["state"] for row in api.get(url(run), {"label": "A #2"}).json()["tendons"]] == ["passed"]
    assert set(laid_out) == {"A"}


def test_a_trial_is_judged_and_not_stored(api, run):
    [row] = save(api, run, label="C", table="trial", left="60 mm", right="60 mm").json()["tendons"]
    assert (row["state"], row["verdict"]["measured"]) == ("failed", 120)
    assert not run.stressing_readings.exists()
    assert paths(save(api, run, label="Z", table="trial", left="60 mm")) == ["rows[0].label"]
    assert paths(api.get(url(run), {"label": "Z"})) == ["label"]


@pytest.mark.parametrize("marks_in_a_request", [100, 1], ids=["in the request", "by a worker"])
def test_readings_are_uploaded_saved_and_printed(api, signed_in, run, monkeypatch, marks_in_a_request):
    monkeypatch.setattr(long_records, "MAX_MARKS_IN_A_REQUEST", marks_in_a_request)
    assert b"B #2" in api.get(url(run, "readings.csv")).content
    file = b"Mark,Left after seating (mm),Right after seating (mm)\nA#1,120,\nC,64,64\n"
    page = signed_in.post(f"/runs/{run.pk}/stressing/upload/", {"file": SimpleUploadedFile("a.csv", file)})
    assert "1 failed" in page.text
    sent = [
        {"label": "A #1", "version": 0, "values": {"left_seated": "120 mm"}},
        {"label": "C", "version": 0, "values": {"left_seated": "64 mm", "right_seated": "64 mm"}},
    ]
    assert api.post(url(run, "readings/"), {"rows": sent}).json()["counts"]["failed"] == 1
    sent[0]["values"] = {"left_seated": "121 mm"}
    assert api.post(url(run, "readings/"), {"rows": sent}).status_code == 409
    assert save(api, run, label="All marks", table="setups", modulus="195 GPa").json()["counts"]["not-read"] == 4
    [printed] = pages(api, run, "record")
    for text in ("Failed: A #1", "−10.4", "FAIL", "A #2 to #3", "124.7 to 143.3"):
        assert text in printed
    assert "130.2 to 149.8" in pages(api, run, "schedule")[0]


def test_a_long_record_is_paged_and_every_page_names_the_failures(api, signed_in, run, monkeypatch):
    for size in ("MARKS_ON_A_PAGE", "TENDONS_ON_A_PAGE"):
        monkeypatch.setattr(f"projects.site.pages.stressing.{size}", 2)
    save(api, run, label="B #2", right="100 mm")
    assert "In the whole record: 1 failed" in words(signed_in.get(f"/runs/{run.pk}/stressing/record/"))
    last = signed_in.get(f"/runs/{run.pk}/stressing/?page=2").text
    assert "All marks: datum" in last and "C: datum" in last and "A: datum" not in last


def test_a_project_file_and_a_later_run_take_the_record_over(api, signed_in, project, user, member, run):
    save(api, run, label="All marks", table="setups", datum="20 %")
    save(api, run, label="A #2", left="140 mm")
    copy = Run.objects.get(member__project=import_project(user, io.BytesIO(pack(project))))
    assert copy.site_outcome.failed == ["A #2"] and RunOnSite(copy).setup_of(0) == {"datum": "20 %"}
    later = run_member(member, user)
    assert 'value="140"' in signed_in.get(f"/runs/{later.pk}/stressing/upload/?from={run.pk}").text


def test_readings_follow_their_labels_into_an_edited_table_which_says_what_no_longer_fits(api, user, member, run):
    for label, values in {"A #1": {"left": "140 mm"}, "A #3": {"left": "141 mm"}, "B #1": {"right": "139 mm"}}.items():
        save(api, run, label=label, **values)
    marks = [MARKS[2], MARKS[1] | {"jacking": "left"}, MARKS[0] | {"quantity": 2, "spans": ["21 m"]}]
    later = run_member(save_member(member.project, FLOOR | {"marks": marks}, member=member), user)
    changes, notes = changes_of(RunOnSite(later), RunOnSite(run))
    assert [(change.label, change.values) for change in changes] == [("A #1", {"left": "140 mm"})]
    said = " ".join(notes)
    assert all(part in said for part in ("no such tendon: A #3.", "does not jack: B #1.", "has changed for A."))
    assert len(changes_of(RunOnSite(run), RunOnSite(run))[1]) == 1


@pytest.mark.parametrize("document", [FLOOR | {"marks": [MARKS[0], MARKS[1] | {"jacking_stress": 0.85}]}])
def test_the_crew_is_told_of_a_mark_whose_steel_fails(api, signed_in, run):
    caution = "STEEL OVERSTRESSED: the elongation list fails mark B."
    assert caution in words(send(signed_in, run, {"_check": "1"}, "B #1"))
    assert all(caution in page and "Tendon schedule" in page for page in pages(api, run, "schedule"))
