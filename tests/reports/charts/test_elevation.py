import losses
from reports.charts.chart import HEAVY, Axis, Series
from reports.charts.elevation import along_member
from reports.charts.plotly_figures import figure
from reports.charts.svg_charts import chart_svg
from reports.common import svg
from tests.reports.drawings.members import labels, paths, stepped, underslung


def chart_of(document):
    result = losses.calculate(document).to_dict()
    series = Series("Force", result["x"], result["combined"]["force"]["final"], HEAVY)
    return along_member(result, "force", "Force", Axis("Force", "kN"), [series])


def test_the_page_and_the_paper_show_the_same_stepped_soffit():
    chart = chart_of(stepped())
    plotted = figure(chart)
    [outline] = [shape["path"] for shape in plotted["layout"]["shapes"] if shape.get("fillcolor") == svg.CONCRETE]
    assert "L12.0,0.0L12.0,-400.0L8.0,-400.0L8.0,0.0" in outline
    tendon = plotted["data"][-1]
    assert (set(tendon["y"]), set(tendon["customdata"])) == ({300}, {300, 700})
    printed = chart_svg(chart)
    assert len({y for _, y in next(paths(printed, fill=svg.CONCRETE))}) == 3
    assert {"1000", "−400"} <= set(labels(printed))


def test_the_axis_holds_an_external_tendon():
    low, high = figure(chart_of(underslung()))["layout"]["yaxis2"]["range"]
    assert low < -300 and high > 1000
