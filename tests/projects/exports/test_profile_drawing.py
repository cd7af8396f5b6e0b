"""Support heights in real structures. Expected values follow from the members' dimensions."""

import io

import ezdxf
import pytest

from losses.validation import read
from projects.exports.profile_drawing import profile_dxf
from projects.exports.supports import supports_of
from tests.reports.drawings.members import beam, curved, haunched, stepped, tendon, underslung


def table(document, spacing=5000.0):
    reading = read(document)
    [found] = supports_of(reading.layouts, reading.sections, spacing)
    return list(zip(found.x.tolist(), found.centre.round(6).tolist(), strict=True))


def space(document):
    found = ezdxf.read(io.StringIO(profile_dxf(read(document), "si", 5000.0, []).decode()))
    assert not found.audit().has_errors
    return found.modelspace()


def lines(space, layer):
    return [line.get_points("xy") for line in space.query(f"LWPOLYLINE[layer=='{layer}']")]


def texts(space, layer):
    return [text.dxf.text for text in space.query(f"TEXT[layer=='{layer}']")]


def test_a_height_is_given_on_both_sides_of_a_step():
    assert table(stepped())[2:7] == [(8000, 300), (8000, 700), (10000, 700), (12000, 700), (12000, 300)]
    assert [x for x, _ in table(stepped(), 4000.0)] == [0, 4000, 8000, 8000, 12000, 12000, 16000, 20000]


def test_a_tendon_that_ends_at_a_step_stands_on_its_own_side():
    # A typed height at a step is from the soffit on the right.
    assert table(stepped(tendons=[tendon((8, 700), (12, 300))])) == [(8000, 700), (10000, 700), (12000, 700)]


def test_a_step_of_the_top_adds_no_support():
    assert table(stepped(level_face="soffit")) == [(x, 300) for x in range(0, 20001, 5000)]


def test_the_outline_and_the_supports_follow_a_haunch():
    drawing = space(haunched())
    [outline] = lines(drawing, "CONCRETE")
    soffit = [(x, y) for x, y in outline if y < 1000]
    assert [y for _, y in soffit] == pytest.approx([-2 * (x / 1000) ** 2 for x, _ in soffit]) and len(soffit) > 50
    chairs = [(foot[1], top[1]) for foot, top in lines(drawing, "SUPPORTS")]
    assert chairs == [pytest.approx((-2 * x**2, 300)) for x in range(0, 21, 5)]
    assert texts(drawing, "HEIGHTS")[5:] == ["300", "350", "500", "750", "1100", "0", "-50", "-200", "-450", "-800"]


def test_a_drape_has_supports_at_its_low_and_high_points():
    draped = tendon() | {"profile": None, "drape": {"ends": "500 mm", "low": "100 mm", "high": "900 mm"}}
    member = beam(supports=["0 m", "10 m", "20 m"], tendons=[draped])
    assert table(member, 20000.0) == [(0, 500), (4000, 100), (10000, 900), (16000, 100), (20000, 500)]


def test_an_external_tendon_has_deviators_in_place_of_supports():
    drawing = space(underslung())
    assert lines(drawing, "SUPPORTS") == []
    assert [(7000, 0), (7000, -300)] in lines(drawing, "DEVIATORS")
    assert texts(drawing, "HEIGHTS")[4:] == ["ANCHOR", "DEVIATOR", "DEVIATOR", "ANCHOR", "700", "-300", "-300", "700"]


def test_only_a_curved_member_says_that_x_runs_along_the_centre_line():
    assert "x runs along its centre line" in " ".join(texts(space(curved(80)), "NOTES"))
    assert "centre line" not in " ".join(texts(space(beam()), "NOTES"))
