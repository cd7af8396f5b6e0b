"""Every stage is checked, with the concrete's strength at its age."""

import numpy as np
import pytest
from pytest import approx

from losses.methods.registry import METHODS
from tests.losses.checker import assert_sound
from tests.losses.generated import generated
from tests.losses.members import (
    AP,
    AREA,
    CONCRETE,
    INERTIA,
    JACKING,
    N,
    at,
    calculate,
    check_named,
    member,
    parabola,
    straight,
    tendon,
)

OVER_TIME = [name for name, method in METHODS.items() if method.over_time and "bonded" in method.systems]
WITH_DECK = [name for name, method in METHODS.items() if method.over_time and "deck" in method.uses]
DECK = {"width": "2400 mm", "thickness": "200 mm", "age": "90 d", "concrete": {"strength": "28 MPa"}}
DECK["concrete"]["unit_weight"] = "24 kN/m3"


def stage_named(result, name):
    return next(stage for stage in result["checked_stages"] if stage["name"] == name)


def load(line, age):
    return {"kind": "permanent", "line": f"{line} kN/m", "age": f"{age} d"}


@pytest.mark.parametrize("method", OVER_TIME)
def test_a_load_between_two_stressings_fails_the_member_that_it_cracks(method):
    # 20 kN/m gives 15 MPa at the soffit, against at most 1400 kN x (1 / A + 300 mm / W) = 9.8 MPa of prestress.
    tendons = [tendon(profile=parabola(300)), tendon(profile=parabola(300), age="90 d")]
    for each in tendons:
        each["anchor_set"] = "8 mm"
    result = calculate(member(*tendons, method=method, humidity=70, loads=[load(20, 60)]))
    check = next(check for check in result["checks"] if not check["passed"] and check["name"].endswith("bottom"))
    assert check["stage"] in ("after the loads at 60 d", "before the stressing at 90 d")
    assert 15 - 9.8 < check["value"] < 15 - 0.7 * 9.8
    for name in ("after the loads at 60 d", "before the stressing at 90 d"):
        assert not stage_named(result, name)["tension"]["passed"]
    assert stage_named(result, "in service")["tension"]["passed"]
    assert result["verdict"]["state"] == "fail"
    assert any(f"bottom cracks {check['stage']}" in warning["message"] for warning in result["warnings"])
    assert_sound(result)


def test_the_stages_are_those_before_and_after_each_event():
    tendons = [tendon(), tendon(age="14 d"), tendon(age="40 d")]
    loads = [load(1, 14), load(1, 60), {"kind": "live", "line": "1 kN/m"}]
    result = calculate(member(*tendons, method="lump-sum", loads=loads))
    assert [(stage["name"], stage["age"]) for stage in result["checked_stages"]] == [
        ("at transfer", 7),
        ("before the stressing at 14 d", 14),
        ("after the stressing at 14 d", 14),
        ("after the loads at 14 d", 14),
        ("before the stressing at 40 d", 40),
        ("after the last stressing", 40),
        ("before the loads at 60 d", 60),
        ("after the loads at 60 d", 60),
        ("under live load at 60 d", 60),
        ("under permanent load", 10000),
        ("in service", 10000),
    ]


@pytest.mark.parametrize(
    ("method", "growth"),
    [("aci-423", lambda t: t / (4 + 0.85 * t)), ("en-1992", lambda t: np.exp(0.25 * (1 - np.sqrt(28 / t))))],
)
@pytest.mark.parametrize("age", [14, 28, 90])
def test_a_later_stressing_meets_the_strength_of_its_age(method, growth, age):
    """The strength follows the code's curve from 35 MPa at 7 days to 50 MPa at 28."""
    strength = 35 + 15 * (growth(min(age, 28)) - growth(7)) / (growth(28) - growth(7))
    tendons = [tendon(profile=parabola(200)), tendon(profile=parabola(200), age=f"{age} d")]
    result = calculate(member(*tendons, method=method, humidity=70))
    assert check_named(result, "Concrete compression at transfer")["limit"] == approx(0.6 * 35)
    assert check_named(result, "Concrete compression after the last stressing")["limit"] == approx(0.6 * strength)
    assert stage_named(result, "after the last stressing")["strength"] == approx(strength)
    assert_sound(result)


