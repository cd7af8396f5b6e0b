"""The creep and shrinkage of AASHTO LRFD against published and hand-worked figures."""

from pytest import approx

from losses.codes.aashto.model import AashtoModel
from tests.losses.materials.concretes import DECK, creep, days, model_of, shrinkage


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
