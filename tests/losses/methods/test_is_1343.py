"""IS 1343 against closed forms on a 400 x 1000 mm section. The lecture's examples are in the verification manual."""

import math

import numpy as np
import pytest
from pytest import approx

import losses
from tests.losses import test_properties as properties
from tests.losses.checker import assert_sound
from tests.losses.generated import generated, in_us_units, mirrored, split
from tests.losses.members import (
    AP,
    AREA,
    CONCRETE,
    EC,
    EP,
    INERTIA,
    JACKING,
    LENGTH,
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
from tests.losses.methods.standing import standing_of

FORCE = AP * JACKING
WIRE = STEEL | {"kind": "stress-relieved-wire"}
AGES = {"curing_ends": "3 d", "transfer": "28 d", "final": "25550 d"}
CUBE_40 = {"cube_strength": "40 MPa", "strength_at_transfer": "30 MPa", "unit_weight": "25 kN/m3"}


def run(*tendons, edition=1980, **changes):
    result = calculate(member(*tendons, method={"name": "is-1343", "edition": edition}, **{"ages": AGES} | changes))
    assert_sound(result)
    return result


def lost(result, part, index=0, x=10):
    return at(result, result["tendons"][index]["losses"][part], x)


def step(result, symbol):
    return next(line["value"] for line in result["steps"] if line["symbol"] == symbol)


def warned(result, words):
    return any(words in warning["message"] for warning in result["warnings"])


def test_a_later_parabola_takes_its_mean_stress_at_the_earlier_tendons_level():
    result = run(tendon(profile=straight(200)), tendon(profile=parabola(300)))
    assert lost(result, "elastic_shortening", x=2) == approx(N * FORCE * (1 / AREA + 200 * 200 / INERTIA))
    assert lost(result, "elastic_shortening", 1) == 0


def test_order_and_not_the_list_says_which_tendon_is_later():
    result = run(tendon(order=2), tendon(order=1), tendon(order=2))
    assert [lost(result, "elastic_shortening", i) for i in range(3)] == approx([0, 2 * N * FORCE / AREA, 0])


@pytest.mark.parametrize("numbers", [(4,), (3, 3), (2, 5), (1, 4)])
def test_a_number_of_tendons_is_the_mean_of_that_many_stressed_in_rounds(numbers):
    profiles = [straight(100), parabola(250)]
    whole = run(
        *(tendon(profile=p, number=n, order=1, area="300 mm2") for p, n in zip(profiles, numbers, strict=False))
    )
    rounds = [(p, turn + 1) for p, n in zip(profiles, numbers, strict=False) for turn in range(n)]
    each = run(*(tendon(profile=p, order=turn, area="300 mm2") for p, turn in rounds))
    assert whole["combined"]["stress"]["final"] == approx(each["combined"]["stress"]["final"])


def test_fifteen_tendons_in_turn_take_fourteen_shares_from_the_first():
    result = run(*[tendon(area="100 mm2")] * 15)
    assert lost(result, "elastic_shortening") == approx(14 * N * 100 * JACKING / AREA)


def test_a_short_tendon_shortens_a_long_one_only_where_they_overlap():
    short = tendon(profile=straight(0, 0, LENGTH / 4))
    assert lost(run(tendon(), short), "elastic_shortening") == approx(N * FORCE / AREA / 4)
    result = run(short, tendon())
    assert lost(result, "elastic_shortening", x=2) == approx(N * FORCE / AREA)
    assert lost(result, "total") is None
    assert lost(result, "creep", 1, 2) == approx(2 * lost(result, "creep", 1, 10))


def test_the_secondary_moment_counts_in_two_spans():
    # A straight tendon over two equal spans: the secondary moment rises to 1.5 P e, and its mean is 0.75 P e.
    result = run(*[tendon(profile=straight(200))] * 2, supports=millimetres(0, LENGTH / 2, LENGTH))
    assert lost(result, "elastic_shortening") == approx(N * FORCE * (1 / AREA + 0.25 * 200**2 / INERTIA))
    assert lost(result, "creep") == approx(1.6 * EP / EC * 2 * FORCE * (1 / AREA - 0.5 * 200**2 / INERTIA))


@pytest.mark.parametrize(("system", "share"), [("bonded", 1), ("unbonded", 2 / 3), ("pretensioned", 1)])
def test_creep_counts_permanent_loads_and_is_averaged_along_an_unbonded_tendon(system, share):
    loads = [{"kind": "permanent", "line": "4 kN/m"}, {"kind": "live", "line": "9 kN/m"}]
    result = run(tendon(system, straight(200)), self_weight="10 kN/m", loads=loads)
    prestress, per_load = FORCE * (1 / AREA + 200**2 / INERTIA), LENGTH**2 / 8 * 200 / INERTIA
    assert lost(result, "creep") == approx(1.6 * EP / EC * (prestress - share * 14 * per_load))
    assert lost(result, "elastic_shortening") == approx(N * (prestress - 10 * per_load) * (system == "pretensioned"))


def test_strands_lose_to_later_post_tensioning_but_not_at_transfer():
    result = run(tendon("pretensioned"), tendon(age="98 d"))
    assert lost(result, "elastic_shortening") == approx(2 * N * FORCE / AREA)
    assert at(result, result["concrete"]["transfer"]["top"], 10) == approx(AP * (JACKING - N * FORCE / AREA) / AREA)
    assert [lost(result, "shrinkage", i) for i in (0, 1)] == approx([300e-6 * EP, 100e-6 * EP])
    phi = 1.6 - 0.5 * math.log(98 / 28) / math.log(365 / 28)
    assert lost(result, "creep", 1) == approx(phi * EP / EC * 2 * FORCE / AREA)


@pytest.mark.parametrize(("days", "phi"), [(3, 2.2), (7, 2.2), (14, 1.9), (28, 1.6), (365, 1.1), (900, 1.1)])
def test_the_creep_coefficients_of_1980(days, phi):
    result = run(ages={"transfer": f"{days} d"})
    assert lost(result, "creep") == approx(phi * EP / EC * FORCE / AREA)
    assert warned(result, "7 to 365 days") == (days in (3, 900))
    assert result["deflection"]["final"] is not None


@pytest.mark.parametrize(
    ("edition", "steel", "ratio", "loss"),
    [
        (1980, WIRE, 0.45, 0),
        (1980, WIRE, 0.65, 52.5),
        (1980, WIRE, 0.85, 100),
        (2012, WIRE, 0.70, 3 * 0.05 * 0.70 * 1860),
        (2012, STEEL, 0.75, 3 * 0.035 * 0.75 * 1860),
    ],
)
def test_the_relaxation_tables(edition, steel, ratio, loss):
    result = run(tendon(steel=steel, jacking_stress=ratio), edition=edition, humidity=60)
    assert lost(result, "relaxation") == approx(loss)
    assert warned(result, "ends at 0.8") == (ratio > 0.8)


@pytest.mark.parametrize(
    ("size", "humidity", "days", "tabled"),
    [(50, 50, 7, 4.1), (150, 50, 28, 2.6), (600, 50, 90, 1.7), (150, 80, 7, 2.4), (600, 80, 365, 1.0)],
)
def test_the_creep_of_2012_meets_the_codes_table_for_m35_as_recalled(size, humidity, days, tabled):
    section = {"shape": "rectangle", "width": "400 mm", "depth": "1000 mm", "volume_to_surface": f"{size / 2} mm"}
    concrete, ages = CUBE_40 | {"cube_strength": "35 MPa"}, AGES | {"transfer": f"{days} d"}
    result = run(edition=2012, section=section, humidity=humidity, concrete=concrete, ages=ages)
    assert step(result, "phi_m") == approx(tabled, abs=0.1)


def test_creep_and_shrinkage_of_2012_by_hand():
    section = {"shape": "rectangle", "width": "400 mm", "depth": "1000 mm", "volume_to_surface": "100 mm"}
    result = run(edition=2012, section=section, humidity=50, concrete=CUBE_40)
    half = 0.04 * 200**1.5
    drying = 0.85 * 466e-6 * (25547 / (25547 + half) - 25 / (25 + half))
    assert lost(result, "shrinkage") == approx(EP * (drying + 55e-6 * math.exp(-0.2 * 28**0.5)))
    alpha = 43.75 / 50
    days = 300 * (1 + 0.6**18) + 250 * alpha**0.5
    phi = (1 + 5 / 200 ** (1 / 3) * alpha**0.7) * alpha**0.2 * 18.78 / 50**0.5 / (0.1 + 28**0.2)
    assert step(result, "phi_m") == approx(phi * (25522 / (days + 25522)) ** 0.3)


@pytest.mark.parametrize(("edition", "factor", "jack"), [(1980, 5700, 0.80), (2012, 5000, 0.76)])
def test_moduli_and_limits_come_from_the_cube_strength_and_are_marked(edition, factor, jack):
    result = run(edition=edition, humidity=60, concrete=CUBE_40)
    expected = [factor * 40**0.5, factor * 30**0.5, 0.7 * 40**0.5]
    assert [step(result, name) for name in ("E_c", "E_ci", "f_r")] == approx(expected)
    checks = [check for check in result["checks"] if check["kind"] != "cover"]
    limits = {round(check["limit"], 6) for check in checks}
    for limit in (jack * 1860, 30 * (0.54 - 0.17 / 3), 3, 40 * 0.39, 40 * (0.34 - 0.07 / 3)):
        assert round(limit, 6) in limits
    assert {standing_of(result, check) for check in checks} == {"unconfirmed"}
    assert warned(result, "creep, shrinkage and relaxation could not be checked")


@pytest.mark.parametrize("edition", [1980, 2012])
def test_given_values_replace_every_unconfirmed_loss(edition):
    given = {"creep_coefficient": 2, "shrinkage": 4e-4, "relaxation": "40 MPa"}
    result = run(edition=edition, given=given, ages={})
    assert lost(result, "total") == approx(2 * EP / EC * FORCE / AREA + 4e-4 * EP + 40)
    assert not warned(result, "could not be checked")


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"concrete": CUBE_40 | {"cube_strength": "25 MPa", "strength_at_transfer": "20 MPa"}}, "grade M30"),
        ({"concrete": CONCRETE | {"kind": "sand-lightweight"}}, "normal-weight"),
        ({"ages": AGES | {"final": "90 d"}}, "not at 90 d"),
        ({"humidity": 35}, "no account of humidity"),
        ({"humidity": 35, "edition": 2012}, "extended to 35 %"),
        ({"tendons": [tendon()]}, "low-relaxation steel"),
        ({"tendons": [tendon(steel=WIRE, number=7)]}, "a third of its cube strength"),
    ],
)
def test_input_outside_the_range_warns(changes, words):
    assert warned(run(tendon(steel=WIRE), **changes), words)
    assert not warned(run(tendon(steel=WIRE)), words)


def test_the_edition_defaults_to_2012_and_names_what_it_needs():
    assert "that of 2012, the default" in " ".join(calculate(member(method="is-1343", humidity=60))["defaults"])
    with pytest.raises(losses.InputError) as refusal:
        calculate(member(method="is-1343", ages={"transfer": "7 d"}))
    assert {problem["path"] for problem in refusal.value.problems} == {"humidity", "ages.final", "ages.curing_ends"}


@pytest.mark.parametrize("seed", range(8))
def test_the_properties_of_every_method_hold_for_the_edition_of_1980(seed):
    document = generated(seed, "is-1343", deck=seed >= 6) | {"method": {"name": "is-1343", "edition": 1980}}
    result = calculate(document)
    assert_sound(result)
    assert_sound(calculate(document | {"units": "us"}))
    found = properties.figures(result)
    for same in (in_us_units(document), split(document)):
        properties.assert_alike(found, properties.figures(calculate(same)))
    properties.assert_alike(found, properties.figures(losses.calculate(document, refinement=4).to_dict()), share=5e-5)
    seen = {name: np.flip(values) for name, values in properties.figures(calculate(mirrored(document))).items()}
    properties.assert_alike(found, seen | {"x": result["x"][-1] - seen["x"]})
