"""The mean strength, the notional size and the adjusted age of a concrete, which the fib Model Code 2010 shares."""

from functools import cached_property

import numpy as np

from losses.codes.en1992 import CODE, creep
from losses.codes.en1992.concrete import f_cm
from losses.codes.en1992.heat_curing import AMBIENT, Cycle
from losses.materials.concrete import ConcreteProperties
from losses.materials.model import MIN_AGE, Model, age_in_days
from losses.units.kinds import AGE, LENGTH, NUMBER, STRENGTH
from losses.working.record import Table
from losses.working.terms import Bare, Symbol, Term, greatest


def mean_strength(concrete: ConcreteProperties) -> Symbol:
    return concrete.formula("f_cm", "Mean cylinder strength", f_cm(concrete.strength), STRENGTH, f"{CODE} table 3.1")


def notional_size(concrete: ConcreteProperties) -> Symbol:
    return concrete.formula("h_0", "Notional size", creep.h_0(concrete.volume_to_surface), LENGTH, "Definition")


class MaturingModel(Model):
    """A model whose age at loading is adjusted for the temperature and the cement, by eq. B.9 and B.10.

    `temperature` is the concrete's mean. `maturity` is the member's temperature-adjusted age at transfer. Without it,
    a `cycle` of heat curing gives that. A deck is not heat cured.
    """

    temperature_reference: str
    #: The mean temperatures that the model covers, in °C.
    temperature_range: tuple[float, float]

    def __init__(
        self,
        concrete: ConcreteProperties,
        aging_modulus: bool = True,
        temperature: float | None = None,
        maturity: float | None = None,
        cycle: Cycle = (),
    ) -> None:
        super().__init__(concrete, aging_modulus)
        self.temperature = temperature
        self.maturity = None if concrete.is_deck else maturity
        self.cycle = () if concrete.is_deck else cycle

    @cached_property
    def h_0(self) -> Term:
        """The notional size in mm."""
        return notional_size(self.concrete).bare("mm")

    @cached_property
    def f_cm(self) -> Term:
        """The mean strength in MPa."""
        return mean_strength(self.concrete).bare("MPa")

    def t_0(self, loaded: Symbol) -> Term:
        """The adjusted age at loading, in days. That at transfer gets a line."""
        return self._adjusted_transfer if loaded is self.concrete.transfer else self._adjusted_age(loaded)

    @cached_property
    def t_0T(self) -> Symbol | None:
        """The temperature-adjusted age at transfer, after heat curing."""
        concrete = self.concrete
        if self.maturity is not None:
            return concrete.given("t_0T", "Temperature-adjusted age at transfer", self.maturity, AGE)
        if self.cycle:
            return self._age_after_cycle()
        if concrete.input.curing == "steam":
            concrete.work.default(
                f"{self.title} counts steam curing only through the temperature-adjusted age at transfer. "
                f"The true age{concrete.whose} is used, which overestimates the creep.",
            )
        return None

    def final_shrinkage(self, since: Symbol, pretensioned: bool) -> Term:
        final = self.concrete.final
        return self.shrinkage_line("epsilon_csf", final) - self.shrinkage_line("epsilon_csi", since)

    @cached_property
    def _adjusted_transfer(self) -> Term:
        days = self._adjusted_age(self.concrete.transfer)
        if isinstance(days, Bare):
            return days
        title = "Adjusted age, in days, at first loading"
        return self.concrete.formula("t_0a", title, days, NUMBER, self.creep_reference)

    def _adjusted_age(self, loaded: Symbol) -> Term:
        days = creep.t_0_adjusted(self._temperature_adjusted_age(loaded), creep.ALPHA[self.concrete.cement_class])
        return days if np.min(days.value) >= MIN_AGE else greatest(days, MIN_AGE)

    def _temperature_adjusted_age(self, loaded: Symbol) -> Term:
        rate = self._maturity_rate
        if self.t_0T is None:
            return age_in_days(loaded) if rate is None else rate * loaded.bare("d")
        if loaded is self.concrete.transfer:
            return self.t_0T.bare("d")
        since = greatest(loaded.bare("d") - self.concrete.transfer.bare("d"), 0)
        return self.t_0T.bare("d") + (since if rate is None else rate * since)

    @cached_property
    def _maturity_rate(self) -> Symbol | None:
        if self.temperature is None:
            return None
        work = self.concrete.work
        coldest, warmest = self.temperature_range
        if not coldest <= self.temperature <= warmest:
            self.warn_outside(f"mean temperatures of {coldest:g} to {warmest:g} °C")
        work.assume("Temperature changes the age at loading in the creep coefficient, and nothing else.")
        rate = creep.maturity_rate(work.given("T_c", "Mean temperature of the concrete, in °C", self.temperature))
        return work.formula("k_T", "Days of maturity in a day", rate, NUMBER, self.temperature_reference)

    def _age_after_cycle(self) -> Symbol:
        """Eq. B.10. The time from the end of the cycle to transfer is adjusted only if a temperature is given."""
        rows = [
            (f"Period {place}", days, celsius, creep.maturity_rate(celsius).value)
            for place, (days, celsius) in enumerate(self.cycle, 1)
        ]
        rest = self.concrete.transfer.value - sum(days for days, _ in self.cycle)
        if rest > 1e-9 and self.temperature is None:
            rows.append(("Until transfer", rest, AMBIENT, 1.0))
        elif rest > 1e-9 and self.temperature is not None:
            rows.append(("Until transfer", rest, self.temperature, creep.maturity_rate(self.temperature).value))
        columns = [("Period", None), ("Time", AGE), ("T, in °C", NUMBER), ("exp(13.65 − 4000 / (273 + T))", NUMBER)]
        age = sum(days * rate for _, days, _, rate in rows)
        title = "Temperature-adjusted age at transfer"
        return self.concrete.work.numeric("t_0T", title, age, AGE, f"{CODE} eq. B.10", Table(columns, rows))
