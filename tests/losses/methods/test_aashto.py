"""AASHTO LRFD 5.9.3 against closed forms, statics and the time-step method. Its examples are in the manual."""

import numpy as np
import pytest
from pytest import approx

import losses
from losses.verification.example import Run
from tests.losses.checker import assert_sound
from tests.losses.members import (
    AP,
    AREA,
    CONCRETE,
    EC,
    EP,
    INERTIA,
    JACKING,
    STEEL,
    N,
    at,
    calculate,
    member,
    millimetres,
    parabola,
    straight,
    tendon,
)

BOTH = pytest.mark.parametrize("name", ["aashto-approximate", "aashto-refined"])
DECK = {"width": "108 in", "thickness": "7.5 in", "age": "90 d"}
STRANDS = {"system": "pretensioned", "steel": STEEL | {"modulus": "28500 ksi"}, "jacking_stress": "202.5 ksi"}
GIRDER = {
    "units": "us",
    "length": "120 ft",
    "section": {"shape": "standard", "name": "BT-72"},
    "concrete": {"strength": "6.5 ksi", "strength_at_transfer": "5.8 ksi", "unit_weight": "150 pcf"},
    "humidity": 70,
    "ages": {"curing_ends": "1 d", "transfer": "1 d", "final": "20000 d"},
    "tendons": [STRANDS | {"area": "7.344 in2", "profile": [{"x": f"{x} ft", "e": "29.68 in"} for x in (0, 120)]}],
    "loads": [{"name": "Barrier", "kind": "permanent", "age": "120 d", "line": "0.36 kip/ft"}],
    "deck": DECK | {"concrete": {"strength": "4 ksi", "unit_weight": "150 pcf"}},
}


def girder(name="aashto-refined", **options):
    return Run(calculate(GIRDER | {"method": {"name": name, **options}}))


def solved(*tendons, name="aashto-refined", options=None, **changes):
    result = calculate(member(*tendons, method={"name": name, **(options or {})}, **({"humidity": 70} | changes)))
    assert_sound(result)
    return result


def lost(result, part, x=10, place=0):
    return at(result, result["tendons"][place]["losses"][part], x)


def said(result):
    return " ".join(warning["message"] for warning in result["warnings"])


@BOTH
@pytest.mark.parametrize("supports", [(0, 20000), (0, 8000, 20000)])
def test_the_closed_form_is_exact_compatibility(name, supports):
    strands, more = tendon("pretensioned", straight(300)), {"self_weight": "8 kN/m", "supports": millimetres(*supports)}
    ours, exact = solved(strands, name=name, **more), calculate(member(strands, **more))
    assert ours["combined"]["stress"]["after_transfer"] == approx(exact["combined"]["stress"]["after_transfer"])


def test_lightly_stressed_top_strands_keep_their_own_moment():
    bottom, top = (
        tendon("pretensioned", straight(300)),
        tendon("pretensioned", straight(-400), jacking_stress="400 MPa"),
    )
    before = AP * (JACKING + 400) / AREA + AP * (300 * JACKING - 400 * 400) * -50 / INERTIA
    expected = N * before / (1 + N * 2 * AP * (1 / AREA + 50**2 / INERTIA))
    result = solved(bottom, top)
    assert at(result, result["combined"]["losses"]["elastic_shortening"], 10) == approx(expected)


@BOTH
@pytest.mark.parametrize("supports", [(0, 20000), (0, 8000, 20000)])
def test_each_group_of_strands_loses_n_times_the_concrete_stress_at_its_own_level(name, supports):
    groups = (
        tendon("pretensioned", straight(400), area="2000 mm2"),
        tendon("pretensioned", straight(-450), area="200 mm2"),
    )
    more = {"self_weight": "8 kN/m", "supports": millimetres(*supports)}
    result, exact = solved(*groups, name=name, **more), calculate(member(*groups, **more))
    top, bottom = (np.array(result["concrete"]["transfer"][fibre]) for fibre in ("top", "bottom"))
    for place, height in enumerate((0.1, 0.95)):
        found = result["tendons"][place]["losses"]["elastic_shortening"]
        assert found == approx(N * (bottom + height * (top - bottom)), abs=0.01)
        # The closed form leaves out the stiffness of the steel about its own centroid.
        assert found == approx(exact["tendons"][place]["losses"]["elastic_shortening"], abs=2)


