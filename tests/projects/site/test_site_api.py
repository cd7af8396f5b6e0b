"""Jacks, set-ups and readings through the API."""

import io
from concurrent.futures import ThreadPoolExecutor
from threading import Barrier

import jsonschema
import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection
from pypdf import PdfReader
from pytest import approx

from projects.checking import reviews
from projects.errors import Conflict
from projects.members.documents import save_member
from projects.models import StressingReading
from projects.runs.calculation import run_member
from projects.site import jacks
from projects.site.api.schema import stressing_schema
from projects.site.saving import save_readings
from projects.site.versioned_rows import RowChange
from projects.teams.people import add_person
from projects.teams.projects import create_project
from tests.losses import members


def url(run, tail=""):
    return f"/api/v1/runs/{run.pk}/stressing/{tail}"


def save(api, run, version=0, label="T #1", table="readings", **values):
    return api.post(url(run, f"{table}/"), {"rows": [{"label": label, "version": version, "values": values}]})


def paths(reply):
    return [problem["path"] for problem in reply.json()["problems"]]


def pages(api, run, kind):
    reader = PdfReader(io.BytesIO(api.get(url(run, f"{kind}.pdf")).content))
    return [" ".join(page.extract_text().split()) for page in reader.pages]


def test_from_a_jack_to_a_verdict_in_the_shape_that_the_schema_gives(api, project, run):
    points = [{"force": "0 kN", "pressure": "0 bar"}, {"force": "2000 kN", "pressure": "400 bar"}]
    calibration = {"gauge_unit": "bar", "points": points, "strand_length": "1 m"}
    jack = api.post("/api/v1/jacks/", {"project": project.pk, "name": "J", "calibration": calibration}).json()
    assert save(api, run, label="T", table="setups", left_jack=jack["id"]).status_code == 200
    data = save(api, run, left="138 mm").json()
    jsonschema.validate(data, stressing_schema())
    read, unread = data["tendons"]
    assert (read["ends"][0]["pressure"], read["verdict"]["expected"]) == approx((273, 147))
    assert (read["state"], unread["state"]) == ("passed", "not-read")
    assert api.put(f"/api/v1/projects/{project.pk}/site-settings/", {"tolerance_percent": 5}).status_code == 200
    read, unread = api.get(url(run)).json()["tendons"]
    assert (read["state"], unread["tolerance_percent"]) == (
        "passed",
        5,
    )  # 138 / 147 is 6.1 % short, and was read before


def test_a_fraction_is_not_taken_for_a_percentage(api, project):
    reply = api.put(f"/api/v1/projects/{project.pk}/site-settings/", {"tolerance_percent": 0.07})
    assert paths(reply) == ["tolerance_percent"]


def test_a_stale_change_to_the_same_value_is_refused_and_to_another_is_merged(api, run):
    save(api, run, left="140 mm")
    clash = save(api, run, left="141 mm")
    assert (clash.status_code, paths(clash)) == (409, ["rows[0].values.left"])
    assert 'engineer saved "140 mm"' in clash.json()["problems"][0]["message"]
    assert save(api, run, reel="R4").json()["tendons"][0]["values"] == {"left": "140 mm", "reel": "R4"}


def test_a_replaced_or_cleared_reading_stays_in_the_history(api, run):
    for version, left in enumerate(["140 mm", "141 mm", None]):
        assert save(api, run, version, left=left).status_code == 200
    kept = {entry["version"]: entry["values"] for entry in api.get(url(run, "history/")).json()}
    assert kept == {1: {"left": "140 mm"}, 2: {"left": "141 mm"}, 3: {}}


@pytest.mark.parametrize(
    ("row", "path"),
    [
        ({"values": {"left": "1,200 mm"}}, "values.left"),
        ({"values": {"left": ["1 mm"]}}, "values.left"),
        ({"values": {"lfet": "1 mm"}}, "values.lfet"),
        ({"values": {"left_jack": 1}}, "values.left_jack"),
        ({"values": 3}, "values"),
        ({"label": "T #3"}, "label"),
        ({"label": "T #1"}, "label"),
        ({"version": 4}, "version"),
    ],
)
def test_one_faulty_row_saves_none(api, run, row, path):
    good = {"label": "T #1", "version": 0, "values": {"left": "140 mm"}}
    reply = api.post(url(run, "readings/"), {"rows": [good, good | {"label": "T #2"} | row]})
    assert (reply.status_code, paths(reply)) == (400, [f"rows[1].{path}"])
    assert not StressingReading.objects.exists()


def test_a_withdrawn_jack_stays_in_its_records_and_cannot_be_chosen_anew(api, user, member, run, jack):
    save(api, run, label="T", table="setups", left_jack=jack.pk)
    api.post(f"/api/v1/jacks/{jack.pk}/withdraw/")
    data = save(api, run, 1, "T", "setups", datum="10 %").json()
    assert data["tendons"][0]["ends"][0]["pressure"] == approx(273)
    assert any("J7 was withdrawn" in warning for warning in data["warnings"])
    later = run_member(member, user)
    assert paths(save(api, later, label="T", table="setups", left_jack=jack.pk)) == ["rows[0].values.left_jack"]


