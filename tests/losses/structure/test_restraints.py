"""Springs, fixed ends, hinges and sliding tendons. Expected values are closed forms, or come from a frame analysis."""

import numpy as np
import pytest
from pytest import approx

from losses.structure.fields import stiffness_of
from losses.structure.grid import Grid
from losses.structure.loading import distributed_load, given_section_forces
from losses.structure.reactions import AllReactions
from losses.structure.solver import Restraints, Solver
from losses.structure.statics import Mechanism, Structure
from losses.structure.supports import FIXED, FREE, Support

L, EA, EI, W = 10_000.0, 1.2e10, 1e15, 20.0


def structure(supports, joints=(), length=L, jumps=(), axis=lambda grid: np.full(len(grid), 500.0), refinement=1):
    positions = [support.at for support in supports]
    grid = Grid(sorted({0, *positions, length}), joints, [*positions, *jumps], refinement)
    return Structure(AllReactions(grid, axis(grid), supports), supports, joints)


class Solved:
    """The section forces, reactions and deflection under one loading."""

    def __init__(self, made, loading, bending=EI):
        self.grid = made.grid
        stiffness = stiffness_of(EA, np.zeros(len(made.grid)), bending)
        forces, reactions = made.carry(loading)
        solver = Solver(stiffness[None, None], made.restraints, made.grid.weights)
        strain, redundants = solver.solve(0, forces[None], made.gaps(reactions))
        self.axial, hogging = forces - made.restraints.relief(redundants[0])
        self.moment = -hogging
        self.reactions = reactions + redundants[0] @ made.redundant_reactions
        self.deflection = made.deflection(-strain[0, 1], made.support_movement(self.reactions))

    def at(self, values, *positions):
        return [values[self.grid.index(x)] for x in positions]


def uniformly_loaded(*supports, **more):
    made = structure(supports, **more)
    return Solved(made, distributed_load(made.grid, W))


@pytest.mark.parametrize(("root", "tip"), [(0, L), (L, 0)])
def test_a_cantilever(root, tip):
    solved = uniformly_loaded(Support(root, rotational=FIXED))
    assert solved.at(solved.moment, root) == approx([-W * L**2 / 2])
    assert solved.at(solved.deflection, root, tip) == approx([0, W * L**4 / (8 * EI)])


def test_the_spring_at_the_root_of_a_cantilever_turns_it():
    solved = uniformly_loaded(Support(0, rotational=1e-12))
    assert solved.at(solved.deflection, L) == approx([W * L**4 / (8 * EI) + 1e-12 * W * L**2 / 2 * L])


@pytest.mark.parametrize("flexibility", [FIXED, 5e-12])
def test_end_springs_take_their_share_of_the_fixed_end_moment(flexibility):
    solved = uniformly_loaded(Support(0, rotational=flexibility), Support(L, rotational=flexibility))
    end = W * L**2 / 12 / (1 + 2 * EI * flexibility / L)
    assert solved.at(solved.moment, 0, L / 2, L) == approx([-end, W * L**2 / 8 - end, -end])
    assert solved.at(solved.deflection, L / 2) == approx([(5 * W * L**4 / 384 - end * L**2 / 8) / EI])


def test_an_elastic_prop_yields_by_its_force_times_its_flexibility():
    solved = uniformly_loaded(Support(0), Support(L / 2, vertical=1e-5), Support(L))
    force = 5 * W * L**4 / (384 * EI) / (L**3 / (48 * EI) + 1e-5)
    assert solved.reactions == approx([(W * L - force) / 2, force, (W * L - force) / 2])
    assert solved.at(solved.deflection, L / 2) == approx([force * 1e-5])


def test_a_joint_over_a_support_leaves_two_simple_spans():
    solved = uniformly_loaded(Support(0), Support(L), Support(2 * L), joints=[L], length=2 * L)
    assert solved.at(solved.moment, L / 2, L) == approx([W * L**2 / 8, 0], abs=1e-3)
    assert solved.at(solved.deflection, L / 2, 1.5 * L) == approx([5 * W * L**4 / (384 * EI)] * 2)


def test_horizontal_springs_take_part_of_the_prestress():
    made = structure([Support(0, horizontal=2e-6), Support(L, horizontal=3e-6)])
    solved = Solved(made, given_section_forces(made.grid, axial=1e6))
    taken = 1e6 * (L / EA) / (L / EA + 5e-6)
    assert solved.axial == approx(1e6 - taken)
    assert solved.reactions == approx([0, -taken, 0, taken], abs=1e-6)


def test_one_horizontal_restraint_leaves_the_member_free_to_shorten():
    assert structure([Support(0, horizontal=FIXED), Support(L)]).simple_span


def test_a_sliding_tendon_is_a_restraint_with_its_own_flexibility():
    made = structure([Support(0), Support(L)])
    stations = np.ones(len(made.grid))
    tendon = Restraints(np.array([[stations, 300 * stations]]), np.array([[L / 2e8]]))
    solver = Solver(stiffness_of(EA, 0 * stations, EI)[None, None], made.restraints + tendon, made.grid.weights)
    load = given_section_forces(made.grid, axial=1e6).section_forces[None]
    concrete = 1 / EA + 300**2 / EI
    assert solver.solve(0, load)[1][0] == approx([1e6 / EA / (concrete + 1 / 2e8)])
    assert solver.redundants(0, load, engaged=np.array([0.5]))[0] == approx([1e6 / EA / (concrete + 1 / 1e8)])
    assert solver.redundants(0, load, engaged=np.array([0.0]))[0] == [0]


