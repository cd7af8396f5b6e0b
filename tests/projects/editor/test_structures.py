"""Supports, joints, changes of section, curves and drapes in the form."""

import re
from html import unescape

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

import losses
from losses.units.quantities import parse
from projects.editor.member_form import whole_member
from projects.editor.parsing import entries_of, read
from projects.editor.profiles import STARTERS
from projects.members.documents import assemble_document, save_member
from projects.members.shared import save_layout, save_section
from tests.projects.editor.structures import BEAM, DUCT, FRAME, SHAPES, SPLICED, STRUCTURES
from tests.projects.editor.submitting import press, shown_in, values_of
from tests.projects.imports.test_drawings import dxf


@pytest.fixture
def opened(signed_in, project):
    def form_of(document, **shared):
        return signed_in.get(reverse("member-edit", args=[save_member(project, document, **shared).pk]))

    return form_of


@pytest.fixture
def saved(signed_in, project):
    """The document that a form gives when it is saved as a new member, so that nothing is kept from a stored one."""

    def document_of(form, changes=None):
        values = values_of(form) | (changes or {}) | {"_action": "save", "_version": ""}
        assert signed_in.post(reverse("member-new", args=[project.pk]), values).status_code == 302
        return assemble_document(project.members.latest("pk"))

    return document_of


def faulty(response):
    """The names of the inputs that are marked as wrong."""
    return [name for name in values_of(response) if f'id="f-{name}-error"' in response.text]


@pytest.mark.parametrize("name", STRUCTURES)
def test_a_structure_comes_back_from_its_form_unchanged_and_hides_nothing(opened, saved, name):
    form = opened(STRUCTURES[name])
    assert saved(form) == STRUCTURES[name]
    typed = {name for name, text in values_of(form).items() if text and not re.search(r"(^|\.)_", name)}
    assert typed - {"csrfmiddlewaretoken"} <= set(shown_in(form, tendons_opened=True))


@pytest.mark.parametrize("junk", [5, "a", [5], [None, {}], {"a": 1}, [{"section": 5, "columns": 5, "drape": 5}]])
@pytest.mark.parametrize("key", ["supports", "joints", "section_changes", "plan", "tendons"])
def test_a_draft_of_any_content_is_read(key, junk):
    root = whole_member()
    assert read(root, entries_of(root, BEAM | {key: junk})).document["length"] == "30 m"


def test_positions_move_into_the_table_and_plain_ones_stay_plain(signed_in, opened, saved):
    form = press(signed_in, opened(BEAM), "supports:table")
    form = press(signed_in, form, "add:support-table")
    changes = {"support-table.1.at": "12", "support-table.1.until_age": "40"}
    assert saved(form, changes)["supports"] == ["0 m", {"at": "12 m", "until_age": "40 d"}, "30 m"]


@pytest.mark.parametrize(
    ("document", "spans", "positions", "detailed"),
    [
        (FRAME, "8 + 12 + 9", ["0 m", "8 m", "20 m", "29 m"], {0: 0, 1: 1, 2: 2}),
        (FRAME, "4 x 10", ["0 m", "10 m", "20 m", "30 m", "40 m"], {0: 0, 1: 1, 2: 2}),
        (FRAME, "20 + 15", ["0 m", "20 m", None, "35 m"], {0: 0, 1: 2, 2: 1}),
        (SPLICED, "12 + 20", ["0 m", "12 m", "15 m", "32 m"], {1: 2, 2: 1}),
    ],
)
def test_spans_keep_what_was_typed_on_supports(signed_in, opened, saved, document, spans, positions, detailed):
    expected = list(positions)
    for place, before in detailed.items():
        support = document["supports"][before] | {"at": positions[place]}
        expected[place] = {key: value for key, value in support.items() if value}
    assert saved(press(signed_in, opened(document), "spans:keep", {"length": spans}))["supports"] == expected


