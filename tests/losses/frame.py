"""An elastic analysis of a staged member by the stiffness method, which shares nothing with the engine.

The elements lie on the level line of the member's heights. Each has a cubic deflection and a quadratic movement along
it. Supports, joints and sliding tendons are constraints, whose multipliers are their forces. There is no friction.
In kN and m. Inside, tension and upward movement are positive.
"""

import math
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from tests.losses import staged_member as staged

#: The length of an element, and of one in which the section changes.
ELEMENT, TAPERED_ELEMENT = 0.15, 0.04
#: The elements are nearly exact only at their points of integration. The error elsewhere is within this share.
MESH = 2e-3
#: The factors on EI/h and EI/h³ for a column's stiffness against rotation and against sway.
FAR_ENDS = {"fixed": (4, 12), "pinned": (3, 3)}
_ALONG, _UP, _TURN = range(3)


@dataclass(frozen=True)
class State:
    age: float
    event: str
    #: Under the keys and in the units of an entry of a result's `stages`.
    figures: dict[str, np.ndarray]


@dataclass
class Constraint:
    """It holds `row @ movements`, and exerts `force` in that sense."""

    row: np.ndarray
    flexibility: float = 0.0
    force: float = 0.0


def elastic_stages(member, stations):
    """The state before the events of each age and after each of them. The last also has the live load everywhere."""
    frame = Frame(member, stations)
    states = []
    for age in member.ages():
        if age > staged.TRANSFER:
            states.append(frame.state(age, "before"))
        states += [frame.state(age, event) for event in frame.events(age)]
    states.append(frame.state(staged.FINAL, "final"))
    frame.solve(frame.forces_of(staged.Load(member.live, 0, member.length, 0)))
    return [*states, frame.state(staged.FINAL, "live load")]


def _nodes(member):
    for start, end in pairwise(member.positions()):
        areas = member.sections(start + (end - start) * np.array([0.25, 0.75])).area
        longest = ELEMENT if areas[0] == areas[1] else min(TAPERED_ELEMENT, (end - start) / 8)
        yield np.linspace(start, end, math.ceil((end - start) / longest) + 1)[:-1]


