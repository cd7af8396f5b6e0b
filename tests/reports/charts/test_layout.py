import pytest

from reports.charts.chart import Axis, Chart, Pen, Series
from reports.charts.layout import log_ticks, marker_points, ticks
from reports.common.svg import Scale


def test_markers_lie_on_the_curve_and_never_in_a_gap():
    series = Series("s", [0, 4, 5, 8, 12], [0, 8, None, 16, 24], Pen("#000"))
    points = marker_points(Chart("k", "t", "force", Axis("x", ""), Axis("y", ""), [series]), 0)
    assert points == [(1, 2), (3, 6), (9, 18), (11, 22)]


def test_ticks_are_round_numbers_inside_the_range():
    assert list(ticks(-0.25, 0.61, 5).values()) == ["−0.2", "0.0", "0.2", "0.4", "0.6"]


def test_a_log_scale_gives_each_decade_the_same_room():
    assert list(map(Scale(1, 1000, 0, 300, log=True), (1, 10, 100))) == pytest.approx([0, 100, 200])
    assert [label for label in log_ticks(0.4, 30).values() if label] == ["0.5", "1", "2", "5", "10", "20"]
    assert list(log_ticks(28, 29).values()) == ["28", "29"]
