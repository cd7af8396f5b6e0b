"""Supports, joints and tendons that come and go. Expected values are the usual beam formulas."""

import numpy as np
import pytest
from pytest import approx

from losses.methods.time_step.chain import Chain
from losses.methods.time_step.creeping_part import CreepingPart
from losses.staging.events import Wait
from losses.staging.increments import total_deflection
from losses.staging.member import Member
from losses.staging.parts import ConcretePart
from losses.staging.schedule import Schedule
from losses.staging.steel import SteelState
from losses.staging.stepper import Stepper
from losses.validation import read
from losses.working.record import Working
from tests.losses.members import AP, AREA, ECI, EP, INERTIA, JACKING, LENGTH, member, straight, tendon

W, EI, SPAN = 10.0, ECI * INERTIA, LENGTH / 2
SIMPLE_SAG = 5 * W * LENGTH**4 / (384 * EI)
HINGE = [{"at": "10 m", "until_age": "20 d"}]


def built(*tendons, **changes):
    """Its finishes, at 30 d, weigh as much as it does. Its tendon is too thin to count."""
    loads = [{"kind": "permanent", "line": f"{W} kN/m", "age": "30 d"}]
    document = member(*tendons or [tendon(area="0.1 mm2")], self_weight=f"{W} kN/m", loads=loads) | changes
    return Member(read(document).definition, Working("si"))


def propped(**prop):
    return ["0 m", {"at": "10 m", **prop}, "20 m"]


class Run:
    """The member after its events. Its two samples have one and two times the modulus."""

    def __init__(self, made, happening=None, part=None):
        self.member = made
        schedule = Schedule(made.schedule.as_cast, happening or made.schedule.events)
        moduli = np.tile([ECI, 2 * ECI], (schedule.steps, 1))
        part = part or ConcretePart(AREA, INERTIA, np.zeros(len(made.grid)), moduli)
        stress = np.full((part.field_shape[0], len(made.tendons), len(made.grid)), JACKING)
        self.stepper = Stepper(made, [part], SteelState(made, stress))
        self._blocks = list(self.stepper.run(schedule))
        self.concrete = part.resultant(sum(step.stresses[0] for block in self._blocks for step in block.steps))
        self._deflection = total_deflection(self._blocks)

    def moment(self, x):
        return -self.concrete[:, 1, self.member.grid.index(x)]

    def deflection(self, x):
        return self._deflection[:, self.member.grid.index(x)]

    def reaction(self, index):
        structures = self.member.structures
        responses = (block.supports for block in self._blocks)
        carried = sum(structures.spread(each.external.structure, each.reactions.sum(axis=0)) for each in responses)
        return structures.reactions.by_support(carried, "vertical")[:, index]


def test_a_support_that_arrives_carries_only_what_comes_after_it():
    run = Run(built(supports=propped(from_age="10 d")))
    assert run.reaction(1) == approx(1.25 * W * SPAN)
    assert run.reaction(0) == approx(W * SPAN + 0.375 * W * SPAN)
    assert run.moment(SPAN) == approx(W * LENGTH**2 / 8 - W * SPAN**2 / 8)
    assert run.deflection(SPAN) == approx([SIMPLE_SAG, SIMPLE_SAG / 2])


@pytest.mark.parametrize("spring", [{}, {"vertical_stiffness": "10000 kN/m"}])
def test_a_prop_that_leaves_gives_back_all_that_it_carried(spring):
    run = Run(built(supports=propped(until_age="40 d", **spring)))
    assert run.moment(SPAN) == approx(2 * W * LENGTH**2 / 8)
    assert run.deflection(SPAN) == approx([2 * SIMPLE_SAG, SIMPLE_SAG])
    assert run.reaction(2) == approx(W * LENGTH)


def test_a_prop_that_comes_again_is_not_charged_with_its_first_stay():
    first, second = {"at": "10 m", "until_age": "10 d"}, {"at": "10 m", "from_age": "20 d"}
    assert Run(built(supports=["0 m", first, second, "20 m"])).reaction(2) == approx(1.25 * W * SPAN)


def test_a_fixed_end_that_is_replaced_by_a_bearing_gives_back_its_moment():
    clamp = {"at": "0 m", "rotational_stiffness": "fixed", "until_age": "10 d"}
    run = Run(built(supports=[clamp, {"at": "4 m", "from_age": "10 d"}, "20 m"], loads=[]))
    assert run.moment(0) == approx(0, abs=1e-3)
    assert run.moment(LENGTH / 5) == approx(-W * (LENGTH / 5) ** 2 / 2)
    assert run.reaction(1) == approx(W * LENGTH * 0.5 / 0.8)


def test_a_bearing_that_becomes_a_fixed_end_hands_over_its_force_and_restrains_only_later_loads():
    clamp = {"at": "0 m", "rotational_stiffness": "fixed", "from_age": "10 d"}
    run = Run(built(supports=[{"at": "0 m", "until_age": "10 d"}, clamp, "20 m"]))
    assert run.moment(0) == approx(-W * LENGTH**2 / 8)
    assert run.reaction(1) == approx(W * LENGTH / 2 + 5 * W * LENGTH / 8)


def test_spans_are_simple_until_their_joint_closes():
    run = Run(built(tendon(area="0.1 mm2", profile=straight(end=SPAN)), supports=propped(), joints=HINGE))
    assert run.moment(SPAN) == approx(-W * SPAN**2 / 8)
    assert run.moment(SPAN / 2) == approx(W * SPAN**2 / 8 + W * SPAN**2 / 16)
    assert run.deflection(SPAN / 2)[0] == approx((5 / 384 + 1 / 192) * W * SPAN**4 / EI)


def test_a_settlement_bends_a_continuous_member_and_only_tilts_a_simple_one():
    settles, weightless = {"settlement": "5 mm", "settlement_age": "10 d"}, {"self_weight": "0 kN/m", "loads": []}
    run = Run(built(supports=propped(**settles), **weightless))
    assert run.moment(SPAN) == approx(3 * EI * 5 / SPAN**2 * np.array([1, 2]))
    assert run.deflection(SPAN) == approx(5)
    tilted = Run(built(supports=["0 m", {"at": "20 m", **settles}], **weightless))
    assert tilted.moment(SPAN) == approx(0, abs=1e-3)
    assert tilted.deflection(SPAN) == approx(2.5)


@pytest.mark.parametrize("system", ["pretensioned", "bonded", "unbonded"])
def test_a_tendon_that_is_cut_leaves_the_member_as_if_it_had_never_been(system):
    tendons = tendon("pretensioned", straight(200)), tendon(system, straight(-300), removed_age="20 d")
    run = Run(built(*tendons, self_weight="0 kN/m", loads=[]))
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
    made = built(tendon(area="0.1 mm2", profile=straight(end=SPAN)), supports=propped(), joints=HINGE, loads=[])
    chain = Chain(column / ECI, creep, pending, 0 * column, decay[:, None])
    part = CreepingPart(chain, AREA, INERTIA, np.zeros(len(made.grid)))
    run = Run(made, [*made.schedule.events, Wait(20, ages)], part)
    assert run.moment(SPAN) == approx(-W * SPAN**2 / 8 * phi / (1 + phi))
