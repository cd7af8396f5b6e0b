"""Every method on a member whose section changes. In a simple span a bonded tendon knows only its own station."""

import numpy as np
import pytest
from pytest import approx

import losses
from losses.methods.registry import METHODS
from tests.losses.checker import assert_sound
from tests.losses.members import CONCRETE, at, calculate, member, tendon

NAMED = [{"name": name} for name in METHODS if name != "time-step"]
VARIANTS = [{"name": "en-1992", "edition": 2023}, {"name": "is-1343", "edition": 1980}]
every_method = pytest.mark.parametrize("method", NAMED + VARIANTS, ids=lambda each: " ".join(map(str, each.values())))
THIN = {"shape": "rectangle", "width": "200 mm", "depth": "800 mm"}
THICK = {"shape": "rectangle", "width": "600 mm", "depth": "1200 mm"}
DECK = {"width": "1 m", "thickness": "200 mm", "age": "60 d", "concrete": CONCRETE}
LOADS = [{"kind": "permanent", "line": "4 kN/m", "age": "90 d"}]


def level(system, start=0, end=20, **changes):
    return tendon(system, [{"x": f"{x} m", "y": "200 mm"} for x in (start, end)], **changes)


def document(method, *tendons, section=THIN, **changes):
    common = {"humidity": 60, "self_weight": "6 kN/m", "loads": LOADS, "level_face": "soffit"}
    return member(*tendons, method=method, section=section, report_at=["4 m", "16 m"], **common | changes)


def stepped(method, *tendons, right=THICK, **changes):
    return document(method, *tendons, section_changes=[{"x": "9 m", "section": right}], **changes)


def assert_as_prisms(method, left=THIN, right=THICK, **changes):
    strands = level("pretensioned")
    result = calculate(stepped(method, strands, section=left, right=right, **changes))
    assert_sound(result)
    for x, section in ((4, left), (16, right)):
        prism = calculate(document(method, strands, section=section, **changes))
        for part, values in prism["combined"]["losses"].items():
            assert at(result, result["combined"]["losses"][part], x) == approx(at(prism, values, x), abs=1e-6), part
        for fibre in ("top", "bottom"):
            ours, theirs = (at(each, each["concrete"]["final"][fibre], x) for each in (result, prism))
            assert ours == approx(theirs, abs=1e-6)
    return result


@every_method
def test_each_station_of_a_stepped_member_loses_what_the_prism_of_its_section_loses(method):
    assert_as_prisms(method)


@pytest.mark.parametrize("name", ["aashto-refined", "aashto-approximate", "en-1992", "pci-1975", "aci-423"])
@pytest.mark.parametrize("given", [{}, {"creep_coefficient": 2, "shrinkage": 0.0003}], ids=["model", "given"])
def test_so_it_does_under_a_deck(name, given):
    assert_as_prisms(name, deck=DECK, given=given)


def test_a_typed_volume_to_surface_that_changes_is_printed_at_each_station():
    result = assert_as_prisms("aci-423", THIN | {"volume_to_surface": "50 mm"}, THICK | {"volume_to_surface": "150 mm"})
    printed = {step["x"]: step for step in result["steps"] if step["symbol"] == "VS"}
    assert (printed[4]["value"], printed[16]["value"]) == approx((50, 150))
    assert {(step["kind"], step["everywhere"]) for step in printed.values()} == {("numeric", False)}


@every_method
@pytest.mark.parametrize("system", ["unbonded", "external"])
def test_a_tendon_with_no_bond_and_no_friction_keeps_one_stress_throughout(method, system):
    result = calculate(stepped(method, level(system, number=2)))
    assert_sound(result)
    assert np.ptp(result["tendons"][0]["stress"]["final"]) < 1e-6


@every_method
def test_the_working_is_whole_where_only_the_second_tendon_reaches(method):
    assert_sound(calculate(stepped(method, level("bonded", 0, 8), level("bonded", 6, 20, age="30 d"))))


def test_a_table_warns_of_the_thickest_section():
    """The tables of PCI 1975 end at 6 in. The thick section has 200 mm, and the thin one 80 mm."""
    thin, both = (calculate(make("pci-1975", level("bonded"))) for make in (document, stepped))
    assert not [each for each in thin["warnings"] if "V/S" in each["message"]]
    assert [each for each in both["warnings"] if "V/S in inches = 7.87" in each["message"]]


def test_the_three_point_formulas_refuse_a_section_that_changes():
    method = {"name": "tadros-ghali-dilger", "integration": "three-point"}
    with pytest.raises(losses.InputError, match="one section from end to end") as refused:
        calculate(stepped(method, level("bonded")))
    assert refused.value.problems[0]["path"] == "method.integration"
