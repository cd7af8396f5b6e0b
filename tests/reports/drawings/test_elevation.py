import pytest

from reports.common import svg
from reports.common.silhouette import supports_of
from reports.common.support_symbols import symbol_of
from reports.drawings.member import elevation_svg, section_svg
from reports.drawings.strands import STEEL
from tests.reports.drawings.members import (
    beam,
    drawn,
    geometry_of,
    haunched,
    labels,
    paths,
    stepped,
    tendon,
    underslung,
)

COLUMN = {"diameter": "600 mm", "height": "5 m", "far_end": "fixed"}


def test_the_soffit_steps_under_a_tendon_that_stays_level():
    drawing = drawn(elevation_svg, stepped())
    [outline] = paths(drawing, fill=svg.CONCRETE)
    top, soffit, lowest = sorted({y for _, y in outline})
    assert (soffit - top) / (lowest - top) == pytest.approx(1000 / 1400, abs=0.002)
    line = next(paths(drawing, stroke=STEEL, stroke_width="1.6"))
    assert [(level - top) / (lowest - top) for level in {y for _, y in line}] == [pytest.approx(0.5, abs=0.002)]
    assert {"1000 deep", "1400 deep", "8", "4"} <= set(labels(drawing))


def test_a_height_is_written_as_it_was_typed_over_the_local_soffit():
    words = labels(drawn(elevation_svg, haunched()))
    assert {"300", "1100", "1800 deep"} <= set(words)
    assert "above the local soffit" in " ".join(words)


def test_supports_and_joints_carry_their_ages():
    supports = [
        {"at": "0 m", "columns": [COLUMN]},
        {"at": "7 m", "until_age": "50 d"},
        {"at": "13 m", "from_age": "20 d", "until_age": "40 d"},
        {"at": "20 m", "settlement": "15 mm", "settlement_age": "90 d"},
    ]
    words = labels(drawn(elevation_svg, beam(supports=supports, joints=[{"at": "7 m", "until_age": "42 d"}])))
    assert {"column", "until 50 d", "hinge until 42 d", "prop 20 to 40 d", "settles 15 mm at 90 d"} <= set(words)


def test_a_fixed_end_that_slides_says_so():
    ends = [{"at": x, "rotational_stiffness": "fixed"} for x in ("0 m", "20 m")]
    assert "fixed" in labels(drawn(elevation_svg, beam(supports=ends[:1])))
    assert labels(drawn(elevation_svg, beam(supports=ends))).count("no rotation, slides") == 2


def test_every_kind_of_support_has_a_shape_of_its_own():
    kinds = [
        {},
        {"until_age": "30 d"},
        {"columns": [COLUMN]},
        {"columns": [COLUMN | {"far_end": "pinned"}]},
        {"rotational_stiffness": "fixed"},
        {"rotational_stiffness": "1e5 kN*m"},
        {"horizontal_stiffness": "fixed"},
        {"horizontal_stiffness": "1e5 kN/m"},
        {"vertical_stiffness": "1e5 kN/m"},
    ]
    geometry = geometry_of(beam(supports=[{"at": f"{x + 1} m"} | kind for x, kind in enumerate(kinds)]))
    assert len({repr(symbol_of(support, 20, 50)) for support in supports_of(geometry)}) == len(kinds)


def test_struts_reach_from_the_soffit_to_the_deviators():
    drawing = drawn(elevation_svg, underslung())
    [outline] = paths(drawing, fill=svg.CONCRETE)
    top, soffit = sorted({y for _, y in outline})
    [struts] = paths(drawing, stroke=svg.INK, stroke_width="2")
    assert [y for _, y in struts] == pytest.approx([soffit, soffit + 0.3 * (soffit - top)] * 2, abs=0.2)
    assert "external at −300" in labels(drawn(section_svg, underslung()))


def test_temporary_steel_is_named_with_its_age():
    member = beam(tendons=[tendon((0, 900), (20, 900), name="Top", removed_age="55 d")])
    assert "temporary steel: Top until 55 d." in " ".join(labels(drawn(elevation_svg, member)))


def test_the_section_is_drawn_at_any_position():
    words = labels(drawn(section_svg, haunched(), "15 m"))
    assert {"1450", "centroid at 725", "tendon at 750"} <= set(words)
    assert words[-1].startswith("At x = 15 m.")


def test_fifty_spans_are_summed_up_rather_than_overprinted():
    supports = [{"at": f"{x} m", "columns": [COLUMN]} for x in range(0, 501, 10)]
    words = labels(drawn(elevation_svg, beam(length="500 m", supports=supports)))
    assert "50 × 10" in words and len(words) < 15
    assert "and 46 more: column." in " ".join(words)
