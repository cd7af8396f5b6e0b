"""Moments, stresses and deflections of the whole member, against the usual beam formulas."""

from itertools import compress, pairwise, product

import numpy as np
import pytest
from pytest import approx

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
    harped,
    member,
    parabola,
    point,
    straight,
    tendon,
)

FORCE, MODULUS = AP * JACKING, INERTIA / 500
TWO_SPANS = ["0 m", "10 m", "20 m"]
LIVE = [{"kind": "live", "line": "12 kN/m"}]


@pytest.mark.parametrize(
    ("profile", "factor"),
    [(straight(300), 1.5), ([*parabola(300, 0, 10000), point(LENGTH, curve="parabola", sag="300 mm")], 1)],
)
def test_the_secondary_moment_over_the_middle_support(profile, factor):
    result = calculate(member(tendon(profile=profile), supports=TWO_SPANS))
    expected = factor * FORCE * 300 / 1e6
    for moments in result["secondary_moment"].values():
        assert [at(result, moments, x) for x in (0, 5, 10)] == approx([0, expected / 2, expected])


def test_moving_a_tendon_over_an_inner_support_changes_no_concrete_stress():
    stresses = calculate(member(tendon(profile=harped(-300)), supports=TWO_SPANS))["concrete"]["transfer"]
    assert np.array([stresses["top"], stresses["bottom"]]) == approx(FORCE / AREA)


@pytest.mark.parametrize(
    ("profile", "factor"), [(straight(300), 1 / 8), (parabola(300), 5 / 48), (harped(300), 1 / 12)]
)
def test_camber_at_transfer(profile, factor):
    result = calculate(member(tendon(profile=profile), self_weight=None))
    expected = (5 * 10 * LENGTH**4 / 384 - factor * FORCE * 300 * LENGTH**2) / (ECI * INERTIA)
    assert at(result, result["deflection"]["transfer"], 10) == approx(expected)


def test_an_overhang_dips_when_the_span_cambers():
    result = calculate(member(tendon(profile=straight(300)), supports=["0 m", "16 m"]))
    curvature = FORCE * 300 / (ECI * INERTIA)
    assert [at(result, result["deflection"]["transfer"], x) for x in (8, 16, 20)] == approx(
        [-curvature * 8000**2 / 2, 0, curvature * 20000 * 4000 / 2], abs=1e-5
    )


@pytest.mark.parametrize(
    ("load", "axial", "moment"),
    [
        ({"line": "8 kN/m"}, 0, 8 * LENGTH**2 / 8),
        ({"line": "8 kN/m", "to": "10 m"}, 0, 8 * LENGTH**2 / 16),
        ({"point": "50 kN", "at": "5 m"}, 0, 50e3 * 2500),
        ({"axial": "400 kN"}, 400e3, 0),
        ({"moments": [["0 m", "0 kN*m"], ["20 m", "300 kN*m"]]}, 0, 150e6),
    ],
)
@pytest.mark.parametrize(
    ("kind", "before", "after"), [("permanent", "transfer", "final"), ("live", "final", "service")]
)
def test_each_form_of_load_acts_at_its_own_stage(load, axial, moment, kind, before, after):
    result = calculate(member(loads=[{"kind": kind, **load}]))
    for fibre, sign in (("top", 1), ("bottom", -1)):
        assert at(result, result["concrete"][before][fibre], 10) == approx(FORCE / AREA)
        assert at(result, result["concrete"][after][fibre], 10) == approx(
            (FORCE + axial) / AREA + sign * moment / MODULUS
        )


def test_the_live_load_envelope_is_the_worst_of_every_arrangement():
    ends = [0, 2, 8, 17, 20]
    plain = member(supports=[f"{x} m" for x in ends[1:]], self_weight=None)
    pieces = [LIVE[0] | {"from": f"{start} m", "to": f"{end} m"} for start, end in pairwise(ends)]
    arranged = [calculate(plain | {"loads": [*compress(pieces, on)]}) for on in product([0, 1], repeat=len(pieces))]
    envelope = calculate(plain | {"loads": LIVE})["concrete"]
    for fibre in ("top", "bottom"):
        stresses = np.array([result["concrete"]["service"][fibre] for result in arranged])
        assert envelope["service_min"][fibre] == approx(stresses.min(axis=0))
        assert envelope["service_max"][fibre] == approx(stresses.max(axis=0))


