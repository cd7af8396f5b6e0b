"""What every model owes the analysis, and each model against published figures."""

import numpy as np
import pytest
from pytest import approx

import losses
from losses.materials.aashto import AashtoModel
from losses.units.kinds import NUMBER
from losses.working.terms import Symbol
from tests.losses.checker import assert_sound
from tests.losses.materials.concretes import DECK, NAMES, creep, days, document, model_of, shrinkage, warnings
from tests.losses.members import calculate, tendon

AGES = np.array([0, 0.2, 1, 3, 7, 7.001, 20, 28, 100, 1e4, 1e7])
MODULI = {"modulus": "36000 MPa", "modulus_at_transfer": "27000 MPa"}
every_model = pytest.mark.parametrize("name", NAMES)


@every_model
@pytest.mark.parametrize("deck", [None, DECK], ids=["member", "deck"])
def test_arrays_of_ages_and_humidities_give_what_single_values_do(name, deck):
    options = {"test_humidity": 50} if name == "measured" else {}
    model, humidities = model_of(name, deck, cement_class="S", options=options), [30, 70, 100]
    model.concrete.humidity = Symbol("RH", np.reshape(humidities, (3, 1, 1)), NUMBER)
    later = np.maximum(AGES[:, None], AGES)
    with np.errstate(divide="raise", invalid="raise"):
        crept, shrunk, moduli = creep(model, later, AGES), shrinkage(model, AGES), model.modulus(days(AGES)).value
    lines = len(model.concrete.work.lines)
    assert np.all(np.diff(crept, axis=1) >= 0) and not np.diagonal(crept, axis1=1, axis2=2).any()
    assert np.all(moduli > 0) and np.all(np.diff(moduli) >= 0)
    for row, humidity in enumerate(humidities):
        single = model_of(name, deck, cement_class="S", options=options, humidity=humidity)
        assert crept[row, 9, 6] == approx(creep(single, 1e4, 20))
        assert shrunk[row, 0, 8] == approx(shrinkage(single, 100))
    creep(model, 50, 9), shrinkage(model, 50), model.modulus(days(50))
    assert len(model.concrete.work.lines) == lines


@every_model
@pytest.mark.parametrize("transfer", [1, 7, 27.9])
def test_the_modulus_rises_through_both_typed_values(name, transfer):
    model = model_of(name, transfer=transfer, cured=1, **MODULI)
    assert model.modulus(days([transfer, 28])).value == approx([27000, 36000])
    assert np.all(np.diff(model.modulus(days(np.geomspace(0.6, 1e4, 400))).value) > 0)


@every_model
@pytest.mark.parametrize("transfer", [28, 90])
def test_after_a_late_transfer_the_modulus_starts_from_its_typed_value_and_doubts_are_said(name, transfer):
    model = model_of(name, transfer=transfer, **MODULI)
    assert model.modulus(days(transfer)).value == approx(27000)
    assert "moduli" in model.concrete.work.warnings.values()


@every_model
def test_without_ageing_both_moduli_are_that_at_28_days(name):
    model = model_of(name, options={"aging_modulus": False}, **MODULI)
    assert model.modulus(days(3)).value == model.creep_modulus(days(300)).value == 36000


@every_model
def test_nothing_dries_before_curing_ends(name):
    model = model_of(name, cured=7)
    assert getattr(model, "drying_shrinkage", model.shrinkage)(days(3)).value == 0


@every_model
@pytest.mark.parametrize("units", ["si", "us"])
def test_a_checker_can_rework_every_line(name, units):
    european = {"temperature": "50 F", "maturity_at_transfer": "9 d", "aggregate": "limestone"}
    options = {
        "aci-209": {"slump": "75 mm", "fine_aggregate": 40, "cement_content": "400 kg/m3", "air_content": 7},
        "measured": {"test_humidity": 50, "test_volume_to_surface": "1.5 in"},
        "aashto": {},
    }.get(name, european)
    typed = document(name, cured=3, cement_class="R", options=options) | {"units": units, "deck": DECK}
    typed["method"] |= {"relaxation": "en-1992"} if options is european else {}
    assert_sound(calculate(typed))


@pytest.mark.parametrize(
    ("name", "changes", "words"),
    [
        ("aci-209", {"humidity": 30}, "40 % or more"),
        ("aashto", {"strength": "16 ksi"}, "up to 15 ksi"),
        ("aashto", {"transfer": 0.75, "cured": 0.5, "strength_at_transfer": "30 MPa"}, "1 d or more"),
        ("en-1992", {"strength": "100 MPa"}, "12 to 90 MPa"),
        ("en-1992", {"kind": "all-lightweight"}, "normal-weight"),
        ("en-1992", {"size": "30 mm"}, "starts at 100"),
        ("en-1992", {"curing": "steam"}, "steam curing"),
        ("mc-2010", {"strength": "125 MPa"}, "20 to 130 MPa"),
        ("mc-2010", {"options": {"temperature": "35 C"}}, "5 to 30"),
    ],
)
def test_input_outside_a_range_is_warned_of(name, changes, words):
    for model, expected in ((model_of(name), False), (model_of(name, **changes), True)):
        creep(model, 100, 7), shrinkage(model, 100)
        assert (words in warnings(model)) == expected


def test_a_constant_of_another_model_is_refused():
    with pytest.raises(losses.InputError) as refused:
        losses.calculate(document("en-1992", options={"ultimate_creep": 2}))
    assert [problem["path"] for problem in refused.value.problems] == ["method.model.ultimate_creep"]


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


