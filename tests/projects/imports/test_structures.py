"""Schedules whose base is a real structure, and profiles that are given by depth."""

import pytest

from projects.errors import Refusal
from projects.imports.parts import read_part
from projects.imports.schedule_import import preview_schedule
from projects.members.documents import save_member
from projects.spreadsheets.options import ImportOptions
from tests.projects.editor.structures import BEAM, FRAME, SPLICED

STRAIGHT_SPLICED = {key: value for key, value in SPLICED.items() if key != "plan"}
PROPPED = BEAM | {"supports": ["2 m", {"at": "20 m", "until_age": "50 d"}, "30 m"]}
CANTILEVER = BEAM | {"supports": [{"at": "0 m", "rotational_stiffness": "fixed"}]}
PARABOLA = {"Profile": "parabola", "Height at ends": "500 mm", "Height at midspan": "200 mm"}


@pytest.fixture
def based_on(project):
    def schedule(base, cells):
        save_member(project, base)
        cells = {"Member": "B2", "Based on": "B1"} | cells
        return preview_schedule(project, "\t".join(cells) + "\n" + "\t".join(cells.values()), ImportOptions())

    return schedule


def test_supports_and_changes_of_section_stretch_and_a_drape_follows(based_on):
    schedule = based_on(FRAME, {"Length": "45 m"})
    document = schedule.drafts[0].document
    places = ["0 m", "15 m", "30 m"]
    assert document["supports"] == [*(s | {"at": x} for s, x in zip(FRAME["supports"], places, strict=False)), "45 m"]
    assert [change["x"] for change in document["section_changes"]] == ["12 m", "15 m", "18 m"]
    assert document["tendons"] == FRAME["tendons"]
    assert schedule.notes == ["B2: supports, changes of section and profiles are stretched from 30 m to 45 m."]


def test_a_joint_stays_over_its_support(based_on):
    document = based_on(STRAIGHT_SPLICED, {"Length": "36 m"}).drafts[0].document
    assert document["joints"][0]["at"] == document["supports"][1]["at"] == "18 m"


def test_a_parabola_is_low_between_the_final_supports(based_on):
    assert based_on(PROPPED, PARABOLA).drafts[0].document["tendons"][0]["profile"][1]["x"] == "16 m"


def test_a_drape_and_a_profile_replace_each_other(based_on):
    cells = PARABOLA | {"Profile": "drape", "Height over supports": "850 mm", "Supports": "0 m; 15 m; 30 m"}
    (tendon,) = based_on(BEAM, cells).drafts[0].document["tendons"]
    assert "profile" not in tendon and tendon["drape"] == {"ends": "500 mm", "low": "200 mm", "high": "850 mm"}
    cells = {"Based on": "Frame", "Profile": "straight", "Height at ends": "500 mm"}
    (tendon,) = based_on(FRAME | {"name": "Frame"}, cells).drafts[0].document["tendons"]
    assert "drape" not in tendon and len(tendon["profile"]) == 2


@pytest.mark.parametrize(
    ("base", "cells", "words"),
    [
        (SPLICED, {"Length": "36 m"}, "Length: The base has curves in plan"),
        (FRAME, {"Supports": "0 m; 30 m"}, "Supports: The base has supports with ages, columns"),
        (FRAME, {"Section shape": "tee"}, "Section shape: The base has changes of section"),
        (CANTILEVER, PARABOLA, "Profile: This profile is for one span"),
        (BEAM, PARABOLA | {"Inflection": "0.2"}, "Inflection: Only a drape by span"),
        (FRAME, PARABOLA | {"Profile": "drape"}, "Height over supports: This is missing"),
    ],
)
def test_what_a_row_cannot_carry_is_refused_with_the_cause(based_on, base, cells, words):
    with pytest.raises(Refusal, match=words):
        based_on(base, cells)


def test_a_profile_may_be_given_by_depth_but_not_in_two_ways():
    profile = read_part("profile", "x (m),d (mm)\n0,300\n9,700", ImportOptions()).value
    assert profile == [{"x": "0 m", "d": "300 mm"}, {"x": "9 m", "d": "700 mm"}]
    with pytest.raises(Refusal, match="Row 2: give either"):
        read_part("profile", "x (m),y (mm),d (mm)\n0,1,300\n9,,700", ImportOptions())
