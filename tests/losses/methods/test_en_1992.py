"""EN 1992-1-1 against closed forms, the structuralcodes package and the time-step method."""

from math import exp

import pytest
from pytest import approx
from structuralcodes.codes import ec2_2023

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
    N,
    at,
    calculate,
    member,
    parabola,
    straight,
    tendon,
    warning_codes,
)

GIVEN = {"creep_coefficient": 2.0, "shrinkage": 300e-6, "relaxation": "50 MPa"}
CYCLE = [["2 h", "40 C"], ["10 h", "60 C"], ["2 h", "40 C"]]
DECK = {"width": "2000 mm", "thickness": "200 mm", "age": "60 d"}
DECK["concrete"] = {"strength": "35 MPa", "unit_weight": "25 kN/m3"}


def run(*tendons, options=None, **changes):
    method = {"name": "en-1992", **(options or {})}
    result = calculate(member(*tendons, method=method, **{"humidity": 70, "report_at": ["10 m"]} | changes))
    assert_sound(result)
    return result


def loss(result, name, x=10, place=0):
    return at(result, result["tendons"][place]["losses"][name], x)


def denominator(e_squared, phi=2.0, area=AP):
    return 1 + EP / EC * area / AREA * (1 + AREA * e_squared / INERTIA) * (1 + 0.8 * phi)


def class_2(stress, hours):
    ratio = stress / 1860
    return stress * 0.66 * 2.5 * exp(9.1 * ratio) * (hours / 1000) ** (0.75 * (1 - ratio)) * 1e-5


def test_each_part_is_its_term_of_eq_5_46_with_the_sustained_live_load():
    loads = [{"kind": "permanent", "line": "4 kN/m"}, {"kind": "live", "line": "10 kN/m", "psi2": 0.3}]
    result = run(tendon(profile=straight(300)), given=GIVEN, loads=loads)
    stress = AP * JACKING * (1 / AREA + 300**2 / INERTIA) - 7 * 20_000**2 / 8 * 300 / INERTIA
    for name, top in {"creep": EP / EC * 2 * stress, "shrinkage": 300e-6 * EP, "relaxation": 40}.items():
        assert loss(result, name) == approx(top / denominator(300**2))


def test_an_unbonded_tendon_loses_the_same_everywhere_from_mean_stresses():
    result, mean = run(tendon("unbonded", parabola(300)), given=GIVEN), 8 / 15 * 300**2
    creep = EP / EC * 2 * AP * JACKING * (1 / AREA + mean / INERTIA) / denominator(mean)
    assert result["tendons"][0]["losses"]["creep"] == approx([creep] * len(result["x"]), rel=1e-4)


def test_creep_is_not_linear_above_045_of_the_strength_at_transfer():
    result, stress = run(tendon(area="5500 mm2"), given=GIVEN), 5500 * JACKING / AREA
    phi = 2 * exp(1.5 * (stress / 35 - 0.45))
    assert loss(result, "creep") == approx(EP / EC * phi * stress / denominator(0, phi, 5500))
    assert "non-linear-creep" in warning_codes(result)
    assert "non-linear-creep" not in warning_codes(run(given=GIVEN))


@pytest.mark.parametrize(("steel_class", "percent"), [(1, 4.69), (2, 0.964), (3, 2.14)])
def test_relaxation_at_1000_hours_and_07_fpk(steel_class, percent):
    """By hand from eq. 3.28 to 3.30."""
    ages = {"curing_ends": "3 d", "transfer": "168 h", "final": "1168 h"}
    result = run(tendon(jacking_stress=0.7), options={"relaxation_class": steel_class}, ages=ages)
    assert Run(result).step("Delta_sigma_pr") / 13.02 == approx(percent, rel=2e-3)


def test_relaxation_stops_at_500000_hours():
    result = run(ages={"curing_ends": "3 d", "transfer": "7 d", "final": "100000 d"})
    assert Run(result).step("Delta_sigma_pr") == approx(class_2(JACKING, 500_000))


def test_heat_curing_adds_relaxation_and_a_thermal_loss_before_release():
    ages, concrete = {"curing_ends": "14 h", "transfer": "18 h", "final": "10000 d"}, dict(CONCRETE, curing="steam")
    del concrete["strength_at_transfer"]
    result = run(tendon("pretensioned"), options={"heat_curing": CYCLE}, ages=ages, concrete=concrete)
    relaxed, thermal = class_2(JACKING, 18 + 1.14**40 / 40 * 480), 0.5 * EP * 10e-6 * 40
    assert loss(result, "heat_curing") == approx(thermal)
    after = (JACKING - relaxed - thermal) / (1 + N * AP / AREA)
    assert at(result, result["combined"]["stress"]["after_transfer"], 10) == approx(after)
    days = (4 * exp(13.65 - 4000 / 313) + 10 * exp(13.65 - 4000 / 333) + 4) / 24
    assert Run(result).step("t_0T") == approx(days)
    assert Run(result).step("fprime_ci") == approx(58 * exp(0.25 * (1 - (28 / days) ** 0.5)) - 8)
    preheated = run(tendon("pretensioned"), options={"heat_curing": CYCLE, "preheated": True}, ages=ages)
    assert "heat_curing" not in preheated["combined"]["losses"]


def test_heat_curing_beyond_transfer_is_refused():
    with pytest.raises(losses.InputError) as error:
        run(options={"heat_curing": [["8 d", "60 C"]]})
    assert error.value.problems[0]["path"] == "method.heat_curing"


