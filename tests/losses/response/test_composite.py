"""The stages of a girder with a deck, by every method that takes one."""

import numpy as np
import pytest
from pytest import approx

from losses import InputError
from losses.methods.registry import METHODS
from tests.losses.checker import assert_sound
from tests.losses.girder import AC, DECK_AREA, GIRDER, IC, MB, MD, MG, ML, STEEL, YB, YC, A, E, I, N, girder

WITH_DECK = [name for name, method in METHODS.items() if "deck" in method.uses]
#: The methods that take no tendon stressed after the deck is cast.
WITHOUT_LATE_TENDON = ["aashto-refined", "en-1992"]
TWO_SPANS = ["0 ft", "60 ft", "120 ft"]
LATE_TENDON = GIRDER["tendons"][0] | {
    "name": "T2",
    "system": "bonded",
    "area": "1 in2",
    "age": "93 d",
    "friction": {"mu": 0.2, "wobble": "0.0002 /ft"},
}


def midspan(result):
    at = result["x"].index(60)

    def pick(values):
        return values and values[at]

    return {
        key: {name: pick(stage[name]) for name in ("force", "deflection")}
        | {fibre: pick(values) for fibre, values in stage["concrete"].items()}
        for key, stage in result["composite"]["stages"].items()
    }


def test_the_composite_section_by_hand():
    expected = {"modular_ratio": N, "deck_area": DECK_AREA, "area": AC, "inertia": IC, "centroid": YC, "depth": 79.5}
    assert girder("aci-423")["composite"]["section"] == approx(expected)


@pytest.mark.parametrize("method", WITH_DECK)
def test_the_bare_girder_is_in_equilibrium_until_the_deck_acts(method):
    stages = midspan(girder(method))
    assert list(stages) == ["release", "before_deck", "after_deck", "after_loads", "final", "service"]
    for key, moment in (("release", MG), ("before_deck", MG), ("after_deck", MG + MD)):
        stage, force = stages[key], stages[key]["force"]
        assert stage["bottom"] == approx(force / A + (force * E - moment) * YB / I, abs=1e-6)
        assert (stage["deck_top"], stage["deck_bottom"]) == (None, None)
    assert stages["service"]["bottom"] - stages["final"]["bottom"] == approx(-ML * YC / IC)


@pytest.mark.parametrize("method", WITH_DECK)
def test_girder_and_deck_together_carry_the_final_force_and_moment(method):
    final, force, moment = midspan(girder(method))["final"], 0, 0
    for low, high, depth, below, area, inertia, y in (
        (final["bottom"], final["top"], 72, YB, A, I, YB),
        (final["deck_bottom"], final["deck_top"], 7.5, 3.75, DECK_AREA, 108 * 7.5**3 / 12, 75.75),
    ):
        slope = (high - low) / depth
        force += (own := (low + slope * below) * area)
        moment += slope * inertia + own * (y - (YB - E))
    assert (force, moment) == approx((final["force"], MG + MD + MB), rel=1e-5)


def test_the_later_loss_acts_on_the_composite_section():
    stages = midspan(girder("aci-423"))
    lost = stages["after_loads"]["force"] - stages["final"]["force"]
    assert 0 < lost < stages["release"]["force"] - stages["before_deck"]["force"]
    change = stages["final"]["bottom"] - stages["after_loads"]["bottom"]
    assert change == approx(-lost * (1 / AC + (E + YC - YB) * YC / IC))


def test_the_share_before_the_deck_follows_the_curves_of_aci_209():
    result = girder("aci-423")
    lost = {name: values[result["x"].index(60)] for name, values in result["combined"]["losses"].items()}
    crept = 89**0.6 / (10 + 89**0.6) / (19999**0.6 / (10 + 19999**0.6))
    shrunk = 89 / (55 + 89) / (19999 / (55 + 19999))
    stages = midspan(result)
    expected = STEEL * (crept * (lost["creep"] + lost["relaxation"]) + shrunk * lost["shrinkage"])
    assert stages["release"]["force"] - stages["before_deck"]["force"] == approx(expected)
    assert any("The loss before the deck is an estimate" in text for text in result["assumptions"])


def test_the_wet_deck_deflects_the_bare_girder():
    stages = midspan(girder("aci-423"))
    sag = stages["after_deck"]["deflection"] - stages["before_deck"]["deflection"]
    assert sag == approx(5 * MD * 1440**2 / (48 * 4888 * I), rel=1e-4)


