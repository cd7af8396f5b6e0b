"""The design aids against closed forms."""

import math
from copy import deepcopy

import pytest

import losses
from losses.examples import EXAMPLES
from losses.methods.registry import METHODS
from losses.studies.design import trials
from losses.studies.design.inputs import inputs_in
from losses.studies.design.variation import _range
from tests.losses.generated import generated
from tests.losses.studies.members import CONCRETE, LINE, RATIO, STRAND, beam, duct, released, strands


def found(*question, **options):
    return losses.find_force(*question, **options).to_dict()


@pytest.mark.parametrize(("at", "x"), [("governing", 10), ("least", 20), ("7.3 m", 7.3), ("10 ft", 3.048)])
def test_the_jacking_force_undoes_the_friction_and_is_rounded_up(at, x):
    answer = found(beam(duct()), "1700 kN", at=at)
    share = 1700e3 * math.exp(0.004 * x) / (10 * STRAND * 1860)
    assert answer["reached"]
    assert answer["after"]["x"] == pytest.approx(x)
    assert answer["tendons"][0]["after"]["share"] == math.ceil(share * 1e4) / 1e4
    assert answer["tendons"][0]["after"]["jacking_force"] == pytest.approx(1700 * math.exp(0.004 * x), abs=0.28)


def test_the_least_force_is_stated_where_it_is_not_that_which_was_asked_for():
    answer = found(beam(duct()), "1700 kN")
    assert answer["least"]["x"] == 20
    assert answer["least"]["final_force"] == pytest.approx(answer["after"]["final_force"] * math.exp(-0.04))
    assert "1633.4 kN at x = 20 m, which is less than the required" in answer["notes"][0]
    assert not any("least effective" in note for note in found(beam(duct()), "1700 kN", at="least")["notes"])


def test_the_answer_and_each_point_carry_what_their_own_calculation_says():
    answer = found(beam(duct()), "1700 kN")
    result = losses.calculate(answer["document"]).to_dict()
    assert answer["member_verdict"] == result["verdict"]
    assert all(answer[key] == result[key] for key in ("checks", "sources", "defaults", "warnings"))
    refused, point = losses.vary(beam(duct()), "tendons[0].friction.mu", -0.2, 0.2, 2).to_dict()["points"]
    result = losses.calculate(beam(duct())).to_dict()
    assert (point["verdict"], point["defaults"]) == (result["verdict"], result["defaults"])
    assert refused["verdict"] is None


@pytest.mark.parametrize(("required", "reached"), [(1946, True), (1950, False)])
def test_a_force_that_peaks_and_falls_with_the_jacking_stress_is_found_before_its_peak(required, reached):
    """B adds its force on the left half. It shortens A, which alone acts on the right half, by half its strain."""
    smooth = {"friction": {"mu": 0, "wobble": "0 /m"}}
    halves = [LINE[0], {"x": "10 m", "y": "500 mm"}], [{"x": "10 m", "y": "500 mm"}, LINE[1]]
    tendons = [
        duct(name="A", count=5) | smooth,
        duct(name="C", count=5, profile=halves[1]) | smooth,
        duct(name="B", profile=halves[0]) | smooth | {"order": 2},
    ]
    answer = found(beam(*tendons), f"{required} kN", at="least", only=["B"])
    assert answer["reached"] == reached
    # A loses about n Ap / Ac of B's mean force. The two halves have the same force when B's equals C's.
    relief = RATIO * 5 * STRAND / CONCRETE / 2
    force = (required - 976.5) / (1 - relief) if reached else 976.5
    assert answer["tendons"][2]["after"]["jacking_force"] == pytest.approx(force, abs=0.6)


def test_of_two_equally_loaded_piers_both_are_left_with_the_force():
    long = duct(profile=[LINE[0], {"x": "30 m", "y": "500 mm"}])
    document = beam(long) | {"length": "30 m", "supports": ["0 m", "10 m", "20 m", "30 m"]}
    answer = found(document, "1700 kN")
    assert answer["after"]["x"] == 20
    assert answer["tendons"][0]["after"]["jacking_force"] == pytest.approx(1700 * math.exp(0.08), abs=0.28)


