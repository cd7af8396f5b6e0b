"""All charts of a run as Plotly figures. Those of a large result are as large again, so a worker makes them."""

from typing import Any

from projects.common.stored_results import has_large_result
from projects.jobs.orders import Order
from projects.jobs.sizes import is_long_to_calculate
from projects.jobs.waiting import Waiter
from projects.models import Run
from projects.runs.background import require_finished, result_of
from projects.runs.packed_json import as_json, pack, unpack


def charts_json(waiter: Waiter, run: Run) -> bytes:
    require_finished(run)
    if not has_large_result(run):
        return as_json(_figures(run))
    order = Order(
        packed_charts, {"run_id": str(run.pk)}, "Drawing the charts", large=is_long_to_calculate(run.document)
    )
    return unpack(waiter.get(order))


def packed_charts(run_id: str) -> bytes:
    """An order's function."""
    return pack(_figures(Run.objects.get(pk=run_id)))


def _figures(run: Run) -> list[dict[str, Any]]:
    from reports.charts.member import charts_of
    from reports.charts.plotly_figures import figure

    return [{"key": chart.key, "title": chart.title, "figure": figure(chart)} for chart in charts_of(result_of(run))]
