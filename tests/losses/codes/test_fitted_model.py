import numpy as np
import pytest
from pytest import approx

import losses
from tests.losses.materials.concretes import DECK, TESTS, creep, document, model_of, shrinkage, warnings


def line(model, name):
    return next(line for line in model.concrete.work.lines if line.symbol.name == name)


def test_the_fit_finds_the_curves_that_the_readings_lie_on():
    model = model_of("measured")
    assert creep(model, 10090, 90) == approx(2.0 * (90 / 7) ** -0.15 * 100 / 108, rel=1e-6)
    assert shrinkage(model, 10007) == approx(600e-6 / (1 + 30 / 10000**0.9), rel=1e-6)
    assert line(model, "R2_cr").symbol.value == approx(1)
    assert len(line(model, "phi_test").table.rows) == len(TESTS["creep_tests"])
    assert "poor-fit" not in model.concrete.work.warnings.values()


def test_the_stated_misfit_is_that_of_the_curve_and_a_poor_one_is_warned_of():
    rows = [[time, strain * (1 + 0.25 * (-1) ** i)] for i, (time, strain) in enumerate(TESTS["shrinkage_tests"])]
    model = model_of("measured", options={"shrinkage_tests": rows})
    read = np.array([strain for _, strain in rows])
    misfit = shrinkage(model, [7 + float(time.split()[0]) for time, _ in rows]) - read
    assert line(model, "V_sh").symbol.value == approx(np.sqrt(np.mean(misfit**2)) / read.mean())
    assert np.sum(misfit**2) <= np.sum((read - [strain for _, strain in TESTS["shrinkage_tests"]]) ** 2)
    assert "poor-fit" in model.concrete.work.warnings.values()


def test_extrapolation_is_warned_of_with_its_share():
    """Of the creep after 9993 days, 1 - (19.105 / 27.105) / (99.965 / 107.965) comes after 365."""
    long, short = model_of("measured"), model_of("measured", final=300)
    for model in (long, short):
        creep(model, 100, 7), shrinkage(model, 100)
    assert "24 % of the final creep lies beyond" in warnings(long)
    assert "extrapolated" not in short.concrete.work.warnings.values()


def test_readings_that_still_rise_in_a_line_settle_nothing():
    model = model_of("measured", options={"shrinkage_tests": [[f"{d} d", d * 1e-5] for d in (5, 10, 20)]})
    assert shrinkage(model, 17) == approx(1e-4, rel=0.05)
    assert "have not begun to level off" in warnings(model)


def test_tests_under_one_climate_give_aci_209_under_another():
    specimen, member = model_of("aci-209", humidity=50, size="38 mm"), model_of("aci-209", humidity=85)
    times = (7, 28, 90, 365)
    tests = {
        "creep_tests": [["28 d", f"{d} d", float(creep(specimen, 28 + d, 28))] for d in times],
        "shrinkage_tests": [[f"{d} d", float(shrinkage(specimen, 7 + d))] for d in times],
    }
    model = model_of("measured", humidity=85, options=tests | {"test_humidity": 50, "test_volume_to_surface": "38 mm"})
    assert creep(model, 5000, 90) == approx(creep(member, 5000, 90), rel=1e-6)
    assert shrinkage(model, 5000) == approx(shrinkage(member, 5000), rel=1e-6)


def test_the_deck_does_not_take_the_tests_of_another_concrete():
    model = model_of("measured", DECK)
    assert creep(model, 500, 7) == creep(model_of("aci-209", DECK), 500, 7)
    assert "The deck's follows ACI 209R-92" in " ".join(model.concrete.work.defaults)


@pytest.mark.parametrize(
    "rows",
    [None, [], [["7 d", 1e-4]] * 4, [[f"{d} d", 0] for d in (1, 2, 3)], [[f"{d} d", 450] for d in (1, 2, 3)]],
    ids=["absent", "empty", "one time", "zeros", "millionths"],
)
def test_a_table_that_fits_no_curve_is_refused(rows):
    with pytest.raises(losses.InputError) as refused:
        losses.calculate(document("measured", options={"shrinkage_tests": rows}))
    assert all(problem["path"].startswith("method.model.shrinkage_tests") for problem in refused.value.problems)
