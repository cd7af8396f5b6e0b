"""The geometry of real structures. Expected values follow from the members' dimensions and from circles."""

import math

import numpy as np
import pytest

import losses
from losses.examples import EXAMPLES
from tests.reports.drawings.members import beam, curved, geometry_of, haunched, stepped, tendon, underslung

STRANDS = {"system": "pretensioned", "size": "12.7 mm", "count": 4}


def test_a_plain_member_has_none_of_the_keys_of_real_structures():
    geometry = geometry_of(EXAMPLES["three-span-box"].document)
    assert list(geometry) == ["length", "supports", "section", "deck", "rebar", "cut", "tendons"]
    assert not {"level", "plan", "deviators", "removed_age"} & set(geometry["tendons"][0])


def test_a_step_comes_twice_in_the_faces_and_in_a_tendon():
    geometry = geometry_of(stepped())
    assert geometry["elevation"] == {
        "x": [0, 8, 8, 12, 12, 20],
        "top": [1000] * 6,
        "soffit": [0, 0, -400, -400, 0, 0],
        "centroid": [500, 500, 300, 300, 500, 500],
        "changes": [8, 12],
    }
    [line] = geometry["tendons"]
    assert [y for x, y in zip(line["x"], line["y"], strict=True) if x in (8, 12)] == [300, 700, 700, 300]
    assert set(line["level"]) == {300}


@pytest.mark.parametrize(
    ("level_face", "moving", "start", "sign"), [("top", "soffit", 0, -1), ("soffit", "top", 1000, 1)]
)
def test_the_face_that_is_not_level_follows_the_parabola(level_face, moving, start, sign):
    faces = geometry_of(haunched(level_face=level_face))["elevation"]
    assert faces[moving] == pytest.approx([start + sign * 2 * x**2 for x in faces["x"]])
    assert len(faces["x"]) > 10 and len(set(faces[level_face])) == 1


def test_the_section_the_deck_and_the_steel_are_those_at_the_cut():
    deck = {"width": "2 m", "thickness": "200 mm", "age": "60 d", "concrete": beam()["concrete"]}
    bars = [{"area": "400 mm2", "modulus": "200 GPa", face: "50 mm"} for face in "yd"]
    geometry = geometry_of(haunched(deck=deck, rebar=bars), "15 m")
    assert (geometry["cut"], geometry["section"]["depth"], geometry["section"]["area"]) == (15, 1450, 400 * 1450)
    assert {y for _, y in geometry["deck"]["outline"]} == {1450, 1650}
    assert [layer["y"] for layer in geometry["rebar"]] == [50, 1400]
    [line] = geometry["tendons"]
    assert (line["marks"], line["end_marks"]) == ([[0, 750]], [[0, 300]])
    assert line["points"] == [[0, 300], [20, 1100]]
    assert geometry["end_section"]["depth"] == 1000


@pytest.mark.parametrize("at", ["12", "21 m", "-1 m", "3 kN", "", 12, ["1 m"]])
def test_a_bad_position_is_a_problem_and_leaves_the_first_midspan(at):
    preview = losses.preview(beam(), at)
    assert [problem["path"] for problem in preview["problems"]] == ["at"]
    assert preview["geometry"]["cut"] == 10


def test_an_end_block_has_its_own_shape_and_the_strands_of_the_girder():
    girder = EXAMPLES["harped-girder"].document
    block = {"shape": "rectangle", "width": "26 in", "depth": "54 in"}
    geometry = geometry_of(
        girder | {"section": block, "section_changes": [{"x": "4 ft", "section": girder["section"]}]}
    )
    assert (geometry["end_section"]["shape"], geometry["section"]["shape"]) == ("rectangle", "standard")
    *straight, harped = geometry["tendons"]
    assert all(group["marks"] == group["end_marks"] for group in straight)
    assert max(abs(z) for z, _ in harped["end_marks"]) < 4  # half the web of an AASHTO Type IV


def test_a_straight_strand_keeps_its_level_over_a_lower_soffit():
    [group] = geometry_of(stepped(tendons=[tendon((0, 300), (20, 300), **STRANDS)]), "10 m")["tendons"]
    assert [y for _, y in group["marks"]] == [700] * 4
    assert group["end_marks"] == [[z, 300] for z, _ in group["marks"]]
    assert not group["harped"]


