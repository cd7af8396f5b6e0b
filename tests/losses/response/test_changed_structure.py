"""A code method on a structure that changes, has columns or is transformed. Expected values are beam formulas."""

import pytest
from pytest import approx

from tests.losses.members import (
    AP,
    AREA,
    CONCRETE,
    DEPTH,
    EC,
    ECI,
    EP,
    INERTIA,
    LENGTH,
    at,
    calculate,
    member,
    straight,
    tendon,
    warning_codes,
)

W, SPAN, PHI = 10.0, LENGTH / 2, 2.0
MODULUS = INERTIA / (DEPTH / 2)
GIVEN = {"creep_coefficient": PHI, "shrinkage": 4e-4, "relaxation": 0.03}


def estimated(*tendons, method="aci-209", **changes):
    return calculate(member(*tendons, method=method, humidity=70, self_weight=f"{W} kN/m", given=GIVEN) | changes)


def creep_after(days):
    """ACI 209R's curve, scaled to the given coefficient at the final age."""
    curve = [time**0.6 / (10 + time**0.6) for time in (days, 9993)]
    return PHI * (1 - curve[0] / curve[1])


def made_continuous(e):
    spans = (tendon("pretensioned", straight(e, start, start + SPAN)) for start in (0, SPAN))
    return estimated(*spans, supports=["0 m", "10 m", "20 m"], joints=[{"at": "10 m", "until_age": "37 d"}])


def test_creep_moves_spans_made_continuous_towards_the_continuous_member():
    result = made_continuous(0)
    phi = creep_after(30)
    moment = -W * SPAN**2 / 8 * phi / (1 + 0.8 * phi)
    assert at(result, result["redistribution"], 10) == approx(moment / 1e6)
    assert at(result, result["secondary_moment"]["final"], 10) == approx(moment / 1e6)
    assert result["reactions"]["final"][0] == approx((W * SPAN / 2 + moment / SPAN) / 1e3)
    assert "redistribution" in warning_codes(result)


def test_the_restraint_moment_of_prestress_sags_and_is_in_the_stresses():
    result = made_continuous(200)
    phi, force = creep_after(30), at(result, result["combined"]["force"]["final"], 5) * 1e3
    moment = at(result, result["redistribution"], 5) * 1e6
    assert 2 * moment == approx((1.5 * force * 200 - W * SPAN**2 / 8) * phi / (1 + 0.8 * phi), rel=0.01)
    bottom = force / AREA + (force * 200 - W * SPAN**2 / 8 - moment) / MODULUS
    assert at(result, result["concrete"]["final"]["bottom"], 5) == approx(bottom)


def test_creep_relaxes_the_moment_of_a_settlement_and_leaves_its_shape():
    settles = {"at": "10 m", "settlement": "10 mm", "settlement_age": "7 d"}
    result = estimated(supports=["0 m", settles, "20 m"], self_weight="0 kN/m")
    at_once = 3 * ECI * INERTIA * 10 / SPAN**2
    assert at(result, result["moments"]["permanent"], 10) == approx(at_once / 1e6)
    assert at(result, result["redistribution"], 10) == approx(-at_once * PHI / (1 + 0.8 * PHI) / 1e6)
    assert at(result, result["deflection"]["final"], 10) == approx(10)


def test_a_girder_keeps_the_deflection_that_it_had_at_its_bearings_when_they_arrived():
    ends = [{"at": x, "until_age": "30 d"} for x in ("0 m", "20 m")]
    bearings = [{"at": x, "from_age": "30 d"} for x in ("2 m", "18 m")]
    result = estimated(tendon("pretensioned", straight(300)), supports=[ends[0], *bearings, ends[1]])
    _, before, after, final = (at(result, stage["deflection"], 2) for stage in result["stages"])
    assert before == approx(after) == approx(final)
    assert at(result, result["moments"]["permanent"], 10) == approx(W * (16**2 - 4 * 2**2) / 8)
    assert [stage["supports"] for stage in result["stages"]] == [[0, 3], [0, 3], [1, 2], [1, 2]]


def test_a_tower_gives_back_what_it_took_of_the_prestress():
    on_tower = estimated(tendon(profile=straight(200)), supports=["0 m", {"at": "10 m", "until_age": "20 d"}, "20 m"])
    assert at(on_tower, on_tower["secondary_moment"]["transfer"], 10) == approx(1.5 * 1400 * AP * 200 / 1e6)
    assert on_tower["secondary_moment"]["final"] == approx([0] * len(on_tower["x"]), abs=1e-6)
    assert on_tower["reactions"]["final"] == approx([100, 0, 100])


