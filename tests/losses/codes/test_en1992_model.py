"""The creep and shrinkage of EN 1992-1-1 against published and hand-worked figures."""

import numpy as np
import pytest
from pytest import approx

from tests.losses.materials.concretes import creep, days, model_of, shrinkage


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
