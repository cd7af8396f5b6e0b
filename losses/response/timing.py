"""How much of the creep and shrinkage has happened by an age, such as that of the deck."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cached_property, partial
from typing import NamedTuple

import numpy as np

from losses.arrays import Array, Values, ratio
from losses.materials.laws import CreepAndShrinkageLaw
from losses.materials.model import days_between
from losses.required_inputs import Missing
from losses.response.instants import service_age
from losses.staging.member import Member
from losses.staging.schedule import Stage
from losses.units.kinds import AGE, NUMBER
from losses.working.terms import ZERO, Symbol, Term

CURVES = "ACI 209R-92"


class Period(NamedTuple):
    """A time in which the structure stays as it is. The last one ends at infinity."""

    start: float
    end: float
    #: The stage at its start, with a deck that acts by its end.
    stage: Stage


class Timing:
    """Shares of the final value, from the code's model. The curves of ACI 209R stand in where it has none."""

    def __init__(self, member: Member) -> None:
        self.member, self.work, self.concrete = member, member.work, member.concrete
        self._curves: dict[float | None, Array] = {}
        self._final_creeps: dict[float | None, float] = {}
        self._ages: dict[float, Symbol] = {}
        self._shares: dict[tuple[float | None, float], Symbol] = {}
        self._shrunk: dict[tuple[float | None, float], Symbol] = {}

    @cached_property
    def model(self) -> CreepAndShrinkageLaw | None:
        try:
            model, start, final = self.concrete.model, self.concrete.transfer, self.concrete.final
            model.creep(final, start)
            model.shrinkage(final)
        except (Missing, NotImplementedError):
            return None
        return model

    @property
    def source(self) -> str:
        return self.model.title if self.model else f"the standard time curves of {CURVES}"

    def creep(self, loaded: float | None, until: float) -> Term:
        """Of a stress applied at the age `loaded`; None for transfer."""
        if until <= (self.concrete.transfer.value if loaded is None else loaded):
            return ZERO
        if (loaded, until) not in self._shares:
            start, model = self.concrete.transfer if loaded is None else self._age(loaded), self.model
            curve = partial(self._creep_curve, start)
            title, place = f"creep from {start.value:g} d", len(self._shares) + 1
            reference = model.creep_reference if model else f"{CURVES}, second-hand"
            self._shares[loaded, until] = self._share(f"cr{place}", title, curve, until, reference)
        return self._shares[loaded, until]

    def creep_share(self, loaded: float | None, until: float, end: float | None) -> Values:
        """Of the creep from `loaded` to the age `end`, the share that is over at `until`. It is on no sheet."""
        start = self.concrete.transfer if loaded is None else Symbol("t", loaded, AGE)
        if until <= start.value:
            return 0.0
        part = self._creep_curve(start, Symbol("t", until, AGE)).value
        whole = 1.0 if end is None else self._creep_curve(start, Symbol("t", max(end, until), AGE)).value
        share = np.minimum(ratio(part, whole, 1.0), 1.0)
        return share if share.ndim else float(share)

    @cached_property
    def periods(self) -> list[Period]:
        """From transfer, and from each age at which the supports or the joints change."""
        schedule, transfer = self.member.schedule, self.concrete.transfer.value
        starts = [transfer, *sorted({event.age or transfer for event in schedule.changes})]
        stages = [schedule.as_cast, *map(schedule.at, starts[1:])]
        hardens = self.member.deck.age if self.member.deck else np.inf
        return [
            Period(start, end, replace(stage, composite=bool(hardens < end)))
            for start, end, stage in zip(starts, [*starts[1:], np.inf], stages, strict=True)
        ]

    def coefficients(self, ages: Sequence[float | None]) -> Callable[[float], Array]:
        """For stresses of these ages, the member's mean creep coefficients by an age at which something happens."""
        table = np.array([self._final_creep(age) * self._mean_curve(age) for age in ages])
        return lambda until: table[:, self._columns[until]]

    def mean_share(self, loaded: float | None, until: float, end: float) -> float:
        """The `creep_share` of the whole member, between ages at which something happens."""
        part, whole = self._mean_curve(loaded)[[self._columns[until], self._columns[end]]].tolist()
        return min(part / whole, 1.0) if whole else float(until >= end)

    def share_since(self, start: float | None, until: float) -> float:
        """Of the creep of the stresses of transfer that comes after the age `start`, the share that is over."""
        before, now = self._mean_curve(None)[[self._columns[start or 0.0], self._columns[until]]].tolist()
        return max(now - before, 0.0) / (1 - before) if before < 1 else 0.0

    def _final_creep(self, age: float | None) -> float:
        if age not in self._final_creeps:
            self._final_creeps[age] = self.member.lengthwise(self.member.creep_and_shrinkage.creep_from(age).value)
        return self._final_creeps[age]

    @cached_property
    def _columns(self) -> dict[float, int]:
        """The place of each age at which something happens. The last is infinity, which stands for the final age."""
        member = self.member
        ages = {0.0, member.document.ages.transfer, member.document.ages.final, service_age(member), np.inf}
        ages |= {event.age for event in member.schedule.events}
        return {age: place for place, age in enumerate(sorted(age for age in ages if age is not None))}

    def _mean_curve(self, loaded: float | None) -> Array:
        """The share of the final creep at each of those ages."""
        if loaded not in self._curves:
            start = self.concrete.transfer if loaded is None else Symbol("t", loaded, AGE)
            ages = np.array(list(self._columns)[:-1])[:, None]
            curve = self._creep_curve(start, Symbol("t", np.maximum(ages, start.value), AGE)).value
            curve = curve[:, 0] if curve.shape[1] == 1 else self.member.lengthwise(curve)
            final = self.member.document.ages.final
            shares = np.minimum(ratio(curve, 1.0 if final is None else curve[self._columns[final]]), 1)
            self._curves[loaded] = np.append(shares, 1.0)
        return self._curves[loaded]

    def _creep_curve(self, start: Symbol, age: Symbol) -> Term:
        if self.model:
            return self.model.creep(age, start)
        return days_between(age, start) ** 0.6 / (10 + days_between(age, start) ** 0.6)

    def shrinkage(self, since: float | None, until: float) -> Term:
        """Of that from the age `since`; None for transfer."""
        if until <= (self.concrete.transfer.value if since is None else since):
            return ZERO
        if (since, until) not in self._shrunk:
            self._shrunk[since, until] = self._shrinkage(since, until, len(self._shrunk) + 1)
        return self._shrunk[since, until]

    def _shrinkage(self, since: float | None, until: float, place: int) -> Symbol:
        start, model = self.concrete.transfer if since is None else self._age(since), self.model
        reference = model.shrinkage_reference if model else f"{CURVES}, second-hand"
        before: Term = ZERO
        if model:
            title = f"Shrinkage from casting to {start.value:g} d"
            before = self.work.formula(f"epsilon_from{place}", title, model.shrinkage(start), NUMBER, reference)

        def curve(age: Symbol) -> Term:
            return (
                model.shrinkage(age) - before if model else days_between(age, start) / (35 + days_between(age, start))
            )

        return self._share(f"sh{place}", f"shrinkage from {start.value:g} d", curve, until, reference)

    def _age(self, age: float) -> Symbol:
        if age not in self._ages:
            self._ages[age] = self.work.given(f"t_a{len(self._ages) + 1}", "Age of the member", age, AGE)
        return self._ages[age]

    def _share(self, suffix: str, what: str, curve: Callable[[Symbol], Term], until: float, reference: str) -> Symbol:
        work, name, title = self.work, f"r_{suffix}", f"Share of the {what} that is over at {until:g} d"
        final = self.concrete.document.ages.final
        if final is None:
            return work.formula(name, title, curve(self._age(until)), NUMBER, reference)
        if until >= final or not np.all((whole := curve(self.concrete.final)).value > 0):
            return work.numeric(name, title, 1.0, NUMBER, "None is left")
        part = work.formula(
            f"c_{suffix}", f"Curve of {what}, at {until:g} d", curve(self._age(until)), NUMBER, reference
        )
        end = work.formula(f"c_{suffix}f", "The same at the final age", whole, NUMBER, reference)
        return work.formula(name, title, part / end, NUMBER, "Definition")
