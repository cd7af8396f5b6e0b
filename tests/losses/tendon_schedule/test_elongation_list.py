"""The figures of the list, against closed forms and against the member that each mark stands for."""

import json
import math
from copy import deepcopy

import jsonschema
import numpy as np
import pytest

import losses
from losses.result.schema import schema_of
from losses.site.plan import StressingPlan
from losses.site.verdict import expected_elongation
from losses.tendon_schedule import EXAMPLE, MarkWorking, ScheduleResult, mark_documents, schedule_workload

METHODS = [{"name": "aci-423"}, {"name": "en-1992"}, {"name": "is-1343"}, {"name": "lump-sum", "total": 0.12}]
#: One of each kind: both ends in turn, a cantilever, two cantilevers, one span, stopping short, and a beam.
VARIED = [row for row in EXAMPLE["marks"] if row["mark"] in ("B3", "B6", "D3", "D13", "A1", "E2")]
STRAIGHT = {"mark": "S", "quantity": 4, "strands": 3, "spans": ["12 m"], "low": "112.5 mm"}
JACKING = 0.76 * 1860
NO_FRICTION = {"mu": 0, "wobble": "0 /m"}


def listed(*marks, **shared):
    return losses.calculate_schedule(EXAMPLE | shared | {"marks": list(marks)}).to_dict()


def test_a_straight_tendon_has_the_closed_forms_of_length_elongation_force_and_weight():
    result = listed(STRAIGHT, friction={"mu": 0.06, "wobble": "0.003 /m"}, tolerance_percent=5, datum=0.2)
    (mark,) = result["marks"]
    elongation = 0.8 * JACKING / 195_000 * 1000 * (1 - math.exp(-0.003 * 12)) / 0.003
    assert mark["length"] == pytest.approx(12)
    assert (mark["jack_force"], mark["datum_force"]) == pytest.approx((0.45 * JACKING, 0.09 * JACKING))
    (end,) = mark["ends"]
    assert end == pytest.approx({"end": "left", "before_seating": elongation, "after_seating": elongation - 6})
    for when, expected in (("before_seating", elongation), ("after_seating", elongation - 6)):
        assert mark[when] == pytest.approx({"expected": expected, "least": 0.95 * expected, "most": 1.05 * expected})
    assert mark["weight"] == pytest.approx(4 * 3 * 150e-6 * 12 * 7850)
    assert mark["final_force_of_mark"] == pytest.approx(4 * mark["final_force"])
    totals = {"tendons": 4, "strands": 12, "live_ends": 4, "dead_ends": 4, "tendon_length": 48, "strand_length": 144}
    assert result["totals"] == pytest.approx({"marks": 1, "weight": mark["weight"], "failed_marks": 0, **totals})


def test_a_parabola_has_its_arc_length_and_its_friction():
    (mark,) = listed(STRAIGHT | {"low": "32.5 mm"}, friction={"mu": 0.2, "wobble": "0 /m"})["marks"]
    sag, span = 80, 12_000
    rate = 0.2 * 8 * sag / span**2
    assert mark["length"] == pytest.approx(12 * (1 + 8 / 3 * (sag / span) ** 2), rel=1e-6)
    elongation = JACKING / 195_000 * (1 - math.exp(-rate * span)) / rate
    assert mark["before_seating"]["expected"] == pytest.approx(elongation, rel=2e-4)


def test_the_final_force_by_aci_423_is_that_of_zias_equations():
    """Table 1 at 3 days, table 2 for grade 270 and table 3 at 0.75 fpu."""
    concrete = EXAMPLE["concrete"] | {"modulus": "30 GPa", "modulus_at_transfer": "25 GPa"}
    shared = {"concrete": concrete, "ages": {"curing_ends": "2 d", "transfer": "5 d"}, "jacking_stress": 0.75}
    result = listed(STRAIGHT, method={"name": "aci-423"}, friction=NO_FRICTION, anchor_set="0 mm", **shared)
    fcpa = 1.6 / 0.8
    es, cr = 0.5 * 195 / 25 * fcpa, 1.6 * 195 / 30 * fcpa
    sh = 8.2e-6 * 0.85 * 195_000 * (1 - 0.06 * 112.5 / 25.4) * (100 - 55)
    re = 5000 * 0.00689475729 - 0.04 * (es + cr + sh)
    assert result["marks"][0]["final_force"] == pytest.approx(0.45 * (1395 - es - cr - sh - re))


@pytest.mark.parametrize("method", ["en-1992", "is-1343"])
def test_a_lone_tendon_of_a_mark_is_shortened_by_the_rest_of_the_floor(method):
    concrete = EXAMPLE["concrete"] | {"modulus_at_transfer": "25 GPa"}
    shared = {"method": {"name": method}, "concrete": concrete, "friction": NO_FRICTION, "anchor_set": "0 mm"}
    working = losses.mark_result(EXAMPLE | shared | {"marks": [STRAIGHT | {"quantity": 1}]}, 0).to_dict()
    lost = working["combined"]["losses"]["elastic_shortening"]
    assert lost == pytest.approx([0.5 * 195 / 25 * 1.6 / 0.8] * len(lost))


