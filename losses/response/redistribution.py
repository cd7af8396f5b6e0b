"""The moments that creep moves after the structure has changed, as a method with no history estimates them.

From each change to the next, every lasting action adds (M on the new structure − M on the old) φ / (1 + 0.8 φ), where
φ is its creep in that time.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from losses.arrays import Array, Values
from losses.response.elastic import AGEING_COEFFICIENT
from losses.response.tendon_actions import given_back, of_reactions, of_tendons
from losses.response.timing import Period, Timing
from losses.staging.actions import Action
from losses.staging.member import Member
from losses.staging.schedule import Stage
from losses.units.kinds import AGE, FORCE, NUMBER, SECTION_MOMENT
from losses.working.record import Table
from losses.working.terms import ZERO, Term

HOW = "Age-adjusted estimate"
NAME = "Redistribution by creep"
MAX_ROWS = 30


@dataclass(frozen=True)
class _Drift:
    """In one period, the reactions by which each earlier action differs from what it would be on that structure."""

    period: Period
    causes: list[Action]
    differences: Array
    #: The creep coefficient of each by an age.
    coefficients: Callable[[float], Array]

    def creep(self, until: float) -> Array:
        return self.coefficients(until) - self.coefficients(self.period.start)

    def reactions(self, until: float) -> Array:
        return np.asarray(_factor(self.creep(until)) @ self.differences)


class Redistribution:
    """`stresses` are those of the tendons that creep acts on."""

    def __init__(self, member: Member, timing: Timing, stresses: Sequence[Values]) -> None:
        self.member = member
        self._timing = timing
        self._drifts: list[_Drift] = []
        #: What each period has added, and what the supports have given back of that since; each with its age.
        self._added: list[tuple[float, Action]] = []
        causes = [*self._prestress(stresses), *self._loads()]
        for period in timing.periods[1:]:
            self._give_back(period.stage)
            self._add(period, [*causes, *(action for _, action in self._added)])

    def at(self, age: float | None, stage: Stage) -> list[Action]:
        """All that has been redistributed by an age, as one action on each section. None is the final age."""
        until = np.inf if age is None else age
        actions = [a for at, a in self._added if at <= until and a.stage and a.stage.removals <= stage.removals]
        for drift in self._drifts:
            if drift.period.start < until < drift.period.end:
                actions += self._grown(drift, until)
        summed = []
        for composite in (False, True):
            if reactions := [action.reactions for action in actions if action.composite == composite]:
                on = replace(stage, composite=composite)
                summed.append(of_reactions(self.member, NAME, np.sum(reactions, axis=0), None, on))
        return summed

    def recorded(self) -> list[Action]:
        """The final actions, with their working."""
        member, work = self.member, self.member.work
        actions = self.at(None, member.schedule.final)
        if not self._drifts:
            return []
        work.warn(
            "redistribution",
            "The structure changes under lasting load, and what creep then redistributes is an estimate. "
            "Confirm the stresses by time-step analysis, which follows it.",
        )
        table: Table | None = self._table()
        note = (
            "Each row adds (new − old) φ / (1 + 0.8 φ). Its φ is the action's creep coefficient, times the share of "
            f"that creep which falls in the time of that structure, by {self._timing.source}."
        )
        if (
            len(self._drifts) > 1
            or len(actions) > 1
            or member.schedule.final.removals > self._drifts[0].period.stage.removals
        ):
            note += " The rows are divided between the sections, and changed by any support that leaves later."
        recorded = []
        for action in actions:
            suffix, where = ("c", " on the composite section") if action.composite else ("", "")
            title = f"Moment that creep redistributes{where}"
            moment = work.numeric(f"M_red{suffix}", title, action.moment.value, SECTION_MOMENT, HOW, table, note)
            axial: Term = ZERO
            if action.axial is not ZERO:
                axial = work.numeric(f"N_red{suffix}", f"Axial force with it{where}", action.axial.value, FORCE, HOW)
            recorded.append(replace(action, moment=moment, axial=axial))
            table, note = None, ""
        return recorded

    def _prestress(self, stresses: Sequence[Values]) -> list[Action]:
        member, schedule = self.member, self.member.schedule
        actions = [
            of_tendons(member, "Prestress", staying, stresses, event.age, schedule.after(event))
            for event in schedule.stressings
            if (staying := [index for index in event.tendons if not member.tendons[index].temporary])
        ]
        return [*actions, *given_back(member, actions, "Prestress that supports give back")]

    def _loads(self) -> list[Action]:
        loads = self.member.loads
        return [loads[path].whole for path in self.member.schedule.final.loads if path not in loads.typed]

    def _give_back(self, stage: Stage) -> None:
        """Supports that leave at the start of a period give back what has been redistributed onto them."""
        if not self._added:
            return
        schedule = self.member.schedule
        carried = np.sum([action.reactions for _, action in self._added], axis=0)
        since = self._added[-1][1].stage
        assert since is not None
        for event in self.member.structures.removals(since, stage):
            change = self.member.structures.given_back(event, carried)
            carried = carried + change
            self._added.append(
                (event.age or 0.0, of_reactions(self.member, NAME, change, event.age, schedule.after(event)))
            )

    def _add(self, period: Period, actions: Sequence[Action]) -> None:
        structures = self.member.structures
        structure = structures.at(period.stage)
        causes = [
            action
            for action in actions
            if action.stage
            and (action.age or 0.0) <= period.start
            and (structures.at(action.stage) is not structure or np.ndim(action.imposed) or action.name == NAME)
        ]
        if not causes or not structure.continuous:
            return
        differences = structures.as_if_applied_on(period.stage, structures.stack([[cause] for cause in causes]))
        if np.abs(differences).max() < 1e-6:
            return
        drift = _Drift(period, causes, differences, self._timing.coefficients([cause.age for cause in causes]))
        self._drifts.append(drift)
        self._added += [(period.end, action) for action in self._grown(drift, period.end)]

    def _grown(self, drift: _Drift, until: float) -> list[Action]:
        """What arises once a deck acts is carried by the composite section."""
        member, period = self.member, drift.period
        hardens = min(max(member.deck.age if member.deck else np.inf, period.start), until)
        early, whole = drift.reactions(hardens), drift.reactions(until)
        return [
            of_reactions(member, NAME, reactions, period.start, replace(period.stage, composite=composite))
            for composite, reactions in ((False, early), (True, whole - early))
            if reactions.any()
        ]

    def _table(self) -> Table:
        forces = self.member.structures.forces
        rows: list[tuple[Values, ...]] = []
        others = []
        for drift in self._drifts:
            creep = drift.creep(drift.period.end)
            listed = max(MAX_ROWS - len(rows), 0)
            moments = forces(drift.differences[:listed])[1]
            for cause, phi, difference in zip(drift.causes, creep, moments, strict=False):
                old = self.member.along(cause.moment)
                rows.append((cause.name, drift.period.start, old, old + difference, phi, difference * _factor(phi)))
            others.append(_factor(creep[listed:]) @ drift.differences[listed:])
        if np.any(others):
            rows.append(("All others", "", "", "", "", forces(np.sum(others, axis=0))[1]))
        columns = [("From", None), ("After", AGE), ("Old", SECTION_MOMENT), ("New", SECTION_MOMENT), ("φ", NUMBER)]
        return Table([*columns, ("Adds", SECTION_MOMENT)], rows)


def _factor(creep: Values) -> Values:
    return creep / (1 + AGEING_COEFFICIENT * creep)
