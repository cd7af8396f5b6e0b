"""The march through time, against closed forms and the plain sum of superposition."""

import math

import numpy as np
import pytest
from pytest import approx

import losses
from tests.losses.members import (
    AP,
    AREA,
    CONCRETE,
    EC,
    EP,
    INERTIA,
    JACKING,
    LENGTH,
    at,
    calculate,
    member,
    parabola,
    straight,
    tendon,
    warning_codes,
)

PLAIN = {"name": "aci-209", "ultimate_creep": 0, "ultimate_shrinkage": 0, "aging_modulus": False}
STEADY = CONCRETE | {"modulus_at_transfer": CONCRETE["modulus"]}


def followed(*tendons, model=None, options=None, **changes):
    method = {"name": "time-step", "model": PLAIN | (model or {}), "relaxation": "none", **(options or {})}
    return member(*tendons, method=method, **{"concrete": STEADY} | changes)


def lost(result, part="total", x=10, of=0):
    return at(result, result["tendons"][of]["losses"][part], x)


def creep(age, loaded, exponent=0.118):
    return 2 * (loaded / 28) ** -exponent * (age - loaded) ** 0.6 / (10 + (age - loaded) ** 0.6)


CREEPING = {"ultimate_creep": 2, "reference_age": "28 d", "loading_age_exponent": 0.118}


def test_with_no_creep_shrinkage_loads_the_steel_elastically():
    result = calculate(followed(tendon("pretensioned", straight(300)), model={"ultimate_shrinkage": 6e-4}))
    share = EP / EC * AP * (1 / AREA + 300**2 / INERTIA)
    shrinkage = 6e-4 * (9997 / (35 + 9997) - 4 / (35 + 4))
    assert lost(result, "elastic_shortening") == approx(JACKING * share / (1 + share))
    assert lost(result, "shrinkage") == approx(EP * shrinkage)
    assert lost(result, "creep") == approx(0, abs=1e-8)
    assert lost(result) == approx((JACKING * share + EP * shrinkage) / (1 + share))


def test_creep_that_does_not_age_ends_at_the_effective_modulus():
    model = {"ultimate_creep": 2, "loading_age_exponent": 0, "creep_exponent": 1, "creep_days": 1}
    ages = {"curing_ends": "3 d", "transfer": "7 d", "final": "1000000 d"}
    result = calculate(followed(tendon("pretensioned", straight(300)), model=model, ages=ages))
    share = EP / (EC / 3) * AP * (1 / AREA + 300**2 / INERTIA)
    assert lost(result) == approx(JACKING * share / (1 + share), rel=1e-4)


@pytest.mark.parametrize("steps", [5, 3000])
@pytest.mark.parametrize("system", ["pretensioned", "bonded", "unbonded"])
def test_relaxation_alone_on_a_rigid_member_follows_the_law(system, steps):
    rigid = {"shape": "rectangle", "width": "30 m", "depth": "30 m"}
    strand = tendon(system, **({"bed_time": "2 d"} if system == "pretensioned" else {}))
    result = calculate(followed(strand, section=rigid, options={"relaxation": "magura", "steps": steps}))
    hours = 24 * (9993 + 2 * (system == "pretensioned"))
    assert lost(result) == approx(JACKING / 40 * (JACKING / 1674 - 0.55) * math.log10(hours), rel=1e-3)


