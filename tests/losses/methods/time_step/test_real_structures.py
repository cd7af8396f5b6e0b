"""Time-step analysis of sections that vary, and the sampling of staged members."""

import numpy as np
import pytest
from pytest import approx

from tests.losses.members import at, calculate, member, parabola, straight, tendon

NO_SCATTER = dict.fromkeys(("creep", "shrinkage", "relaxation", "modulus", "humidity", "friction"), 0)
FRICTION = {"mu": 0.2, "wobble": "0.002 /m"}


def followed(*tendons, model="en-1992", options=None, **changes):
    method = {"name": "time-step", "model": {"name": model}, "steps": 30, **(options or {})}
    return member(*tendons, method=method, humidity=60, **changes)


def of_width(width):
    return {"shape": "rectangle", "width": f"{width} mm", "depth": "1000 mm"}


@pytest.mark.parametrize("model", ["aci-209", "aashto", "en-1992", "mc-2010"])
@pytest.mark.parametrize("given", [{}, {"creep_coefficient": 2.0, "shrinkage": 4e-4}])
def test_each_station_of_a_taper_creeps_and_dries_as_the_prism_of_its_own_size(model, given):
    strands = tendon("pretensioned", straight(200))
    taper = [{"x": "20 m", "curve": "straight", "section": {"width": "800 mm"}}]
    whole = calculate(followed(strands, model=model, given=given, section=of_width(200), section_changes=taper))
    for x, width in ((0, 200), (7, 410), (20, 800)):
        prism = calculate(followed(strands, model=model, given=given, section=of_width(width)))
        for part in ("creep", "shrinkage", "total"):
            found, expected = (at(each, each["tendons"][0]["losses"][part], x) for each in (whole, prism))
            assert found == approx(expected, rel=3e-3)


def staged(scatter):
    twice = tendon(profile=parabola(300), friction=FRICTION, anchor_set="6 mm", jacking="left-then-right", number=2)
    twice |= {"jacking_stress": "700 MPa", "restressing": [{"age": "30 d", "jacking_stress": "1400 MPa"}]}
    return followed(
        twice,
        tendon("pretensioned", straight(-300), removed_age="20 d"),
        options={"uncertainty": {"samples": 20, **scatter}},
        self_weight="10 kN/m",
        supports=["0 m", {"at": "8 m", "from_age": "10 d", "until_age": "40 d"}, "20 m"],
        section_changes=[{"x": "12 m", "section": {"width": "600 mm"}}],
    )


def test_samples_with_no_scatter_give_the_staged_member_itself():
    result = calculate(staged(NO_SCATTER))
    assert result["uncertainty"]["force"]["p95"] == approx(result["combined"]["force"]["final"], rel=1e-5)
    assert result["uncertainty"]["deflection"]["p5"] == approx(result["deflection"]["final"], abs=0.01)


def test_each_sample_is_restressed_against_its_own_friction():
    band = calculate(staged(NO_SCATTER | {"friction": 0.2}))["uncertainty"]["force"]
    middle = len(band["p5"]) // 2
    assert 0.005 < band["p95"][middle] / band["p5"][middle] - 1 < 0.06


def test_the_history_of_a_restressed_tendon_counts_its_losses_from_its_latest_pull():
    twice = tendon(
        jacking_stress="700 MPa", friction=FRICTION, restressing=[{"age": "30 d", "jacking_stress": "1400 MPa"}]
    )
    result = calculate(followed(twice))
    history, station = result["history"], result["governing"]["index"]
    jacked = np.array(history["losses"]["total"]) + [row[station] for row in history["tendons"][0]["stress"]]
    again = history["age"].index(30) + 1
    assert jacked[:again] == approx(700)
    assert jacked[again:] == approx(1400)
