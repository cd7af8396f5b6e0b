"""The creep and shrinkage of IS 1343, applied to one concrete."""

from functools import cached_property

from losses.codes.en1992 import creep, shrinkage
from losses.codes.en1992.maturity import notional_size
from losses.codes.is1343 import UNCONFIRMED_2012
from losses.codes.is1343 import concrete as equations
from losses.codes.is1343.concrete import CREEP_1980, DRYING_2012
from losses.materials.model import Model, days_between
from losses.units.kinds import NUMBER
from losses.working.curves import Curve
from losses.working.terms import Symbol, Term, term

AS_IN_IRC = "IS 1343:2012; as in IRC:112, unconfirmed"
SIZE_FACTORS = Curve(
    UNCONFIRMED_2012,
    "the notional size in mm",
    shrinkage.K_H,
    open_above=True,
    subject="The table of size factors in IS 1343:2012",
)


class Model1980(Model):
    title = "IS 1343:1980"
    creep_reference = "IS 1343:1980; as in IS 456, unconfirmed"
    shrinkage_reference = "IS 1343:1980 5.2.4, second-hand"

    def final_creep(self, loaded: Symbol) -> Term:
        work = self.concrete.work
        rows = ", ".join(f"{value} at {age} d" for age, value in CREEP_1980.items())
        work.assume(f"Creep coefficients by the age at loading are {rows}, interpolated on the logarithm of the age.")
        if 7 - 1e-9 <= loaded.value <= 365 + 1e-9:
            return equations.creep_1980(loaded.bare("d"))
        nearest, error = (7, "underestimates") if loaded.value < 7 else (365, "overestimates")
        work.warn(
            "outside-table",
            f"{self.title} gives creep for loading at 7 to 365 days, not at {loaded.value:g}. "
            f"The value for {nearest} days is used, which {error} the creep.",
        )
        return term(CREEP_1980[nearest])

    def final_shrinkage(self, since: Symbol, pretensioned: bool) -> Term:
        if pretensioned:
            return term(equations.PRETENSIONED_SHRINKAGE_1980)
        work = self.concrete.work
        humidity = self.concrete.document.humidity
        dry = "the code allows up to 50 % more shrinkage in a post-tensioned member, to at most 0.0003 (unconfirmed)"
        work.assume(f"The air is not dry. Where it is, {dry}.")
        if humidity is not None and humidity < 50:
            work.warn("outside-range", f"{self.title} takes no account of humidity. In dry air {dry}: give that value.")
        return equations.post_tensioned_shrinkage_1980(since.bare("d"))


class Model2012(Model):
    title = "IS 1343:2012"
    creep_reference = shrinkage_reference = UNCONFIRMED_2012

    def creep(self, age: Symbol, loaded: Symbol) -> Term:
        phi_RH, beta_fcm, beta_H = self._creep_factors
        if loaded.value < 1:
            self.concrete.work.warn(
                "outside-range", f"{self.title} gives creep for loading at an age of 1 day or more."
            )
        phi_0 = creep.phi_0(phi_RH, beta_fcm, creep.beta_t0(loaded.bare("d")))
        return creep.phi(phi_0, creep.beta_c(days_between(age, loaded), beta_H))

    def shrinkage(self, age: Symbol) -> Term:
        t = age.bare("d")
        beta_ds = shrinkage.beta_ds(t, self.concrete.curing_ends.bare("d"), self._h_0)
        return self._epsilon_cd * beta_ds + self._epsilon_ca * shrinkage.beta_as(t)

    def final_shrinkage(self, since: Symbol, pretensioned: bool) -> Term:
        return self.shrinkage_line("epsilon_csf", self.concrete.final) - self.shrinkage_line("epsilon_cs0", since)

    def _line(self, name: str, title: str, of: Term, reference: str = UNCONFIRMED_2012) -> Symbol:
        return self.concrete.formula(name, title, of, NUMBER, reference)

    @cached_property
    def _h_0(self) -> Term:
        """The notional size in mm."""
        return notional_size(self.concrete).bare("mm")

    @cached_property
    def _creep_factors(self) -> tuple[Symbol, Symbol, Symbol]:
        """φRH, β(fcm) and βH."""
        RH = self.concrete.humidity
        h_0 = self._h_0
        if RH.value < 40:
            self.concrete.work.warn("outside-range", f"The creep of {self.title} holds for a humidity of 40 % or more.")
        f_cm = equations.f_cm(self.concrete.cube_strength.bare("MPa"))
        f_cm = self._line("k_cm", "Mean cube strength, in MPa", f_cm, AS_IN_IRC)
        if (ratio := equations.strength_ratio(f_cm)) is not None:
            ratio = self._line("alpha", "Strength ratio", ratio, AS_IN_IRC)
        return (
            self._line("phi_RH", "Creep factor for humidity", creep.phi_RH(RH, h_0, ratio)),
            self._line("beta_cm", "Creep factor for strength", equations.beta_fcm(f_cm), AS_IN_IRC),
            self._line("beta_H", "Time constant of creep, in days", creep.beta_H(RH, h_0, ratio)),
        )

    @cached_property
    def _epsilon_ca(self) -> Symbol:
        strain = equations.epsilon_ca(self.concrete.cube_strength.bare("MPa"))
        return self._line("epsilon_ca", "Final autogenous shrinkage", strain)

    @cached_property
    def _epsilon_cd(self) -> Symbol:
        work = self.concrete.work
        RH = self.concrete.humidity
        at_50 = self._tabulated_drying(50)
        at_80 = self._tabulated_drying(80)
        if not 50 <= RH.value <= 80:
            covered = f"{self.title} gives drying shrinkage at 50 and 80 % humidity"
            work.warn("outside-table", f"{covered}. The line between them is extended to {RH.value:g} %.")
        k_h = SIZE_FACTORS.read(work, "k_h", "Shrinkage factor for size", self._h_0)
        return self._line("epsilon_cd", "Final drying shrinkage", equations.epsilon_cd(k_h, at_50, at_80, RH))

    def _tabulated_drying(self, humidity: int) -> Symbol:
        subject = f"The table of drying shrinkage in {self.title}"
        table = Curve(UNCONFIRMED_2012, "the cube strength in MPa", DRYING_2012[humidity], subject=subject)
        title = f"Drying shrinkage at {humidity} % humidity, in millionths"
        return table.read(self.concrete.work, f"k_{humidity}", title, self.concrete.cube_strength)
