"""The statics of a staged member under the reactions that a result gives it. In kN and m."""

from itertools import pairwise

import numpy as np

from tests.losses import staged_member as staged


def sided(result):
    """The stations, each moved a hair to the side for which it stands."""
    x = np.array(result["x"])
    left = np.append(np.diff(x) < 1e-9, True)
    return x + np.where(left, -1e-7, 1e-7)


def figures_of(stage):
    """The lists of an entry of `stages`. A support that resists neither rotation nor sliding exerts nothing so."""
    nothing = [0] * len(stage["reactions"])
    found = {key: stage.get(key, nothing) for key in ("reactions", "support_moments", "horizontal_reactions")}
    found |= {"force": stage["force"], "deflection": stage["deflection"], **stage["concrete"]}
    return {key: np.array(values, dtype=float) for key, values in found.items()}


def with_loads(member, result):
    """Each stage, and the loads that are on. Loads come last at their age, so only its last stage has them."""
    stages = result["stages"]
    for stage, following in zip(stages, [*stages[1:], None], strict=True):
        last = following is None or following["age"] > stage["age"]
        loads = member.permanent_loads()
        yield stage, [load for load in loads if load.age < stage["age"] or (last and load.age == stage["age"])]


def free_body(member, stage, loads, x):
    """What acts to the left of each x: the upward force, the thrust, and the sagging moment about height 0."""
    forces = figures_of(stage)
    shear, thrust, moment = np.zeros((3, len(x)))
    for place, support in enumerate(member.supports):
        passed = x > support.at
        upward, sideways = forces["reactions"][place], forces["horizontal_reactions"][place]
        couple = forces["support_moments"][place] + sideways * member.centroid_at(support.at)
        shear += passed * upward
        thrust += passed * sideways
        moment += passed * (upward * (x - support.at) + couple)
    for load in loads:
        reach = np.clip(x, load.start, load.end) - load.start
        weight = load.size * (reach if load.end > load.start else x > load.start)
        shear -= weight
        moment -= weight * (x - load.start - reach / 2)
    points, weights = np.polynomial.legendre.leggauss(4)
    for start, end in pairwise(member.positions()):
        reach = (np.clip(x, start, end) - start)[:, None]
        at = start + reach * (points + 1) / 2
        weight = staged.UNIT_WEIGHT * member.sections(at).area * reach * weights / 2
        shear -= weight.sum(axis=1)
        moment -= (weight * (x[:, None] - at)).sum(axis=1)
    return shear, thrust, moment


def in_the_concrete(member, stage, x):
    """The compression of the member and its deck, and its moment about height 0, from the stresses of their fibres."""
    stress = {fibre: 1000 * np.array(values) for fibre, values in stage["concrete"].items()}
    sections = member.sections(x)
    gradient = (stress["top"] - stress["bottom"]) / (sections.top - sections.soffit)
    thrust = sections.area * (stress["bottom"] + gradient * (sections.centroid - sections.soffit))
    moment = gradient * sections.inertia + thrust * sections.centroid
    if stage["composite"]:
        area = staged.DECK_WIDTH * staged.DECK_THICKNESS
        in_deck = area * (stress["deck_top"] + stress["deck_bottom"]) / 2
        bending = (stress["deck_top"] - stress["deck_bottom"]) * area * staged.DECK_THICKNESS / 12
        return thrust + in_deck, moment + bending + in_deck * (sections.top + staged.DECK_THICKNESS / 2)
    return thrust, moment


def moment_of_tendons(member, result, stage, x):
    """The least and the greatest moment about height 0 that the stage's tendons can have.

    They are the same where one tendon acts, and wherever the result gives the force of each.
    """
    tendons = [member.tendons[place] for place in stage["tendons"]]
    heights = np.array([tendon.heights(x) for tendon in tendons])
    force = np.array(stage["force"])
    for each in _forces_of_each(member, result, stage):
        forces = np.nan_to_num(np.array(each, dtype=float))[stage["tendons"]]
        if np.allclose(forces.sum(axis=0), force, rtol=1e-7):
            return ((forces * heights).sum(axis=0),) * 2
    reaches = np.array([tendon.reaches(x) for tendon in tendons])
    return force * heights.min(axis=0, where=reaches, initial=9), force * heights.max(axis=0, where=reaches, initial=-9)


def _forces_of_each(member, result, stage):
    for state, age in (("after_transfer", staged.TRANSFER), ("final", staged.FINAL)):
        if stage["age"] == age:
            yield [tendon["force"][state] for tendon in result["tendons"]]
    history = result.get("history", {"age": []})
    for step in np.flatnonzero(np.isclose(history["age"], stage["age"])):
        stresses = np.array([tendon["stress"][step] for tendon in history["tendons"]], dtype=float)
        yield 1000 * stresses * [[tendon.area] for tendon in member.tendons]