@BOTH
@pytest.mark.parametrize("age", [30, 60, 120])
def test_the_force_rises_at_casting_by_the_gain_from_the_loads_of_that_age_alone(name, age):
    """The wet deck weighs 5 kN/m, which is 250 kN m at midspan, and the other load is 100 kN m."""
    deck = {"width": "1 m", "thickness": "200 mm", "age": "60 d", "concrete": CONCRETE}
    more = {"deck": deck, "loads": [{"kind": "permanent", "line": "2 kN/m", "age": f"{age} d"}]}
    forces = []
    for options in ({}, {"elastic_gains": True}):
        result = solved(tendon("pretensioned", straight(300)), name=name, options=options, **more)
        stages = result["composite"]["stages"]
        forces.append(np.array([at(result, stages[stage]["force"], 10) for stage in ("before_deck", "after_deck")]))
    moments = np.array([100e6 * (age < 60), 250e6 + 100e6 * (age <= 60)])
    assert forces[0][0] == forces[0][1]
    assert forces[1] - forces[0] == approx(AP * EP / EC * moments * 300 / INERTIA / 1000, abs=1e-6)


@BOTH
def test_four_tendons_in_turn_lose_three_two_one_and_no_quarters(name):
    whole, result = N * 4 * AP * JACKING / AREA, solved(*[tendon()] * 4, name=name)
    assert [lost(result, "elastic_shortening", place=i) / whole for i in range(4)] == approx([0.75, 0.5, 0.25, 0])
    assert lost(solved(tendon(number=4), name=name), "elastic_shortening") == approx(3 / 8 * whole)
    assert lost(solved(tendon(), name=name), "elastic_shortening") == 0


@pytest.mark.parametrize(("system", "share"), [("bonded", 1), ("unbonded", 8 / 15)])
def test_bonded_tendons_take_the_governing_stress_and_unbonded_the_mean(system, share):
    result = solved(tendon(system, parabola(300), number=2))
    expected = N / 4 * 2 * AP * JACKING * (1 / AREA + share * 300**2 / INERTIA)
    assert result["tendons"][0]["losses"]["elastic_shortening"] == approx([expected] * len(result["x"]), rel=1e-5)
    assert (np.ptp(result["tendons"][0]["losses"]["creep"]) < 1e-9) == (system == "unbonded")


def test_post_tensioning_with_no_deck_has_one_period():
    result, strength, days = solved(tendon()), 35 / 6.894757, 9993
    factor = 5 / (1 + strength) * days / (12 * (100 - 4 * strength) / (strength + 20) + days)  # ks = khc = 1
    psi = 1.9 * factor * 7**-0.118
    k = 1 / (1 + N * AP / AREA * (1 + 0.7 * psi))
    assert lost(result, "creep") == approx(N * AP * JACKING / AREA * psi * k)
    assert lost(result, "shrinkage") == approx(0.48e-3 * 1.02 * factor * EP * k)
    assert lost(result, "relaxation") == approx(JACKING / 30 * (JACKING / (0.9 * 1860) - 0.55))


def test_slack_steel_does_not_relax():
    assert lost(solved(tendon("pretensioned", jacking_stress="800 MPa")), "relaxation") == 0


@BOTH
def test_the_elastic_gain_is_n_m_e_over_i_and_is_off_by_default(name):
    loads = [{"kind": "permanent", "line": "10 kN/m", "age": "60 d"}, {"kind": "live", "line": "7 kN/m"}]
    strands = tendon("pretensioned", straight(300))
    plain, gained = (solved(strands, name=name, loads=loads, options=o) for o in ({}, {"elastic_gains": True}))
    assert lost(gained, "total") - lost(plain, "total") == approx(-EP / EC * 500e6 * 300 / INERTIA)
    assert "no elastic gain is counted" in " ".join(plain["assumptions"])


@pytest.mark.parametrize(("factor", "warned"), [(None, False), (1, False), (0.8, True)])
def test_with_elastic_gains_a_service_iii_factor_below_one_is_warned_of(factor, warned):
    more = {"loads": [{"kind": "live", "line": "7 kN/m"}], "service_iii_factor": factor}
    assert ("Service III" in said(solved(options={"elastic_gains": True}, **more))) == warned


def test_erection_is_at_the_first_later_load_unless_given():
    strands, loads = tendon("pretensioned"), [{"kind": "permanent", "line": "5 kN/m", "age": "45 d"}]
    default, given = solved(strands, loads=loads), solved(strands, loads=loads, options={"erection_age": "45 d"})
    assert lost(default, "total") == lost(given, "total")
    assert "age at erection" in " ".join(default["defaults"])
    assert "age at erection" not in " ".join(given["defaults"])


@BOTH
def test_mixed_steel_systems_ages_and_extents_are_sound(name):
    bar = tendon("unbonded", straight(100, 4000, 16000), steel=STEEL | {"modulus": "205000 MPa"}, age="20 d")
    result = solved(tendon("pretensioned"), bar, name=name)
    at_release = N * AP * JACKING / AREA / (1 + N * AP / AREA)
    assert lost(result, "elastic_shortening", 0) == approx(at_release)
    assert lost(result, "elastic_shortening") == approx(at_release + N * AP * JACKING / AREA)


