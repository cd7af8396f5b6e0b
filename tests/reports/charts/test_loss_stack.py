import math

import pytest

from losses.examples import EXAMPLES
from reports.charts import charts_of
from reports.charts.chart import Axis, Chart
from reports.charts.hatching import SPACING, hatch_lines
from reports.charts.history import time_charts
from reports.charts.layout import extent, layers, polygons
from reports.charts.loss_stack import loss_axis, loss_stack
from reports.charts.plotly_figures import figure

NAMES = {"friction": "Friction", "creep": "Creep", "shrinkage": "Shrinkage", "elastic_gain": "Elastic gain"}
LOSSES = {"friction": [0, 0], "creep": [5, -1], "shrinkage": [3, 3], "elastic_gain": [-2, -4], "total": [6, -2]}


def made_up():
    stack = loss_stack([0, 1], LOSSES, NAMES)
    return Chart("losses", "Loss", "losses", Axis("x", "m"), loss_axis(stack, "MPa"), stack)


def test_losses_stack_above_zero_and_gains_below_it_even_within_one_part():
    chart = made_up()
    assert [(layer.series.name, layer.base, layer.edge) for layer in layers(chart)] == [
        ("Creep", [0, 0], [5, 0]),
        ("Creep", [0, 0], [0, -1]),
        ("Shrinkage", [5, 0], [8, 3]),
        ("Elastic gain", [0, -1], [-2, -5]),
    ]
    low, high = extent(chart)
    assert low < -5 < 8 < high
    assert "gain" in chart.y.title


def test_plotly_gets_each_parts_own_values_and_names_a_part_once():
    traces = figure(made_up())["data"]
    assert [(trace["name"], trace.get("stackgroup"), trace["y"], trace.get("showlegend")) for trace in traces] == [
        ("Creep", "positive", [5, 0], None),
        ("Creep", "negative", [0, -1], False),
        ("Shrinkage", "positive", [3, 3], None),
        ("Elastic gain", "negative", [-2, -4], None),
        ("Total", None, [6, -2], None),
    ]


@pytest.mark.parametrize("slug", EXAMPLES)
def test_the_two_sides_of_a_stack_add_up_to_the_total(example, slug):
    result = example(slug)[1]
    stacks = [chart for chart in (*charts_of(result), *time_charts(result)) if chart.key.endswith("losses")]
    assert len(stacks) == (2 if "history" in result else 1)
    for chart in stacks:
        outermost = {layer.is_negative: layer.edge for layer in layers(chart)}
        sums = [None if None in sides else sum(sides) for sides in zip(*outermost.values(), strict=True)]
        assert sums == pytest.approx(chart.series[-1].y, abs=1e-4)


def test_a_gap_between_tendons_cuts_an_area_in_two():
    assert polygons([0, 1, 2, 3, 4], [0] * 5, [1, 2, None, 3, 4]) == [
        [(0, 0), (1, 0), (1, 2), (0, 1)],
        [(3, 0), (4, 0), (4, 4), (3, 3)],
    ]


@pytest.mark.parametrize("angle", [0, 45, -45, 90])
def test_hatching_covers_a_notched_area_and_no_more(angle):
    """Lines at a spacing s that fill an area A have the length A / s."""
    notched = [(0, 0), (600, 0), (600, 400), (300, 100), (0, 400)]
    length = sum(math.dist(line[:2], line[2:]) for line in hatch_lines(notched, angle))
    assert length * SPACING == pytest.approx(600 * 400 - 600 * 300 / 2, rel=0.02)