def test_a_stress_that_was_allowed_at_transfer_stays_allowed_under_a_load_of_that_day():
    # AASHTO allows 0.65 f'ci at transfer, and 0.60 of the strength in service. The tendon gives 21.8 MPa.
    loads = [{"kind": "permanent", "line": "1 kN/m"}]
    result = calculate(member(tendon(area="6300 mm2"), method="lump-sum", check_code="aashto", loads=loads))
    assert stage_named(result, "after the loads at transfer")["compression"]["limit"] == approx(0.65 * 35)


def test_a_hogging_live_load_is_checked_before_the_losses_have_eased_the_top():
    # With no age at transfer no loss over time is counted on: 1386 kN x (300 / W - 1 / A) and 100 kN m / W.
    live = {"kind": "live", "moments": [["0 m", "-100 kN*m"], ["20 m", "-100 kN*m"]]}
    document = member(tendon(profile=straight(300)), method="lump-sum", loads=[live], ages={})
    early = stage_named(calculate(document), "under live load at 28 d")["tension"]
    assert (early["fibre"], early["stress"]) == ("top", approx(-(0.99 * 2.8 + 1.5)))


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("seed", [0, 1, 6, 7])
def test_the_checks_find_the_stresses_that_the_result_reports(method, seed):
    declared = METHODS[method]
    deck = seed >= 6 and "deck" in declared.uses
    result = calculate(generated(seed, method, tuple(declared.systems), deck) | {"check_code": "aci-318"})
    x = np.array(result["x"])
    inner = (x >= 2) & (x <= x[-1] - 2) if deck else x >= 0
    pairs = [("at transfer", "least", result["concrete"]["transfer"])]
    if declared.over_time:
        pairs += [("in service", "least", result["concrete"]["service_min"])]
        pairs += [("in service", "greatest", result["concrete"]["service_max"])]
    if deck:
        pairs += [("just after the deck is cast", "least", result["composite"]["stages"]["after_deck"]["concrete"])]
    for name, side, reported in pairs:
        for fibre, checked in stage_named(result, name)["along"][side].items():
            assert np.array(checked)[inner] == approx(np.array(reported[fibre])[inner], abs=1e-6), (name, fibre)


@pytest.mark.parametrize("method", WITH_DECK)
def test_the_decks_shrinkage_stresses_no_free_end_face(method):
    strands = tendon("pretensioned", straight(200), transfer_length="800 mm", area="2000 mm2")
    result = calculate(member(strands, method=method, humidity=50, deck=DECK, check_code="aci-318"))
    least = stage_named(result, "in service")["along"]["least"]
    assert [least[fibre][end] for fibre in ("top", "bottom") for end in (0, -1)] == approx([0] * 4, abs=1e-9)
    assert 0 < check_named(result, "Concrete tension in service")["x"] < 20
    assert_sound(result)


def test_a_typed_moment_at_the_end_of_a_composite_member_is_checked_in_full():
    strands = tendon("pretensioned", straight(0), transfer_length="800 mm")
    moments = {"kind": "permanent", "moments": [["0 m", "400 kN*m"], ["20 m", "0 kN*m"]], "age": "30 d"}
    result = calculate(member(strands, method="aashto-refined", humidity=50, deck=DECK, loads=[moments]))
    assert stage_named(result, "in service")["along"]["least"]["bottom"][0] == approx(-6)


def test_time_step_checks_the_step_at_which_a_stress_turns():
    """The deck shrinks fast, and creep then eases what it did, so that the soffit is worst long before the end."""
    model = {"name": "time-step", "model": {"name": "aci-209"}, "relaxation": "none"}
    document = member(tendon("pretensioned", area="200 mm2"), method=model, humidity=40, deck=DECK | {"age": "2000 d"})
    result = calculate(document)
    least = min(result["history"]["concrete"]["bottom"])
    assert least < at(result, result["concrete"]["final"]["bottom"], 10) - 0.05
    assert min(stage["tension"]["stress"] for stage in result["checked_stages"] if stage["tension"]) == approx(least)


def test_a_young_deck_is_checked_with_its_own_strength():
    # ACI 209 gives 10 / (4 + 0.85 x 10) of the strength at 10 days, on a curve that reaches 28 / 27.8 at 28 days.
    document = member(method="aci-423", humidity=70, deck=DECK, loads=[load(30, 100), load(-30, 200)])
    share = (10 / 12.5 - 7 / 9.95) / (28 / 27.8 - 7 / 9.95)
    strength = 28 * (7 / 9.95 + share * (1 - 7 / 9.95))
    check = check_named(calculate(document), "Deck compression after the loads at 100 d")
    assert check["limit"] == approx(0.6 * strength)


