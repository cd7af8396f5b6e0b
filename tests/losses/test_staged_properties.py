"""What must hold for members that are built in stages, on seeded members. In kN and m."""

from collections import Counter
from dataclasses import replace
from functools import cache

import numpy as np
import pytest

import losses
from losses.methods.registry import METHODS
from tests.losses import staged_member as staged
from tests.losses import statics
from tests.losses.checker import assert_sound
from tests.losses.members import calculate
from tests.losses.random_stages import EXACT_METHODS, LAYOUTS, features, random_member
from tests.losses.staged_document import document_of

pytestmark = pytest.mark.slow

CODE_METHODS = [name for name in METHODS if name not in EXACT_METHODS]
#: The code methods share their stages, so they take the layouts in turn.
CASES = [
    *(("time-step", seed) for seed in range(2 * len(LAYOUTS))),
    *(("immediate", seed) for seed in range(len(LAYOUTS))),
    *((name, 2 * place + turn) for place, name in enumerate(CODE_METHODS) for turn in range(2)),
    ("immediate", 24),  # a taper with few stations
    ("immediate", 2311),  # mild steel over a prop, and end zones that meet at joints
    ("aashto-refined", 24),  # strands that miss the governing station
    ("aci-209", 225),  # a late prop under a taper
]
every_case = pytest.mark.parametrize(("method", "seed"), CASES)
#: In kN and kN·m, against forces of about 1,000 kN.
BALANCE = 0.02


@cache
def original(method, seed):
    member = random_member(seed, method)
    return member, calculate(document_of(member, method))


def assert_close(found, expected, tolerance, what):
    found, expected = np.broadcast_arrays(found, expected)
    assert np.array_equal(np.isnan(found), np.isnan(expected)), what
    errors = np.nan_to_num(np.abs(found - expected)).ravel()
    worst = errors.argmax()
    assert errors[worst] <= tolerance, f"{what}: {found.flat[worst]:.7g}, not {expected.flat[worst]:.7g}, at [{worst}]"


def figures(result, stations=slice(None)):
    """What a result says of the member, by name: lists along it, and then lists by support."""
    groups = {**result["combined"], **result["concrete"]}
    groups |= {key: result[key] for key in ("deflection", "secondary_moment", "moments")}
    along = {f"{group}.{key}": values for group, lists in groups.items() for key, values in lists.items()}
    last = statics.figures_of(result["stages"][-1])
    by_support = {key: last[key] for key in ("reactions", "support_moments", "horizontal_reactions")}
    by_support["reactions at transfer"] = np.array(result["reactions"]["transfer"])
    return {name: np.array(values, dtype=float)[stations] for name, values in along.items()}, by_support


def assert_alike(first, second, share):
    for name, values in first.items():
        assert_close(second[name], values, share * max(np.abs(np.nan_to_num(values)).max(), 1), name)


def assert_as_it_was(before, after, without=()):
    """At the stations that both have. `without` are the places of supports that only `after` has."""
    x, other = statics.sided(before), statics.sided(after)
    nearest = np.abs(x[:, None] - other).argmin(axis=1)
    shared = np.abs(other[nearest] - x) < 1e-6
    assert shared.sum() > 5
    (along, by_support), (new_along, new_by_support) = figures(before, shared), figures(after, nearest[shared])
    # Other stations integrate a little differently: half a unit in the fourth figure of the greatest value.
    assert_alike(along, new_along, share=5e-5)
    assert_alike(by_support, {name: np.delete(values, without) for name, values in new_by_support.items()}, share=5e-5)


def test_the_members_use_every_feature():
    used = Counter(name for method, seed in CASES for name in features(random_member(seed, method)))
    assert len(used) == 22
    assert min(used.values()) >= 2, used


@every_case
def test_each_stage_has_the_supports_and_joints_of_its_age(method, seed):
    member, result = original(method, seed)
    last_of_age = {stage["age"]: stage for stage in result["stages"]}
    assert list(last_of_age) == sorted(last_of_age)
    assert set(last_of_age) >= {*member.ages(), staged.FINAL} - {staged.DECK_ACTS}
    for age, stage in last_of_age.items():
        standing = [place for place, each in enumerate(member.supports) if each.from_age <= age < each.until_age]
        assert stage["supports"] == standing, stage["name"]
        assert stage["open_joints"] == [place for place, each in enumerate(member.joints) if age < each.until_age]
    for stage in result["stages"]:
        assert not np.delete(stage["reactions"], stage["supports"]).any(), stage["name"]
    assert result["reactions"]["final"] == pytest.approx(result["stages"][-1]["reactions"])


@every_case
def test_the_reactions_balance_the_loads_at_every_stage(method, seed):
    member, result = original(method, seed)
    for stage, loads in statics.with_loads(member, result):
        shear, thrust, moment = statics.free_body(member, stage, loads, np.array([member.length + 1e-7]))
        assert_close([shear, thrust, moment / member.length], 0, BALANCE, stage["name"])


@every_case
def test_an_open_joint_carries_no_moment(method, seed):
    member, result = original(method, seed)
    for stage, loads in statics.with_loads(member, result):
        for joint in (member.joints[place] for place in stage["open_joints"]):
            _, thrust, moment = statics.free_body(member, stage, loads, joint.at + np.array([-1e-7, 1e-7]))
            assert_close(moment - thrust * member.centroid_at(joint.at), 0, 10 * BALANCE, stage["name"])


