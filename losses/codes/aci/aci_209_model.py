"""The gain of strength, creep and shrinkage of ACI 209R-92, applied to one concrete."""

import operator
from dataclasses import dataclass
from functools import cached_property, reduce
from typing import NamedTuple

from losses.codes.aci import aci_209
from losses.codes.aci.aci_209 import SOURCE
from losses.materials.concrete import ConcreteProperties
from losses.materials.model import Model, age_in_days, days_between
from losses.materials.rule import Rule
from losses.units.kinds import AGE, LENGTH, NUMBER, Kind
from losses.working.curves import Curve
from losses.working.terms import Choice, Symbol, Term, term

CEMENT_CONTENT = Kind("weight per volume", "kg/m**3", "lb/yd**3")
MOIST_CURING = Curve(
    SOURCE, "the days of moist curing", aci_209.GAMMA_CP, subject="The factor for curing of ACI 209R-92"
)


@dataclass(frozen=True)
class Overrides:
    """What the engineer gives in place of the report's values. An ultimate value takes no correction factor."""

    ultimate_creep: float | None = None
    creep_exponent: float | None = None
    creep_days: float | None = None
    loading_age_exponent: float | None = None
    reference_age: float | None = None
    ultimate_shrinkage: float | None = None
    shrinkage_days: float | None = None
    slump: float | None = None
    fine_aggregate: float | None = None
    cement_content: float | None = None
    air_content: float | None = None


class Composition(NamedTuple):
    """What is given of the concrete's composition."""

    slump: Symbol | None
    fines: Symbol | None
    cement: Symbol | None
    air: Symbol | None


def strength_ratio(concrete: ConcreteProperties, days: Term) -> Term:
    """The strength at an age, as a fraction of that at 28 days."""
    a, b = aci_209.STRENGTH_GAIN[concrete.curing, concrete.cement_class == "R"]
    return aci_209.strength_ratio(days, a, b)


def strength_gain(concrete: ConcreteProperties, age: Symbol) -> Rule:
    """For a code that has no rule of its own."""
    return Rule(strength_ratio(concrete, age.bare("d")), SOURCE)


