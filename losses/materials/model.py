"""The base of every code's model of creep, shrinkage and the ageing modulus."""

from functools import cached_property

import numpy as np

from losses.materials.concrete import STANDARD_AGE, ConcreteProperties
from losses.units.kinds import AGE, NUMBER
from losses.working.terms import Choice, Symbol, Term, greatest, term

#: Younger concrete is taken at this age, in days: the laws of ageing have no value at casting. As EN 1992-1-1 eq. B.9.
MIN_AGE = 0.5


def age_in_days(age: Symbol) -> Term:
    """The number of days, for a law of ageing."""
    days = age.bare("d")
    return days if np.min(age.value) >= MIN_AGE else greatest(days, MIN_AGE)


def days_between(age: Symbol, start: Symbol) -> Term:
    """The number of days from `start` to `age`; none before it."""
    days = age.bare("d") - start.bare("d")
    return days if np.min(days.value) >= 0 else greatest(days, 0)


class Model:
    """Its constants go on the sheet when they are first used. Ages count from the concrete's casting.

    The strain at the age t from a unit stress applied at t0 is 1 / modulus(t0) + creep(t, t0) / creep_modulus(t0).
    Ages, the humidity and the volume over surface may be arrays that broadcast.
    """

    title: str
    creep_reference: str
    shrinkage_reference: str
    modulus_reference: str

    def __init__(self, concrete: ConcreteProperties, aging_modulus: bool = True) -> None:
        self.concrete = concrete
        self.aging_modulus = aging_modulus

    def creep(self, age: Symbol, loaded: Symbol) -> Term:
        """The creep coefficient at `age` of a stress applied at the age `loaded`, which is not later."""
        raise NotImplementedError

    def shrinkage(self, age: Symbol) -> Term:
        """The shrinkage strain from casting to `age`."""
        raise NotImplementedError

    def modulus_growth(self, days: Term) -> Term:
        """The model's own law for the modulus at an age, as a multiple of that at 28 days."""
        raise NotImplementedError

    def modulus(self, age: Symbol) -> Term:
        """The modulus at an age: `modulus_growth`, scaled to pass through the moduli at transfer and at 28 days."""
        if not self.aging_modulus:
            return self.concrete.modulus
        early_age, early_modulus = self._anchors[0]
        late_age, late_modulus = self._anchors[-1]
        early, late = self._anchor_growth
        growth = self.modulus_growth(age_in_days(age))
        before = early_modulus * growth / early
        if early_age is late_age:
            return before
        outside = Choice(growth.value >= late.value, late_modulus * growth / late, before)
        between = early_modulus + (late_modulus - early_modulus) * (growth - early) / (late - early)
        return Choice((growth.value > early.value) & (growth.value < late.value), between, outside)

    def creep_modulus(self, loaded: Symbol) -> Term:
        """The modulus that the creep coefficient refers to."""
        return self.modulus(loaded)

    def final_creep(self, loaded: Symbol) -> Term:
        """The creep at the final age. A model with no function of time gives only this and `final_shrinkage`."""
        return self.creep(self.concrete.final, loaded)

    def final_shrinkage(self, since: Symbol, pretensioned: bool) -> Term:
        """The shrinkage from the age `since` to the final age."""
        return self.shrinkage(self.concrete.final) - self.shrinkage(since)

    def shrinkage_line(self, name: str, age: Symbol) -> Symbol:
        """Record the shrinkage from casting to an age."""
        title = f"Shrinkage from casting to {age.value:g} d"
        return self.concrete.formula(name, title, self.shrinkage(age), NUMBER, self.shrinkage_reference)

    def warn_outside(self, covers: str, outcome: str = "Its formulas are used beyond that") -> None:
        if self.concrete.is_deck:
            outcome += ", for the deck"
        self.concrete.work.warn("outside-range", f"{self.title} covers {covers}. {outcome}.")

    def check_humidity(self, least: float) -> Symbol:
        if np.min(self.concrete.humidity.value) < least:
            self.concrete.work.warn(
                "outside-range", f"{self.title} covers a humidity of {least:g} % or more. It may underestimate here."
            )
        return self.concrete.humidity

    def check_loading_age(self, least: float) -> None:
        if self.concrete.transfer.value < least:
            younger = f"Concrete younger than {MIN_AGE} d is taken at that age"
            used = "Its formulas are used before that" if self.concrete.transfer.value >= MIN_AGE else younger
            self.warn_outside(f"loading at an age of {least:g} d or more", used)

    def check_normal_weight(self) -> None:
        if self.concrete.input.kind != "normal":
            self.warn_outside(
                "normal-weight concrete only, as it is built here", "No factor for light weight is applied"
            )

    @cached_property
    def _anchors(self) -> list[tuple[Symbol, Symbol]]:
        """The one or two ages at which the modulus is known, the earlier first, each with that modulus."""
        concrete = self.concrete
        standard = Symbol("t_28", STANDARD_AGE, AGE), concrete.modulus
        stated = concrete.input.gives("modulus_at_transfer") or concrete.input.gives("strength_at_transfer")
        if concrete.is_deck and not stated:
            return [standard]
        transfer = concrete.transfer, concrete.modulus_at_transfer
        if abs(concrete.transfer.value - STANDARD_AGE) < 1e-6:
            if not np.allclose(concrete.modulus.value, concrete.modulus_at_transfer.value, rtol=0.01):
                moduli = f"Transfer is at 28 days, but the two moduli{concrete.whose} differ"
                concrete.work.warn("moduli", f"{moduli}. The ageing modulus starts from that at transfer.")
            return [transfer]
        anchors = sorted([transfer, standard], key=lambda anchor: anchor[0].value)
        if np.any(anchors[0][1].value > anchors[1][1].value * (1 + 1e-9)):
            ages = f"{anchors[0][0].value:g} to {anchors[1][0].value:g} days"
            concrete.work.warn("moduli", f"The modulus{concrete.whose} falls from {ages}. Check both moduli.")
        return anchors

    @cached_property
    def _anchor_growth(self) -> tuple[Symbol, Symbol]:
        known = " and at ".join(f"{age.value:g} d" for age, _ in self._anchors)
        self.concrete.work.assume(
            f"The modulus{self.concrete.whose} grows with age, on a curve scaled to pass through its value at {known}."
        )
        lines = [
            self.concrete.formula(
                "beta_E28" if age.name == "t_28" else "beta_E0",
                f"Growth at {age.value:g} d of the modulus",
                self.modulus_growth(term(STANDARD_AGE) if age.name == "t_28" else age_in_days(age)),
                NUMBER,
                self.modulus_reference,
            )
            for age, _ in self._anchors
        ]
        return lines[0], lines[-1]
