"""Mean strength, its gain, and the adjusted age at loading, which EN 1992-1-1 and the fib Model Code 2010 share."""

from functools import cached_property

import numpy as np

from losses.materials import heat_curing
from losses.materials.concrete import ConcreteProperties
from losses.materials.deck_concrete import DeckConcrete
from losses.materials.model import YOUNGEST, Model, aged
from losses.materials.notional_size import notional_size
from losses.units.kinds import AGE, NUMBER, STRENGTH
from losses.working.terms import Bare, Symbol, Term, Unit, exp, greatest, sqrt

#: By cement class: s in the gain of strength, and the exponent alpha of the age at loading.
HARDENING = {"S": 0.38, "N": 0.25, "R": 0.20}
AGE_EXPONENTS = {"S": -1, "N": 0, "R": 1}
MARGIN = 8 * Unit("MPa")


def mean_strength(concrete: ConcreteProperties) -> Symbol:
    return concrete.formula(
        "f_cm", "Mean cylinder strength", concrete.strength + MARGIN, STRENGTH, "EN 1992-1-1 table 3.1"
    )


def gain(hardening: float, days: Term) -> Term:
    """beta_cc(t)."""
    return exp(hardening * (1 - sqrt(28 / days)))


class MaturingModel(Model):
    """`temperature` is the concrete's mean.

    `maturity` is the member's temperature-adjusted age at transfer. Without it, a `cycle` of heat curing gives that.
    """

    temperature_reference: str
    temperatures: tuple[float, float]

    def __init__(
        self,
        concrete: ConcreteProperties,
        aging_modulus: bool = True,
        temperature: float | None = None,
        maturity: float | None = None,
        cycle: heat_curing.Cycle = (),
    ) -> None:
        super().__init__(concrete, aging_modulus)
        self.temperature, self.maturity = temperature, None if isinstance(concrete, DeckConcrete) else maturity
        self.cycle = () if isinstance(concrete, DeckConcrete) else cycle

    def adjusted(self, loaded: Symbol) -> Term:
        """The age at loading in days, adjusted for temperature and cement. That at transfer gets a line."""
        return self._adjusted_transfer if loaded is self.concrete.transfer else self._adjusted(loaded)

    def final_shrinkage(self, since: Symbol, pretensioned: bool) -> Term:
        final, start = (
            self.concrete.formula(
                name,
                f"Shrinkage from casting to {age.value:g} d",
                self.shrinkage(age),
                NUMBER,
                self.shrinkage_reference,
            )
            for name, age in (("epsilon_csf", self.concrete.final), ("epsilon_csi", since))
        )
        return final - start

    @cached_property
    def _adjusted_transfer(self) -> Term:
        days = self._adjusted(self.concrete.transfer)
        if isinstance(days, Bare):
            return days
        return self.concrete.formula(
            "t_0a", "Adjusted age, in days, at first loading", days, NUMBER, self.creep_reference
        )

    def _adjusted(self, loaded: Symbol) -> Term:
        pace, maturity = self._pace, self.matured
        days = aged(loaded) if pace is None else pace * loaded.bare("d")
        if maturity is not None and loaded is self.concrete.transfer:
            days = maturity.bare("d")
        elif maturity is not None:
            since = greatest(loaded.bare("d") - self.concrete.transfer.bare("d"), 0)
            days = maturity.bare("d") + (since if pace is None else pace * since)
        if exponent := AGE_EXPONENTS[self.concrete.cement_class]:
            factor = 9 / (2 + days**1.2) + 1
            days = days * factor if exponent > 0 else days / factor
        return days if np.min(days.value) >= YOUNGEST else greatest(days, YOUNGEST)

    @cached_property
    def size(self) -> Symbol:
        return notional_size(self.concrete)

    @cached_property
    def strength(self) -> Term:
        """fcm in MPa."""
        return mean_strength(self.concrete).bare("MPa")

    @cached_property
    def _pace(self) -> Symbol | None:
        if self.temperature is None:
            return None
        work, (coldest, warmest) = self.concrete.work, self.temperatures
        if not coldest <= self.temperature <= warmest:
            self.outside(f"mean temperatures of {coldest:g} to {warmest:g} °C")
        work.assume("Temperature changes the age at loading in the creep coefficient, and nothing else.")
        celsius = work.given("T_c", "Mean temperature of the concrete, in °C", self.temperature)
        pace = exp(13.65 - 4000 / (273 + celsius))
        return work.formula("k_T", "Days of maturity in a day", pace, NUMBER, self.temperature_reference)

    @cached_property
    def matured(self) -> Symbol | None:
        """The age at transfer after heat curing."""
        concrete = self.concrete
        if self.maturity is not None:
            return concrete.given("t_0T", "Temperature-adjusted age at transfer", self.maturity, AGE)
        if self.cycle:
            return heat_curing.maturity(concrete, self.cycle, self.temperature)
        if concrete.input.curing == "steam":
            ignored = f"{self.title} counts steam curing only through the temperature-adjusted age at transfer"
            concrete.work.warn(
                "default", f"{ignored}. The true age{concrete.whose} is used, which overestimates the creep."
            )
        return None
