"""The three one-step methods against closed forms. The paper's own figures are in the verification manual."""

import math

import numpy as np
import pytest
from pytest import approx

import losses
from losses.codes.tadros1975.tables import TABLE_2, converged_psi
from tests.losses.checker import assert_sound
from tests.losses.members import (
    AP,
    AREA,
    EC,
    ECI,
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
    warning_codes,
)

TGD = "tadros-ghali-dilger"
METHODS = [TGD, "aci-209", "sum-of-parts"]
THREE_POINT = {"name": TGD, "integration": "three-point"}
#: On the centroid, this steel area gives ξ = 20.
XI_20 = AREA / N / 20


def run(*tendons, method=TGD, creep=2.0, shrinkage=0.0, relaxation="0 MPa", **changes):
    given = {"creep_coefficient": creep, "shrinkage": shrinkage}
    given |= {} if relaxation is None else {"relaxation": relaxation}
    result = calculate(member(*tendons, method=method, given=given, **changes))
    assert_sound(result)
    return result


def heavy(system="bonded", profile=None, **changes):
    return tendon(system, profile, area=f"{XI_20} mm2", **changes)


def part(result, name, x=10):
    return at(result, result["combined"]["losses"][name], x)


def step(result, symbol):
    return [each for each in result["steps"] if each["symbol"] == symbol][-1]


def messages(result):
    return " ".join(warning["message"] for warning in result["warnings"])


def test_creep_alone_is_read_from_table_1():
    result, free = run(heavy()), JACKING / 20  # n fco = fso / ξ
    assert part(result, "total") == approx((2 - 0.190) * free)
    strain = (3 - 0.190) * free / EP
    assert result["shortening"] == approx(strain * LENGTH)
    assert result["axial_strain"] == approx([strain] * len(result["x"]))


@pytest.mark.parametrize("method", [TGD, "aci-209"])
def test_shrinkage_with_no_creep_is_elastic_restraint(method):
    assert part(run(heavy(), method=method, creep=0, shrinkage=4e-4), "total") == approx(4e-4 * EP / (1 + 1 / 20))


@pytest.mark.parametrize(("area", "creep"), [(1000, 2.0), (15000, 2.0), (XI_20, 4.5)])
def test_outside_table_1_the_loss_is_that_of_the_age_adjusted_modulus(area, creep):
    result, xi = run(tendon(area=f"{area} mm2"), creep=creep, shrinkage=3e-4), AREA / N / area
    assert part(result, "total") == approx((creep * JACKING / xi + 3e-4 * EP) / (1 + (1 + 0.6 * creep) / xi))
    assert "Table 1" in messages(result)


def test_concrete_with_no_stress_at_the_steel_is_no_special_case():
    e = 300
    moment = AP * JACKING * (INERTIA / AREA + e**2) / e
    result = run(tendon(profile=straight(e)), shrinkage=3e-4, self_weight=f"{8 * moment / LENGTH**2} kN/m")
    xi = AREA / (1 + e**2 * AREA / INERTIA) / N / AP
    assert part(result, "creep") == approx(0, abs=1e-6)
    assert part(result, "total") == approx(3e-4 * EP / (1 + 2.2 / xi))


def test_the_rounds_start_from_the_papers_guess_and_each_feeds_the_next():
    result = run(heavy(), shrinkage=3e-4, relaxation=0.06)
    rows = step(result, "psi")["table"]["rows"]
    assert rows[0][1] == "0.7"
    assert [row[1] for row in rows[1:-1]] == [row[-1] for row in rows[:-2]]
    assert step(result, "psi_t")["value"] == approx(step(result, "psi")["value"])
    assert part(result, "relaxation") == approx(step(result, "psi")["value"] * 0.06 * JACKING)


def test_psi_settles_even_where_the_rounds_would_swing():
    beta, start, rise = np.random.default_rng(1).uniform([0.45, -0.2, 0], [0.85, 0.6, 0.2], (500, 3)).T
    psi = converged_psi(beta, start, start + rise)
    assert TABLE_2.read(start + rise * psi, beta) == approx(psi, abs=1e-12)


