"""No staged member passes while a stress of some stage is beyond its limit in ACI 318-19 24.5.

A random member fails for many reasons. So the check of that very age has to fail, and not only the verdict.
"""

import re
from dataclasses import replace
from functools import cache

import numpy as np
import pytest

from losses.methods.registry import METHODS
from tests.losses import statics
from tests.losses.frame import MESH, State, elastic_stages
from tests.losses.members import calculate
from tests.losses.random_stages import LAYOUTS, random_member
from tests.losses.staged_document import ELASTIC, document_of
from tests.losses.staged_member import DECK_ACTS

pytestmark = pytest.mark.slow

SEEDS = range(100, 100 + 2 * len(LAYOUTS))
CASES = [(name, 200 + 2 * n + turn) for n, name in enumerate(METHODS) for turn in range(2) if METHODS[name].over_time]
PSI = 0.00689475729


def checked(document):
    """With the full strength from transfer, so that no limit depends on a curve of growth."""
    document["concrete"]["strength_at_transfer"] = document["concrete"]["strength"]
    return calculate(document | {"check_code": "aci-318"})


def beyond_limits(member, x, state):
    """The kinds of limit that a state surely exceeds."""
    strength = member.strength / 1000
    root = np.sqrt(strength / PSI) * PSI
    depth = max(change.depth for change in member.changes)
    # Higher limits hold near the ends of a simple span, and the restraint by a deck or bars grows from an end face.
    ends = [0, member.length, *(each.at for each in (*member.joints, *member.supports))]
    near_an_end = np.abs(x[:, None] - ends).min(axis=1) <= depth + 0.01
    from_a_face = np.abs(x[:, None] - [0, member.length, *(joint.at for joint in member.joints)]).min(axis=1)
    counted = ~((member.deck or member.rebar) & (from_a_face <= depth + 0.2))
    compression = 0.45 * strength if state.event == "final" else np.where(near_an_end, 0.7, 0.6) * strength
    tension = np.where(near_an_end, 6, 3) * root if state.event == "stressing" else 7.5 * root
    stresses = np.array([state.figures["top"], state.figures["bottom"]])
    margin = MESH * np.abs(stresses).max()
    excess = {"compression": stresses - compression, "tension": -stresses - tension}
    return [kind for kind, values in excess.items() if np.any(counted & (values > margin))]


def excesses(member, result, states):
    # A deck that hardens changes no stress, so that age has no check of its own.
    states = [state for state in states if state.age != DECK_ACTS]
    return [(state, kind) for state in states for kind in beyond_limits(member, np.array(result["x"]), state)]


def assert_each_fails(result, found):
    for state, kind in found:
        extremes = [stage[kind] for stage in result["checked_stages"] if stage["age"] == state.age and stage[kind]]
        assert any(not extreme["passed"] for extreme in extremes), (state.age, state.event, kind)
        assert result["verdict"]["state"] == "fail"


@cache
def elastic(seed):
    """Both the stages and their stresses are those of the tests' own frame analysis."""
    member = replace(random_member(seed, "time-step"), friction=False, transformed=False)
    result = checked(document_of(member, "time-step", one_modulus=True, **ELASTIC))
    return result, excesses(member, result, elastic_stages(member, statics.sided(result)))


@cache
def creeping(method, seed):
    """The stresses are those of the result's stages, which other tests hold against statics."""

    def event(name):
        if re.search("^at (transfer|release)|^after .*stressing", name):
            return "stressing"
        return "final" if name == "under permanent load" else "other"

    member = random_member(seed, method)
    result = checked(document_of(member, method))
    states = [State(stage["age"], event(stage["name"]), stage["concrete"]) for stage in result["stages"]]
    return result, excesses(member, result, states)


@pytest.mark.parametrize("seed", SEEDS)
def test_each_elastic_stage_beyond_a_limit_fails(seed):
    assert_each_fails(*elastic(seed))


@pytest.mark.parametrize(("method", "seed"), CASES)
def test_each_stage_of_a_creeping_member_beyond_a_limit_fails(method, seed):
    assert_each_fails(*creeping(method, seed))


def test_the_members_exceed_limits_at_every_kind_of_event_and_some_pass():
    events = {state.event for seed in SEEDS for state, _ in elastic(seed)[1]}
    assert events >= {"stressing", "supports leave", "settlement", "loads", "before", "final", "live load"}
    assert sum(bool(creeping(*case)[1]) for case in CASES) >= 5
    assert {creeping(*case)[0]["verdict"]["state"] for case in CASES} >= {"pass", "fail"}