@every_case
def test_the_stresses_of_every_stage_balance_its_tendons_loads_and_reactions(method, seed):
    member, result = original(method, seed)
    # A code method's force leaves out what its steel gains in a transformed section, so only the moment tells.
    gains_unlisted = member.transformed and method in CODE_METHODS
    if gains_unlisted and member.rebar:
        member = replace(member, rebar=False)
        result = calculate(document_of(member, method))
    x = statics.sided(result)
    bars = member.sections(x).soffit + staged.BAR_COVER
    for stage, loads in statics.with_loads(member, result):
        _, thrust, moment = statics.free_body(member, stage, loads, x)
        concrete_thrust, concrete_moment = statics.in_the_concrete(member, stage, x)
        if gains_unlisted:
            stage = stage | {"force": concrete_thrust - thrust}
        # What the concrete does not carry is in the mild steel, at its own height.
        in_bars = thrust + stage["force"] - concrete_thrust
        if not member.rebar:
            assert_close(in_bars, 0, BALANCE, f"force {stage['name']}")
        of_tendons = concrete_moment + in_bars * bars - moment
        least, greatest = statics.moment_of_tendons(member, result, stage, x)
        assert_close(of_tendons, np.clip(of_tendons, least, greatest), 10 * BALANCE, f"moment {stage['name']}")


@every_case
def test_a_support_holds_the_member_where_it_met_it_but_for_its_settlement_and_its_spring(method, seed):
    member, result = original(method, seed)
    for place, support in enumerate(member.supports):
        if support.vertical < np.inf and method in CODE_METHODS:
            continue  # its reaction and its deflection under creep are two separate estimates
        station = np.abs(np.array(result["x"]) - support.at).argmin()
        levels = {}
        for stage in result["stages"]:
            if place in stage["supports"]:
                level = stage["deflection"][station] - 1000 * stage["reactions"][place] / support.vertical
                levels.setdefault(stage["age"], []).append(level)
        met = min(levels.items())[1][0] if support.from_age else 0
        settled = met + 1000 * support.settlement
        for age, found in levels.items():
            if age == support.settlement_age:
                assert all(min(abs(level - met), abs(level - settled)) < 1e-3 for level in found), (place, age)
            expected = settled if age >= support.settlement_age else met
            assert_close(found[-1:] if age == support.settlement_age else found, expected, 1e-3, f"{place} at {age} d")


@every_case
def test_a_mirrored_member_gives_the_mirrored_answer(method, seed):
    member, result = original(method, seed)
    mirrored = calculate(document_of(member.mirrored(), method))
    assert_close(member.length - np.array(mirrored["x"][::-1]), result["x"], 1e-6, "x")
    signs = {"support_moments": -1, "horizontal_reactions": -1}
    for mine, seen in zip(figures(result), figures(mirrored), strict=True):
        assert_alike(mine, {name: signs.get(name, 1) * values[::-1] for name, values in seen.items()}, share=1e-6)
    for stage, other in zip(result["stages"], mirrored["stages"], strict=True):
        seen = {name: signs.get(name, 1) * values[::-1] for name, values in statics.figures_of(other).items()}
        assert_alike(statics.figures_of(stage), seen, share=1e-6)
    assert mirrored["verdict"]["state"] == result["verdict"]["state"]


@every_case
def test_a_change_of_section_that_changes_nothing_leaves_the_result_as_it_was(method, seed):
    member, result = original(method, seed)
    last = member.changes[-1]
    if last.x == member.length:
        first, end = member.changes
        member = replace(member, changes=(first, replace(end, x=member.length / 2)))
        result, last = calculate(document_of(member, method)), member.changes[-1]
    idle = [
        replace(last, x=round(last.x + share * (member.length - last.x), 3), curve=curve)
        for share, curve in ((0.31, "step"), (0.77, "parabola-flat-end"))
    ]
    assert_as_it_was(result, calculate(document_of(replace(member, changes=(*member.changes, *idle)), method)))


@pytest.mark.parametrize(("method", "seed"), [case for case in CASES if "staged structure" in METHODS[case[0]].covers])
def test_a_prop_that_comes_and_goes_with_no_load_or_time_between_leaves_the_result_as_it_was(method, seed):
    member = random_member(seed, method)
    # Both have a load at that age, after the prop has left, and so the same steps in time.
    member = replace(member, loads=(*member.loads, staged.Load(2, 0, member.length, 50)))
    prop = staged.Support(round(0.43 * member.length, 1) + 0.05, from_age=50, until_age=50)
    supports = sorted([*member.supports, prop], key=lambda support: support.at)
    propped = calculate(document_of(replace(member, supports=tuple(supports)), method))
    assert_as_it_was(calculate(document_of(member, method)), propped, without=supports.index(prop))


@every_case
def test_finer_stations_change_nothing_that_is_printed(method, seed):
    member, result = original(method, seed)
    assert_as_it_was(losses.calculate(document_of(member, method), refinement=4).to_dict(), result)


@every_case
def test_the_parts_add_up_and_a_calculator_confirms_the_working(method, seed):
    assert_sound(original(method, seed)[1])
