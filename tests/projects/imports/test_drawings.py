"""Outlines and profiles from DXF, against closed forms."""

import io
import math

import ezdxf
import pytest
from shapely import Polygon

from losses.units.quantities import parse
from projects.errors import Refusal
from projects.imports.parts import read_part
from projects.spreadsheets.options import ImportOptions

BOX = [(5000, 2000), (6200, 2000), (6200, 2600), (5000, 2600)]


def dxf(draw, units=4, version="R2010", binary=False):
    document = ezdxf.new(version, units=units)
    draw(document.modelspace())
    stream = io.BytesIO() if binary else io.StringIO()
    document.write(stream, fmt="bin" if binary else "asc")
    return stream.getvalue() if binary else stream.getvalue().encode()


def read(kind, data, **options):
    return read_part(kind, data, ImportOptions(**options)).value


def solid(section):
    outer, *voids = ([(parse(z), parse(y)) for z, y in ring] for ring in [section["points"], *section["voids"]])
    return Polygon(outer, voids)


def slab(space):
    space.add_polyline2d(BOX, close=True)
    space.add_circle((5300, 2250), 150)


@pytest.mark.parametrize("binary", [False, True])
def test_a_slab_with_a_round_void_is_moved_to_its_soffit_and_centre_line(binary):
    shape = solid(read("outline", dxf(slab, binary=binary)))
    void = math.pi * 150**2
    assert shape.bounds == (-600, 0, 600, 600)
    assert 720_000 - shape.area == pytest.approx(void, rel=3e-4)
    assert shape.centroid.y == pytest.approx((720_000 * 300 - void * 250) / (720_000 - void), rel=1e-5)


def test_loose_lines_and_arcs_are_joined_in_any_order_and_direction():
    def draw(space):
        space.add_line((10, 0), (10, 20))
        space.add_arc((0, 20), 10, 0, 180)
        space.add_line((-10, 0), (-10, 20))
        space.add_line((10, 0), (-10, 0))

    assert solid(read("outline", dxf(draw, units=1))).area == pytest.approx((400 + 50 * math.pi) * 25.4**2, rel=1e-4)


@pytest.mark.parametrize("made", [{"units": 0}, {"version": "R12", "units": 0}])
def test_the_unit_is_never_guessed(made):
    with pytest.raises(Refusal, match="Choose its unit"):
        read("outline", dxf(slab, **made))
    assert solid(read("outline", dxf(slab, **made), drawing_unit="cm")).bounds[3] == 6000


def test_bars_on_another_layer_do_not_become_voids():
    def draw(space):
        space.add_lwpolyline(BOX, close=True, dxfattribs={"layer": "Concrete"})
        space.add_circle((5100, 2050), 10, dxfattribs={"layer": "Bars"})

    with pytest.raises(Refusal, match="layers: Bars, Concrete"):
        read("outline", dxf(draw))
    assert solid(read("outline", dxf(draw), layers="concrete")).area == 720_000


@pytest.mark.parametrize(
    ("draw", "words"),
    [
        (lambda space: space.add_lwpolyline(BOX), "is not closed"),
        (lambda space: space.add_lwpolyline([BOX[i] for i in (0, 2, 1, 3)], close=True), "crosses itself"),
        (lambda space: (slab(space), space.add_circle((0, 0), 50)), "not a void"),
        (lambda space: (slab(space), space.add_line(*BOX[:2])), "More than two lines meet"),
        (lambda space: (slab(space), space.add_blockref(space.doc.blocks.new("V").name, (0, 0))), "Explode"),
        (lambda space: space.add_text("Section"), "holds no lines"),
    ],
)
def test_a_drawing_that_is_no_section_is_refused(draw, words):
    with pytest.raises(Refusal, match=words):
        read("outline", dxf(draw))


def test_a_drawing_that_is_cut_short_is_refused():
    with pytest.raises(Refusal, match="damaged"):
        read("outline", dxf(slab)[:-200])


@pytest.mark.parametrize(
    ("points", "extrusion"),
    [
        ([(1000, 700, 0.04), (21000, 700, 0)], 1),
        ([(21000, 700, -0.04), (1000, 700, 0)], 1),
        ([(-1000, 700, -0.04), (-21000, 700, 0)], -1),
    ],
)
def test_a_sagging_arc_stays_one_however_it_was_drawn(points, extrusion):
    data = dxf(lambda space: space.add_lwpolyline(points, "xyb", dxfattribs={"extrusion": (0, 0, extrusion)}))
    # Chord 20 m and sag 0.04 * 10 m: R = (10² + 0.4²) / (2 * 0.4).
    assert read("profile", data, origin="1000; 200") == [
        {"x": "0 m", "y": "500 mm"},
        {"x": "20 m", "y": "500 mm", "curve": "arc", "radius": "125.2 m"},
    ]


def test_a_spline_is_followed():
    data = dxf(lambda space: space.add_open_spline([(0, 0.5), (10, -0.3), (20, 0.5)], degree=2), units=6)
    points = [(parse(point["x"]), parse(point["y"])) for point in read("profile", data)]
    assert len(points) > 100
    assert [y for _, y in points] == pytest.approx([100 + 400 * (x / 10_000 - 1) ** 2 for x, _ in points], abs=1e-3)


def test_a_profile_with_the_beam_drawn_round_it_is_refused():
    with pytest.raises(Refusal, match="A profile is one line"):
        read("profile", dxf(lambda space: (slab(space), space.add_line((5000, 2100), (6200, 2100)))))


@pytest.mark.parametrize("number", [b"6200,5", b"62o0.0", b"6200.06200.0", b"nan30"])
def test_a_number_that_cannot_be_read_is_never_guessed(number):
    with pytest.raises(Refusal, match=number.decode()):
        read("outline", dxf(slab).replace(b"6200.0", number))
