"""Typed moments are the member's moments, whether or not they fit its supports."""

import numpy as np
import pytest
from pytest import approx

from tests.losses.members import AREA, CONCRETE, DEPTH, INERTIA, calculate, member, millimetres, straight, tendon

#: The moments of 20 kN/m on two simple spans of 10 m, in kN m.
ROWS = [(x, 10 * (x % 10) * (10 - x % 10)) for x in range(21)]
TYPED = {"kind": "permanent", "moments": [[f"{x} m", f"{moment} kN*m"] for x, moment in ROWS]}
NOTHING = {"kind": "permanent", "moments": [[f"{x} m", "0 kN*m"] for x, _ in ROWS]}
DECK = {"width": "1 m", "thickness": "200 mm", "age": "60 d", "concrete": CONCRETE}


def two_spans(*tendons, options=None, **changes):
    method = {"name": "time-step", "relaxation": "none", **(options or {})}
    return calculate(member(*tendons, method=method, humidity=60, supports=millimetres(0, 10000, 20000), **changes))


@pytest.mark.parametrize("age", ["7 d", "90 d", "10000 d"])
@pytest.mark.parametrize("relaxation", ["none", "magura"])
def test_neither_the_supports_nor_creep_change_them(age, relaxation):
    """Steel on the centroid takes no moment, so the concrete has all of it."""
    result = two_spans(loads=[TYPED | {"age": age}], options={"relaxation": relaxation})
    top, bottom = (np.array(result["concrete"]["final"][fibre]) for fibre in ("top", "bottom"))
    assert (top - bottom) * INERTIA / DEPTH / 1e6 == approx(np.interp(result["x"], *np.transpose(ROWS)), abs=1e-5)


@pytest.mark.parametrize("system", ["bonded", "unbonded"])
@pytest.mark.parametrize("age", ["30 d", "120 d"], ids=["before the deck", "after it"])
def test_they_leave_the_secondary_moment_as_it_is_with_a_deck_and_eccentric_steel(system, age):
    without, with_them = (
        two_spans(tendon(system, straight(200)), deck=DECK, loads=[load | {"age": age}]) for load in (NOTHING, TYPED)
    )
    assert with_them["secondary_moment"]["final"] == approx(without["secondary_moment"]["final"], abs=1e-5)


def test_the_samples_keep_them_too():
    exact = dict.fromkeys(("creep", "shrinkage", "relaxation", "modulus", "humidity", "friction"), 0)
    result = two_spans(loads=[TYPED], options={"uncertainty": {"samples": 20, **exact}})
    assert result["uncertainty"]["deflection"]["p50"] == approx(result["deflection"]["final"], abs=1e-3)


def test_an_axial_load_at_the_centroid_of_a_composite_section_bends_nothing():
    """The deck has the member's modulus, and the load comes on at the final age."""
    model = {"model": {"name": "aci-209", "aging_modulus": False}}
    axial = {"kind": "permanent", "axial": "600 kN", "age": "10000 d"}
    without, loaded = (
        two_spans(tendon(area="0.1 mm2"), deck=DECK, loads=loads, options=model | {"steps": 200})
        for loads in ([axial | {"axial": "0 kN"}], [axial])
    )
    for fibre in ("top", "bottom"):
        added = np.subtract(loaded["concrete"]["final"][fibre], without["concrete"]["final"][fibre])
        assert added == approx(600e3 / (AREA + 200_000), abs=1e-4)
