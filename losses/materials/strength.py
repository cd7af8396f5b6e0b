"""The strength of a concrete at the age of a stage, between its values at transfer and at 28 days."""

from collections.abc import Callable
from functools import cached_property

from losses.materials.concrete import ConcreteProperties
from losses.materials.model import STANDARD_AGE
from losses.units.kinds import AGE, NUMBER, STRENGTH
from losses.working.record import Working
from losses.working.terms import Symbol, Term

Growth = Callable[[ConcreteProperties, Symbol], Term]


class ConcreteAtAge:
    """`age` counts from this concrete's casting, and None stands for transfer. Its own lines go into `work`.

    `suffix` ends the symbol of a strength that is neither that at transfer nor that at 28 days.
    """

    def __init__(
        self, properties: ConcreteProperties, growth: Growth, age: float | None, work: Working, suffix: str = "t"
    ) -> None:
        self.properties = properties
        self.age = age
        self.work = work
        self._growth = growth
        self._suffix = suffix
        #: The strength that a limit has asked for, once one has.
        self.used: Symbol | None = None

    @cached_property
    def strength(self) -> Symbol:
        """The cylinder strength."""
        concrete = self.properties
        return self._at_age("fprime_c", "Cylinder", lambda: concrete.strength_at_transfer, lambda: concrete.strength)

    @cached_property
    def cube_strength(self) -> Symbol:
        concrete = self.properties
        return self._at_age("f_cu", "Cube", lambda: concrete.cube_strength_at_transfer, lambda: concrete.cube_strength)

    def _at_age(self, name: str, specimen: str, early: Callable[[], Symbol], late: Callable[[], Symbol]) -> Symbol:
        """Either strength is asked for only if it is needed, since it may be missing."""
        concrete = self.properties
        transfer = concrete.transfer.value if concrete.is_deck else concrete.document.ages.transfer
        if self.age is None or (transfer is not None and self.age <= transfer and not self._is_mature_deck):
            self.used = early()
        elif self.age >= STANDARD_AGE:
            self.used = late()
        elif transfer is None:
            self.used = early()
        else:
            title = f"{specimen} strength{concrete.whose} at {self.age:g} d"
            grown = early() + self._share_of_growth(self.age) * (late() - early())
            self.used = self.work.formula(concrete.name(name + self._suffix), title, grown, STRENGTH, "Interpolation")
        return self.used

    @property
    def _is_mature_deck(self) -> bool:
        return self.properties.is_deck and (self.age or 0.0) >= STANDARD_AGE

    def _share_of_growth(self, age: float) -> Symbol:
        concrete = self.properties
        ages = concrete.transfer, Symbol("t", age, AGE), Symbol("t", STANDARD_AGE, AGE)
        start, now, end = (float(self._growth(concrete, each).value) for each in ages)
        share = min(max((now - start) / (end - start), 0.0), 1.0) if end > start else 0.0
        title = f"Share of the growth from {concrete.transfer.value:g} to 28 days that is over at {age:g} d"
        note = f"On the curve of strength that the method uses, which has {start:.3f}, {now:.3f} and {end:.3f} then."
        return self.work.numeric(f"r_g{self._suffix}", title, share, NUMBER, "Interpolation", note=note)
