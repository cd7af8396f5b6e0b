"""Over-tension in turn, the change from bending, and the hand formulas for friction, against closed forms."""

import math

import pytest
from pytest import approx

from tests.losses.checker import assert_sound
from tests.losses.members import AP, AREA, EP, INERTIA, JACKING, LENGTH, N, at, calculate, member, straight, tendon

FORCE = AP * JACKING
STEP = N * FORCE / AREA


def in_turn(result):
    return [each["over_tension_in_turn"] for each in result["tendons"]]


@pytest.mark.parametrize("method", ["immediate", "aci-423", "pci-1975"])
def test_each_of_a_number_is_raised_by_what_the_later_ones_take(method):
    result = calculate(member(tendon(number=3), tendon(), method=method, humidity=70))
    assert in_turn(result) == [approx([3 * STEP, 2 * STEP, STEP]), [0]]
    assert_sound(result)


def test_tendons_of_one_order_take_nothing_from_each_other_and_strands_have_no_turn():
    tendons = tendon(order=2, number=2), tendon(order=2), tendon(order=1), tendon("pretensioned")
    assert in_turn(calculate(member(*tendons))) == [approx([STEP, 0]), approx([STEP]), approx([3 * STEP]), None]


def test_a_later_tendon_on_the_other_side_takes_less():
    result = calculate(member(tendon(profile=straight(200)), tendon(profile=straight(-300))))
    assert in_turn(result)[0] == approx([N * FORCE * (1 / AREA - 200 * 300 / INERTIA)])


def test_an_inner_support_takes_its_share_of_the_later_tendons_moment():
    # Over two equal spans the secondary moment of a straight tendon peaks at 1.5 P e, so its mean is 0.75 P e.
    result = calculate(member(tendon(profile=straight(200), number=2), supports=["0 m", "10 m", "20 m"]))
    assert in_turn(result)[0] == approx([N * FORCE * (1 / AREA + 0.25 * 200**2 / INERTIA), 0])


def test_a_long_sequence_is_whole_in_the_result_and_short_on_the_sheet():
    result = calculate(member(tendon(number=40, area="25 mm2")))
    assert in_turn(result)[0] == approx([STEP * later / 40 for later in range(39, -1, -1)])
    (step,) = (step for step in result["steps"] if step["symbol"] == "Delta_f_pOmax")
    assert [row[1] for row in step["table"]["rows"]] == ["T1, 1 of 40", "T1, 40 of 40"]


def test_a_sliding_tendon_changes_by_the_mean_bending_and_a_strand_by_its_own():
    weight, e = 10, 200
    result = calculate(member(tendon("unbonded", straight(e)), self_weight=f"{weight} kN/m"))
    mean = N * (FORCE * e - weight * LENGTH**2 / 12) * e / INERTIA
    assert at(result, result["tendons"][0]["bending_change"], 2) == approx(mean)
    result = calculate(member(tendon("pretensioned", straight(e)), self_weight=f"{weight} kN/m"))
    force = 1000 * at(result, result["combined"]["force"]["after_transfer"], 10)
    own = N * (force * e - weight * LENGTH**2 / 8) * e / INERTIA
    assert at(result, result["tendons"][0]["bending_change"], 10) == approx(own)


@pytest.mark.parametrize(("jacking", "share"), [("left", 1), ("right-then-left", 1), ("both", 0.5)])
def test_the_hand_formulas_stand_beside_the_exact_ones(jacking, share):
    result = calculate(member(tendon(friction={"mu": 0, "wobble": "0.01 /m"}, jacking=jacking)))
    found, g, free = result["tendons"][0]["friction_formulas"], 0.2 * share, JACKING * LENGTH * share / EP
    assert found["far_stress"] == approx({"exact": JACKING * math.exp(-g), "linear": JACKING * (1 - g)})
    exact, mean = free * (1 - math.exp(-g)) / g, free * (1 + math.exp(-g)) / 2
    expected = {"exact": exact, "constant_curvature": exact, "mean_of_ends": mean, "no_friction": free}
    assert found["elongation"] == approx(expected, rel=1e-5)


def test_a_reading_from_a_datum_is_made_whole_before_the_far_stress_is_estimated():
    # A mean of 0.9 of the jacking stress, read from 20 %, leaves 0.8 at the far end of a straight line.
    read = {"left": f"{0.8 * 0.9 * JACKING * LENGTH / EP} mm"}
    result = calculate(member(tendon(friction={"mu": 0, "wobble": "0.01 /m"}, datum=0.2, measured_elongation=read)))
    assert result["tendons"][0]["measured"]["far_stress_linear"] == approx(0.8 * JACKING)
    assert_sound(result)


def test_over_tension_and_the_shim_have_their_lines():
    result = calculate(member(tendon(number=2)))
    lines, own = {step["symbol"]: step["value"] for step in result["steps"]}, result["tendons"][0]
    assert (lines["Delta_f_pOmax"], lines["t_shim"]) == approx((own["over_tension_in_turn"][0], own["shim"]))
    assert "Delta_f_pO" not in lines


def test_a_short_tendon_of_a_later_age_has_no_change_from_bending_at_transfer():
    result = calculate(member(tendon(), tendon("unbonded", straight(100, 5000, 15000), age="60 d")))
    assert result["tendons"][1]["bending_change"] is None
    assert_sound(result)
