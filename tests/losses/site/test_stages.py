"""Further pulls, second jacks and tendons that are not straight, against Hooke's law; and the order of the work."""

import math

import pytest
from pytest import approx

from losses import InputError
from losses.site.calibration import SiteJack, read_calibration
from losses.site.plan import StressingPlan
from losses.site.record import stressing_record
from tests.losses.members import AP, AREA, EP, LENGTH, N, calculate, member, parabola, straight, tendon

#: 1 kN is 0.2 bar, and the strand inside it is a twentieth of the member's length.
JACK = SiteJack("J", read_calibration({"gauge_unit": "bar", "ram_area": "500 cm2", "strand_length": "1 m"}))
TIME_STEP = {"name": "time-step", "model": {"name": "en-1992"}}
WOBBLE = {"mu": 0.2, "wobble": "0.005 /m"}
K = 0.005e-3


def twice(first=700, second=1400, **changes):
    again = [{"age": "28 d", "jacking_stress": f"{second} MPa"}]
    return tendon(**{"name": "T", "jacking_stress": f"{first} MPa", "restressing": again} | changes)


def record(document, readings=None, setup=None, jack=None):
    plan = StressingPlan(document)
    jacks = dict.fromkeys(plan.layouts[0].jacks, jack) if jack else {}
    return stressing_record(plan, {0: plan.rig(0, setup, jacks)}, readings)


def test_each_pull_has_its_own_force_pressure_and_elongation():
    first, second = record(member(twice(anchor_set="6 mm")), setup={"datum": 0.1}, jack=JACK)["tendons"]
    seated = 700 - 6 * EP / LENGTH
    assert [(row["label"], row["step"], row["age"]) for row in (first, second)] == [
        ("T (pull 1)", 1, 7),
        ("T (pull 2)", 2, 28),
    ]
    assert first["ends"][0]["stretch"] == approx(630 * LENGTH / EP)
    assert first["ends"][0]["lift_off_force"] is None
    [end] = second["ends"]
    assert (end["force"], end["pressure"], end["datum_force"]) == approx((1400, 280, 140))
    assert (end["lift_off_force"], end["lift_off_pressure"]) == approx((seated, seated / 5))
    assert end["stretch"] == approx((1400 - seated) * LENGTH / EP)
    assert end["before_seating"] == approx(end["stretch"] + 1260 * 1000 / EP)


def test_a_further_pull_makes_up_for_the_shortening_under_a_later_tendon():
    later = tendon(age="14 d")
    document = member(twice(), later)
    document["concrete"] = document["concrete"] | {"modulus": document["concrete"]["modulus_at_transfer"]}
    lost = N * 1400 * AP / (AREA + N * AP)
    rows = record(document)["tendons"]
    assert [row["label"] for row in rows] == ["T (pull 1)", "T2", "T (pull 2)"]
    assert rows[2]["loss_before"] == approx(lost, rel=1e-5)
    assert rows[2]["before_seating"]["expected"] == approx((700 + lost) * LENGTH / EP)


@pytest.mark.parametrize("units", ["si", "us"])
@pytest.mark.parametrize("jacking", ["left", "right-then-left", "both"])
def test_every_pull_has_the_elongation_of_the_run_at_each_end(jacking, units):
    again = [{"age": "20 d", "jacking_stress": 0.7}, {"age": "90 d", "jacking_force": "1300 kN"}]
    duct = twice(profile=parabola(300), friction=WOBBLE, anchor_set="6 mm", jacking=jacking, datum=0.1)
    document = member(duct | {"restressing": again}, method=TIME_STEP, humidity=60, units=units)
    [result] = calculate(document)["tendons"]
    for row, pull in zip(record(document)["tendons"], [*result["earlier_pulls"], result], strict=True):
        assert [end["stretch"] for end in row["ends"]] == approx(
            [pull["elongation_from_datum"][end["end"]] for end in row["ends"]], rel=1e-5
        )


def test_each_pull_is_judged_by_itself_with_the_steel_of_the_first():
    # With 5 % more steel, 700 kN more stretch it by 700 x 20000 / 195000 / 1.05 = 68.4 mm.
    readings = {(0, 1): {"left": "68 mm", "area": "1050 mm2", "reel": "R4"}, (0, 3): {"left": "75 mm"}}
    data = record(member(twice(number=2, order=1)), readings)
    rows = {row["label"]: row for row in data["tendons"]}
    assert [row["state"] for row in rows.values()] == ["passed", "not-read", "failed", "not-read"]
    again = rows["T #1 (pull 2)"]
    assert (again["area"], again["reel"], again["force"]) == (1050, "R4", approx(1400))
    assert again["verdict"]["expected"] == approx((700 / 1.05 + again["loss_before"]) * LENGTH / EP)
    assert again["verdict"]["friction_factor"] is None
    assert "lift-off" in again["remarks"][0]
    assert rows["T #2 (pull 2)"]["area"] == 1000