def test_a_strand_loses_at_release_and_again_when_a_tendon_is_jacked():
    result = run(tendon("pretensioned", bed_time="0 d"), tendon(), given=GIVEN)
    share = N * AP / AREA
    assert loss(result, "elastic_shortening") == approx(JACKING * share / (1 + share) + JACKING * share)
    assert loss(result, "elastic_shortening", place=1) == 0


def test_national_values_set_the_limits_and_stand_on_the_sheet():
    national = {"k1": 0.7, "k6": 0.7, "k8": 0.8, "k1_service": 0.5, "k2_service": 0.4, "k5_service": 0.65}
    result = run(tendon("pretensioned"), options={"national": national})
    limits = [check["limit"] for check in result["checks"]]
    for expected in (0.7 * 1860, 0.7 * 35, 0.8 * 0.9 * 1860, 25, 20, 0.65 * 1860):
        assert approx(expected) in limits
    typed = {step["symbol"] for step in result["steps"] if step["kind"] == "given"}
    assert {"k_1", "k_6", "k_8", "k_1s", "k_2s", "k_5"} <= typed
    assert run(options={"national": {"k3": 0.95}})["checks"][0]["limit"] == approx(0.95 * 0.9 * 1860)


@pytest.mark.parametrize(("air", "humidity"), [("dry", 50), ("humid", 80)])
@pytest.mark.parametrize("size", [100, 500])
@pytest.mark.parametrize("cement", "SNR")
def test_the_2023_materials_give_that_edition_s_tables(air, humidity, size, cement):
    """Tables 5.2 (class CN) and 5.3 as structuralcodes holds them, to their rounding."""
    concrete = {"strength": "35 MPa", "strength_at_transfer": "30 MPa", "cement_class": cement}
    section = member()["section"] | {"volume_to_surface": f"{size / 2} mm"}
    ages = {"curing_ends": "7 d", "transfer": "28 d", "final": "18278 d"}
    found = Run(run(options={"edition": 2023}, concrete=concrete, section=section, humidity=humidity, ages=ages))
    assert found.step("E_c") == approx(ec2_2023.Ecm(43))
    assert 1000 * found.step("epsilon_csf") == approx(ec2_2023.eps_cs_50y(35, air, size, f"C{cement}"), abs=0.005)
    if cement == "N":
        assert found.step("phi_m") == approx(ec2_2023.phi_50y_t0(28, air, size, "CN"), abs=0.05)
    assert {each["standing"] for each in found.data["sources"] if "2023" in each["publication"]} == {"second-hand"}


@pytest.mark.parametrize("given", [{}, GIVEN])
def test_the_stress_before_the_deck_is_that_of_the_bare_member_at_that_age(given):
    strands, ages = tendon("pretensioned", straight(300)), {"curing_ends": "3 d", "transfer": "7 d", "final": "60 d"}
    with_deck, bare = Run(run(strands, deck=DECK, given=given)), Run(run(strands, ages=ages))
    if given:
        whole = Run(run(strands))
        for early, name, value in (("phi_b", "phi_m", 2.0), ("epsilon_shb", "epsilon_sh", 300e-6)):
            assert with_deck.step(early) == approx(value * bare.step(name) / whole.step(name))
    else:
        assert with_deck.step("f_pdk", 10) == approx(bare.at("combined.stress.final", 10))


def test_the_2023_creep_of_each_age_has_its_own_symbols():
    loads = [{"kind": "permanent", "line": "3 kN/m", "age": "30 d"}]
    found = Run(run(options={"edition": 2023}, given={"creep_coefficient": 2.0}, loads=loads))
    assert found.step("phi_bcl") < found.step("phi_bc")


def composite_girder(method):
    """A 25 m pretensioned I girder, 1372 mm deep, under a 200 mm deck."""
    section = {"shape": "properties", "area": "509000 mm2", "inertia": "1.085e11 mm4", "depth": "1372 mm"}
    strands = tendon("pretensioned", straight(450, end=25_000), area="3600 mm2", transfer_length="780 mm")
    return member(
        strands,
        method=method,
        length="25 m",
        section=section | {"centroid": "628 mm", "volume_to_surface": "120 mm"},
        concrete={"strength": "50 MPa", "strength_at_transfer": "38 MPa", "unit_weight": "25 kN/m3"},
        self_weight="12.7 kN/m",
        humidity=70,
        ages={"curing_ends": "1 d", "transfer": "3 d", "final": "18250 d"},
        deck=DECK,
        loads=[{"kind": "permanent", "line": "4 kN/m", "age": "90 d"}, {"kind": "live", "line": "15 kN/m"}],
    )


def test_a_composite_girder_agrees_with_the_time_step_method_within_15_percent():
    code = Run(calculate(composite_girder({"name": "en-1992"})))
    stepped = {"name": "time-step", "model": {"name": "en-1992"}, "relaxation": "en-1992"}
    stepped = Run(calculate(composite_girder(stepped)))
    total = "combined.losses.total"
    assert code.at(total, 12.5) == approx(stepped.at(f"{total} - combined.losses.elastic_gain", 12.5), rel=0.15)
    assert code.at(total, 12.5) == approx(stepped.at(total, 12.5), rel=0.15)


def test_a_stress_on_a_rounding_tie_is_printed_with_sane_figures():
    result = run(tendon(), tendon("unbonded", parabola(200), age="30 d"), deck=DECK)
    assert not [step for step in result["steps"] if "00000001" in step.get("substituted", "")]
