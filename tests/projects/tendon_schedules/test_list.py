"""The elongation list as a page, a workbook and a PDF, and the working of a mark."""

import io
from html import unescape

import pytest
from django.urls import reverse
from openpyxl import load_workbook

import losses
from losses.tendon_schedule import calculate_schedule
from projects.members.documents import save_member
from projects.models import Run
from projects.runs.background import queue_run
from projects.runs.calculation import run_member
from projects.teams.people import add_person
from tests.working import work

HOSTILE = '=1+1<script>"'


@pytest.fixture
def get(signed_in):
    return lambda route, *args: signed_in.get(reverse(route, args=args), follow=True)


def test_the_list_has_the_verdict_what_was_not_checked_the_defaults_and_each_elongation(get, run):
    page = get("run-detail", run.pk)
    assert page.redirect_chain == [(reverse("tendon-schedule-run", args=[run.pk]), 302)]
    text = unescape(page.text)
    assert all(words in text for words in ("Pass", *run.result["verdict"]["not_checked"], "3 marks, 26 tendons"))
    assert "lies at mid-depth" in text
    for row, mark in enumerate(run.result["marks"], 1):
        assert f'href="{reverse("tendon-schedule-mark", args=[run.pk, row])}">{mark["mark"]}<' in text
        assert f">{mark['ends'][0]['after_seating']:.1f}<" in text
    assert "Out of date" not in text


def test_a_failing_mark_is_named_above_the_list(get, floor, document, user):
    document["marks"][1]["jacking_stress"] = 0.85
    run = run_member(save_member(floor.project, document, member=floor), user)
    assert '<strong>Above a limit:</strong> <a href="#row-2">B6</a>.' in get("tendon-schedule-run", run.pk).text


def test_an_edit_marks_the_list_the_working_and_the_workbook_as_out_of_date(get, run, floor, document):
    save_member(floor.project, document | {"anchor_set": "8 mm"}, member=floor)
    assert "Out of date" in get("tendon-schedule-run", run.pk).text
    assert "Out of date" in get("tendon-schedule-mark", run.pk, 1).text
    book = load_workbook(io.BytesIO(get("tendon-schedule-workbook", run.pk).content))
    assert "OUT OF DATE" in dict(book.worksheets[-1].values)["State"]


def test_the_workbook_has_numbers_and_a_mark_stays_text(get, floor, document, user):
    document["marks"][0]["mark"] = HOSTILE
    run = run_member(save_member(floor.project, document, member=floor), user)
    sheet = load_workbook(io.BytesIO(get("tendon-schedule-workbook", run.pk).content))["Elongation list"]
    cells = {heading.value: cell for heading, cell in zip(sheet[1], sheet[2], strict=True)}
    assert (cells["Mark"].value, cells["Mark"].data_type) == (HOSTILE, "s")
    assert cells["Length (m)"].value == pytest.approx(run.result["marks"][0]["length"], rel=1e-12)
    assert cells["Length (m)"].number_format == "0.00"
    for page in (get("tendon-schedule-run", run.pk), get("tendon-schedule-mark", run.pk, 1)):
        assert "1+1<script>" not in page.text


def test_a_mark_opens_its_own_working_and_its_member_gives_its_elongation(get, run):
    page = get("tendon-schedule-mark", run.pk, 3)
    assert "<h1>Mark B7</h1>" in page.text
    assert page.text.count("<svg") >= 2
    assert "Stress after friction" in page.text
    member = get("tendon-schedule-mark-file", run.pk, 3).json()
    assert losses.validate(member) == []
    assert member["tendons"][0]["jacking"] == "right"
    assert [get("tendon-schedule-mark", run.pk, row).status_code for row in (0, 4)] == [404, 404]


def test_a_working_that_does_not_lead_to_the_list_is_refused(get, run, document):
    other = calculate_schedule(document | {"anchor_set": "9 mm"}).to_dict()
    Run.objects.filter(pk=run.pk).update(result=other)
    page = get("tendon-schedule-mark", run.pk, 1)
    assert "Calculate the tendon schedule again" in page.text
    assert page.redirect_chain[-1][0] == reverse("tendon-schedule-run", args=[run.pk])


def test_the_list_and_a_working_are_printed(get, run):
    for pdf in (get("run-sheet", run.pk), get("tendon-schedule-mark-sheet", run.pk, 2)):
        assert pdf.content.startswith(b"%PDF")


def test_a_queued_run_shows_its_progress_and_then_the_list(get, floor, user):
    run = queue_run(floor, user)
    assert "data-watch" in get("tendon-schedule-run", run.pk).text
    work(run=run)
    assert "3 marks, 26 tendons" in get("tendon-schedule-run", run.pk).text


def test_a_failed_run_names_its_errors_as_the_form_does(get, floor, document, user):
    del document["humidity"], document["marks"][1]["low"]
    run = queue_run(save_member(floor.project, document, member=floor), user)
    work(run=run)
    text = get("tendon-schedule-run", run.pk).text
    assert "Concrete › Humidity (%): This is missing" in text
    assert "Mark B6, low points: This is missing" in text


def test_a_viewer_reads_the_input(client, floor, outsider):
    add_person(floor.project, outsider.username, "viewer")
    client.force_login(outsider)
    page = client.get(reverse("member-input", args=[floor.pk]), follow=True)
    assert "7.5 + 8.4 + 8.4" in page.text
    assert 'name="marks' not in page.text
