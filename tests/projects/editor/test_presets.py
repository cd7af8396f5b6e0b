from django.urls import reverse
from playwright.sync_api import expect

from losses.examples import EXAMPLES
from projects.members.documents import save_member


def test_a_preset_fills_the_fields_shows_its_source_and_can_be_edited(signed_in_page, project):
    member = save_member(project, EXAMPLES["post-tensioned-beam"].document)
    page = signed_in_page
    page.goto(reverse("member-edit", args=[member.pk]))

    def field(name):
        return page.locator(f'[name="common.{name}"]')

    source = page.locator(".preset .source").first
    field("friction.preset").select_option("aashto-galvanized")
    expect(source).to_contain_text("table 5.9.3.2.2b-1; known second-hand")
    filled = {"friction.mu": "0.25", "friction.wobble": "0.0002 /ft", "friction.unintended_angle": ""}
    for name, text in (filled | {"anchor_set": "0.375 in"}).items():
        expect(field(name)).to_have_value(text)
    field("friction.mu").fill("0.2")
    expect(source).not_to_contain_text("AASHTO")
    page.get_by_role("button", name="Save", exact=True).click()
    expect(source).to_contain_text("not the preset's")
    member.refresh_from_db()
    assert member.document["tendons"][0]["friction"]["mu"] == 0.2
