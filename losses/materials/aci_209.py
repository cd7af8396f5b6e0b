"""ACI 209R-92: gain of strength, creep and shrinkage. Known from public implementations, not from the report.

It holds for a relative humidity of 40 % or more.
"""

import operator
from dataclasses import dataclass
from functools import cached_property, reduce

from losses.codes.code import Rule
from losses.materials.concrete import ConcreteProperties
from losses.materials.model import Model, aged, lasted
from losses.units.kinds import AGE, LENGTH, NUMBER, Kind
from losses.working.curves import Curve
from losses.working.terms import Choice, Symbol, Term, exp, greatest, sqrt, term

SOURCE = "ACI 209R-92, second-hand"
CEMENT_CONTENT = Kind("weight per volume", "kg/m**3", "lb/yd**3")
#: a and b in t / (a + b t), by curing and by whether the cement hardens rapidly (type III).
STRENGTH_GAIN = {
    ("moist", False): (4.0, 0.85),
    ("moist", True): (2.3, 0.92),
    ("steam", False): (1.0, 0.95),
    ("steam", True): (0.70, 0.98),
}
#: The factor on shrinkage.
MOIST_CURING = Curve(SOURCE, "the days of moist curing", {1: 1.2, 3: 1.1, 7: 1.0, 14: 0.93, 28: 0.86, 90: 0.75})
#: Loading age: the factor, its exponent, and the age up to which the product is 1.
LOADING_AGE = {"moist": (1.25, -0.118, 7), "steam": (1.13, -0.094, 3)}
HALF_SHRINKAGE_DAYS = {"moist": 35, "steam": 55}
CREEP_EXPONENT, CREEP_DAYS = 0.6, 10


@dataclass(frozen=True)
class Constants:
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


def gain(concrete: ConcreteProperties, days: Term) -> Term:
    a, b = STRENGTH_GAIN[concrete.curing, concrete.cement_class == "R"]
    return days / (a + b * days)


def strength_gain(concrete: ConcreteProperties, age: Symbol) -> Rule:
    return Rule(gain(concrete, age.bare("d")), SOURCE)


def stiffening(concrete: ConcreteProperties, days: Term) -> Term:
    """The modulus goes with the root of the strength."""
    return sqrt(gain(concrete, days))


def creep_for_humidity(humidity: Symbol) -> Term:
    return Choice(humidity.value > 40, 1.27 - 0.0067 * humidity, 1)


def creep_for_size(volume_to_surface: Symbol) -> Term:
    return 2 * (1 + 1.13 * exp(-0.54 * volume_to_surface.bare("in"))) / 3


def shrinkage_for_humidity(humidity: Symbol) -> Term:
    return Choice(humidity.value > 80, 3.00 - 0.030 * humidity, 1.40 - 0.0102 * humidity)


def shrinkage_for_size(volume_to_surface: Symbol) -> Term:
    return 1.2 * exp(-0.12 * volume_to_surface.bare("in"))


