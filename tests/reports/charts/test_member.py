import json
from xml.etree import ElementTree

import plotly.graph_objects as go
import pytest

from losses.examples import EXAMPLES
from reports.charts import charts_of
from reports.charts.chart import Axis, Chart, Pen, Series
from reports.charts.plotly_figures import figure
from reports.charts.svg_charts import chart_svg

NAME = "_<b>$x$ %{y} & </text>"


def by_key(result):
    return {chart.key: chart for chart in charts_of(result)}


@pytest.mark.parametrize("slug", EXAMPLES)
def test_both_renderers_name_every_curve(example, slug):
    for chart in charts_of(example(slug)[1])[:8]:
        plot = go.Figure(json.loads(json.dumps(figure(chart), allow_nan=False)))
        names = [series.name for series in chart.series]
        assert [trace.name for trace in plot.data if trace.showlegend is None] == names
        assert set(names) <= set(ElementTree.fromstring(chart_svg(chart)).itertext())


@pytest.mark.parametrize("slug", EXAMPLES)
def test_curves_differ_without_their_colour(example, slug):
    for chart in charts_of(example(slug)[1]):
        assert len({(series.pen.dash, series.pen.marker) for series in chart.series}) == len(chart.series)


def test_stages_that_coincide_are_one_curve_with_all_their_names(example):
    names = [series.name for series in by_key(example("aci-318-double-tee")[1])["stress"].series]
    assert names == ["At jacking = after friction = after anchor set", "After transfer", "Final"]


def test_a_tendons_chart_shows_its_own_values_over_its_own_profile(example):
    result = example("three-span-box")[1]
    chart = by_key(result)["force-3"]
    assert chart.series[-1].y == result["tendons"][2]["force"]["final"]
    assert [tendon.name for tendon in chart.elevation.tendons] == [result["tendons"][2]["name"]]


def test_a_name_is_text_in_both_renderers():
    chart = Chart("k", NAME, "force", Axis("x", "m"), Axis("y", ""), [Series(NAME, [0, 1], [2, 2], Pen("#000"))])
    assert figure(chart)["data"][0]["name"] == "_&lt;b&gt;&#36;x&#36; &#37;{y} &amp; &lt;/text&gt;"
    assert NAME in ElementTree.fromstring(chart_svg(chart)).itertext()
