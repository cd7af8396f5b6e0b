"""Each code's limits, worked by hand from its shares, and the choice of the code."""

import pytest
from pytest import approx

from losses.methods.registry import METHODS
from tests.losses.checker import assert_sound
from tests.losses.generated import generated
from tests.losses.members import CONCRETE, calculate, check_named, member, straight, tendon

KSI = 6.894757293
PSI = KSI / 1000
STEEL = ("at the jack", "at the anchorage after set", "along the tendon after set", "after transfer", "in service")


def checked(code, system="bonded", method="lump-sum", concrete=None, **changes):
    document = member(tendon(system), method=method, check_code=code, concrete=CONCRETE | (concrete or {}), **changes)
    return calculate(document)


def steel_limits(result):
    """As shares of the tensile strength; None where there is no check."""
    by_stage = {check["name"].removeprefix("T1: stress "): check["limit"] / 1860 for check in result["checks"]}
    return [by_stage.get(stage) for stage in STEEL]


def concrete_limits(result, unit=1.0):
    """At midspan: compression and tension at transfer, sustained compression, compression and tension in service."""
    stages = {stage["name"]: stage["along"] for stage in result["checked_stages"] if "along" in stage}
    middle = result["x"].index(10)
    limits = [
        stages["at transfer"]["compression_limit"][middle],
        -stages["at transfer"]["tension_limit"][middle],
        stages["under permanent load"]["compression_limit"][middle],
        stages["in service"]["compression_limit"][middle],
        -stages["in service"]["tension_limit"][middle],
    ]
    return [limit / unit for limit in limits]


def test_aci_318_19_has_no_limit_on_the_steel_after_transfer():
    assert steel_limits(checked("aci-318")) == approx([0.8, 0.7, None, None, None])
    assert steel_limits(checked("aci-318", "pretensioned")) == approx([0.8, None, None, None, None])


@pytest.mark.parametrize(("member_class", "factor"), [("U", 7.5), ("T", 12), ("two-way-slab", 6)])
def test_the_class_of_an_aci_member_sets_its_tension_in_service(member_class, factor):
    strengths = {"strength": "6400 psi", "strength_at_transfer": "3600 psi"}
    result = checked("aci-318", concrete=strengths, member_class=member_class)
    assert concrete_limits(result, PSI) == approx([2160, 3 * 60, 2880, 3840, factor * 80])
    assert result["verdict"]["code"] == "ACI 318-19"


def test_a_two_way_slab_needs_a_mean_precompression_of_125_psi():
    # Lin's 15 % leaves 1190 MPa on 280 mm2, which is 0.833 MPa over 400,000 mm2.
    result = calculate(member(tendon(area="280 mm2"), method="lump-sum", member_class="two-way-slab"))
    check = check_named(result, "Mean precompression")
    assert (check["value"], check["limit"], check["passed"]) == (approx(0.833), approx(125 * PSI), False)
    assert check["utilisation"] == approx(125 * PSI / 0.833)


def test_aashto_limits():
    strengths = {"strength": "9 ksi", "strength_at_transfer": "4 ksi"}
    result = checked("aashto", concrete=strengths)
    assert steel_limits(result) == approx([0.81, 0.70, 0.74, None, 0.72])
    assert concrete_limits(result, KSI) == approx([2.6, 0.1896, 4.05, 5.4, 0.57])
    assert concrete_limits(checked("aashto", "unbonded", concrete=strengths))[4] == 0

    older = {"name": "aashto-approximate", "edition": 2014, "severe_corrosion": True}
    result = checked("aashto", "pretensioned", older, strengths, humidity=70)
    assert steel_limits(result)[0] == approx(0.75)
    assert concrete_limits(result, KSI)[::4] == approx([2.4, 0.2844])
    assert result["verdict"]["code"] == "AASHTO LRFD, 7th edition (2014)"


def test_aashto_tension_is_capped_and_lowered_for_light_concrete():
    strong = concrete_limits(checked("aashto", concrete={"strength": "12 ksi", "strength_at_transfer": "9 ksi"}), KSI)
    assert (strong[1], strong[4]) == approx((0.2, 0.6))
    light = {"strength": "9 ksi", "kind": "sand-lightweight", "unit_weight": "120 pcf"}
    assert concrete_limits(checked("aashto", concrete=light), KSI)[4] == approx(0.9 * 0.57)


