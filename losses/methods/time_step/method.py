"""The member followed through its history, with creep, shrinkage and relaxation interacting.

Creep is linear and the section uncracked, so it holds for a sustained compression up to about 0.45 of the strength.
"""

from collections.abc import Iterator
from contextlib import suppress

import numpy as np

from losses.arrays import Array
from losses.document.member import Document
from losses.errors import refusal
from losses.job import UNWATCHED, Job, Progress
from losses.materials.concrete import CYLINDER_TO_CUBE, ConcreteProperties
from losses.methods.method import EVERY_FEATURE, Background, Method
from losses.methods.time_step import models, sampling, working
from losses.methods.time_step.analysis import Analysis
from losses.methods.time_step.bands import bands
from losses.methods.time_step.history import History
from losses.methods.time_step.history_result import history_result
from losses.methods.time_step.options import TimeStepOptions
from losses.methods.time_step.stages import solved_stages
from losses.methods.time_step.timeline import timeline
from losses.required_inputs import Missing
from losses.response.fibres import MEMBER_FIBRES
from losses.response.outcome import Outcome, State
from losses.response.solution_working import outcome_of
from losses.staging.member import Member
from losses.units.kinds import STRESS
from losses.working.record import Working

LINEAR_CREEP = 0.45
#: Steps x stations x tendons, which sets the memory; and that times the samples, which sets the time.
MAX_STATES, MAX_WORK = 5e6, 4e9
MAX_SAMPLED_VALUES = 1e7
#: Each pull of a tendon that is restressed is solved for each sample by itself.
MAX_SAMPLED_PULLS = 200_000


def run(member: Member, options: TimeStepOptions, job: Job = UNWATCHED) -> Outcome:
    _require_modest(member, options)
    member.work.assume("Creep is linear and superposed. Only shrinkage after transfer loads the steel.")
    supports = "" if member.schedule.changes_structure else " Supports act from transfer."
    last = " in its last pull" if any(tendon.input.restressing for tendon in member.tendons) else ""
    member.work.assume(f"A bonded tendon is grouted once all of its age are stressed{last}.{supports}")
    analysis = Analysis(member, options)
    history = History(analysis, options.steps, job.progress)
    working.steps_table(history)
    working.one_step(history)
    halving = working.accuracy(history, _coarse(history, options.steps // 2))
    outcome = outcome_of(history, analysis.in_bed)
    outcome.solved_stages = solved_stages(history)
    outcome.review = lambda transfer, final: _review(member, transfer, final)
    outcome.extra["history"] = history_result(history, halving)
    if options.uncertainty:
        outcome.extra["uncertainty"] = bands(analysis, options.uncertainty, job)
    return outcome


def _coarse(history: History, steps: int) -> Array | None:
    """The final force with fewer steps; None if there can be no fewer."""
    analysis = history.analysis
    schedule = timeline(history.member, steps)
    if history.lasts.any() and schedule.steps == len(history.events):
        return None
    stepper = analysis.stepper(analysis.chains(schedule), analysis.nominal())
    for _ in stepper.run(schedule):
        pass
    return stepper.steel.section_forces(stepper.steel.stress)[0, 0]


def _require_modest(member: Member, options: TimeStepOptions) -> None:
    stations, events = (
        len(member.grid),
        2 * (len(member.loads.permanent) + len(member.schedule.changes) + len(member.schedule.stressings) - 1),
    )
    if (options.steps + events) * stations * len(member.tendons) > MAX_STATES:
        size = f"{stations} stations and {len(member.tendons)} tendons"
        raise refusal("method.steps", f"These are too many steps for {size}. Use fewer steps, or group the tendons.")
    if options.uncertainty:
        solves = options.steps + events + sum(tendon.number for tendon in member.tendons)
        most = int(min(MAX_WORK / (solves * stations * (4 + len(member.tendons))), MAX_SAMPLED_VALUES / stations))
        if pulls := sum(len(tendon.input.restressing) + 1 for tendon in member.tendons if tendon.input.restressing):
            most = min(most, MAX_SAMPLED_PULLS // pulls)
        if options.uncertainty.samples > most:
            raise refusal(
                "method.uncertainty.samples", f"This member allows {most} samples. Use fewer, or fewer steps."
            )


def _review(member: Member, transfer: State, final: State) -> None:
    typed = member.document.concrete
    strength = typed.strength or CYLINDER_TO_CUBE * (typed.cube_strength or np.inf)
    early = None
    with suppress(Missing):  # on a record of its own, so that a warning alone puts no default on the sheet
        concrete = ConcreteProperties(Working(member.work.system), member.code, member.document, member.shape, typed)
        early = concrete.strength_at_transfer.value
    for when, state, limit in (("at transfer", transfer, early), ("in the end", final, None)):
        greatest = max(member.along(state.fibres[fibre]).max() for fibre in MEMBER_FIBRES)
        if greatest > LINEAR_CREEP * (limit or strength):
            found = f"The compression {when} reaches {member.work.show(greatest, STRESS)}"
            beyond = f"above {LINEAR_CREEP} of the strength, where creep is more than the linear law gives"
            member.work.warn("outside-range", f"{found}, {beyond}.")


def _batch(member: Member, options: TimeStepOptions, index: int, progress: Progress) -> bytes:
    _require_modest(member, options)
    if not options.uncertainty or not 0 <= index < sampling.batch_count(options.uncertainty):
        raise ValueError(f"This member has no batch {index}.")
    sampler = sampling.Sampler(member.definition, options, options.uncertainty)
    return sampler.batch(index, lambda fraction: progress(fraction, f"Batch {index + 1}"))


def required_inputs(document: Document, options: TimeStepOptions) -> Iterator[str]:
    return models.required_inputs(document, options.model)


METHOD = Method(
    name="time-step",
    title="Time-step analysis",
    source="Equilibrium and compatibility at every station and step, with linear creep",
    summary="Follows the member through its real history, with probability bands. The reference for the others.",
    run=run,
    code=lambda options: models.code_of(options.model),
    options=TimeStepOptions,
    uses={
        *models.USES,
        "deck",
        "rebar",
        "tendons.bed_time",
        "given.creep_coefficient",
        "given.shrinkage",
        "given.relaxation",
    },
    required_inputs=required_inputs,
    covers=EVERY_FEATURE,
    refinement=2,
    background=Background(run, lambda options: sampling.batch_count(options.uncertainty), _batch),
)