@pytest.mark.parametrize(
    ("document", "name", "text"),
    [
        (FRAME, "support-table.3.at", "3 kN"),
        (FRAME, "support-table.0.rotational_stiffness", "stiff"),
        (FRAME, "support-table.1.columns.1.height", ""),
        (FRAME, "section_changes.1.x", "7"),
        (FRAME, "section_changes.2.depth", "-5"),
        (SPLICED, "joints.0.at", "soon"),
        (SPLICED, "plan.0.radius", "0.2"),
        (SPLICED, "tendons.0.restressing.0.age", "3 m"),
        (SHAPES, "section_changes.2.web_width", ""),
        (SHAPES, "section_changes.1.solid", "true"),
        (BEAM, "tendons.0.removed_age", "never"),
        (BEAM, "concrete.unit_weight_for_modulus", "2400"),
    ],
)
def test_an_error_shows_on_its_field_and_nothing_typed_is_lost(signed_in, opened, document, name, text):
    form = opened(document)
    answer = press(signed_in, form, "calculate", {name: text})
    assert faulty(answer) == [name] and name in shown_in(answer)
    before, after = (values_of(each) | {"csrfmiddlewaretoken": "", "_at": ""} for each in (form, answer))
    assert after == before | {name: text}


def dimensions(form, row):
    return {name.split(".")[2] for name in shown_in(form) if name.startswith(f"section_changes.{row}.")}


def test_a_change_asks_for_the_dimensions_of_the_shape_in_force(opened):
    form = opened(SHAPES)
    assert dimensions(form, 1) == {"x", "curve", "shape", "solid", "points", "voids"}
    assert {"depth", "flange_width", "web_width"} < dimensions(form, 3) and "solid" not in dimensions(form, 3)


def test_the_shape_in_force_may_be_that_of_a_shared_section(signed_in, opened, saved, project):
    tee = SHAPES["section_changes"][2]["section"]
    form = press(signed_in, opened(BEAM), "refresh")
    save_section(project, "Tee", tee)
    form = press(signed_in, form, "add:section_changes")
    assert dimensions(form, 0) == {"x", "curve", "width", "depth"}
    form = press(signed_in, form, "refresh", {"use-section": str(project.sections.get().pk)})
    changes = {"section_changes.0.x": "9", "section_changes.0.web_width": "300", "section_changes.0.width": "1"}
    assert saved(form, changes)["section_changes"] == [{"x": "9 m", "section": {"web_width": "300 mm"}}]


def test_changes_of_section_and_supports_are_pasted(signed_in, opened, saved):
    def paste(form, name, text):
        values = values_of(form) | {"_action": f"paste:{name}", "_pasted": text}
        return signed_in.post(form.request["PATH_INFO"], values)

    form = paste(opened(FRAME), "section_changes.0.x", "x (m)\tDepth (cm)\n9\t120\n11\t100")
    assert "is not used" not in form.text
    form = paste(form, "support-table.0.at", "At (m)\tRotational stiffness (MN*m)\n0\t100\n15\t200\n30\t")
    document = saved(form)
    assert [change["section"] for change in document["section_changes"]] == [{"depth": "120 cm"}, {"depth": "100 cm"}]
    assert document["supports"] == [
        {"at": "0 m", "rotational_stiffness": "100 MN*m"},
        {"at": "15 m", "rotational_stiffness": "200 MN*m"},
        "30 m",
    ]


@pytest.mark.parametrize(("level_face", "height"), [("top", {"d": "1200 mm"}), ("soffit", {"y": "-200 mm"})])
def test_a_drawn_profile_keeps_its_line_under_a_haunch(signed_in, opened, saved, level_face, height):
    def draw(space):
        space.add_lwpolyline([(0, 500), (10000, -200), (30000, 500)])

    file = SimpleUploadedFile("tendon.dxf", dxf(draw, 4))
    dialogue = signed_in.post(reverse("part-import", args=["profile"]), {"file": file})
    imported = unescape(re.search('data-value="([^"]*)"', dialogue.text)[1])
    form = opened(FRAME | {"level_face": level_face, "tendons": BEAM["tendons"]})
    values = values_of(form) | {"_action": "fill:tendons.0.profile", "_imported": imported}
    assert (
        saved(signed_in.post(form.request["PATH_INFO"], values))["tendons"][0]["profile"][1] == {"x": "10 m"} | height
    )


def test_a_drape_takes_the_place_of_the_points_and_follows_the_sections(signed_in, opened, saved):
    form = press(signed_in, opened(FRAME | {"tendons": BEAM["tendons"]}), "drape:tendons.0.drape")
    # 0.15 of the least depth from each face, and the member is 1400 mm deep over the second support.
    drape = {"ends": "500 mm", "low": "150 mm", "high": ["1250 mm", "850 mm"], "inflection": 0.1}
    assert saved(form)["tendons"] == [DUCT | {"drape": drape}]
    form = press(signed_in, form, "add:tendons.0.drape.low")
    assert saved(form)["tendons"][0]["drape"]["low"] == ["150 mm"] * 3