def test_the_service_iii_factor_eases_the_tension_alone():
    # 1190 kN leaves 2.975 MPa, and 8 kN/m gives 400 kN m, which is 6 MPa.
    result = checked("aashto", loads=[{"kind": "live", "line": "8 kN/m"}], service_iii_factor=0.8)
    assert check_named(result, "Concrete tension in service")["value"] == approx(0.8 * 6 - 2.975)
    assert check_named(result, "Concrete compression in service")["value"] == approx(6 + 2.975)


def test_en_1992_limits():
    """fctm of C40 is 3.509 MPa, and fcm(t) / fcm is 36 / 48."""
    strengths = {"strength": "40 MPa", "strength_at_transfer": "28 MPa"}
    result = checked("en-1992", concrete=strengths)
    assert steel_limits(result) == approx([0.8, None, 0.75, None, 0.75])
    assert concrete_limits(result) == approx([16.8, 0.75 * 3.509, 18, 24, 3.509], abs=1e-3)
    result = checked("en-1992", "pretensioned", {"name": "lump-sum", "national": {"k2": 0.85, "k6": 0.7}}, strengths)
    assert (*steel_limits(result), concrete_limits(result)[0]) == approx((0.765, None, None, 0.75, 0.75, 19.6))


@pytest.mark.parametrize(
    ("system", "national", "lower", "upper"),
    [("bonded", {}, 0.9, 1.1), ("unbonded", {}, 0.95, 1.05), ("bonded", {"r_inf": 1, "r_sup": 1.02}, 1, 1.02)],
)
def test_en_1992_checks_the_upper_and_the_lower_prestress(system, national, lower, upper):
    # 1400 kN at transfer is 3.5 MPa, and 1190 kN in the end is 2.975 MPa. The live load gives 6 MPa.
    loads = [{"kind": "live", "line": "8 kN/m"}]
    result = checked("en-1992", system, {"name": "lump-sum", "national": national}, loads=loads)
    transfer = result["concrete"]["transfer"]["top"][0]
    assert check_named(result, "Concrete compression at transfer")["value"] == approx(upper * transfer)
    assert check_named(result, "Concrete tension in service")["value"] == approx(6 - lower * 2.975)
    assert check_named(result, "Concrete compression in service")["value"] == approx(6 + upper * 2.975)


@pytest.mark.parametrize("code", ["aci-318", "aashto", "is-1343"])
def test_the_sustained_share_of_the_live_load_enters_the_sustained_compression(code):
    result = checked(code, loads=[{"kind": "live", "line": "8 kN/m", "psi2": 0.5}])
    assert check_named(result, "Concrete compression under permanent load")["value"] == approx(2.975 + 0.5 * 6)


@pytest.mark.parametrize(
    ("exposure", "psi1", "share"),
    [(None, 0.7, 0.5), ("XC4", 0.7, 0.5), ("XD1", 0.7, 0.7), ("XS3", None, 1), ("XC1", 0.7, None)],
)
def test_the_exposure_class_sets_the_loads_for_decompression(exposure, psi1, share):
    # The duct's underside is 250 mm below the centroid, so the level is 275 mm below it.
    live = {"kind": "live", "line": "24 kN/m", "psi2": 0.5} | ({"psi1": psi1} if psi1 else {})
    steel = tendon(profile=straight(200), duct_diameter="100 mm")
    document = member(steel, method="lump-sum", check_code="en-1992", loads=[live])
    result = calculate(document | ({"exposure": exposure} if exposure else {}))
    if share is None:
        assert not any(check["name"].startswith("Decompression") for check in result["checks"])
        assert any(sentence.startswith("Decompression") for sentence in result["verdict"]["not_checked"])
        return
    per_moment = 275 / (400 * 1000**3 / 12)
    tension = share * 1200e6 * per_moment - 0.9 * 1190e3 * (1 / 400e3 + 200 * per_moment)
    check = check_named(result, "Decompression")
    assert (check["value"], check["limit"], check["x"]) == (approx(tension), 0, 10)
    assert (check["passed"], check["utilisation"]) == (tension < 0, None)


