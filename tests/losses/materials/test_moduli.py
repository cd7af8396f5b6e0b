"""A modulus that is left out agrees with the one that is typed."""

import pytest
from pytest import approx

from losses.verification.example import Run
from tests.losses.checker import assert_sound
from tests.losses.materials.concretes import DECK, model_of
from tests.losses.members import calculate, member

STRENGTHS = {"strength": "40 MPa", "strength_at_transfer": "32 MPa", "unit_weight": "24 kN/m3"}
#: Each code's ratio of the moduli at 32 and 40 MPa.
RATIOS = [
    ({"name": "aci-423"}, 0.8**0.5),
    ({"name": "aashto-refined"}, 0.8**0.33),
    ({"name": "aashto-refined", "edition": 2014}, 0.8**0.5),
    ({"name": "is-1343"}, 0.8**0.5),
    ({"name": "en-1992"}, (40 / 48) ** 0.3),
    ({"name": "en-1992", "edition": 2023}, (40 / 48) ** (1 / 3)),
    ({"name": "time-step", "model": {"name": "mc-2010"}}, (40 / 48) ** 0.5),
]


def moduli(method, concrete, **changes):
    result = calculate(member(method=method, humidity=60, concrete=concrete, **changes))
    assert_sound(result)
    return Run(result).step("E_ci"), Run(result).step("E_c")


@pytest.mark.parametrize(("method", "ratio"), RATIOS)
@pytest.mark.parametrize("typed", [22000, 45000])
def test_the_modulus_at_transfer_is_the_typed_one_scaled_as_the_code_scales_its_own(method, ratio, typed):
    assert moduli(method, STRENGTHS | {"modulus": f"{typed} MPa"}) == approx((ratio * typed, typed))


@pytest.mark.parametrize("method", [method for method, _ in RATIOS])
def test_the_modulus_at_28_days_is_no_less_than_a_typed_one_at_an_earlier_transfer(method):
    assert moduli(method, STRENGTHS | {"modulus_at_transfer": "45000 MPa"}) == (45000, 45000)


def test_a_modulus_that_is_typed_for_a_transfer_after_28_days_may_exceed_the_default():
    ages = {"curing_ends": "3 d", "transfer": "90 d", "final": "10000 d"}
    assert moduli("en-1992", STRENGTHS | {"modulus_at_transfer": "45 GPa"}, ages=ages) == approx(
        (45000, 22000 * 4.8**0.3)
    )


def test_with_no_strength_at_28_days_the_typed_modulus_bounds_the_default():
    concrete = {"strength_at_transfer": "32 MPa", "unit_weight": "24 kN/m3", "modulus": "22000 MPa"}
    assert moduli("aci-423", concrete) == (22000, 22000)


def test_the_deck_follows_the_same_rules():
    scaled = model_of("aci-209", DECK | {"concrete": STRENGTHS | {"modulus": "22000 MPa"}}).concrete
    assert scaled.modulus_at_transfer.value == approx(22000 * 0.8**0.5)
    raised = model_of("aci-209", DECK | {"concrete": STRENGTHS | {"modulus_at_transfer": "45000 MPa"}}).concrete
    assert raised.modulus.value == 45000


@pytest.mark.parametrize("method", [{"name": "aci-423"}, {"name": "aashto-refined", "edition": 2014}])
def test_the_modulus_takes_its_own_unit_weight_and_the_self_weight_the_other(method):
    """33 w^1.5 √f'c psi, with 145 pcf for the member and 140 pcf for the deck."""
    concrete = {"strength": "6 ksi", "unit_weight": "160 pcf", "unit_weight_for_modulus": "145 pcf"}
    deck = DECK | {"concrete": DECK["concrete"] | {"unit_weight_for_modulus": "140 pcf"}}
    section = {"shape": "rectangle", "width": "12 in", "depth": "36 in"}
    changes = {"concrete": concrete, "deck": deck, "section": section, "self_weight": None, "units": "us"}
    result = calculate(member(method=method, humidity=60, **changes))
    assert_sound(result)
    run = Run(result)
    assert run.step("E_c") == approx(33 * 145**1.5 * 6000**0.5 / 1000)
    assert run.step("E_cd") == approx(33 * 140**1.5 * 4000**0.5 / 1000)
    assert run.step("w_g") == approx(3 * 0.160)


def test_the_factor_for_light_weight_takes_the_unit_weight_for_the_modulus():
    """AASHTO LRFD: λ = 7.5 w, with w in kcf."""
    weights = {"kind": "sand-lightweight", "unit_weight": "125 pcf", "unit_weight_for_modulus": "116 pcf"}
    result = calculate(member(method="aashto-refined", humidity=60, concrete=STRENGTHS | weights))
    assert Run(result).step("lamda") == approx(7.5 * 0.116)