def test_a_point_load_over_a_support_or_at_a_tip_is_counted_once():
    loads = [{"kind": "live", "point": "50 kN", "at": at} for at in ("16 m", "20 m")]
    result = calculate(member(supports=["0 m", "16 m"], loads=loads))
    assert at(result, result["concrete"]["service_min"]["top"], 16) == approx(FORCE / AREA - 50e3 * 4000 / MODULUS)


@pytest.mark.parametrize(("system", "share"), [("bonded", 1), ("unbonded", 2 / 3)])
def test_live_load_raises_the_tendon_stress(system, share):
    result = calculate(member(tendon(system, straight(300)), loads=LIVE))
    gain = EP / EC * 12 * LENGTH**2 / 8 * 300 / INERTIA
    assert at(result, result["tendons"][0]["live_load_gain"], 10) == approx(share * gain)


RUPTURE = {"concrete": CONCRETE | {"modulus_of_rupture": "4 MPa"}}


def test_the_cracking_moment_brings_the_soffit_to_the_modulus_of_rupture():
    result = calculate(member(tendon(profile=parabola(300)), loads=LIVE, self_weight=None, **RUPTURE))
    cracking = (4 + FORCE / AREA) * MODULUS + FORCE * 300
    assert at(result, result["cracking_moment"], 10) == approx(cracking / 1e6)
    assert result["cracking_factor"] == approx(cracking / (22 * LENGTH**2 / 8))


def test_over_a_support_the_top_cracks_and_the_secondary_moment_counts():
    result = calculate(member(tendon(profile=straight(100)), supports=TWO_SPANS, loads=LIVE, **RUPTURE))
    assert at(result, result["cracking_moment"], 10) == approx(((4 + FORCE / AREA) * MODULUS - 50 * FORCE) / 1e6)
    assert result["cracking_factor"] == approx(((4 + FORCE / AREA) * MODULUS + 50 * FORCE) / (12 * 10000**2 / 8))


def test_the_units_of_the_result_change_nothing_else():
    document = member(tendon("pretensioned", harped(300)), self_weight=None, loads=LIVE, **RUPTURE)
    si, us = calculate(document), calculate(document | {"units": "us"})
    assert si["x"] == approx(0.3048 * np.array(us["x"]))
    assert si["combined"]["force"]["final"] == approx(4.4482216 * np.array(us["combined"]["force"]["final"]))
    assert si["concrete"]["service"]["top"] == approx(6.8947573 * np.array(us["concrete"]["service"]["top"]), abs=1e-4)
    assert si["cracking_moment"] == approx(4.4482216 * 0.3048 * np.array(us["cracking_moment"]))
    assert si["deflection"]["transfer"] == approx(25.4 * np.array(us["deflection"]["transfer"]), abs=1e-4)


def test_the_steel_in_service_takes_the_worst_arrangement_of_live_load():
    method, strands = {"name": "aashto-approximate"}, tendon("pretensioned", straight(300))
    heavy = [{"kind": "live", "line": "120 kN/m"}]
    result = calculate(member(strands, method=method, supports=TWO_SPANS, loads=heavy, humidity=70))
    (check,) = [check for check in result["checks"] if check["name"] == "T1: stress in service"]
    x = 1000 * min(check["x"], 20 - check["x"])
    # With one of two equal spans loaded, its end reaction is 7 w L / 16.
    gain = EP / EC * 120 * (7 * 10000 * x / 16 - x**2 / 2) * 300 / INERTIA
    assert 0 < x < 8750
    assert check["value"] == approx(at(result, result["tendons"][0]["stress"]["final"], check["x"]) + gain)


def test_an_age_is_the_same_in_hours_and_in_days():
    def final(age):
        ages = {"curing_ends": "0.5 d", "transfer": "0.8 d", "final": "1000 d"}
        result = calculate(member(ages=ages, loads=[{"kind": "permanent", "line": "8 kN/m", "age": age}]))
        return at(result, result["deflection"]["final"], 10)

    assert [final("19.2 h"), final("0.8 d")] == approx([5 * 8 * LENGTH**4 / (384 * ECI * INERTIA)] * 2)


def test_a_top_below_the_composite_centroid_is_not_cracked_by_hogging():
    deck = {"width": "8000 mm", "thickness": "900 mm", "age": "60 d", "concrete": CONCRETE}
    result = calculate(member(tendon(area="4000 mm2"), supports=TWO_SPANS, loads=LIVE, deck=deck, **RUPTURE))
    assert result["cracking_factor"] > 0
    assert "M_crh" not in {step["symbol"] for step in result["steps"]}