def test_deck_shrinkage_is_a_gain_that_its_tension_outweighs():
    counted, omitted = girder(), girder(deck_shrinkage=0)
    gain = -counted.at("combined.losses.deck_shrinkage") * 7.344
    area, inertia, below = (counted.step(symbol) for symbol in ("A_c", "I_c", "y_bc"))
    force = counted.step("P_ds")
    expected = (force + gain) / area + (gain * counted.step("e_pc") - force * counted.step("e_d")) * below / inertia
    assert gain > 0 > expected
    assert counted.at("concrete.final.bottom") - omitted.at("concrete.final.bottom") == approx(expected)


def test_over_an_inner_support_the_deck_s_shrinkage_is_restrained():
    deck = GIRDER["deck"] | {"width": "1000 mm", "thickness": "150 mm"}
    result = solved(tendon(), deck=deck, supports=millimetres(0, 10000, 20000), report_at=["10 m"])
    run = Run(result)
    free = run.step("P_ds", 10, unit="kN") * run.step("e_d", 10, unit="m")
    assert run.step("M_dsr", 10, unit="kN*m") == approx(-1.5 * free)


def test_on_a_composite_girder_it_is_within_15_percent_of_the_time_step_method():
    ours, stepped = girder(elastic_gains=True), girder("time-step", model={"name": "aashto"})
    for path in ("combined.losses.total", "concrete.final.bottom"):
        assert ours.at(path, 60) == approx(stepped.at(path, 60), rel=0.15)


@pytest.mark.parametrize(
    ("name", "changes", "words"),
    [
        ("aashto-approximate", {"tendons": [tendon()]}, "is for pretensioned members"),
        ("aashto-approximate", {}, "without one"),
        ("aashto-approximate", {"concrete": GIRDER["concrete"] | {"strength": "11 ksi"}}, "4 to 10 ksi"),
        ("aashto-refined", {"concrete": GIRDER["concrete"] | {"strength": "16 ksi"}}, "4 to 15 ksi"),
        ("aashto-refined", {"concrete": GIRDER["concrete"] | {"kind": "sand-lightweight"}}, "normal-weight"),
        ("aashto-refined", {"tendons": [tendon(), tendon(age="30 d")]}, "stressed after transfer"),
    ],
)
def test_input_outside_the_range_warns(name, changes, words):
    assert words in said(solved(tendon("pretensioned"), name=name, **changes))


@pytest.mark.parametrize(
    ("options", "changes", "path"),
    [
        ({"erection_age": "2 d"}, {}, "method.erection_age"),
        ({"relaxation_formula": "commentary"}, {}, "method.relaxation_formula"),
        ({}, {"ages": {"transfer": "7 d"}}, "ages.final"),
        ({}, {"deck": GIRDER["deck"], "tendons": [tendon(), tendon(age="120 d")]}, "tendons[1].age"),
    ],
)
def test_a_refusal_names_the_field(options, changes, path):
    with pytest.raises(losses.InputError) as refused:
        solved(options=options, **changes)
    assert [problem["path"] for problem in refused.value.problems] == [path]


@BOTH
def test_relaxation_in_the_bed_comes_off_before_release(name):
    """log10(24 t) / 40 (fpj / fpy − 0.55) fpj. The rest is as for strands that are jacked to that much less."""
    in_bed = np.log10(24) / 40 * (202.5 / (0.9 * 1860 / 6.894757) - 0.55) * 202.5
    method = {"name": name, "bed_relaxation": True}
    lower = [GIRDER["tendons"][0] | {"jacking_stress": f"{202.5 - in_bed} ksi"}]
    result = calculate(GIRDER | {"method": method})
    same = calculate(GIRDER | {"method": {"name": name}, "tendons": lower})
    assert_sound(result)
    for stage in ("after_transfer", "final"):
        assert result["combined"]["stress"][stage] == approx(same["combined"]["stress"][stage])
    relaxation = [np.array(each["combined"]["losses"]["relaxation"]) for each in (result, same)]
    assert relaxation[0] - relaxation[1] == approx(in_bed, abs=1e-4)


@BOTH
def test_a_time_in_the_bed_counts_only_with_its_option(name):
    typed = GIRDER | {"tendons": [GIRDER["tendons"][0] | {"bed_time": "100 h"}]}
    off, on = (calculate(typed | {"method": {"name": name, "bed_relaxation": each}}) for each in (False, True))
    assert [each for each in off["warnings"] if "method.bed_relaxation" in each["message"]]
    assert Run(on).step("Delta_f_pR0") == approx(2 / 40 * (202.5 / (0.9 * 1860 / 6.894757) - 0.55) * 202.5)
