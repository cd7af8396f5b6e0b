"""The losses up to transfer: friction, anchor set, and elastic shortening by compatibility of strain."""

import numpy as np

from losses.codes.aci.aci_318 import ACI_318
from losses.errors import refusal
from losses.job import unwatched
from losses.methods.method import EVERY_FEATURE, Method
from losses.methods.options import Options
from losses.response.outcome import Outcome, after_transfer, final_stress
from losses.response.solution import Solution
from losses.response.solution_working import outcome_of
from losses.staging.events import SELF_WEIGHT, Event, LastingAction
from losses.staging.member import Member
from losses.staging.parts import ConcretePart
from losses.staging.shortening import HOW, elastic_shortening
from losses.staging.steel import SteelState
from losses.staging.stepper import Stepper
from losses.working.terms import ZERO


def run(member: Member, options: Options) -> Outcome:
    member.work.warn(
        "immediate-only",
        "Creep, shrinkage and relaxation are not included, so the final force is higher than the member will keep. "
        "Choose another method for the member in service.",
    )
    if _needs_every_event(member):
        return _from_event_to_event(member)
    shortening = elastic_shortening(member)
    tendons = []
    for tendon, lost in shortening.losses.items():
        tendon.heading("total loss")
        tendons.append(final_stress(member, tendon, after_transfer(member, tendon, lost), {"elastic_shortening": lost}))
    return Outcome(tendons, shortening=shortening, creeps=False)


def _needs_every_event(member: Member) -> bool:
    """Whether the steel's stress changes on more than one structure or section, or by more than first pulls."""
    schedule = member.schedule
    return (
        member.definition.transformed_section
        or any(tendon.temporary or tendon.input.restressing for tendon in member.tendons)
        or (schedule.changes_structure and schedule.stressed_after_transfer)
        or schedule.after_last_stressing.composite
    )


def _from_event_to_event(member: Member) -> Outcome:
    schedule, work = member.schedule, member.work
    work.heading("Elastic stages")
    events = [event for event in schedule.events if event.steps]
    moduli = np.array([[_modulus(member, event)] for event in events])
    parts = [ConcretePart(member.section.area.value, member.section.inertia.value, np.zeros(len(member.grid)), moduli)]
    if deck := member.deck:
        if deck.age <= deck.cast:
            raise refusal(
                "deck.composite_age", "The deck cannot carry its own wet weight. Give an age after its casting."
            )
        moduli = np.full_like(moduli, deck.concrete.modulus.value)
        parts.append(ConcretePart(deck.area.value, deck.inertia.value, member.axis - deck.centroid.value, moduli))
    steel = SteelState(member, np.array([[member.along(tendon.after_set) for tendon in member.tendons]]))
    helps = member.definition.transformed_section
    work.assume(
        "Each event is solved by compatibility on the structure of its age. Tendons meet the modulus at transfer, and "
        f"later loads that of 28 days. {'The steel helps to carry' if helps else 'The concrete alone carries'} them."
    )
    solution = Solution(Stepper(member, parts, steel, helps), schedule, unwatched, HOW)
    outcome = outcome_of(solution, [ZERO] * len(member.tendons))
    outcome.creeps = False
    outcome.solved_stages = solution.stages()
    return outcome


def _modulus(member: Member, event: Event) -> float:
    mature = member.schedule.after(event).composite
    if isinstance(event, LastingAction) and SELF_WEIGHT not in event.loads:
        mature = mature or event.age is not None
    return float((member.concrete.modulus if mature else member.modulus_at_transfer).value)


METHOD = Method(
    name="immediate",
    title="Immediate losses only",
    source="Friction law, reverse friction and compatibility of strain",
    summary="Friction, anchor set and exact elastic shortening, with no loss over time. For stressing and transfer.",
    run=run,
    code=lambda options: ACI_318,
    uses={"rebar", "deck"},
    covers=EVERY_FEATURE,
    over_time=False,
)
