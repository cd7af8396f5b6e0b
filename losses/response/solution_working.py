"""The lines of the sheet for what the stepper has solved: the losses, the states and the movement."""

from collections.abc import Sequence

import numpy as np

from losses.response.fibres import DECK_FIBRES, FIBRES, recorded
from losses.response.instants import DECK_STAGES, DeckStageKey
from losses.response.outcome import (
    MOVEMENT,
    DeckStage,
    Movement,
    Outcome,
    State,
    TendonLoss,
    after_transfer,
    final_stress,
)
from losses.response.solution import Solution
from losses.staging.events import Cut
from losses.staging.prestress import reactions_of_tendons
from losses.units.kinds import FORCE, LENGTH, SECTION_MOMENT, STRESS
from losses.working.terms import ZERO, Term

DECK_SUFFIXES = ("D1", "D2", "D3")
LOSS_NAMES = {"elastic_gain": "Elastic gain", "recovery": "Recovery"}
PARTS = {
    "elastic_gain": ("EG", "Elastic loss from permanent loads"),
    "creep": ("CR", "Loss by creep of the concrete at the tendon"),
    "shrinkage": ("SH", "Loss by free shrinkage"),
    "relaxation": ("RE", "Loss by relaxation"),
    "recovery": ("RC", "Loss by the concrete's elastic change as its stress changes"),
}


def outcome_of(solution: Solution, in_bed: Sequence[Term]) -> Outcome:
    """`in_bed` is each tendon's relaxation before release. The stages that are checked are left to the caller."""
    outcome = Outcome(_tendon_losses(solution, in_bed), LOSS_NAMES)
    outcome.transfer = _state(solution, solution.stressings[0], "0", "at transfer")
    if solution.stressings[1:]:
        outcome.last_stressing = _state(solution, solution.stressings[-1], "1", "after the last stressing")
    outcome.deck_stages = _deck_stages(solution)
    outcome.final = _state(solution, solution.last_step, "e", "after losses")
    if solution.lasts.any() and solution.member.schedule.changes_structure:
        outcome.redistribution = _redistribution(solution, outcome.final)
    outcome.movement = _movement(solution)
    return outcome


def _tendon_losses(solution: Solution, in_bed: Sequence[Term]) -> list[TendonLoss]:
    """Each counts from the tendon's last pull."""
    member, work, found = solution.member, solution.member.work, []
    later_cause = "Loss from tendons of a later age" + " or that are cut" * bool(solution.schedule.of_kind(Cut))
    for index, tendon in enumerate(member.tendons):
        tendon.heading("losses")
        pulled = solution.pulled[index][-1]
        since = pulled if tendon.input.restressing else 0
        shortening = solution.parts["elastic_shortening"][:, index]
        at_once = shortening[since : pulled + 1].sum(axis=0)
        lost: Term = work.numeric("Delta_f_pES", "Loss by elastic shortening", at_once, STRESS, "Compatibility")
        transferred = after_transfer(member, tendon, in_bed[index], lost)
        if np.any(later := shortening[pulled + 1 :].sum(axis=0)):
            lost += work.numeric("Delta_f_pES2", later_cause, later, STRESS, "Compatibility")
        parts = {"elastic_shortening": lost}
        for part, (letters, title) in PARTS.items():
            if part in solution.parts:
                if part == "relaxation" and not tendon.post_tensioned:
                    title += ", the bed included"
                in_all = solution.parts[part][since:, index].sum(axis=0)
                parts[part] = work.numeric(f"Delta_f_p{letters}", title, in_all, STRESS, solution.how)
        found.append(final_stress(member, tendon, transferred, parts, in_bed[index]))
    return found


def _state(solution: Solution, step: int, suffix: str, when: str) -> State:
    member, work, how = solution.member, solution.member.work, solution.how
    work.heading(f"Concrete stresses {when}")
    force, hogging = solution.concrete_parts[0].resultant(solution.concretes[0][step][None])[0]
    axial = work.numeric(f"N_c{suffix}", f"Compression in the member's concrete {when}", force, FORCE, how)
    moment = work.numeric(f"M_c{suffix}", f"Moment in it {when}", -hogging, SECTION_MOMENT, how)
    fibres = recorded(member, suffix, when, member.section.fibres(axial, moment))
    for fibre in DECK_FIBRES if member.deck else ():
        (letter, name), stress = FIBRES[fibre], solution.fibres[fibre][step]
        title = f"Concrete stress at the {name} {when}"
        fibres[fibre] = work.numeric(f"f_{letter}{suffix}", title, stress, STRESS, how) if stress.any() else ZERO
    secondary: Term = ZERO
    if member.structures.at(solution.schedule.after(solution.events[step])).continuous:
        secondary = work.numeric(f"M_s{suffix}", "Secondary moment", solution.secondary(step), SECTION_MOMENT, how)
    return State(fibres, secondary)


def _redistribution(solution: Solution, final: State) -> Term:
    """What the secondary moment has beyond that of the final force on the structures on which it was stressed."""
    member = solution.member
    if final.secondary is ZERO:
        return ZERO
    stage = member.schedule.final
    forces = [
        (tendon, tendon.areas * solution.tendons[-1, tendon.layout.index]) for tendon in member.stressed_in(stage)
    ]
    elastic = sum(member.structures.forces(held)[1] for held in reactions_of_tendons(member, forces, stage).values())
    title = "Its part from creep and shrinkage on the changed structure"
    note = "The rest is that of the final prestress, on the structure on which each tendon is stressed."
    return member.work.numeric("M_red", title, final.secondary.value - elastic, SECTION_MOMENT, solution.how, note=note)


def _deck_stages(solution: Solution) -> dict[DeckStageKey, DeckStage]:
    stages = {}
    for (key, step), suffix in zip(solution.deck_stages.items(), DECK_SUFFIXES, strict=False):
        fibres = _state(solution, step, suffix, DECK_STAGES[key]).fibres
        title = f"Prestressing force {DECK_STAGES[key]}"
        force = solution.member.work.numeric(f"P_{suffix}", title, solution.force[step], FORCE, solution.how)
        stages[key] = DeckStage(solution.events[step + (key == "before_deck")].age, force, fibres)
    return stages


def _movement(solution: Solution) -> Movement:
    member, work, how = solution.member, solution.member.work, solution.how
    work.heading(MOVEMENT)
    shortening = float(member.grid.weights @ solution.final_strain[0])
    deflection = solution.deflection
    transfer = work.numeric("delta_0", "Deflection at transfer", deflection[solution.stressings[0]], LENGTH, how)
    stages = {
        key: work.numeric(f"delta_{suffix}", f"Deflection {DECK_STAGES[key]}", deflection[step], LENGTH, how)
        for (key, step), suffix in zip(solution.deck_stages.items(), DECK_SUFFIXES, strict=False)
    }
    return Movement(
        transfer,
        work.numeric("delta_f", "Final deflection", deflection[-1], LENGTH, how),
        work.numeric("u_f", "Final shortening of the member", shortening, LENGTH, how),
        stages,
    )
