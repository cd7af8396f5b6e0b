"""The result page and its parts, for a stored run and for an example alike."""

from typing import Any

from django.core.exceptions import BadRequest
from django.http import Http404, HttpRequest, HttpResponse, JsonResponse
from django.urls import reverse
from django.utils.safestring import mark_safe

from losses.result.types import MemberResult
from projects.common.pages.paper import PAPERS
from projects.runs.pages import result_tables
from reports.charts.chart import Chart
from reports.charts.history import along_charts, band_charts, time_charts
from reports.charts.member import charts_of
from reports.charts.plotly_figures import figure
from reports.common.headline import summarise
from reports.drawings.member import section_svg
from reports.drawings.strands import strands_svg
from reports.tables.composite import composite_tables
from reports.tables.history import RANKING_NOTE, band_table, history_table, ranking
from reports.tables.results import stressing_tables

_SECTION_WIDTH = 400
_LINKS = ("sheet", "json", "working", "chart", "compare")


def page_context(result: MemberResult, route: str, key: object) -> dict[str, Any]:
    """`route` and `key` give the addresses of the parts: "run" leads to "run-sheet", "run-working" and so on."""
    charts = _charts(result)
    at = result["governing"]["index"]
    combined = result["combined"]
    return {
        "result": result,
        "units": result["units"],
        "summary": summarise(result),
        "jacking": {"stress": combined["stress"]["jacking"][at], "force": combined["force"]["jacking"][at]},
        "elongation": result_tables.elongation_range(result),
        "worst": result_tables.greatest_loss(result),
        "cautions": [warning for warning in result["warnings"] if warning["code"] != "default"],
        "defaults": [warning for warning in result["warnings"] if warning["code"] == "default"],
        "measured_table": result_tables.measured_table(result),
        "checks": result["checks"],
        "failed": [check for check in result["checks"] if not check["passed"]],
        "parts": result_tables.parts_of_loss(result),
        "tendon_table": result_tables.tendon_table(result),
        "concrete_table": result_tables.concrete_table(result),
        "composite_tables": [result_tables.from_sheet(table) for table in composite_tables(result)],
        "station_table": result_tables.station_table(result),
        "section": mark_safe(section_svg(result["geometry"], result["units"], _SECTION_WIDTH)),
        "strands": mark_safe(strands_svg(result["geometry"], result["units"], _SECTION_WIDTH)),
        # Each tendon's own figures are fetched when chosen, so that the page does not grow with their number.
        "charts": [
            {
                "key": chart.key,
                "title": chart.title,
                "group": chart.group,
                "tendon": chart.tendon,
                "figure": figure(chart) if chart.tendon is None else None,
            }
            for chart in charts
        ],
        "concrete_charts": [chart for chart in charts if chart.group in ("concrete", "deflection")],
        "age_charts": [chart for chart in charts if chart.group == "age"],
        "time_charts": [chart for chart in charts if chart.group == "time"],
        "history_table": result_tables.from_sheet(history_table(result)),
        "band_table": result_tables.from_sheet(band_table(result)),
        "ranking": ranking(result),
        "ranking_note": RANKING_NOTE,
        "stressing_tables": [result_tables.from_sheet(table) for table in stressing_tables(result)],
        "papers": list(PAPERS.values()),
        "paper": PAPERS[result["unit_system"]],
        "links": {part: reverse(f"{route}-{part}", args=[key]) for part in _LINKS},
    }


def _charts(result: MemberResult) -> list[Chart]:
    return [*charts_of(result), *along_charts(result, moving=True), *time_charts(result), *band_charts(result)]


def chart_response(request: HttpRequest, result: MemberResult) -> HttpResponse:
    for chart in _charts(result):
        if chart.key == request.GET.get("key"):
            return JsonResponse(figure(chart))
    raise Http404("This result has no such chart.")


def working_response(result: MemberResult) -> HttpResponse:
    from reports.working.typeset import working_html

    return HttpResponse(working_html(result))


def wants_short_sheet(request: HttpRequest) -> bool:
    length = request.GET.get("length") or "full"
    if length not in ("full", "short"):
        raise BadRequest("Choose the full sheet or the short one.")
    return length == "short"
