"""The design aids and the comparison, on members with stages, springs and several pulls."""

import math

import pytest
from pytest import approx

import losses
from reports.tables.comparison import left_out
from tests.losses.studies.members import STRAND, beam, duct, released, strands

AGES = {"ages": {"curing_ends": "3 d", "transfer": "7 d", "final": "10000 d"}, "humidity": 60}
TOP = [{"x": "0 m", "y": "900 mm"}, {"x": "20 m", "y": "900 mm"}]
KEPT = math.exp(-0.004 * 10)


def restressed(**pull):
    return beam(duct(jacking_stress=0.35, restressing=[{"age": "28 d"} | (pull or {"jacking_stress": 0.7})])) | AGES


def with_temporary_strands():
    return beam(strands(), strands(name="Top", count=2, profile=TOP, removed_age="30 d")) | AGES


def test_every_pull_is_scaled_and_the_last_leaves_the_force():
    answer = losses.find_force(restressed(), f"{0.6 * 1860 * 10 * STRAND * KEPT - 1} N", at="10 m").to_dict()
    [found] = answer["document"]["tendons"]
    assert (found["jacking_stress"], found["restressing"]) == (0.3, [{"age": "28 d", "jacking_stress": 0.6}])
    assert (answer["tendons"][0]["before"]["share"], answer["tendons"][0]["after"]["share"]) == (0.7, 0.6)
    assert "T1: jacked to 558 MPa, then 1116 MPa at 28 d." in answer["notes"]


def test_a_further_pull_bounds_the_search_by_its_limit_of_stress():
    answer = losses.find_force(restressed(), "2600 kN", at="10 m").to_dict()
    assert not answer["reached"]
    assert answer["tendons"][0]["after"]["share"] <= 0.8


def test_a_second_jack_keeps_its_proportion():
    document = beam(duct(jacking_stress=0.6, jacking="left-then-right", second_jacking_force="2092.5 kN"))
    answer = losses.find_force(document, f"{0.7 * 1860 * 10 * STRAND * KEPT - 1} N", at="10 m").to_dict()
    [found] = answer["document"]["tendons"]
    assert (found["jacking_stress"], found["second_jacking_stress"]) == (0.56, 0.7)
    assert "second_jacking_force" not in found


def test_the_force_of_a_further_pull_follows_the_strands():
    required = f"{0.7 * 1860 * 15 * STRAND * KEPT - 1} N"
    answer = losses.find_force(restressed(jacking_force="1953 kN"), required, by="strands", at="10 m").to_dict()
    [found] = answer["document"]["tendons"]
    assert (found["count"], found["restressing"][0]["jacking_force"]) == (15, "2929.5 kN")


@pytest.mark.parametrize("only", [None, [0, "Top"]])
def test_temporary_strands_are_kept_and_leave_no_force(only):
    answer = losses.find_force(with_temporary_strands(), f"{released(12) - 20} kN", "strands", only=only).to_dict()
    assert [(each["chosen"], each["after"]["count"]) for each in answer["tendons"]] == [(True, 12), (False, 2)]
    assert any("Temporary" in note and "Top" in note for note in answer["notes"])


def test_temporary_strands_alone_cannot_make_up_a_force():
    with pytest.raises(losses.InputError, match="only: A temporary tendon"):
        losses.find_force(with_temporary_strands(), "2000 kN", only=["Top"])


def test_the_least_force_is_not_read_where_only_a_temporary_tendon_reaches():
    short = duct() | {"profile": [{"x": "0 m", "y": "500 mm"}, {"x": "15 m", "y": "500 mm"}]}
    document = beam(short, strands(removed_age="30 d")) | AGES
    assert losses.vary(document, "humidity", points=2, at="least").to_dict()["points"][0]["figures"]["x"] == 15
    with pytest.raises(losses.InputError, match="at: Only temporary"):
        losses.vary(document, "humidity", at="18 m")


def frame():
    draped = duct() | {"profile": None, "drape": {"ends": ["500 mm"] * 2, "low": ["150 mm"] * 2, "high": "850 mm"}}
    return beam(draped) | {
        "supports": [
            {"at": "0 m", "horizontal_stiffness": "fixed"},
            "10 m",
            {"at": "20 m", "horizontal_stiffness": "9 MN/m"},
        ],
        "section_changes": [{"x": "8 m", "section": {"width": "500 mm"}}],
    }


def test_the_new_inputs_have_labels():
    labels = {item["path"]: item["label"] for item in losses.numeric_inputs(frame())}
    expected = {
        "supports[*].horizontal_stiffness": "All supports › Horizontal stiffness",
        "supports[0].at": "Support 1 › At",
        "supports[1]": "Support 2 › At",
        "section_changes[0].section.width": "Change of section 1 › Section › Width",
        "tendons[0].drape.ends[1]": "Tendon 1 › Drape by span › At the ends › Right",
        "tendons[0].drape.low[1]": "Tendon 1 › Drape by span › Low points › Span 2",
    }
    assert {path: labels.get(path) for path in expected} == expected
    assert "supports[*].at" not in labels


def test_a_fixed_support_is_varied_between_two_stiffnesses():
    path = "supports[0].horizontal_stiffness"
    with pytest.raises(losses.InputError, match="Give both ends"):
        losses.vary(frame(), path)
    answer = losses.vary(frame(), path, "1 MN/m", "3 MN/m", points=2).to_dict()
    assert answer["input"]["present"] is None
    assert [(point["value"], point["problems"]) for point in answer["points"]] == [(1000, []), (3000, [])]


def test_one_height_of_a_drape_is_varied_alone():
    answer = losses.vary(frame(), "tendons[0].drape.low[1]", "100 mm", "400 mm", points=2, at="4 m").to_dict()
    low, high = (point["figures"]["losses"]["friction"] for point in answer["points"])
    assert low == approx(high) and low > 0


def test_a_method_that_cannot_follow_a_further_pull_is_left_out_even_if_it_is_the_chosen_one():
    data = losses.compare(restressed() | {"method": {"name": "en-1992"}}).to_dict()
    [own] = [item for item in data["left_out"] if item["own"]]
    assert [item["path"] for item in own["problems"]] == ["tendons[0].restressing"]
    assert {"immediate", "time-step"} <= {row["method"] for row in data["methods"]}
    assert [row["jacking"] for row in data["methods"]] == approx([0.7 * 1860] * len(data["methods"]))
    assert data["notes"] == ["Tendon T1: the losses count from the last pull, which makes up for those before it."]
    assert len(left_out(data)) < len(data["left_out"]) / 2


def test_a_temporary_tendon_is_in_no_compared_figure():
    document = with_temporary_strands()
    document["tendons"][1]["jacking_stress"] = 0.4
    data = losses.compare(document).to_dict()
    for row in data["methods"]:
        assert row["jacking"] == approx(0.7 * 1860)
        assert row["final_force"] == approx(row["final_stress"] * 10 * STRAND / 1000)
    assert "Tendon Top: temporary" in data["notes"][0]


def test_a_transformed_section_carries_over_and_its_refusal_ends_nothing(method):
    chosen = method(covers=frozenset()) | {"transformed_section": True}
    data = losses.compare(beam(strands()) | AGES | {"method": chosen}).to_dict()
    [own] = [item for item in data["left_out"] if item["own"]]
    assert [item["path"] for item in own["problems"]] == ["method.transformed_section"]
    assert [row["options"]["transformed_section"] for row in data["methods"]] == [True] * len(data["methods"])
