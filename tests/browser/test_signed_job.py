"""A member from draft through return, revision and approval to a stressing record, with two accounts."""

import math
import re
from copy import deepcopy

from playwright.sync_api import expect
from pypdf import PdfReader

from losses.examples import EXAMPLES
from projects.members.documents import save_member
from projects.teams.people import add_person

# One parabola of 640 mm sag over 24 m, jacked from the left to 0.74 x 1860 MPa; mu 0.19, k 0.005 /m, E 195 GPa.
# The stress decays as exp(-a x / L), so the elongation is f L (1 - exp(-a)) / (a E).
LENGTH = 24 * (1 + 8 / 3 * (0.64 / 24) ** 2)  # along the curve
DECAY = 0.19 * (2 * math.atan(4 * 0.64 / 24) + 0.005 * LENGTH)
ELONGATION = 0.74 * 1860 * 1000 * LENGTH * (1 - math.exp(-DECAY)) / (DECAY * 195_000)


def sign_in(page, name, password, project):
    if page.url != "about:blank":
        page.get_by_role("button", name="Sign out").click()
    page.goto("/")
    page.get_by_label("Username").fill(name)
    page.get_by_label("Password").fill(password)
    page.keyboard.press("Enter")
    page.get_by_role("link", name=project.name).click()
    page.get_by_role("link", name="Beam B1", exact=True).click()


def open_the_check(page):
    page.get_by_role("link", name="Review", exact=True).click()


def calculate_and_submit(page, values, note):
    for label, text in values.items():
        page.get_by_role("textbox", name=label, exact=True).fill(text)
    page.keyboard.press("Enter")
    page.get_by_role("link", name="Submit for checking").click()
    page.get_by_label("Note to the checker").fill(note)
    page.get_by_role("button", name="Submit for checking").click()
    expect(page.locator("aside")).to_contain_text("waits for a checker")


def pages_of(page, link):
    with page.expect_download() as download:
        link.click()
    return [" ".join(sheet.extract_text().split()) for sheet in PdfReader(download.value.path()).pages]


def test_a_draft_is_returned_revised_approved_and_stressed(page, user, password, project, django_user_model):
    django_user_model.objects.create_user("checker", password=password)
    add_person(project, "checker", "checker")
    draft = deepcopy(EXAMPLES["post-tensioned-beam"].document) | {"name": "Beam B1"}
    del draft["length"]
    draft["tendons"][0]["friction"]["mu"] = 0.12
    save_member(project, draft)

    sign_in(page, user.username, password, project)
    expect(page.locator("#problems")).to_contain_text("Length")  # a draft opens on its input
    calculate_and_submit(page, {"Length": "24"}, "First issue.")
    expect(page.get_by_role("button", name="Approve and issue")).to_have_count(0)

    sign_in(page, "checker", password, project)
    open_the_check(page)
    page.get_by_label("Note to the engineer").fill("See my comment.")
    line = page.locator(".steps tr[id]", has_text=re.compile("friction", re.I)).first.get_attribute("id")[5:]
    page.get_by_role("link", name=f"Comment on line {line}", exact=True).click()
    page.get_by_label(f"Your comment on line {line}").fill("The duct is steel: use 0.19.")
    page.get_by_role("button", name="Add comment").click()
    expect(page.locator(".remark .said")).to_have_text("The duct is steel: use 0.19.")
    expect(page.get_by_label("Note to the engineer")).to_have_value("See my comment.")
    page.get_by_role("button", name="Return").click()
    expect(page.locator("aside .badge").first).to_have_text("Returned")
    assert all("NOT CHECKED" in text for text in pages_of(page, page.get_by_role("link", name="Sheet (PDF)")))

    sign_in(page, user.username, password, project)
    open_the_check(page)
    expect(page.locator("aside")).to_contain_text("use 0.19")
    page.get_by_label("Your reply to comment 1").fill("Agreed: it is steel.")
    page.get_by_role("button", name="Reply").click()
    expect(page.locator("aside .reply")).to_contain_text("it is steel")
    page.get_by_role("link", name="Edit the member").click()
    calculate_and_submit(page, {"Friction coefficient μ": "0.19"}, "Friction corrected.")

    sign_in(page, "checker", password, project)
    open_the_check(page)
    page.get_by_role("link", name="Results side by side").click()
    expect(page.locator("#inputs tbody tr", has_text="Friction").locator("td")).to_have_text(["0.12", "0.19"])
    expect(page.locator("#results tr", has_text="Main, left")).to_contain_text(f"{ELONGATION:.1f} mm")
    page.get_by_role("link", name="Back to the check").click()
    expect(page.get_by_role("button", name="Approve and issue")).to_be_disabled()
    page.get_by_role("button", name="Close comment 1").click()
    page.get_by_role("button", name="Approve and issue").click()
    expect(page.get_by_role("heading", level=1)).to_have_text("Approve Beam B1, revision 2?")
    page.get_by_role("button", name="Approve and issue").click()
    fingerprint = page.locator("aside code").inner_text()
    for text in pages_of(page, page.get_by_role("link", name="Issued sheet (PDF)")):
        assert all(part in text for part in ("By engineer", "Checked checker", "Revision 2", fingerprint))

    sign_in(page, user.username, password, project)
    page.get_by_role("link", name="Find a sheet").click()
    page.get_by_label("Fingerprint").fill(fingerprint)
    page.keyboard.press("Enter")
    expect(page.locator("main")).to_contain_text("latest approved revision")
    page.get_by_role("link", name="Open the run").click()
    page.get_by_role("link", name="Site", exact=True).click()
    page.locator('a[href$="/stressing/record/"]').first.click()
    readings = page.get_by_role("textbox", name="left, before seating")
    readings.nth(0).fill(f"{1.02 * ELONGATION:.2f}")
    readings.nth(1).fill(f"{0.90 * ELONGATION:.2f}")
    page.get_by_role("button", name="Save readings").click()
    expect(page.locator("#results")).to_contain_text("1 failed")
    record = " ".join(pages_of(page, page.locator('a[href*="record.pdf"]').first))
    assert "+2.0" in record
    assert "\u221210.0" in record