def test_a_stress_beyond_table_2_is_warned_of():
    assert "β reaches 0.85" in messages(run(heavy(jacking_stress=0.85), relaxation=0.05))


@pytest.mark.parametrize(("method", "recovered"), [(TGD, 0.190), ("aci-209", 0), ("sum-of-parts", 0)])
def test_an_axial_force_shortens_the_steel_at_once_and_by_creep(method, recovered):
    loaded = run(heavy(), method=method, loads=[{"kind": "permanent", "axial": "1000 kN"}])
    plain, elastic = run(heavy(), method=method), N * 1e6 / (AREA + N * XI_20)
    assert part(loaded, "elastic_gain") == approx(elastic)
    assert part(loaded, "total") - part(plain, "total") == approx(elastic * (3 - recovered))
    if method == TGD:  # bonded steel shortens with the concrete
        assert loaded["shortening"] == approx(part(loaded, "total") / EP * LENGTH + JACKING / 20 / EP * LENGTH)


def test_a_later_load_meets_the_modulus_and_the_creep_of_its_age():
    e, area, load = 200, 500, {"kind": "permanent", "line": "10 kN/m", "age": "90 d"}
    steel = tendon(profile=straight(e), area=f"{area} mm2")
    loaded, plain = run(steel, loads=[load], humidity=70), run(steel, humidity=70)

    def grown(days):
        return days**0.6 / (10 + days**0.6)

    nu, n = 2 * 1.25 * 90**-0.118 * grown(9910) / grown(9993), EP / EC  # ACI 209R-92
    xi = AREA / (1 + e**2 * AREA / INERTIA) / n / area
    gain = -n * 10 * LENGTH**2 / 8 * e / INERTIA / (1 + 1 / xi)
    assert part(loaded, "elastic_gain") == approx(gain)
    change = part(loaded, "total") - part(plain, "total")
    assert change == approx(gain * (1 + nu / (1 + (1 + 0.6 * nu) / xi)))
    # The steel's strain is that of the concrete beside it.
    strain = [at(r, r["axial_strain"], 10) - e * at(r, r["curvature"], 10) for r in (loaded, plain)]
    assert (strain[0] - strain[1]) * EP == approx(change)


@pytest.mark.parametrize("method", [TGD, THREE_POINT])
def test_uniform_curvature_gives_the_deflection_of_an_arc(method):
    e = 200
    result = run(tendon(profile=straight(e)), method=method, shrinkage=3e-4)
    curvature = at(result, result["curvature"], 10)
    assert at(result, result["deflection"]["transfer"], 10) == approx(-AP * JACKING * e / ECI / INERTIA * LENGTH**2 / 8)
    assert at(result, result["deflection"]["final"], 10) == approx(curvature * LENGTH**2 / 8)
    assert "three-point" not in warning_codes(result)


@pytest.mark.parametrize("method", [TGD, THREE_POINT])
def test_two_spans_have_the_secondary_moment_in_the_stress_and_stay_on_their_supports(method):
    e, force = 200, AP * JACKING
    result = run(tendon(profile=straight(e)), method=method, supports=millimetres(0, LENGTH / 2, LENGTH))
    # A straight tendon over two equal spans has a secondary moment of 1.5 P e at the middle support.
    assert part(result, "creep") == approx(2 * N * (force / AREA - 0.5 * force * e**2 / INERTIA))
    assert at(result, result["deflection"]["final"], 10) == approx(0, abs=1e-9)
    camber = -force * e * (LENGTH / 2) ** 2 / (32 * ECI * INERTIA)
    assert at(result, result["deflection"]["transfer"], 5) == approx(camber)
    assert 3 * camber < at(result, result["deflection"]["final"], 5) < 2.5 * camber


@pytest.mark.parametrize("method", METHODS)
def test_several_tendons_are_one_at_their_centroid(method):
    both = [tendon(profile=straight(e), order=1) for e in (100, 300)]
    values = {"method": method, "shrinkage": 3e-4, "relaxation": 0.05}
    two, one = run(*both, **values), run(tendon(profile=straight(200), area=f"{2 * AP} mm2"), **values)
    assert two["combined"]["stress"]["final"] == approx(one["combined"]["stress"]["final"])
    assert two["deflection"]["final"] == approx(one["deflection"]["final"])


