"""The strength and the modulus that a code gives where none is typed."""

import pytest
from pytest import approx

import losses
from losses.staging.member import Member
from losses.validation import read
from losses.working.record import Working
from tests.losses.materials.concretes import document


def test_a_strength_that_the_formula_cannot_give_is_asked_for():
    typed = document("en-1992", strength="20 MPa", cement_class="S", cured=1, transfer=1)
    result = losses.calculate(typed).to_dict()
    assert any("concrete.strength_at_transfer" in warning["message"] for warning in result["warnings"])


@pytest.mark.parametrize("name", ["en-1992", "mc-2010"])
def test_the_aggregate_scales_the_modulus(name):
    plain, soft = (
        Member(read(document(name, options=options)).definition, Working("si")).concrete.modulus.value
        for options in ({}, {"aggregate": "sandstone"})
    )
    assert soft / plain == approx(0.7)