def test_is_1343_limits():
    """At M45 the graphs give 0.455 of the strength at transfer, 0.38 in zone I and 0.305 in zone II."""
    concrete = {key: value for key, value in CONCRETE.items() if key != "strength"}
    concrete |= {"cube_strength": "45 MPa", "strength_at_transfer": "36 MPa"}
    result = calculate(member(method="lump-sum", check_code="is-1343", concrete=concrete))
    assert steel_limits(result) == approx([0.76, None, None, None, None])
    assert concrete_limits(result) == approx([0.455 * 36, 3, 0.38 * 45, 0.305 * 45, 3])
    direct = check_named(result, "Direct compression in service")
    assert (direct["value"], direct["limit"]) == approx((2.975, 0.8 * 0.305 * 45))
    assert {result["sources"][check["source"]]["standing"] for check in result["checks"] if "source" in check} == {
        "unconfirmed"
    }


@pytest.mark.parametrize("code", ["aci-318", "aashto", "en-1992", "is-1343"])
@pytest.mark.parametrize("method", METHODS)
def test_every_method_can_be_checked_to_every_code_and_cites_that_alone(method, code):
    document = generated(1, method, tuple(METHODS[method].systems))
    result = calculate(document | {"check_code": code})
    assert result["verdict"]["check_code"] == code
    cited = {result["sources"][check["source"]]["publication"] for check in result["checks"] if "source" in check}
    assert len(cited) == 1
    assert cited.pop().split()[0] == result["verdict"]["code"].split()[0]
    assert result["combined"] == calculate(document)["combined"]


@pytest.mark.parametrize("report_at", [[], ["0.8 m"]])
def test_the_lower_limit_at_transfer_holds_from_the_edge_of_the_end_zone_and_not_from_the_next_station(report_at):
    # On 400 x 800 mm, the soffit has 23.1 MPa at the end. The self weight takes 1.8 MPa by 0.8 m, and 2.23 MPa by the
    # station at 1 m. The limit falls from 0.7 to 0.6 of 35 MPa at 0.8 m.
    section = {"shape": "rectangle", "width": "400 mm", "depth": "800 mm"}
    steel = tendon(profile=straight(160), area="2400 mm2")
    method = {"name": "aci-423", "kes": 0}
    result = calculate(
        member(steel, method=method, section=section, self_weight="10 kN/m", humidity=70, report_at=report_at)
    )
    check = check_named(result, "Concrete compression at transfer")
    assert (check["value"], check["limit"]) == (approx(23.1 - 1.8, abs=0.02), 21)
    assert check["x"] in (0.8, 19.2)
    assert not check["passed"]
    assert_sound(result)


def test_a_short_bonded_tendon_allows_no_tension_where_only_unbonded_ones_reach():
    tendons = [tendon("unbonded"), tendon(profile=straight(0, 0, 2000), area="100 mm2")]
    result = calculate(
        member(*tendons, method="lump-sum", check_code="aashto", loads=[{"kind": "live", "line": "5 kN/m"}])
    )
    check = check_named(result, "Concrete tension in service")
    assert (check["value"], check["limit"], check["passed"]) == (approx(3.75 - 2.975), 0, False)
    assert_sound(result)


def test_an_is_1343_member_with_both_systems_has_the_lesser_limit_at_transfer():
    concrete = {key: value for key, value in CONCRETE.items() if key != "strength"} | {"cube_strength": "60 MPa"}
    document = member(tendon("pretensioned"), tendon(), method="lump-sum", check_code="is-1343", concrete=concrete)
    assert check_named(calculate(document), "Concrete compression at transfer")["limit"] == approx(0.37 * 35)


@pytest.mark.parametrize(("code", "state"), [("aashto", "pass"), ("en-1992", "incomplete"), ("is-1343", "incomplete")])
def test_lightweight_concrete_is_incomplete_where_its_limit_of_tension_is_not_built(code, state):
    concrete = CONCRETE | {"kind": "sand-lightweight", "unit_weight": "18.5 kN/m3"}
    document = member(tendon(jacking_stress="1250 MPa"), method="lump-sum", check_code=code, concrete=concrete)
    assert calculate(document)["verdict"]["state"] == state
