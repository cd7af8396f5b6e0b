"""Restressing, and another force at the second end. Expected values are the friction law and Hooke's law."""

import math

import numpy as np
import pytest
from pytest import approx

from tests.losses.members import AP, AREA, ECI, EP, LENGTH, at, calculate, member, parabola, tendon

WOBBLE = {"mu": 0, "wobble": "0.005 /m"}
#: What one tendon loses for each MPa that another of the same size gains.
SHARE = EP / ECI * AP / AREA


def pulled_again(stress, age="30 d"):
    return [{"age": age, "jacking_stress": f"{stress} MPa"}]


def test_a_further_pull_draws_only_what_the_first_left_to_draw():
    result = calculate(member(tendon(jacking_stress="600 MPa", restressing=pulled_again(1400), anchor_set="6 mm")))
    found = result["tendons"][0]
    seating = 6 * EP / LENGTH
    assert found["earlier_pulls"][0]["elongation"]["left"] == approx(600 * LENGTH / EP)
    assert found["elongation"]["left"] == approx((1400 - 600 + seating) * LENGTH / EP)
    assert at(result, found["stress"]["final"], 10) == approx(1400 - seating)
    assert at(result, result["concrete"]["transfer"]["top"], 10) == approx((600 - seating) * AP / AREA)


def test_a_further_pull_makes_up_for_the_shortening_from_other_tendons():
    result = calculate(member(tendon(restressing=pulled_again(1400)), tendon("unbonded")))
    first, second = result["tendons"]
    lost = 1400 * SHARE / (1 + SHARE)
    assert first["elongation"]["left"] == approx(lost * LENGTH / EP)
    assert at(result, first["stress"]["final"], 10) == approx(1400)
    assert at(result, second["stress"]["final"], 10) == approx(1400 - lost * SHARE / (1 + SHARE))


def test_identical_tendons_that_are_restressed_equal_as_many_single_ones():
    each = tendon(profile=parabola(300), friction=WOBBLE, restressing=pulled_again(1400))
    # Identical tendons start a further pull from their mean stress, so the first pull is too light to part them.
    each["jacking_stress"] = "1 MPa"
    together, singly = calculate(member(each | {"number": 3})), calculate(member(each, each, each))
    assert together["combined"]["force"]["final"] == approx(singly["combined"]["force"]["final"], rel=1e-6)


def test_a_pull_at_one_end_that_is_lower_than_the_tendon_changes_nothing():
    result = calculate(member(tendon(friction=WOBBLE, restressing=pulled_again(1000))))
    assert result["tendons"][0]["elongation"]["left"] == 0
    assert result["tendons"][0]["stress"]["final"] == approx(1400 * np.exp(-0.005 * np.array(result["x"])))


def test_an_earlier_pull_is_checked_against_the_limits_too():
    result = calculate(member(tendon(jacking_stress="1700 MPa", anchor_set="60 mm", restressing=pulled_again(1300))))
    assert [check["value"] for check in result["checks"] if check["name"] == "T1: stress at the jack, pull 1"] == [1700]
    assert result["verdict"]["state"] == "fail"


@pytest.mark.parametrize("second", [1300, 1480])
def test_the_second_jack_has_its_own_stress(second):
    jacked = tendon(friction=WOBBLE, jacking="left-then-right", second_jacking_stress=f"{second} MPa")
    result = calculate(member(jacked))
    found, x = result["tendons"][0], np.array(result["x"])
    assert found["stress"]["final"] == approx(np.maximum(1400 * np.exp(-0.005 * x), second * np.exp(-0.005 * (20 - x))))
    assert found["jacking_at_ends"] == {"left": 1400, "right": second}
    crossing = 10 + math.log(1400 / second) / 0.01
    rise = second * -math.expm1(-0.005 * (20 - crossing)) - 1400 * (math.exp(-0.005 * crossing) - math.exp(-0.1))
    assert found["elongation"]["right"] == approx(rise / 0.005 * 1000 / EP, rel=1e-4)
    assert max(check["value"] for check in result["checks"] if "at the jack" in check["name"]) == max(1400, second)