def test_a_certificate_is_refused_in_a_further_pull():
    with pytest.raises(InputError, match="area: A tendon keeps its steel"):
        record(member(twice()), {(0, 2): {"area": "1010 mm2"}})


@pytest.mark.parametrize(
    ("duct", "method", "words"),
    [
        (twice(), "immediate", "counts no creep"),
        (twice(1400), TIME_STEP, "rests largely on the calculated loss"),
        (twice(1400, 900), TIME_STEP, "will not lift the wedges off"),
        (twice(), TIME_STEP, None),
    ],
)
def test_a_further_pull_whose_elongation_is_doubtful_is_warned_of(duct, method, words):
    warnings = [text for text in record(member(duct, method=method, humidity=60))["warnings"] if "pull 2" in text]
    assert [words in text for text in warnings] == [True] * bool(words)


def test_a_pull_that_lifts_nothing_off_states_the_force_that_is_there():
    document = member(twice(1400, 900, system="unbonded"), method=TIME_STEP, humidity=60)
    row = record(document)["tendons"][1]
    left = calculate(document)["tendons"][0]["stress"]["after_anchor_set"][0]
    assert 900 < left < 1400
    assert row["ends"][0]["lift_off_force"] == approx(left)


@pytest.mark.parametrize(("datum", "forces"), [(0.1, [120, 145]), ("100 kN", [100, 100])])
def test_the_second_jack_has_its_own_force_whatever_the_certificate(datum, forces):
    duct = tendon(
        friction=WOBBLE, jacking="left-then-right", jacking_stress="1200 MPa", second_jacking_stress="1450 MPa"
    )
    [row] = record(member(duct), setup={"area": "1020 mm2", "datum": datum}, jack=JACK)["tendons"]
    left, right = row["ends"]
    assert [left["force"], right["force"], right["pressure"], row["force"]] == approx([1200, 1450, 290, 1450])
    assert [left["datum_force"], right["datum_force"]] == approx(forces)
    # 1450 exp(-0.1) is above 1200, so the second jack raises the whole tendon.
    pulled = (1 - math.exp(-K * LENGTH)) / K
    assert right["stretch"] == approx(250e3 * pulled / (1020 * EP), rel=1e-5)
    assert right["in_jack"] == approx((1450 - forces[1]) * 1e3 * 1000 / (1020 * EP))


def offset(z):
    return [point | {"z": f"{z} mm"} for point in straight()]


@pytest.mark.parametrize(
    ("duct", "changes", "length"),
    [
        (tendon(profile=offset(150)), {"plan": [{"from": "0 m", "to": "20 m", "radius": "15 m"}]}, 19_800),
        (
            tendon("external", [{"x": f"{x} m", "y": f"{y} m"} for x, y in ((0, 0.5), (10, -1), (20, 0.5))]),
            {},
            2 * math.hypot(10_000, 1500),
        ),
        # A shallow parabola is longer than its chord by 8 f² / 3 L.
        (tendon(drape={"ends": "500 mm", "low": "100 mm"}) | {"profile": None}, {}, LENGTH + 8 * 400**2 / 3 / LENGTH),
    ],
)
def test_a_tendon_stretches_over_its_true_length(duct, changes, length):
    [row] = record(member(duct, **changes))["tendons"]
    assert row["length"] == approx(length / 1000, rel=1e-5)
    assert row["before_seating"]["expected"] == approx(1400 * length / EP, rel=1e-5)


def test_the_other_work_stands_in_its_place_among_the_pulls():
    halves = [tendon("pretensioned", straight(200, *ends)) for ends in ((0, 10_000), (10_000, LENGTH))]
    top = tendon("pretensioned", straight(-400, 0, 10_000), name="Top", area="200 mm2", removed_age="21 d")
    document = member(
        twice(age="21 d"),
        *halves,
        top,
        supports=["0 m", {"at": "10 m", "until_age": "21 d"}, {"at": "15 m", "from_age": "21 d"}, "20 m"],
        joints=[{"at": "10 m", "until_age": "21 d"}],
        loads=[{"name": "Finishes", "kind": "permanent", "line": "5 kN/m", "age": "25 d"}],
    )
    operations = record(document)["operations"]
    assert [(each["after_step"], each["age"], each["action"]) for each in operations] == [
        (0, 7, "add-support"),
        (0, 7, "release"),
        (0, 21, "add-support"),
        (0, 21, "close-joint"),
        (1, 21, "keep-open"),
        (1, 21, "remove-tendon"),
        (1, 21, "remove-support"),
        (1, 25, "load"),
        (2, 28, "grout"),
    ]
    assert operations[5]["text"] == "Cut the temporary strands of Top."
    assert operations[6]["text"] == "Strike the support at x = 10 m."
