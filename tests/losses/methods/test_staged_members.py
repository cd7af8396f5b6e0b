"""Every code method on supports that leave, yield or hold the member, on joints, and on a transformed section."""

import numpy as np
import pytest
from pytest import approx

import losses
from losses.methods.registry import METHODS
from losses.verification.example import Run
from tests.losses.checker import assert_sound
from tests.losses.members import (
    AP,
    AREA,
    CONCRETE,
    EC,
    ECI,
    EP,
    INERTIA,
    JACKING,
    LENGTH,
    at,
    calculate,
    member,
    parabola,
    straight,
    tendon,
)

CODES = [name for name in METHODS if name not in ("immediate", "time-step")]
STAGED = [name for name in CODES if "staged structure" in METHODS[name].covers]
AASHTO = ["aashto-approximate", "aashto-refined"]
DECK = {"width": "1 m", "thickness": "200 mm", "age": "60 d", "concrete": CONCRETE}
LOADS = [{"kind": "permanent", "line": "8 kN/m", "age": "90 d"}]


def document(method, *tendons, **changes):
    return member(*tendons, method=method, **{"humidity": 70, "self_weight": "10 kN/m"} | changes)


def with_gains(name, **options):
    return {"name": name, **options} | ({"elastic_gains": True} if name in AASHTO else {})


def on_a_tower(until):
    return ["0 m", {"at": "10 m", "until_age": until}, "20 m"]


def loss(result, part, x=10):
    return at(result, result["combined"]["losses"][part], x)


@pytest.mark.parametrize("name", STAGED)
def test_a_prop_that_never_carries_anything_changes_no_loss(name):
    prop = ["0 m", {"at": "10 m", "from_age": "365 d", "until_age": "365 d"}, "20 m"]
    draped = tendon(profile=parabola(300))
    plain, propped = (calculate(document(name, draped, loads=LOADS, supports=each)) for each in (None, prop))
    assert loss(propped, "total") == approx(loss(plain, "total"))


@pytest.mark.parametrize(
    "method", [{"name": "aci-423", "kes": 0}, "en-1992", "is-1343", "pci-1975"], ids=lambda each: str(each)[-12:]
)
def test_once_a_tower_has_left_at_transfer_the_creep_is_that_of_the_simple_span(method):
    """The tower gives back both the weight and the secondary reaction. These methods count no elastic gain."""
    draped = tendon(profile=parabola(300))
    plain, towered = (calculate(document(method, draped, supports=each)) for each in (None, on_a_tower("7 d")))
    assert_sound(towered)
    assert loss(towered, "creep") == approx(loss(plain, "creep"))


@pytest.mark.parametrize("name", [*AASHTO, "aci-209", "sum-of-parts"])
def test_a_tower_that_leaves_takes_the_secondary_moment_with_it(name):
    """That is 1.5 P e over the tower of a weightless beam. In the last two methods the steel takes its share."""
    e = 300
    typed = document(with_gains(name), tendon(profile=straight(e)), self_weight="0 kN/m", supports=on_a_tower("50 d"))
    result = calculate(typed)
    assert_sound(result)
    free = EP / EC * 1.5 * AP * JACKING * e**2 / INERTIA
    restraint = 1 if name in AASHTO else 1 + EP / EC * AP * (1 / AREA + e**2 / INERTIA)
    assert loss(result, "elastic_gain") == approx(free / restraint)


@pytest.mark.parametrize("name", [name for name in STAGED if "deck" in METHODS[name].uses])
def test_the_working_is_sound_where_a_tower_leaves_the_composite_section(name):
    typed = document(with_gains(name), tendon(profile=parabola(300)), deck=DECK, supports=on_a_tower("80 d"))
    result = calculate(typed)
    assert_sound(result)
    assert result["reactions"]["final"] == approx([150, 0, 150])


@pytest.mark.parametrize(
    "name", ["aci-423", "aashto-refined", "en-1992", "aci-209", "sum-of-parts", "is-1343", "pci-1975"]
)
def test_concrete_creeps_only_under_the_force_that_the_supports_leave_it(name):
    """A spring as stiff as the beam takes half. The loss eases the creep a little in some methods."""
    spring = f"{ECI * AREA / LENGTH} N/mm"
    held = [{"at": "0 m", "horizontal_stiffness": "fixed"}, {"at": "20 m", "horizontal_stiffness": spring}]
    free, halved = (calculate(document(name, self_weight="0 kN/m", supports=each)) for each in (None, held))
    assert_sound(halved)
    assert loss(halved, "creep") == approx(loss(free, "creep") / 2, rel=0.01)


