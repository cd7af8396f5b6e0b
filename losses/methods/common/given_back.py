"""What supports give back of the prestress as they leave. In the losses it counts like a permanent load."""

from collections.abc import Sequence

from losses.response.tendon_actions import given_back, recorded_sum
from losses.staging.actions import Action
from losses.staging.member import Member
from losses.staging.prestress import TendonStresses, forces_at, reactions_of_tendons
from losses.staging.schedule import Stage

NAME = "the prestress that supports give back"


def prestress_given_back(
    member: Member, stresses: TendonStresses, since: Stage | None = None, until: Stage | None = None
) -> list[Action]:
    """One action for each time that supports leave: by default, from the last stressing to the end."""
    schedule = member.schedule
    if not schedule.changes_structure:
        return []
    member.work.assume(
        "In the losses, a support that leaves or settles acts like a permanent load. The moment that creep then "
        "redistributes does not act back on them."
    )
    since = since or schedule.after_last_stressing
    if (reactions := reactions_of_tendons(member, forces_at(stresses), since).get(False)) is None:
        return []
    return list(given_back(member, [Action(NAME, stage=since, reactions=reactions)], NAME, until))


def on_each_section(member: Member, suffix: str, actions: Sequence[Action]) -> list[Action]:
    """Record such actions, as one on each section that carries some."""
    return [
        recorded_sum(member.work, f"gb{letter}{suffix}", NAME + where, carried)
        for composite, letter, where in ((False, "", ""), (True, "c", " to the composite section"))
        if (carried := [action for action in actions if action.composite == composite])
    ]