def test_the_jack_of_another_project_cannot_be_chosen(api, user, run, jack):
    other = jacks.add_jack(create_project(user, "Bridge"), user, "J8", jack.calibration)
    for wrong in (other.pk, 0, [jack.pk]):
        assert paths(save(api, run, label="T", table="setups", left_jack=wrong)) == ["rows[0].values.left_jack"]


def test_a_set_up_cannot_make_a_saved_reading_unreadable(api, run):
    save(api, run, area="1010 mm2")
    assert paths(save(api, run, label="T", table="setups", strands=7)) == ["rows[0].values.strands"]


def test_a_file_is_previewed_and_its_rows_then_save(api, run):
    text = "Site diary\n\nTENDON;Left before seating [cm]\nt#2;14,7\nT #1;\n".encode("utf-16")
    preview = api.post(url(run, "preview/"), {"file": SimpleUploadedFile("a.csv", text)}, format="multipart").json()
    assert preview["stressing"]["tendons"][1]["verdict"]["deviation_percent"] == approx(5)
    assert not StressingReading.objects.exists()
    assert api.post(url(run, "readings/"), {"rows": preview["rows"]}).json()["counts"]["passed"] == 1


@pytest.mark.parametrize(("rows", "cause"), [("T9,140", "no tendon"), ("T #1,1\nt #1,2", "in row 2 too")])
def test_a_file_with_a_strange_or_repeated_tendon_is_refused(api, run, rows, cause):
    file = SimpleUploadedFile("a.csv", f"Tendon,Left before seating (mm)\n{rows}".encode())
    assert cause in api.post(url(run, "preview/"), {"file": file}, format="multipart").json()["problems"][0]["message"]


def test_every_page_says_that_the_run_is_unapproved_or_out_of_date(api, project, member, document, run):
    save(api, run, left="150 mm", note="<b>slip</b>")
    text = " ".join(pages(api, run, "record"))
    for expected in ("Car park", "+7.1", "FAIL", "with nothing rounded", "<b>slip</b>", "NOT APPROVED"):
        assert expected in text
    assert "OUT OF DATE" not in text
    document["tendons"][0] |= {"number": 30, "area": "100 mm2"}
    long = run_member(save_member(project, document, member=member), run.created_by)
    assert "OUT OF DATE" in pages(api, run, "schedule")[0]
    printed = pages(api, long, "schedule")
    assert len(printed) > 1 and all("NOT APPROVED" in page and "NOT CHECKED" in page for page in printed)
    assert "130.2 to 149.8" in printed[0]


@pytest.mark.usefixtures("summaries_only")
def test_an_approved_run_prints_with_its_checker(api, project, run, user, outsider):
    add_person(project, outsider.username, "checker")
    reviews.submit(run, user)
    reviews.approve(run, outsider)
    text = pages(api, run, "schedule")[0]
    assert "Checked outsider" in text and "Revision 1" in text and "NOT " not in text


def test_of_four_who_save_one_cell_at_once_three_are_told(transactional_db, run, user):
    together = Barrier(4)

    def attempt(left):
        together.wait()
        try:
            return save_readings(run, user, [RowChange("T #1", 0, {"left": f"{left} mm"})])
        except Conflict:
            return 0
        finally:
            connection.close()

    with ThreadPoolExecutor(4) as pool:
        assert sorted(pool.map(attempt, range(140, 144))) == [0, 0, 0, 1]
    assert StressingReading.objects.count() == 1


TWO_ENDS = members.member(
    members.tendon(name="T", number=2, jacking="left-then-right", friction={"mu": 0.2, "wobble": "0.005 /m"}),
    members.tendon("pretensioned", name="Bed"),
)


@pytest.mark.parametrize("document", [TWO_ENDS])
def test_a_pass_with_a_remark_is_marked_in_the_api_on_the_page_and_on_paper(api, signed_in, run):
    data = save(api, run, left="72 mm", right="68 mm").json()
    jsonschema.validate(data, stressing_schema())
    [remark] = data["tendons"][0]["remarks"]
    assert (data["counts"]["passed"], data["passed_with_remarks"]) == (1, 1)
    for shown in (signed_in.get(f"/runs/{run.pk}/stressing/record/").text, pages(api, run, "record")[0]):
        assert remark in shown
        assert "1 of them with a remark" in shown
        assert "see remark" in shown


@pytest.mark.parametrize("document", [TWO_ENDS])
def test_the_schedule_gives_no_shims_and_no_elongation_of_pretensioned_strand(api, run):
    printed = " ".join(pages(api, run, "schedule"))
    assert "shim" not in printed.lower()
    mentions = ["Bed: pretensioned in the bed, and so not listed here.", "Release the pretensioned strands of Bed."]
    assert printed.count("Bed") == sum(printed.count(text) for text in mentions) == 2