@pytest.mark.parametrize("name", AASHTO)
def test_release_between_springs_is_that_of_compatibility(name):
    springs = {"rotational_stiffness": "200000 kN*m", "horizontal_stiffness": "300000 kN/m"}
    supports = [{"at": "0 m", **springs}, {"at": "12 m", "vertical_stiffness": "20000 kN/m"}, {"at": "20 m", **springs}]
    strands = tendon("pretensioned", straight(300), area="3000 mm2")
    ours, exact = (calculate(document(method, strands, supports=supports)) for method in (name, "immediate"))
    assert_sound(ours)
    for x in (0, 6, 12, 16):
        assert loss(ours, "elastic_shortening", x) == approx(loss(exact, "elastic_shortening", x))


@pytest.mark.parametrize("name", STAGED)
def test_girders_that_are_joined_later_lose_what_one_simple_span_does(name):
    """No load comes on later, and the moment that creep redistributes is not in the losses."""
    groups = [(e, start) for start in (0, LENGTH) for e in (300, 100)]
    strands = [tendon("pretensioned", straight(e, start, start + LENGTH)) for e, start in groups]
    row = {"length": "40 m", "supports": ["0 m", "20 m", "40 m"], "joints": [{"at": "20 m", "until_age": "60 d"}]}
    joined, alone = calculate(document(name, *strands, **row)), calculate(document(name, *strands[:2]))
    assert_sound(joined)
    assert loss(joined, "total") == approx(loss(alone, "total"))
    assert not [each for each in joined["warnings"] if "continuous from transfer" in each["message"]]
    for fibre in ("top", "bottom"):
        assert at(joined, joined["concrete"]["transfer"][fibre], 10) == approx(
            at(alone, alone["concrete"]["transfer"][fibre], 10)
        )


@pytest.mark.parametrize("name", ["tadros-ghali-dilger", "aci-209", "sum-of-parts"])
def test_a_method_that_lets_the_steel_share_the_loads_gives_the_same_on_a_transformed_section(name):
    strands = tendon("pretensioned", straight(300), area="2000 mm2")
    gross, transformed = (
        calculate(document({"name": name, "transformed_section": each}, strands, loads=LOADS)) for each in (False, True)
    )
    assert_sound(transformed)
    assert transformed["combined"]["stress"]["final"] == approx(gross["combined"]["stress"]["final"])
    assert transformed["concrete"]["final"]["bottom"] == approx(gross["concrete"]["final"]["bottom"], abs=1e-6)
    if name == "tadros-ghali-dilger":
        assert transformed["deflection"]["final"] == approx(gross["deflection"]["final"], abs=1e-6)


@pytest.mark.parametrize("name", AASHTO)
def test_on_a_transformed_section_the_option_for_gains_changes_the_steel_and_not_the_concrete(name):
    strands = tendon("pretensioned", straight(300), area="2000 mm2")
    methods = ({"name": name, "transformed_section": True, "elastic_gains": each} for each in (False, True))
    without, counted = (calculate(document(method, strands, deck=DECK, loads=LOADS)) for method in methods)
    assert_sound(counted)
    assert loss(counted, "elastic_gain") < -20
    for stage, state in without["composite"]["stages"].items():
        bottom = counted["composite"]["stages"][stage]["concrete"]["bottom"]
        assert bottom == approx(state["concrete"]["bottom"], abs=1e-6), stage


def test_the_first_period_ends_with_a_load_and_not_with_an_earlier_move_onto_bearings():
    moved = [{"at": "0 m", "until_age": "10 d"}, {"at": "1 m", "from_age": "10 d"}, "20 m"]
    typed = document("aashto-refined", tendon("pretensioned", straight(300)), supports=moved)
    assert [Run(calculate(typed | {"loads": loads})).step("t_d") for loads in (LOADS, [])] == [90, 10]


@pytest.mark.parametrize(
    ("name", "model"), [("aashto-refined", "aashto"), ("aci-209", "aci-209"), ("en-1992", "en-1992")]
)
def test_a_girder_on_towers_ends_near_the_time_step_method(name, model):
    """A secondary moment that was not given back would be worth 70 MPa. Only the elastic gain is set aside."""
    towers = ["0 m", *({"at": f"{x} m", "until_age": "10 d"} for x in (7, 13)), "20 m"]
    typed = document(None, tendon(profile=parabola(350), area="3000 mm2"), supports=towers, self_weight="20 kN/m")
    ours = calculate(typed | {"method": with_gains(name)})
    stepped = calculate(typed | {"method": {"name": "time-step", "model": {"name": model}}})
    assert loss(ours, "total") == approx(loss(stepped, "total"), abs=30)
    assert np.allclose(ours["reactions"]["final"], stepped["reactions"]["final"])


def test_tadros_et_al_refuse_a_structure_that_their_deformation_does_not_follow():
    with pytest.raises(losses.InputError, match="ACI 209") as refused:
        calculate(document("tadros-ghali-dilger", supports=on_a_tower("50 d")))
    assert refused.value.problems[0]["path"] == "supports[1].until_age"
