"""The lines of the sheet for a history: its steps, one of them in full, and its accuracy."""

import numpy as np

from losses.arrays import Array, Values
from losses.methods.time_step.history import HOW, History
from losses.staging.events import Cut, Event, LastingAction, Stress
from losses.staging.member import Member
from losses.staging.shortening import names
from losses.units import kinds
from losses.units.kinds import AGE, CURVATURE, FORCE, LENGTH, NUMBER, SECTION_MOMENT, STRESS
from losses.working.record import Table
from losses.working.terms import ZERO, Term

MAX_ROWS = 50


def steps_table(history: History) -> None:
    member, work = history.member, history.member.work
    work.heading("Steps", member.prestressed)
    count = len(history.events)
    spaced = np.linspace(0, count - 1, min(MAX_ROWS, count)).round().astype(int).tolist()
    places = sorted({*spaced, *np.flatnonzero(~history.lasts)[:MAX_ROWS].tolist()})
    numbers, creep = np.cumsum(history.lasts), history.analysis.creep_coefficients(history.ages)
    shrinkage = np.cumsum(history.concrete.shrinkage[:, 0], axis=0)
    columns = {"φ": (creep, NUMBER), "Shrinkage × 10⁶": (1e6 * shrinkage, NUMBER), "Force": (history.force, FORCE)}
    columns |= {"Top": (history.fibres["top"], STRESS), "Bottom": (history.fibres["bottom"], STRESS)}
    columns["Deflection"] = (history.deflection, LENGTH)
    rows = [
        (
            str(numbers[place]) if history.lasts[place] else _label(member, history.events[place]),
            history.ages[place],
            *(_one_or_each(values[place]) for values, _ in columns.values()),
        )
        for place in places
    ]
    table = Table([("Step", None), ("Age", AGE), *((label, kind) for label, (_, kind) in columns.items())], rows)
    note = "φ and shrinkage count from transfer."
    if len(places) < count:
        note += " Not every step is listed."
    work.numeric("P_f", "Force of all tendons at the final age", history.force[-1], FORCE, HOW, table, note)


def _one_or_each(values: Array) -> Values:
    """One number, where it holds at all stations."""
    return values if len(values) > 1 else values[0]


def _label(member: Member, event: Event) -> str:
    if isinstance(event, Stress):
        return f"Stress {names(member, event.tendons)}"
    if isinstance(event, Cut):
        return f"Remove {names(member, event.tendons)}"
    assert isinstance(event, LastingAction), f"{event} has no words for the sheet."
    return member.loads[event.loads[0]].name if len(event.loads) == 1 else f"{len(event.loads)} loads"


