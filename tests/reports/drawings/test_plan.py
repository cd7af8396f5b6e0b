import math

import pytest

from reports.common import svg
from reports.drawings.plan import plan_svg
from tests.reports.drawings.members import beam, curved, drawn, labels, paths, tendon


def test_a_straight_member_has_no_plan():
    assert drawn(plan_svg, beam()) == ""
    assert plan_svg(None, {}) == ""


def test_a_ring_is_round_and_its_wall_is_to_scale():
    radius = 20 / math.tau
    drawing = drawn(plan_svg, curved(radius))
    [outline] = paths(drawing, fill=svg.CONCRETE)
    centre = [(min(values) + max(values)) / 2 for values in zip(*outline, strict=True)]
    radii = [math.dist(point, centre) for point in outline]
    outer, inner = radii[: len(radii) // 2], radii[len(radii) // 2 :]
    assert max(outer) - min(outer) < 0.3
    assert inner[0] / outer[0] == pytest.approx((radius - 0.2) / (radius + 0.2), abs=0.002)
    assert {"R = 3.183 m, 360°", "x = 0 and 20"} <= set(labels(drawing))


@pytest.mark.parametrize("radius", [40, -40])
def test_a_positive_radius_turns_right_as_seen_from_above(radius):
    line = next(paths(drawn(plan_svg, curved(radius)), stroke=svg.MUTED))
    (left, level), (_, middle), (right, last) = line[0], line[len(line) // 2], line[-1]
    # The rise of an arc over its chord is tan(angle / 4) / 2, and y points down the canvas.
    assert level == last
    assert (level - middle) / (right - left) == pytest.approx(math.tan(20 / radius / 4) / 2, abs=0.001)


def test_stations_radii_and_tendons_are_named_as_text():
    arcs = [{"from": "2 m", "to": "9 m", "radius": "30 m"}, {"from": "12 m", "to": "20 m", "radius": "-45 m"}]
    tendons = [tendon((0, 300, z), (20, 300, z), name=name) for name, z in (("<a>&", -100), ("Right", 100))]
    words = set(labels(drawn(plan_svg, beam(plan=arcs, tendons=tendons))))
    assert {"x = 0", "2", "9", "12", "20", "R = 30 m, 13.4°", "R = 45 m, 10.2°", "<a>&", "Right"} <= words
