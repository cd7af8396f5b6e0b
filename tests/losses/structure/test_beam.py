"""Expected values are the usual beam formulas, or come from a stiffness analysis or the three-moment solver."""

import numpy as np
import pytest
from pytest import approx

from losses.structure.beam import Beam
from losses.structure.fields import stiffness_of
from losses.structure.grid import Grid
from losses.structure.loading import distributed_load, line_load, point_load
from losses.structure.reactions import AllReactions
from losses.structure.statics import Structure
from losses.structure.supports import Support
from tests.losses.structure.three_moment_beam import ThreeMomentBeam


def beam(length, supports, corners=(), inertia=lambda x: 1.0):
    grid = Grid(sorted({0, *supports, length}), corners, [])
    on_axis = np.zeros(len(grid))
    bearings = [Support(x) for x in supports]
    structure = Structure(AllReactions(grid, on_axis, bearings), bearings)
    return Beam(structure, stiffness_of(1.0, on_axis, inertia(grid.x)))


def moment_of(made, loading):
    """By statics, from the loading and its reactions."""
    held = AllReactions(made.structure.grid, 0 * made.structure.grid.x, made.structure.supports)
    return -(loading + held.loading(made.reactions(loading))).section_forces[1]


def at(made, values, *x):
    return [values[made.structure.grid.index(place)] for place in x]


def test_a_simple_span_under_a_line_load():
    span = beam(1000, [0, 1000])
    structure, grid = span.structure, span.structure.grid
    moment = moment_of(span, line_load(grid, 2, 0, 1000))
    assert moment == approx(grid.x * (1000 - grid.x), abs=1e-6)
    assert at(span, structure.deflection(moment), 500) == approx([5 * 2 * 1000**4 / 384])
    assert structure.simple_span and not structure.continuous and not span.restraint(moment).any()


def test_a_load_that_grows_along_the_span():
    span = beam(1000, [0, 1000])
    x = span.structure.grid.x
    assert moment_of(span, distributed_load(span.structure.grid, x)) == approx(x * (1000**2 - x**2) / 6, abs=1e-3)


def test_a_load_on_the_tip_of_an_overhang():
    span = beam(1300, [0, 1000])
    moment = moment_of(span, point_load(span.structure.grid, 2, 1300))
    assert at(span, moment, 500, 1000, 1300) == approx([-300, -600, 0])
    assert at(span, span.structure.deflection(moment), 1300) == approx([2 * 300**2 * 1300 / 3])
    assert not span.structure.simple_span


@pytest.mark.parametrize(("spans", "factors"), [(2, [-1 / 8]), (3, [-0.1, -0.1]), (4, [-3 / 28, -2 / 28, -3 / 28])])
def test_equal_spans_have_the_tabulated_support_moments(spans, factors):
    supports = [1000 * place for place in range(spans + 1)]
    made = beam(supports[-1], supports)
    assert at(made, moment_of(made, distributed_load(made.structure.grid, 1e-6)), *supports[1:-1]) == approx(factors)


def test_the_middle_of_200_spans_has_the_fixed_end_moment():
    made = beam(200_000, range(0, 200_001, 1000))
    assert at(made, moment_of(made, distributed_load(made.structure.grid, 12e-6)), 100_000) == approx([-1], rel=1e-9)


@pytest.mark.parametrize("seed", range(12))
def test_random_spans_of_varying_section_agree_with_the_three_moment_solver(seed):
    pick = np.random.default_rng(seed)
    supports = np.cumsum(pick.integers(1, 40, pick.integers(2, 8)) * 500.0).tolist()
    length = supports[-1] + 1500 * (seed % 2)
    start, end, position = np.sort(pick.uniform(0, length, 3))

    def inertia(x):
        return 2 + np.sin(x / 7000 + seed)

    made = beam(length, supports, [start, end, position], inertia)
    grid = made.structure.grid
    peer = ThreeMomentBeam(grid, supports, inertia(grid.x))
    expected = peer.line_load(3, start, end) + peer.point_load(9000, position)
    moment = moment_of(made, line_load(grid, 3, start, end) + point_load(grid, 9000, position))
    assert moment == approx(expected, abs=1e-10 * np.abs(expected).max())
    primary = np.cos(grid.x / 3000)
    assert made.restraint(primary) == approx(peer.restraint(primary), abs=1e-10)


def stiffness_analysis(nodes, supports, line, points):
    """Hermite elements, exact at their nodes: the moment at the left of each, and each node's deflection."""
    matrix, forces, elements = np.zeros((2 * len(nodes),) * 2), np.zeros(2 * len(nodes)), []
    for place, h in enumerate(np.diff(nodes)):
        scale = np.array([1, h, 1, h])
        own = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]]) * np.outer(scale, scale)
        fixed = line(nodes[place] + h / 2) * h * np.array([1 / 2, h / 12, 1 / 2, -h / 12])
        ends = slice(2 * place, 2 * place + 4)
        matrix[ends, ends] += own / h**3
        forces[ends] += fixed
        elements.append((ends, own[1] / h**3, fixed[1]))
    for x, load in points.items():
        forces[2 * nodes.index(x)] += load
    free = np.setdiff1d(range(len(forces)), [2 * nodes.index(x) for x in supports])
    moved = np.zeros(len(forces))
    moved[free] = np.linalg.solve(matrix[np.ix_(free, free)], forces[free])
    return [row @ moved[ends] - fixed for ends, row, fixed in elements], moved[::2]


@pytest.mark.parametrize("supports", [[200, 2700], [200, 900, 2700], [0, 700, 1900, 2400], [300, 900, 1500, 3000]])
@pytest.mark.parametrize("loaded", [(0, 3000), (100, 1130), (2050, 2950), (20, 100)])
def test_overhangs_and_unequal_spans_agree_with_a_stiffness_analysis(supports, loaded):
    points = {0: 300, 1333: 900, 2950: -200}
    nodes = sorted({3000, *supports, *loaded, *points})
    made = beam(3000, supports, nodes)
    grid = made.structure.grid
    moment = moment_of(
        made, sum((point_load(grid, load, x) for x, load in points.items()), line_load(grid, 2, *loaded))
    )
    moments, deflections = stiffness_analysis(nodes, supports, lambda x: 2 * (loaded[0] < x < loaded[1]), points)
    assert at(made, moment, *nodes[:-1]) == approx(moments, rel=1e-6, abs=0.01)
    assert at(made, made.structure.deflection(moment), *nodes) == approx(deflections, rel=1e-6, abs=1)


def test_a_uniform_moment_over_two_spans_is_restrained_by_one_and_a_half_times_itself():
    made = beam(2000, [0, 1000, 2000])
    assert at(made, made.restraint(np.ones(len(made.structure.grid))), 0, 500, 1000) == approx([0, -0.75, -1.5])
