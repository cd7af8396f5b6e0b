"""Steel, friction and anchor set typed once, and a strand chosen by its name."""

from copy import deepcopy

import pytest
from django.urls import reverse

import losses
from losses.examples import EXAMPLES
from projects.editor.member_form import whole_member
from projects.editor.parsing import entries_of, read
from projects.members.documents import save_member
from projects.members.shared import save_layout
from tests.projects.editor.structures import BEAM, DUCT, STEEL
from tests.projects.editor.submitting import press, shown_in, values_of

ROOT = whole_member()
LINE = BEAM["tendons"][0]["profile"]
TENDON = {key: value for key, value in DUCT.items() if key != "area"} | {"size": "15.7 mm", "count": 7, "profile": LINE}
THREE = BEAM | {"tendons": [TENDON | {"name": name} for name in "ABC"]}


@pytest.fixture
def edit(signed_in, project):
    """Opens a document, presses buttons with changes, and gives the last page and what is then stored."""

    def after(document, *steps):
        member = save_member(project, deepcopy(document))
        page = signed_in.get(reverse("member-edit", args=[member.pk]))
        for action, changes in steps:
            page = press(signed_in, page, action, changes)
        member.refresh_from_db()
        return page, member.document["tendons"]

    return after


def test_a_tendon_is_one_row_under_the_values_for_all(edit):
    page, _ = edit(THREE)
    in_row = [name.removeprefix("tendons.1.") for name in shown_in(page) if name.startswith("tendons.1.")]
    assert in_row == ["name", "system", "count", "number", "jacking_stress", "jacking"]
    common = {"common.strand": "Y1860S7-15.7", "common.friction.mu": "0.2", "common.anchor_set": "6"}
    assert common.items() <= values_of(page).items() and set(common) <= set(shown_in(page))
    assert "tendons.1.profile.1.y" in values_of(page)


def test_a_common_value_goes_into_every_tendon(edit):
    _, tendons = edit(THREE, ("save", {"common.friction.mu": "0.25", "common.anchor_set": "8"}))
    changed = {"friction": {"mu": 0.25, "wobble": "0.001 /m"}, "anchor_set": "8 mm"}
    assert tendons == [tendon | changed for tendon in THREE["tendons"]]


@pytest.mark.parametrize(
    "change",
    [
        {"anchor_set": "10 mm"},
        {"anchor_set": None},
        {"duct_diameter": "70 mm"},
        {"size": None, "count": None, "area": "900 mm2"},
        {"steel": STEEL | {"yield_strength": "1600 MPa"}},
        {"steel": {"kind": "bar", "strength": "1030 MPa", "modulus": "205000 MPa"}, "size": "32 mm"},
        {"friction": {"mu": 0.2, "unintended_angle": "0.005 /m"}},
        {"friction": DUCT["friction"] | {"preset": "en-strand"}},
        {"friction": {"mu": 0.2}},
        {"system": "pretensioned", "friction": None, "anchor_set": None, "number": 2},
    ],
)
@pytest.mark.parametrize("changed", ["B", "AC"])
def test_tendons_that_differ_come_back_as_they_were(change, changed):
    tendons = [tendon | (change if tendon["name"] in changed else {}) for tendon in THREE["tendons"]]
    document = THREE | {"tendons": [{key: value for key, value in each.items() if value} for each in tendons]}
    assert read(ROOT, entries_of(ROOT, document)).document == document


def test_one_tendon_can_differ_and_go_back_to_the_others(edit):
    own = {"tendons.1.friction.unintended_angle": "0.01", "tendons.1.anchor_set": "0"}
    _, tendons = edit(THREE, ("save", own))
    assert tendons[1]["friction"] == {"mu": 0.2, "unintended_angle": "0.01 /m"}
    assert [tendon["anchor_set"] for tendon in tendons] == ["6 mm", "0 mm", "6 mm"]
    page, _ = edit(THREE | {"tendons": tendons})
    assert "Own friction, anchor set" in page.text
    assert edit(THREE | {"tendons": tendons}, ("common:tendons.1", {}), ("save", {}))[1] == THREE["tendons"]


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("common.friction.mu", "7"),
        ("common.friction.mu", ""),
        ("common.friction.wobble", ""),
        ("common.steel.modulus", "stiff"),
        ("common.size", "14"),
        ("common.anchor_set", "6 kN"),
        ("common.strand", "Y1860S7-14"),
        ("tendons.1.friction.mu", "7"),
        ("tendons.2.strand", "rope"),
    ],
)
def test_an_error_stands_once_at_the_field_that_holds_the_value(edit, name, text):
    page, tendons = edit(THREE, ("calculate", {name: text}))
    assert page.text.count('class="field-error"') == 1 and f'id="f-{name}-error"' in page.text
    assert name in shown_in(page) and values_of(page)[name] == text
    assert tendons == THREE["tendons"]


def test_a_new_tendon_takes_the_common_values(edit):
    _, tendons = edit(THREE, ("add:tendons", {"tendons.2.anchor_set": "9"}), ("save", {}))
    assert {key: tendons[3][key] for key in TENDON if key != "profile"} | {"profile": LINE} == TENDON


