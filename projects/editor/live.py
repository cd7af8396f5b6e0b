"""The figures beside a member's form. They follow the typing, and make no run."""

import json
from functools import lru_cache
from typing import Any, TypedDict
from uuid import UUID

from django.template.loader import render_to_string
from django.utils.safestring import mark_safe

import losses
from losses.result.types import MemberResult
from projects.common.stored_results import load_result
from projects.errors import StillWorking
from projects.jobs import orders
from projects.jobs.orders import Order
from projects.jobs.sizes import is_long_to_calculate, is_quick, without_sampling
from projects.jobs.waiting import Waiter
from projects.members.documents import assemble_document
from projects.models import Member, Run
from projects.runs.packed_json import pack, unpack
from projects.runs.standing import standing_runs
from reports.charts.live import Trace, live_force_chart, live_stress_chart, stages_left_out, trace_of
from reports.charts.svg_charts import chart_svg
from reports.common.remarks import defaults_of, warnings_of
from reports.drawings.elevation import RIGHT_MARGIN
from reports.tables.checks import CheckRow
from reports.tables.summary import Summary, Tile, elongation_tile, summary_of

_FORCE_HEIGHT = 84
_STRESS_HEIGHT = 88
_BASELINES_KEPT = 32


class Baseline(TypedDict):
    """The result with which the typed member is compared."""

    trace: Trace
    #: The printed value of each leading figure, by its label.
    figures: dict[str, str]


def figures_html(document: dict[str, Any], baseline: Baseline | None, width: int) -> str:
    """Raises an InputError. Samples are left out: they change no check, and take nearly all of the time."""
    unsampled = without_sampling(document)
    result = losses.calculate(unsampled).to_dict()
    summary = summary_of(result)
    trace = baseline["trace"] if baseline else None
    earlier = baseline["figures"] if baseline else {}
    force = live_force_chart(result, trace)
    stresses = live_stress_chart(result, trace)
    context = {
        "verdict": summary.verdict,
        "governing": summary.governing,
        "critical": _critical_check(result, summary.governing),
        "tiles": [(tile, earlier.get(tile.label, tile.value)) for tile in _tiles(result, summary)],
        "baseline": trace["name"] if trace else "",
        "force_svg": mark_safe(chart_svg(force, _FORCE_HEIGHT, width, RIGHT_MARGIN)),
        "stress_svg": mark_safe(chart_svg(stresses, _STRESS_HEIGHT, width, RIGHT_MARGIN)) if stresses else "",
        "stages_left_out": stages_left_out(result),
        "warnings": warnings_of(result),
        "defaults": defaults_of(result),
        "units": result["units"],
        "sampled": document != unsampled,
    }
    return render_to_string("editor/live_figures.html", context)


def figures_from_a_worker(waiter: Waiter, document: dict[str, Any], baseline: Baseline | None, width: int) -> str:
    """For a member that is not quick. A page that has typed on no longer waits, and its order gives up its place."""
    arguments = {"document": document, "baseline": baseline, "width": width}
    large = is_long_to_calculate(without_sampling(document))
    order = Order(packed_figures, arguments, "Calculating the member", large=large)
    try:
        return mark_safe(json.loads(unpack(waiter.get(order))))
    except StillWorking:
        orders.withdraw_if_queued(order)
        raise


def packed_figures(document: dict[str, Any], baseline: Baseline | None, width: int) -> bytes:
    """An order's function."""
    return pack(figures_html(document, baseline, width))


def baseline_of(member: Member) -> Baseline | None:
    """The member as it is saved, by today's engine. For a draft or a slow member it is the latest run, if any."""
    document = without_sampling(assemble_document(member))
    if is_quick(document) and (baseline := _as_saved(json.dumps(document))):
        return baseline
    run = standing_runs([member])[member.pk].shown
    return _as_run(run.pk) if run else None


@lru_cache(_BASELINES_KEPT)
def _as_saved(document: str) -> Baseline | None:
    try:
        return _baseline(losses.calculate(json.loads(document)).to_dict(), "as saved")
    except losses.InputError:
        return None


@lru_cache(_BASELINES_KEPT)
def _as_run(pk: UUID) -> Baseline:
    run = Run.objects.defer("result").get(pk=pk)
    load_result(run)
    return _baseline(run.result, "last run")


def _baseline(result: MemberResult, name: str) -> Baseline:
    figures = {tile.label: tile.value for tile in _tiles(result, summary_of(result))}
    return {"trace": trace_of(result, name), "figures": figures}


def _critical_check(result: MemberResult, governing: list[CheckRow]) -> CheckRow | None:
    """The steel is always near its limits, so it is named only if it fails."""
    return next((row for row in governing if not row.passed or result["checks"][row.index]["kind"] != "tendon"), None)


def _tiles(result: MemberResult, summary: Summary) -> list[Tile]:
    """The loss and the force at the governing station, and then the elongation or the camber."""
    tiles = {tile.label: tile for tile in summary.tiles}
    cambers = [tile for label, tile in tiles.items() if "camber" in label.lower()]
    elongation = elongation_tile(result)
    return [tiles["Total loss"], tiles["Final force"], *([elongation] if elongation else []), *cambers]
