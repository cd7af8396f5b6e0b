"""The verdict, the checks that belong to no code, and the working of each check."""

import numpy as np
import pytest
from pytest import approx

from losses.examples import EXAMPLES
from losses.methods.registry import METHODS
from tests.losses.generated import generated
from tests.losses.members import (
    CONCRETE,
    at,
    calculate,
    check_named,
    member,
    parabola,
    point,
    straight,
    tendon,
    warning_codes,
)

SOUND = tendon(jacking_stress="1250 MPa")


def test_a_sound_member_passes_and_says_what_is_never_checked():
    verdict = calculate(member(SOUND, method="lump-sum"))["verdict"]
    assert (verdict["state"], verdict["missing"]) == ("pass", [])
    assert all(words in verdict["not_checked"][-1] for words in ("Strength", "shear", "anchorage"))


def test_with_no_loss_over_time_the_service_checks_are_not_made():
    result = calculate(member(SOUND, check_code="aashto"))
    assert result["verdict"]["state"] == "incomplete"
    assert result["verdict"]["not_checked"][0] == result["verdict"]["missing"][0]
    assert "no loss over time" in result["verdict"]["missing"][0]
    assert not [check for check in result["checks"] if check["stage"] in ("in service", "under permanent load")]


def test_a_member_that_fails_in_service_before_any_loss_over_time_fails():
    result = calculate(member(SOUND, loads=[{"kind": "live", "line": "12 kN/m"}]))
    assert check_named(result, "Concrete tension in service")["value"] == approx(9 - 1250 / 400)
    assert result["verdict"]["state"] == "fail"


def test_a_compression_that_the_losses_would_ease_does_not_fail_a_member_with_no_loss_over_time():
    # 7200 mm2 at 1250 MPa give 22.5 MPa, which is 0.45 of the strength, and the eccentricity adds to it.
    steel = SOUND | {"area": "7200 mm2", "profile": straight(10)}
    result = calculate(member(steel, concrete=CONCRETE | {"strength_at_transfer": "45 MPa"}))
    assert result["verdict"]["state"] == "incomplete"


@pytest.mark.parametrize("left_out", [{"strength"}, {"strength", "strength_at_transfer"}])
@pytest.mark.parametrize("code", ["aci-318", "aashto", "en-1992", "is-1343"])
def test_a_member_with_no_strength_is_incomplete(code, left_out):
    concrete = {key: value for key, value in CONCRETE.items() if key not in left_out}
    result = calculate(member(SOUND, method="lump-sum", check_code=code, concrete=concrete))
    assert result["verdict"]["state"] == "incomplete"
    assert "concrete.strength" in result["verdict"]["missing"][0]


def test_a_member_that_bends_sideways_is_incomplete():
    profile = [point(0, z="120 mm"), point(20_000, z="120 mm")]
    verdict = calculate(member(SOUND | {"profile": profile}, method="lump-sum"))["verdict"]
    assert verdict["state"] == "incomplete"
    assert "corners" in verdict["missing"][0]


def test_a_failed_check_outranks_one_that_was_not_made():
    assert calculate(member(tendon(jacking_stress=0.85)))["verdict"]["state"] == "fail"


@pytest.mark.parametrize(
    ("changes", "cover"),
    [
        ({}, 40),
        ({"duct_diameter": "60 mm"}, 10),
        ({"system": "unbonded", "area": None, "size": "15.7 mm", "count": 1}, 40 - 15.7 / 2),
    ],
)
def test_the_cover_is_measured_to_the_duct_or_the_strand(changes, cover):
    steel = {key: value for key, value in (tendon(profile=parabola(460)) | changes).items() if value is not None}
    (check,) = [check for check in calculate(member(steel, cover="35 mm"))["checks"] if check["kind"] == "cover"]
    assert (check["value"], check["limit"], check["x"], check["passed"]) == (approx(cover), 35, 10, cover >= 35)


@pytest.mark.parametrize("system", ["pretensioned", "bonded", "unbonded"])
def test_a_tendon_at_the_soffit_fails_though_no_cover_is_given(system):
    result = calculate(member(tendon(system, straight(499.76), area="100 mm2")))
    assert not check_named(result, "T1: cover")["passed"]
    assert any("cover" in default for default in result["defaults"])


@pytest.mark.parametrize(("share", "passed"), [(0.73, False), (0.94, True), (1.06, True), (1.08, False)])
def test_a_measured_elongation_must_lie_within_seven_percent(share, passed):
    measured = {"left": f"{share * 1400 * 20_000 / 195_000} mm"}
    check = check_named(calculate(member(tendon(measured_elongation=measured))), "T1: deviation")
    assert (check["value"], check["passed"]) == (approx(100 * abs(share - 1)), passed)


def test_a_live_axial_tension_lowers_the_cracking_moment_and_a_compression_does_not_raise_it():
    # The prestress gives 3.5 MPa, of which 600 kN takes 1.5. The live moment is 400 kN m.
    concrete = CONCRETE | {"modulus_of_rupture": "3 MPa"}
    for axial, reserve in ((-600, 5.0), (600, 6.5)):
        loads = [{"kind": "live", "line": "8 kN/m"}, {"kind": "live", "axial": f"{axial} kN"}]
        result = calculate(member(concrete=concrete, loads=loads))
        assert at(result, result["cracking_moment"], 10) == approx(reserve * 400 / 6)
        assert result["cracking_factor"] == approx(reserve / 6)


