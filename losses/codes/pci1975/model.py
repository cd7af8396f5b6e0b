"""The tables of creep and shrinkage of PCI 1975, read for one concrete."""

from functools import cached_property

from losses.codes.pci1975 import UNCONFIRMED
from losses.codes.pci1975.equations import AUC, AUS, MCF, SCF, SSF, UCR, USH, YEAR
from losses.materials.concrete import ConcreteProperties
from losses.units.kinds import AGE, NUMBER, STRESS
from losses.working.curves import Curve
from losses.working.terms import ZERO, Symbol, Term, log10

#: The tables go from one year straight to the end of life. That is the final age, but no sooner than this.
MIN_LIFE = 20 * YEAR


class TabulatedLosses:
    def __init__(self, concrete: ConcreteProperties) -> None:
        self.concrete = concrete
        self.work = concrete.work
        self.lightweight = concrete.input.kind != "normal"

    def ultimate_creep(self) -> Term:
        """UCR SCF MCF: the ultimate loss for a unit of concrete stress."""
        work = self.work
        concrete = self.concrete
        moist_cured = concrete.curing == "moist"
        ucr = UCR(concrete.modulus.bare("ksi"), moist_cured, self.lightweight)
        ucr = work.formula("UCR", "Ultimate creep loss per unit of concrete stress", ucr, NUMBER, UNCONFIRMED)
        scf = SCF.read(work, "SCF", "Creep factor for size", concrete.volume_to_surface.bare("in"))
        if not moist_cured:
            return ucr * scf
        return ucr * scf * MCF.read(work, "MCF", "Creep factor for the age at transfer", concrete.transfer.bare("d"))

    def ultimate_shrinkage(self) -> Term:
        """USH SSF: the ultimate loss."""
        ush = USH(self.concrete.modulus.bare("ksi"), self.lightweight)
        ush = self.work.formula("USH", "Ultimate shrinkage loss", ush, STRESS, UNCONFIRMED)
        return ush * SSF.read(self.work, "SSF", "Shrinkage factor for size", self.concrete.volume_to_surface.bare("in"))

    def auc(self, suffix: str, age: Symbol) -> Term:
        """The share of the ultimate creep that is reached at an age."""
        return self._share(AUC, f"AUC_{suffix}", "creep", age, self.concrete.transfer)

    def aus(self, suffix: str, age: Symbol) -> Term:
        """The share of the ultimate shrinkage that is reached at an age."""
        return self._share(AUS, f"AUS_{suffix}", "shrinkage", age, self.concrete.curing_ends)

    def _share(self, curve: Curve, name: str, what: str, age: Symbol, start: Symbol) -> Term:
        title = f"Share of the ultimate {what} at {age.value:g} d"
        days = age.bare("d") - start.bare("d")
        if days.value <= 0:
            return ZERO
        if days.value <= YEAR:
            return curve.read(self.work, name, title, days)
        if age.value >= max(self.concrete.final.value, MIN_LIFE):
            return self.work.lookup(name, title, 1.0, NUMBER, curve.reference, "The end of life.")
        after_a_year = curve.rows[YEAR]
        life = self._end_of_life.bare("d") - start.bare("d")
        share = after_a_year + (1 - after_a_year) * log10(days / YEAR) / log10(life / YEAR)
        return self.work.formula(name, title, share, NUMBER, curve.reference, "Interpolated in the logarithm of time.")

    @cached_property
    def _end_of_life(self) -> Symbol:
        if self.concrete.final.value >= MIN_LIFE:
            return self.concrete.final
        self.work.default(
            "The tables of PCI 1975 go from one year straight to the end of life. "
            "That is taken as 20 years, and the final age is interpolated in the logarithm of time.",
        )
        return self.work.lookup("t_L", "Age at the end of life", MIN_LIFE, AGE, "Default")
