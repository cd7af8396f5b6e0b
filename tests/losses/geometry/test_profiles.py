import math

import numpy as np
import pytest
from pytest import approx

from losses import InputError
from losses.document.section import Section
from losses.document.tendon import Tendon
from losses.geometry.alignment import Alignment
from losses.geometry.section_changes import Sections
from losses.geometry.sections import shape_of
from losses.geometry.tendons import jacking_stress, lay_out, least_cover, require_inside, steel_area
from tests.losses.members import LENGTH, harped, member, parabola, point, straight, tendon

SECTIONS = Sections.prism(shape_of(Section.model_validate(member()["section"])))


def layout(points, **changes):
    return lay_out(Tendon.model_validate(tendon(profile=points, **changes)), 0, SECTIONS, Alignment())


def line(points):
    return layout(points).profile


def heights(profile, *x):
    return profile.at(np.array(x, dtype=float))[0]


def half_parabola_length(run, rise):
    slope = 2 * rise / run
    return run / 2 * (math.hypot(1, slope) + math.asinh(slope) / slope)


def test_a_parabola_has_its_exact_length_and_angle():
    steep = line(parabola(4000))
    assert steep.s[-1] == approx(2 * half_parabola_length(LENGTH / 2, 4000), rel=1e-6)
    assert steep.angle[-1] == approx(2 * math.atan(4 * 4000 / LENGTH))
    assert heights(steep, 5000, 10000) == approx([500 - 3000, 500 - 4000])


def test_two_half_parabolas_are_one_parabola_with_no_kink():
    halves = line([point(0), point(10000, 400, curve="parabola-flat-end"), point(LENGTH, curve="parabola-flat-start")])
    assert heights(halves, 2500, 5000, 15000) == approx(heights(line(parabola(400)), 2500, 5000, 15000))
    assert halves.angle[-1] == approx(2 * math.atan(0.08))
    assert halves.kinks == []


def test_a_reverse_curve_turns_twice_through_twice_its_chord_slope():
    reverse = line([point(0, -300), point(10000, 400, curve="reverse", inflection=0.2)])
    assert heights(reverse, 0, 2000, 10000) == approx([800, 800 - 0.2 * 700, 100])
    assert reverse.angle[-1] == approx(2 * math.atan(2 * 700 / 10000))
    assert reverse.s[-1] == approx(half_parabola_length(10000, 700), rel=1e-6)
    assert reverse.kinks == []


@pytest.mark.parametrize("radius", [15000, -15000, 1e8])
@pytest.mark.parametrize(("drop", "sweep"), [(0, 0), (3000, 0), (3000, 2000)])
def test_an_arc_is_its_radius_times_its_angle(radius, drop, sweep):
    arc = line([point(0), point(LENGTH, drop, z=f"{sweep} mm", curve="arc", radius=f"{radius} mm")])
    angle = 2 * math.asin(math.hypot(LENGTH, drop, sweep) / 2 / abs(radius))
    assert (arc.angle[-1], arc.s[-1]) == approx((angle, abs(radius) * angle), rel=1e-6)
    assert (arc.y[-1], arc.z[-1]) == approx((500 - drop, sweep), abs=1e-6)
    assert np.sign(500 - drop / 2 - heights(arc, 10000)[0]) == np.sign(radius)


def test_a_kink_has_an_angle_on_its_right_side_only():
    harp = line(harped(400))
    (angle,) = harp.sample(np.array([10000.0, 10000.0]), np.array([-1.0, 1.0]), harp.angle)
    assert angle == approx([0, 2 * math.atan(0.04)])
    assert harp.kinks == [10000]
    assert harp.s[-1] == approx(2 * math.hypot(10000, 400))


def test_drape_and_sweep_give_the_angle_in_space_and_not_their_sum():
    skew = line([point(0, z="0 mm"), point(10000, 300, z="400 mm", curve="parabola-flat-start")])
    assert skew.angle[-1] == approx(math.atan(2 * 500 / 10000))
    assert skew.s[-1] == approx(half_parabola_length(10000, 500), rel=1e-6)


def test_a_kink_in_space_is_the_angle_between_its_two_directions():
    first, second = np.array([8000, 300, 100]), np.array([12000, -500, 50])
    bent = line([point(0), point(8000, 300, z="100 mm"), point(LENGTH, -200, z="150 mm")])
    assert bent.angle[-1] == approx(math.acos(first @ second / np.linalg.norm(first) / np.linalg.norm(second)))


@pytest.mark.parametrize(
    ("points", "path"),
    [
        ([point(5000), point(4000)], "[1].x"),
        ([point(0), point(LENGTH, curve="arc", radius="9 m")], "[1].radius"),
        ([point(0), point(LENGTH, curve="arc", radius="0 m")], "[1].radius"),
        ([point(0, y="500 mm"), point(LENGTH)], "[0].y"),
        (harped(501), "[1].e"),
        (parabola(501), "[1].e"),
        ([point(0), point(LENGTH, z="201 mm")], "[1].z"),
    ],
)
def test_an_impossible_line_is_refused_at_its_field(points, path):
    with pytest.raises(InputError) as refused:
        require_inside(layout(points), SECTIONS, "si")
    assert refused.value.problems[0]["path"] == f"tendons[0].profile{path}"


def test_cover_is_measured_from_the_duct_to_the_nearest_face():
    assert least_cover(layout(parabola(400), duct_diameter="80 mm"), SECTIONS) == approx((60, 10000))
    swept = layout([point(0), point(LENGTH, z="150 mm")], duct_diameter="80 mm")
    assert least_cover(swept, SECTIONS) == approx((10, LENGTH))


def test_a_size_gives_the_area_and_the_transfer_length():
    strands = layout(straight(), system="pretensioned", area=None, size="15.7 mm", count=4, jacking_stress=0.75)
    assert (steel_area(strands.tendon), strands.transfer_length) == approx((600, 60 * 15.7))
    assert jacking_stress(strands.tendon) == approx(0.75 * 1860)


def test_a_jacking_force_is_that_of_one_tendon():
    assert jacking_stress(layout(straight(), jacking_stress=None, jacking_force="1300 kN", number=3).tendon) == 1300
