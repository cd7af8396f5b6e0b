"""Creep and shrinkage by the PCI Committee on Prestress Losses (PCI Journal, July-August 1975).

None of these figures could be checked against the report, and each line that uses one says so. They are losses of
steel stress, not strains, and take no account of humidity.
"""

from functools import cached_property

from losses.materials.concrete import ConcreteProperties
from losses.units.kinds import AGE, NUMBER, STRESS
from losses.working.curves import Curve
from losses.working.terms import ZERO, Symbol, Term, Unit, greatest, log10

UNCONFIRMED = "PCI 1975, unconfirmed"
YEAR = 365
#: The tables go from one year straight to the end of life. That is the final age, but no sooner than this.
SHORTEST_LIFE = 20 * YEAR


def _table(name: str, entry: str, at: tuple[float, ...], values: tuple[float, ...]) -> Curve:
    return Curve(f"PCI 1975 {name} (unconfirmed)", entry, dict(zip(at, values, strict=True)))


SCF = _table("SCF", "V/S in inches", (1, 2, 3, 4, 5, 6), (1.05, 0.96, 0.87, 0.77, 0.68, 0.68))
SSF = _table("SSF", "V/S in inches", (1, 2, 3, 4, 5, 6), (1.04, 0.96, 0.86, 0.77, 0.69, 0.60))
MCF = _table("MCF", "the age in days", (3, 5, 7, 10, 20, 30, 40), (1.14, 1.07, 1.00, 0.96, 0.84, 0.72, 0.60))
AUC = _table(
    "AUC",
    "days after transfer",
    (0, 1, 2, 5, 7, 10, 20, 30, 60, 90, 180, 365),
    (0, 0.08, 0.15, 0.18, 0.23, 0.24, 0.30, 0.35, 0.45, 0.51, 0.61, 0.74),
)
AUS = _table(
    "AUS",
    "days after curing",
    (0, 1, 3, 5, 7, 10, 20, 30, 60, 90, 180, 365),
    (0, 0.08, 0.15, 0.20, 0.22, 0.27, 0.36, 0.42, 0.55, 0.62, 0.68, 0.86),
)


class Tables:
    def __init__(self, concrete: ConcreteProperties) -> None:
        self.concrete, self.work, self.light = concrete, concrete.work, concrete.input.kind != "normal"

    def creep(self) -> Term:
        """The ultimate loss for a unit of concrete stress."""
        work, concrete, moist = self.work, self.concrete, self.concrete.curing == "moist"
        start = (76 if self.light else 95) if moist else 63
        ucr = greatest(start - 20 * concrete.modulus.bare("ksi") / 1000, 11)
        ucr = work.formula("UCR", "Ultimate creep loss per unit of concrete stress", ucr, NUMBER, UNCONFIRMED)
        scf = SCF.read(work, "SCF", "Creep factor for size", concrete.volume_to_surface.bare("in"))
        if not moist:
            return ucr * scf
        return ucr * scf * MCF.read(work, "MCF", "Creep factor for the age at transfer", concrete.transfer.bare("d"))

    def shrinkage(self) -> Term:
        """The ultimate loss."""
        work, concrete, (start, slope) = self.work, self.concrete, (41000, 10) if self.light else (27000, 3)
        ush = greatest(start - slope * concrete.modulus.bare("ksi"), 12000) * Unit("psi")
        ush = work.formula("USH", "Ultimate shrinkage loss", ush, STRESS, UNCONFIRMED)
        return ush * SSF.read(work, "SSF", "Shrinkage factor for size", concrete.volume_to_surface.bare("in"))

    def crept(self, suffix: str, age: Symbol) -> Term:
        return self._share(AUC, f"AUC_{suffix}", "creep", age, self.concrete.transfer)

    def shrunk(self, suffix: str, age: Symbol) -> Term:
        return self._share(AUS, f"AUS_{suffix}", "shrinkage", age, self.concrete.curing_ends)

    def _share(self, curve: Curve, name: str, what: str, age: Symbol, start: Symbol) -> Term:
        title, days = f"Share of the ultimate {what} at {age.value:g} d", age.bare("d") - start.bare("d")
        if days.value <= 0:
            return ZERO
        if days.value <= YEAR:
            return curve.read(self.work, name, title, days)
        if age.value >= max(self.concrete.final.value, SHORTEST_LIFE):
            return self.work.lookup(name, title, 1.0, NUMBER, curve.reference, "The end of life.")
        after_a_year, life = curve.rows[YEAR], self._life.bare("d") - start.bare("d")
        share = after_a_year + (1 - after_a_year) * log10(days / YEAR) / log10(life / YEAR)
        return self.work.formula(name, title, share, NUMBER, curve.reference, "Interpolated in the logarithm of time.")

    @cached_property
    def _life(self) -> Symbol:
        if self.concrete.final.value >= SHORTEST_LIFE:
            return self.concrete.final
        done = "That is taken as 20 years, and the final age is interpolated in the logarithm of time."
        self.work.warn("default", f"The tables of PCI 1975 go from one year straight to the end of life. {done}")
        return self.work.lookup("t_L", "Age at the end of life", SHORTEST_LIFE, AGE, "Default")