@pytest.mark.parametrize(
    ("method", "model"), [("aci-423", "aci-209"), ("aashto-refined", "aashto"), ("en-1992", "en-1992")]
)
def test_the_estimated_cambers_lie_near_those_of_time_steps(method, model):
    estimate = midspan(girder(method))
    stepped = midspan(girder({"name": "time-step", "model": {"name": model}}))
    for key in ("release", "before_deck", "after_deck", "final"):
        gap = estimate[key]["deflection"] - stepped[key]["deflection"]
        assert abs(gap) < 0.1 * abs(stepped["before_deck"]["deflection"]), key


def test_the_camber_holds_the_whole_shrinkage_of_the_deck_where_the_stresses_take_only_its_excess():
    # The camber lets the girder shrink freely too, so to hold only the excess would count the girder's twice.
    values = {step["symbol"]: step["value"] for step in girder("en-1992")["steps"]}
    assert values["N_ad"] == approx(values["P_dif"] * values["epsilon_shd"] / values["epsilon_dif"])


def test_the_deck_has_no_stress_in_the_history_until_it_acts():
    history = girder("time-step")["history"]
    assert [stress is None for stress in history["concrete"]["deck_top"]] == [age < 97 for age in history["age"]]


def test_the_deck_is_checked_against_its_own_strength():
    result = girder("aci-423")
    [check] = [check for check in result["checks"] if check["name"].startswith("Deck compression")]
    assert (check["limit"], check["value"]) == approx((0.6 * 4, max(result["concrete"]["service"]["deck_top"])))


@pytest.mark.parametrize("method", WITH_DECK)
@pytest.mark.parametrize(
    "ages", [{"age": "1 d"}, {"age": "90 d", "composite_age": "90.5 d"}, {"age": "19999 d"}], ids=str
)
def test_a_deck_at_the_ends_of_the_life_has_finite_stages(method, ages):
    stages = midspan(girder(method, deck=GIRDER["deck"] | ages, loads=[]))
    assert np.isfinite([stages[key]["deflection"] for key in ("before_deck", "after_deck", "final")]).all()
    assert stages["after_deck"]["deflection"] > stages["before_deck"]["deflection"]


@pytest.mark.parametrize("method", [name for name in METHODS if name not in WITH_DECK])
def test_a_method_without_a_deck_names_those_with_one(method):
    with pytest.raises(InputError) as raised:
        girder(method)
    [message] = [problem["message"] for problem in raised.value.problems if problem["path"] == "deck"]
    assert METHODS["time-step"].title in message
    assert METHODS["aci-423"].title in message


@pytest.mark.parametrize("method", [name for name in WITH_DECK if name not in WITHOUT_LATE_TENDON])
def test_a_calculator_confirms_the_working_over_two_spans_with_a_tendon_stressed_as_the_deck_hardens(method):
    result = girder(method, supports=TWO_SPANS, tendons=[*GIRDER["tendons"], LATE_TENDON])
    assert_sound(result)
    stages = midspan(result)
    jacked = 1 * 0.75 * 270
    # The losses of both tendons until the barrier is on take a part of what the jack adds.
    assert jacked / 2 < stages["after_loads"]["force"] - stages["after_deck"]["force"] < jacked


@pytest.mark.parametrize("method", WITHOUT_LATE_TENDON)
def test_a_calculator_confirms_the_working_over_two_spans_by_a_method_that_refuses_that_tendon(method):
    assert_sound(girder(method, supports=TWO_SPANS))
    with pytest.raises(InputError) as raised:
        girder(method, supports=TWO_SPANS, tendons=[*GIRDER["tendons"], LATE_TENDON])
    assert {problem["path"] for problem in raised.value.problems} <= {
        "tendons[1].age",
        "tendons[1].system",
        "method.name",
    }


def test_a_strength_beyond_the_graph_of_is_1343_is_told_in_a_sentence():
    result = girder("is-1343", concrete=GIRDER["concrete"] | {"strength": "56 MPa"})
    start = "The graph of allowed compression in IS 1343:2012 (zone I) is entered with the cube strength in MPa = 70,"
    messages = [warning["message"] for warning in result["warnings"]]
    assert any(message.startswith(start) for message in messages)
    assert not any("unconfirmed is" in message for message in messages)
