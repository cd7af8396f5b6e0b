"""The section on the result page: at the governing station, or at any x that the reader chooses."""

import re
from collections.abc import Mapping
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.safestring import mark_safe

import losses
from losses.result.geometry import Geometry
from losses.result.types import MemberResult
from reports.common.notation import trimmed
from reports.drawings.member import section_svg
from reports.drawings.strands import strands_svg
from reports.tables.results import section_figures

WIDTH = 400


def section_context(request: HttpRequest, document: Mapping[str, Any], result: MemberResult) -> dict[str, Any]:
    """`?x=` is a position with its unit, or a number in the result's unit."""
    typed = request.GET.get("x", "").strip()
    if not typed:
        return {"x": trimmed(result["governing"]["x"]), **_drawn(result["geometry"], result)}
    unit = result["units"]["position"]
    preview = losses.preview(document, at=f"{typed} {unit}" if re.fullmatch(r"[-+\d.,]+", typed) else typed)
    problems = [problem["message"] for problem in preview["problems"] if problem["path"] == "at"]
    if not preview["geometry"]["section"]:
        problems = ["This version cannot read the run's member. Calculate the member again."]
    return {"x": typed, "problems": problems} if problems else {"x": typed, **_drawn(preview["geometry"], result)}


def section_response(request: HttpRequest, document: Mapping[str, Any], result: MemberResult) -> HttpResponse:
    return render(request, "runs/result/_section.html", {"section": section_context(request, document, result)})


def _drawn(geometry: Geometry, result: MemberResult) -> dict[str, Any]:
    units = result["units"]
    section = geometry["section"]
    return {
        "drawing": mark_safe(section_svg(geometry, units, WIDTH)),
        "strands": mark_safe(strands_svg(geometry, units, WIDTH)),
        "figures": section_figures(section, units) if section and "elevation" in geometry else [],
    }
