from math import sqrt
from xml.etree import ElementTree

import pytest

import losses
from losses.examples import EXAMPLES
from reports.charts import charts_of
from reports.charts.chart import FAILURE
from reports.charts.layout import edges, extent
from reports.charts.plotly_figures import figure
from reports.charts.svg_charts import chart_svg

OVERLOAD = {"loads": [{"kind": "live", "line": "5 kip/ft"}]}


def by_key(result):
    return {chart.key: chart for chart in charts_of(result)}


def charts_for(document):
    return by_key(losses.calculate(document).to_dict())


def crosses(panel):
    """Whether a curve lies beyond a limit at any station."""
    return any(
        (stress - allowed) * (1 if limit.sense == "max" else -1) > 1e-6
        for limit in panel.limits
        if not limit.is_local
        for series in panel.series
        for values in edges(series)
        for stress, allowed in zip(values, limit.y, strict=True)
    )


def test_each_stage_shows_both_fibres_between_the_limits_of_aci_318(example):
    """ACI 318-19 24.5: 0.45 f'c sustained, and in service 0.60 f'c and, for class U, 7.5 root f'c in psi."""
    document = example("aci-318-double-tee")[0] | {"member_class": "U"}
    document["concrete"]["strength"] = "6 ksi"
    panels = charts_for(document)["concrete-stages"].panels
    assert all([series.name for series in panel.series] == ["Top fibre", "Bottom fibre"] for panel in panels)
    assert "transfer" in panels[0].heading
    sustained, service = ({limit.sense: limit.y[5] for limit in panel.limits} for panel in panels[-2:])
    assert sustained["max"] == pytest.approx(0.45 * 6)
    assert service == pytest.approx({"max": 0.6 * 6, "min": -7.5 * sqrt(6000) / 1000}, rel=1e-3)


@pytest.mark.parametrize("slug", EXAMPLES)
@pytest.mark.parametrize("changes", [{}, OVERLOAD], ids=["as given", "overloaded"])
def test_a_curve_crosses_a_line_where_a_check_fails_and_none_does_otherwise(example, slug, changes):
    document = example(slug)[0]
    document["method"].pop("uncertainty", None)
    document["loads"] = [*document["loads"], *changes.get("loads", [])]
    result = losses.calculate(document).to_dict()
    panels = by_key(result)["concrete-stages"].panels
    failed = [
        check for check in result["checks"] if not check["passed"] and check["kind"] in ("compression", "tension")
    ]
    marks = {(x, abs(stress)) for panel in panels for x, stress in panel.failures}
    assert marks >= {(check["x"], abs(check["value"])) for check in failed}
    assert all(panel.failures for panel in panels if crosses(panel))
    assert bool(marks) == bool(failed)
    of_fibres = {check["stage"].lower() for check in failed if check["name"].startswith("Concrete")}
    crossed = {panel.heading.lower() for panel in panels if crosses(panel)}
    assert of_fibres <= crossed
    assert bool(of_fibres) == bool(crossed)
    for panel in panels:
        low, high = extent(panel)
        assert all(low < value < high for limit in panel.limits for value in limit.y)


def test_both_renderers_draw_every_panel_with_its_limits_and_mark_the_failure(example):
    chart = charts_for(example("aci-318-double-tee")[0] | OVERLOAD)["concrete-stages"]
    labels = [text for panel in chart.panels for text in (panel.heading, panel.limits_note)]
    assert {*labels, FAILURE} <= set(ElementTree.fromstring(chart_svg(chart)).itertext())
    plot = figure(chart)
    assert [note["text"].removeprefix("<b>").removesuffix("</b>") for note in plot["layout"]["annotations"]] == labels
    (marks,) = (trace for trace in plot["data"] if trace.get("name") == FAILURE)
    assert list(zip(marks["x"], marks["y"], strict=True)) == chart.panels[-1].failures
    assert marks["yaxis"] == f"y{len(chart.panels) + 1}"


def test_a_check_that_is_not_of_a_fibre_is_marked_beyond_a_stroke_of_its_own_limit(example):
    """EN 1992-1-1 table 7.1N asks for decompression, a limit of zero, in the class XD1."""
    document = example("eurocode-beam")[0] | {"exposure": "XD1"}
    document["loads"].append({"kind": "permanent", "line": "15 kN/m", "age": "60 d"})
    panels = charts_for(document)["concrete-stages"].panels
    ((panel, limit),) = ((panel, limit) for panel in panels for limit in panel.limits if limit.is_local)
    assert (limit.name, limit.y, limit.sense) == ("decompression 0.0", [0, 0], "min")
    assert any(limit.x[0] < x < limit.x[1] and stress < 0 for x, stress in panel.failures)


def test_a_tendon_has_its_own_limit_and_the_mean_of_several_has_none(example):
    """ACI 318 allows 0.80 x 270 = 216 ksi at the jack."""
    document = example("harped-girder")[0]
    document["tendons"] = [tendon | {"jacking_stress": "200 ksi"} for tendon in document["tendons"]]
    document["tendons"][1]["jacking_stress"] = "230 ksi"
    charts = charts_for(document)
    assert charts["stress-2"].limits[0].y[0] == pytest.approx(216)
    assert charts["stress-2"].failures[0][1] == pytest.approx(230)
    assert not charts["stress-1"].failures
    assert not charts["stress"].limits


def test_a_run_of_the_first_engine_keeps_its_charts_of_each_fibre_on_paper_and_has_no_limits(example):
    result = example("aci-318-double-tee")[1]
    assert by_key(result)["concrete-bottom"].page_only
    del result["checked_stages"], result["verdict"]
    for check in result["checks"]:
        del check["kind"], check["stage"], check["utilisation"]
    charts = by_key(result)
    assert list(charts) == ["force", "stress", "losses", "concrete-bottom", "concrete-top", "moments", "deflection"]
    assert not any(chart.limits or chart.page_only for chart in charts.values())


def test_a_stage_whose_limits_are_not_known_says_that_it_is_not_checked(example):
    document = example("post-tensioned-beam")[0]
    document["concrete"] = {"modulus": "30 GPa", "modulus_at_transfer": "26 GPa", "unit_weight": "25 kN/m3"}
    panels = charts_for(document)["concrete-stages"].panels
    assert all(panel.heading.endswith(": not checked") and not panel.limits for panel in panels)
