"""A history is made up here and put into another method's result: the reports go by keys alone."""

import re
from dataclasses import replace

import pytest

from reports.charts.history import along_charts, band_charts, time_charts
from reports.charts.plotly_figures import figure
from reports.charts.svg_charts import chart_svg
from reports.sheet import sheet_html
from reports.tables.history import band_table, history_table, ranking
from reports.terminal.result import result_text

AGES = [0, 1, 10, 60, 60, 1000]


@pytest.fixture
def made_up(example):
    """The force is 1000 less the step and x, and the deflection is minus the step times x, on a span of 48 ft."""
    document, result = example("aci-318-double-tee")
    x, steps = result["x"], range(len(AGES))
    force = [[1000.0 - step - at for at in x] for step in steps]
    result["history"] = {
        "age": AGES,
        "tendons": [{"stress": [[None] * len(x), *force[1:]]}],
        "force": force,
        "deflection": [[-step * at for at in x] for step in steps],
        "losses": {"creep": [*steps], "shrinkage": [0] * 6, "total": [10 + step for step in steps]},
        "concrete": {"top": [1] * 6, "deck_top": [None] * 4 + [0, 2]},
    }
    band = {key: [value] * len(x) for key, value in (("p5", 150.0), ("p50", 160.0), ("p95", 175.0))}
    rank = {"input": "creep", "title": "Creep", "scatter": "30 %", "force": 0.625, "deflection": 0.25}
    result["uncertainty"] = {"samples": 40, "seed": 7, "force": band, "deflection": band, "ranking": [rank]}
    return document, result


def test_a_result_without_a_history_shows_none(example):
    result = example("aci-318-double-tee")[1]
    assert not any(show(result) for show in (time_charts, band_charts, history_table, band_table, ranking))


def test_the_slider_moves_the_last_curve_through_every_age_on_a_still_axis(made_up):
    force, deflection, stress = map(figure, along_charts(made_up[1], moving=True))
    frames = force["slider"]["frames"]
    assert [(frame["name"], frame["y"][0]) for frame in frames[3:5]] == [("60 d, before", 997), ("60 d, after", 996)]
    assert force["data"][force["slider"]["trace"]]["name"] == "1000 d"
    low, high = force["layout"]["yaxis"]["range"]
    assert low < 1000 - 5 - 48 < 1000 < high
    assert deflection["layout"]["yaxis"]["range"][0] > 0
    assert set(stress["slider"]["frames"][0]["y"]) == {None}


def test_charts_against_time_leave_out_age_zero_and_parts_that_are_nil(made_up):
    losses, camber, concrete = time_charts(made_up[1])
    assert [(s.name, s.y) for s in losses.series] == [("Creep", [1, 2, 3, 4, 5]), ("Total", [11, 12, 13, 14, 15])]
    assert [(s.name, s.y[-1]) for s in camber.series] == [("x = 24 ft", -120)]
    assert [s.name for s in concrete.series] == ["Top fibre", "Top of deck"]
    assert (figure(losses)["layout"]["xaxis"]["type"], losses.events) == ("log", [60])
    assert ">100</text>" in chart_svg(concrete)


def test_curves_on_paper_differ_without_their_colours(made_up):
    result = made_up[1]
    for chart in (*along_charts(result, moving=False), *time_charts(result), *band_charts(result)):
        assert len({(s.pen.dash, s.pen.marker, s.fill) for s in chart.series}) == len(chart.series)


def test_the_sheet_and_the_text_print_the_same_figures(made_up, poppler, print_sections):
    document, result = made_up
    html = sheet_html(document, result)
    for text in (poppler(print_sections(html, "results", "charts"), "pdftotext", "-layout"), result_text(result)):
        text = " ".join(text.split())
        assert "60 d, after 14.00 972.0" in text
        assert "Force at x = 24 ft (kip) 150.0 160.0 175.0" in text
        assert "40 samples with seed 7" in text
        assert "62.5" in text
    assert "Camber and deflection against time" in html


def test_the_axis_leaves_out_the_fall_to_nothing_at_the_ends_but_not_one_between_them(made_up):
    result = made_up[1]
    for row in result["history"]["force"]:
        row[0] = row[-1] = 0.0
    force = along_charts(result, moving=False)[0]
    assert 900 < force.y.floor < 1000 - 5 - 48
    heights = [float(y) for y in re.findall(r"[ML][\d.]+ ([\d.]+)", chart_svg(replace(force, elevation=None), 160))]
    assert max(heights) < 200
    result["history"]["force"][0][result["governing"]["index"]] = 0.0
    assert along_charts(result, moving=False)[0].y.floor is None
