"""What the pages of a run on site share: finding the run, and the head of the page."""

from collections.abc import Callable
from functools import wraps
from typing import Any
from uuid import UUID

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_http_methods

from losses import InputError
from projects.common import access
from projects.common.access import Right
from projects.errors import Conflict
from projects.site import stressing, stressing_sheets
from projects.site.stressing import RunOnSite
from projects.site.types import SiteRecord
from reports.tables.stressing import stressing_view

get_or_post = require_http_methods(["GET", "HEAD", "POST"])
View = Callable[..., HttpResponse]


def with_plan(view: View) -> View:
    """Gives the view the run and its plan. A run that has none leads to its own page, which says why."""

    @wraps(view)
    def found(request: HttpRequest, pk: UUID, **kwargs: Any) -> HttpResponse:
        run = access.get_run(
            request, pk, Right.EDIT if request.method == "POST" else Right.READ, kind=access.EITHER_KIND
        )
        try:  # a tendon schedule's marks are read only as the view needs them
            return view(request, run, stressing.plan_of(run), **kwargs)
        except (Conflict, InputError) as error:
            messages.warning(request, str(error))
            return redirect("run-detail", pk)

    return found


def site_page(
    request: HttpRequest,
    site: RunOnSite,
    name: str,
    data: SiteRecord,
    more: dict[str, Any],
    error: Exception | None = None,
) -> HttpResponse:
    ranges = {row["tolerance_percent"] for row in data["tendons"]}
    listed = {row["label"] for row in data["tendons"]}
    ranges |= {site.tolerance_for(label, row.values) for label, row in site.readings.items() if label not in listed}
    context = {
        "run": site.run,
        "project": site.project,
        "tab": name,
        "data": data,
        "view": stressing_view(data),
        "ranges": sorted(ranges or {site.tolerance_percent}),
        "has_tendons": bool(site.pulls),
        "cautions": stressing_sheets.cautions(site.run, data),
        "conflict": isinstance(error, Conflict),
        "editable": access.may(request, site.project, Right.EDIT),
    }
    return render(request, f"site/{name}.html", context | more, status=409 if context["conflict"] else 200)
