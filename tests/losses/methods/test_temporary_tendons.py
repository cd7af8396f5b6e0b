"""Tendons that are cut, in both AASHTO estimates. PGSuper's girder is in the verification manual."""

import numpy as np
import pytest
from pytest import approx

import losses
from losses.verification.example import Run
from tests.losses.checker import assert_sound
from tests.losses.members import AREA, CONCRETE, EC, EP, INERTIA, at, calculate, member, straight, tendon

BOTH = pytest.mark.parametrize("name", ["aashto-approximate", "aashto-refined"])
DECK = {"width": "1 m", "thickness": "200 mm", "age": "60 d", "concrete": CONCRETE}
TIME_STEP = {"name": "time-step", "model": {"name": "aashto"}}
LOWER = tendon("pretensioned", straight(300), area="2000 mm2")


def top(system="pretensioned", **changes):
    return tendon(system, straight(-420), **{"area": "400 mm2", "removed_age": "40 d"} | changes)


def document(method, *tendons, **changes):
    return member(*tendons, method=method, **{"humidity": 70, "self_weight": "10 kN/m", "deck": DECK} | changes)


def midspan(result, index, group, key):
    return at(result, result["tendons"][index][group][key], 10)


@BOTH
def test_release_is_that_of_a_girder_that_keeps_its_top_strands(name):
    cut, kept = (calculate(document(name, LOWER, top(removed_age=age))) for age in ("40 d", None))
    for index in (0, 1):
        stresses = [each["tendons"][index]["stress"]["after_transfer"] for each in (cut, kept)]
        assert stresses[0] == approx(stresses[1])
    for fibre in ("top", "bottom"):
        assert cut["concrete"]["transfer"][fibre] == approx(kept["concrete"]["transfer"][fibre])


@BOTH
@pytest.mark.parametrize("system", ["pretensioned", "bonded", "unbonded"])
@pytest.mark.parametrize("deck", [DECK, None], ids=["deck", "no deck"])
def test_the_cutting_changes_the_other_strands_by_n_times_the_stress_that_leaves(name, system, deck):
    result = calculate(document({"name": name, "elastic_gains": True}, LOWER, top(system), deck=deck))
    assert_sound(result)
    force = 400 * midspan(result, 1, "losses", "removal")
    assert midspan(result, 0, "losses", "cutting") == approx(-EP / EC * force * (1 / AREA - 300 * 420 / INERTIA))
    assert np.allclose(result["tendons"][1]["stress"]["final"], 0)
    assert at(result, result["combined"]["force"]["final"], 10) == approx(2 * midspan(result, 0, "stress", "final"))


@BOTH
def test_their_stress_when_cut_is_near_that_of_the_time_step_method(name):
    """The two differ mostly in their relaxation, of which the article takes 10 MPa in the first period."""
    ours, stepped = (calculate(document(method, LOWER, top())) for method in (name, TIME_STEP))
    assert midspan(ours, 1, "losses", "removal") == approx(midspan(stepped, 1, "losses", "removal"), abs=25)


def test_after_the_cutting_the_lower_strands_creep_as_if_the_top_strands_had_never_been():
    """Δfcd takes away the stress that they caused at transfer, so fcgp + Δfcd is the same but for the steel's share."""
    runs = [Run(calculate(document("aashto-refined", LOWER, *others))) for others in ([top()], [])]
    assert runs[0].step("f_cgp") < runs[1].step("f_cgp") - 0.5
    with_top, without = (run.step("f_cgp") + run.step("Delta_f_cd") for run in runs)
    assert with_top == approx(without, abs=0.15)


@BOTH
def test_the_force_before_the_deck_has_the_whole_loss_by_cutting(name):
    """A cutting at the last moment leaves little time, but none of its elastic loss is still to come."""
    result = calculate(document(name, LOWER, top(removed_age="60 d")))
    assert_sound(result)
    before = at(result, result["composite"]["stages"]["before_deck"]["force"], 10) / 2
    left = midspan(result, 0, "stress", "after_transfer") - midspan(result, 0, "losses", "cutting")
    assert midspan(result, 0, "stress", "final") < before < left


@BOTH
def test_temporary_strands_may_reach_where_the_others_are_debonded(name):
    inner = tendon("pretensioned", straight(300, 2000, 18000), area="2000 mm2")
    result = calculate(document(name, inner, top(), report_at=["1 m"]))
    assert_sound(result)
    assert at(result, result["combined"]["force"]["after_transfer"], 1) > 500
    assert at(result, result["combined"]["force"]["final"], 1) == approx(0, abs=1e-9)


@pytest.mark.parametrize(
    ("typed", "path", "cure"),
    [
        (document("aashto-refined", LOWER, top(removed_age="61 d")), "tendons[1].removed_age", "up to 60 d"),
        (document("aashto-approximate", top(), tendon(age="50 d")), "tendons[0].removed_age", "50 d or more"),
        (
            document({"name": "aashto-refined", "erection_age": "30 d"}, LOWER, top(), deck=None),
            "method.erection_age",
            "40 d or more",
        ),
    ],
)
def test_what_the_two_periods_cannot_hold_is_refused(typed, path, cure):
    with pytest.raises(losses.InputError, match=cure) as refused:
        calculate(typed)
    assert refused.value.problems[0]["path"] == path
