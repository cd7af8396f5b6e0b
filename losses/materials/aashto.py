"""AASHTO LRFD 5.4.2.3: creep and shrinkage. Known from public implementations, not from the code book.

It holds for a specified strength of up to 15 ksi.
"""

from functools import cached_property

from losses.materials import aci_209
from losses.materials.concrete import ConcreteProperties
from losses.materials.deck_concrete import DeckConcrete
from losses.materials.model import Model, aged, lasted
from losses.units.kinds import NUMBER, STRENGTH
from losses.units.quantities import PSI
from losses.working.terms import Symbol, Term, greatest, least

SOURCE = "AASHTO LRFD 5.4.2.3, second-hand"
LATEST_EDITION = 2020
#: The year of the interims that changed the time factor and the modulus.
REVISED = 2015
GREATEST_KSI = 15
#: Concrete that dries before this many days of curing shrinks more, by this factor.
CURED_DAYS, EARLY_DRYING = 5, 1.2


class AashtoModel(Model):
    """With `from_transfer`, shrinkage counts from transfer and has no factor for early drying."""

    title = "AASHTO LRFD"
    creep_reference = shrinkage_reference = SOURCE
    modulus_reference = "Strength by ACI 209R-92, modulus by AASHTO LRFD 5.4.2.4, second-hand"

    def __init__(
        self,
        concrete: ConcreteProperties,
        aging_modulus: bool = True,
        edition: int = LATEST_EDITION,
        from_transfer: bool = False,
    ) -> None:
        super().__init__(concrete, aging_modulus)
        self.edition, self.from_transfer = edition, from_transfer

    def creep(self, age: Symbol, loaded: Symbol) -> Term:
        return self.ultimate_creep * self.time_factor(lasted(age, loaded)) * aged(loaded) ** -0.118

    def shrinkage(self, age: Symbol) -> Term:
        start = self.concrete.transfer if self.from_transfer else self.concrete.curing_ends
        return self.ultimate_shrinkage * self.time_factor(lasted(age, start))

    def stiffening(self, days: Term) -> Term:
        return aci_209.gain(self.concrete, days) ** (0.33 if self.edition >= REVISED else 0.5)

    def time_factor(self, days: Term) -> Term:
        """ktd, of a duration."""
        return days / (self._half_days + days)

    @cached_property
    def ultimate_creep(self) -> Symbol:
        if not (self.from_transfer and isinstance(self.concrete, DeckConcrete)):
            self.check_loading_age(1)
        humidity = self._line("k_hc", "Factor for humidity on the creep", 1.56 - 0.008 * self.concrete.humidity)
        value = 1.9 * self._size_factor * humidity * self._strength_factor
        return self._line("psi_u", "Ultimate creep coefficient for loading at 1 day", value)

    @cached_property
    def ultimate_shrinkage(self) -> Symbol:
        humidity = self._line("k_hs", "Factor for humidity on the shrinkage", 2.00 - 0.014 * self.concrete.humidity)
        value = 0.48e-3 * self._size_factor * humidity * self._strength_factor
        if self._dries_early():
            note = f"Drying starts before {CURED_DAYS} days of curing."
            value *= self.concrete.lookup("k_ed", "Factor for early drying", EARLY_DRYING, NUMBER, SOURCE, note)
        return self._line("epsilon_shu", "Ultimate shrinkage", value)

    def _dries_early(self) -> bool:
        concrete = self.concrete
        if self.from_transfer or concrete.curing_ends.value >= CURED_DAYS:
            return False
        precast = not isinstance(concrete, DeckConcrete) and not all(
            tendon.post_tensioned for tendon in concrete.document.tendons
        )
        if precast or concrete.curing == "steam":
            more = f"20 % more shrinkage where drying starts before {CURED_DAYS} days"
            concrete.work.assume(f"{self.title} asks for {more}. It is not applied to precast or steam-cured concrete.")
            return False
        return True

    def _line(self, name: str, title: str, of: Term) -> Symbol:
        return self.concrete.formula(name, title, of, NUMBER, SOURCE)

    @cached_property
    def _strength(self) -> Term:
        """f'ci in ksi. It holds for every later loading too."""
        concrete = self.concrete
        if isinstance(concrete, DeckConcrete) and not concrete.input.gives("strength_at_transfer"):
            early = concrete.formula(
                "fprime_ce", "Strength at first loading", 0.80 * concrete.strength, STRENGTH, SOURCE
            )
        else:
            early = concrete.strength_at_transfer
        if max(early.value, concrete.input.strength or 0) > GREATEST_KSI * 1000 * PSI * (1 + 1e-9):
            done = f"Its formulas are used beyond that, with at most {GREATEST_KSI} ksi in the time factor"
            self.outside(f"strengths up to {GREATEST_KSI} ksi (103 MPa)", done)
        return early.bare("ksi")

    @cached_property
    def _size_factor(self) -> Symbol:
        return self._line(
            "k_s", "Factor for size", greatest(1.45 - 0.13 * self.concrete.volume_to_surface.bare("in"), 1)
        )

    @cached_property
    def _strength_factor(self) -> Symbol:
        return self._line("k_f", "Factor for strength", 5 / (1 + self._strength))

    @cached_property
    def _half_days(self) -> Symbol:
        strength = self._strength if self._strength.value <= GREATEST_KSI else least(self._strength, GREATEST_KSI)
        days = 12 * (100 - 4 * strength) / (strength + 20) if self.edition >= REVISED else 61 - 4 * strength
        return self._line("d_td", "Days to half the creep and shrinkage", days)
