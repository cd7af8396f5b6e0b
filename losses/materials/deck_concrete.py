"""The deck's concrete. Its ages count from its own casting, and it starts to act when its curing ends."""

from functools import cached_property

from losses.document.concrete import Deck
from losses.materials.concrete import ConcreteProperties
from losses.required_inputs import needed
from losses.units import kinds
from losses.working.terms import Symbol

DAYS_TO_COMPOSITE = 7.0


def composite_age(deck: Deck) -> float:
    """The member's age when the deck starts to act and to dry."""
    return deck.age + DAYS_TO_COMPOSITE if deck.composite_age is None else deck.composite_age


class DeckConcrete(ConcreteProperties):
    is_deck = True
    path = "deck.concrete"
    suffix = "d"
    whose = " of the deck"

    def __init__(self, member: ConcreteProperties, deck: Deck) -> None:
        super().__init__(member.work, member.code, member.document, member.shape, deck.concrete)
        self.deck = deck

    @property
    def first_loaded(self) -> float:
        return composite_age(self.deck) - self.deck.age

    @cached_property
    def volume_to_surface(self) -> Symbol:
        title = "Volume over drying surface"
        if self.deck.volume_to_surface is not None:
            return self.given("VS", title, self.deck.volume_to_surface, kinds.LENGTH)
        self.work.default("Volume / surface of the deck is not given, and is taken as half its thickness.")
        thickness = self.given("h", "Thickness", self.deck.thickness, kinds.LENGTH)
        return self.formula("VS", title, thickness / 2, kinds.LENGTH, "Both faces dry")

    @cached_property
    def curing_ends(self) -> Symbol:
        return self._own_age("t_s", "Age at the end of curing", composite_age(self.deck), "when the deck acts")

    @cached_property
    def transfer(self) -> Symbol:
        return self.curing_ends

    @cached_property
    def final(self) -> Symbol:
        final = needed(self.document.ages.final, "ages.final", "the final age")
        return self._own_age("t_f", "Final age", final, "at the end")

    def _own_age(self, name: str, title: str, age: float, when: str) -> Symbol:
        note = f"The member is {age:g} d old {when}, and {self.deck.age:g} d old when the deck is cast."
        return self.given(name, title, age - self.deck.age, kinds.AGE, note)
