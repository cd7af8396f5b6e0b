from xml.etree import ElementTree

import pytest

import losses
from losses.examples import EXAMPLES
from reports.drawings.member import elevation_svg, section_svg

UNITS = {"position": "m", "length": "mm"}


def labels(svg):
    return set(ElementTree.fromstring(svg).itertext())


def test_the_section_carries_the_dimensions_that_were_typed(example):
    result = example("post-tensioned-beam")[1]
    assert {"1300", "1800", "180", "450"} <= labels(section_svg(result["geometry"], result["units"]))


def test_the_elevation_carries_spans_and_tendon_heights(example):
    result = example("unbonded-slab")[1]
    assert {"18", "9", "3.6", "110", "40", "180"} <= labels(elevation_svg(result["geometry"], result["units"]))


@pytest.mark.parametrize("missing", ["section", "length", "tendons", "supports"])
def test_a_half_typed_member_is_drawn(example, missing):
    document = example("three-span-box")[0]
    del document[missing]
    preview = losses.preview(document)
    assert labels(section_svg(preview["geometry"], preview["units"]))
    assert labels(elevation_svg(preview["geometry"], preview["units"]))


def test_an_empty_drawing_says_what_it_waits_for():
    assert "has a length" in elevation_svg({"length": None}, UNITS)
    assert "dimensions are complete" in section_svg({"section": None}, UNITS)


def test_a_tendons_name_is_text(example):
    result = example("harped-girder")[1]
    result["geometry"]["tendons"][2]["name"] = '<a x="1">&'
    assert '<a x="1">&' in labels(elevation_svg(result["geometry"], result["units"]))


def test_the_elevation_s_caption_wraps_in_a_narrow_panel():
    preview = losses.preview(EXAMPLES["post-tensioned-beam"].document)
    drawing = ElementTree.fromstring(elevation_svg(preview["geometry"], preview["units"], 390))
    lines = [node.text for node in drawing.iterfind("{*}text")]
    assert "An arrow marks a jack." in " ".join(lines)
    assert max(map(len, lines)) * 5.2 < 390  # px for the mean letter at this size