def test_an_unbonded_tendon_loses_by_the_mean_stress_along_it():
    result = run(tendon("unbonded", parabola(300)), method="sum-of-parts")
    mean = AP * JACKING * (1 / AREA + 8 / 15 * 300**2 / INERTIA)
    assert result["combined"]["losses"]["total"] == approx([2 * N * mean] * len(result["x"]), rel=1e-4)
    assert "for bonded steel" in messages(result)


def test_a_tendon_of_a_later_age_is_warned_of_and_is_not_in_the_first_camber():
    first, later = tendon(profile=straight(200)), tendon(profile=straight(300), age="60 d")
    result = run(first, later)
    assert result["deflection"]["transfer"] == approx(run(first)["deflection"]["transfer"])
    assert "one age of stressing" in messages(result)


@pytest.mark.parametrize("method", METHODS)
def test_the_working_holds_where_there_is_no_steel_force(method):
    steel = tendon("pretensioned", straight(200), transfer_length="800 mm", debond={"left": "2 m", "right": "0 m"})
    load = {"kind": "permanent", "line": "5 kN/m"}
    result = run(steel, method=method, shrinkage=3e-4, loads=[load], report_at=["1 m", "2 m", "20 m"])
    assert part(result, "total", 20) == approx(3e-4 * EP)
    assert all(math.isfinite(each["value"]) for each in result["steps"])


def test_three_point_reads_an_end_beyond_its_transfer_length():
    ramped, sudden = (
        run(tendon("pretensioned", straight(200), transfer_length=length), method=THREE_POINT)
        for length in ("800 mm", "0 mm")
    )
    assert at(ramped, ramped["deflection"]["final"], 10) == approx(at(sudden, sudden["deflection"]["final"], 10))


DECK = {
    "width": "1 m",
    "thickness": "150 mm",
    "age": "60 d",
    "concrete": {"strength": "30 MPa", "unit_weight": "24 kN/m3"},
}


@pytest.mark.parametrize(
    ("changes", "path"),
    [
        ({"method": THREE_POINT, "tendons": [tendon(profile=straight(0, 4000))]}, "method.integration"),
        *(({"method": method, "deck": DECK}, "deck") for method in METHODS),
        ({"creep": None}, "humidity"),
    ],
)
def test_what_the_methods_cannot_take_is_refused(changes, path):
    with pytest.raises(losses.InputError) as refused:
        run(**changes)
    assert [problem["path"] for problem in refused.value.problems] == [path]


def strands(stress, bed_time, **changes):
    steel = STEEL | {"strength": "270 ksi", "yield_strength": "243 ksi"}
    steel = tendon("pretensioned", steel=steel, jacking_stress=stress, bed_time=bed_time)
    return run(steel, method="sum-of-parts", units="us", **changes)


@pytest.mark.parametrize(
    ("stress", "time", "loss"), [("202.5 ksi", "24 h", 1.98), ("202.5 ksi", "0.5 h", 0), ("130 ksi", "24 h", 0)]
)
def test_relaxation_in_the_bed_is_never_negative(stress, time, loss):
    # 202.5 / 40 × (202.5 / 243 − 0.55) × log10(24) = 1.98
    assert strands(stress, time)["combined"]["losses"]["relaxation"][0] == approx(loss, abs=0.001)


def test_maguras_law_goes_on_from_release():
    result = strands("202.5 ksi", "1 d", relaxation=None)
    stress = result["combined"]["stress"]["after_transfer"][0]
    after = stress / 40 * (stress / 243 - 0.55) * math.log10(9994 / 1)
    assert result["combined"]["losses"]["relaxation"][0] == approx(1.98 + after, abs=0.001)


def test_post_tensioned_steel_relaxes_from_its_first_hour():
    steel = tendon(steel=STEEL | {"kind": "stress-relieved-strand"})
    expected = 0.1 * JACKING * (JACKING / (0.85 * 1860) - 0.55) * math.log10(9993 * 24)  # eq. 1
    assert part(run(steel, method="sum-of-parts", relaxation=None), "relaxation") == approx(expected)
