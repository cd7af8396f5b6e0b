"""A faulty tendon schedule is refused with every problem, each under its own field."""

from copy import deepcopy

import pytest

import losses
from losses.tendon_schedule import EXAMPLE

ROW = {"mark": "T1", "spans": ["8 m", "8 m"], "low": "40 mm", "high": "185 mm"}
SMALL = EXAMPLE | {"marks": [ROW]}


@pytest.mark.parametrize(
    ("change", "path", "start"),
    [
        ({"low": ["40 mm"] * 3}, "low", "Mark T2, low points: There are 3 heights"),
        ({"low": "40"}, "low", "Mark T2, low points: 40 has no unit"),
        ({"low": "0.04 mm"}, "low", "Mark T2, low points: At 0.04 mm the steel would stand out"),
        ({"high": "220 mm"}, "high", "Mark T2, high points: At 220 mm the steel would stand out"),
        ({"high": None}, "high", "Mark T2, high points: This is missing"),
        ({"high": "230 mm"}, "high", "Mark T2, high points: 230 mm does not lie inside the depth of 225 mm"),
        ({"low": "185 mm", "high": "40 mm"}, "high", "Mark T2, high points: Every high point lies below"),
        ({"high": ["185 mm"] * 3, "left_overhang": "2 m"}, "high", "Mark T2, high points: There are 3 heights"),
        ({"spans": ["8 m"], "high": ["1 in", "2 in"]}, "high", "Mark T2, high points: The tendon passes over no"),
        ({"ends": []}, "ends", "Mark T2, end heights: There are 0 heights"),
        ({"spans": ["8 m", "8 mm"]}, "spans[1]", 'Mark T2, spans: "8 mm" must lie between'),
        ({"quantity": 0}, "quantity", "Mark T2, quantity: Give a whole number"),
        ({"right_overhang": "0.1 m"}, "right_overhang", "Mark T2, right overhang: The tendon cannot"),
        ({"jacking_stress": "2000 MPa"}, "jacking_stress", "Mark T2, jacking stress: 2000 MPa would break"),
        ({"spans": ["0.6 m"], "low": "112 mm"}, "spans", "Mark T2, spans: "),
        ({"mark": " t1"}, "mark", "Row 2, mark: Row 1 is also called t1"),
        ({"mark": " "}, "mark", "Row 2, mark: This is missing"),
    ],
)
def test_a_problem_of_a_row_names_its_mark_and_its_column(change, path, start):
    document = EXAMPLE | {"marks": [ROW, ROW | {"mark": "T2"} | change]}
    (found,) = losses.validate_schedule(document)
    assert found["path"] == f"marks[1].{path}"
    assert found["message"].startswith(start)
    with pytest.raises(losses.InputError) as refused:
        losses.calculate_schedule(document)
    assert refused.value.problems == [found]


@pytest.mark.parametrize(
    ("change", "path"),
    [
        ({"humidity": None}, "humidity"),
        ({"size": None}, "size"),
        ({"size": "14 mm"}, "size"),
        ({"strand_area": "150 mm2"}, "size"),
        ({"jacking_stress": None}, "jacking_stress"),
        ({"jacking_force": "200 kN"}, "jacking_force"),
        ({"anchor_set": None}, "anchor_set"),
        ({"datum": 1}, "datum"),
        ({"system": "pretensioned"}, "system"),
        ({"friction": {"mu": 0.06}}, "friction.wobble"),
        ({"concrete": {"strength": "32 MPa"}}, "concrete.unit_weight"),
        ({"method": {"name": "time-step"}}, "method.name"),
        ({"method": {"name": "lump-sum"}}, "method.total"),
        ({"method": {"name": "aci-423", "rho_1000": 2}}, "method.rho_1000"),
        ({"method": {"name": "en-1992", "edition": 1980}}, "method.edition"),
    ],
)
def test_a_problem_of_what_is_given_once_is_told_once(change, path):
    assert [item["path"] for item in losses.validate_schedule(EXAMPLE | change)] == [path]


def test_the_shared_inputs_and_every_row_are_judged_in_one_pass():
    document = EXAMPLE | {"humidity": None, "marks": [ROW | {"low": "1 m"}, ROW | {"mark": "T2", "strands": "x"}]}
    paths = [item["path"] for item in losses.validate_schedule(document)]
    assert paths == ["humidity", "marks[0].low", "marks[1].strands"]


def places(node, path=()):
    entries = node.items() if isinstance(node, dict) else enumerate(node) if isinstance(node, list) else ()
    for key, value in entries:
        yield (*path, key)
        yield from places(value, (*path, key))


@pytest.mark.parametrize("wrong", [None, "", 0, True, [], {}, ["x"], {"x": 1}, "0 mm", "90 m", "1 MPa"], ids=repr)
def test_any_value_in_any_place_gives_a_list_or_a_refusal(wrong):
    own = {"depth": "250 mm", "ends": "99 mm", "left_overhang": "1 m", "jacking_stress": 0.7, "precompression": "2 MPa"}
    whole = SMALL | {"datum": 0.1, "given": {"shrinkage": 4e-4}, "marks": [ROW | own]}
    for *outer, key in places(whole):
        document = node = deepcopy(whole)
        for step in outer:
            node = node[step]
        node[key] = wrong
        try:
            assert losses.calculate_schedule(document).to_dict()["marks"][0]["final_force"] > 0
        except losses.InputError as error:
            assert error.problems
            assert not [item for item in error.problems if item["path"].startswith(("tendons", "section"))]
    assert losses.validate_schedule(wrong)
