"""The result page and its parts, for a stored run and for an example alike."""

from collections.abc import Mapping
from typing import Any

from django.core.exceptions import BadRequest
from django.http import Http404, HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render
from django.urls import reverse
from django.utils.safestring import mark_safe
from rest_framework.serializers import BooleanField, ValidationError

from losses.result.types import MemberResult
from projects.common.pages.paper import PAPERS
from projects.runs.pages import result_tables
from projects.runs.pages.headline import band_tiles
from projects.runs.pages.sections import section_context
from projects.runs.pages.stages import stages_context
from projects.runs.pages.verdict import verdict_context
from reports.charts.chart import Chart
from reports.charts.history import along_charts, band_charts, time_charts
from reports.charts.member import charts_of
from reports.charts.plotly_figures import figure
from reports.common.remarks import defaults_of
from reports.common.symbols import symbols_of
from reports.drawings.plan import plan_svg
from reports.tables.composite import composite_tables
from reports.tables.history import RANKING_NOTE, band_table, history_table, ranking
from reports.tables.inputs import input_blocks
from reports.tables.pulls import pull_tables
from reports.tables.summary import elongation_tile

_LINKS = ("sheet", "working", "inputs", "chart", "stage", "section")


def page_context(
    request: HttpRequest,
    document: Mapping[str, Any],
    result: MemberResult,
    route: str,
    key: object,
    verified: Mapping[int, str] | None = None,
) -> dict[str, Any]:
    """`route` and `key` give the addresses of the parts: "run" leads to "run-sheet", "run-working" and so on."""
    charts = _charts(result)
    return {
        **verdict_context(result, verified),
        "band_tiles": band_tiles(result),
        "elongation": elongation_tile(result),
        "measured_table": result_tables.measured_table(result),
        "tendon_table": result_tables.tendon_table(result),
        "concrete_table": result_tables.concrete_table(result),
        "composite_tables": [result_tables.from_sheet(table) for table in composite_tables(result)],
        "station_table": result_tables.station_table(result),
        "pull_tables": [result_tables.from_sheet(table) for table in pull_tables(result)],
        "section": section_context(request, document, result),
        "plan": mark_safe(plan_svg(result["geometry"], result["units"])),
        "construction": stages_context(request, result),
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
        "has_moments": any(chart.key == "moments" for chart in charts),
        "age_charts": [chart for chart in charts if chart.group == "age"],
        "time_charts": [chart for chart in charts if chart.group == "time"],
        "history_table": result_tables.from_sheet(history_table(result)),
        "band_table": result_tables.from_sheet(band_table(result)),
        "ranking": ranking(result),
        "ranking_note": RANKING_NOTE,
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


def inputs_response(request: HttpRequest, document: Mapping[str, Any], result: MemberResult) -> HttpResponse:
    context = {"inputs": input_blocks(document, symbols_of(result)), "defaults": defaults_of(result)}
    return render(request, "runs/result/_inputs.html", context)


def wants_short_sheet(request: HttpRequest) -> bool:
    length = request.GET.get("length") or "full"
    if length not in ("full", "short"):
        raise BadRequest("Choose the full sheet or the short one.")
    return length == "short"


def wants_appendix(request: HttpRequest) -> bool:
    """It takes the same words as the API does."""
    try:
        return BooleanField().to_internal_value(request.GET.get("appendix", "false"))
    except ValidationError:
        raise BadRequest("Give appendix=true or appendix=false.") from None