class Aci209(Model):
    title = "ACI 209R-92"
    creep_reference = shrinkage_reference = modulus_reference = SOURCE

    def __init__(
        self, concrete: ConcreteProperties, aging_modulus: bool = True, constants: Constants | None = None
    ) -> None:
        super().__init__(concrete, aging_modulus)
        self.constants = constants or Constants()

    def creep(self, age: Symbol, loaded: Symbol) -> Term:
        ultimate, (exponent, days) = self.ultimate_creep, self._creep_curve
        power = lasted(age, loaded) ** exponent
        if self._own_loading_age:
            ageing, reference = self._own_loading_age
            return ultimate * (aged(loaded) / reference.bare("d")) ** -ageing * power / (days + power)
        factor, ageing_exponent, standard = LOADING_AGE[self.concrete.curing]
        growth = ultimate * power / (days + power)
        return Choice(loaded.value > standard, factor * aged(loaded) ** ageing_exponent * growth, growth)

    def shrinkage(self, age: Symbol) -> Term:
        dried = lasted(age, self.concrete.curing_ends)
        return self.ultimate_shrinkage * dried / (self._shrinkage_days + dried)

    def stiffening(self, days: Term) -> Term:
        return stiffening(self.concrete, days)

    @cached_property
    def ultimate_creep(self) -> Symbol:
        title = "Ultimate creep coefficient"
        if self.constants.ultimate_creep is not None:
            return self._given("phi_u", title, self.constants.ultimate_creep)
        humidity, size = self.check_humidity(40), self.concrete.volume_to_surface
        factors = {
            ("RH", "humidity"): creep_for_humidity(humidity),
            ("vs", "size"): creep_for_size(size),
        }
        slump, fines, _, air = self._composition
        more = {
            ("s", "slump"): slump and 0.82 + 0.067 * slump.bare("in"),
            ("f", "fine aggregate"): fines and 0.88 + 0.0024 * fines,
            ("a", "air"): air and greatest(0.46 + 0.09 * air, 1),
        }
        return self.concrete.formula("phi_u", title, self._product(term(2.35), "creep", factors | more), NUMBER, SOURCE)

    @cached_property
    def ultimate_shrinkage(self) -> Symbol:
        concrete, title = self.concrete, "Ultimate shrinkage"
        if self.constants.ultimate_shrinkage is not None:
            self._warn_of_unused_composition()
            return self._given("epsilon_shu", title, self.constants.ultimate_shrinkage)
        humidity, (slump, fines, cement, air) = self.check_humidity(40), self._composition
        factors = {
            ("RH", "humidity"): shrinkage_for_humidity(humidity),
            ("vs", "size"): shrinkage_for_size(concrete.volume_to_surface),
            ("s", "slump"): slump and 0.89 + 0.041 * slump.bare("in"),
            ("f", "fine aggregate"): fines and Choice(fines.value > 50, 0.90 + 0.002 * fines, 0.30 + 0.014 * fines),
            ("c", "cement content"): cement and 0.75 + 0.00036 * cement.bare("lb/yd3"),
            ("a", "air"): air and greatest(0.95 + 0.008 * air, 1),
        }
        cured = None
        if concrete.curing == "moist":
            name, what = concrete.name("gamma_cp"), f"Factor for the time of moist curing{concrete.whose}"
            cured = MOIST_CURING.read(concrete.work, name, what, concrete.curing_ends)
        product = self._product(cured, "shrinkage", factors)
        return concrete.formula("epsilon_shu", title, 780e-6 * greatest(product, 0.2), NUMBER, SOURCE)

    def _warn_of_unused_composition(self) -> None:
        """With the ultimate shrinkage given, only a computed ultimate creep reads any of it."""
        given, names = self.constants, ["cement_content"]
        names += [] if given.ultimate_creep is None else ["slump", "fine_aggregate", "air_content"]
        for name in names:
            if getattr(given, name) is not None:
                unused = f"so the {name.replace('_', ' ')} changes nothing"
                self.concrete.work.warn(
                    "ignored-input", f"No factor applies to an ultimate value that is given, {unused}."
                )

    def _product(self, first: Term | None, effect: str, factors: dict[tuple[str, str], Term | None]) -> Term:
        """Each factor that applies gets its line."""
        lines = [
            self.concrete.formula(
                f"gamma_{effect[0]}_{key}", f"Factor for {what} on the {effect}", factor, NUMBER, SOURCE
            )
            for (key, what), factor in factors.items()
            if factor
        ]
        return reduce(operator.mul, [first, *lines] if first else lines)

    def _given(self, name: str, title: str, value: float, kind: Kind = NUMBER) -> Symbol:
        """The constants belong to the model, and so to the member and its deck alike."""
        if self.concrete.document.deck:
            self.concrete.work.assume(f"What is given for {self.title} holds for the deck's concrete too.")
        return self.concrete.work.given(name, title, value, kind)

    @cached_property
    def _composition(self) -> list[Symbol | None]:
        given = self.constants
        inputs = {
            "slump": ("s_l", "Slump", given.slump, LENGTH),
            "fines": ("F_a", "Fine aggregate, in percent of all aggregate", given.fine_aggregate, NUMBER),
            "cement": ("c_c", "Cement content", given.cement_content, CEMENT_CONTENT),
            "air": ("A_a", "Air content, in percent", given.air_content, NUMBER),
        }
        if absent := [word for word, (_, _, value, _) in inputs.items() if value is None]:
            self.concrete.work.assume(f"{self.title}: standard values, with a factor of 1, for {', '.join(absent)}.")
        return [None if value is None else self._given(n, t, value, kind) for n, t, value, kind in inputs.values()]

    @cached_property
    def _creep_curve(self) -> tuple[Term, Term]:
        exponent, days = self.constants.creep_exponent, self.constants.creep_days
        return (
            term(CREEP_EXPONENT) if exponent is None else self._given("p_cr", "Exponent of time in creep", exponent),
            term(CREEP_DAYS) if days is None else self._given("d_cr", "Constant of time in creep", days),
        )

    @cached_property
    def _shrinkage_days(self) -> Term:
        if (days := self.constants.shrinkage_days) is None:
            return term(HALF_SHRINKAGE_DAYS[self.concrete.curing])
        return self._given("d_sh", "Days of drying to half the shrinkage", days)

    @cached_property
    def _own_loading_age(self) -> tuple[Symbol, Symbol] | None:
        """The exponent and the reference age of a plain power law; None for the report's factor."""
        concrete, given = self.concrete, self.constants
        exponent, age = given.loading_age_exponent, given.reference_age
        if given.ultimate_creep is None and exponent is None and age is None:
            return None
        if exponent != 0:
            self.check_loading_age(0.5)
        titles = "Exponent of the age at loading", "Age at loading that the ultimate creep refers to"
        if exponent is None:
            ageing = self._usual("m_la", titles[0], -LOADING_AGE[concrete.curing][1], NUMBER)
        else:
            ageing = self._given("m_la", titles[0], exponent)
        if age is None:
            return ageing, self._usual("t_ref", titles[1], LOADING_AGE[concrete.curing][2], AGE)
        return ageing, self._given("t_ref", titles[1], age, AGE)

    def _usual(self, name: str, title: str, value: float, kind: Kind) -> Symbol:
        taken = f"{self.concrete.work.show(value, kind)}, as for {self.concrete.curing} curing in {self.title}"
        self.concrete.work.warn("default", f"{title} is not given, and is taken as {taken}.")
        return self.concrete.lookup(name, title, value, kind, SOURCE)
