from itertools import combinations
from math import dist

import pytest
import shapely

import losses
from losses.examples import EXAMPLES
from reports.drawings.strands import strands_svg


@pytest.mark.parametrize("slug", ["harped-girder", "composite-girder", "aashto-bulb-tee"])
@pytest.mark.parametrize("key", ["marks", "end_marks"])
def test_every_strand_lies_apart_in_the_concrete_about_its_groups_height(slug, key):
    document = EXAMPLES[slug].document
    geometry = losses.preview(document)["geometry"]
    for typed, drawn in zip(document["tendons"], geometry["tendons"], strict=True):
        height = float(typed["profile"][key == "marks"]["y"].split()[0])
        assert len(drawn[key]) == typed["count"]
        assert sum(y for _, y in drawn[key]) / typed["count"] == pytest.approx(height)
    marks = [mark for tendon in geometry["tendons"] for mark in tendon[key]]
    assert shapely.Polygon(geometry["section"]["outline"]).contains(shapely.MultiPoint(marks))
    assert min(dist(a, b) for a, b in combinations(marks, 2)) > 1


def test_the_key_counts_each_kind_and_ducts_have_no_pattern():
    girder, beam = (losses.preview(EXAMPLES[slug].document) for slug in ("harped-girder", "post-tensioned-beam"))
    drawing = strands_svg(girder["geometry"], girder["units"])
    assert all(f">{label}<" in drawing for label in ("10 straight", "8 straight, debonded", "8 harped", "Left end"))
    assert strands_svg(beam["geometry"], beam["units"]) == ""


def test_ducts_that_rise_into_a_flange_are_drawn_over_their_web(example):
    document = example("post-tensioned-beam")[0]  # 1300 deep, with a flange 180 thick and a web 450 wide
    profile = [{"x": "0 m", "y": "200 mm"}, {"x": "12 m", "y": "1200 mm"}, {"x": "24 m", "y": "200 mm"}]
    document["tendons"][0] |= {"number": 2, "profile": profile}
    marks = losses.preview(document)["geometry"]["tendons"][0]["marks"]
    assert [y for _, y in marks] == [1200, 1200]
    assert all(abs(z) < 225 for z, _ in marks)
