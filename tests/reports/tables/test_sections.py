import pytest

from reports.common.varying_sections import varying_sections
from reports.tables.sections import sections_table
from tests.losses.members import calculate
from tests.reports.structures import STRUCTURES, numbers, result_of


def test_the_table_has_both_sides_of_a_step_and_follows_a_taper():
    sections = varying_sections(STRUCTURES["shaped"], result_of("shaped"))
    first, *rows = sections_table(sections.reaches, "si", "m").rows
    assert first[:4] == ("0 to 5", "1000", "400000", "500.0")
    assert (rows[0][0], rows[-1][0]) == ("5", "20")
    for row in rows:
        x, depth, area, centroid = numbers(row[:4])
        assert depth == pytest.approx(1200 + 600 * (x - 5) / 15, abs=0.6)
        assert (area, centroid) == pytest.approx((400 * depth, depth / 2), rel=1e-3)


def test_a_step_has_both_sides_where_its_position_is_no_round_number_of_feet():
    document = STRUCTURES["shaped"] | {"units": "us"}
    depths = [reach.shape.depth for reach in varying_sections(document, calculate(document)).reaches]
    assert depths[:2] == pytest.approx([1000, 1200])


def test_each_named_section_is_drawn_once():
    result = result_of("shaped")
    drawn = [result["geometry"], *varying_sections(STRUCTURES["shaped"], result).others()]
    depths = [geometry["section"]["depth"] for geometry in drawn]
    assert {1000, 1200, 1800} <= set(depths)
    assert len(set(depths)) == len(depths)


def test_a_prism_has_none_and_nor_has_a_document_that_is_no_longer_read():
    assert varying_sections(STRUCTURES["plain"], result_of("plain")) is None
    assert varying_sections(STRUCTURES["shaped"] | {"lenght": "1 m"}, result_of("shaped")) is None
