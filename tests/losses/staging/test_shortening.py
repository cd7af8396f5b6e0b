"""Elastic shortening by `immediate`, against compatibility of strain solved by hand."""

import math

import numpy as np
import pytest
from pytest import approx

from tests.losses.members import (
    AP,
    AREA,
    ECI,
    EP,
    INERTIA,
    JACKING,
    LENGTH,
    N,
    at,
    calculate,
    member,
    millimetres,
    parabola,
    straight,
    tendon,
)

FORCE = AP * JACKING


def flexibility(e_squared):
    """Concrete stress at the tendon for a unit force in it."""
    return 1 / AREA + e_squared / INERTIA


def restrained(stress, e_squared, area=AP):
    """The loss of steel that is held to concrete which would otherwise take `stress`."""
    return N * stress / (1 + N * area * flexibility(e_squared))


def shortening(result, x=10, side="left"):
    return [at(result, each["losses"]["elastic_shortening"], x, side) for each in result["tendons"]]


@pytest.mark.parametrize(("x", "moment"), [(0, 0), (10, 10 * LENGTH**2 / 8)])
def test_pretensioned_steel_shortens_with_the_concrete_and_gains_from_self_weight(x, moment):
    result = calculate(member(tendon("pretensioned", straight(300)), self_weight="10 kN/m"))
    loss = restrained(FORCE * flexibility(300**2) - moment * 300 / INERTIA, 300**2)
    stages = {stage: at(result, values, x) for stage, values in result["tendons"][0]["stress"].items()}
    before, after = ("jacking", "after_friction", "after_anchor_set"), ("after_transfer", "final")
    assert stages == approx(dict.fromkeys(before, JACKING) | dict.fromkeys(after, JACKING - loss))
    force = AP * (JACKING - loss)
    assert at(result, result["concrete"]["transfer"]["bottom"], x) == approx(
        force / AREA + (force * 300 - moment) * 500 / INERTIA
    )


def test_two_layers_of_strand_solve_two_equations():
    e = np.array([400, -350])
    influence = N * AP * flexibility(np.outer(e, e))
    result = calculate(member(*(tendon("pretensioned", straight(each)) for each in e)))
    assert shortening(result) == approx(np.linalg.solve(np.eye(2) + influence, influence @ ([JACKING] * 2)))


@pytest.mark.parametrize("system", ["bonded", "unbonded"])
def test_a_single_post_tensioned_tendon_loses_nothing(system):
    result = calculate(member(tendon(system, parabola(300)), self_weight="10 kN/m"))
    assert result["tendons"][0]["losses"]["total"] == approx([0] * len(result["x"]))


def in_turn(count, e):
    """Each jack shortens those before it, which by then add their stiffness."""
    steps = [restrained(FORCE * flexibility(e**2), e**2, anchored * AP) for anchored in range(1, count)]
    return [sum(steps[place:]) for place in range(count)]


def test_each_tendon_is_shortened_by_those_after_it():
    result = calculate(member(*[tendon(profile=straight(200))] * 4))
    assert shortening(result) == approx(in_turn(4, 200))
    assert [each["over_tension"] for each in result["tendons"]] == approx(in_turn(4, 200))


def test_four_tendons_that_end_at_ten_megapascals_lose_about_45_30_15_and_0():
    result = calculate(member(*[tendon(area=f"{10 * AREA / 4 / JACKING} mm2")] * 4))
    assert shortening(result) == approx([45, 30, 15, 0], rel=0.035)


@pytest.mark.parametrize("number", [2, 5, 12])
def test_a_number_of_tendons_gives_their_mean(number):
    result = calculate(member(tendon(profile=straight(200), number=number)))
    mean = np.mean(in_turn(number, 200))
    assert shortening(result) == approx([mean])
    assert at(result, result["combined"]["force"]["final"], 10) == approx(number * AP * (JACKING - mean) / 1000)
    assert result["tendons"][0]["elongation"] == approx({"left": JACKING * LENGTH / EP, "right": 0})


def test_order_overrides_the_list_and_equal_orders_do_not_shorten_each_other():
    result = calculate(member(tendon(order=2), tendon(order=1), tendon(order=2)))
    assert shortening(result) == approx([0, restrained(2 * FORCE / AREA, 0), 0])


@pytest.mark.parametrize("x", [0, 10])
def test_a_tendon_not_yet_grouted_loses_the_mean_along_it_and_gains_nothing_from_self_weight(x):
    result = calculate(member(*[tendon(profile=parabola(400))] * 2, self_weight="10 kN/m"))
    mean_square = 8 / 15 * 400**2
    # The mean along the tendon is within 0.1 % of the mean along the member.
    assert shortening(result, x) == approx([restrained(FORCE * flexibility(mean_square), mean_square), 0], rel=1e-3)


@pytest.mark.parametrize(("x", "e"), [(0, 0), (10, 400)])
def test_a_tendon_of_a_later_age_finds_the_first_one_grouted(x, e):
    result = calculate(member(tendon(profile=parabola(400), age="28 d"), tendon(profile=parabola(400))))
    assert shortening(result, x) == approx([0, restrained(FORCE * flexibility(e**2), e**2)])


