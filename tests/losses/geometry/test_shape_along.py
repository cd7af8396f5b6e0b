"""Sections that change, curves in plan and drapes. Expected values are the geometry of rectangles and circles."""

import math

import numpy as np
import pytest
from pytest import approx

from losses import InputError
from losses.geometry.tendons import least_cover
from losses.validation import read
from tests.losses.members import LENGTH, member, tendon

BOX = {
    "shape": "box",
    "width": "3000 mm",
    "flange_width": "3000 mm",
    "depth": "1000 mm",
    "flange_thickness": "200 mm",
    "bottom_flange_thickness": "200 mm",
    "web_width": "300 mm",
}


def change(x, curve="step", **section):
    return {"x": f"{x} m", "curve": curve, "section": section}


@pytest.mark.parametrize(
    ("curve", "share"),
    [("step", 0), ("straight", 0.25), ("parabola-flat-start", 1 / 16), ("parabola-flat-end", 7 / 16)],
)
def test_each_dimension_follows_the_curve(curve, share):
    changes = [change(8, curve, depth="2000 mm", bottom_flange_thickness="600 mm", flange_width="3000 mm")]
    sections = read(member(section=BOX, section_changes=changes)).sections
    depth, void = 1000 + 1000 * share, 600 + 600 * share
    along = sections.along(np.array([2000.0, 15000.0]))
    assert along.depth == approx([depth, 2000])
    assert along.soffit == approx([1000 - depth, -1000])
    assert along.gross.area[0] == approx(3000 * depth - 2400 * void) == sections.at(2000).gross.area
    assert along.perimeter[0] == approx(2 * (3000 + depth + 2400 + void))


def test_a_step_has_one_section_on_each_side_and_may_end_a_taper():
    changes = [change(5, "straight", depth="1500 mm"), change(5, depth="800 mm")]
    sections = read(member(section_changes=changes)).sections
    assert [sections.at(5000, side).depth for side in (-1, 0, 1)] == [1500, 800, 800]
    assert sections.steps == [5000]


def test_a_taper_may_grow_a_dimension_that_was_left_out():
    tee = {"shape": "tee", "depth": "1000 mm", "flange_width": "1000 mm", "flange_thickness": "100 mm"}
    changes = [change(20, "straight", top_taper="200 mm")]
    sections = read(member(section=tee | {"web_width": "200 mm"}, section_changes=changes)).sections
    assert sections.at(10_000).gross.area == approx(1000 * 100 + 200 * 900 + 400 * 100)


@pytest.mark.parametrize(("face", "middle"), [("top", 1200), ("soffit", 200)])
def test_a_straight_tendon_stays_straight_whatever_the_soffit_does(face, middle):
    changes = [change(10, "straight", depth="2000 mm"), change(20, "straight", depth="1000 mm")]
    level = tendon(profile=[{"x": "0 m", "y": "200 mm"}, {"x": "20 m", "d": "800 mm"}])
    line = read(member(level, section_changes=changes, level_face=face)).layouts[0].profile
    assert np.interp(10_000, line.x, line.height) == approx(middle)
    assert line.angle[-1] == approx(0, abs=1e-9)


def test_the_cover_is_least_on_the_shallow_side_of_a_step():
    sloping = tendon(profile=[{"x": "0 m", "d": "500 mm"}, {"x": "20 m", "d": "1300 mm"}])
    reading = read(member(sloping, section_changes=[change(10, depth="1600 mm")]))
    assert least_cover(reading.layouts[0], reading.sections) == approx((100, 10_000))


@pytest.mark.parametrize("z", [0, 150, -150])
def test_a_ring_has_the_length_of_its_own_radius_and_turns_once(z):
    radius = LENGTH / (2 * math.pi)
    ring = tendon(profile=[{"x": f"{x} m", "e": "0 mm", "z": f"{z} mm"} for x in (0, 20)])
    line = read(member(ring, plan=[{"from": "0 m", "to": "20 m", "radius": f"{radius} mm"}])).layouts[0].profile
    assert (line.s[-1], line.angle[-1]) == approx((2 * math.pi * (radius - z), 2 * math.pi))


def test_the_turns_of_a_reverse_curve_add_up():
    plan = [{"from": "2 m", "to": "8 m", "radius": "60 m"}, {"from": "8 m", "to": "20 m", "radius": "-40 m"}]
    assert read(member(plan=plan)).layouts[0].profile.angle[-1] == approx(6 / 60 + 12 / 40)


def test_an_external_tendon_on_a_curve_runs_along_its_chords():
    chords = tendon("external", [{"x": f"{x} m", "e": "0 mm"} for x in (0, 10, 20)])
    line = read(member(chords, plan=[{"from": "0 m", "to": "20 m", "radius": "20 m"}])).layouts[0].profile
    assert (line.s[-1], line.angle[-1]) == approx((2 * 2 * 20_000 * math.sin(0.25), 0.5))
    assert line.kinks == [10_000]


def test_a_drape_follows_the_final_supports():
    draped = tendon(drape={"ends": "500 mm", "low": ["100 mm", "200 mm"], "high": "900 mm"}) | {"profile": None}
    supports = ["0 m", {"at": "4 m", "until_age": "10 d"}, "12 m", "20 m"]
    line = read(member(draped, supports=supports)).layouts[0].profile
    assert [point[:2] for point in line.points] == [(0, 500), (4800, 100), (12000, 900), (16800, 200), (20000, 500)]
    assert line.joints == approx([4800, 10_800, 12_000, 12_800, 16_800])


@pytest.mark.parametrize(("z", "cover"), [(None, 60), (1440, 60), (1460, 40)])
def test_the_cover_in_a_web_that_thins_is_found_at_its_thinnest(z, cover):
    side = {} if z is None else {"z": f"{z} mm"}
    in_web = tendon(profile=[{"x": f"{x} m", "y": "500 mm", **side} for x in (0, 20)])
    changes = [change(7, "straight", web_width="120 mm"), change(20, "straight", web_width="300 mm")]
    reading = read(member(in_web, section=BOX, section_changes=changes))
    found, x = least_cover(reading.layouts[0], reading.sections)
    assert found == approx(cover)
    assert z or x == 7000


def test_a_tendon_that_leaves_a_thinning_web_is_refused():
    in_web = tendon(profile=[{"x": f"{x} m", "y": "500 mm", "z": "1300 mm"} for x in (0, 20)])
    changes = [change(7, "straight", web_width="120 mm"), change(20, "straight", web_width="300 mm")]
    with pytest.raises(InputError, match="outside the concrete"):
        read(member(in_web, section=BOX, section_changes=changes))
