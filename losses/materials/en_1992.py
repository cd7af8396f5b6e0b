"""EN 1992-1-1:2004 3.1.4 and Annex B: creep and shrinkage.

It holds for classes C12 to C90, a humidity of 40 % or more, and a stress of up to 0.45 fck at loading.
"""

from functools import cached_property

from losses.materials import maturity
from losses.materials import notional_size as shared
from losses.units.kinds import NUMBER, STRESS
from losses.working.curves import Curve
from losses.working.terms import Symbol, Term, exp, greatest, sqrt

CODE = "EN 1992-1-1"
#: alpha_ds1 and alpha_ds2, by cement class.
DRYING = {"S": (3, 0.13), "N": (4, 0.12), "R": (6, 0.11)}
SIZES = Curve(f"{CODE} table 3.3", "the notional size in mm", shared.SIZE_FACTORS, open_above=True)


class En1992Model(maturity.MaturingModel):
    title = "EN 1992-1-1:2004"
    creep_reference = f"{CODE} Annex B.1"
    shrinkage_reference = f"{CODE} 3.1.4(6)"
    modulus_reference = f"{CODE} 3.1.3"
    temperature_reference = f"{CODE} eq. B.10"
    temperatures = (0, 40)

    def creep(self, age: Symbol, loaded: Symbol) -> Term:
        basic, days = self._creep_constants
        return basic / (0.1 + self.adjusted(loaded) ** 0.2) * shared.creep_growth(age, loaded, days)

    def shrinkage(self, age: Symbol) -> Term:
        return self.drying_shrinkage(age) + self.autogenous_shrinkage(age)

    def final_shrinkage(self, since: Symbol, pretensioned: bool) -> Term:
        final, span = self.concrete.final, f"from {since.value:g} to {self.concrete.final.value:g} d"
        dried, size = self.concrete.curing_ends, self.size
        drying = self._drying * (shared.drying_growth(final, dried, size) - shared.drying_growth(since, dried, size))
        own = self._autogenous * (shared.autogenous_growth(final) - shared.autogenous_growth(since))
        drying = self._line("Delta_epsilon_cd", f"Drying shrinkage {span}", drying, "3.1.4(6)")
        return drying + self._line("Delta_epsilon_ca", f"Autogenous shrinkage {span}", own, "3.1.4(6)")

    def drying_shrinkage(self, age: Symbol) -> Term:
        return self._drying * shared.drying_growth(age, self.concrete.curing_ends, self.size)

    def autogenous_shrinkage(self, age: Symbol) -> Term:
        return self._autogenous * shared.autogenous_growth(age)

    def stiffening(self, days: Term) -> Term:
        return maturity.gain(maturity.HARDENING[self.concrete.cement_class], days) ** 0.3

    def creep_modulus(self, loaded: Symbol) -> Term:
        return self._tangent_modulus if self.aging_modulus else self.concrete.modulus

    @cached_property
    def _tangent_modulus(self) -> Symbol:
        title = "Tangent modulus at 28 days, for the creep"
        return self.concrete.formula("E_ct", title, 1.05 * self.concrete.modulus, STRESS, f"{CODE} 3.1.4(2)")

    def _line(self, name: str, title: str, of: Term, clause: str = "Annex B.1") -> Symbol:
        return self.concrete.formula(name, title, of, NUMBER, f"{CODE} {clause}")

    @cached_property
    def _creep_constants(self) -> tuple[Term, Term]:
        humidity, size, strength = self.check_humidity(40), self.size, self.strength
        if not 12 - 1e-9 <= self.concrete.strength.value <= 90 + 1e-9:
            self.outside("cylinder strengths of 12 to 90 MPa")
        self.check_loading_age(1)
        self.check_normal_weight()
        alpha = self._line("alpha_cm", "Strength ratio", 35 / strength) if strength.value > 35 else None
        factor = shared.humidity_factor(humidity, size, (alpha**0.7, alpha**0.2) if alpha else None)
        factor = self._line("phi_RH", "Factor for humidity on the creep", factor)
        grade = self._line("beta_cm", "Factor for strength on the creep", 16.8 / sqrt(strength))
        days = shared.creep_days(humidity, size, alpha**0.5 if alpha else None)
        return factor * grade, self._line("beta_H", "Time constant, in days, of the creep", days)

    @cached_property
    def _autogenous(self) -> Symbol:
        excess = self.concrete.strength.bare("MPa") - 10
        strain = 2.5e-6 * (excess if excess.value >= 0 else greatest(excess, 0))
        return self._line("epsilon_ca", "Final autogenous shrinkage", strain, "3.1.4(6)")

    @cached_property
    def _drying(self) -> Term:
        concrete, (first, second) = self.concrete, DRYING[self.concrete.cement_class]
        dryness = 1.55 * (1 - (concrete.humidity / 100) ** 3)
        dryness = self._line("beta_RH", "Factor for humidity on the shrinkage", dryness, "Annex B.2")
        cement = concrete.lookup(
            "alpha_ds1", f"Factor for class {concrete.cement_class} cement", first, NUMBER, f"{CODE} Annex B.2"
        )
        basic = 0.85e-6 * (220 + 110 * cement) * exp(-second * self.strength / 10) * dryness
        basic = self._line("epsilon_cd0", "Basic drying shrinkage", basic, "eq. B.11")
        return (
            SIZES.read(
                concrete.work, concrete.name("k_h"), f"Factor for size on the shrinkage{concrete.whose}", self.size
            )
            * basic
        )
