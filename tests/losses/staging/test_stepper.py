"""Supports, joints and tendons that come and go. Expected values are the usual beam formulas."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from losses.methods.time_step.chain import Chain
from losses.methods.time_step.creeping_part import CreepingPart
from losses.staging import events
from losses.staging.events import AddSupport, ApplyLoads, CloseJoint, Cut, RemoveSupport, Settle, Wait
from losses.staging.increments import total_deflection
from losses.staging.member import Member
from losses.staging.parts import ConcretePart
from losses.staging.schedule import Schedule, Stage
from losses.staging.steel import SteelState
from losses.staging.stepper import Stepper
from losses.structure.statics import Mechanism
from losses.structure.supports import FIXED, Support
from losses.validation import read
from losses.working.record import Working
from tests.losses.members import AP, AREA, ECI, EP, INERTIA, JACKING, LENGTH, member, straight, tendon

W, EI, SPAN = 10.0, ECI * INERTIA, LENGTH / 2
LEFT, MIDDLE, RIGHT = Support(0), Support(SPAN), Support(LENGTH)
WEIGHT = ApplyLoads(None, (events.SELF_WEIGHT,))
#: As great as the self weight.
FINISHES = ApplyLoads(30, ("loads[0]",))
SIMPLE_SAG = 5 * W * LENGTH**4 / (384 * EI)


def built(*tendons):
    loads = [{"kind": "permanent", "line": f"{W} kN/m", "age": "30 d"}]
    return Member(read(member(*tendons, self_weight=f"{W} kN/m", loads=loads)).definition, Working("si"))


class Run:
    """The member after these events. Its two samples have one and two times the modulus."""

    def __init__(self, as_cast, *happening, made=None, part=None):
        self.member = made = made or built()
        schedule = Schedule(as_cast, happening)
        moduli = np.tile([ECI, 2 * ECI], (sum(event.steps for event in happening), 1))
        part = part or ConcretePart(AREA, INERTIA, np.zeros(len(made.grid)), moduli)
        stress = np.full((part.field_shape[0], len(made.tendons), len(made.grid)), JACKING)
        self.stepper = Stepper(made, [part], SteelState(made, stress))
        blocks = list(self.stepper.run(schedule))
        self.concrete = part.resultant(sum(step.stresses[0] for block in blocks for step in block.steps))
        self._deflection = total_deflection(blocks)

    def moment(self, x):
        return -self.concrete[:, 1, self.member.grid.index(x)]

    def deflection(self, x):
        return self._deflection[:, self.member.grid.index(x)]

    def reaction(self, support):
        return self.stepper.reactions(support)[support.reactions[0]]


def test_a_support_that_arrives_carries_only_what_comes_after_it():
    run = Run(Stage((LEFT, RIGHT)), WEIGHT, AddSupport(10, MIDDLE), FINISHES)
    assert run.reaction(MIDDLE) == approx(1.25 * W * SPAN)
    assert run.reaction(LEFT) == approx(W * SPAN + 0.375 * W * SPAN)
    assert run.moment(SPAN) == approx(W * LENGTH**2 / 8 - W * SPAN**2 / 8)
    assert run.deflection(SPAN) == approx([SIMPLE_SAG, SIMPLE_SAG / 2])


@pytest.mark.parametrize("prop", [MIDDLE, Support(SPAN, vertical=1e-4)])
def test_a_prop_that_leaves_gives_back_all_that_it_carried(prop):
    run = Run(Stage((LEFT, prop, RIGHT)), WEIGHT, FINISHES, RemoveSupport(40, prop))
    assert run.moment(SPAN) == approx(2 * W * LENGTH**2 / 8)
    assert run.deflection(SPAN) == approx([2 * SIMPLE_SAG, SIMPLE_SAG])
    assert run.reaction(prop) == approx(0)
    assert run.reaction(RIGHT) == approx(W * LENGTH)


def test_a_prop_that_comes_a_second_time_starts_from_no_force():
    happening = WEIGHT, RemoveSupport(10, MIDDLE), AddSupport(20, MIDDLE)
    assert Run(Stage((LEFT, MIDDLE, RIGHT)), *happening).reaction(MIDDLE) == approx(0)
    again = Run(Stage((LEFT, MIDDLE, RIGHT)), *happening, RemoveSupport(25, MIDDLE))
    assert again.moment(SPAN) == approx(W * LENGTH**2 / 8)


def test_a_prop_that_comes_again_is_not_charged_with_its_first_stay():
    happening = WEIGHT, RemoveSupport(10, MIDDLE), AddSupport(20, MIDDLE), FINISHES
    assert Run(Stage((LEFT, MIDDLE, RIGHT)), *happening).reaction(MIDDLE) == approx(1.25 * W * SPAN)


def test_a_fixed_end_that_is_replaced_by_a_bearing_gives_back_its_moment():
    clamp, inner = Support(0, rotational=FIXED), Support(LENGTH / 5)
    run = Run(Stage((clamp, RIGHT)), WEIGHT, AddSupport(10, inner), RemoveSupport(10, clamp))
    assert run.moment(0) == approx(0, abs=1e-3)
    assert run.moment(LENGTH / 5) == approx(-W * (LENGTH / 5) ** 2 / 2)
    assert run.reaction(inner) == approx(W * LENGTH * 0.5 / 0.8)


def test_spans_are_simple_until_their_joint_closes():
    run = Run(Stage((LEFT, MIDDLE, RIGHT), joints=(SPAN,)), WEIGHT, CloseJoint(20, SPAN), FINISHES)
    assert run.moment(SPAN) == approx(-W * SPAN**2 / 8)
    assert run.moment(SPAN / 2) == approx(W * SPAN**2 / 8 + W * SPAN**2 / 16)
    assert run.deflection(SPAN / 2)[0] == approx((5 / 384 + 1 / 192) * W * SPAN**4 / EI)


def test_a_settlement_bends_a_continuous_member_and_only_tilts_a_simple_one():
    run = Run(Stage((LEFT, MIDDLE, RIGHT)), Settle(10, MIDDLE, 5.0))
    assert run.moment(SPAN) == approx(3 * EI * 5 / SPAN**2 * np.array([1, 2]))
    assert run.deflection(SPAN) == approx(5)
    tilted = Run(Stage((LEFT, RIGHT)), Settle(10, RIGHT, 5.0))
    assert tilted.moment(SPAN) == approx(0)
    assert tilted.deflection(SPAN) == approx(2.5)


def test_a_stage_that_is_a_mechanism_stops_the_run():
    with pytest.raises(Mechanism):
        Run(Stage((LEFT, MIDDLE, RIGHT), joints=(SPAN,)), WEIGHT, RemoveSupport(10, MIDDLE))


@pytest.mark.parametrize("system", ["pretensioned", "bonded", "unbonded"])
def test_a_tendon_that_is_cut_leaves_the_member_as_if_it_had_never_been(system):
    made = built(tendon("pretensioned", straight(200)), tendon(system, straight(-300)))
    stressing = [
        replace(event, loads=()) if isinstance(event, events.Stress) else event
        for event in made.schedule.events
        if not isinstance(event, ApplyLoads)
    ]
    run = Run(made.schedule.as_cast, *stressing, Cut(20, (1,)), made=made)
    for sample, modulus in enumerate((ECI, 2 * ECI)):
        left = JACKING / (1 + EP / modulus * AP * (1 / AREA + 200**2 / INERTIA))
        assert run.stepper.steel.stress[sample, 0] == approx(left)
        assert run.concrete[sample, 0] == approx(AP * left)
    assert not run.stepper.steel.stress[:, 1].any()


def test_creep_moves_spans_made_continuous_towards_the_moments_of_the_continuous_member():
    # With one Kelvin unit that does not age, the final share of the continuous moment is phi / (1 + phi).
    phi, ages = 2.0, np.linspace(0, 30, 301)
    decay = np.append(1, np.exp(-np.diff(ages)))
    to_come = np.append(1, (1 - decay[1:]) / np.diff(ages))
    column = np.ones((len(decay), 1))
    creep, pending = phi / ECI * (1 - to_come[:, None]), phi / ECI * to_come[:, None, None]
    made = built()
    chain = Chain(column / ECI, creep, pending, 0 * column, decay[:, None])
    part = CreepingPart(chain, AREA, INERTIA, np.zeros(len(made.grid)))
    as_cast = Stage((LEFT, MIDDLE, RIGHT), joints=(SPAN,))
    run = Run(as_cast, WEIGHT, CloseJoint(0, SPAN), Wait(0, ages), made=made, part=part)
    assert run.moment(SPAN) == approx(-W * SPAN**2 / 8 * phi / (1 + phi))