def test_the_pier_with_more_force_after_set_is_read_if_it_has_less_in_the_end():
    """Lin's 18 % comes off the strands over the first pier, and 15 % off the tendon over the second."""
    left = strands(profile=[LINE[0], {"x": "15 m", "y": "500 mm"}])
    right = duct(profile=[{"x": f"{x} m", "y": "500 mm"} for x in (15, 30)])
    document = beam(left, right) | {"length": "30 m", "supports": ["0 m", "10 m", "20 m", "30 m"]}
    answer = found(document | {"method": {"name": "lump-sum"}}, "1500 kN")
    assert answer["after"]["x"] == 10
    assert answer["tendons"][0]["after"]["jacking_force"] == pytest.approx(1500 / 0.82, abs=0.28)


def test_only_the_chosen_tendon_changes_and_the_document_given_does_not():
    document = beam(duct(name="A"), duct(name="B", jacking_force="1500 kN"))
    before = deepcopy(document)
    answer = found(document, "3500 kN", only=["B"])
    first, second = (tendon["after"]["jacking_force"] for tendon in answer["tendons"])
    assert first == 1953
    assert second == pytest.approx(3500 * math.exp(0.04) - 1953, abs=0.28)
    assert answer == found(document, "3500 kN", only=[1])
    assert document == before


def test_a_force_beyond_the_steel_gives_the_most_that_its_limit_allows():
    """ACI 318 holds an anchorage to 0.70 fpu, which with no set is the jacking stress."""
    answer = found(beam(duct(jacking_stress=0.6)), "2500 kN")
    assert not answer["reached"]
    assert answer["after"]["final_force"] == pytest.approx(1953 * math.exp(-0.04))
    assert "No jacking force within the steel's limits leaves 2500 kN" in answer["verdict"]
    assert "at the anchorage" in answer["notes"][-1]


@pytest.mark.parametrize("count", [1, 4, 10, 11, 47])
def test_the_least_number_of_strands_is_found_on_both_sides_of_a_whole_number(count):
    for force, expected in ((released(count) - 0.01, count), (released(count) + 0.01, count + 1)):
        answer = found(beam(strands()), f"{force} kN", "strands", "least")
        assert answer["tendons"][0]["after"]["count"] == expected
        assert answer["after"]["final_force"] == pytest.approx(released(expected))


def test_strands_are_shared_in_proportion_and_keep_the_stress_of_a_given_force():
    answer = found(
        beam(strands(count=8), strands(count=4, jacking_force="781.2 kN")), f"{released(18) - 1} kN", "strands"
    )
    assert [tendon["after"]["count"] for tendon in answer["tendons"]] == [12, 6]
    assert answer["document"]["tendons"][1]["jacking_force"] == "1171.8 kN"


def test_the_number_of_identical_tendons_is_found():
    answer = found(beam(strands(count=2)), f"{released(13)} kN", "tendons")
    assert answer["tendons"][0]["after"]["number"] == 7


def test_strands_stop_at_the_most_steel_that_the_concrete_takes():
    """A quarter of 400 000 mm2 holds 666 strands of 150 mm2."""
    answer = found(beam(strands()), "900 MN", "strands")
    assert not answer["reached"]
    assert answer["after"]["final_force"] == pytest.approx(released(666))
    assert "cannot fit" in answer["notes"][0]


def test_enough_strands_at_too_high_a_stress_are_no_answer():
    answer = found(beam(strands(jacking_stress=0.85)), "2000 kN", "strands")
    assert not answer["reached"]
    assert "Lower the jacking stress" in answer["verdict"]


@pytest.mark.parametrize("method", METHODS)
def test_every_method_finds_the_force_that_it_started_from_and_varies_an_input(method):
    document = generated(0, method, ("pretensioned",))
    document["tendons"] = [document["tendons"][0] | {"jacking_stress": 0.68, "jacking_force": None}]
    result = losses.calculate(document).to_dict()
    force = result["combined"]["force"]["final"][result["governing"]["index"]]
    points = losses.vary(document, "tendons[0].jacking_stress", 0.68, 0.7, 2).to_dict()["points"]
    assert points[0]["figures"]["final_force"] == force < points[1]["figures"]["final_force"]
    assert sum(points[1]["figures"]["losses"].values()) == pytest.approx(points[1]["figures"]["total"])
    document["tendons"][0]["jacking_stress"] = 0.72
    assert found(document, f"{force - 1e-6} kN")["tendons"][0]["after"]["share"] == 0.68


