import math

import numpy as np
import pytest
from pytest import approx

from losses import InputError
from losses.document.section import Section
from losses.document.tendon import Tendon
from losses.geometry.alignment import Alignment
from losses.geometry.section_changes import Sections
from losses.geometry.sections import shape_of
from losses.geometry.tendons import lay_out
from losses.tendons.jacking import Jack
from losses.tendons.measured import explain, from_datum
from tests.losses.members import EP, JACKING, LENGTH, harped, member, point, tendon

SECTIONS = Sections.prism(shape_of(Section.model_validate(member()["section"])))
K = 5e-6
WOBBLE = {"mu": 0.2, "wobble": "0.005 /m"}
UNEVEN = [
    point(0),
    point(3000, 400),
    point(11000, -400, curve="reverse"),
    point(LENGTH, 300, curve="parabola-flat-start"),
]


def layout(draw_in=0, **changes):
    return lay_out(Tendon.model_validate(tendon(anchor_set=f"{draw_in} mm", **changes)), 0, SECTIONS, Alignment())


def jacked(draw_in=0, uniform=False, **changes):
    return Jack(layout(draw_in, **changes), uniform).run()


def drawn_over(length, k=K):
    return JACKING * (1 - math.exp(-k * length)) / k


@pytest.mark.parametrize(("end", "far"), [("left", -1), ("right", 0)])
def test_uniform_friction_has_closed_forms_for_elongation_and_set(end, far):
    done = jacked(2, friction=WOBBLE, jacking=end)
    reach = -math.log(1 - math.sqrt(2 * EP * K / JACKING)) / K
    assert done.after_friction[far] == done.after_set[far] == approx(JACKING * math.exp(-K * LENGTH))
    assert done.ends[end].drawn == approx(drawn_over(LENGTH))
    assert done.ends[end].reach == approx(reach, rel=1e-5)
    assert done.after_set[-1 - far] == approx(JACKING * math.exp(-2 * K * reach))


def test_a_set_that_reaches_the_far_end_lowers_the_whole_tendon():
    done = jacked(20, friction=WOBBLE)
    anchored = (drawn_over(LENGTH) - 20 * EP) * K / math.expm1(K * LENGTH)
    assert done.after_set[[0, -1]] == approx([anchored, anchored * math.exp(K * LENGTH)])
    assert done.ends["left"].reach == LENGTH


@pytest.mark.parametrize("uniform", [False, True])
@pytest.mark.parametrize(("mode", "sets"), [("left", 1), ("right", 1), ("left-then-right", 1), ("both", 2)])
def test_with_no_friction_the_set_spreads_evenly(mode, sets, uniform):
    assert jacked(6, uniform, jacking=mode).after_set == approx(JACKING - sets * 6 * EP / LENGTH)


def test_a_kink_holds_back_a_small_set():
    done = jacked(1, profile=harped(400), friction={"mu": 0.3, "wobble": "0 /m"})
    beyond = JACKING * math.exp(-0.3 * 2 * math.atan(0.04))
    assert done.after_set[[0, -1]] == approx([JACKING - EP / math.hypot(10000, 400), beyond])
    assert done.ends["left"].reach == approx(10000)


@pytest.mark.parametrize("draw_in", [0, 1, 10])
def test_jacking_both_ends_together_is_two_tendons_of_half_the_length(draw_in):
    both = jacked(draw_in, friction=WOBBLE, jacking="both")
    half = jacked(draw_in, friction=WOBBLE, profile=[point(0), point(LENGTH / 2)])
    assert both.after_set[:301] == approx(half.after_set[::2])
    assert both.after_set[::-1] == approx(both.after_set)
    for end in both.ends.values():
        assert (end.drawn, end.reach) == approx((drawn_over(LENGTH / 2), half.ends["left"].reach), rel=1e-5)


def test_a_second_jack_draws_only_what_the_first_left():
    ends = jacked(friction=WOBBLE, jacking="right-then-left").ends
    assert ends["right"].drawn == approx(drawn_over(LENGTH))
    assert ends["left"].drawn == approx(2 * drawn_over(LENGTH / 2) - drawn_over(LENGTH), rel=1e-5)