def test_a_drape_turned_into_points_keeps_its_line(signed_in, opened, saved):
    document = saved(press(signed_in, opened(FRAME), "points:tendons.0.drape"))
    assert "drape" not in document["tendons"][0]
    before, after = (losses.preview(each)["geometry"]["tendons"][0]["y"] for each in (FRAME, document))
    assert after == pytest.approx(before, abs=0.01)


def test_a_drape_with_a_fault_is_not_turned_into_points(signed_in, opened):
    answer = press(signed_in, opened(FRAME), "points:tendons.0.drape", {"tendons.0.drape.low.2": ""})
    assert "There are 2 heights" in answer.text and values_of(answer)["tendons.0.drape.low.1"] == "250"


def test_a_layout_may_be_a_drape_alone(signed_in, project):
    layout = save_layout(project, "Draped", FRAME["tendons"])
    form = signed_in.get(reverse("layout-edit", args=[layout.pk]))
    assert press(signed_in, form, "save", {"tendons.0.drape.high.0": "750"}).status_code == 302
    layout.refresh_from_db()
    assert layout.tendons[0]["drape"] == FRAME["tendons"][0]["drape"] | {"high": "750 mm"}


HAUNCHED_ENDS = BEAM | {
    "section": BEAM["section"] | {"depth": "2000 mm"},
    "section_changes": [
        {"x": "6 m", "curve": "straight", "section": {"depth": "1200 mm"}},
        {"x": "24 m"},
        {"x": "30 m", "curve": "straight", "section": {"depth": "2000 mm"}},
    ],
}


@pytest.mark.parametrize("shape", STARTERS)
@pytest.mark.parametrize(
    "document",
    [FRAME, HAUNCHED_ENDS, BEAM | {"tendons": [DUCT | {"system": "external"}]}],
    ids=["frame", "haunched", "external"],
)
def test_a_starting_profile_fits_a_real_structure(signed_in, opened, saved, document, shape):
    assert losses.validate(saved(press(signed_in, opened(document), f"profile:tendons.0.profile:{shape}"))) == []


def test_the_starting_drape_of_a_cantilever_is_high_at_its_root(signed_in, opened, saved):
    form = opened(BEAM | {"supports": [{"at": "0 m", "rotational_stiffness": "fixed"}]})
    profile = saved(press(signed_in, form, "profile:tendons.0.profile:drape"))["tendons"][0]["profile"]
    assert [parse(point["y"]) for point in profile] == [850, 500]
    assert "A drape needs a span" in press(signed_in, form, "drape:tendons.0.drape").text


@pytest.mark.parametrize(("at", "area"), [("", "500000"), ("10", "700000"), ("99", "500000")])
def test_the_section_is_drawn_at_the_chosen_position(signed_in, opened, project, at, area):
    drawing = signed_in.post(reverse("member-preview", args=[project.pk]), values_of(opened(FRAME)) | {"_at": at})
    assert f"{area} mm²" in drawing.text and "notice" not in drawing.text


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        # 4EI/h = 216 000 of the fixed column, and 3EI/h = 92 039 of the pinned one, with I = pi 0.5^4 / 64.
        ({"concrete.modulus": "30000"}, "Rotational stiffness 308039 kN·m per radian."),
        # 12EI/h^3 = 40 500 and 3EI/h^3 = 10 227.
        ({"concrete.modulus": "30000"}, "Horizontal stiffness 50727 kN/m."),
        ({"support-table.1.horizontal_stiffness": "0"}, "kN/m, but the typed one holds."),
        ({"support-table.1.columns.0.width": ""}, "once each column has its size"),
        ({"method.name": ""}, "once there is a modulus"),
        ({"concrete.strength": ""}, "once there is a modulus"),
        ({"section.depth": ""}, "once there is a modulus"),
    ],
)
def test_columns_show_the_stiffness_that_they_work_out_to(signed_in, opened, changes, words):
    assert words in press(signed_in, opened(FRAME), "refresh", changes).text