def test_a_final_age_before_28_days_has_the_strength_of_that_age():
    ages = {"curing_ends": "3 d", "transfer": "7 d", "final": "14 d"}
    result = calculate(member(method="lump-sum", ages=ages, concrete=CONCRETE))
    assert 35 < stage_named(result, "in service")["strength"] < 50


@pytest.mark.parametrize("method", [name for name, method in METHODS.items() if "bonded" in method.systems])
def test_the_release_of_strands_is_checked_before_the_jacks_of_the_same_day(method):
    # The tendon at the top would close the crack that the release opens.
    tendons = [tendon("pretensioned", straight(300), bed_time="0 d"), tendon(profile=straight(-300), area="600 mm2")]
    result = calculate(member(*tendons, method=method, humidity=70, check_code="aci-318"))
    force = AP * JACKING / (1 + N * AP * (1 / AREA + 300**2 / INERTIA))
    check = check_named(result, "Concrete tension at release, before the jacks, top")
    assert check["value"] == approx(force * (300 * 500 / INERTIA - 1 / AREA))
    assert not check["passed"]
    assert check_named(result, "Concrete tension at transfer")["passed"]
    assert_sound(result)


def test_the_limit_of_transfer_does_not_cover_a_stress_that_a_later_load_causes():
    # AASHTO allows unbonded tendons no tension in service, and 1.38 MPa at transfer. 4.5 kN/m gives 3.375 MPa.
    steel = tendon("unbonded", jacking_stress="1280 MPa")
    result = calculate(member(steel, method="lump-sum", check_code="aashto", loads=[load(4.5, 30), load(-4.5, 90)]))
    check = check_named(result, "Concrete tension before the loads at 90 d")
    assert 3.375 - 3.2 < check["value"] < 3.375 - 0.85 * 3.2
    assert (check["limit"], check["passed"]) == (0, False)


@pytest.mark.parametrize(("removed", "passed"), [(200, True), (9000, False)])
def test_a_stress_that_stands_for_over_a_year_is_held_to_the_limit_of_sustained_compression(removed, passed):
    # 16 kN/m adds 12 MPa to between 0.85 and 1 times 12.8 MPa. The limits are 22.5 MPa, and 30 MPa for a short time.
    steel = tendon(area="4000 mm2", jacking_stress="1280 MPa")
    result = calculate(member(steel, method="lump-sum", loads=[load(16, 30), load(-16, removed)]))
    assert (result["verdict"]["state"] == "pass") == passed
    if not passed:
        assert check_named(result, "Sustained compression before the loads at 9000 d, top")["limit"] == 22.5


def test_decompression_is_checked_when_the_member_enters_service():
    # The upper value of the prestress pulls the top by 1.1 x 2.8 MPa, against 2.55 MPa from the load, until the
    # losses have taken an eighth of the force.
    tendons = [tendon(profile=straight(300)), tendon(profile=straight(-475), area="10 mm2")]
    moments = {"kind": "permanent", "moments": [["0 m", "170 kN*m"], ["20 m", "170 kN*m"]]}
    document = member(
        *tendons, method="lump-sum", check_code="en-1992", loads=[moments, {"kind": "live", "line": "1 kN/m"}]
    )
    failed = [
        check["name"] for check in calculate(document)["checks"] if check["kind"] == "tension" and not check["passed"]
    ]
    assert failed == ["Decompression under live load at 28 d, above the tendons"]


def test_the_restraint_of_mild_steel_stresses_no_free_end_face():
    strands = tendon("pretensioned", straight(100), transfer_length="800 mm", jacking_stress="1280 MPa")
    bars = [{"area": "2000 mm2", "y": "60 mm", "modulus": "200000 MPa"}]
    result = calculate(member(strands, method="time-step", humidity=65, rebar=bars, check_code="en-1992"))
    assert result["concrete"]["final"]["bottom"][0] < -0.5
    assert stage_named(result, "in service")["along"]["least"]["bottom"][0] == approx(0, abs=1e-9)
    assert result["verdict"]["state"] == "pass"
    assert_sound(result)
