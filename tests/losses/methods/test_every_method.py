"""What every method owes tendons of several ages, tendons with a gap between them, and slack ones."""

import json
from itertools import groupby

import numpy as np
import pytest
from pytest import approx

from losses.methods.registry import METHODS
from losses.staging.member import Member
from losses.validation import read
from losses.working.record import Working
from tests.losses.checker import assert_sound
from tests.losses.members import (
    AP,
    AREA,
    CONCRETE,
    JACKING,
    STEEL,
    N,
    at,
    calculate,
    member,
    millimetres,
    parabola,
    straight,
    tendon,
)

VARIANTS = [{"name": "en-1992", "edition": 2023}, {"name": "time-step", "relaxation": "en-1992"}]
every_method = pytest.mark.parametrize(
    "method", [*({"name": name} for name in METHODS), *VARIANTS], ids=lambda method: " ".join(map(str, method.values()))
)
every_system = pytest.mark.parametrize("system", ["pretensioned", "bonded", "unbonded"])


def document(method, *tendons, **changes):
    return member(*tendons, method=method, **{"humidity": 70, "self_weight": "10 kN/m"} | changes)


def just_after_stressing(typed):
    """Each tendon's stress once the tendons of its own age are stressed, and the method's outcome."""
    reading = read(typed)
    with np.errstate(all="ignore"):
        staged = Member(reading.definition, Working("si"))
        outcome = reading.method.run(staged, reading.options)
    later = outcome.shortening.later if outcome.shortening else {}
    return [
        staged.along(loss.after_transfer) + (later[loss.tendon].value if later else 0) for loss in outcome.tendons
    ], outcome


@every_method
@every_system
def test_a_later_tendon_does_not_change_the_stress_at_an_earlier_stressing(method, system):
    early = [tendon(system, straight(200), number=2), tendon(profile=parabola(300), number=2, age="30 d")]
    small, large = (
        document(method, *early, tendon(profile=straight(e), area=area, age="60 d"))
        for e, area in ((-100, "200 mm2"), (300, "3000 mm2"))
    )
    for first, second in list(zip(just_after_stressing(small)[0], just_after_stressing(large)[0], strict=True))[:2]:
        assert first == approx(second)
    one, other = calculate(small), calculate(large)
    assert_sound(other)
    for fibre in ("top", "bottom"):
        assert one["concrete"]["transfer"][fibre] == approx(other["concrete"]["transfer"][fibre], abs=1e-6)


@pytest.mark.parametrize(("name", "share"), [("aci-423", 0.5), ("aashto-refined", 1), ("en-1992", 1), ("is-1343", 1)])
def test_each_later_stressing_takes_n_times_the_stress_that_it_causes(name, share):
    """Zia et al. take half of that, by Kes."""
    tendons = [tendon(), tendon(age="30 d"), tendon(age="60 d", area=f"{2 * AP} mm2")]
    shortening = just_after_stressing(document(name, *tendons))[1].shortening
    each = share * N * AP * JACKING / AREA
    by_age = [{age: np.mean(loss) for age, loss in losses.items()} for losses in shortening.by_age.values()]
    assert by_age == [approx({30: each, 60: 2 * each}), approx({60: 2 * each}), {}]
    assert [np.mean(later.value) for later in shortening.later.values()] == approx([3 * each, 2 * each, 0])


def test_in_aci_423_the_release_is_that_of_the_member_without_its_later_tendon():
    strands = tendon("pretensioned", straight(300))
    alone = calculate(document("aci-423", strands))
    staged = calculate(document("aci-423", strands, tendon(profile=parabola(300), age="60 d")))
    assert staged["concrete"]["transfer"]["bottom"] == approx(alone["concrete"]["transfer"]["bottom"])


