"""The card of the result page that steps through the stages. The server draws one stage at a time."""

from typing import Any

from django.core.exceptions import BadRequest
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.safestring import mark_safe

from losses.result.types import MemberResult
from projects.runs.pages.result_tables import from_sheet
from reports.charts.stages import charts_of_stage
from reports.charts.svg_charts import chart_svg
from reports.common.checks import failed_checks
from reports.common.silhouette import silhouette_of, supports_of
from reports.common.stages import is_built_in_stages, stage_title
from reports.drawings.stages import stage_svg
from reports.tables.reactions import reactions_of_stage
from reports.tables.stages import stage_extremes

CHART_HEIGHT = 150
#: In the units of a drawing. A phone asks for the narrow charts, so that their lettering keeps its size.
CHART_WIDTH = 620
NARROW_CHART_WIDTH = 350
SKETCH_WIDTH = 190
#: With more, the strip only names the stages. The points are those of all lines at all stages.
MAX_SKETCHED_SUPPORTS = 14
MAX_SKETCHED_POINTS = 15_000


def stages_context(request: HttpRequest, result: MemberResult) -> dict[str, Any] | None:
    """The strip of all stages, and the one that `?stage=` names. None for a run that has no stages."""
    stages = result.get("stages")
    if not stages:
        return None
    shown = _stage_context(request, result)
    is_sketched = is_built_in_stages(result) and _fits_a_sketch(result)
    strip = [
        {
            "title": stage_title(stage),
            "sketch": mark_safe(stage_svg(result, index, SKETCH_WIDTH)) if is_sketched else "",
            "fails": fails,
        }
        for index, (stage, fails) in enumerate(zip(stages, _failing(result), strict=True))
    ]
    return {
        "strip": strip,
        "shown": shown,
        "previous": max(shown["number"] - 1, 1),
        "next": min(shown["number"] + 1, len(stages)),
    }


def _fits_a_sketch(result: MemberResult) -> bool:
    """Whether sketches of all stages would be legible, and leave the page light."""
    geometry = result["geometry"]
    points = 2 * len(silhouette_of(geometry).x) + sum(len(tendon["x"]) for tendon in geometry["tendons"])
    return len(supports_of(geometry)) <= MAX_SKETCHED_SUPPORTS and len(result["stages"]) * points <= MAX_SKETCHED_POINTS


def stage_response(request: HttpRequest, result: MemberResult) -> HttpResponse:
    if not result.get("stages"):
        raise Http404("This run has no stages. Calculate the member again.")
    return render(request, "runs/result/_stage.html", {"stage": _stage_context(request, result)})


def _stage_context(request: HttpRequest, result: MemberResult) -> dict[str, Any]:
    stages = result["stages"]
    numbers = [str(number) for number in range(1, len(stages) + 1)]
    asked = request.GET.get("stage", "1")
    if asked not in numbers:
        raise BadRequest(f"Choose a stage from 1 to {len(stages)}.")
    index = numbers.index(asked)
    width = NARROW_CHART_WIDTH if "narrow" in request.GET else CHART_WIDTH
    return {
        "number": index + 1,
        "count": len(stages),
        "title": stage_title(stages[index]),
        "fails": _failing(result)[index],
        "charts": [
            {"title": chart.title, "drawing": mark_safe(chart_svg(chart, CHART_HEIGHT, width))}
            for chart in charts_of_stage(result, index)
        ],
        "reactions": from_sheet(reactions_of_stage(result, index)),
        "figures": from_sheet(stage_extremes(result, index)),
    }


def _failing(result: MemberResult) -> list[bool]:
    """For each stage, whether a check of the concrete's stress fails. The last has those in service too."""
    stages = result["stages"]
    checked = result.get("checked_stages", [])
    failed = {check.get("stage") for check in failed_checks(result) if check.get("kind") in ("compression", "tension")}
    for stage in checked:
        if any(extreme and not extreme["passed"] for extreme in (stage["compression"], stage["tension"])):
            failed.add(stage["name"])
    earlier = [stage["name"] for stage in stages[:-1]]
    at_the_end = {stage["name"] for stage in checked if stage["age"] == stages[-1]["age"]}.difference(earlier)
    return [*(name in failed for name in earlier), not failed.isdisjoint(at_the_end)]
