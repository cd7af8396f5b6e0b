import math
from itertools import pairwise

import numpy as np
import pytest
from pytest import approx

from losses.methods.time_step.relaxation import law_of
from losses.staging.member import Member
from losses.units.kinds import STRESS
from losses.validation import read
from losses.working.record import Working
from losses.working.terms import Symbol
from tests.losses.materials.concretes import days, document
from tests.losses.members import STEEL, tendon

KSI = 6.894757293
both_laws = pytest.mark.parametrize("name", ["magura", "en-1992"])


def law(name, options=None, **steel):
    typed = document("aci-209") | {"tendons": [tendon(steel=STEEL | steel)]}
    typed["method"] |= {"relaxation": name} | (options or {})
    reading = read(typed)
    member = Member(reading.definition, Working("si"))
    return law_of(member, member.tendons[0], reading.options)


def held(law, stress, hours):
    return law.loss(Symbol("f", stress, STRESS), days(hours / 24)).value


def test_magura_starts_after_an_hour_and_above_its_threshold():
    """202.5 / 40 x (202.5 / 243 - 0.55) x log10(24) = 1.98 ksi, as in the WSDOT design example."""
    magura = law("magura", strength="270 ksi")
    assert magura.advance(202.5 * KSI, 0.0, 1) / KSI == approx(1.98, abs=0.005)
    for nothing in (magura.advance(202.5 * KSI, 0.0, 0.5 / 24), magura.advance(130 * KSI, 0.0, 1000)):
        assert str(float(nothing)) == "0.0"


def test_en_1992_gives_sofistik_dce_en22():
    assert held(law("en-1992", strength="1770 MPa"), 3653.0e3 / 2850, 1000) == approx(15.388, abs=0.002)


@pytest.mark.parametrize(
    ("kind", "options", "percent"),
    [
        ("stress-relieved-wire", {}, 5.39 * 8 * math.exp(6.7 * 0.7) / 1000),
        ("bar", {}, 1.98 * 4 * math.exp(8 * 0.7) / 1000),
        ("bar", {"relaxation_class": 2, "rho_1000": 2}, 0.66 * 2 * math.exp(9.1 * 0.7) / 1000),
    ],
)
def test_the_class_follows_the_steel_unless_it_is_given(kind, options, percent):
    assert held(law("en-1992", options, kind=kind), 1302.0, 1000) / 13.02 == approx(percent)


@both_laws
@pytest.mark.parametrize("scale", [1, 1.4])
def test_steps_at_constant_length_add_up_to_the_law(name, scale):
    steel, initial, relaxed = law(name), np.array([600.0, 1000, 1300, 1480]), np.zeros(4)
    for start, end in pairwise([0, *np.geomspace(0.001, 20000, 70)]):
        relaxed = relaxed + steel.advance(initial - relaxed, relaxed, end - start, start, scale)
        assert relaxed == approx(scale * held(steel, initial, 24 * end), rel=1e-9, abs=1e-12)


@both_laws
def test_after_a_drop_the_law_continues_from_the_time_that_gives_the_loss_so_far(name):
    """EN 1992-1-1 Annex D, with the equivalent time known beforehand."""
    steel = law(name)
    so_far = held(steel, 1300.0, 700)
    assert steel.advance(1300 - so_far, so_far, 100) == approx(held(steel, 1300.0, 700 + 2400) - so_far)


@both_laws
@pytest.mark.parametrize("step", [0, 1e-6, 1e7])
def test_any_stress_gives_a_finite_loss_that_is_not_negative(name, step):
    stress, relaxed = np.meshgrid([-50, 0, 1e-9, 500, 0.55 * 1674, 921, 1860, 2500], [0, 1e-9, 40, 300])
    with np.errstate(over="raise", invalid="raise", divide="raise"):
        loss = law(name).advance(stress, relaxed, step)
    assert loss.shape == stress.shape and np.all(np.isfinite(loss)) and not np.signbit(loss).any()
