"""Stress limits, worked by hand from the codes' shares."""

import pytest
from pytest import approx

import losses
from losses.codes.aashto.limits import AashtoLimits
from losses.codes.en1992.limits import En1992Limits
from losses.codes.national_annex import NationalValues
from losses.materials.strength import ConcreteAtAge
from losses.response.checks.stage_limits import limit_conditions
from losses.staging.member import Member
from losses.validation import read
from losses.working.record import Working
from tests.losses.materials.concretes import document
from tests.losses.members import tendon

KSI = 6.894757293
STEEL = ("jack", "anchorage", "seated", "transfer", "final")
CONCRETE = (
    "transfer_compression",
    "transfer_tension",
    "permanent_compression",
    "service_compression",
    "service_tension",
)


def limits(code, system, unit=1.0, **concrete):
    member = Member(read(document("aci-209", **concrete) | {"tendons": [tendon(system)]}).definition, Working("si"))
    steel = [code.steel(stage, member.tendons[0], member.work) for stage in STEEL]

    def allowed(limit):
        age = None if limit.startswith("transfer") else 28
        concrete = ConcreteAtAge(member.concrete, member.code.strength_growth, age, member.work)
        return code.concrete(limit, concrete, limit_conditions(member)).term.value / unit

    return [rule and rule.term.value / 1860 for rule in steel], [allowed(limit) for limit in CONCRETE]


def test_aashto_limits():
    strengths = {"strength": "9 ksi", "strength_at_transfer": "4 ksi"}
    steel, concrete = limits(AashtoLimits(), "bonded", KSI, **strengths)
    assert steel == approx([0.81, 0.70, 0.74, None, 0.72])
    assert concrete == approx([2.6, 0.1896, 4.05, 5.4, 0.57])
    steel, concrete = limits(AashtoLimits(2012, severe_corrosion=True), "pretensioned", KSI, **strengths)
    assert (steel[0], concrete[0], concrete[4]) == approx((0.75, 2.4, 0.2844))
    assert limits(AashtoLimits(), "unbonded", **strengths)[1][4] == 0


def test_aashto_tension_is_capped_and_lowered_for_light_concrete():
    strong = limits(AashtoLimits(), "bonded", KSI, strength="12 ksi", strength_at_transfer="9 ksi")[1]
    assert (strong[1], strong[4]) == approx((0.2, 0.6))
    light = limits(AashtoLimits(), "bonded", KSI, strength="9 ksi", kind="sand-lightweight", unit_weight="120 pcf")[1]
    assert light[4] == approx(0.9 * 0.57)


def test_en_1992_limits():
    """fctm of C40 is 3.509 MPa, and fcm(t) / fcm is 36 / 48."""
    steel, concrete = limits(En1992Limits(), "bonded", strength_at_transfer="28 MPa")
    assert steel == approx([0.8, None, 0.75, None, 0.75])
    assert concrete == approx([16.8, 0.75 * 3.509, 18, 24, 3.509], abs=1e-3)
    national = NationalValues(k2=0.85, k6=0.7)
    steel, concrete = limits(En1992Limits(national=national), "pretensioned", strength_at_transfer="28 MPa")
    assert (*steel, concrete[0]) == approx((0.765, None, None, 0.75, 0.75, 19.6))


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
