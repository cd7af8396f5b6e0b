import math

import numpy as np
import pytest
from pytest import approx

import losses
from losses.methods.time_step import sampling
from losses.validation import read
from tests.losses.checker import assert_sound
from tests.losses.members import AP, AREA, EC, EP, JACKING, at, calculate, member, parabola, tendon
from tests.losses.methods.time_step.test_history import followed

NONE = dict.fromkeys(sampling.INPUTS, 0)


def drawn(samples, seed=1, **scatter):
    return {"uncertainty": {"samples": samples, "seed": seed, **scatter}, "steps": 8}


def ordinary(options, mu=0.2, jacking="left", **changes):
    friction = {"friction": {"mu": mu, "unintended_angle": "0.01 /m"}, "anchor_set": "5 mm", "jacking": jacking}
    method = {"name": "time-step", **options}
    return member(tendon(profile=parabola(300), **friction), method=method, **{"humidity": 60} | changes)


def test_with_no_scatter_the_bands_are_the_nominal_member():
    result = calculate(ordinary(drawn(20, **NONE)))
    for band in ("p5", "p50", "p95"):
        assert result["uncertainty"]["force"][band] == approx(result["combined"]["force"]["final"], rel=1e-6)
        assert result["uncertainty"]["deflection"][band] == approx(result["deflection"]["final"], abs=2e-3)
    assert {row["force"] for row in result["uncertainty"]["ranking"]} == {0}
    assert_sound(result)


def test_a_loss_in_proportion_to_shrinkage_has_its_lognormal_percentiles():
    result = calculate(followed(model={"ultimate_shrinkage": 5e-4}, options=drawn(8000, **NONE | {"shrinkage": 0.3})))
    mean = EP * 5e-4 * (9997 / 10032 - 4 / 39) / (1 + EP * AP / (EC * AREA))
    spread = math.sqrt(math.log(1.09))
    found = [
        JACKING - at(result, result["uncertainty"]["force"][band], 10) * 1000 / AP for band in ("p5", "p50", "p95")
    ]
    # The standard error of a 5 % value from 8000 samples is 0.7 %.
    assert found == approx([mean * math.exp(z * spread - spread**2 / 2) for z in (1.645, 0, -1.645)], rel=0.02)
    assert result["uncertainty"]["ranking"][0]["input"] == "shrinkage"
    assert result["uncertainty"]["ranking"][0]["force"] == approx(1, abs=0.001)


@pytest.mark.parametrize("model", ["reverse-friction", "uniform"])
@pytest.mark.parametrize("jacking", ["right", "left-then-right", "both"])
def test_a_sample_is_the_member_with_its_humidity_and_friction_typed_in(jacking, model):
    reading = read(
        ordinary(drawn(20, **NONE | {"humidity": 8, "friction": 0.3}) | {"anchor_set_model": model}, jacking=jacking)
    )
    normal = np.array([[0, 0, 0, 0, -1.3, 1.7]])
    sampler = sampling.Sampler(reading.definition, reading.options, reading.options.uncertainty)
    force, _ = sampler.finals(normal, lambda fraction: None)[:, 0]
    spread = math.sqrt(math.log(1.09))
    stations = {"report_at": [f"{x} mm" for x in sampler.member.grid.x]}
    typed = calculate(
        ordinary(
            {"steps": 8, "anchor_set_model": model},
            0.2 * math.exp(1.7 * spread - spread**2 / 2),
            humidity=60 - 1.3 * 8,
            jacking=jacking,
            **stations,
        )
    )
    expected = np.interp(sampler.member.grid.x / 1000, typed["x"], typed["combined"]["force"]["final"])
    assert force / 1000 == approx(expected, rel=1e-4)


def test_batches_worked_apart_give_the_same_result_and_another_seed_does_not():
    document = ordinary(drawn(1100))
    batches = [losses.sample_batch(document, index) for index in range(losses.batch_count(document))]
    whole = calculate(document)
    assert len(batches) == 2
    assert losses.calculate(document, batches=batches).to_dict() == whole
    assert calculate(ordinary(drawn(1100, seed=2)))["uncertainty"]["force"] != whole["uncertainty"]["force"]


def test_progress_rises_and_can_cancel():
    seen = []
    losses.calculate(ordinary(drawn(1100)), progress=lambda fraction, words: seen.append(fraction))
    assert len(seen) > 3 and seen == sorted(seen) and 0.5 < seen[-1] <= 1

    def cancel(fraction, words):
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        losses.calculate(ordinary(drawn(100)), progress=cancel)