def test_in_pci_1975_each_elastic_loss_comes_off_when_its_tendon_is_stressed():
    """A bonded tendon shares the force of a later one with the concrete, and with the other bonded steel."""
    result = calculate(document("pci-1975", tendon(), tendon(age="20 d"), tendon(age="60 d")))
    lost = {(step["symbol"], step["tendon"]): step["value"] for step in result["steps"] if step["symbol"][:3] == "ES_"}
    second, third = (N * AP * JACKING / (AREA + count * N * AP) for count in (1, 2))
    assert lost == approx({("ES_1", 0): second, ("ES_3", 0): third, ("ES_3", 1): third})


@every_method
@every_system
@pytest.mark.parametrize("supports", [(0, 20000), (0, 10000, 20000)])
def test_between_two_tendons_there_is_no_force_and_all_else_is_finite(method, system, supports):
    tendons = tendon(system, straight(200, 0, 9000)), tendon(system, straight(200, 11000))
    result = calculate(document(method, *tendons, supports=millimetres(*supports)))
    json.dumps(result, allow_nan=False)
    assert at(result, result["combined"]["force"]["final"], 10) == 0
    left, right = (at(result, result["combined"]["force"]["final"], x) for x in (4, 16))
    if system == "pretensioned":
        assert left == approx(right)
    assert 0.7 * AP * JACKING < 1000 * right <= AP * JACKING


@pytest.mark.parametrize("name", [name for name, method in METHODS.items() if "deck" in method.uses])
def test_a_gap_between_steels_of_two_moduli_has_no_force_at_any_stage_of_a_deck(name):
    bar = tendon(profile=straight(200, 11000), steel=STEEL | {"modulus": "205000 MPa"})
    deck = {"width": "1 m", "thickness": "200 mm", "age": "60 d", "concrete": CONCRETE}
    result = calculate(document(name, tendon(profile=straight(200, 0, 9000)), bar, deck=deck))
    assert {at(result, stage["force"], 10) for stage in result["composite"]["stages"].values()} == {0}


@every_method
@pytest.mark.parametrize("given", [{}, {"relaxation": "60 MPa"}, {"relaxation": 0.04}], ids=["law", "stress", "share"])
def test_strands_that_go_slack_do_not_relax_below_zero_or_upset_the_others(method, given):
    light = tendon("pretensioned", straight(-100), area="100 mm2", jacking_stress="20 MPa")
    main = tendon("pretensioned", straight(250, 3000, 17000), area="2000 mm2")
    result, without = (calculate(document(method, *tendons, given=given)) for tendons in ((main, light), (main,)))
    json.dumps(result, allow_nan=False)
    assert_sound(result)
    losses = result["tendons"][1]["losses"]
    assert 0 <= min(losses["relaxation"]) <= max(losses["relaxation"]) <= 20
    assert np.abs(list(losses.values())).max() < 300
    final = [at(each, each["tendons"][0]["stress"]["final"], 10) for each in (result, without)]
    assert final[0] == approx(final[1], rel=0.02)


@every_method
@pytest.mark.parametrize("systems", [["pretensioned"], ["pretensioned"] * 2, ["bonded"] * 2], ids=" ".join)
def test_the_working_of_the_losses_does_not_come_back_to_a_heading(method, systems):
    tendons = [tendon(system, straight(100 * place)) for place, system in enumerate(systems, 1)]
    steps = [step for step in calculate(document(method, *tendons))["steps"] if step["section"] == "losses"]
    headings = [heading for heading, _ in groupby(step["group"] for step in steps)]
    assert len(headings) == len(set(headings))
    if "bonded" not in systems:
        assert not {"Delta_f_pF", "Delta_f_pA"} & {step["symbol"] for step in steps}


@pytest.mark.parametrize(
    ("name", "symbol"),
    [("aci-423", "ES"), ("aci-423", "CR"), ("en-1992", "Delta_f_pCR"), ("aashto-refined", "Delta_f_pC")],
)
def test_a_loss_that_is_the_same_in_all_tendons_is_worked_once(name, symbol):
    result = calculate(document(name, *(tendon("pretensioned", straight(e)) for e in (100, 200, 300))))
    assert [step["symbol"] for step in result["steps"]].count(symbol) == 1