def test_the_section_at_a_joint_has_the_strands_of_one_girder():
    groups = [tendon((0, 300), (10, 300), **STRANDS), tendon((10, 300), (20, 300), **STRANDS)]
    member = beam(supports=["0 m", "10 m", "20 m"], joints=[{"at": "10 m", "until_age": "60 d"}], tendons=groups)
    geometry = geometry_of(member, "10 m")
    assert [len(group["marks"]) for group in geometry["tendons"]] == [0, 4]
    assert geometry["joints"] == [{"x": 10, "until_age": 60}]


def test_each_support_has_its_kind_and_only_those_that_stay_are_final():
    column = {"diameter": "600 mm", "height": "5 m", "far_end": "pinned"}
    supports = [
        {"at": "0 m", "rotational_stiffness": "fixed"},
        {"at": "5 m", "columns": [column]},
        {"at": "10 m", "from_age": "20 d", "until_age": "40 d"},
        {"at": "15 m", "vertical_stiffness": "1e5 kN/m"},
        {"at": "20 m", "rotational_stiffness": "0 kN*m", "settlement": "25.4 mm", "settlement_age": "90 d"},
    ]
    geometry = geometry_of(beam(supports=supports, units="us"))
    assert geometry["supports"] == pytest.approx([x / 0.3048 for x in (0, 5, 15, 20)])
    assert [each["kind"] for each in geometry["all_supports"]] == ["fixed", "column", "bearing", "spring", "bearing"]
    _, _, prop, _, settling = geometry["all_supports"]
    assert (prop["from_age"], prop["until_age"]) == (20, 40)
    assert (settling["settlement"], settling["settlement_age"]) == (1, 90)


@pytest.mark.parametrize("radius", [50, -50, 20 / math.tau])
def test_the_plan_lies_on_circles_about_the_centre(radius):
    geometry = geometry_of(curved(radius, tendons=[tendon((0, 300, 100), (20, 300, 100))]))
    plan = geometry["plan"]
    for line, z in zip(
        (plan["centre_line"], *plan["edges"], geometry["tendons"][0]["plan"]), (0, -0.2, 0.2, 0.1), strict=True
    ):
        assert [math.dist(point, (0, radius)) for point in line] == pytest.approx(
            [abs(radius - z)] * len(line), abs=1e-5
        )
    assert plan["heading"][-1] == pytest.approx(20 / radius)


def test_an_external_tendon_cuts_across_a_curve_by_its_sagitta():
    member = curved(100, tendons=[tendon((0, -100, 0), (20, -100, 0), system="external")])
    [line] = geometry_of(member, "10 m")["tendons"]
    assert line["marks"] == [pytest.approx([1e5 * (1 - math.cos(0.1)), -100])]
    assert len(line["plan"]) == 2


def test_an_external_tendon_is_never_drawn_in_the_concrete():
    [beside] = geometry_of(underslung(), "1 m")["tendons"]
    assert beside["deviators"] == [[7, -300], [13, -300]]
    assert abs(beside["marks"][0][0]) > 200
    walls = dict.fromkeys(("web_width", "flange_thickness", "bottom_flange_thickness"), "200 mm")
    box = {"shape": "box", "depth": "1 m", "width": "2 m", "flange_width": "3 m", **walls}
    [inside] = geometry_of(underslung(section=box), "1 m")["tendons"]
    assert abs(inside["marks"][0][0]) < 800


def test_a_drape_over_many_spans_is_drawn_as_curves():
    draped = tendon() | {"profile": None, "drape": {"ends": "500 mm", "low": "100 mm", "high": "900 mm"}}
    member = beam(length="500 m", supports=[f"{x} m" for x in range(0, 501, 10)], tendons=[draped])
    [line] = geometry_of(member)["tendons"]
    # The parabola of an inner span rises by 0.8 of the 800 mm over the 4 m to its reverse point.
    assert np.interp(257, line["x"], line["y"]) == pytest.approx(100 + 640 * (2 / 4) ** 2, abs=5)
