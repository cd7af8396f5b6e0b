"""IS 1343: creep and shrinkage. The standard was not at hand, and each reference says how its value is known.

The 1980 edition gives final values only. That of 2012 has the form of EN 1992 Annex B, with the cube strength; its
strength terms for creep are here those of IRC:112, as published calculations use them.
"""

from functools import cached_property

from losses.materials import notional_size as shared
from losses.materials.model import Model
from losses.units.kinds import NUMBER
from losses.working.curves import Curve
from losses.working.terms import Symbol, Term, greatest, log10, sqrt, term

UNCONFIRMED_2012 = "IS 1343:2012, unconfirmed"
#: 1980: the final creep coefficient, by the age at loading in days.
CREEP_1980 = {7: 2.2, 28: 1.6, 365: 1.1}
PRETENSIONED_SHRINKAGE = 300e-6
#: 2012: unrestrained drying shrinkage in millionths, by humidity and by cube strength in MPa.
DRYING_2012: dict[int, dict[float, float]] = {50: {25: 535, 50: 420, 75: 330}, 80: {25: 300, 50: 240, 75: 190}}


class Edition1980(Model):
    title = "IS 1343:1980"
    creep_reference = "IS 1343:1980, unconfirmed; as in IS 456"
    shrinkage_reference = "IS 1343:1980 5.2.4, second-hand"

    def final_creep(self, loaded: Symbol) -> Term:
        work, days = self.concrete.work, loaded.value
        rows = ", ".join(f"{value} at {age} d" for age, value in CREEP_1980.items())
        work.assume(f"Creep coefficients by the age at loading are {rows}, interpolated on the logarithm of the age.")
        if not 7 - 1e-9 <= days <= 365 + 1e-9:
            nearest, side = (7, "underestimates") if days < 7 else (365, "overestimates")
            work.warn(
                "outside-table",
                f"{self.title} gives creep for loading at 7 to 365 days, not at {days:g}. "
                f"The value for {nearest} days is used, which {side} the creep.",
            )
            return term(CREEP_1980[nearest])
        start, end = (7, 28) if days < 28 else (28, 365)
        step = term(CREEP_1980[start]) - CREEP_1980[end]
        return CREEP_1980[start] - step * log10(loaded.bare("d") / start) / log10(term(end) / start)

    def final_shrinkage(self, since: Symbol, pretensioned: bool) -> Term:
        if pretensioned:
            return term(PRETENSIONED_SHRINKAGE)
        work, humidity = self.concrete.work, self.concrete.document.humidity
        dry = "the code allows up to 50 % more shrinkage in a post-tensioned member, to at most 0.0003 (unconfirmed)"
        work.assume(f"The air is not dry. Where it is, {dry}.")
        if humidity is not None and humidity < 50:
            work.warn("outside-range", f"{self.title} takes no account of humidity. In dry air {dry}: give that value.")
        return 200e-6 / log10(since.bare("d") + 2)


class Edition2012(Model):
    title = "IS 1343:2012"
    creep_reference = shrinkage_reference = UNCONFIRMED_2012

    def creep(self, age: Symbol, loaded: Symbol) -> Term:
        basic, days = self._creep_constants
        if loaded.value < 1:
            self.concrete.work.warn(
                "outside-range", f"{self.title} gives creep for loading at an age of 1 day or more."
            )
        return shared.for_loading_age(basic, loaded) * shared.creep_growth(age, loaded, days)

    def shrinkage(self, age: Symbol) -> Term:
        dried = shared.drying_growth(age, self.concrete.curing_ends, self._size)
        return self._drying * dried + self._autogenous * shared.autogenous_growth(age)

    def final_shrinkage(self, since: Symbol, pretensioned: bool) -> Term:
        final, start = (
            self._line(f"epsilon_cs{letter}", f"Shrinkage from casting to {age.value:g} d", self.shrinkage(age))
            for letter, age in (("f", self.concrete.final), ("0", since))
        )
        return final - start

    def _line(self, name: str, title: str, of: Term, reference: str = UNCONFIRMED_2012) -> Symbol:
        return self.concrete.formula(name, title, of, NUMBER, reference)

    @cached_property
    def _size(self) -> Symbol:
        return shared.notional_size(self.concrete)

    @cached_property
    def _creep_constants(self) -> tuple[Term, Term]:
        humidity, size, source = self.concrete.humidity, self._size, f"{UNCONFIRMED_2012}; as in IRC:112"
        if humidity.value < 40:
            self.concrete.work.warn("outside-range", f"The creep of {self.title} holds for a humidity of 40 % or more.")
        mean = self._line("k_cm", "Mean cube strength, in MPa", self.concrete.cube_strength.bare("MPa") + 10, source)
        alpha = None
        if mean.value > 45 + 1e-9:
            alpha = self._line("alpha", "Strength ratio", 43.75 / mean, source)
        factor = shared.humidity_factor(humidity, size, (alpha**0.7, alpha**0.2) if alpha else None)
        factor = self._line("phi_RH", "Creep factor for humidity", factor)
        strength = self._line("beta_cm", "Creep factor for strength", 18.78 / sqrt(mean), source)
        days = shared.creep_days(humidity, size, alpha**0.5 if alpha else None)
        return factor * strength, self._line("beta_H", "Time constant of creep, in days", days)

    @cached_property
    def _autogenous(self) -> Symbol:
        strain = 2.5e-6 * greatest(0.8 * self.concrete.cube_strength.bare("MPa") - 10, 0)
        return self._line("epsilon_ca", "Final autogenous shrinkage", strain)

    @cached_property
    def _drying(self) -> Symbol:
        concrete, work, humidity = self.concrete, self.concrete.work, self.concrete.humidity
        table = f"The table of drying shrinkage in {self.title}"
        dry, damp = (
            Curve(UNCONFIRMED_2012, "the cube strength in MPa", rows, subject=table).read(
                work, f"k_{percent}", f"Drying shrinkage at {percent} % humidity, in millionths", concrete.cube_strength
            )
            for percent, rows in DRYING_2012.items()
        )
        if not 50 <= humidity.value <= 80:
            covered = f"{self.title} gives drying shrinkage at 50 and 80 % humidity"
            work.warn("outside-table", f"{covered}. The line between them is extended to {humidity.value:g} %.")
        table = f"The table of size factors in {self.title}"
        sizes = Curve(UNCONFIRMED_2012, "the notional size in mm", shared.SIZE_FACTORS, open_above=True, subject=table)
        factor = sizes.read(work, "k_h", "Shrinkage factor for size", self._size)
        strain = factor * (dry - (dry - damp) * (humidity - 50) / 30) * 1e-6
        return self._line("epsilon_cd", "Final drying shrinkage", strain)
