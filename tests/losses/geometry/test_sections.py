import math

import pytest
from pytest import approx

from losses import InputError
from losses.document import girders, steel_sizes
from losses.document.section import Section
from losses.geometry.sections import Properties, shape_of

INCH = 25.4


def shape(name, **sizes):
    typed = {key: size if key == "void_count" else f"{size} mm" for key, size in sizes.items()}
    return shape_of(Section.model_validate({"shape": name, **typed}))


def polygon(points, *voids):
    def ring(corners):
        return [[f"{z} mm", f"{y} mm"] for z, y in corners]

    return shape_of(Section.model_validate({"shape": "polygon", "points": ring(points), "voids": [*map(ring, voids)]}))


def by_parts(*parts):
    """The parallel-axis theorem, over (area, height of its centroid, own second moment)."""
    area = sum(a for a, _, _ in parts)
    centroid = sum(a * y for a, y, _ in parts) / area
    return approx((area, centroid, sum(own + a * (y - centroid) ** 2 for a, y, own in parts)), rel=1e-6)


def block(width, bottom, top):
    return width * (top - bottom), (bottom + top) / 2, width * (top - bottom) ** 3 / 12


def wedge(width, base, tip):
    height = abs(tip - base)
    return width * height / 2, base + (tip - base) / 3, width * height**3 / 36


def properties(made):
    return made.gross.area, made.gross.centroid, made.gross.inertia


FLANGE = {"depth": 900, "flange_width": 2400, "flange_thickness": 100, "web_width": 200}
TOP = block(2400, 800, 900)
VOID = (-math.pi * 100**2, 160, -math.pi * 100**4 / 4)


@pytest.mark.parametrize(
    ("name", "sizes", "parts"),
    [
        ("rectangle", {"width": 300, "depth": 700}, [block(300, 0, 700)]),
        ("tee", FLANGE, [TOP, block(200, 0, 800)]),
        ("tee", FLANGE | {"top_taper": 60}, [TOP, block(200, 0, 800), wedge(2200, 800, 740)]),
        ("tee", FLANGE | {"web_width_at_soffit": 120}, [TOP, block(120, 0, 800), wedge(80, 800, 0)]),
        (
            "i",
            FLANGE | {"bottom_flange_width": 600, "bottom_flange_thickness": 150, "bottom_taper": 90},
            [TOP, block(200, 150, 800), block(600, 0, 150), wedge(400, 150, 240)],
        ),
        (
            "double-tee",
            FLANGE | {"web_spacing": 1200, "web_width_at_soffit": 120},
            [TOP, block(240, 0, 800), wedge(160, 800, 0)],
        ),
        (
            "box",
            FLANGE | {"width": 1500, "bottom_flange_thickness": 150},
            [TOP, block(400, 150, 800), block(1500, 0, 150)],
        ),
        (
            "voided-slab",
            {"width": 1200, "depth": 300, "void_count": 4, "void_diameter": 200, "void_height": 160},
            [block(1200, 0, 300), *[VOID] * 4],
        ),
    ],
)
def test_a_shape_equals_the_sum_of_its_parts(name, sizes, parts):
    assert properties(shape(name, **sizes)) == by_parts(*parts)


@pytest.mark.parametrize("way_round", [1, -1])
def test_a_polygon_may_run_either_way_round(way_round):
    void = [(-50, 100), (50, 100), (50, 300), (-50, 300)]
    made = polygon([(-300, 0), (300, 0), (0, 900)][::way_round], void)
    assert properties(made) == by_parts(wedge(600, 0, 900), block(-100, 100, 300))
    assert made.perimeter == approx(600 + 2 * math.hypot(300, 900) + 600)


def test_the_top_width_of_a_trough_is_that_of_its_two_webs():
    trough = [(-500, 0), (500, 0), (500, 800), (350, 800), (350, 150), (-350, 150), (-350, 800), (-500, 800)]
    assert polygon(trough).top_width == 300
    assert polygon(trough).widths_at(400) == [(-500, -350), (350, 500)]


