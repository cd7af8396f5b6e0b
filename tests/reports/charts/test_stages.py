import pytest

from reports.charts.layout import extent
from reports.charts.moments import moment_chart
from reports.charts.stages import charts_of_stage
from tests.losses.members import at
from tests.reports.structures import STRUCTURES, result_of


@pytest.mark.parametrize("name", STRUCTURES)
def test_the_scales_are_the_same_at_every_stage(name):
    result = result_of(name)
    scales = {tuple(map(extent, charts_of_stage(result, index))) for index in range(len(result["stages"]))}
    assert len(scales) == 1


def test_a_stage_has_its_own_stresses_and_stands_on_its_own_supports():
    result = result_of("propped")
    first, last = (charts_of_stage(result, index)[1] for index in (0, len(result["stages"]) - 1))
    assert [support["x"] for support in first.elevation.supports] == [0, 10, 20]
    assert [support["x"] for support in last.elevation.supports] == [0, 20]
    # P/A is 3.5 MPa. The moment is -w l^2 / 8 over the prop, and w L^2 / 8 without it; Z is 66.67e6 mm3.
    assert at(result, first.series[0].y, 10) == pytest.approx(3.5 + 1.875, abs=0.01)
    assert at(result, last.series[0].y, 10) == pytest.approx(3.5 - 7.5, abs=0.01)


def test_the_moment_that_creep_redistributes_has_its_own_curve():
    result = result_of("made-continuous")
    assert moment_chart(result).series[-1].y == result["redistribution"]
    assert not any("redistributed" in series.name for series in moment_chart(result_of("plain")).series)
