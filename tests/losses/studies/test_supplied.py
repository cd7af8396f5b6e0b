"""A comparison asks for the inputs that keep methods out, and takes them."""

from copy import deepcopy

import pytest

import losses
from losses.examples import EXAMPLES

BEAM = EXAMPLES["post-tensioned-beam"].document | {"method": {"name": "lump-sum"}}
TEE = EXAMPLES["aci-318-double-tee"].document | {"method": {"name": "lump-sum"}}


def without(document, path):
    """The document that lacks the input, and the value that it had."""
    document = part = deepcopy(document)
    *above, key = path.split(".")
    for step in above:
        part = part[step]
    return document, part.pop(key)


def compared(document, supplied=None):
    return losses.compare(document, supplied=supplied).to_dict()


@pytest.mark.parametrize(
    ("whole", "path"),
    [(BEAM, "humidity"), (BEAM, "ages.final"), (BEAM, "ages.curing_ends"), (TEE, "section.volume_to_surface")],
)
def test_one_input_is_asked_for_and_gives_the_comparison_of_the_whole_member(whole, path):
    lacking, value = without(whole, path)
    before = compared(lacking)
    (missing,) = before["missing_inputs"]
    assert (missing["path"], missing["wanted_by"]) == (path, [method["title"] for method in before["left_out"]])
    after = compared(lacking, {path: value})
    assert after == compared(whole) | {"supplied": [{"path": path, "label": missing["label"], "value": value}]}
    assert lacking == without(whole, path)[0]


def test_the_ages_may_be_absent_as_a_whole():
    lacking = {key: value for key, value in TEE.items() if key != "ages"}
    asked = {item["path"] for item in compared(lacking)["missing_inputs"]}
    assert asked == {"ages.curing_ends", "ages.transfer", "ages.final"}
    assert compared(lacking, {f"ages.{key}": age for key, age in TEE["ages"].items()})["left_out"] == []


def test_nothing_is_asked_for_a_method_that_cannot_take_the_member_anyway():
    girder, _ = without(EXAMPLES["aashto-bulb-tee"].document, "ages.final")
    data = compared(girder)
    assert "Sum of parts" in [method["title"] for method in data["left_out"]]
    assert "Sum of parts" not in data["missing_inputs"][0]["wanted_by"]
    assert data["check_code"] == "aashto"  # though its own method is left out too


@pytest.mark.parametrize(
    "supplied",
    [
        {"humidity": "damp"},
        {"humidity": 120},
        {"ages.final": "10 m"},
        {"length": "10 m"},
        {"deck.concrete.strength": "30 MPa"},
        {"section_changes[3].section.volume_to_surface": "90 mm"},
    ],
)
def test_a_faulty_value_or_one_that_the_member_gives_is_refused_by_its_path(supplied):
    with pytest.raises(losses.InputError) as refused:
        compared(without(BEAM, "humidity")[0], supplied)
    assert [problem["path"] for problem in refused.value.problems] == list(supplied)


@pytest.mark.parametrize(
    ("concrete", "kind"),
    [
        ({"strength_class": "M45"}, "Cube"),
        ({"cube_strength": "45 MPa"}, "Cube"),
        ({"strength_class": "C40/50"}, "Cylinder"),
        ({"strength_class": "M45", "strength": "36 MPa"}, "Cylinder"),
    ],
)
def test_the_strength_at_transfer_is_asked_for_as_the_kind_that_it_is_read_as(concrete, kind):
    document = TEE | {"concrete": concrete | {"unit_weight": "25 kN/m3"}}
    [supplied] = compared(document, {"concrete.strength_at_transfer": "30 MPa"})["supplied"]
    assert supplied["label"] == f"{kind} strength at transfer"