def test_a_spring_does_not_creep():
    simple = estimated(supports=[{"at": "0 m", "vertical_stiffness": "10000 kN/m"}, "20 m"])
    assert at(simple, simple["deflection"]["final"], 0) == approx(10)


DECK = {"width": "2 m", "thickness": "180 mm", "age": "60 d", "concrete": CONCRETE}


@pytest.mark.parametrize("method", ["aashto-refined", "en-1992", "aci-423"])
def test_a_support_that_arrives_in_the_end_restrains_nothing_of_the_deck(method):
    def with_deck(*middle):
        strands = tendon("pretensioned", straight(300))
        return estimated(strands, method=method, deck=DECK, given={}, supports=["0 m", *middle, "20 m"])

    late, none = with_deck({"at": "10 m", "from_age": "10000 d"}), with_deck()
    assert late["reactions"]["final"][1] == approx(0, abs=1e-6)
    assert at(late, late["concrete"]["final"]["bottom"], 10) == approx(
        at(none, none["concrete"]["final"]["bottom"], 10)
    )
    assert at(late, late["deflection"]["final"], 10) == approx(at(none, none["deflection"]["final"], 10), abs=1e-3)


def frame(stiffness):
    return [{"at": x, "horizontal_stiffness": stiffness} for x in ("0 m", "20 m")]


@pytest.mark.parametrize("method", ["immediate", "aci-209", "aci-423", "en-1992"])
def test_columns_take_their_share_of_the_prestress(method):
    result = estimated(method=method, supports=frame("200000 kN/m"))
    springs = 200_000 / 2
    left = 1400 * AP * (ECI * AREA / LENGTH) / (ECI * AREA / LENGTH + springs)
    assert at(result, result["concrete"]["transfer"]["top"], 0) == approx(
        left / AREA, rel=1e-2 * (method == "aci-423") + 1e-6
    )
    assert result["stages"][0]["horizontal_reactions"][0] < 0


def test_a_code_method_cannot_pass_a_member_whose_columns_could_crack_it_as_it_shrinks():
    stiff, soft = (
        estimated(tendon(jacking_stress="1250 MPa"), supports=frame(stiffness), self_weight="2 kN/m")
        for stiffness in ("1.5e6 kN/m", "1000 kN/m")
    )
    assert (stiff["verdict"]["state"], soft["verdict"]["state"]) == ("incomplete", "pass")
    assert any("restrain creep and shrinkage" in sentence for sentence in soft["verdict"]["not_checked"])


@pytest.mark.parametrize(("far_end", "turning", "swaying"), [("fixed", 4, 12), ("pinned", 3, 3)])
def test_columns_are_the_springs_of_their_size_height_and_far_end(far_end, turning, swaying):
    column = {"width": "400 mm", "depth": "600 mm", "height": "4 m", "far_end": far_end}
    rigidity = 2 * EC * 400 * 600**3 / 12
    springs = {
        "rotational_stiffness": f"{turning * rigidity / 4000} N*mm",
        "horizontal_stiffness": f"{swaying * rigidity / 4000**3} N/mm",
    }
    built, typed = (
        estimated(supports=[{"at": x, **held} for x in ("0 m", "20 m")])
        for held in ({"columns": [column] * 2}, springs)
    )
    assert built["concrete"]["final"]["top"] == approx(typed["concrete"]["final"]["top"])


def test_a_code_method_cannot_pass_a_member_that_creeps_onto_its_spring():
    supports = ["0 m", {"at": "10 m", "vertical_stiffness": "80000 kN/m"}, "20 m"]
    loads = [{"kind": "permanent", "line": "48 kN/m", "age": "30 d"}]
    soft = estimated(tendon(jacking_stress="1250 MPa"), supports=supports, self_weight="0 kN/m", loads=loads)
    flexibility, spring = LENGTH**3 / (48 * ECI * INERTIA), 1 / 80_000
    at_once = 1.25 * 48 * SPAN / (1 + spring / (flexibility * ECI / EC))
    added = PHI * at_once * spring / (flexibility * (1 + 0.8 * PHI) + spring)
    [warning] = (each["message"] for each in soft["warnings"] if each["code"] == "restraint")
    assert f"{added * LENGTH / 4 / MODULUS:.4g} MPa" in warning
    assert soft["verdict"]["state"] == "incomplete"


