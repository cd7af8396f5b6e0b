"""Pasting and importing into a form, in Chromium with its real clipboard."""

import pytest
from django.urls import reverse
from playwright.sync_api import expect

from losses.examples import EXAMPLES
from projects.members.documents import save_member
from tests.projects.imports.test_drawings import dxf, slab

PROFILE = "tendons.0.profile"


@pytest.fixture
def beam(project):
    return save_member(project, EXAMPLES["eurocode-beam"].document)


@pytest.fixture
def form(signed_in_page, beam):
    signed_in_page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    signed_in_page.goto(reverse("member-edit", args=[beam.pk]))
    signed_in_page.get_by_title("Open or close this tendon").first.click()
    return signed_in_page


def field(page, name):
    return page.locator(f'[name="{name}"]')


def paste(page, target, text):
    page.evaluate("text => navigator.clipboard.writeText(text)", text)
    target.focus()
    page.keyboard.press("Control+V")


def test_pasted_cells_fill_right_and_down_and_can_be_undone(form, beam):
    paste(form, field(form, f"{PROFILE}.1.x"), "9\t1,200\r\n")
    expect(form.locator("#problems")).to_contain_text('Pasted row 1, y: "1,200" could mean 1200 or 1.2')
    expect(field(form, f"{PROFILE}.1.x")).to_have_value("14")

    paste(form, field(form, f"{PROFILE}.1.x"), "9,5\t120\r\n18,5\t12 cm\r\n28\t480\r\n")
    expect(field(form, f"{PROFILE}.3.y")).to_have_value("480")
    form.get_by_role("button", name="Undo").click()
    expect(field(form, f"{PROFILE}.3.y")).to_have_count(0)

    paste(form, form.locator(f'[id="f-{PROFILE}-add"]'), "Y [cm]\tX [m]\n50\t0\n40\t28\n")
    expect(form.locator("#notice")).to_contain_text("Replaced the table with 2 rows")
    form.locator("summary", has_text="Output stations").click()
    paste(form, form.locator('[id="f-report_at-add"]'), "7\t10,5\n")
    expect(field(form, "report_at.1")).to_have_value("10.5")
    form.get_by_role("button", name="Save", exact=True).click()
    expect(form.locator("#notice")).to_have_text("Saved.")
    beam.refresh_from_db()
    assert beam.document["tendons"][0]["profile"] == [{"x": "0 m", "y": "50 cm"}, {"x": "28 m", "y": "40 cm"}]


def test_a_drawing_is_previewed_once_its_unit_is_chosen_and_then_fills_the_form(form):
    field(form, "section.shape").select_option("polygon")
    form.get_by_role("button", name="Import: Section").click()
    file = {"name": "slab.dxf", "mimeType": "image/vnd.dxf", "buffer": dxf(slab, units=0)}
    form.get_by_label("CSV, XLSX or DXF file").set_input_files(file)
    use = form.get_by_role("button", name="Replace the section outline")
    expect(form.get_by_role("dialog")).to_contain_text("Choose its unit")
    expect(use).to_be_disabled()
    form.get_by_label("Unit of the drawing").select_option("mm")
    expect(form.get_by_role("dialog")).to_contain_text("1200 mm wide and 600 mm deep, with 1 void")
    use.click()
    expect(field(form, "section.points.0.0")).to_have_value("-600")
    expect(form.locator("#drawing")).to_contain_text("649")  # 1200 * 600 - π 150² = 649 314 mm²


def test_cells_paste_into_a_plain_table_of_inputs_or_not_at_all(form):
    rows = "<tr><td><input class=plain></td><td><input class=plain></td></tr>" * 2
    html = f'<table data-paste="{reverse("paste-cells")}">{rows}</table>'
    form.evaluate("html => document.querySelector('.editor-bar').insertAdjacentHTML('afterend', html)", html)
    form.add_script_tag(url="/static/imports/paste.js", type="module")
    inputs = form.locator(".plain")
    paste(form, inputs.nth(1), "1\t2\n")
    expect(form.locator("[data-pasted]")).to_contain_text('Nothing was pasted. Row 1: there is no box for "2"')
    expect(inputs.nth(1)).to_have_value("")
    paste(form, inputs.nth(1), "1,5\n2,5\n")
    expect(inputs.nth(3)).to_have_value("2,5")
