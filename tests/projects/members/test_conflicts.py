import pytest
from django.urls import reverse
from playwright.sync_api import expect

from projects.members.documents import save_member
from projects.models import Member, Section
from projects.trash.deletion import delete_member
from tests.projects.editor.submitting import press, values_of

KINDS = ["member", "section", "layout"]


def row_of(sharing, kind):
    return sharing if kind == "member" else getattr(sharing, kind)


def stored(row):
    return type(row).with_deleted.get(pk=row.pk)


@pytest.mark.parametrize("kind", KINDS)
def test_the_later_of_two_forms_keeps_its_text_and_says_who_changed_what(signed_in, colleague_client, sharing, kind):
    row = row_of(sharing, kind)
    address = reverse(f"{kind}-edit", args=[row.pk])
    mine, theirs = signed_in.get(address), colleague_client.get(address)
    assert press(colleague_client, theirs, "save", {"name": "Theirs"}).status_code == 302
    refused = press(signed_in, mine, "save", {"name": "Mine"})
    assert "Ada &lt;b&gt;Byron" in refused.text
    assert f"Name: <del>{row.name}</del> to <ins>Theirs</ins>" in refused.text
    assert values_of(refused)["name"] == "Mine"
    again = press(signed_in, refused, "save")
    assert stored(row).name == "Theirs"
    assert press(signed_in, again, "overwrite:2").status_code == 302
    assert (stored(row).name, stored(row).version) == ("Mine", 3)


def test_overwriting_does_not_cover_an_edit_that_was_not_shown(signed_in, member, colleague, document):
    form = signed_in.get(reverse("member-edit", args=[member.pk]))
    save_member(member.project, document | {"humidity": 50}, member=member, user=colleague)
    refused = press(signed_in, form, "calculate", {"humidity": "60"})
    assert not member.runs.exists()
    save_member(member.project, document | {"humidity": 55}, member=member, user=colleague)
    assert "<del>50</del> to <ins>55</ins>" in press(signed_in, refused, "overwrite:2").text
    assert stored(member).document["humidity"] == 55


def test_a_refused_save_shares_nothing(signed_in, member, colleague, document):
    form = signed_in.get(reverse("member-edit", args=[member.pk]))
    save_member(member.project, document | {"humidity": 50}, member=member, user=colleague)
    press(signed_in, form, "save", {"share-section": "New"})
    assert not Section.objects.exists()


def test_saving_without_a_change_is_no_new_version(signed_in, member):
    press(signed_in, signed_in.get(reverse("member-edit", args=[member.pk])), "save")
    assert stored(member).version == 1


def test_a_form_whose_member_was_deleted_keeps_its_text(signed_in, member, colleague):
    form = signed_in.get(reverse("member-edit", args=[member.pk]))
    delete_member(member, user=colleague)
    refused = press(signed_in, form, "save", {"humidity": "60"})
    assert "Byron (ada) deleted" in refused.text
    assert values_of(refused)["humidity"] == "60"
    assert not Member.objects.exists()


@pytest.mark.parametrize("kind", KINDS)
def test_if_match_and_version_refuse_a_stale_change(api, colleague_api, sharing, kind):
    row = row_of(sharing, kind)
    address = f"/api/v1/{kind}s/{row.pk}/"
    tag = api.get(address)["ETag"]
    assert colleague_api.patch(address, {"name": "Theirs"}, format="json", HTTP_IF_MATCH=tag)["ETag"] == '"2"'
    refused = api.patch(address, {"name": "Mine"}, format="json", HTTP_IF_MATCH=tag)
    assert refused.status_code == 412
    assert f"name from {row.name} to Theirs" in refused.data["problems"][1]["message"]
    assert api.patch(address, {"name": "Mine", "version": 1}, format="json").status_code == 409
    assert api.delete(address, HTTP_IF_MATCH=tag).status_code == 412
    assert stored(row).name == "Theirs"
    assert api.patch(address, {"name": "Mine", "version": 2}, format="json").data["version"] == 3


@pytest.mark.parametrize(
    ("header", "status"),
    [("*", 200), ("1", 200), ('W/"1"', 200), ('"7", "1"', 200), ('"7"', 412), ("one", 412), ("", 412), ('""', 412)],
)
def test_spellings_of_if_match(api, member, header, status):
    reply = api.patch(f"/api/v1/members/{member.pk}/", {"name": "B2"}, format="json", HTTP_IF_MATCH=header)
    assert reply.status_code == status


def test_a_client_that_knows_nothing_of_versions_keeps_working(api, colleague_api, member):
    address = f"/api/v1/members/{member.pk}/"
    read_once = api.get(address).json()
    for name in ("B2", "B3"):
        assert api.put(address, read_once | {"name": name}, format="json").status_code == 200
    assert colleague_api.patch(address, {"name": "B4"}, format="json").status_code == 200


def test_the_scripted_form_saves_twice_and_then_meets_a_conflict(signed_in_page, member, colleague, document):
    page = signed_in_page
    page.goto(reverse("member-edit", args=[member.pk]))
    humidity, save = page.locator("[name=humidity]"), page.get_by_role("button", name="Save", exact=True)
    for version, value in ((2, "61"), (3, "62")):
        humidity.fill(value)
        save.click()
        expect(page.locator("[name=_version]")).to_have_value(str(version))
    save_member(member.project, document | {"humidity": 50}, member=member, user=colleague)
    humidity.fill("63")
    save.click()
    expect(page.locator("#conflict")).to_contain_text("Humidity (%): 62 to 50")
    expect(humidity).to_have_value("63")
    page.get_by_role("button", name="Save mine over theirs").click()
    expect(page.locator("#notice")).to_have_text("Saved.")
    assert stored(member).document["humidity"] == 63