def superposed(e, moments, rebar=0.0, count=1500):
    """The loss and the curvature at one section of a pretensioned beam, from the sum over every earlier stress."""
    bounds = [
        7 + np.append(0, np.geomspace(1e-4, 83, count // 2)),
        90 + np.append(0, np.geomspace(1e-4, 9910, count // 2)),
    ]
    ages = np.concatenate(bounds)
    middles = (ages + np.append(7, ages[:-1])) / 2
    concrete = np.diag([AREA, INERTIA])
    steel = EP * AP * np.outer([1, e], [1, e]) + 200e3 * rebar * np.outer([1, 400], [1, 400])
    changes = np.zeros((len(ages), 2))
    for step, age in enumerate(ages):
        compliance = (1 + creep(age, np.minimum(middles[: step + 1], age))) / EC
        shrinkage = 5e-4 * ((age - 3) / (35 + age - 3) - 4 / 39)
        earlier = compliance[:-1] @ changes[:step] + [shrinkage, 0]
        load = AP * JACKING * np.array([1, e]) - [0, moments[0] + moments[1] * (step >= len(bounds[0]))]
        unbalanced = load - concrete @ changes[:step].sum(axis=0) - steel @ earlier
        changes[step] = np.linalg.solve(concrete + steel * compliance[-1], unbalanced)
        strain = earlier + compliance[-1] * changes[step]
    return EP * strain @ [1, e], strain[1]


@pytest.mark.parametrize("rebar", [0, 3000])
def test_the_kelvin_chain_gives_the_sum_of_superposition(rebar):
    document = followed(
        tendon("pretensioned", straight(300)),
        model=CREEPING | {"ultimate_shrinkage": 5e-4},
        options={"steps": 200},
        self_weight="10 kN/m",
        loads=[{"kind": "permanent", "line": "6 kN/m", "age": "90 d"}],
        rebar=[{"area": f"{rebar} mm2", "y": "100 mm", "modulus": "200 GPa"}] if rebar else [],
    )
    result = calculate(document)
    end, at_end = superposed(300, (0, 0), rebar)
    middle, at_middle = superposed(300, (10 * LENGTH**2 / 8, 6 * LENGTH**2 / 8), rebar)
    assert [lost(result, x=0), lost(result)] == approx([end, middle], rel=2e-4)
    # The curvature is a parabola along the span.
    assert at(result, result["deflection"]["final"], 10) == approx(
        -(LENGTH**2) / 96 * (2 * at_end + 10 * at_middle), rel=1e-3
    )
    assert result["history"]["residual"] < 1e-10


@pytest.mark.parametrize("system", ["pretensioned", "bonded", "unbonded"])
@pytest.mark.parametrize("spans", [1, 2, 3])
def test_steel_too_slack_to_relax_goes_as_steel_with_no_law(system, spans):
    """The first has its stress found in every step, the second after many at once."""
    loads = [{"kind": "permanent", "age": "90 d", "line": "8 kN/m"}]
    changes = {"model": CREEPING | {"ultimate_shrinkage": 5e-4}, "loads": loads}
    changes["supports"] = [f"{LENGTH * place / spans} mm" for place in range(spans + 1)]
    slack = tendon(system, straight(200), jacking_stress="700 MPa")
    stepwise, at_once = (
        calculate(followed(slack, options={"relaxation": law, "steps": 300}, **changes))["history"]
        for law in ("magura", "none")
    )
    for key in ("force", "deflection"):
        assert np.array(stepwise[key]) == approx(np.array(at_once[key]), abs=1e-7)


def test_with_nothing_lost_over_time_it_is_the_immediate_method():
    friction = {"friction": {"mu": 0.2, "wobble": "0.002 /m"}, "anchor_set": "5 mm"}
    tendons = [
        tendon("pretensioned", straight(350)),
        tendon("bonded", parabola(300), number=3, **friction),
        tendon("unbonded", straight(-100, 4000, 15000), **friction),
        tendon("bonded", parabola(200), age="40 d", **friction),
    ]
    more = {"supports": ["0 m", "9 m", "20 m"], "self_weight": "10 kN/m", "concrete": STEADY}
    stepped, exact = calculate(followed(*tendons, **more)), calculate(member(*tendons, **more))
    for key in ("transfer", "final"):
        assert stepped["secondary_moment"][key] == approx(exact["secondary_moment"][key], rel=1e-4)
        assert stepped["concrete"][key]["top"] == approx(exact["concrete"][key]["top"], abs=1e-3)
    assert stepped["combined"]["force"]["final"] == approx(exact["combined"]["force"]["final"], rel=1e-6)


def test_deck_shrinkage_pulls_the_deck_and_bends_the_member_down():
    deck = {"width": "2000 mm", "thickness": "200 mm", "age": "9000 d", "composite_age": "9003 d"}
    deck["concrete"] = STEADY | {"unit_weight": "25 kN/m3"}
    model = {"ultimate_shrinkage": 5e-4, "shrinkage_days": 0.1}
    result = calculate(followed(tendon("unbonded", area="1 mm2"), model=model, deck=deck))
    # Hold the deck with a tension E A x its shrinkage, then release that on the composite section.
    held, inertia = EC * 400e3 * 5e-4, INERTIA + 2000 * 200**3 / 12 + 800e3 * 300**2
    assert at(result, result["concrete"]["final"]["deck_top"], 0) == approx(
        -EC * 5e-4 + held / 800e3 + held * 300 * 400 / inertia, rel=1e-3
    )
    assert at(result, result["concrete"]["final"]["bottom"], 0) == approx(
        held / 800e3 - held * 300 * 800 / inertia, abs=0.01
    )


def test_given_values_scale_the_model():
    given = {"creep_coefficient": 1.5, "shrinkage": 2e-4}
    document = followed(
        tendon(area="1 mm2"), model=CREEPING | {"ultimate_shrinkage": 5e-4}, given=given, self_weight="10 kN/m"
    )
    result = calculate(document)
    assert result["deflection"]["final"] == approx(2.5 * np.array(result["deflection"]["transfer"]), rel=1e-3)
    assert lost(result, "shrinkage") == approx(EP * 2e-4)


def test_the_history_starts_at_transfer_and_ends_at_the_result():
    result = calculate(followed(tendon(profile=parabola(300)), tendon(age="60 d"), model=CREEPING))
    history, station = result["history"], result["governing"]["index"]
    assert (history["age"][0], history["age"][-1], history["age"].count(60)) == (7, 10000, 2)
    assert history["tendons"][1]["stress"][0] == [None] * len(result["x"])
    assert history["force"][-1] == approx(result["combined"]["force"]["final"])
    assert {part: values[-1] for part, values in history["losses"].items()} == approx(
        {part: values[station] for part, values in result["combined"]["losses"].items()}
    )


def test_too_few_steps_are_a_warning():
    assert "coarse-steps" in warning_codes(calculate(followed(model=CREEPING, options={"steps": 1})))
    assert "coarse-steps" not in warning_codes(calculate(followed(model=CREEPING)))


@pytest.mark.parametrize(
    ("changes", "path"),
    [
        ({"ages": {"curing_ends": "0 d", "transfer": "0 d", "final": "100 d"}}, "ages.transfer"),
        ({"options": {"steps": 5000}, "report_at": [f"{x} mm" for x in range(5, 20000, 25)]}, "method.steps"),
        ({"options": {"steps": 5000, "uncertainty": {"samples": 100_000}}}, "method.uncertainty.samples"),
    ],
)
def test_what_cannot_be_followed_is_refused(changes, path):
    with pytest.raises(losses.InputError) as caught:
        calculate(followed(**changes))
    assert [problem["path"] for problem in caught.value.problems] == [path]


@pytest.mark.parametrize("law", ["magura", "en-1992"])
def test_a_given_relaxation_is_what_a_rigid_member_loses(law):
    rigid = {"shape": "rectangle", "width": "30 m", "depth": "30 m"}
    document = followed(tendon("pretensioned"), section=rigid, options={"relaxation": law}, given={"relaxation": 0.05})
    assert lost(calculate(document)) == approx(0.05 * JACKING, rel=1e-3)


@pytest.mark.parametrize(("key", "warns"), [("strength", False), ("cube_strength", True)])
def test_creep_is_linear_to_045_of_the_cylinder_strength_at_transfer(key, warns):
    concrete = {name: value for name, value in STEADY.items() if name != "strength"} | {key: "50 MPa"}
    # 14 MPa lies between 0.45 x 0.8 x 35 and 0.45 x 35.
    result = calculate(followed(tendon(area="4000 mm2"), concrete=concrete))
    assert any("linear law" in warning["message"] for warning in result["warnings"]) == warns
