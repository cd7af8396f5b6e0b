"""Spreadsheets that were filled in with the labels of an earlier release still import."""

import pytest

from projects.imports.parts import read_part
from projects.imports.schedule_columns import schedule_columns
from projects.spreadsheets.columns import Headings
from projects.spreadsheets.options import ImportOptions


@pytest.mark.parametrize(
    ("former", "present", "key"),
    [
        ("Tendon size (mm)", "Strand diameter (mm)", "tendon.size"),
        ("Tendon count", "Strands per tendon", "tendon.count"),
        ("Given values creep coefficient", "Overrides creep coefficient", "given.creep_coefficient"),
        ("Given values fcir (MPa)", "Overrides fcir (MPa)", "given.fcir"),
    ],
)
def test_a_former_heading_finds_the_same_column_as_the_present_one(former, present, key):
    headings = Headings(list(schedule_columns().values()))
    assert [headings.find(heading)[0].key for heading in (former, present)] == [key, key]


@pytest.mark.parametrize(
    ("former", "present", "curve"),
    [
        ("Parabola, level here", "Half parabola, level here", "parabola-flat-end"),
        ("Parabola, level at the point before", "Half parabola, level before", "parabola-flat-start"),
        ("Two parabolas, level at both", "Reverse parabola", "reverse"),
    ],
)
def test_a_former_label_names_the_same_curve_as_the_present_one(former, present, curve):
    table = f"x (m)\ty (mm)\tCurve\n0\t400\t\n5\t100\t{former}\n10\t400\t{present}\n"
    assert [point.get("curve") for point in read_part("profile", table, ImportOptions()).value] == [None, curve, curve]
