"""The materials of EN 1992-1-1:2023 against its Annex B, as the package eurocodepy 2027.0.12 gives it."""

from math import exp

import pytest
from pytest import approx

from losses.verification.example import Run
from tests.losses.checker import assert_sound
from tests.losses.members import AREA, CONCRETE, STEEL, calculate, member, tendon, warning_codes

#: (t / 1000 h)^0.16 over the 9993 days from transfer.
GROWTH = (24 * 9.993) ** 0.16
BAR = STEEL | {"kind": "bar"}


def run(*tendons, options=None, **changes):
    method = {"name": "en-1992", "edition": 2023, **(options or {})}
    result = calculate(member(*tendons, method=method, **{"humidity": 70} | changes))
    assert_sound(result)
    return Run(result)


def messages(found):
    return " ".join(warning["message"] for warning in found.data["warnings"])


@pytest.mark.parametrize(
    ("changes", "options", "percent"),
    [
        ({"jacking_stress": 0.45}, {}, 0),
        ({"jacking_stress": 0.6}, {}, 1.25),
        ({"jacking_stress": 0.7}, {}, 2.5),
        ({"jacking_stress": 0.75}, {}, 3.5),
        ({"jacking_stress": 0.75}, {"rho_1000": 2}, 2.8),
        ({"jacking_stress": 0.7, "steel": BAR}, {}, 6),
        ({"jacking_stress": 0.6, "steel": BAR, "area": None, "size": "32 mm", "count": 1}, {}, 2),
    ],
)
def test_relaxation_is_table_b_4_times_a_power_of_time(changes, options, percent):
    found = run(tendon(**changes), options=options)
    assert found.step("Delta_sigma_pr") == approx(changes["jacking_stress"] * 1860 * percent / 100 * GROWTH)
    assert "Table B.4" not in messages(found)


def test_strands_relax_by_the_same_law_in_the_bed():
    found = run(tendon("pretensioned", jacking_stress=0.75, bed_time="100 h"))
    assert found.step("Delta_f_pR0") == approx(1395 * 0.035 * 0.1**0.16)


def test_steel_that_table_b_4_does_not_cover_is_warned_of():
    ordinary = run(tendon(jacking_stress=0.7, steel=STEEL | {"kind": "stress-relieved-strand"}))
    assert ordinary.step("Delta_sigma_pr") == approx(1302 * 0.08 * GROWTH)
    assert "certificate" in messages(ordinary)
    assert "ends at 0.7" in messages(run(tendon(jacking_stress=0.75, steel=BAR)))


@pytest.mark.parametrize(
    ("fck", "cement", "age", "s"),
    [(30, "S", 7, 0.6), (35, "R", 5, 0.3), (45, "N", 14, 0.4), (60, "R", 3, 0.1), (45, "N", 90, 0)],
)
def test_the_strength_and_the_modulus_grow_by_table_b_2_until_28_days(fck, cement, age, s):
    concrete = {"strength": f"{fck} MPa", "cement_class": cement, "unit_weight": "25 kN/m3"}
    found = run(concrete=concrete, ages={"curing_ends": "3 d", "transfer": f"{age} d", "final": "10000 d"})
    beta_cc = exp(s * (1 - (28 / age) ** 0.5))
    assert found.step("fprime_ci") == approx(beta_cc * (fck + 8) - 8)
    assert found.step("E_ci") == approx(9500 * (beta_cc * (fck + 8)) ** (1 / 3))


@pytest.mark.parametrize(("humidity", "warned"), [(25, False), (15, True)])
def test_the_humidity_is_covered_from_20_percent(humidity, warned):
    assert ("covers a humidity" in messages(run(humidity=humidity))) == warned


@pytest.mark.parametrize(("humidity", "more"), [(99, 0), (100, 0.25)])
def test_concrete_in_water_swells_by_eq_b_31(humidity, more):
    internal = 99 * (35 / 58) ** 0.1
    assert run(humidity=humidity).step("beta_RH") == approx(1.55 * (1 - (humidity / internal) ** 2) - more)


@pytest.mark.parametrize("share", [0.39, 0.5, 0.65])
def test_creep_is_non_linear_from_0_4_of_the_mean_strength_at_transfer(share):
    """The mean strength at transfer is 35 + 8 MPa."""
    found = run(tendon(area=f"{share * 43 * AREA / 1400} mm2"), given={"creep_coefficient": 2.0}, concrete=CONCRETE)
    phi = 2 * exp(1.5 * max(share - 0.4, 0))
    assert found.step("D_p") == approx(1 + 5 * share * 43 / 1400 * (1 + 0.8 * phi))
    assert ("non-linear-creep" in warning_codes(found.data)) == (share > 0.4)
    assert ("above 0.6 fcm(t0)" in messages(found)) == (share > 0.6)
