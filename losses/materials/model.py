"""What every model of creep and shrinkage offers."""

from functools import cached_property

import numpy as np

from losses.materials.deck_mix import DeckMix
from losses.materials.mix import Mix
from losses.units.kinds import AGE, NUMBER
from losses.working.terms import Choice, Symbol, Term, greatest, term

#: Younger concrete is taken at this age, in days: the laws of ageing have no value at casting. As EN 1992-1-1 eq. B.9.
YOUNGEST = 0.5
STANDARD_AGE = 28.0


def aged(age: Symbol) -> Term:
    """The number of days, for a law of ageing."""
    days = age.bare("d")
    return days if np.min(age.value) >= YOUNGEST else greatest(days, YOUNGEST)


def lasted(age: Symbol, start: Symbol) -> Term:
    """The number of days from `start` to `age`; none before it."""
    days = age.bare("d") - start.bare("d")
    return days if np.min(days.value) >= 0 else greatest(days, 0)


class Model:
    """Its constants go on the sheet when they are first used. Ages count from the casting of the mix.

    The strain at the age t from a unit stress applied at t0 is 1 / modulus(t0) + creep(t, t0) / creep_modulus(t0).
    Ages and the humidity may be arrays that broadcast.
    """

    title: str
    creep_reference: str
    shrinkage_reference: str
    modulus_reference: str

    def __init__(self, mix: Mix, aging_modulus: bool = True) -> None:
        self.mix, self.aging_modulus = mix, aging_modulus

    def creep(self, age: Symbol, loaded: Symbol) -> Term:
        """The creep coefficient at `age` of a stress applied at the age `loaded`, which is not later."""
        raise NotImplementedError

    def shrinkage(self, age: Symbol) -> Term:
        """The shrinkage strain from casting to `age`."""
        raise NotImplementedError

    def stiffening(self, days: Term) -> Term:
        """The model's own law for the modulus at an age, as a multiple of that at 28 days."""
        raise NotImplementedError

    def modulus(self, age: Symbol) -> Term:
        """It follows `stiffening`, scaled to pass through the mix's moduli at transfer and at 28 days."""
        if not self.aging_modulus:
            return self.mix.modulus
        (start, first), (_, last) = self._anchors[0], self._anchors[-1]
        (early, late), now = self._anchor_growth, self.stiffening(aged(age))
        before = first * now / early
        if start is self._anchors[-1][0]:
            return before
        after = Choice(now.value >= late.value, last * now / late, before)
        between = first + (last - first) * (now - early) / (late - early)
        return Choice((now.value > early.value) & (now.value < late.value), between, after)

    def creep_modulus(self, loaded: Symbol) -> Term:
        """The modulus that the creep coefficient refers to."""
        return self.modulus(loaded)

    def final_creep(self, loaded: Symbol) -> Term:
        """At the final age. A model with no function of time gives only this and `final_shrinkage`."""
        return self.creep(self.mix.final, loaded)

    def final_shrinkage(self, since: Symbol, pretensioned: bool) -> Term:
        """From the age `since` to the final age."""
        return self.shrinkage(self.mix.final) - self.shrinkage(since)

    def outside(self, covers: str, outcome: str = "Its formulas are used beyond that") -> None:
        self.mix.work.warn("outside-range", f"{self.title} covers {covers}. {outcome}{self._for_whom}.")

    def check_humidity(self, least: float) -> Symbol:
        if np.min(self.mix.humidity.value) < least:
            self.mix.work.warn(
                "outside-range", f"{self.title} covers a humidity of {least:g} % or more. It may underestimate here."
            )
        return self.mix.humidity

    def check_loading_age(self, least: float) -> None:
        if self.mix.transfer.value < least:
            younger = f"Concrete younger than {YOUNGEST} d is taken at that age"
            used = "Its formulas are used before that" if self.mix.transfer.value >= YOUNGEST else younger
            self.outside(f"loading at an age of {least:g} d or more", used)

    def check_normal_weight(self) -> None:
        if self.mix.concrete.kind != "normal":
            self.outside("normal-weight concrete only, as it is built here", "No factor for light weight is applied")

    @property
    def _for_whom(self) -> str:
        return ", for the deck" if isinstance(self.mix, DeckMix) else ""

    @cached_property
    def _anchors(self) -> list[tuple[Symbol, Symbol]]:
        """The one or two ages at which the modulus is known, the earlier first, each with that modulus."""
        mix = self.mix
        standard = Symbol("t_28", STANDARD_AGE, AGE), mix.modulus
        stated = mix.concrete.gives("modulus_at_transfer") or mix.concrete.gives("strength_at_transfer")
        if isinstance(mix, DeckMix) and not stated:
            return [standard]
        transfer = mix.transfer, mix.modulus_at_transfer
        if abs(mix.transfer.value - STANDARD_AGE) < 1e-6:
            if not np.allclose(mix.modulus.value, mix.modulus_at_transfer.value, rtol=0.01):
                moduli = f"Transfer is at 28 days, but the two moduli{mix.whose} differ"
                mix.work.warn("moduli", f"{moduli}. The ageing modulus starts from that at transfer.")
            return [transfer]
        anchors = sorted([transfer, standard], key=lambda anchor: anchor[0].value)
        if np.any(anchors[0][1].value > anchors[1][1].value * (1 + 1e-9)):
            ages = f"{anchors[0][0].value:g} to {anchors[1][0].value:g} days"
            mix.work.warn("moduli", f"The modulus{mix.whose} falls from {ages}. Check both moduli.")
        return anchors

    @cached_property
    def _anchor_growth(self) -> tuple[Symbol, Symbol]:
        known = " and at ".join(f"{age.value:g} d" for age, _ in self._anchors)
        self.mix.work.assume(
            f"The modulus{self.mix.whose} grows with age, on a curve scaled to pass through its value at {known}."
        )
        lines = [
            self.mix.formula(
                "beta_E28" if age.name == "t_28" else "beta_E0",
                f"Growth at {age.value:g} d of the modulus",
                self.stiffening(term(STANDARD_AGE) if age.name == "t_28" else aged(age)),
                NUMBER,
                self.modulus_reference,
            )
            for age, _ in self._anchors
        ]
        return lines[0], lines[-1]
