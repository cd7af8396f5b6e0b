"""An asterisk marks exactly what the member needs: the starred fields are enough, and none of them can be spared."""

import copy
import re

import pytest
from django.urls import reverse

import losses
from losses.examples import EXAMPLES
from losses.methods.registry import METHODS
from projects.editor import needs
from projects.editor.entries import find, from_document, is_blank
from projects.editor.form import EditorForm
from projects.editor.member_kinds import MEMBER_KINDS
from projects.editor.parsing import entries_of, read
from projects.editor.subjects import LayoutSubject, MemberSubject, SectionSubject
from tests.projects.editor.starred import needed_names
from tests.projects.editor.submitting import press

MODELS = ["aci-209", "aashto", "en-1992", "mc-2010", "measured"]
#: What an engineer would type, by the end of an input's name. The first that fits is taken.
TYPED = {
    r"^length": "20 m",
    r"^humidity": "70",
    r"method\.name": "en-1992",
    r"section\.name": "BT-54",
    r"section\.(width|flange_width|top_width)": "1600 mm",
    r"section\.depth": "1000 mm",
    r"flange_thickness": "150 mm",
    r"web_width": "300 mm",
    r"web_spacing": "900 mm",
    r"bottom_flange_width": "600 mm",
    r"void_count": "2",
    r"void_diameter": "300 mm",
    r"section\.area": "600000 mm2",
    r"inertia": "6e10 mm4",
    r"centroid": "500 mm",
    r"volume_to_surface": "100 mm",
    r"points\.0\.0": "-300 mm",
    r"points\.1\.0": "300 mm",
    r"points\.(2\.0|[01]\.1)": "0 mm",
    r"points\.2\.1": "1500 mm",
    r"strength_at_transfer": "30 MPa",
    r"concrete\.(cube_)?strength": "45 MPa",
    r"unit_weight": "25 kN/m3",
    r"curing_ends": "1 d",
    r"ages\.transfer": "3 d",
    r"ages\.final": "20000 d",
    r"system": "bonded",
    r"size": "15.2 mm",
    r"count": "6",
    r"jacking_stress": "0.7",
    r"profile\.0\.x": "0 m",
    r"profile\.1\.x": "20 m",
    r"\.y|drape\.(ends|low|high)\.0": "300 mm",
    r"\.mu": "0.2",
    r"wobble|unintended_angle": "0.002 /m",
    r"\.line": "2 kN/m",
    r"deck\.width": "2000 mm",
    r"deck\.thickness": "200 mm",
    r"deck\.age": "60 d",
}
TABLES = {
    "creep_tests": [["7 d", f"{days} d", phi] for days, phi in ((7, 0.5), (28, 0.9), (90, 1.3), (365, 1.7))],
    "shrinkage_tests": [[f"{days} d", strain] for days, strain in ((7, 1e-4), (28, 2e-4), (90, 4e-4), (365, 5e-4))],
}


def put(form, name, text):
    owner, _, slot = name.rpartition(".")
    part = find(form.subject.fields, form.entries, owner)[1] if owner else form.entries
    part[int(slot) if isinstance(part, list) else slot] = text


def new_form(project, kind="", **texts):
    form = EditorForm(MemberSubject(project))
    if kind:
        form.act(f"outline:{kind}", None)
    for name, text in texts.items():
        put(form, name, text)
    return form


def opened(project, document):
    form = EditorForm(MemberSubject(project))
    form.entries = entries_of(form.subject.fields, document)
    return form


def fill_the_stars(form):
    """Returns the names that were filled each time that the engineer went through the form."""
    rounds = []
    while missing := needs.missing_inputs(form):
        rounds.append([node.name for node in missing])
        assert len(rounds) < 4, rounds
        for node in missing:
            if node.field.key in TABLES:
                put(form, node.name, from_document(node.field, TABLES[node.field.key]))
                continue
            fitting = [text for pattern, text in TYPED.items() if re.search(f"(?:{pattern})$", node.name)]
            assert fitting, node.name
            put(form, node.name, fitting[0])
    return rounds


def errors_of(form):
    parsed = read(form.subject.fields, form.entries)
    return parsed.problems + losses.validate(form.subject.member_document(parsed.document))


def assert_none_can_be_spared(form):
    starred = [node for node in needs.mark(form, form.tree({})).walk() if node.needed and node.field.is_single]
    assert starred
    whole = form.entries
    for node in starred:
        assert not is_blank(node.entry), node.name
        form.entries = copy.deepcopy(whole)
        put(form, node.name, "")
        assert errors_of(form), f"{node.name} is starred, and can be left empty"
    form.entries = whole


def assert_exact(form):
    assert fill_the_stars(form)[1:] == [], "with the choices made, every star is there from the start"
    assert errors_of(form) == []
    losses.calculate(read(form.subject.fields, form.entries).document)
    assert_none_can_be_spared(form)


@pytest.mark.parametrize("kind", MEMBER_KINDS)
@pytest.mark.parametrize("method", METHODS)
def test_the_stars_are_exact_for_every_method_and_kind(project, method, kind):
    form = new_form(project, kind, **{"method.name": method})
    if kind == "girder" and "deck" not in METHODS[method].uses:
        form.act("clear:deck", None)
        put(form, "loads.0.age", "60 d")
    assert_exact(form)


