"""A form shows the fields of its own code, and speaks in its own units and words."""

import re

import pytest

from losses.methods.registry import METHODS
from projects.editor.parsing import read
from tests.projects.editor.test_needs import errors_of, fill_the_stars, new_form, put

KEY = re.compile(r"[a-z]_[a-z]|[a-z]{2}\.[a-z]{2}|\[\d+\]|\"[a-z]+-[a-z]+")
SI_UNIT = re.compile(r"\b(mm2?|[GM]Pa|[kM]N|m[234]?|kg)\b|/m\b")
OF_A_CODE = {"strength", "cube_strength", "wobble", "unintended_angle", "cement_class", "unit_weight_for_modulus"}
OF_A_CODE |= {"curing_ends", "psi2", "psi1", "exposure", "member_class", "service_iii_factor"}


def shown(node):
    return [] if node.hidden else [node, *(each for child in node.children for each in shown(child))]


def messages(form):
    errors = read(form.subject.fields, form.entries).errors(errors_of(form))
    return [message for node in form.tree(errors).walk() for message in node.errors]


@pytest.mark.parametrize(
    ("method", "fields"),
    [
        ("aci-423", "strength wobble unit_weight_for_modulus curing_ends psi2 member_class"),
        ("aashto-refined", "strength wobble unit_weight_for_modulus service_iii_factor"),
        ("en-1992", "strength unintended_angle cement_class curing_ends psi2 psi1 exposure"),
        ("is-1343", "cube_strength wobble curing_ends psi2"),
    ],
)
def test_a_form_shows_only_the_fields_of_its_code(project, method, fields):
    form = new_form(project, "beam", **{"method.name": method})
    assert {node.field.key for node in shown(form.tree({})) if "steel" not in node.name} & OF_A_CODE == set(
        fields.split()
    )


def test_a_field_of_another_code_stays_while_it_holds_a_value(project):
    form = new_form(project, "beam", **{"method.name": "en-1992", "concrete.cube_strength": "50 MPa"})
    assert "concrete.cube_strength" in [node.name for node in shown(form.tree({}))]


@pytest.mark.parametrize(("edition", "key"), [("", "aggregate"), ("2023", "modulus_factor")])
def test_an_option_is_shown_for_its_own_edition(project, edition, key):
    form = new_form(project, **{"method.name": "en-1992"})
    put(form, next(node.name for node in shown(form.tree({})) if node.field.key == "edition"), edition)
    assert {node.field.key for node in shown(form.tree({}))} & {"aggregate", "modulus_factor"} == {key}


@pytest.mark.parametrize("method", METHODS)
def test_the_errors_of_an_empty_form_name_no_key(project, method):
    found = [
        text for kind in ("girder", "beam") for text in messages(new_form(project, kind, **{"method.name": method}))
    ]
    assert found
    assert [text for text in found if KEY.search(text) or "a count" in text] == []


@pytest.mark.parametrize("typed", ["1e12 {unit}", "-1e12 {unit}", "lots"])
@pytest.mark.parametrize(("kind", "method"), [("girder", "time-step"), ("beam", "en-1992")])
def test_a_us_form_gives_every_bound_and_unit_in_us_units(project, kind, method, typed):
    form = new_form(project, kind, **{"method.name": method})
    fill_the_stars(form)
    form.entries["units"] = form.system = "us"
    for node in shown(form.tree({})):
        if node.field.kind == "quantity":
            put(form, node.name, typed.format(unit=node.field.units["us"]))
    found = messages(form)
    assert len(found) > 20
    assert [text for text in found if SI_UNIT.search(text) or KEY.search(text)] == []


def test_a_bound_is_converted_to_the_unit_beside_the_field(project):
    """3 and 300 MPa, at 145.04 psi each."""
    form = new_form(project, **{"units": "us", "concrete.strength": "6 psi"})
    form.system = "us"
    assert '"6 psi" must lie between 435.1 psi and 43511 psi. Check the number and its unit.' in messages(form)
