"""A project's jacks and its accepted range of elongation."""

import re
from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_http_methods, require_POST

from losses import InputError
from losses.site.calibration import MAX_POINTS
from projects.common import access
from projects.common.access import Right
from projects.common.pages.forms import posted, refusals_shown_on
from projects.models import Project
from projects.site import jacks
from projects.site.pages.forms import JackForm, ToleranceForm
from projects.site.pages.grid import with_unit
from projects.site.stressing_sheets import describe

BLANK_POINTS = 12


@require_http_methods(["GET", "HEAD", "POST"])
def index(request: HttpRequest, pk: int) -> HttpResponse:
    project = access.get_project(request, pk, Right.EDIT if request.method == "POST" else Right.READ)
    form = JackForm(posted(request))
    typed = zip(request.POST.getlist("force"), request.POST.getlist("pressure"), strict=False)
    points = [(force.strip(), pressure.strip()) for force, pressure in typed if force.strip() or pressure.strip()]
    if form.is_valid():
        given = form.cleaned_data
        try:
            with refusals_shown_on(form):
                about = {key: given[key] for key in ("name", "gauge", "calibrated_on")}
                jacks.add_jack(
                    project, access.signed_in(request.user), calibration=_calibration(given, points), **about
                )
                messages.success(request, f"Added jack {given['name']}. Choose it in a run's stressing schedule.")
                return redirect("jack-list", pk)
        except InputError as error:
            for problem in error.problems:
                point = re.fullmatch(r"points\[(\d+)\]\.(\w+)", problem["path"])
                where = f"Row {int(point[1]) + 1}, {point[2]}: " if point else ""
                where = "The table: " if problem["path"] == "points" else where
                form.add_error(problem["path"] if problem["path"] in form.fields else None, where + problem["message"])
    return _page(request, project, form=form, points=points[: 2 * MAX_POINTS])


@require_POST
def tolerance(request: HttpRequest, pk: int) -> HttpResponse:
    project = access.get_project(request, pk, Right.MANAGE)
    form = ToleranceForm(request.POST)
    if form.is_valid():
        with refusals_shown_on(form):
            jacks.set_tolerance(project, access.signed_in(request.user), form.cleaned_data["tolerance_percent"])
            messages.success(request, "Saved the accepted range. Readings already entered keep theirs.")
            return redirect("jack-list", pk)
    return _page(request, project, tolerance_form=form)


@require_POST
def withdraw(request: HttpRequest, pk: int) -> HttpResponse:
    jack = access.get_jack(request, pk, Right.EDIT)
    jacks.withdraw_jack(jack, access.signed_in(request.user))
    messages.success(request, f"Withdrew jack {jack.name}. Records that used it keep its calibration.")
    return redirect("jack-list", jack.project_id)


def _calibration(given: dict[str, Any], points: list[tuple[str, str]]) -> dict[str, Any]:
    table = [
        {
            "force": with_unit(force, given["force_unit"]) or None,
            "pressure": with_unit(dial, given["gauge_unit"]) or None,
        }
        for force, dial in points
    ]
    calibration = {key: given[key] for key in ("gauge_unit", "strand_length", "single_strand", "ram_area")}
    return {key: value for key, value in (calibration | {"points": table}).items() if value}


def _page(request: HttpRequest, project: Project, **given: Any) -> HttpResponse:
    percent = f"{jacks.tolerance_of(project):g}"
    points = given.pop("points", [])
    context = {
        "project": project,
        "jacks": [describe(jack) for jack in project.jacks.all()],
        "percent": percent,
        "form": JackForm(),
        "tolerance_form": ToleranceForm(initial={"tolerance_percent": percent}),
        "points": points + [("", "")] * max(BLANK_POINTS - len(points), 3),
    }
    return render(request, "site/jacks.html", context | given)
