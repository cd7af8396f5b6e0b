"""The schedule and the record against closed forms and Hooke's law by hand."""

import math

import pytest
from pytest import approx

from losses import InputError
from losses.examples import EXAMPLES
from losses.site.calibration import SiteJack, read_calibration
from losses.site.plan import StressingPlan
from losses.site.record import stressing_record
from tests.losses.members import AP, EP, JACKING, LENGTH, calculate, member, straight, tendon

STRETCH = JACKING * LENGTH / EP
K = 0.005e-3
WOBBLE = {"mu": 0.2, "wobble": "0.005 /m"}
POINTS = [{"force": f"{kn} kN", "pressure": f"{bar} bar"} for kn, bar in ((200, 50), (1000, 230), (1500, 350))]


def jack(**changes):
    plain = {"gauge_unit": "bar", "strand_length": "0 mm"} | ({} if "points" in changes else {"ram_area": "500 cm2"})
    return SiteJack("J", read_calibration(plain | changes))


def record(document, reading=None, setup=None, jack=None, tolerance=7):
    plan = StressingPlan(document)
    jacks = dict.fromkeys(plan.layouts[0].jacks, jack) if jack else {}
    return stressing_record(plan, {0: plan.rig(0, setup, jacks)}, {(0, 1): reading}, tolerance)


def first(*args, **kwargs):
    return record(*args, **kwargs)["tendons"][0]


def of_200_mm(**changes):
    """1300 MPa x 30 m / 195 GPa."""
    strand = tendon(profile=straight(end=30_000), **{"area": "140 mm2", "jacking_stress": "1300 MPa"} | changes)
    return member(strand, length="30 m")


def test_a_mill_certificate_scales_the_elongation_and_leaves_the_force():
    certificate = {"area": "142 mm2", "modulus": "199 GPa"}
    assert first(of_200_mm())["before_seating"]["expected"] == approx(200)
    for row in (first(of_200_mm(), setup=certificate), first(of_200_mm(), certificate, {"area": "139 mm2"})):
        assert row["before_seating"]["expected"] == approx(193.2, abs=0.05)  # 200 x 140 x 195 / (142 x 199)
        assert row["force"] == approx(182)


def test_a_certificate_is_of_one_strand_where_their_number_is_known():
    seven = of_200_mm(area="980 mm2")
    row = first(seven, setup={"area": "142 mm2", "strands": 7})
    assert row["before_seating"]["expected"] == approx(200 * 140 / 142)
    with pytest.raises(InputError, match="area: This is 0.14 times"):
        first(seven, setup={"area": "142 mm2"})


def test_strand_inside_the_jack_counts_before_seating_only():
    document = member(tendon(jacking_stress="1395 MPa", anchor_set="6 mm"))
    [end] = first(document, jack=jack(strand_length="600 mm"))["ends"]
    assert end["in_jack"] == approx(4.3, abs=0.05)  # 1395 x 600 / 195000
    assert end["before_seating"] == approx(1395 * 20_600 / EP)
    assert end["after_seating"] == approx(1395 * 20_000 / EP - 6)


@pytest.mark.parametrize("datum", [0.2, "20 %", "280 MPa", "280 kN"])
def test_the_datum_takes_its_share_of_tendon_and_jack_alike(datum):
    [end] = first(member(), setup={"datum": datum}, jack=jack(strand_length="600 mm"))["ends"]
    assert (end["before_seating"], end["datum_force"]) == approx((0.8 * JACKING * 20_600 / EP, 280))


def test_three_inches_for_two_and_three_quarters_fails_and_the_rule_is_stated():
    document = member(tendon(jacking_stress=f"{2.75 * 25.4 * EP / LENGTH} MPa"), units="us")
    data = record(document, {"left": "3 in"})
    assert data["tendons"][0]["verdict"]["deviation_percent"] == approx(100 / 11)
    assert data["tendons"][0]["state"] == "failed"
    assert "≤ 7 %, with nothing rounded" in data["rule"]


@pytest.mark.parametrize(
    ("read", "tolerance", "state"),
    [(214, 7, "passed"), (214.01, 7, "failed"), (186, 7, "passed"), (185.99, 7, "failed"), (212, 5, "failed")],
)
def test_the_limit_itself_passes_and_a_hair_more_fails(read, tolerance, state):
    assert first(of_200_mm(), {"left": f"{read} mm"}, tolerance=tolerance)["state"] == state