def test_no_samples_are_drawn_and_the_answer_keeps_the_sampling(monkeypatch):
    monkeypatch.setattr("losses.methods.time_step.sampling.draws", lambda *args: pytest.fail("Samples were drawn."))
    document = EXAMPLES["composite-girder"].document
    assert found(document, "1 kip", "tendons")["document"]["method"] == document["method"]


def test_friction_follows_the_wobble_in_any_unit_and_a_refused_value_is_a_gap():
    data = losses.vary(beam(duct()), "tendons[0].friction.wobble", "-0.002 /m", "0.001524 /ft", 8).to_dict()
    assert data["input"]["label"] == "Tendon 1 › Friction › Wobble K"
    assert [point["value"] for point in data["points"]] == pytest.approx([k / 1000 for k in range(-2, 6)])
    for point in data["points"][:2]:
        assert point["figures"] is None
        assert "must lie between" in point["problems"][0]["message"]
    for point in data["points"][2:]:
        assert point["figures"]["losses"]["friction"] == pytest.approx(1302 * (1 - math.exp(-10 * point["value"])))


def test_a_count_of_all_tendons_takes_whole_values_once():
    data = losses.vary(beam(strands(), strands(count=3)), "tendons[*].count", 2, 4).to_dict()
    assert [point["value"] for point in data["points"]] == [2, 3, 4]
    assert [point["figures"]["final_force"] for point in data["points"]] == pytest.approx([*map(released, (4, 6, 8))])


def test_a_temperature_is_varied_on_the_scale_of_the_member():
    document = generated(0, "en-1992") | {"units": "us", "method": {"name": "en-1992", "temperature": "20 C"}}
    data = losses.vary(document, "method.temperature", "10 C", "86 F", 2).to_dict()
    assert (data["input"]["present"], *(point["value"] for point in data["points"])) == (68, 50, 86)


@pytest.mark.parametrize("name", EXAMPLES)
def test_every_input_of_an_example_has_its_own_label_and_a_range_about_its_value(name):
    document = EXAMPLES[name].document
    inputs = inputs_in(document)
    assert len({item.label for item in inputs}) == len(inputs) > 10
    for item in inputs:
        if item.value is not None:
            _, low, high, present = _range(item, document["units"], item.value, item.value)
            assert low == high == present


@pytest.mark.parametrize(
    ("aid", "question", "path"),
    [
        (losses.find_force, {"required": 1700}, "required"),
        (losses.find_force, {"required": "1 MN", "by": []}, "by"),
        (losses.find_force, {"required": "1 MN", "at": "21 m"}, "at"),
        (losses.find_force, {"required": "1 MN", "at": "19 m"}, "at"),
        (losses.find_force, {"required": "1 MN", "only": ["T9"]}, "only"),
        (losses.find_force, {"required": "1 MN", "only": [True]}, "only"),
        (losses.find_force, {"required": "1 MN", "by": "strands"}, "tendons[0].area"),
        (losses.vary, {"path": "name"}, "path"),
        (losses.vary, {"path": "length", "points": 42}, "points"),
        (losses.vary, {"path": "length", "start": 18}, "start"),
        (losses.vary, {"path": "length", "stop": "3 kN"}, "stop"),
        (losses.vary, {"path": "length", "start": "2 m", "stop": "2000 mm"}, "stop"),
        (losses.vary, {"path": "tendons[0].anchor_set"}, "start"),
        (losses.vary, {"path": "tendons[0].friction.mu", "stop": math.nan}, "stop"),
        (losses.vary, {"path": "tendons[0].friction.mu", "start": 0, "stop": 5e-324}, "stop"),
        (losses.vary, {"path": "tendons[0].jacking_stress", "start": 0.6, "stop": "1400 MPa"}, "stop"),
    ],
)
def test_a_faulty_question_names_its_field(aid, question, path):
    short = duct(size=None, count=None, area="1500 mm2", profile=[LINE[0], {"x": "15 m", "y": "500 mm"}])
    with pytest.raises(losses.InputError) as error:
        aid(beam(short), **question)
    assert [problem["path"] for problem in error.value.problems] == [path]


@pytest.mark.parametrize(("limit", "value"), [("MAX_SECONDS", -1), ("MAX_CALCULATIONS", 3)])
def test_work_past_a_limit_is_refused_whole(monkeypatch, limit, value):
    monkeypatch.setattr(trials, limit, value)
    for aid, question in ((losses.find_force, "1700 kN"), (losses.vary, "section.width")):
        with pytest.raises(losses.InputError, match="more than"):
            aid(beam(duct()), question)
