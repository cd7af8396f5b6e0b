"""Typing, uploading and carrying over readings, as people do."""

import datetime
import io

from django.core.files.uploadedfile import SimpleUploadedFile
from openpyxl import load_workbook
from playwright.sync_api import expect

from projects.members.documents import save_member
from projects.models import StressingReading
from projects.runs.calculation import run_member
from projects.site.saving import save_readings
from projects.site.stressing import RunOnSite
from projects.site.versioned_rows import RowChange

PASTE = """(input, text) => {
  const clipboardData = new DataTransfer();
  clipboardData.setData("text/plain", text);
  input.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
}"""


def test_a_jack_a_set_up_and_two_people_typing(signed_in_page, project, run, user):
    page = signed_in_page
    page.goto(f"/projects/{project.pk}/jacks/")
    page.get_by_label("Jack number").fill("J7")
    page.get_by_label("Strand inside the jack").fill("1 m")
    page.get_by_role("button", name="More rows").click()
    table = "\n".join(f"{100 * row}\t{20 * row}" for row in range(1, 21))
    page.get_by_label("Force 1", exact=True).evaluate(PASTE, table)
    expect(page.get_by_label("Pressure 20", exact=True)).to_have_value("400")
    page.get_by_role("button", name="Add jack").click()
    page.goto(f"/runs/{run.pk}/")
    page.get_by_role("link", name="Site", exact=True).click()
    page.get_by_label("T: left jack").select_option(label="J7")
    page.get_by_role("button", name="Save set-up").click()
    expect(page.get_by_role("cell", name="273 bar").first).to_be_visible()

    page.get_by_role("link", name="Stressing record").click()
    page.get_by_label("T #1: left, before seating").fill("160")
    save_readings(run, user, [RowChange("T #1", 0, {"left": "147 mm"}), RowChange("T #2", 0, {"left": "146 mm"})])
    page.get_by_role("button", name="Save readings").click()
    expect(page.get_by_role("alert")).to_contain_text('saved "147 mm"')
    expect(page.get_by_label("T #1: left, before seating")).to_have_value("160")
    page.get_by_role("button", name="Save readings").click()
    expect(page.locator("#results .failed")).to_contain_text("+8.8")  # 160 / 147
    assert [row.values["left"] for row in RunOnSite(run).readings.values()] == ["160 mm", "146 mm"]


def test_a_fault_keeps_all_that_was_typed(signed_in, run):
    typed = {"0-version": 0, "0-left": "1,200", "1-version": 0, "1-left": "5 1/2 in", "1-note": "<b>ok"}
    page = signed_in.post(f"/runs/{run.pk}/stressing/record/", typed).text
    for kept in ('value="1,200"', 'value="5 1/2 in"', 'value="&lt;b&gt;ok"', "T #1, left, before seating: "):
        assert kept in page
    assert not StressingReading.objects.exists()


def test_the_filled_template_is_previewed_beside_what_it_would_replace(signed_in, run, user):
    save_readings(run, user, [RowChange("T #2", 0, {"left": "139 mm"})])
    book, filled = (
        load_workbook(io.BytesIO(signed_in.get(f"/runs/{run.pk}/stressing/readings.xlsx").content)),
        io.BytesIO(),
    )
    book.active["B3"], book.active["E3"] = 154, datetime.date(2026, 3, 31)
    book.save(filled)
    page = signed_in.post(
        f"/runs/{run.pk}/stressing/upload/", {"file": SimpleUploadedFile("a.xlsx", filled.getvalue())}
    )
    for shown in ('name="1-left" value="154"', 'value="2026-03-31"', "saved: 139", "+10.0", "nothing is saved yet"):
        assert shown in page.text
    assert StressingReading.objects.count() == 1


def test_readings_stay_with_their_run_and_are_offered_to_the_next(signed_in, member, run, user):
    save_readings(run, user, [RowChange("T #1", 0, {"left": "139 mm"})])
    later = run_member(member, user)
    assert f"?from={run.pk}" in signed_in.get(f"/runs/{later.pk}/stressing/record/").text
    assert 'value="139"' in signed_in.get(f"/runs/{later.pk}/stressing/upload/?from={run.pk}").text
    assert "139 mm" in signed_in.get(f"/runs/{run.pk}/stressing/history/").text


def test_a_faulty_calibration_names_its_row_and_keeps_the_table(signed_in, project):
    typed = {"name": "J", "gauge_unit": "bar", "force_unit": "kN", "strand_length": "0 mm"}
    page = signed_in.post(f"/projects/{project.pk}/jacks/", typed | {"force": [500, 400], "pressure": [90, 180]}).text
    assert "Row 2, force: " in page and 'value="180"' in page
    assert not project.jacks.exists()


def test_the_crew_is_told_when_the_run_fails_a_check(signed_in, project, document, user):
    document["tendons"][0]["jacking_stress"] = 0.95  # every code allows 0.8 fpu at most
    run = run_member(save_member(project, document), user)
    assert "FAILS: the member fails" in signed_in.get(f"/runs/{run.pk}/stressing/").text