class Aci209Model(Model):
    title = "ACI 209R-92"
    creep_reference = shrinkage_reference = modulus_reference = SOURCE

    def __init__(
        self, concrete: ConcreteProperties, aging_modulus: bool = True, overrides: Overrides | None = None
    ) -> None:
        super().__init__(concrete, aging_modulus)
        self.overrides = overrides or Overrides()

    def creep(self, age: Symbol, loaded: Symbol) -> Term:
        phi_u = self.ultimate_creep
        exponent, days = self._creep_curve
        t = days_between(age, loaded)
        t_0 = age_in_days(loaded)
        if self._given_loading_age:
            age_exponent, t_ref = self._given_loading_age
            gamma_la = aci_209.gamma_c_reference_age(t_0, t_ref.bare("d"), age_exponent)
            return aci_209.phi(phi_u * gamma_la, t, exponent, days)
        rule = aci_209.LOADING_AGE[self.concrete.curing]
        phi = aci_209.phi(phi_u, t, exponent, days)
        return Choice(loaded.value > rule.standard_age, aci_209.gamma_c_loading_age(t_0, rule) * phi, phi)

    def shrinkage(self, age: Symbol) -> Term:
        t = days_between(age, self.concrete.curing_ends)
        return aci_209.epsilon_sh(self.ultimate_shrinkage, t, self._shrinkage_days)

    def modulus_growth(self, days: Term) -> Term:
        return aci_209.modulus_ratio(strength_ratio(self.concrete, days))

    @cached_property
    def ultimate_creep(self) -> Symbol:
        title = "Ultimate creep coefficient"
        if self.overrides.ultimate_creep is not None:
            return self._given("phi_u", title, self.overrides.ultimate_creep)
        humidity = self.check_humidity(40)
        size = self.concrete.volume_to_surface
        slump, fines, _, air = self._composition
        factors = {
            ("RH", "humidity"): aci_209.gamma_c_humidity(humidity),
            ("vs", "size"): aci_209.gamma_c_size(size.bare("in")),
            ("s", "slump"): slump and aci_209.gamma_c_slump(slump.bare("in")),
            ("f", "fine aggregate"): fines and aci_209.gamma_c_fines(fines),
            ("a", "air"): air and aci_209.gamma_c_air(air),
        }
        phi_u = self._product(term(aci_209.STANDARD_CREEP), "creep", factors)
        return self.concrete.formula("phi_u", title, phi_u, NUMBER, SOURCE)

    @cached_property
    def ultimate_shrinkage(self) -> Symbol:
        concrete = self.concrete
        title = "Ultimate shrinkage"
        if self.overrides.ultimate_shrinkage is not None:
            self._warn_of_unused_composition()
            return self._given("epsilon_shu", title, self.overrides.ultimate_shrinkage)
        humidity = self.check_humidity(40)
        slump, fines, cement, air = self._composition
        factors = {
            ("RH", "humidity"): aci_209.gamma_sh_humidity(humidity),
            ("vs", "size"): aci_209.gamma_sh_size(concrete.volume_to_surface.bare("in")),
            ("s", "slump"): slump and aci_209.gamma_sh_slump(slump.bare("in")),
            ("f", "fine aggregate"): fines and aci_209.gamma_sh_fines(fines),
            ("c", "cement content"): cement and aci_209.gamma_sh_cement(cement.bare("lb/yd3")),
            ("a", "air"): air and aci_209.gamma_sh_air(air),
        }
        gamma_cp = None
        if concrete.curing == "moist":
            curing_title = f"Factor for the time of moist curing{concrete.whose}"
            gamma_cp = MOIST_CURING.read(concrete.work, concrete.name("gamma_cp"), curing_title, concrete.curing_ends)
        gamma_sh = self._product(gamma_cp, "shrinkage", factors)
        return concrete.formula("epsilon_shu", title, aci_209.epsilon_shu(gamma_sh), NUMBER, SOURCE)

    def _warn_of_unused_composition(self) -> None:
        """With the ultimate shrinkage given, only a computed ultimate creep reads any of the composition."""
        unused = ["cement_content"]
        if self.overrides.ultimate_creep is not None:
            unused += ["slump", "fine_aggregate", "air_content"]
        for name in unused:
            if getattr(self.overrides, name) is not None:
                self.concrete.work.warn(
                    "ignored-input",
                    "No factor applies to an ultimate value that is given, "
                    f"so the {name.replace('_', ' ')} changes nothing.",
                )

    def _product(self, first: Term | None, effect: str, factors: dict[tuple[str, str], Term | None]) -> Term:
        """Record each correction factor that applies, and multiply them."""
        lines = [
            self.concrete.formula(
                f"gamma_{effect[0]}_{key}", f"Factor for {what} on the {effect}", factor, NUMBER, SOURCE
            )
            for (key, what), factor in factors.items()
            if factor
        ]
        return reduce(operator.mul, [first, *lines] if first else lines)

    def _given(self, name: str, title: str, value: float, kind: Kind = NUMBER) -> Symbol:
        """An override belongs to the model, and so to the member and its deck alike."""
        if self.concrete.document.deck:
            self.concrete.work.assume(f"What is given for {self.title} holds for the deck's concrete too.")
        return self.concrete.work.given(name, title, value, kind)

    @cached_property
    def _composition(self) -> Composition:
        given = self.overrides
        inputs = {
            "slump": ("s_l", "Slump", given.slump, LENGTH),
            "fines": ("F_a", "Fine aggregate, in percent of all aggregate", given.fine_aggregate, NUMBER),
            "cement": ("c_c", "Cement content", given.cement_content, CEMENT_CONTENT),
            "air": ("A_a", "Air content, in percent", given.air_content, NUMBER),
        }
        if absent := [word for word, (_, _, value, _) in inputs.items() if value is None]:
            self.concrete.work.assume(f"{self.title}: standard values, with a factor of 1, for {', '.join(absent)}.")
        symbols = [
            None if value is None else self._given(name, title, value, kind)
            for name, title, value, kind in inputs.values()
        ]
        return Composition(*symbols)

    @cached_property
    def _creep_curve(self) -> tuple[Term, Term]:
        """The exponent and the constant of time."""
        exponent = term(aci_209.CREEP_EXPONENT)
        days = term(aci_209.CREEP_DAYS)
        if self.overrides.creep_exponent is not None:
            exponent = self._given("p_cr", "Exponent of time in creep", self.overrides.creep_exponent)
        if self.overrides.creep_days is not None:
            days = self._given("d_cr", "Constant of time in creep", self.overrides.creep_days)
        return exponent, days

    @cached_property
    def _shrinkage_days(self) -> Term:
        if (days := self.overrides.shrinkage_days) is None:
            return term(aci_209.SHRINKAGE_DAYS[self.concrete.curing])
        return self._given("d_sh", "Days of drying to half the shrinkage", days)

    @cached_property
    def _given_loading_age(self) -> tuple[Symbol, Symbol] | None:
        """The exponent and the reference age of a plain power law; None for the report's factor."""
        concrete = self.concrete
        given = self.overrides
        if given.ultimate_creep is None and given.loading_age_exponent is None and given.reference_age is None:
            return None
        if given.loading_age_exponent != 0:
            self.check_loading_age(0.5)
        title = "Exponent of the age at loading"
        if given.loading_age_exponent is None:
            exponent = self._default("m_la", title, aci_209.LOADING_AGE[concrete.curing].exponent, NUMBER)
        else:
            exponent = self._given("m_la", title, given.loading_age_exponent)
        title = "Age at loading that the ultimate creep refers to"
        if given.reference_age is None:
            return exponent, self._default("t_ref", title, aci_209.LOADING_AGE[concrete.curing].standard_age, AGE)
        return exponent, self._given("t_ref", title, given.reference_age, AGE)

    def _default(self, name: str, title: str, value: float, kind: Kind) -> Symbol:
        taken = f"{self.concrete.work.show(value, kind)}, as for {self.concrete.curing} curing in {self.title}"
        self.concrete.work.default(f"{title} is not given, and is taken as {taken}.")
        return self.concrete.lookup(name, title, value, kind, SOURCE)
