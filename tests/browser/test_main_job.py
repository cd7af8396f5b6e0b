"""From signing in to the sheet, as an engineer does it."""

import subprocess

from django.urls import reverse
from playwright.sync_api import expect

# The double tee of the worked sheet "Estimating Prestress Losses as per ACI 318-11 Chapter 18":
# ES 5.74 + CR 5.61 + SH 5.37 + RE 4.11 ksi. The span and loads are those that give its three moments.
TOTAL_LOSS = "20.83"


def fill(part, values):
    for label, text in values.items():
        # An input with suggestions is a combobox.
        plain, suggesting = (part.get_by_role(role, name=label, exact=True) for role in ("textbox", "combobox"))
        plain.or_(suggesting).fill(text)


def test_a_member_typed_in_the_forms_gives_its_loss_a_chart_and_a_sheet(page, user, password, project):
    page.goto("/")
    page.get_by_label("Username").fill(user.username)
    page.get_by_label("Password").fill(password)
    page.keyboard.press("Enter")
    page.get_by_role("link", name=project.name).click()
    page.locator(f'a[href="{reverse("member-new", args=[project.pk])}"]').first.click()

    page.get_by_role("combobox", name="Units").select_option("us")
    expect(page.get_by_role("textbox", name="Tensile strength")).to_have_value("270")
    page.get_by_role("textbox", name="Name").first.fill("Double tee")
    page.get_by_role("combobox", name="Method").select_option("aci-423")
    fill(page, {"Length": "48", "Humidity (%)": "75"})
    page.get_by_role("combobox", name="Shape").select_option("properties")
    fill(page, {"Depth": "24", "Area": "449", "Second moment of area": "22469", "Centroid height": "17.77"})
    fill(page, {"Volume / surface": "1.35", "Cylinder strength": "5000", "Strength at transfer": "3500"})
    page.get_by_role("combobox", name="System").select_option("pretensioned")
    fill(page, {"Steel area": "1.224", "Jacking stress": "0.74"})
    for number, x in ((1, "0"), (2, "48")):
        fill(page, {f"Tendon 1, Profile, Point {number}, x": x, f"Tendon 1, Profile, Point {number}, e": "9.77"})
    page.get_by_role("button", name="Add load").click()
    for number, name, kind, line in ((2, "Live", "live", "0.4"), (1, "Superimposed", "permanent", "0.2")):
        page.get_by_role("combobox", name=f"Load {number}, Kind").select_option(kind)
        fill(page, {f"Load {number}, Name": name, f"Load {number}, Line load": line})
    expect(page.locator("#drawing svg, #elevation svg")).to_have_count(2)
    page.keyboard.press("Enter")

    page.wait_for_url("**/runs/**")
    expect(page.locator("main")).to_contain_text(f"{TOTAL_LOSS} ksi")
    expect(page.locator("#along .legend")).to_contain_text("Final")
    # A level line has no height, so the curve looked for is the final force, which peaks at midspan.
    expect(page.locator("#along .subplot.xy .scatterlayer .js-line").last).to_be_visible()
    with page.expect_download() as download:
        page.get_by_role("button", name="Download sheet").click()
    text = subprocess.run(["pdftotext", download.value.path(), "-"], capture_output=True, text=True, check=True).stdout
    assert TOTAL_LOSS in text