def bisect(rises, low, high):
    for _ in range(60):
        middle = (low + high) / 2
        low, high = (low, middle) if rises(middle) > 0 else (middle, high)
    return low


@pytest.mark.parametrize("draw_in", [0.5, 3, 8, 40])
@pytest.mark.parametrize("mode", ["left", "right", "left-then-right", "right-then-left"])
def test_jacking_in_turn_agrees_with_the_rule_solved_by_bisection(mode, draw_in):
    made = layout(draw_in, profile=UNEVEN, friction=WOBBLE, jacking=mode)
    s, exponent = made.profile.s, 0.2 * made.profile.angle + K * made.profile.s
    done, stress = Jack(made, False).run(), np.zeros_like(s)
    for end in mode.split("-then-"):
        g = exponent if end == "left" else exponent[-1] - exponent
        pulled = np.maximum(stress, JACKING * np.exp(-g))
        assert done.ends[end].drawn == approx(np.trapezoid(pulled - stress, s))
        c = bisect(
            lambda c, p=pulled, g=g: draw_in * EP - np.trapezoid(np.maximum(p - c * np.exp(g), 0), s), 0, JACKING
        )
        stress = np.minimum(pulled, c * np.exp(g))
    assert done.after_set == approx(stress, rel=1e-5)


@pytest.mark.parametrize("draw_in", [0.5, 3, 5, 8, 40])
@pytest.mark.parametrize("profile", [UNEVEN, harped(450), [point(0), point(9000, 450), point(LENGTH)]])
def test_seated_together_each_end_gives_back_its_own_set(profile, draw_in):
    made = layout(draw_in, profile=profile, friction=WOBBLE, jacking="both")
    done, line = Jack(made, False).run(), made.profile
    lost = done.after_friction - done.after_set
    slip = np.append(0, np.cumsum(np.diff(line.s) * (lost[1:] + lost[:-1]) / 2)) / EP
    assert slip[-1] == approx(2 * draw_in, rel=1e-4)
    still = [done.ends["left"].reach, LENGTH - done.ends["right"].reach]
    assert np.interp(still, line.x, slip) == approx([draw_in] * 2, rel=1e-4)
    assert (np.abs(np.diff(np.log(done.after_set))) <= np.diff(0.2 * line.angle + K * line.s) + 1e-9).all()


def test_the_same_number_means_less_as_an_unintended_angle_than_as_a_wobble():
    radius = 40000 / 0.3
    arc = [point(0), point(2 * radius * math.sin(0.15), curve="arc", radius=f"{radius} mm")]
    for key, expected in {"unintended_angle": 1273.1, "wobble": 1082.7}.items():
        assert jacked(profile=arc, friction={"mu": 0.19, key: "0.005 /m"}).after_set[-1] == approx(expected, abs=0.05)


@pytest.mark.parametrize("uniform", [False, True])
@pytest.mark.parametrize(("mode", "draw_in"), [("left", 140), ("right-then-left", 140), ("both", 71)])
def test_a_set_greater_than_the_elongation_is_refused(mode, draw_in, uniform):
    with pytest.raises(InputError) as refused:
        jacked(draw_in, uniform, friction=WOBBLE, jacking=mode)
    assert refused.value.problems[0]["path"] == "tendons[0].anchor_set"


@pytest.mark.parametrize("datum", [0.2, "280 MPa", "280 kN"])
def test_a_datum_is_a_fraction_a_stress_or_a_force(datum):
    assert from_datum(jacked(friction=WOBBLE, datum=datum), EP) == approx(0.8 * drawn_over(LENGTH) / EP)


def test_a_measured_elongation_gives_back_the_friction_that_made_it():
    found = explain(layout(friction=WOBBLE, datum=0.2), False, 0.8 * drawn_over(LENGTH, 1.7 * K) / EP)
    assert (found.friction_factor, found.least_stress) == approx((1.7, JACKING * math.exp(-1.7 * K * LENGTH)), rel=1e-5)


def test_no_friction_explains_more_than_a_free_tendon_gives():
    assert explain(layout(friction=WOBBLE), False, 1.01 * JACKING * LENGTH / EP) is None


def test_no_friction_explains_an_elongation_that_the_set_would_undo():
    assert explain(layout(30, friction={"mu": 0.2, "wobble": "0.05 /m"}), False, 20) is None