@pytest.mark.parametrize("method", ["en-1992", "is-1343", "aci-423"])
def test_the_error_for_an_empty_field_stands_at_its_star(project, method):
    form = new_form(project, "beam", **{"method.name": method, "common.size": "15.2 mm"})
    form.act("calculate", None)
    faulty = [node for node in needs.marked_tree(form).walk() if node.errors and node.field.is_single]
    assert len(faulty) > 5
    assert [node.name for node in faulty if not node.needed] == []


@pytest.mark.parametrize("kind", ["girder", "beam"])
@pytest.mark.parametrize("model", MODELS)
def test_the_stars_are_exact_for_every_material_model(project, model, kind):
    choices = {"method.name": "time-step", "method.model.name": model, "method.steps": "10"}
    assert_exact(new_form(project, kind, **choices))


@pytest.mark.parametrize("system", ["pretensioned", "bonded", "unbonded", "external"])
@pytest.mark.parametrize("method", ["aci-423", "is-1343", "tadros-ghali-dilger", "immediate"])
def test_the_stars_are_exact_for_every_system(project, method, system):
    assert_exact(new_form(project, **{"method.name": method, "tendons.0.system": system}))


@pytest.mark.parametrize("shape", losses.document_schema()["$defs"]["Section"]["properties"]["shape"]["enum"])
def test_the_stars_are_exact_for_every_shape(project, shape):
    form = new_form(project, "girder", **{"method.name": "aashto-refined", "section.shape": shape})
    if shape == "properties":
        put(form, "deck.haunch", "25 mm")
    assert_exact(form)


@pytest.mark.parametrize("name", EXAMPLES)
def test_a_complete_member_lacks_nothing_and_can_spare_no_starred_field(project, name):
    form = opened(project, EXAMPLES[name].document)
    assert needs.missing_inputs(form) == []
    assert_none_can_be_spared(form)


def test_an_empty_form_is_completed_by_following_the_stars(project):
    form = new_form(project)
    fill_the_stars(form)
    assert errors_of(form) == []


@pytest.mark.parametrize(
    ("usual", "other", "text"),
    [
        ("common.size", "tendons.0.area", "900 mm2"),
        ("tendons.0.count", "tendons.0.area", "900 mm2"),
        ("tendons.0.jacking_stress", "tendons.0.jacking_force", "900 kN"),
        ("common.friction.unintended_angle", "common.friction.wobble", "0.001 /m"),
        ("loads.0.line", "loads.0.point", "10 kN"),
        ("concrete.strength", "concrete.strength_class", "C40/50"),
        ("concrete.strength", "concrete.cube_strength", "45 MPa"),
    ],
)
def test_the_usual_one_of_a_pair_is_starred_until_the_other_is_filled(project, usual, other, text):
    form = new_form(project, **{"method.name": "en-1992", "tendons.0.system": "bonded", "loads.0.kind": "live"})
    before = needed_names(form)
    assert usual in before and other not in before
    put(form, other, text)
    after = needed_names(form)
    assert other in after and usual not in after


@pytest.mark.parametrize(
    ("part", "needed"),
    [
        ({"loads": [{"kind": "live", "point": "5 kN"}]}, ["loads.0.at"]),
        (
            {"deck": {"width": "2 m"}},
            ["deck.thickness", "deck.age", "deck.concrete.strength", "deck.concrete.unit_weight"],
        ),
        ({"rebar": [{"area": "500 mm2"}]}, ["rebar.0.y", "rebar.0.modulus"]),
        (
            {"supports": ["0 m", {"at": "20 m", "settlement": "5 mm"}]},
            ["support-table.1.settlement_age", "ages.transfer"],
        ),
        ({"supports": ["0 m", {"at": "20 m", "until_age": "5 d"}, "20 m"]}, ["ages.transfer"]),
        (
            {"section_changes": [{"x": "5 m", "section": {"shape": "rectangle"}}]},
            ["section_changes.0.width", "section_changes.0.depth"],
        ),
    ],
)
def test_a_part_that_is_started_stars_the_rest_of_it(project, part, needed):
    form = new_form(project, "beam", **{"method.name": "immediate"})
    fill_the_stars(form)
    document = read(form.subject.fields, form.entries).document | {"ages": {}, "loads": []}
    assert [node.name for node in needs.missing_inputs(opened(project, document | part))] == needed


def test_a_section_and_a_layout_need_only_their_own_fields(project):
    section = EditorForm(SectionSubject(project))
    assert [node.name for node in needs.missing_inputs(section)] == ["name", "section.width", "section.depth"]
    names = [node.name for node in needs.missing_inputs(EditorForm(LayoutSubject(project)))]
    assert names[0] == "name"
    assert "tendons.0.system" in names


def test_the_page_stars_what_the_chosen_method_needs(signed_in, project):
    form = signed_in.get(reverse("member-new", args=[project.pk]))
    star = '<label for="f-humidity" class="required">'
    assert star in press(signed_in, form, "refresh", {"method.name": "en-1992"}).text
    assert star not in press(signed_in, form, "refresh", {"method.name": "lump-sum"}).text
