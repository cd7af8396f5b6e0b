"""A floor of 30 marks from nothing: from a pasted table to its elongation list, and to a failed reading on a phone."""

import math

import pytest
from django.urls import reverse
from playwright.sync_api import expect

from losses.tendon_schedule import EXAMPLE
from projects.members.documents import save_member
from projects.models import MemberKind
from projects.tendon_schedules.columns import template
from tests.browser.engineer import Engineer
from tests.browser.test_accessibility import faults

#: What the member's form took, before there were tendon schedules, for the elongation of one mark alone: with no name,
#: and by the method that asks least and gives no long-term loss. By ACI 423 it took 13 fields, and a floor 12 members.
FIELDS_OF_ONE_MEMBER = 11
CLICKS_OF_ONE_MEMBER = 4
PHONE = {"width": 390, "height": 800}

SPANS = ["7.5 + 8.4 + 7.5", "3 x 8", "7,2 + 7,8", "4 x 7.5", "6 + 2 x 8.4"]
ENDS = ["L", "R", "1", "2", "both"]
TABLE = "Tendon\tQty\tSpans (m)\tLP (mm)\tHP (mm)\tLive ends\r\nT1\t2\t20\t112.5\t\tL\r\n" + "".join(
    f"T{row}\t{row % 4 + 1}\t{SPANS[row % 5]}\t35\t190\t{ENDS[row // 2 % 5]}\r\n" for row in range(2, 31)
)


@pytest.fixture
def page(page):
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    return page


def paste(page, target, text):
    page.evaluate("text => navigator.clipboard.writeText(text)", text)
    target.focus()
    page.keyboard.press("Control+V")


def cell(page, name):
    return page.locator(f'[name="marks.{name}"]')


def is_on_the_phone(locator):
    box = locator.bounding_box()
    return min(box["x"], box["y"]) >= 0 and box["x"] + box["width"] <= 390 and box["y"] + box["height"] <= 800


def test_a_floor_from_a_pasted_table_to_a_failed_reading_on_a_phone(signed_in_page, project):
    page = signed_in_page
    engineer = Engineer(page)
    page.goto(reverse("project-detail", args=[project.pk]))
    engineer.press("New tendon schedule", "link")
    page.wait_for_load_state()
    engineer.enter(depth="225")
    engineer.enter("method", name="aci-423")
    engineer.enter("concrete", strength_class="C32/40")
    engineer.enter(humidity="60")
    engineer.enter("ages", curing_ends="3", transfer="5")
    engineer.enter(strand="Y1860S7-15.7", jacking_stress="0.75")
    engineer.enter("friction", preset="pti-monostrand")
    paste(page, page.get_by_label("Paste the table here"), TABLE)
    engineer.fields += 1
    expect(cell(page, "29.mark")).to_have_value("T30")
    expect(page.locator("#notes")).to_contain_text('"2" is read as two live ends')
    engineer.press("Calculate")

    rows = page.locator("#elongations tbody tr")
    expect(rows).to_have_count(30)
    assert (engineer.fields, engineer.clicks) == (10, 2)
    assert engineer.fields < FIELDS_OF_ONE_MEMBER
    assert engineer.clicks < CLICKS_OF_ONE_MEMBER
    # T1 is straight, so wobble alone takes its force: fpj (1 - exp(-K L)) / (K Ep), with the preset's K of 0.001 /ft.
    wobble = 0.001 / 304.8
    elongation = 0.75 * 1860 * (1 - math.exp(-wobble * 20_000)) / (wobble * 195_000)
    expect(rows.first.locator("td.elongation").first).to_have_text(f"{elongation:.1f}")

    page.set_viewport_size(PHONE)
    page.reload()
    assert page.evaluate("document.querySelector('#elongations .scroll').scrollWidth") <= PHONE["width"]
    page.get_by_role("link", name="Site", exact=True).click()
    page.get_by_label("Measured, left end").fill("100")
    fail = page.get_by_text("FAIL", exact=True)
    expect(fail).to_be_visible()
    expect(page.locator("#target")).to_contain_text(f"{elongation - 6.35:.1f}")  # after a set of 1/4 in
    assert all(is_on_the_phone(part) for part in (page.locator("#target"), page.locator("#entries"), fail))
    page.get_by_role("button", name="Save and next unread").click()
    expect(page.locator("#counts")).to_contain_text("1 failed")
    page.get_by_role("link", name="Results", exact=True).click()
    expect(page.get_by_text("1 elongation failed on site")).to_be_visible()


def test_pasting_into_a_cell_undoing_importing_and_mending_an_error(signed_in_page, project):
    floor = save_member(project, EXAMPLE | {"marks": EXAMPLE["marks"][4:6]}, kind=MemberKind.TENDON_SCHEDULE)
    page = signed_in_page
    page.goto(reverse("tendon-schedule-edit", args=[floor.pk]))
    paste(page, cell(page, "1.spans"), "2 x 9\t45\r\n8,8\t50\r\n")
    expect(page.locator("#problems")).to_contain_text('Row 3, spans: "8,8" could be one value or two')
    assert faults(page) == []
    page.get_by_role("link", name="Row 3, spans").click()
    expect(cell(page, "2.spans")).to_be_focused()
    page.get_by_role("button", name="Undo").click()
    expect(cell(page, "1.spans")).to_have_value("7.5 + 8.4 + 8.4")
    expect(cell(page, "2.spans")).to_have_count(0)

    file = {"name": "marks.xlsx", "mimeType": "application/octet-stream", "buffer": template("si", "xlsx")}
    page.get_by_label("Or import a CSV or XLSX file").set_input_files(file)
    expect(cell(page, "2.mark")).to_have_value("D1")
    cell(page, "1.quantity").focus()
    page.keyboard.press("ArrowDown")
    page.keyboard.type("9")
    page.keyboard.press("Enter")
    expect(page.locator("#elongations")).to_contain_text("3 marks, 29 tendons")
