"""fib Model Code 2010 5.1.9.4: creep and shrinkage. Known from public implementations, not from the code book.

It holds for a mean strength of 20 to 130 MPa, a humidity of 40 % or more, 5 to 30 °C, loading at a day or later, and
a stress of up to 0.4 fcm at loading. Basic creep grows with the logarithm of time, and has no final value.
"""

from functools import cached_property

from losses.materials import maturity
from losses.materials.concrete import ConcreteProperties
from losses.materials.model import lasted
from losses.materials.notional_size import autogenous_growth
from losses.units.kinds import NUMBER
from losses.working.terms import Choice, Symbol, Term, exp, least, ln, sqrt, term

SOURCE = "fib Model Code 2010 5.1.9.4, second-hand"
MODULUS_SOURCE = "fib Model Code 2010 5.1, second-hand"
#: alpha_bs, alpha_ds1 and alpha_ds2, by cement class.
SHRINKAGE = {"S": (800, 3, 0.013), "N": (700, 4, 0.012), "R": (600, 6, 0.012)}


def hardening(concrete: ConcreteProperties) -> float:
    """s. Above a mean strength of 60 MPa every cement counts as rapid."""
    return maturity.HARDENING["R" if concrete.strength.value + maturity.MARGIN.value > 60 else concrete.cement_class]


class ModelCode2010(maturity.MaturingModel):
    title = "fib Model Code 2010"
    creep_reference = shrinkage_reference = temperature_reference = SOURCE
    modulus_reference = MODULUS_SOURCE
    temperatures = (5, 30)
    tangent_modulus = True

    def creep(self, age: Symbol, loaded: Symbol) -> Term:
        return self.basic_creep(age, loaded) + self.drying_creep(age, loaded)

    def final_creep(self, loaded: Symbol) -> Term:
        final, since = self.concrete.final, f"from {loaded.value:g} d"
        later = "" if loaded is self.concrete.transfer else "l"
        basic = self._line(f"phi_bc{later}", f"Basic creep {since}", self.basic_creep(final, loaded))
        return basic + self._line(f"phi_dc{later}", f"Drying creep {since}", self.drying_creep(final, loaded))

    def basic_creep(self, age: Symbol, loaded: Symbol) -> Term:
        return self._basic_creep * ln((30 / self.adjusted(loaded) + 0.035) ** 2 * lasted(age, loaded) + 1)

    def drying_creep(self, age: Symbol, loaded: Symbol) -> Term:
        (factor, half), start, days = self._drying_creep, self.adjusted(loaded), lasted(age, loaded)
        return factor / (0.1 + start**0.2) * (days / (half + days)) ** (1 / (2.3 + 3.5 / sqrt(start)))

    def shrinkage(self, age: Symbol) -> Term:
        return self.basic_shrinkage(age) + self.drying_shrinkage(age)

    def basic_shrinkage(self, age: Symbol) -> Term:
        return self._basic_shrinkage * autogenous_growth(age)

    def drying_shrinkage(self, age: Symbol) -> Term:
        dried = lasted(age, self.concrete.curing_ends)
        return self._drying_shrinkage * sqrt(dried / (0.035 * self.size.bare("mm") ** 2 + dried))

    def stiffening(self, days: Term) -> Term:
        return sqrt(maturity.gain(hardening(self.concrete), days))

    def creep_modulus(self, loaded: Symbol) -> Term:
        return self.concrete.modulus

    def _line(self, name: str, title: str, of: Term) -> Symbol:
        return self.concrete.formula(name, title, of, NUMBER, self.creep_reference)

    @cached_property
    def _basic_creep(self) -> Symbol:
        if not 20 - 1e-9 <= self.strength.value <= 130 + 1e-9:
            self.outside("mean strengths of 20 to 130 MPa")
        self.check_loading_age(1)
        self.check_normal_weight()
        if self.tangent_modulus and self.concrete.input.gives("modulus"):
            self.concrete.work.assume(
                f"The modulus{self.concrete.whose} is the tangent modulus Eci, which creep refers to."
            )
        return self._line("beta_bc", "Factor for strength on the basic creep", 1.8 / self.strength**0.7)

    @cached_property
    def _drying_creep(self) -> tuple[Term, Symbol]:
        humidity, size = self.check_humidity(40), self.size.bare("mm")
        grade = self._line("beta_dc", "Factor for strength on the drying creep", 412 / self.strength**1.4)
        dryness = (1 - humidity / 100) / (0.1 * size / 100) ** (term(1) / 3)
        dryness = self._line("beta_RHc", "Factor for humidity on the drying creep", dryness)
        alpha = self._line("alpha_cm", "Strength ratio", sqrt(35 / self.strength))
        half = least(1.5 * size + 250 * alpha, 1500 * alpha)
        return grade * dryness, self._line("beta_h", "Time constant, in days, of the drying creep", half)

    @cached_property
    def _basic_shrinkage(self) -> Symbol:
        strain = SHRINKAGE[self.concrete.cement_class][0] * (self.strength / (60 + self.strength)) ** 2.5 * 1e-6
        return self._line("epsilon_cbs", "Final basic shrinkage", strain)

    @cached_property
    def _drying_shrinkage(self) -> Term:
        humidity, (_, first, second) = self.concrete.humidity, SHRINKAGE[self.concrete.cement_class]
        swelling = 99 * least((35 / self.strength) ** 0.1, 1)
        swelling = self._line("RH_s", "Humidity, in percent, for swelling", swelling)
        factor = Choice(humidity.value < swelling.value, 1.55 * (1 - (humidity / 100) ** 3), -0.25)
        dryness = self._line("beta_RH", "Factor for humidity on the shrinkage", factor)
        notional = (220 + term(110) * first) * exp(-second * self.strength) * 1e-6
        return self._line("epsilon_cds", "Notional drying shrinkage", notional) * dryness