@pytest.mark.parametrize("method", ["en-1992", "is-1343"])
def test_a_members_j_is_the_share_that_its_number_of_tendons_gives(method):
    member = losses.mark_document(EXAMPLE, 4)
    member["section"]["width"] = "2.5 m"
    member["tendons"][0]["number"] = 5
    by_number, by_j = (
        losses.calculate(member | {"method": {"name": method, **j}}).to_dict()["combined"]["stress"]["final"]
        for j in ({}, {"j": (5 - 1) / (2 * 5)})
    )
    assert by_j == pytest.approx(by_number)


@pytest.mark.parametrize("system", ["unbonded", "bonded"])
@pytest.mark.parametrize("method", METHODS, ids=lambda method: method["name"])
def test_each_mark_has_the_figures_and_the_steel_checks_of_its_member(method, system):
    document = EXAMPLE | {"method": method, "system": system, "datum": 0.1, "marks": VARIED}
    result = losses.calculate_schedule(document).to_dict()
    for mark, member in zip(result["marks"], mark_documents(document), strict=True):
        whole = losses.calculate(member).to_dict()
        (tendon,) = whole["tendons"]
        drawn = {end: value for end, value in tendon["elongation_from_datum"].items() if value}
        assert {end["end"]: end["before_seating"] for end in mark["ends"]} == pytest.approx(drawn)
        force, x = np.array(tendon["force"]["final"]), np.array(whole["x"])
        # The result shows only some of the stations over which the list takes its mean.
        mean = np.sum(np.diff(x) * (force[1:] + force[:-1]) / 2) / x[-1]
        assert (mark["final_force"], mark["least_final_force"]) == pytest.approx((mean, force.min()), rel=5e-4)
        of_steel = [(check["value"], check["passed"]) for check in whole["checks"] if check["kind"] == "tendon"]
        assert [(check["value"], check["passed"]) for check in mark["checks"]] == of_steel


def test_the_range_is_that_of_the_stressing_record():
    document = EXAMPLE | {"datum": 0.2, "marks": [*VARIED, VARIED[0] | {"mark": "X", "jacking": "both"}]}
    marks = losses.calculate_schedule(document).to_dict()["marks"]
    for mark, member in zip(marks, mark_documents(document), strict=True):
        (pull,) = StressingPlan(member).rig(0).expected
        assert [end["end"] for end in mark["ends"]] == list(pull.ends)
        assert mark["before_seating"]["expected"] == pytest.approx(expected_elongation(pull, seated=False))
        assert mark["after_seating"]["expected"] == pytest.approx(expected_elongation(pull, seated=True))


def test_an_overhang_falls_from_the_high_point_to_a_level_anchorage():
    """Two parabolas that are level at both ends turn through 4 h / L, wherever they meet."""
    row = STRAIGHT | {"spans": ["8 m"], "low": "180 mm", "high": "180 mm", "ends": ["180 mm", "100 mm"]}
    document = EXAMPLE | {"friction": {"mu": 0.1, "wobble": "0 /m"}, "marks": [row | {"right_overhang": "2 m"}]}
    working = losses.mark_result(document, 0).to_dict()
    assert working["x"][-1] == 10
    far = working["combined"]["stress"]["after_friction"][-1]
    assert math.log(JACKING / far) == pytest.approx(0.1 * 4 * 80 / 2000, rel=5e-3)


def test_a_mark_and_its_mirror_image_have_the_same_figures():
    row = {"mark": "A", "spans": ["6 m", "9 m"], "low": ["50 mm", "35 mm"], "high": ["170 mm", "190 mm"]}
    mirror = {key: value[::-1] for key, value in row.items()} | {"mark": "B", "jacking": "right"}
    one, other = listed(row | {"left_overhang": "2 m"}, mirror | {"right_overhang": "2 m"})["marks"]
    for key in ("length", "before_seating", "final_force"):
        assert one[key] == pytest.approx(other[key], rel=1e-6)


def test_us_units_give_the_same_list():
    si, us = (listed(*VARIED, units=units, precompression=None) for units in ("si", "us"))
    assert us["units"]["weight"] == "lb"
    for metric, customary in zip(si["marks"], us["marks"], strict=True):
        for key, size in (("length", 0.3048), ("final_force", 4.4482216), ("weight", 0.45359237)):
            assert customary[key] * size == pytest.approx(metric[key])
        assert customary["after_seating"]["least"] * 25.4 == pytest.approx(metric["after_seating"]["least"])


def test_an_area_and_a_force_of_one_strand_stand_for_a_size_and_a_stress():
    shared = {"size": None, "strand_area": "150 mm2", "jacking_stress": None, "jacking_force": "212.04 kN"}
    assert listed(STRAIGHT, **shared)["marks"][0]["final_force"] == pytest.approx(
        listed(STRAIGHT)["marks"][0]["final_force"]
    )


