import json
from itertools import combinations
from xml.etree import ElementTree

import plotly.graph_objects as go
import pytest

import losses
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
    for chart in charts_of(example(slug)[1])[:10]:
        plot = go.Figure(json.loads(json.dumps(figure(chart), allow_nan=False)))
        names = [series.name for series in chart.series]
        assert [trace.name for trace in plot.data if trace.showlegend is None] == names
        assert set(names) <= set(ElementTree.fromstring(chart_svg(chart)).itertext())


@pytest.mark.parametrize("slug", EXAMPLES)
def test_curves_and_fills_differ_without_their_colour(example, slug):
    for chart in charts_of(example(slug)[1]):
        lines = [series.pen for series in chart.series if not series.fill]
        assert len({(pen.dash, pen.marker) for pen in lines}) == len(lines)
        for first, second in combinations([series.fill for series in chart.series if series.fill], 2):
            assert first.hatch != second.hatch or abs(grey(first.colour) - grey(second.colour)) > 0.1


def grey(colour):
    red, green, blue = bytes.fromhex(colour[1:])
    return (0.299 * red + 0.587 * green + 0.114 * blue) / 255


def test_the_charts_of_the_first_release_keep_their_keys(example):
    keys = list(by_key(example("composite-girder")[1]))
    assert keys[0] == "force"
    fibres = {f"concrete-{fibre}" for fibre in ("bottom", "top", "deck-top", "deck-bottom")}
    assert {"stress", "losses", "deflection", "force-1", "stress-2", *fibres} <= set(keys)


def test_stages_that_coincide_are_one_curve_with_all_their_names(example):
    document = example("post-tensioned-beam")[0]
    document["tendons"][0]["anchor_set"] = "0 mm"
    names = [series.name for series in by_key(losses.calculate(document).to_dict())["stress"].series]
    assert names == ["At jacking", "After friction = after anchor set", "After transfer", "Final"]


def test_pretensioned_steel_has_no_friction_and_no_anchor_set(example):
    charts = by_key(example("harped-girder")[1])
    for key in ("force", "stress", "stress-2"):
        assert [series.name for series in charts[key].series] == ["At jacking", "After transfer", "Final"]
    parts = [series.name for series in charts["losses"].series]
    assert parts == ["Elastic shortening", "Creep", "Shrinkage", "Relaxation", "Total"]


def test_a_tendons_chart_shows_its_own_values_over_its_own_profile(example):
    result = example("three-span-box")[1]
    chart = by_key(result)["force-3"]
    assert chart.series[-1].y == result["tendons"][2]["force"]["final"]
    assert [tendon.name for tendon in chart.elevation.tendons] == [result["tendons"][2]["name"]]


def test_a_name_is_text_in_both_renderers():
    chart = Chart("k", NAME, "force", Axis("x", "m"), Axis("y", ""), [Series(NAME, [0, 1], [2, 2], Pen("#000"))])
    assert figure(chart)["data"][0]["name"] == "_&lt;b&gt;&#36;x&#36; &#37;{y} &amp; &lt;/text&gt;"
    assert NAME in ElementTree.fromstring(chart_svg(chart)).itertext()
