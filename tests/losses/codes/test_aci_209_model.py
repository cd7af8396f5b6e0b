"""The creep and shrinkage of ACI 209R-92 against published and hand-worked figures."""

from pytest import approx

from tests.losses.materials.concretes import creep, model_of, shrinkage, warnings


def test_aci_209_size_factors_are_those_of_the_wsdot_library():
    model = model_of("aci-209", humidity=40, size="3.5 in")
    assert model.ultimate_creep.value == approx(2.35 * 0.780474, rel=1e-6)
    assert model.ultimate_shrinkage.value == approx(780e-6 * 0.992 * 0.788456, rel=1e-6)


def test_aci_209_factors_for_the_mix_multiply():
    """By hand, for 5 in of slump, 40 % of fines, 700 lb/yd3 of cement and 8 % of air."""
    mixed = {"slump": "5 in", "fine_aggregate": 40, "cement_content": "700 lb/yd3", "air_content": 8}
    plain, model = model_of("aci-209"), model_of("aci-209", options=mixed)
    assert creep(model, 400, 28) / creep(plain, 400, 28) == approx(1.155 * 0.976 * 1.18)
    assert shrinkage(model, 400) / shrinkage(plain, 400) == approx(1.095 * 0.86 * 1.002 * 1.014)


def test_aci_209_follows_given_constants():
    """112 d is 4 reference ages, and the root of 400 days is the constant: 2 x 1/2 x 1/2."""
    given = {"ultimate_creep": 2, "creep_exponent": 0.5, "creep_days": 20, "loading_age_exponent": 0.5}
    given |= {"reference_age": "28 d", "ultimate_shrinkage": 6e-4, "shrinkage_days": 50}
    model = model_of("aci-209", humidity=None, options=given)
    assert (creep(model, 512, 112), shrinkage(model, 107)) == approx((0.5, 4e-4))
    assert not warnings(model)


def test_aci_209_says_when_a_given_ultimate_value_leaves_the_mix_unused():
    model = model_of("aci-209", options={"ultimate_creep": 2, "ultimate_shrinkage": 6e-4, "slump": "4 in"})
    shrinkage(model, 100)
    assert "the slump changes nothing" in warnings(model)
