"""What every model owes the analysis."""

import numpy as np
import pytest
from pytest import approx

import losses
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
        ("mc-2010", {"strength": "125 MPa"}, "20 to 130 MPa"),
        ("mc-2010", {"options": {"temperature": "35 C"}}, "5 to 30"),
    ],
)
def test_input_outside_a_range_is_warned_of(name, changes, words):
    for model, expected in ((model_of(name), False), (model_of(name, **changes), True)):
        creep(model, 100, 7), shrinkage(model, 100)
        assert (words in warnings(model)) == expected


def test_steam_curing_with_no_maturity_is_stated_as_a_default():
    model = model_of("en-1992", curing="steam")
    creep(model, 100, 7)
    assert "steam curing" in " ".join(model.concrete.work.defaults)


def test_a_constant_of_another_model_is_refused():
    with pytest.raises(losses.InputError) as refused:
        losses.calculate(document("en-1992", options={"ultimate_creep": 2}))
    assert [problem["path"] for problem in refused.value.problems] == ["method.model.ultimate_creep"]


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
