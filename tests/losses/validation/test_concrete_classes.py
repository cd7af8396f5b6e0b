"""A class of concrete stands for its strengths, and is never taken silently as the other kind.

By their names, C40/50 has strengths of 40 MPa in cylinders and 50 MPa in cubes, and M45 has 45 MPa in cubes.
"""

import pytest

import losses
from losses.document import concrete_classes
from losses.examples import EXAMPLES
from reports.tables.inputs import input_blocks

DECK = {"width": "1200 mm", "thickness": "150 mm", "age": "60 d"}


def member(method, deck=None, **concrete):
    document = EXAMPLES["post-tensioned-beam"].document | {
        "units": "si",
        "method": {"name": method},
        "concrete": {"unit_weight": "25 kN/m3", "strength_at_transfer": "32 MPa", **concrete},
        "ages": {"curing_ends": "3 d", "transfer": "7 d", "final": "20000 d"},
    }
    return document | ({"deck": DECK | {"concrete": {"unit_weight": "25 kN/m3", **deck}}} if deck else {})


def result(*args, **concrete):
    return losses.calculate(member(*args, **concrete)).to_dict()


def about_the_kind(found):
    return [warning["message"] for warning in found["warnings"] if warning["code"] == "strength-kind"]


@pytest.mark.parametrize(
    ("typed", "name"),
    [
        *((text, "C40/50") for text in ("C40/50", "c40/50", " C 40 / 50 ", "C40-50", "C40–50", "40/50", "C40/C50")),
        *((text, "M45") for text in ("M45", "m45", "M 45", "M-45", "M - 45")),
    ],
)
def test_the_usual_spellings_are_read(typed, name):
    assert concrete_classes.find(typed).name == name


@pytest.mark.parametrize(
    ("typed", "cure"),
    [("C40", "C32/40 or C40/50"), ("C40/45", "C35/45 or C40/50"), ("M47", "steps of 5"), ("5000 psi", "the strength")],
)
def test_what_is_no_class_is_refused_with_the_cure(typed, cure):
    (problem,) = losses.validate(member("en-1992", strength_class=typed))
    assert problem["path"] == "concrete.strength_class"
    assert cure in problem["message"]


@pytest.mark.parametrize("method", ["en-1992", "aci-423", "aashto-refined", "is-1343"])
@pytest.mark.parametrize(
    ("name", "strengths"),
    [("C40/50", {"strength": "40 MPa", "cube_strength": "50 MPa"}), ("M45", {"cube_strength": "45 MPa"})],
)
def test_a_class_gives_the_answer_of_its_strengths(method, name, strengths):
    by_class = result(method, {"strength_class": name}, strength_class=name)
    typed = result(method, strengths, **strengths)
    assert by_class["combined"] == typed["combined"]
    assert by_class["checks"] == typed["checks"]


@pytest.mark.parametrize("method", ["en-1992", "aci-423", "aashto-refined"])
def test_a_grade_under_a_code_of_cylinders_is_converted_with_a_warning(method):
    (warning,) = about_the_kind(result(method, strength_class="M45"))
    assert "36 MPa" in warning
    assert "strength at transfer is read as a cube strength" in warning
    (warning,) = about_the_kind(result(method, {"strength_class": "M30"}, strength_class="C40/50"))
    assert warning.startswith("The deck's concrete is M30")


def test_a_class_under_the_indian_code_says_what_kind_its_strength_at_transfer_is():
    (warning,) = about_the_kind(result("is-1343", strength_class="C40/50"))
    assert "cube strength, 50 MPa" in warning
    assert "read as a cylinder strength, which makes 40 MPa" in warning


@pytest.mark.parametrize(("method", "name"), [("en-1992", "C40/50"), ("is-1343", "M45")])
def test_a_class_of_the_code_itself_needs_no_warning(method, name):
    assert about_the_kind(result(method, strength_class=name)) == []


def test_a_strength_that_contradicts_the_class_is_refused():
    (problem,) = losses.validate(member("en-1992", strength_class="C40/50", strength="50 MPa"))
    assert problem["path"] == "concrete.strength"
    assert "C40/50 sets this to 40 MPa" in problem["message"]
    assert losses.validate(member("en-1992", strength_class="C40/50", strength="5802 psi")) == []


def test_the_sheet_shows_what_the_class_set():
    blocks = input_blocks(member("en-1992", {"strength_class": "m 30"}, strength_class="c40-50"))
    concrete, deck = (dict(next(b for b in blocks if b.title == title).pairs) for title in ("Concrete", "Deck"))
    assert concrete["Strength class"] == "C40/50"
    assert (concrete["Cylinder strength"], concrete["Cube strength"]) == ("40 MPa (by class)", "50 MPa (by class)")
    assert deck["Deck concrete: cube strength"] == "30 MPa (by class)"
