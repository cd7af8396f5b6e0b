"""With no creep, shrinkage or relaxation and one modulus, a staged member goes through its elastic stages."""

from dataclasses import replace

import numpy as np
import pytest

import losses
from tests.losses import statics
from tests.losses.frame import MESH, elastic_stages
from tests.losses.random_stages import LAYOUTS, random_member
from tests.losses.staged_document import ELASTIC, document_of

pytestmark = pytest.mark.slow

SEEDS = range(100, 100 + 2 * len(LAYOUTS))
#: A figure that is small throughout is judged against these, in kN, kN·m, mm and MPa.
SCALES = {"reactions": 50, "support_moments": 100, "horizontal_reactions": 50, "deflection": 1}
STRESS_SCALE = 5


def by_time_steps(member, refinement=1):
    return losses.calculate(document_of(member, "time-step", one_modulus=True, **ELASTIC), refinement).to_dict()


def difference(found, expected):
    """The worst difference as a share of its figure's greatest value, and that figure's name."""
    shares = {
        name: np.abs(found.get(name, 0) - expected.get(name, 0)).max()
        / max(np.abs(expected.get(name, 0)).max(), SCALES.get(name, STRESS_SCALE))
        for name in found | expected
    }
    return max((float(share), name) for name, share in shares.items())


@pytest.mark.parametrize("seed", SEEDS)
def test_time_steps_give_the_stages_of_a_frame_analysis(seed):
    member = replace(random_member(seed, "time-step"), friction=False, transformed=False)
    result = by_time_steps(member)
    states = elastic_stages(member, statics.sided(result))
    last_of_age = {stage["age"]: stage for stage in result["stages"]}
    for stage in result["stages"]:
        candidates = [state for state in states[:-1] if state.age == stage["age"]]
        if stage is last_of_age[stage["age"]]:
            candidates = candidates[-1:]
        share, name = min(difference(statics.figures_of(stage), state.figures) for state in candidates)
        assert share < MESH, (stage["name"], name, share)


@pytest.mark.parametrize("seed", SEEDS)
def test_time_steps_give_the_stages_of_the_immediate_method_with_a_transformed_section(seed):
    member = replace(random_member(seed, "time-step"), transformed=True)
    # The two methods have their own stations, so both take fine ones.
    stepped = by_time_steps(member, refinement=4)
    immediate = losses.calculate(document_of(member, "immediate", one_modulus=True), refinement=4).to_dict()
    stages = {(stage["age"], stage["name"]): stage for stage in stepped["stages"]}
    for stage in immediate["stages"]:
        share, name = difference(statics.figures_of(stages[stage["age"], stage["name"]]), statics.figures_of(stage))
        assert share < 1e-6, (stage["name"], name, share)