def one_step(history: History) -> None:
    """The step in which the force changes most."""
    member, work, section, how = history.member, history.member.work, history.member.section, "Equilibrium"
    change = np.abs(np.diff(history.force[:, member.governing[0]], prepend=0)) + 1e-9
    place = int(np.argmax(change * history.lasts))
    if (solution := history.changes.solution(place)) is None:
        return
    assembly, solved = solution
    concrete = history.concrete
    free = solved.holding_stresses[0][0] / concrete.moduli[place, 0]
    stiffness = assembly.stiffness(range(place, place + 1))[0, 0]
    # The stepper's moments and curvatures are hogging, and those of the sheet are sagging.
    load = (solved.load - assembly.restraints.relief(solved.redundants))[0] * [[1], [-1]]
    work.heading(f"Step {history.lasts[: place + 1].sum()} in full", member.prestressed)
    work.numeric("t_a", "Age at its start", history.ages[place - 1], AGE, HOW)
    work.numeric("t_e", "Age at its end", history.ages[place], AGE, HOW)
    elastic, creep, shrinkage = (
        _one_or_each(each[place, 0]) for each in (concrete.elastic, concrete.creep, concrete.shrinkage)
    )
    aged = work.numeric(
        "E_m", "Modulus in the middle of the step", 1 / elastic, STRESS, history.analysis.model.modulus_reference
    )
    title, chain = "Creep coefficient within the step, of a stress that grows evenly over it", "Kelvin chain"
    within = work.numeric("phi_s", title, creep / elastic, NUMBER, chain)
    modulus = work.formula("E_e", "Effective modulus of the step", aged / (1 + within), STRESS, "Definition")
    crept = work.numeric(
        "epsilon_cr", "Free creep at the centroid, from earlier stress", free[0] - shrinkage, NUMBER, chain
    )
    bent = work.numeric("kappa_cr", "Free curvature from that creep", -free[1], CURVATURE, chain)
    shrunk = work.numeric(
        "epsilon_s", "Free shrinkage in the step", shrinkage, NUMBER, history.analysis.model.shrinkage_reference
    )

    held = "of the member with its bonded steel and any deck, at that modulus"
    transformed = stiffness / modulus.value
    area = work.numeric("A_s", f"Area {held}", transformed[0], kinds.AREA, "Transformed section")
    first = work.numeric(
        "S_s",
        "Its first moment about the member's centroid",
        transformed[2],
        kinds.FIRST_MOMENT,
        "Transformed section",
    )
    second = work.numeric(
        "I_s", "Its second moment about that centroid", transformed[1], kinds.INERTIA, "Transformed section"
    )
    own = modulus * section.area * (crept + shrunk), modulus * section.inertia * bent
    rest: list[Term] = [ZERO, ZERO]
    for row, (name, what, kind) in enumerate((("N_o", "Force", FORCE), ("M_o", "Moment", SECTION_MOMENT))):
        if np.abs(others := load[row] - own[row].value).max() > 1e-9 * np.abs(load[row]).max():
            title = f"{what} from relaxation, and from any deck, sliding tendon and support"
            rest[row] = work.numeric(name, title, others, kind, "Compatibility")
    force = work.formula("N_s", "Force that strains the section", own[0] + rest[0], FORCE, how)
    moment = work.formula("M_s", "Moment that does so", own[1] + rest[1], SECTION_MOMENT, how)
    rigidity = modulus * (area * second - first**2)
    strain = work.formula(
        "Delta_epsilon", "Shortening at the centroid", (second * force + first * moment) / rigidity, NUMBER, how
    )
    curvature = work.formula("Delta_kappa", "Curvature", (area * moment + first * force) / rigidity, CURVATURE, how)
    relaxed = history.changes.relaxation[place]
    for tendon in (tendon for tendon in member.tendons if history.stressed[place, tendon.layout.index]):
        tendon.heading("loss in that step")
        there = strain - curvature * tendon.e
        if tendon.unbonded or place < history.pulled[tendon.layout.index][-1]:
            there = work.numeric(
                "epsilon_pm", "Mean shortening along it", tendon.mean(there.value), NUMBER, "Simpson's rule"
            )
        relaxation: Term = ZERO
        if law := history.analysis.laws[tendon.layout.index]:
            relaxation = work.numeric(
                "Delta_f_r", "Relaxation in the step", relaxed[tendon.layout.index], STRESS, law.reference
            )
        work.formula("Delta_f_s", "Loss in the step", tendon.modulus * there + relaxation, STRESS, "Compatibility")


def accuracy(history: History, coarse: Array | None) -> float | None:
    """`coarse` is the final force with half as many steps. Returns its greatest change, as a share of the loss."""
    work = history.member.work
    work.heading("Accuracy")
    note = "The greatest unbalanced force, or moment over the depth, as a share of the tendons' force."
    work.numeric("r_eq", "Residual of equilibrium at the final age", history.residual, NUMBER, HOW, note=note)
    if coarse is None:
        work.warn("coarse-steps", "There are too few steps to tell how accurate they are. Use 20 or more.")
        return None
    lost = np.abs(np.sum(history.before * history.steel.areas, axis=0) - history.force[-1]).max()
    share = float(np.abs(coarse - history.force[-1]).max() / lost) if lost > 1e-3 else 0.0
    note = "The greatest change of the final force, as a share of the greatest loss after set."
    work.numeric("r_h", "Change with half as many steps", share, NUMBER, HOW, note=note)
    if share > 0.01:
        work.warn("coarse-steps", f"Half as many steps change the loss by {share:.1%}. Use more steps.")
    return share
