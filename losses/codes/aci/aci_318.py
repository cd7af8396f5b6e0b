"""ACI 318: the modulus and the modulus of rupture.

They are those of a published calculation to ACI 318-11. Strength gain, creep and shrinkage are those of ACI 209R-92.
"""

from collections.abc import Iterator

from losses.codes.aci import aci_209_model
from losses.codes.aci.limits import Aci318Limits, root_fc
from losses.codes.code import CheckChoices, Code
from losses.document.member import Document
from losses.materials.concrete import ConcreteProperties
from losses.materials.model import Model
from losses.materials.rule import Rule
from losses.units.kinds import NUMBER
from losses.working.terms import Symbol, Term

#: λ of ACI 318-11 8.6.1, unconfirmed.
LIGHTWEIGHT_FACTORS = {"sand-lightweight": 0.85, "all-lightweight": 0.75}


def E_c(w_c: Symbol, f_c: Symbol) -> Term:
    """ACI 318-11 8.5.1: the modulus, with the unit weight in pcf."""
    return root_fc(33 * w_c.bare("pcf") ** 1.5, f_c)


def f_r(lamda: Term | None, f_c: Symbol) -> Term:
    """ACI 318-11 eq. 9-10: the modulus of rupture. Normal-weight concrete has no λ."""
    return root_fc(7.5 if lamda is None else 7.5 * lamda, f_c)


def modulus_inputs(document: Document) -> Iterator[str]:
    """The paths of what the modulus at 28 days needs, where it is not typed."""
    yield "concrete.strength"
    if not document.concrete.gives("unit_weight_for_modulus"):
        yield "concrete.unit_weight"


class Aci318(Code):
    title = "ACI 318"
    check_code = "aci-318"
    modulus_needs_weight = True

    def modulus(self, concrete: ConcreteProperties) -> Rule:
        return self._modulus(concrete, concrete.strength)

    def modulus_at_transfer(self, concrete: ConcreteProperties) -> Rule:
        return self._modulus(concrete, concrete.strength_at_transfer)

    def _modulus(self, concrete: ConcreteProperties, strength: Symbol) -> Rule:
        return Rule(E_c(concrete.unit_weight_for_modulus, strength), "ACI 318-11 8.5.1, second-hand")

    def strength_gain(self, concrete: ConcreteProperties, age: Symbol) -> Rule:
        return aci_209_model.strength_gain(concrete, age)

    def rupture(self, concrete: ConcreteProperties) -> Rule:
        kind = concrete.input.kind
        lamda = None
        if kind != "normal":
            source = "ACI 318-11 8.6.1, unconfirmed"
            lamda = concrete.lookup("lamda", f"Factor for {kind} concrete", LIGHTWEIGHT_FACTORS[kind], NUMBER, source)
        return Rule(f_r(lamda, concrete.strength), "ACI 318-11 eq. 9-10, second-hand")

    def model(self, concrete: ConcreteProperties) -> Model:
        return aci_209_model.Aci209Model(concrete)

    def limits(self, choices: CheckChoices) -> Aci318Limits:
        return Aci318Limits(choices.document.member_class, choices.document.gives("member_class"))


ACI_318 = Aci318()