class Frame:
    def __init__(self, member, stations):
        self.member = member
        self.nodes = np.concatenate([*_nodes(member), [member.length]])
        # Each node has three freedoms, each element one at its middle, and each joint three more on its right.
        count = len(self.nodes)
        self.size = 4 * count + 3 * len(member.joints)
        self.left_of_node = np.arange(3 * count).reshape(-1, 3)
        self.right_of_node = self.left_of_node.copy()
        for place, joint in enumerate(member.joints):
            self.right_of_node[self.node_at(joint.at)] = 4 * count + 3 * place + np.arange(3)

        # The stations join the points of integration, with no weight.
        points, weights = np.polynomial.legendre.leggauss(3)
        lengths = np.diff(self.nodes)[:, None]
        self.x = np.concatenate([stations, (self.nodes[:-1, None] + lengths * (points + 1) / 2).ravel()])
        self.weights = np.concatenate([0 * stations, (lengths * weights / 2).ravel()])
        self.stations = slice(len(stations))
        self.sections = member.sections(self.x)
        self.rise, self.stretch, self.curvature = self.shape_functions(self.x)

        self.movements = np.zeros(self.size)
        self.movements_before_deck = None
        self.bonded = {}
        self.sliding = {}
        self.held = {}
        for place, joint in enumerate(member.joints):
            for sense in (_ALONG, _UP):
                self.held["joint", place, sense] = Constraint(self.gap(joint.at, sense))

    def node_at(self, x):
        return int(np.abs(self.nodes - x).argmin())

    def shape_functions(self, x):
        element = np.clip(np.searchsorted(self.nodes, x) - 1, 0, len(self.nodes) - 2)
        h = np.diff(self.nodes)[element]
        t = (x - self.nodes[element]) / h
        start, end = self.right_of_node[element].T, self.left_of_node[element + 1].T
        bending = [start[_UP], start[_TURN], end[_UP], end[_TURN]]
        axial = [start[_ALONG], end[_ALONG], 3 * len(self.nodes) + element]

        def matrix(freedoms, values):
            rows = np.tile(np.arange(len(x)), len(freedoms))
            return sparse.csr_array((np.ravel(values), (rows, np.ravel(freedoms))), shape=(len(x), self.size))

        return (
            matrix(bending, [1 - 3 * t**2 + 2 * t**3, h * t * (1 - t) ** 2, 3 * t**2 - 2 * t**3, h * t**2 * (t - 1)]),
            matrix(axial, [-1 / h, 1 / h, (4 - 8 * t) / h]),
            matrix(bending, [(12 * t - 6) / h**2, (6 * t - 4) / h, (6 - 12 * t) / h**2, (6 * t - 2) / h]),
        )

    def strain(self, height, movements):
        return self.stretch @ movements - height * (self.curvature @ movements)

    def work_of(self, tension, height):
        """The nodal forces that do the work of a tension along x, at a height."""
        return (self.weights * tension) @ self.stretch - (self.weights * tension * height) @ self.curvature

    def movement(self, x, sense, freedoms=None):
        """The row for a movement of the centroid."""
        at = (self.left_of_node if freedoms is None else freedoms)[self.node_at(x)]
        row = np.zeros(self.size)
        row[at[sense]] = 1
        if sense == _ALONG:
            row[at[_TURN]] = -self.member.centroid_at(x)
        return row

    def gap(self, x, sense):
        return self.movement(x, sense, self.right_of_node) - self.movement(x, sense)

    def forces_of(self, load):
        if load.start == load.end:
            return -load.size * self.movement(load.start, _UP)
        return -(load.size * self.weights * (load.start < self.x) * (self.x < load.end)) @ self.rise

    def stiffness(self):
        sections = self.sections
        parts = [(staged.CONCRETE_MODULUS, sections.area, sections.centroid, sections.inertia)]
        if self.movements_before_deck is not None:
            area = staged.DECK_WIDTH * staged.DECK_THICKNESS
            height = sections.top + staged.DECK_THICKNESS / 2
            parts.append((staged.DECK_MODULUS, area, height, area * staged.DECK_THICKNESS**2 / 12))
        if self.member.rebar:
            parts.append((staged.BAR_MODULUS, staged.BAR_AREA, sections.soffit + staged.BAR_COVER, 0))
        for place in self.bonded:
            tendon = self.member.tendons[place]
            parts.append((staged.STRAND_MODULUS, tendon.area * tendon.reaches(self.x), tendon.heights(self.x), 0))
        axial = sum(modulus * area for modulus, area, _, _ in parts)
        coupled = -sum(modulus * area * height for modulus, area, height, _ in parts)
        bending = sum(modulus * (inertia + area * height**2) for modulus, area, height, inertia in parts)
        axial, coupled, bending = (sparse.diags_array(self.weights * each) for each in (axial, coupled, bending))
        strains = sparse.vstack([self.stretch, self.curvature])
        return strains.T @ sparse.block_array([[axial, coupled], [coupled, bending]]) @ strains

    def solve(self, forces, settled=None):
        """Adds the effect of nodal forces, and of movements of the constraints that `settled` names."""
        held = self.held | self.sliding
        if not any(key[0] == "support" and key[2] == _ALONG for key in self.held):
            held["datum"] = Constraint(self.movement(0, _ALONG))
        rows = sparse.csr_array(np.array([each.row for each in held.values()]))
        flexibility = sparse.diags_array([each.flexibility for each in held.values()], dtype=float)
        # The last element's middle freedom has a spare beside it, which nothing else holds.
        spare = sparse.diags_array(1.0 * (np.arange(self.size) == 4 * len(self.nodes) - 1))
        system = sparse.block_array([[self.stiffness() + spare, -rows.T], [rows, flexibility]], format="csc")
        found = splu(system).solve(np.concatenate([forces, [(settled or {}).get(key, 0) for key in held]]))
        self.movements = self.movements + found[: self.size]
        for constraint, force in zip(held.values(), found[self.size :], strict=True):
            constraint.force += force
        for place in self.bonded:
            tendon = self.member.tendons[place]
            strain = self.strain(tendon.heights(self.x), found[: self.size]) * tendon.reaches(self.x)
            self.bonded[place] = self.bonded[place] + staged.STRAND_MODULUS * tendon.area * strain

    def tension(self, place):
        if place in self.sliding:
            return -self.sliding[place].force * self.member.tendons[place].reaches(self.x)
        return self.bonded.get(place, 0 * self.x)

    def events(self, age):
        """Takes the frame through one age in the order of docs/structures.md, and names each event once it is over."""
        member = self.member
        self.restrain(age)
        # Two supports cannot share a position, so one that is replaced there hands over at once.
        taken = {each.at for each in member.supports if each.from_age == age}
        leaving = [place for place, each in enumerate(member.supports) if each.until_age == age]
        if self.remove([place for place in leaving if member.supports[place].at in taken]):
            yield "supports leave"
        if member.deck and age == staged.DECK_ACTS:
            self.movements_before_deck = self.movements
        yield from self.stress(age)
        if removed := [place for place, tendon in enumerate(member.tendons) if tendon.removed_age == age]:
            self.solve(sum(self.let_go(place) for place in removed))
            yield "removal"
        if self.remove(leaving):
            yield "supports leave"
        settling = [(place, each) for place, each in enumerate(member.supports) if each.settlement_age == age]
        if settled := {("support", place, _UP): -each.settlement for place, each in settling}:
            self.solve(np.zeros(self.size), settled)
            yield "settlement"
        if loads := [load for load in member.permanent_loads() if load.age == age]:
            self.solve(sum(self.forces_of(load) for load in loads))
            yield "loads"

    def remove(self, supports):
        gone = [self.held.pop(key) for key in list(self.held) if key[0] == "support" and key[1] in supports]
        if gone:
            self.solve(-sum(each.force * each.row for each in gone))
        return bool(gone)

    def restrain(self, age):
        for place, support in enumerate(self.member.supports):
            if max(support.from_age, staged.TRANSFER) != age:
                continue
            stiffness = {_ALONG: support.horizontal, _UP: support.vertical, _TURN: support.rotational}
            for column in support.columns:
                rigidity = staged.CONCRETE_MODULUS * column.width * column.depth**3 / 12
                turning, swaying = FAR_ENDS[column.far_end]
                stiffness[_TURN] += turning * rigidity / column.height
                stiffness[_ALONG] += swaying * rigidity / column.height**3
            for sense, spring in stiffness.items():
                if spring:
                    self.held["support", place, sense] = Constraint(self.movement(support.at, sense), 1 / spring)
        for place, joint in enumerate(self.member.joints):
            if joint.until_age == age:
                self.held["joint", place, _TURN] = Constraint(self.gap(joint.at, _TURN))

    def stress(self, age):
        tendons = self.member.tendons
        pulls = {place: stress for place, tendon in enumerate(tendons) for on, stress in tendon.pulls if on == age}
        weight = -(staged.UNIT_WEIGHT * self.sections.area * self.weights) @ self.rise * (age == staged.TRANSFER)
        if strands := [place for place in pulls if tendons[place].system == "pretensioned"]:
            for place in strands:
                self.bonded[place] = pulls.pop(place) * tendons[place].area * tendons[place].reaches(self.x)
            self.solve(weight - sum(self.work_of(self.bonded[p], tendons[p].heights(self.x)) for p in strands))
            weight = 0
            yield "stressing"
        for place, stress in pulls.items():
            tendon = tendons[place]
            present = -self.sliding.pop(place).force if place in self.sliding else 0
            pulled = max(present, tendon.area * max(stress, tendon.second_stress))
            row = self.work_of(tendon.reaches(self.x), tendon.heights(self.x))
            self.solve(weight - (pulled - present) * row)
            weight = 0
            run = tendon.points[-1].x - tendon.points[0].x
            self.sliding[place] = Constraint(row, run / (staged.STRAND_MODULUS * tendon.area), -pulled)
        for place in pulls:
            if tendons[place].system == "bonded" and tendons[place].pulls[-1][0] == age:
                self.bonded[place] = self.tension(place)
                del self.sliding[place]
        if pulls:
            yield "stressing"

    def let_go(self, place):
        forces = self.work_of(self.tension(place), self.member.tendons[place].heights(self.x))
        self.bonded.pop(place, None)
        self.sliding.pop(place, None)
        return forces

    def state(self, age, event):
        def of_supports(sense):
            keys = [("support", place, sense) for place in range(len(self.member.supports))]
            return np.array([self.held[key].force if key in self.held else 0.0 for key in keys])

        top = self.sections.top
        along = {
            "force": sum(self.tension(place) for place in range(len(self.member.tendons))),
            "deflection": -1000 * (self.rise @ self.movements),
            "top": -staged.CONCRETE_MODULUS / 1000 * self.strain(top, self.movements),
            "bottom": -staged.CONCRETE_MODULUS / 1000 * self.strain(self.sections.soffit, self.movements),
        }
        if self.movements_before_deck is not None:
            since = self.movements - self.movements_before_deck
            along["deck_top"] = -staged.DECK_MODULUS / 1000 * self.strain(top + staged.DECK_THICKNESS, since)
            along["deck_bottom"] = -staged.DECK_MODULUS / 1000 * self.strain(top, since)
        figures = {key: values[self.stations] for key, values in along.items()}
        figures["reactions"] = of_supports(_UP)
        figures["support_moments"] = -of_supports(_TURN)
        figures["horizontal_reactions"] = of_supports(_ALONG)
        return State(age, event, figures)
