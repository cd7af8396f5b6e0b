"""The committee's method against a sum of its intervals in plain arithmetic, in pounds and inches."""

from math import log10

import pytest
from pytest import approx

import losses
from tests.losses.checker import assert_sound
from tests.losses.members import at, calculate, warning_codes
from tests.losses.methods.standing import standing_of

A, I, E, SPAN = 12 * 32, 12 * 32**3 / 12, 10, 600  # noqa: E741
AP, EP, ECI, EC, FPY, FPJ = 1.5, 28e6, 3.5e6, 4e6, 230_000, 189_000
WEIGHT, LOAD = (w / 12 * SPAN**2 / 8 for w in (400, 300))
# Transfer and the end of curing are at 10 d. Shares at the ages of 30, 100 (the load) and 365 d, and at the end.
AGES = [10, 30, 100, 365, 14600]
AUC = [0, 0.30, 0.51, 0.61 + 0.13 * 175 / 185, 1]
AUS = [0, 0.36, 0.62, 0.68 + 0.18 * 175 / 185, 1]
CREEP, SHRINKAGE = (95 - 80) * 0.87 * 0.96, (27000 - 12000) * 0.86


def beam(system="pretensioned", kind="stress-relieved-strand", concrete=(), **changes):
    tendon = {
        "system": system,
        "steel": {"kind": kind, "strength": "270 ksi", "modulus": f"{EP} psi", "yield_strength": f"{FPY} psi"},
        "area": f"{AP} in2",
        "jacking_stress": f"{FPJ} psi",
        "profile": [{"x": "0 ft", "e": f"{E} in"}, {"x": "50 ft", "e": f"{E} in"}],
    }
    tendon |= {"bed_time": "2 d"} if system == "pretensioned" else {"friction": {"mu": 0, "wobble": "0 /ft"}}
    moduli = {"modulus": f"{EC} psi", "modulus_at_transfer": f"{ECI} psi"}
    return {
        "units": "us",
        "method": {"name": "pci-1975"},
        "length": "50 ft",
        "section": {"shape": "rectangle", "width": "12 in", "depth": "32 in", "volume_to_surface": "3 in"},
        "concrete": {"strength": "5000 psi", "curing": "moist", **moduli, **dict(concrete)},
        "ages": {"curing_ends": "10 d", "transfer": "10 d", "final": "14600 d"},
        "self_weight": "400 lb/ft",
        "loads": [{"kind": "permanent", "line": "300 lb/ft", "age": "100 d"}],
        "tendons": [tendon],
    } | changes


def summed(system, creep=CREEP, shrinkage=SHRINKAGE, k=10, intrinsic=None, later=LOAD * E / I, wet=0):
    """Losses at midspan in ksi. `later` is the concrete tension from the load at 100 d, and `wet` that from 30 d."""

    def relaxation(stress, start, end):
        return stress * log10(end / start) / k * max(stress / FPY - 0.55, 0.05)

    lost, stress, hours = dict.fromkeys(("elastic_shortening", "creep", "shrinkage", "relaxation"), 0.0), FPJ, 1
    bed, share = 2 * (system == "pretensioned"), 2 / 3 if system == "unbonded" else 1
    if bed:
        lost["relaxation"], hours = relaxation(FPJ, 1, 48), 48
        for _ in range(50):
            stress = FPJ - lost["relaxation"] - lost["elastic_shortening"]
            lost["elastic_shortening"] = EP / ECI * (stress * AP * (1 / A + E**2 / I) - WEIGHT * E / I)
    scale = 1 if intrinsic is None else intrinsic / relaxation(stress, hours, 24 * (AGES[-1] - 10 + bed))
    for j in range(1, 5):
        tension = WEIGHT * E / I + wet * (AGES[j - 1] >= 30) + later * (AGES[j - 1] >= 100)
        concrete, end = stress * AP * (1 / A + E**2 / I) - share * tension, 24 * (AGES[j] - 10 + bed)
        lost["creep"] += creep * (AUC[j] - AUC[j - 1]) * concrete
        lost["shrinkage"] += shrinkage * (AUS[j] - AUS[j - 1])
        lost["relaxation"] += scale * relaxation(stress, hours, end)
        stress, hours = FPJ - sum(lost.values()), end
    return {part: value / 1000 for part, value in lost.items()}