def test_properties_take_an_added_area_and_a_hole():
    whole = Properties(300 * 700, 300 * 700**3 / 12, 350).plus(*block(1000, 700, 850)).plus(*VOID)
    assert (whole.area, whole.centroid, whole.inertia) == by_parts(block(300, 0, 700), block(1000, 700, 850), VOID)


@pytest.mark.parametrize("girder", girders.GIRDERS.values(), ids=girders.GIRDERS)
def test_a_standard_girder_has_its_published_properties(girder):
    area, centroid, inertia = properties(shape_of(Section.model_validate({"shape": "standard", "name": girder.name})))
    assert area / INCH**2 == approx(girder.published[0], abs=0.501)
    assert centroid / INCH == approx(girder.published[1], abs=0.0051)
    # The printed figures of AASHTO-I and BT-63 are 0.03 % above those of their own outlines.
    # That of SII-36 is printed as 9725, where 36 x 15^3 / 12 - 2 x pi x 8^4 / 64 = 9722.9.
    printed = 9722.9 if girder.name == "SII-36" else girder.published[2]
    assert inertia / INCH**4 == approx(printed, rel=4e-4 if girder.name in ("AASHTO-I", "BT-63") else 2e-4)


def test_a_girder_is_found_however_its_name_is_written():
    assert girders.find("aashto type iv").name == "AASHTO-IV"
    assert girders.find("PCI BT 72").name == "BT-72"
    with pytest.raises(ValueError, match="AASHTO-VI"):
        girders.find("AASHTO-VII")


@pytest.mark.parametrize(
    ("diameter", "kind", "strength", "area"),
    [
        (12.7, "low-relaxation-strand", 1860, 0.153 * INCH**2),
        (12.7, "stress-relieved-strand", 1724, 0.144 * INCH**2),
        (15.24, "low-relaxation-strand", 1860, 0.217 * INCH**2),
        (15.7, "low-relaxation-strand", 1860, 150),
        (5, "stress-relieved-wire", 1600, math.pi * 2.5**2),
        (32, "bar", 1030, math.pi * 16**2),
    ],
)
def test_a_size_gives_the_area_of_its_kind_and_grade(diameter, kind, strength, area):
    assert steel_sizes.find(diameter, kind, strength).area == approx(area)


def test_a_strand_is_seven_wires_of_about_a_third_of_its_diameter():
    fill = [size.area / (math.pi * size.diameter**2 / 4) for size in steel_sizes.SIZES if size.family == "strand"]
    assert fill == approx([7 / 9] * len(fill), rel=0.1)


def test_a_size_between_two_of_the_catalogue_is_not_guessed():
    with pytest.raises(ValueError, match="15.7 mm"):
        steel_sizes.find(14, "low-relaxation-strand", 1860)


@pytest.mark.parametrize(
    ("make", "key"),
    [
        (lambda: shape("tee", **FLANGE | {"flange_thickness": 900}), "flange_thickness"),
        (lambda: shape("tee", **FLANGE | {"top_taper": 800}), "depth"),
        (lambda: shape("double-tee", **FLANGE, web_spacing=2300), "web_spacing"),
        (lambda: shape("box", **FLANGE, width=400, bottom_flange_thickness=100), "web_width"),
        (lambda: shape("voided-slab", width=1200, depth=300, void_count=6, void_diameter=200), "void_diameter"),
        (lambda: polygon([(0, 0), (100, 100), (100, 0), (0, 100)]), "points"),
        (lambda: polygon([(0, 10), (100, 10), (0, 100)]), "points"),
        (lambda: polygon([(0, 0), (100, 0), (0, 100)], [(50, 40), (90, 40), (50, 90)]), "voids"),
    ],
)
def test_dimensions_that_cannot_go_together_are_refused(make, key):
    with pytest.raises(InputError) as refused:
        make()
    assert [problem["path"] for problem in refused.value.problems] == [f"section.{key}"]