def test_aashto_gives_the_wsdot_design_example():
    concrete = {"strength": "8.7 ksi", "strength_at_transfer": "7.2 ksi", "unit_weight": "155 pcf", "curing": "steam"}
    model = model_of("aashto", humidity=75, size="3.1821 in", cured=1, transfer=1, **concrete)
    assert creep(model, [2000, 120, 2000], [1, 1, 120]) == approx([1.135, 0.912, 0.644], abs=5e-4)
    assert shrinkage(model, [120, 2000]) == approx([228e-6, 284e-6], abs=5e-7)
    assert model.modulus(days([1, 28])).value / 6.894757 == approx([5530.5, 5886.891], abs=0.05)


def test_aashto_takes_a_deck_at_four_fifths_of_its_strength():
    """The deck of the WSDOT example, loaded at 1 day for 1880 days."""
    model = model_of("aashto", DECK, humidity=75)
    assert creep(model, 1881, 1) == approx(2.121, abs=5e-4)
    assert shrinkage(model, 1887) == approx(530.1e-6, abs=1e-7)


def test_aashto_keeps_the_strength_at_transfer_for_a_later_load():
    """1.9 x 5/6 x 1880 / (38.4 + 1880) x 120^-0.118."""
    assert creep(model_of("aashto", size="3.5 in", strength_at_transfer="5 ksi"), 2000, 120) == approx(0.882, abs=5e-4)


def test_aashto_before_2015_is_that_of_the_wsdot_library():
    concrete = model_of("aashto", humidity=75, size="2.88 in", strength="9 ksi", strength_at_transfer="8 ksi").concrete
    assert creep(AashtoModel(concrete, edition=2012), 121, 1) == approx(0.877805, abs=1e-6)


def test_aashto_adds_a_fifth_for_early_drying():
    early, late = (model_of("aashto", cured=cured) for cured in (3, 5))
    assert shrinkage(early, 103) / shrinkage(late, 105) == approx(1.2)


def test_en_1992_gives_the_jrc_bridge_example():
    model = model_of("en-1992", strength="35 MPa", humidity=80, size="336.2 mm", cured=1)
    assert creep(model, 1e6, [1, 22, 50, 88]) == approx([2.68, 1.51, 1.29, 1.15], abs=0.006)
    assert shrinkage(model, 77) == approx(70e-6, abs=1e-6)


def test_en_1992_gives_the_shrinkage_of_sofistik_dce_en21():
    model = model_of("en-1992", strength="35 MPa", humidity=80, size="200 mm", cured=3)
    assert np.diff(shrinkage(model, [7, 100, 300, 11250])) == approx([68.81e-6, 52.18e-6, 92.12e-6], abs=1e-8)


def test_en_1992_drying_is_right_early_too():
    """28 / (28 + 0.04 x 200^1.5)."""
    early, final = model_of("en-1992").drying_shrinkage(days([35, 1e12])).value
    assert early / final == approx(0.198, abs=5e-4)


def test_en_1992_gives_the_early_concrete_of_the_concrete_centre_sheet_tcc42():
    model = model_of("en-1992", cement_class="R", cured=3, transfer=4)
    assert model.concrete.strength_at_transfer.value == approx(26.54, abs=0.005)
    assert model.modulus(days([4, 28])).value == approx([31910, 35220.5], abs=1.5)
    assert model.creep_modulus(days(4)).value == approx(1.05 * 35220.5, abs=0.1)


@pytest.mark.parametrize("name", ["en-1992", "mc-2010"])
def test_heat_cured_concrete_creeps_like_older_concrete(name):
    cured = model_of(name, cured=1, transfer=1, options={"maturity_at_transfer": "8 d"})
    assert creep(cured, [101, 130], [1, 30]) == approx(creep(model_of(name), [108, 137], [8, 37]))


def test_aci_209_says_when_a_given_ultimate_value_leaves_the_mix_unused():
    model = model_of("aci-209", options={"ultimate_creep": 2, "ultimate_shrinkage": 6e-4, "slump": "4 in"})
    shrinkage(model, 100)
    assert "the slump changes nothing" in warnings(model)


@every_model
def test_a_member_under_a_constant_stress_shortens_by_the_models_compliance_and_shrinkage(name):
    """With next to no steel, 4000 kN on 0.4 m2 stays 10 MPa along the 20 m."""
    typed = document(name, **MODULI) | {"tendons": [tendon(area="0.1 mm2")]}
    typed["loads"] = [{"kind": "permanent", "axial": "4000 kN", "age": "14 d"}]
    model, loaded = model_of(name, **MODULI), days(14)
    compliance = 1 / model.modulus(loaded).value + creep(model, 10000, 14) / model.creep_modulus(loaded).value
    strain = 10 * compliance + shrinkage(model, 10000) - shrinkage(model, 7)
    assert calculate(typed)["shortening"] == approx(20000 * strain, rel=1e-3)


@every_model
def test_the_final_values_for_the_sheet_are_those_of_the_curves(name):
    model = model_of(name, cured=3, cement_class="R")
    assert model.final_creep(model.concrete.transfer).value == approx(creep(model, 10000, 7))
    assert model.final_shrinkage(model.concrete.transfer, False).value == approx(
        np.diff(shrinkage(model, [7, 10000]))[0]
    )