def test_supports_that_hold_the_member_only_for_a_time_restrain_it_too():
    held = {"at": "20 m", "horizontal_stiffness": "fixed", "from_age": "20 d", "until_age": "300 d"}
    supports = [{"at": "0 m", "horizontal_stiffness": "fixed"}, {"at": "20 m", "until_age": "20 d"}, held]
    result = estimated(supports=[*supports, {"at": "20 m", "from_age": "300 d"}])
    assert "restraint" in warning_codes(result)


def lifted_off(until):
    supports = ["0 m", {"at": "10 m", "until_age": until}, "20 m"]
    return estimated(tendon(profile=straight(400), area="2000 mm2"), supports=supports, self_weight="5 kN/m")


def test_a_prop_that_would_have_to_pull_keeps_the_member_from_a_pass():
    result = lifted_off("20 d")
    assert "uplift" in warning_codes(result)
    assert any("lifts off" in sentence for sentence in result["verdict"]["missing"])
    assert "uplift" not in warning_codes(made_continuous(0))


def test_a_prop_that_leaves_on_the_day_of_stressing_leaves_the_limits_of_transfer():
    result = lifted_off("7 d")
    [struck] = (stage for stage in result["checked_stages"] if stage["name"].startswith("after the removal"))
    # 3 and 6 times the root of 35 MPa in psi: the limits of transfer, away from the ends and at them.
    assert struck["tension"]["limit"] in (approx(-1.474, abs=1e-3), approx(-2.947, abs=1e-3))
    assert "uplift" not in warning_codes(result)


def test_a_bearing_that_is_fixed_lengthwise_can_lift_off_too():
    result = estimated(supports=[{"at": "0 m", "horizontal_stiffness": "fixed"}, "3 m", "20 m"])
    assert "uplift" in warning_codes(result)


def test_a_late_settlement_does_not_hide_the_live_load_before_it():
    def worst_tension(middle):
        result = estimated(supports=["0 m", middle, "20 m"], loads=[{"kind": "live", "line": "40 kN/m"}])
        return min(stage["tension"]["stress"] for stage in result["checked_stages"] if stage["tension"])

    settles = {"at": "10 m", "settlement": "2 mm", "settlement_age": "10000 d"}
    assert worst_tension(settles) == approx(worst_tension("10 m"))


@pytest.mark.parametrize("method", ["immediate", "aci-423", "aci-209", "en-1992", "is-1343", "time-step"])
@pytest.mark.parametrize("kind", ["permanent", "live"])
def test_a_later_load_acts_on_the_transformed_section_once(method, kind):
    load = {"kind": kind, "line": f"{W} kN/m"} | ({"age": "10000 d"} if kind == "permanent" else {})
    options = {"name": method, "transformed_section": True}
    if method == "time-step":
        options["model"] = {"name": "aci-209", "aging_modulus": False}
    strands = tendon("pretensioned", straight(300), area="3000 mm2")
    loaded, bare = (estimated(strands, method=options, loads=loads) for loads in ([load], []))
    steel = EP / EC * 3000
    shift = steel * 300 / (AREA + steel)
    inertia = INERTIA + AREA * shift**2 + steel * (300 - shift) ** 2
    # Some methods let the load creep whatever its age, which is a loss like any other.
    lost = [at(each, each["tendons"][0]["losses"]["total"], 10) for each in (loaded, bare)]
    gain = at(loaded, loaded["tendons"][0]["losses"].get("elastic_gain", [0] * len(loaded["x"])), 10)
    crept = (lost[1] - lost[0] + gain) * 3000 * (1 / AREA + 300 / MODULUS)
    added = at(loaded, loaded["concrete"]["service"]["bottom"], 10) - at(
        bare, bare["concrete"]["service"]["bottom"], 10
    )
    assert added - crept == approx(-W * LENGTH**2 / 8 * (DEPTH / 2 - shift) / inertia, rel=1e-4)
    assert at(loaded, loaded["moments"]["permanent" if kind == "permanent" else "live_max"], 10) == approx(
        500 + 500 * (kind == "permanent")
    )
