"""A staged member, built by clicking and typing in Chromium."""

import re

from django.urls import reverse
from playwright.sync_api import expect


def test_a_staged_member_is_typed_and_calculated(signed_in_page, project):
    page = signed_in_page

    def enter(values):
        for name, text in values.items():
            control = page.locator(f'[name="{name}"]')
            if control.evaluate("element => element.tagName") == "SELECT":
                control.select_option(text)
            else:
                control.fill(text)

    def click(name):
        with page.expect_response(lambda response: "_action" in (response.request.post_data or "")):
            page.get_by_role("button", name=name).first.click()
        expect(page.locator("#editor")).not_to_have_attribute("aria-busy", "true")

    page.goto(reverse("member-new", args=[project.pk]))
    enter({"name": "F1", "length": "2 x 12", "method.name": "immediate", "ages.transfer": "7"})
    enter({"section.width": "500", "section.depth": "800", "concrete.strength": "40"})

    click("Columns, props, settlement")
    click("Add column: Support 2")
    column = {"depth": "600", "width": "400", "height": "4", "far_end": "fixed", "modulus": "30000"}
    enter({f"support-table.1.columns.0.{key}": text for key, text in column.items()})
    # 4EI/h, with I = 0.4 x 0.6^3 / 12 = 0.0072 m4.
    expect(page.locator("output")).to_contain_text("216000 kN·m")
    click("Add support")
    enter({"support-table.2.at": "18", "support-table.2.until_age": "30"})

    click("Add a change of section")
    click("Add change")
    enter({"section_changes.0.x": "10", "section_changes.0.depth": "1000"})
    enter({"section_changes.1.x": "14", "section_changes.1.depth": "800"})
    page.get_by_label("At x =", exact=True).fill("12")
    expect(page.locator("#drawing")).to_contain_text("500000 mm²")
    expect(page.get_by_label("At x =", exact=True)).to_be_focused()

    enter({"tendons.0.system": "bonded", "tendons.0.jacking_stress": "0.5"})
    enter({"common.friction.mu": "0.2", "common.friction.wobble": "0.001"})
    page.get_by_title("Open or close this tendon").click()
    enter({"tendons.0.area": "1000"})
    expect(page.locator('[id="f-tendons.0.profile"]')).to_be_hidden()
    page.get_by_text("In stages").click()
    click("Add restressing")
    enter({"tendons.0.restressing.0.age": "28", "tendons.0.restressing.0.jacking_stress": "0.75"})

    page.get_by_role("button", name="Calculate").click()
    expect(page).to_have_url(re.compile("/runs/"))
    document = project.members.get().document
    assert document["supports"][::3] == ["0 m", "24 m"]
    assert document["supports"][2] == {"at": "18 m", "until_age": "30 d"}
    assert document["section_changes"][0] == {"x": "10 m", "section": {"depth": "1000 mm"}}
    assert document["tendons"][0]["drape"]["high"] == "880 mm"  # 1000 less 0.15 x 800
    assert document["tendons"][0]["restressing"] == [{"age": "28 d", "jacking_stress": 0.75}]
