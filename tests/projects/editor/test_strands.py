from copy import deepcopy

import pytest
from django.urls import reverse
from playwright.sync_api import expect

import losses
from losses.examples import EXAMPLES
from projects.editor.member_form import whole_member
from projects.editor.parsing import entries_of, read
from projects.members.documents import save_member
from projects.members.shared import save_layout
from tests.projects.editor.submitting import press, values_of

ROOT = whole_member()


@pytest.fixture
def girder():
    return deepcopy(EXAMPLES["harped-girder"].document)


def opened(client, project, document):
    member = save_member(project, deepcopy(document))
    return member, client.get(reverse("member-edit", args=[member.pk]))


def test_a_girder_opens_as_rows_and_reads_back_the_same(girder):
    entries = entries_of(ROOT, girder)
    assert entries["tendons"] == []
    cells = list(entries["strands"]["rows"][2].values())
    assert cells == ["Harped", "8", "8 in", "44 in", "32 ft", "48 ft", "", "", ""]
    assert read(ROOT, entries).document == girder


@pytest.mark.parametrize(
    "change",
    [
        {"jacking_stress": 0.7},
        {"number": 2},
        {"transfer_length": "30 in"},
        {"profile": [{"x": "0 ft", "y": "4 in"}, {"x": "70 ft", "y": "4 in"}]},
        {"profile": [{"x": "0 ft", "y": "4 in"}, {"x": "80 ft", "y": "5 in"}]},
        {"profile": [{"x": "0 ft", "e": "4 in"}, {"x": "80 ft", "e": "4 in"}]},
        {"profile": [{"x": "0 ft", "y": "4 in", "z": "2 in"}, {"x": "80 ft", "y": "4 in", "z": "2 in"}]},
    ],
)
def test_a_tendon_that_the_table_cannot_hold_stays_a_card(girder, change):
    girder["tendons"][1] |= change
    entries = entries_of(ROOT, girder)
    assert (len(entries["strands"]["rows"]), len(entries["tendons"])) == (1, 2)
    reading = read(ROOT, entries)
    assert reading.document == girder
    assert reading.names["tendons[2].count"] == "tendons.1.count"


def test_rows_follow_the_length_and_one_harp_point_is_the_same_x_twice(signed_in, project, girder):
    member, form = opened(signed_in, project, girder)
    form = press(signed_in, form, "spans:keep", {"length": "64", "strands.rows.2.harp_2": "32"})
    press(signed_in, form, "save")
    member.refresh_from_db()
    assert [point["x"] for point in member.document["tendons"][2]["profile"]] == ["0 ft", "32 ft", "64 ft"]
    assert losses.validate(member.document) == []
    assert entries_of(ROOT, member.document)["strands"]["rows"][2]["harp_2"] == "32 ft"


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("strands.rows.2.harp_2", ""),
        ("strands.rows.2.harp_2", "10"),
        ("strands.rows.2.end_y", ""),
        ("strands.rows.0.y", "3 kN"),
        ("strands.rows.1.count", "1.5"),
        ("strands.rows.1.count", ""),
        ("strands.rows.1.left", "far"),
        ("strands.size", ""),
        ("strands.steel.strength", ""),
    ],
)
def test_an_error_stands_at_the_cell_that_mends_it(girder, name, text):
    entries = entries_of(ROOT, girder)
    *path, slot = name.split(".")
    part = entries
    for step in path:
        part = part[int(step) if step.isdigit() else step]
    part[slot] = f"{text} ft" if text == "10" else text
    reading = read(ROOT, entries)
    assert name in reading.errors(losses.validate(reading.document))
    assert entries_of(ROOT, reading.document)["strands"]["rows"] == entries["strands"]["rows"]


def test_rows_become_cards_and_rows_again(signed_in, project, girder):
    _, form = opened(signed_in, project, girder)
    cards = press(signed_in, form, "strands:cards")
    assert values_of(cards)["tendons.1.debond.left"] == "8"
    again, before = values_of(press(signed_in, cards, "strands:table")), values_of(form)
    assert again | {"csrfmiddlewaretoken": ""} == before | {"csrfmiddlewaretoken": ""}


def test_a_shared_layout_has_the_table_with_a_length_of_its_own(signed_in, project, girder):
    layout = save_layout(project, "26 strands", girder["tendons"])
    form = signed_in.get(reverse("layout-edit", args=[layout.pk]))
    press(signed_in, press(signed_in, form, "spans:move", {"strands.length": "90"}), "save")
    layout.refresh_from_db()
    assert [tendon["profile"][-1]["x"] for tendon in layout.tendons] == ["90 ft"] * 3


def test_a_girder_typed_as_rows_in_the_browser(signed_in_page, project, girder):
    page = signed_in_page
    page.goto(reverse("member-new", args=[project.pk]))
    page.locator('[name="units"]').select_option("us")
    expect(page.locator('[name="common.steel.strength"]')).to_have_value("270")
    page.get_by_role("button", name="Enter rows of strands").click()
    expect(page.locator('[name="strands.size"]')).to_be_focused()
    page.locator('[name="section.shape"]').select_option("standard")
    typed = {"name": "G1", "length": "80", "section.name": "AASHTO-IV"}
    typed |= {"strands.size": "0.5", "strands.jacking_stress": "0.75"}
    rows = [
        {"name": "Row 1", "count": "10", "y": "2"},
        {"name": "Row 2, debonded", "count": "8", "y": "4", "left": "8", "right": "8"},
        {"name": "Harped", "count": "8", "y": "8", "end_y": "44", "harp_1": "32", "harp_2": "48"},
    ]
    typed |= {f"strands.rows.{i}.{slot}": text for i, row in enumerate(rows) for slot, text in row.items()}
    for name, text in typed.items():
        page.locator(f'[name="{name}"]').fill(text)
    expect(page.locator("#drawing")).to_contain_text("8 harped")
    page.get_by_role("button", name="Save", exact=True).click()
    expect(page.locator("#notice")).to_have_text("Saved.")
    assert project.members.get().document["tendons"] == girder["tendons"]