def test_two_ends_are_compared_by_their_sum_once_both_are_read():
    document = member(tendon(jacking="both"))
    row = first(document, {"left": f"{0.8 * STRETCH} mm", "right": f"{0.2 * STRETCH} mm"})
    assert (row["state"], row["verdict"]["deviation_percent"]) == ("passed", approx(0, abs=1e-9))
    assert first(document, {"left": f"{STRETCH} mm"})["state"] == "incomplete"
    assert first(document, {"left": "70 mm", "right_seated": "70 mm"})["state"] == "incomplete"


def in_turn(left, right, suffix=""):
    """The exponential of friction gives 136.6 mm at the left and 3.4 mm at the right."""
    document = member(tendon(jacking="left-then-right", friction=WOBBLE))
    return record(document, {f"left{suffix}": f"{left} mm", f"right{suffix}": f"{right} mm"})


@pytest.mark.parametrize("suffix", ["", "_seated"])
@pytest.mark.parametrize(("left", "right", "cause"), [(72, 68, "blocked duct"), (4, 136, "swapped")])
def test_ends_that_do_not_share_the_sum_as_expected_pass_with_a_remark(left, right, cause, suffix):
    data = in_turn(left, right, suffix)
    [remark] = data["tendons"][0]["remarks"]
    assert (data["tendons"][0]["state"], data["passed_with_remarks"]) == ("passed", 1)
    assert f"the left end gave {left}.0 mm for an expected 136.6 mm" in remark
    assert f"the right end gave {right}.0 mm for an expected 3.4 mm" in remark
    assert cause in remark


@pytest.mark.parametrize(("left", "right"), [(137, 3), (126, 14), (109, 3)])
def test_ends_that_share_the_sum_as_expected_get_no_remark_whatever_the_sum(left, right):
    data = in_turn(left, right)
    assert (data["tendons"][0]["remarks"], data["passed_with_remarks"]) == ([], 0)


def test_ends_jacked_in_turn_leave_the_elongation_of_the_final_stress():
    """With no set, the stress ends as two exponentials that meet in the middle."""
    row = first(member(tendon(jacking="right-then-left", friction=WOBBLE)))
    assert [end["end"] for end in row["ends"]] == ["right", "left"]
    assert row["ends"][0]["stretch"] == approx(JACKING * -math.expm1(-K * LENGTH) / K / EP, rel=1e-5)
    assert row["after_seating"]["expected"] == approx(2 * JACKING * -math.expm1(-K * LENGTH / 2) / K / EP, rel=1e-5)


@pytest.mark.parametrize("key", ["left", "left_seated"])
def test_twice_the_friction_is_found_again_through_certificate_jack_datum_and_set(key):
    force, stiffness = JACKING * AP, 1020 * 200_000
    stretch = 0.9 * force * -math.expm1(-2 * K * LENGTH) / (2 * K) / stiffness
    read = stretch + 0.9 * force * 600 / stiffness if key == "left" else stretch - 2
    setup = {"area": "1020 mm2", "modulus": "200 GPa", "datum": 0.1}
    document = member(tendon(friction=WOBBLE, anchor_set="2 mm"))
    verdict = first(document, {key: f"{read} mm"}, setup, jack(strand_length="600 mm"))["verdict"]
    assert verdict["compared"] == ("before_seating" if key == "left" else "after_seating")
    assert (verdict["friction_factor"], verdict["mu"]) == approx((2, 0.4), rel=1e-4)
    assert verdict["least_force"] == approx(1400 * math.exp(-2 * K * LENGTH), rel=1e-4)  # the set stops short of it


def test_more_than_a_frictionless_tendon_gives_has_no_explanation():
    row = first(member(tendon(friction=WOBBLE)), {"left": f"{STRETCH + 1} mm"})
    assert row["verdict"]["friction_factor"] is row["verdict"]["least_force"] is None
    assert "No amount of friction" in row["remarks"][0]


def test_both_readings_give_the_set_and_the_one_before_seating_is_compared():
    row = first(member(), {"left": "150 mm", "left_seated": "138 mm"}, jack=jack(strand_length="600 mm"))
    assert row["ends"][0]["measured_set"] == approx(12 - JACKING * 600 / EP)
    assert row["verdict"]["measured"] == 150