def test_a_form_that_was_opened_before_there_were_common_values_still_saves(signed_in, project):
    member = save_member(project, deepcopy(BEAM))
    address = reverse("member-edit", args=[member.pk])
    now = values_of(signed_in.get(address))
    new = ("_laid", "_draped", "_fitted", "strand")
    old = {name: text for name, text in now.items() if not name.startswith("common.") and not name.endswith(new)}
    old |= {
        name.replace("common", "tendons.0"): now[name]
        for name in now
        if name[:7] == "common." and name[-6:] != "strand"
    }
    assert "spans have changed" in signed_in.post(address, old | {"length": "32", "_action": "save"}).text
    assert signed_in.post(address, old | {"tendons.0.anchor_set": "7", "_action": "save"}).status_code == 302
    member.refresh_from_db()
    assert member.document == BEAM | {"tendons": [BEAM["tendons"][0] | {"anchor_set": "7 mm"}]}


def test_a_shared_layout_has_the_same_form(signed_in, project):
    layout = save_layout(project, "Three", THREE["tendons"])
    press(signed_in, signed_in.get(reverse("layout-edit", args=[layout.pk])), "save", {"common.strand": "Y1770S7-15.3"})
    layout.refresh_from_db()
    assert {(tendon["size"], tendon["steel"]["strength"]) for tendon in layout.tendons} == {("15.3 mm", "1770 MPa")}


GRADE_270 = {"kind": "low-relaxation-strand", "strength": "270 ksi", "modulus": "28500 ksi"}


def test_a_strand_sets_the_size_and_the_steel_and_shows_them(edit):
    typed = {"common.strand": '0.6" grade 270', "common.steel.yield_strength": "1600"}
    page, _ = edit(THREE, ("refresh", typed))
    shown = {"common.strand": "0.6 in Gr 270", "common.size": "0.6 in", "common.steel.modulus": "28500 ksi"}
    assert shown.items() <= values_of(page).items() and "0.217 in² a strand" in page.text
    assert edit(THREE, ("save", typed))[1] == [t | {"size": "0.6 in", "steel": GRADE_270} for t in THREE["tendons"]]


def test_a_strand_for_one_tendon_leaves_the_others(edit):
    _, tendons = edit(THREE, ("save", {"tendons.1.strand": "0.5 in Gr 270"}))
    assert [(tendon["size"], tendon["steel"]) for tendon in tendons[:2]] == [("15.7 mm", STEEL), ("0.5 in", GRADE_270)]


def test_a_strand_sets_the_rows_of_strands(edit):
    _, tendons = edit(EXAMPLES["harped-girder"].document, ("save", {"strands.strand": "Y1860S7-12.9"}))
    assert [(tendon["size"], tendon["steel"]) for tendon in tendons] == [("12.9 mm", STEEL)] * 3


def test_values_typed_after_a_strand_hold_and_the_name_follows_them(edit):
    _, tendons = edit(THREE, ("save", {"common.strand": "Y1860S7-15.2", "common.steel.modulus": "199000"}))
    assert (tendons[0]["size"], tendons[0]["steel"]["modulus"]) == ("15.2 mm", "199000 MPa")
    for strength, name in (("1770", "Y1770S7-15.7"), ("1800", "")):
        values = values_of(edit(THREE, ("refresh", {"common.steel.strength": strength}))[0])
        assert (values["common.steel.strength"], values["common.strand"]) == (strength, name)


@pytest.mark.parametrize(
    ("action", "changes", "owner"), [("refresh", {"units": "us"}, "common"), ("strands:table", {}, "strands")]
)
def test_a_strand_chosen_first_in_a_new_form_is_kept(signed_in, project, action, changes, owner):
    page = signed_in.get(reverse("member-new", args=[project.pk]))
    page = press(signed_in, page, "refresh", {"common.strand": "Y1860S7-15.7"})
    assert values_of(press(signed_in, page, action, changes))[f"{owner}.strand"] == "Y1860S7-15.7"


def test_a_row_says_that_it_takes_the_friction_of_another_system(edit):
    note = "Same friction as the grouted tendons"
    mixed = {"tendons.2.system": "unbonded"}
    assert note not in edit(THREE)[0].text
    assert edit(THREE, ("refresh", mixed))[0].text.count(note) == 1
    assert note not in edit(THREE, ("refresh", mixed | {"tendons.2.friction.mu": "0.06"}))[0].text


@pytest.mark.parametrize(("method", "is_said"), [("is-1343", True), ("aci-423", False)])
def test_an_indian_sheet_names_the_indian_strand_of_that_area(method, is_said):
    beam = EXAMPLES["post-tensioned-beam"].document
    [tendon] = beam["tendons"]
    tendon = {key: value for key, value in tendon.items() if key != "area"} | {"size": "12.7 mm", "count": 8}
    document = {key: value for key, value in beam.items() if key != "member_class"}
    result = losses.calculate(document | {"method": {"name": method}, "tendons": [tendon]}).to_dict()
    assert any("IS 14268 12.7 mm Class II" in text for text in result["assumptions"]) == is_said
