"""All the checks of a member, what was not checked, and the verdict."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from losses.codes.limits import LimitConditions
from losses.response.checks.check import Check, Omissions, print_working
from losses.response.checks.concrete import ConcreteChecks, StageReport
from losses.response.checks.cracks import CrackWatch
from losses.response.checks.detailing import detailing_checks
from losses.response.checks.restraint import RestraintWatch
from losses.response.checks.stage_limits import limit_conditions
from losses.response.checks.steel import steel_checks
from losses.response.checks.uplift import UpliftWatch
from losses.response.instants import around_events, days, is_finished
from losses.response.outcome import Outcome
from losses.response.stage_state import StageState
from losses.response.states import States
from losses.response.tendons import TendonFigures
from losses.result.types import VerdictState
from losses.staging.member import Member
from losses.working.terms import ZERO

NEVER_CHECKED = (
    "Strength in bending, shear and torsion; fatigue; anchorage and transfer zones; and limits of deflection: "
    "the program never checks these."
)


@dataclass(frozen=True)
class Judgement:
    checks: list[Check]
    stages: list[StageReport]
    #: The checks of stresses that the code asks for and that could not be made.
    missing: list[str]
    #: What else was not checked.
    not_made: list[str]

    @property
    def state(self) -> VerdictState:
        if not all(check.passed for check in self.checks):
            return "fail"
        return "incomplete" if self.missing else "pass"


def judge(member: Member, states: States, tendons: Sequence[TendonFigures], stages: Iterable[StageState]) -> Judgement:
    work = member.work
    omissions = Omissions()
    checks = [*steel_checks(member, states.outcome, omissions), *detailing_checks(member, tendons)]

    work.heading("Strength of the concrete")
    concrete = ConcreteChecks(member, omissions, states.outcome.creeps)
    cracks = CrackWatch(member)
    uplift = UpliftWatch(member)
    restraint = RestraintWatch(states)
    for state in stages:
        reported = len(concrete.reports)
        concrete.add(state)
        restraint.add(state, concrete.reports[reported:])
        uplift.add(state)
        cracks.add(state)
    checks += concrete.checks

    cracks.warn()
    of_supports = [*uplift.report(omissions), *restraint.report(checks, omissions)]
    conditions = limit_conditions(member)
    _beyond_the_model(member, conditions, omissions)
    omissions.warn(work)
    _state_assumptions(member, conditions, states.outcome)
    for place, check in enumerate(checks):
        print_working(member, check, place)
    return Judgement(
        checks,
        concrete.reports,
        omissions.sentences(),
        [
            *_not_made(member, conditions),
            *_left_out_by_method(member, states.outcome),
            *of_supports,
            NEVER_CHECKED,
        ],
    )


def _beyond_the_model(member: Member, conditions: LimitConditions, omissions: Omissions) -> None:
    """Where the stresses that were checked are known not to be the member's worst."""
    for what, reason in member.limits.not_covered(conditions):
        omissions.add(what, reason)
    if "sideways-bending" in member.work.warnings.values():
        omissions.add("the stresses at the corners of the section", "since the member also bends sideways")
    if any(tendon.unbonded for tendon in member.slack):
        omissions.add("the stresses once an unbonded tendon is slack", "since it is counted as if it could push")


def _state_assumptions(member: Member, conditions: LimitConditions, outcome: Outcome) -> None:
    work = member.work
    member.limits.state_choices(conditions, work)
    work.assume(
        "The concrete is checked before and after every event, with its strength at that age. Just after a stressing "
        "the limits of transfer apply, and at other times those of service. Where the stressing itself went beyond a "
        "limit of service, that of transfer holds until the final age."
    )
    if member.deck or (member.document.rebar and outcome.solved_stages is not None):
        work.assume(
            "In the checks, the stresses from the restraint of creep and shrinkage grow from zero at each end face, "
            "over the whole depth. The tables of stresses give them in full."
        )


def _not_made(member: Member, conditions: LimitConditions) -> Iterator[str]:
    """What the code asks of such a member, but of which the document says nothing."""
    document = member.document
    yield from member.limits.not_made(conditions)
    if not member.loads.live_moments.size:
        yield "Live load: none is given, so the checks in service are those of the permanent loads."
    elif unchecked := _in_use_before_it_is_finished(member):
        until = f"Live load before {days(unchecked[-1])}"
        yield f"{until}: the live loads are taken to be those of the member as it is changed or stressed then."
    if sum(tendon.number for tendon in member.tendons if tendon.post_tensioned) > 1:
        yield "The stresses between one jack's turn and the next: all tendons of one age are checked together."
    if not all(tendon.post_tensioned for tendon in member.tendons):
        yield "Lifting, storage and hauling: the member is checked on the supports that are given."
    if document.joints:
        yield "The joints' own concrete and bars: each is checked as the member's section, with the member's strength."
    if document.plan:
        yield "Torsion and the sideways push of curved tendons: the member is analysed as if it were straight."
    if any(tendon.layout.external for tendon in member.tendons):
        yield "The deviators and anchorages of external tendons, and their vibration."
    if not member.definition.sections.prismatic:
        yield "The local stresses where the section changes: plane sections are taken right up to each step."
    if any(len(support.reactions) > 1 for support in member.structures.reactions.supports):
        yield "The columns and fixed supports themselves: their forces are in the table of reactions."
    if member.deck:
        yield "The deck's tension and the shear at its joint: they are left to its reinforcement."
    if document.cover is None:
        yield "The cover that durability, bond and fire require: it is not given."


def _in_use_before_it_is_finished(member: Member) -> list[float]:
    """The ages that end a long standing in which the member is not checked under live load."""
    standing = (instant for instant in around_events(member, member.schedule) if instant.long_standing)
    return [instant.age or 0.0 for instant in standing if not is_finished(member, instant)]


def _left_out_by_method(member: Member, outcome: Outcome) -> Iterator[str]:
    """A code's method leaves out stresses that only a history gives. They add tension, so a reader must know."""
    if outcome.solved_stages is not None or not outcome.creeps:
        return
    if member.schedule.changes_structure and member.structure.continuous:
        yield "The true restraint moment of the changed structure: it is estimated, and time-step analysis follows it."
    if member.document.rebar:
        yield "The tension with which mild steel restrains creep and shrinkage: only time-step analysis counts it."
    if member.deck:
        counted = outcome.at_deck is not None and outcome.at_deck.shrinkage_force is not ZERO
        which = "The peak of the stresses" if counted else "The stresses"
        yield f"{which} from the deck's shrinkage and creep: time-step analysis follows them."
