"""The inputs of real structures, as a checker reads them."""

import pytest

from reports.tables.changed_inputs import InputChange, input_changes
from reports.tables.inputs import input_blocks
from tests.projects.editor.structures import FRAME, SHAPES, SPLICED, STRUCTURES, VOID
from tests.reports.tables.test_inputs import typed_quantities


def tables(document, title):
    (block,) = (block for block in input_blocks(document) if block.title == title)
    return [[list(table.columns), *table.rows] for table in block.tables]


@pytest.mark.parametrize("name", STRUCTURES)
def test_every_quantity_is_printed_as_typed(name):
    printed = repr(input_blocks(STRUCTURES[name]))
    assert [text for text in typed_quantities(STRUCTURES[name]) if text not in printed] == []


def test_a_support_says_in_words_what_it_leaves_out():
    assert tables(SPLICED, "Supports")[0][:3] == [
        ["Support", "At", "From age", "Until age"],
        ["1", "0 m", "transfer", "stays"],
        ["2", "15 m", "transfer", "50 d"],
    ]


def test_the_defaults_that_fix_the_geometry_are_printed():
    pairs = dict(pair for block in input_blocks(FRAME) for pair in block.pairs)
    assert (pairs["Level face"], pairs["Drape by span: inflection"]) == ("Top (default)", "0.1 (default)")


def test_springs_and_columns_are_listed_by_their_support():
    _, springs, columns = tables(FRAME, "Supports")
    assert springs == [
        ["Support", "Rotational stiffness, per radian", "Horizontal stiffness", "Vertical stiffness"],
        ["1", "fixed", "40000 kN/m", "rigid"],
        ["3", "none", "none", "1e6 kN/m"],
    ]
    assert columns[2] == ["2", "", "", "500 mm", "3 m", "Pinned", "the member's"]


def test_a_joint_that_never_closes_says_so():
    assert tables({"joints": [{"at": "9 m"}]}, "Joints")[0][1] == ["1", "9 m", "stays a hinge"]


def test_changes_of_section_are_one_table():
    assert tables(FRAME, "Changes of section")[0][:3] == [
        ["Change", "x", "Transition", "Depth"],
        ["1", "8 m", "Step", "as before"],
        ["2", "10 m", "Half parabola, level before", "1400 mm"],
    ]


def test_a_change_of_outline_is_in_words_with_its_corners_below():
    changes, _, void = tables(SHAPES, "Changes of section")
    assert [row[3] for row in changes[1:3]] == ["Voids: none", "Outline: as below; Voids: as below"]
    assert void[1:] == VOID


def test_a_position_that_becomes_an_object_differs_only_by_what_was_added():
    before = {"supports": ["0 m", "9 m", "18 m"]}
    after = {"supports": ["0 m", {"at": "4 m", "until_age": "50 d"}, {"at": "9 m", "settlement": "5 mm"}, "18 m"]}
    assert input_changes(before, after) == [
        InputChange("Support 2 (at 4 m), added › At", None, "4 m"),
        InputChange("Support 2 (at 4 m), added › Until age", None, "50 d"),
        InputChange("Support 3 (at 9 m) › Settlement", None, "5 mm"),
    ]


def test_a_change_of_section_that_loses_its_voids_is_a_change():
    def document(section):
        return {"section_changes": [{"x": "5 m", "section": section}]}

    assert input_changes(document({}), document({"voids": []})) == [
        InputChange("Changes of section › Change 1 › Section › Voids", None, "none")
    ]
