"""The path from a document to its result."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from losses.job import Job, Progress, unwatched
from losses.methods.registry import METHODS
from losses.response.checks import judge
from losses.response.cracking import cracking
from losses.response.movement import movement, print_at_greatest
from losses.response.outcome import Outcome
from losses.response.stage_list import StageList
from losses.response.stages import stage_states
from losses.response.states import States
from losses.response.tendons import figures
from losses.result.types import MemberResult, Result
from losses.result_builder import Response, result_of
from losses.staging.member import Member
from losses.units import kinds
from losses.validation import Reading, advise, read
from losses.working.record import Table, Working


def calculate(
    document: Any, refinement: int = 1, progress: Progress | None = None, batches: Sequence[bytes] | None = None
) -> Result[MemberResult]:
    """Raises an InputError with every problem of the document. `refinement` divides the steps of integration.

    `progress` may raise, to cancel. `batches` are the results of `sample_batch`, in order, if they were worked apart.
    """
    reading = read(document)
    method = reading.method
    work = Working(reading.document.units)
    advise(reading, work)
    # Values mean nothing where a tendon does not reach. Those that are reported are checked to be finite.
    with np.errstate(all="ignore"):
        member = Member(reading.definition, work, refinement * refinement_of(reading))
        _state_supports(member)
        work.assume("Positive are a loss, concrete compression, a sagging moment and a downward deflection.")
        if method.background:
            outcome = method.background.run(member, reading.options, Job(progress or unwatched, batches))
        else:
            outcome = method.run(member, reading.options)
        _all_tendons(member, outcome)
        states = States(member, outcome)
        if outcome.review:
            outcome.review(states.transfer, states.final)
        moved, growth = (outcome.movement, None) if outcome.movement else movement(member, states)
        cracked = cracking(member, states)
        tendons = figures(member, states, outcome.tendons)
        print_at_greatest(member, moved)
        listed = StageList(states, moved, growth)
        judgement = judge(member, states, tendons, listed.passing(stage_states(member, states)))
        found = Response(outcome, states, moved, cracked, tendons, judgement, listed)
        return Result(result_of(reading, member, found))


def in_background(document: Any) -> bool:
    """Whether the document's method is one to leave to a worker."""
    method = document.get("method") if isinstance(document, dict) else None
    name = method.get("name") if isinstance(method, dict) else None
    return isinstance(name, str) and name in METHODS and METHODS[name].background is not None


def batch_count(document: Any) -> int:
    """The number of batches of samples that the document asks for."""
    reading = read(document)
    background = reading.method.background
    return background.batch_count(reading.options) if background else 0


def sample_batch(document: Any, index: int, progress: Progress | None = None) -> bytes:
    """One batch, for `calculate`."""
    reading = read(document)
    if reading.method.background is None:
        raise ValueError(f"{reading.method.title} has no batches.")
    with np.errstate(all="ignore"):
        member = Member(reading.definition, Working(reading.document.units), reading.method.refinement)
        return reading.method.background.batch(member, reading.options, index, progress or unwatched)


def refinement_of(reading: Reading) -> int:
    """The sections or the short spans of a real structure need finer steps of integration than a prism."""
    document = reading.document
    is_intricate = not reading.sections.prismatic or document.joints or document.has_temporary_supports
    return max(reading.method.refinement, 2 if is_intricate else 1)


def _state_supports(member: Member) -> None:
    work, structures = member.work, member.structures
    if structures.held_lengthwise:
        work.assume("Supports that resist sliding act at the member's centroid, and take part of the tendon force.")
    else:
        rigid = "leave" if structures.has_springs else "are rigid and leave"
        work.assume(f"Supports {rigid} the member free to shorten. The axial force is the tendon force.")
    if structures.has_springs:
        work.assume("Springs are elastic, act in both directions, and do not creep.")
    if member.schedule.changes_structure:
        work.assume(
            "Each action works on the structure of its age. A support that arrives touches the member without force, "
            "and one that leaves gives back all that it carried. All parts are cast at the same time."
        )
    if member.loads.typed:
        work.assume("Loads that are typed as moments are not in the reactions.")
    if member.definition.transformed_section:
        work.assume("Bonded steel helps to carry the loads that come after it bonds. Its elastic gain counts once.")


def _all_tendons(member: Member, outcome: Outcome) -> None:
    """The lines from which the summary of several tendons follows."""
    if len(member.tendons) == 1:
        return
    work, losses = member.work, outcome.tendons
    work.heading("All tendons", member.prestressed)
    rows = [
        (loss.tendon.name, share, loss.tendon.jacking.value, loss.total.value * loss.tendon.present)
        for loss, share in zip(losses, member.shares, strict=True)
    ]
    columns = [("Tendon", None), ("Share of the area", kinds.NUMBER), ("Jacking stress", kinds.STRESS)]
    table, how = Table([*columns, ("Total loss", kinds.STRESS)], rows), "Mean by steel area"
    jacking = work.numeric(
        "f_pjm", "Jacking stress", member.mean([t.jacking for t in member.tendons]), kinds.STRESS, how, table
    )
    lost = work.numeric("Delta_f_pm", "Total loss", member.mean([loss.total for loss in losses]), kinds.STRESS, how)
    work.formula("f_pem", "Effective stress after all losses", jacking - lost, kinds.STRESS, "Definition")