@pytest.mark.parametrize(
    ("seated", "with_jack", "remarked"),
    [(135, True, False), (133, True, True), (133, False, False), (120, False, True)],
)
def test_a_set_well_above_the_planned_one_passes_with_a_remark(seated, with_jack, remarked):
    reading = {"left": "143 mm", "left_seated": f"{seated} mm"}
    row = first(member(tendon(anchor_set="6 mm")), reading, jack=jack() if with_jack else None)
    assert row["state"] == "passed"
    assert any(f"a set of {143 - seated}.0 mm, for 6.0 mm planned" in remark for remark in row["remarks"]) == remarked


def test_pressure_comes_from_the_table_or_the_ram_area():
    [end] = first(member(), setup={"datum": 0.2}, jack=jack(points=POINTS))["ends"]
    assert (end["pressure"], end["datum_pressure"]) == approx((230 + 120 * 400 / 500, 50 + 180 * 80 / 800))
    assert first(member(), jack=jack())["ends"][0]["pressure"] == approx(280)  # 1400 kN / 0.05 m2
    assert first(member(), jack=jack(gauge_unit="psi"))["ends"][0]["pressure"] == approx(4061.06, abs=0.01)


def test_a_single_strand_jack_takes_its_share_of_the_force():
    [end] = first(member(), setup={"strands": 7}, jack=jack(single_strand=True))["ends"]
    assert (end["force"], end["pressure"], end["before_seating"]) == approx((200, 40, STRETCH))
    with pytest.raises(InputError, match="strands: "):
        first(member(), jack=jack(single_strand=True))


def test_a_calibration_is_never_extended():
    data = record(member(), setup={"datum": 0.1}, jack=jack(points=POINTS[:2]))
    [end] = data["tendons"][0]["ends"]
    assert end["pressure"] is end["datum_pressure"] is None
    for force in (140, 1400):
        assert any(f": {force} kN is outside the calibration" in warning for warning in data["warnings"])


def test_a_gauge_that_was_read_off_the_schedule_is_remarked_on():
    assert "10.0 % under" in first(member(), {"left_gauge": "252 bar"}, jack=jack())["remarks"][0]


@pytest.mark.parametrize(
    "changes", [{"points": POINTS[::-1]}, {"points": POINTS, "ram_area": "1 m2"}, {"points": None}]
)
def test_a_calibration_must_be_one_rising_table_or_an_area(changes):
    with pytest.raises(InputError, match="greater than|either"):
        jack(**changes)


@pytest.mark.parametrize(
    ("reading", "path"),
    [({"right": "9 mm"}, "right"), ({"left": "9"}, "left"), ({"left": "9 kN"}, "left"), ({"date": "3/4/26"}, "date")],
)
def test_a_faulty_reading_names_its_field(reading, path):
    with pytest.raises(InputError) as refused:
        first(member(), reading)
    assert [problem["path"] for problem in refused.value.problems] == [path]


def test_each_physical_tendon_is_listed_by_age_then_order_then_turn():
    small = {"area": "300 mm2"}
    tendons = [
        tendon(name="Late", age="28 d", order=0, **small),
        tendon(name="A", order=2, number=2, **small),
        tendon(name="B", order=2, **small),
        tendon(name="C", order=1, **small),
        tendon("pretensioned", name="Bed", **small),
    ]
    data = record(member(*tendons))
    listed = [(row["step"], row["label"], row["age"]) for row in data["tendons"]]
    assert listed == [(1, "C", 7), (2, "A #1", 7), (2, "B", 7), (3, "A #2", 7), (4, "Late", 28)]
    assert data["warnings"][-1].startswith("Bed: pretensioned")


def test_tendons_of_one_name_get_labels_of_their_own():
    assert [one.label for one in StressingPlan(member(tendon(name="A"), tendon(name="a"))).pulls] == [
        "A (1)",
        "a (2)",
    ]


@pytest.mark.parametrize("name", ["post-tensioned-beam", "three-span-box", "unbonded-slab"])
def test_with_no_set_up_the_schedule_agrees_with_the_calculation_sheet(name):
    document = EXAMPLES[name].document
    result = calculate(document)
    for row in stressing_record(StressingPlan(document))["tendons"]:
        for end in row["ends"]:
            on_sheet = result["tendons"][row["tendon"]]["elongation_from_datum"][end["end"]]
            assert end["before_seating"] == approx(on_sheet, rel=1e-5)


@pytest.mark.parametrize("datum", ["0.2 %", "100 %", "1500 kN"])
def test_a_datum_that_cannot_be_meant_is_refused(datum):
    with pytest.raises(InputError, match="datum: "):
        first(member(), setup={"datum": datum})