def test_a_short_tendon_shortens_a_long_one_by_its_share_of_the_length():
    result = calculate(member(tendon(), tendon(profile=straight(0, 5000, 10000))))
    loss = restrained(FORCE / AREA / 4, 0)
    assert shortening(result, 2) == [approx(loss), None]
    force = result["combined"]["force"]["final"]
    alone, both = AP * (JACKING - loss) / 1000, (FORCE + AP * (JACKING - loss)) / 1000
    assert [at(result, force, x, side) for x in (5, 10) for side in ("left", "right")] == approx(
        [alone, both, both, alone]
    )


def test_post_tensioning_shortens_strands_that_were_released_before():
    result = calculate(member(tendon("pretensioned"), tendon()))
    assert shortening(result) == approx([restrained(2 * FORCE / AREA, 0), 0])


def test_inner_supports_restrain_the_shortening():
    result = calculate(member(*[tendon(profile=straight(300))] * 2, supports=["0 m", "10 m", "20 m"]))
    # The secondary moment rises to 1.5 P e, so on average it cancels three quarters of P e.
    assert shortening(result) == approx([restrained(FORCE * flexibility(300**2 / 4), 300**2 / 4), 0])


def test_mild_steel_takes_its_share():
    bars = [{"area": "2000 mm2", "y": f"{y} mm", "modulus": "200 GPa"} for y in (100, 900)]
    result = calculate(member(tendon("pretensioned"), rebar=bars))
    assert shortening(result) == approx([EP * FORCE / (ECI * AREA + EP * AP + 200e3 * 4000)])


def test_a_net_section_deducts_strands():
    result = calculate(member(tendon("pretensioned"), method={"name": "immediate", "net_section": True}))
    assert shortening(result) == approx([N * FORCE / (AREA + (N - 1) * AP)])


def test_a_net_section_deducts_ducts():
    result = calculate(member(*[tendon(duct_diameter="90 mm")] * 2, method={"name": "immediate", "net_section": True}))
    assert shortening(result) == approx([N * FORCE / (AREA - 2 * math.pi * 45**2 + N * AP), 0])


def test_force_builds_up_over_the_transfer_length_beyond_the_sleeve():
    strands = tendon("pretensioned", transfer_length="800 mm", debond={"left": "2 m"})
    places = {1999: 0, 2000: 0, 2001: 1 / 800, 2400: 0.5, 2800: 1, 19200: 1, 19800: 0.25, 20000: 0}
    result = calculate(member(tendon("pretensioned"), strands, report_at=millimetres(*places)))
    for x, share in places.items():
        area = AP * (1 + share)
        force = area * (JACKING - restrained(area * JACKING / AREA, 0, area))
        assert at(result, result["combined"]["force"]["final"], x / 1000) == approx(force / 1000), x
        assert at(result, result["concrete"]["final"]["top"], x / 1000) == approx(force / AREA), x


def test_with_no_transfer_length_the_force_jumps_at_the_end_of_the_sleeve():
    sleeved = tendon("pretensioned", debond={"left": "2 m", "right": "3 m"})
    result = calculate(member(sleeved, report_at=millimetres(1999, 2001)))
    stress, full = result["concrete"]["final"]["top"], AP * (JACKING - restrained(FORCE / AREA, 0)) / AREA
    places = [(1.999, "left"), (2, "left"), (2, "right"), (2.001, "left"), (17, "left"), (17, "right")]
    assert [at(result, stress, *place) for place in places] == approx([0, 0, full, full, full, 0])


def test_the_stress_at_stations_follows_the_closed_form_through_the_set_zone():
    k = 5e-6
    result = calculate(member(tendon(friction={"mu": 0.2, "wobble": "0.005 /m"}, anchor_set="2 mm")))
    reach, x = -math.log(1 - math.sqrt(2 * EP * k / JACKING)) / k, 1000 * np.array(result["x"])
    (own,) = result["tendons"]
    assert own["set_length"] == approx({"left": reach / 1000, "right": 0}, rel=1e-5)
    assert np.abs(x - reach).min() < 0.1
    assert own["stress"]["after_friction"] == approx(JACKING * np.exp(-k * x))
    assert own["stress"]["after_anchor_set"] == approx(JACKING * np.exp(-k * (reach + np.abs(x - reach))))


def test_a_shim_takes_up_elongation_shortening_and_early_shrinkage():
    (own,) = calculate(member(given={"shrinkage_before_transfer": 1e-4}))["tendons"]
    assert own["shim"] == approx(LENGTH * (JACKING / EP + FORCE / AREA / ECI + 1e-4))


def test_a_measured_elongation_is_compared_without_rounding():
    expected = 0.8 * JACKING * LENGTH / EP
    read = tendon(datum=0.2, measured_elongation={"left": f"{expected * 3 / 2.75} mm"})
    result = calculate(member(read))
    assert result["tendons"][0]["elongation_from_datum"]["left"] == approx(expected)
    assert result["tendons"][0]["measured"]["deviation"] == approx(1 / 11)