def midspan(document, tendon=0):
    result = calculate(document)
    assert_sound(result)
    parts = result["tendons"][tendon]["losses"]
    return {part: at(result, parts[part], 25) for part in ("elastic_shortening", "creep", "shrinkage", "relaxation")}


@pytest.mark.parametrize("system", ["pretensioned", "bonded", "unbonded"])
@pytest.mark.parametrize(("kind", "k"), [("stress-relieved-strand", 10), ("low-relaxation-strand", 45)])
def test_the_losses_are_the_sum_of_the_intervals(system, kind, k):
    assert midspan(beam(system, kind)) == approx(summed(system, k=k))


@pytest.mark.parametrize(
    ("concrete", "creep", "shrinkage"),
    [({"curing": "steam"}, 11 * 0.87, SHRINKAGE), ({"kind": "sand-lightweight"}, 11 * 0.87 * 0.96, 12000 * 0.86)],
)
def test_curing_and_weight_choose_the_ultimate_losses_and_their_floors(concrete, creep, shrinkage):
    assert midspan(beam(concrete=concrete)) == approx(summed("pretensioned", creep, shrinkage))


@pytest.mark.parametrize("creep", [{"creep_coefficient": 2}, {"specific_creep": "0.5e-6 /psi"}])
@pytest.mark.parametrize("system", ["pretensioned", "bonded"])
def test_given_values_replace_the_tables(system, creep):
    document = beam(system, given={**creep, "shrinkage": 4e-4, "relaxation": "15 ksi"})
    assert midspan(document) == approx(summed(system, 2 * EP / EC, 4e-4 * EP, intrinsic=15000))
    assert not {"UCR", "SCF", "MCF", "USH", "SSF"} & {step["symbol"] for step in calculate(document)["steps"]}


@pytest.mark.parametrize("final", [20, 400, 5000])
def test_given_values_are_reached_at_any_final_age(final):
    ages = {"curing_ends": "3 d", "transfer": "10 d", "final": f"{final} d"}
    given = {"creep_coefficient": 0, "shrinkage": 4e-4, "relaxation": 0}
    found = midspan(beam("bonded", ages=ages, loads=[], given=given))
    assert found == approx({"elastic_shortening": 0, "creep": 0, "shrinkage": 4e-4 * EP / 1000, "relaxation": 0})


def test_a_final_age_short_of_twenty_years_is_interpolated_as_a_default():
    document = beam(ages={"curing_ends": "10 d", "transfer": "10 d", "final": "740 d"})
    share = 0.86 + 0.14 * log10(730 / 365) / log10(7290 / 365)
    assert midspan(document)["shrinkage"] == approx(SHRINKAGE * share / 1000)
    assert any("20 years" in default for default in calculate(document)["defaults"])


def test_a_deck_loads_the_bare_beam_and_later_loads_the_composite_one():
    concrete = {"strength": "5000 psi", "modulus": f"{EC} psi", "unit_weight": "144 pcf"}
    deck = {"width": "48 in", "thickness": "4 in", "age": "30 d", "concrete": concrete}
    rise = 192 * 18 / (A + 192)
    inertia = I + A * rise**2 + 48 * 4**3 / 12 + 192 * (18 - rise) ** 2
    expected = summed("pretensioned", later=LOAD * (E + rise) / inertia, wet=192 / 12 * SPAN**2 / 8 * E / I)
    assert midspan(beam(deck=deck)) == approx(expected)


def test_a_later_tendon_takes_only_the_shrinkage_after_its_age():
    document = beam("bonded")
    document["tendons"].append(document["tendons"][0] | {"age": "100 d"})
    assert midspan(document, 0)["shrinkage"] == approx(SHRINKAGE / 1000)
    assert midspan(document, 1)["shrinkage"] == approx(SHRINKAGE * (1 - 0.62) / 1000)


def test_every_line_from_the_committees_tables_is_marked():
    result = calculate(beam())
    names = ("UCR", "SCF", "MCF", "USH", "SSF", "AUC", "AUS", "K_r", "RET_")
    marked = [standing_of(result, step) for step in result["steps"] if step["symbol"].startswith(names)]
    assert marked == ["unconfirmed"] * 19
    assert "unconfirmed" in warning_codes(result)


def test_the_ages_are_needed():
    with pytest.raises(losses.InputError) as refused:
        calculate(beam(ages={"transfer": "10 d"}))
    assert {problem["path"] for problem in refused.value.problems} == {"ages.curing_ends", "ages.final"}