@pytest.mark.parametrize(("jacking", "x"), [("left", 40), ("right", 20)])
def test_of_two_equally_loaded_stations_that_with_less_force_governs(jacking, x):
    steel = tendon(profile=straight(0, 0, 60_000), friction={"mu": 0, "wobble": "0.002 /m"}, jacking=jacking)
    document = member(steel, length="60 m", supports=["0 m", "20 m", "40 m", "60 m"], self_weight="10 kN/m")
    assert calculate(document)["governing"]["x"] == x


def test_one_slack_tendon_is_a_warning_and_all_of_them_a_refusal():
    light = tendon("pretensioned", [point(0), point(20_000)], area="100 mm2", jacking_stress="10 MPa", name="Light")
    warnings = calculate(member(tendon("pretensioned"), light))["warnings"]
    assert [warning["code"] for warning in warnings if "Light" in warning["message"]].count("slack-tendon") == 1
    with pytest.raises(Exception, match="whole prestress"):
        calculate(member(light, method="aci-423", humidity=70))


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("seed", [1, 2, 6])
def test_each_check_is_worked_at_its_own_station_and_ends_in_its_utilisation(method, seed):
    declared = METHODS[method]
    result = calculate(generated(seed, method, tuple(declared.systems), seed == 6 and "deck" in declared.uses))
    for index, check in enumerate(result["checks"]):
        lines = [step for step in result["steps"] if step.get("check") == index]
        assert [step["x"] for step in lines] == approx([check["x"]] * len(lines))
        sign = -1 if check["kind"] == "tension" else 1
        for figure in (check["value"], check["limit"]):
            assert any(step["value"] == approx(sign * figure, abs=1e-8) for step in lines), check["name"]
        if check["utilisation"] is not None:
            assert lines[-1]["value"] == approx(max(check["utilisation"], 0), abs=1e-8)


@pytest.mark.parametrize("method", [name for name, method in METHODS.items() if "bonded" in method.systems])
def test_the_deflection_is_worked_where_it_is_greatest_and_not_at_a_governing_support(method):
    document = member(method=method, supports=["0 m", "10 m", "20 m"], self_weight="10 kN/m", humidity=70)
    result = calculate(document)
    greatest = max(result["deflection"]["final"], key=abs)
    assert result["governing"]["x"] == 10
    (line,) = [step for step in result["steps"] if step["title"] == "Final deflection"]
    assert (line["section"], line["value"]) == ("deflection", approx(greatest))
    assert np.isclose(at(result, result["deflection"]["final"], line["x"]), greatest)


@pytest.mark.parametrize("name", EXAMPLES)
def test_every_example_passes_with_no_default_among_its_warnings(name):
    result = calculate(EXAMPLES[name].document)
    assert result["verdict"]["state"] == "pass"
    assert len(result["warnings"]) <= 1
    assert not any("not given" in warning["message"] for warning in result["warnings"])


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("seed", [0, 1])
def test_the_losses_to_transfer_lead_from_the_jack_to_the_stress_after_transfer(method, seed):
    combined = calculate(generated(seed, method, tuple(METHODS[method].systems)))["combined"]
    early = {part: np.array(values, dtype=float) for part, values in combined["losses_to_transfer"].items()}
    stress = {stage: np.array(values, dtype=float) for stage, values in combined["stress"].items()}
    assert sum(early.values()) == approx(stress["jacking"] - stress["after_transfer"], nan_ok=True)
    # No tendon is stressed after transfer, so all of the elastic loss is over by then.
    assert early["elastic_shortening"] == approx(
        np.array(combined["losses"]["elastic_shortening"], dtype=float), abs=1e-6
    )


def test_a_duct_has_no_more_cover_than_its_web_leaves_at_the_sides():
    tee = {"shape": "tee", "depth": "1000 mm", "web_width": "110 mm", "flange_width": "1000 mm"}
    steel = tendon(profile=parabola(300), duct_diameter="100 mm")
    result = calculate(member(steel, section=tee | {"flange_thickness": "150 mm"}))
    assert check_named(result, "T1: concrete over the duct")["value"] == approx(5)


@pytest.mark.parametrize(("left", "right", "warned"), [(64, 64, True), (131, 6, False)])
def test_ends_that_share_a_measured_elongation_wrongly_are_a_warning(left, right, warned):
    # The first jack draws nearly all of it, and the second only makes up the friction at its end.
    steel = tendon(friction={"mu": 0, "wobble": "0.004 /m"}, jacking="left-then-right")
    result = calculate(member(steel | {"measured_elongation": {"left": f"{left} mm", "right": f"{right} mm"}}))
    assert ("uneven-elongation" in warning_codes(result)) == warned


def test_what_a_code_method_leaves_out_stands_beside_the_verdict():
    bars = [{"area": "2000 mm2", "y": "60 mm", "modulus": "200000 MPa"}]
    for method, listed in (("aci-423", True), ("time-step", False)):
        verdict = calculate(member(method=method, humidity=70, rebar=bars))["verdict"]
        assert any("mild steel restrains" in sentence for sentence in verdict["not_checked"]) == listed
