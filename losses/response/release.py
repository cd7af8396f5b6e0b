"""The member just after its strands are released, where post-tensioned tendons follow at the same age."""

from dataclasses import replace

from losses.response.instants import AT_RELEASE, Instant
from losses.response.outcome import Outcome, SolvedStage
from losses.staging.elastic import stress_elastically
from losses.staging.increments import total_deflection
from losses.staging.member import Member
from losses.working.terms import ZERO


def release_before_jacking(member: Member, outcome: Outcome) -> SolvedStage | None:
    """No method gives this state, so it is solved by compatibility, with no force yet in the other tendons."""
    first = member.schedule.stressings[0]
    strands = tuple(index for index in first.tendons if not member.tendons[index].post_tensioned)
    if len(strands) in (0, len(first.tendons)):
        return None
    before = [member.along(ZERO if loss.tendon.post_tensioned else loss.before_transfer) for loss in outcome.tendons]
    solved = stress_elastically(member, before)
    stresses = [
        stress - tendon.modulus.value * solved.strain_at(tendon)
        for tendon, stress in zip(member.tendons, before, strict=True)
    ]
    shortening, hogging = member.modulus_at_transfer.value * solved.first_strain
    axial = shortening * member.section.area.value
    moment = -hogging * member.section.inertia.value
    deflection = total_deflection(solved.first_blocks)[0]
    stage = replace(member.schedule.after(first), stressed=strands)
    instant = Instant(AT_RELEASE, member.document.ages.transfer, stage, "stressing")
    return SolvedStage(instant, stresses, axial, moment, {}, solved.first_reactions, deflection, "Compatibility")
