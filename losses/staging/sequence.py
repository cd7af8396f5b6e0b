"""The order in which tendons are stressed, and what each jack takes from those before it."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import groupby

import numpy as np

from losses.arrays import Array, Values
from losses.staging.member import Member
from losses.structure.compatibility import Body
from losses.tendons.tendon import StressedTendon


def stages(member: Member) -> list[list[list[StressedTendon]]]:
    """The tendons by age, and within an age by the groups that are stressed together. Strands are released first."""

    def place(tendon: StressedTendon) -> tuple[float, int]:
        return tendon.layout.turn(member.document.ages.transfer)

    ages = groupby(sorted(member.tendons, key=place), lambda tendon: place(tendon)[0])
    return [[list(group) for _, group in groupby(tendons, place)] for _, tendons in ages]


def names(tendons: list[StressedTendon]) -> str:
    return ", ".join(t.name for t in tendons) if len(tendons) < 4 else f"{tendons[0].name} and {len(tendons) - 1} more"


@dataclass
class Solved:
    """Concrete strains. A tendon's are listed by cause, as (stage, cause, strain); a sliding tendon's are means."""

    tendons: dict[StressedTendon, list[tuple[int, str, Values]]]
    #: Of the sections, and the sagging moment that supports add, in each stage.
    strains: list[Array] = field(default_factory=list)
    restraints: list[Array] = field(default_factory=list)


def solve(member: Member, stresses: dict[StressedTendon, Values]) -> Solved:
    """Exact compatibility at the modulus of transfer, mild steel included, from the stresses before transfer."""
    section, modulus = member.section, member.modulus_at_transfer.value
    solved = Solved({tendon: [] for tendon in member.tendons})
    bars = [(layer.modulus * layer.area, section.centroid.value - layer.y) for layer in member.document.rebar]
    bonded = [tendon for tendon in member.tendons if not tendon.post_tensioned]
    sliding: list[StressedTendon] = []
    weight = np.array([np.zeros(len(member.grid)), -member.along(member.loads.self_weight.moment)])
    for stage, groups in enumerate(stages(member)):
        anchored = {place: tendon.number for place, tendon in enumerate(sliding)}
        sliding += [tendon for group in groups for tendon in group if tendon.post_tensioned]
        places = {tendon: place for place, tendon in enumerate(sliding)}
        steel = [*bars, *((tendon.modulus.value * tendon.areas, tendon.e.value) for tendon in bonded)]
        patterns = np.array([_load(tendon, tendon.present) for tendon in sliding]).reshape(-1, *weight.shape)
        body = Body(member.beam, modulus * section.area.value, modulus * section.inertia.value, steel, patterns)
        stiffness = np.array([t.modulus.value * t.full_area.value for t in sliding])
        stretchiness = np.array([t.weights.sum() * t.number for t in sliding]) / stiffness
        applied, reaction = 0 * weight, 0 * weight
        for group in groups:
            caused = []
            for jacked, load in _rounds(group, stresses):
                load, weight = load + weight, 0 * weight
                held = list(anchored)
                caused.append(body.unknowns(load, held, stretchiness[held] / list(anchored.values())))
                applied += load
                for place in (places[tendon] for tendon in jacked if tendon.post_tensioned):
                    anchored[place] = anchored.get(place, 0) + 1
            unknowns = np.sum(caused, axis=0)
            reaction += body.reaction(unknowns)
            for tendon, strain in zip(sliding, body.lost(unknowns) / stiffness, strict=True):
                if strain:
                    solved.tendons[tendon].append((stage, names(group), strain))
        strain = body.strain(applied - reaction)
        solved.strains.append(strain)
        solved.restraints.append(reaction[1])
        cause = names([tendon for group in groups for tendon in group])
        for tendon in bonded:
            solved.tendons[tendon].append((stage, cause, strain[0] + strain[1] * tendon.e.value))
        bonded += [tendon for tendon in sliding if tendon.system == "bonded"]
        sliding = [tendon for tendon in sliding if tendon.system == "unbonded"]
    return solved


def _load(tendon: StressedTendon, force: Values) -> Array:
    return np.array([force * 1.0, force * tendon.e.value])


def _rounds(
    group: list[StressedTendon], stresses: dict[StressedTendon, Values]
) -> Iterator[tuple[list[StressedTendon], Array]]:
    """One of each tendon's `number` at a time, with their load. Strands are released all at once."""
    turns = {tendon: tendon.number if tendon.post_tensioned else 1 for tendon in group}
    loads = {tendon: _load(tendon, tendon.areas * stresses[tendon] / turns[tendon]) for tendon in group}
    for turn in range(max(turns.values())):
        jacked = [tendon for tendon in group if turns[tendon] > turn]
        yield jacked, np.sum([loads[tendon] for tendon in jacked], axis=0)