def test_the_precompression_and_the_overrides_move_the_final_force_and_no_elongation():
    (plain,) = listed(VARIED[1])["marks"]
    for other in (
        listed(VARIED[1] | {"precompression": "3 MPa"}),
        listed(VARIED[1], precompression="3 MPa"),
        listed(VARIED[1], given={"shrinkage": 8e-4}),
        listed(VARIED[1], volume_to_surface="60 mm"),
    ):
        assert other["marks"][0]["final_force"] < 0.995 * plain["final_force"]
        assert other["marks"][0]["ends"] == plain["ends"]


def test_one_overstressed_mark_fails_the_schedule():
    result = listed(STRAIGHT, STRAIGHT | {"mark": "Hard", "jacking_stress": 0.81})
    assert (result["verdict"]["state"], result["totals"]["failed_marks"]) == ("fail", 1)
    assert [mark["passed"] for mark in result["marks"]] == [True, False]
    at_jack = result["limits"][0]
    assert (at_jack["mark"], at_jack["failed"], at_jack["utilisation"]) == (1, 1, pytest.approx(0.81 / 0.8))


@pytest.mark.parametrize("method", METHODS[:3], ids=lambda method: method["name"])
def test_the_strips_concrete_is_in_neither_the_verdict_nor_the_working(method):
    row = {"mark": "Long", "spans": ["11 m"], "low": "35 mm"}
    document = EXAMPLE | {"method": method, "jacking_stress": 0.7, "marks": [row]}
    assert losses.calculate(losses.mark_document(document, 0)).to_dict()["verdict"]["state"] == "fail"
    result, working = losses.calculate_schedule(document).to_dict(), losses.mark_result(document, 0).to_dict()
    for each in (result, working):
        assert each["verdict"]["state"] == "pass"
        assert each["verdict"]["not_checked"][0].startswith("The concrete's stresses, strength")
        assert {warning["code"] for warning in each["warnings"]} - {"unconfirmed"} == {"creep-gain"}
    assert {check["kind"] for check in working["checks"]} == {"tendon"}
    assert not [step for step in working["steps"] if "fibre" in step["title"] or "eflection" in step["title"]]


def test_the_working_of_a_mark_ends_in_its_row_of_the_list():
    row = losses.calculate_schedule(EXAMPLE | {"marks": VARIED}).to_dict()["marks"][2]
    working = losses.mark_result(EXAMPLE | {"marks": VARIED}, 2).to_dict()
    assert working["mark"] == {key: value for key, value in row.items() if key != "checks"}
    lines = {step["symbol"]: step["value"] for step in working["steps"]}
    found = lines["P_em"], lines["W_p"], lines["Delta_L_bmin"]
    assert found == pytest.approx((row["final_force"], row["weight"], row["before_seating"]["least"]))
    jsonschema.validate(working, schema_of(MarkWorking, closed=True))
    for index in (-1, len(VARIED)):
        with pytest.raises(IndexError):
            losses.mark_result(EXAMPLE | {"marks": VARIED}, index)


def test_a_remark_is_made_once_and_names_its_marks_unless_it_holds_for_all():
    low = [STRAIGHT | {"mark": f"L{number}", "spans": ["6 m"], "low": f"{18 + number} mm"} for number in range(3)]
    result = listed(STRAIGHT, *low, humidity=0.55, precompression=None)
    of_air, of_cover = (warning["message"] for warning in result["warnings"] if warning["code"] != "outside-range")
    assert of_air.startswith("The humidity, 0.55, is unlikely")
    assert of_cover.startswith("Marks L0, L1 and L2, with the figures of L0: The steel has only 10.2 mm of cover.")
    assert len(set(result["defaults"])) == len(result["defaults"])
    for default in ("precompression is not given, and is taken as 1.5 MPa", "lies at mid-depth", "from the left"):
        assert sum(default in text for text in result["defaults"]) == 1


def test_the_example_passes_fits_both_schemas_and_is_small_to_store():
    document, calls = deepcopy(EXAMPLE), []
    result = losses.calculate_schedule(document, lambda fraction, words: calls.append(fraction)).to_dict()
    assert document == EXAMPLE
    assert (len(result["marks"]), result["verdict"]["state"], result["warnings"]) == (30, "pass", [])
    assert calls == pytest.approx([index / 30 for index in range(30)])
    jsonschema.validate(EXAMPLE, losses.schedule_schema())
    jsonschema.validate(result, schema_of(ScheduleResult, closed=True))
    assert len(json.dumps(result, allow_nan=False)) < 1200 * 30


def test_the_estimate_grows_with_the_marks_and_takes_any_data():
    few, many = (schedule_workload({"marks": EXAMPLE["marks"] * times}).seconds for times in (1, 16))
    assert 10 * few < many < 16 * few
    for data in (None, {"marks": 3}, {"marks": [None, {"spans": 2}]}):
        assert schedule_workload(data).seconds < few
