"""Bearings and props that would have to hold the member down."""

import numpy as np

from losses.response.checks.check import Omissions
from losses.response.instants import IN_SERVICE
from losses.response.stage_state import StageState
from losses.staging.member import Member
from losses.structure.supports import FREE, Support
from losses.units.kinds import FORCE, POSITION

#: A pull below this share of the member's weight and loads is not reported.
NEGLIGIBLE_PULL = 0.02


class UpliftWatch:
    """It takes the stages in order. A support that leaves on the day of a stressing may lift off during it."""

    def __init__(self, member: Member) -> None:
        self._member = member
        self._reactions = reactions = member.structures.reactions.reactions
        self._vertical = np.array([reaction.direction == "vertical" for reaction in reactions])
        self._bearings = self._vertical & [reaction.support.rotational == FREE for reaction in reactions]
        self._leaves = [support.until_age for support in member.document.all_supports]
        self._worst: dict[Support, tuple[float, str]] = {}

    def add(self, state: StageState) -> None:
        instant, weight = state.instant, state.reactions[self._vertical].sum()
        if state.is_bound or weight < 1:
            return
        for place in np.flatnonzero(self._bearings & (state.reactions < -NEGLIGIBLE_PULL * weight)).tolist():
            support, pull = self._reactions[place].support, -state.reactions[place]
            lifts_off = instant.role == "stressing" and self._leaves[support.index] == instant.age is not None
            if support in instant.stage.supports and not lifts_off and pull > self._worst.get(support, (0.0,))[0]:
                self._worst[support] = pull, "in the end" if instant.name == IN_SERVICE else instant.name

    def report(self, omissions: Omissions) -> list[str]:
        """No prop is tied down, so one that pulls keeps the member from a pass. This returns what else is unchecked."""
        work = self._member.work
        for support, (pull, when) in self._worst.items():
            where = work.show(support.at, POSITION)
            found = (
                f"The support at {where} pulls the member down by {work.show(pull, FORCE)} {when}, with no live load"
            )
            if self._leaves[support.index] is None:
                work.warn("uplift", f"{found}. The results hold only if it is tied down.")
                continue
            work.warn("uplift", f"{found}. A prop would lift off: let it leave at that age, or arrive later.")
            omissions.add("the stresses once a temporary support lifts off", "since it is counted as if it could pull")
        tied = any(self._leaves[support.index] is None for support in self._worst)
        return ["The ties of the bearings that pull: the member is taken to be held down there."] * tied