@pytest.mark.parametrize(
    ("positions", "joints"),
    [([], []), ([L / 2], []), ([0, L], [L / 2]), ([0, 1000, 2000, L], [4000, 6000]), ([0, 2000, 4000], [6000])],
)
def test_a_mechanism_is_refused(positions, joints):
    with pytest.raises(Mechanism):
        structure([Support(x) for x in positions], joints)


def frame_analysis(nodes, heights, bending, supports, joints):
    """Hermite elements under the load W, each level at its own height and tied to the nodes by rigid arms.

    A node moves right, moves up and turns anticlockwise, at height zero. The element on the right of a joint has a
    rotation of its own. Returns each node's downward deflection and the sagging moment at the left of each element.
    """
    size = 3 * len(nodes) + len(joints)
    matrix, forces, elements = np.zeros((size, size)), np.zeros(size), []
    for place, h in enumerate(np.diff(nodes)):
        ends = np.zeros((6, size))
        ends[:, 3 * place : 3 * place + 6] = np.eye(6)
        ends[0] -= heights[place] * ends[2]
        ends[3] -= heights[place] * ends[5]
        if nodes[place] in joints:
            ends[2, 3 * len(nodes) + joints.index(nodes[place])] = 1
        scale = np.array([1, h, 1, h])
        own = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]]) * np.outer(scale, scale)
        own = own * bending[place] / h**3
        bent, stretch = ends[[1, 2, 4, 5]], ends[3] - ends[0]
        fixed = -W * h * np.array([1 / 2, h / 12, 1 / 2, -h / 12])
        matrix += bent.T @ own @ bent + EA / h * np.outer(stretch, stretch)
        forces += fixed @ bent
        elements.append((own[1] @ bent, fixed[1]))
    for support in supports:
        node = nodes.index(support.at)
        right, up, turn = np.eye(size)[3 * node : 3 * node + 3]
        right = right - heights[max(node - 1, 0) : node + 1].mean() * turn
        for movement, flexibility in ((up, support.vertical), (turn, support.rotational), (right, support.horizontal)):
            matrix += np.outer(movement, movement) / flexibility
    moved = np.linalg.solve(matrix, forces)
    return -moved[1 : 3 * len(nodes) : 3], [fixed - row @ moved for row, fixed in elements]


@pytest.mark.parametrize("seed", range(10))
def test_a_stepped_frame_with_springs_and_joints_agrees_with_a_frame_analysis(seed):
    pick = np.random.default_rng(seed)
    nodes = [2000.0 * place for place in range(16)]
    heights, bending = pick.uniform(300, 900, 15), EI * pick.uniform(0.5, 3, 15)
    supports = [
        Support(nodes[node], pick.uniform(1e-8, 1e-5), pick.choice([FREE, 1e-12]), horizontal)
        for node, horizontal in zip((seed % 2, 4, 8, 11, 14), (2e-6, FREE, 1e-7, 4e-6, FREE), strict=True)
    ]
    joints = [nodes[node] for node in (6, 12)[: seed % 3]]
    heights[[6, 12]] = heights[[5, 11]]

    def by_station(grid, values):
        return values[np.searchsorted(nodes, grid.x + grid.side) - 1]

    made = structure(supports, joints, nodes[-1], nodes, lambda grid: by_station(grid, heights))
    solved = Solved(made, distributed_load(made.grid, W), by_station(made.grid, bending))
    deflections, moments = frame_analysis(nodes, heights, bending, supports, joints)
    right_sides = [made.grid.index(x) + (x > 0) for x in nodes[:-1]]
    assert solved.moment[right_sides] == approx(moments, rel=1e-6, abs=1)
    assert solved.at(solved.deflection, *nodes) == approx(deflections, rel=1e-6, abs=1e-8)
    assert np.abs(solved.axial).max() > 100


def test_many_spans_are_solved_band_by_band_as_a_frame_analysis_has_them():
    pick = np.random.default_rng(1)
    nodes = [2000.0 * place for place in range(41)]
    heights, bending = pick.uniform(300, 900, 40), EI * pick.uniform(0.5, 3, 40)
    supports = [Support(x, 1e-7, 1e-12, 1e-5) for x in nodes[::2]]

    def by_station(grid, values):
        return values[np.searchsorted(nodes, grid.x + grid.side) - 1]

    made = structure(supports, (), nodes[-1], nodes, lambda grid: by_station(grid, heights))
    assert made.restraints.bands
    solved = Solved(made, distributed_load(made.grid, W), by_station(made.grid, bending))
    deflections, moments = frame_analysis(nodes, heights, bending, supports, [])
    right_sides = [made.grid.index(x) + (x > 0) for x in nodes[:-1]]
    assert solved.moment[right_sides] == approx(moments, rel=1e-6, abs=1)
    assert solved.at(solved.deflection, *nodes) == approx(deflections, rel=1e-6, abs=1e-8)
