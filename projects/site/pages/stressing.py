"""A run on site: its schedule and set-up, its record and readings, and their files."""

from collections.abc import Callable, Sequence
from functools import wraps
from typing import Any
from uuid import UUID

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_http_methods, require_safe

from losses import InputError
from projects.common import access
from projects.common.access import Right
from projects.common.downloads import attachment
from projects.common.names import signature
from projects.common.pages.forms import posted, refusals_shown_on
from projects.common.pages.paper import chosen_paper
from projects.errors import Conflict
from projects.jobs.waiting import Waiter
from projects.limits import MAX_BODY_BYTES
from projects.site import jacks, stressing, stressing_sheets, stressing_upload
from projects.site.pages.columns import reading_grid, setup_grid
from projects.site.pages.forms import ReadingsFileForm
from projects.site.stressing import RowChange, RunOnSite
from projects.site.types import SiteRecord
from projects.spreadsheets.template_files import CONTENT_TYPES
from reports.common.notation import counted
from reports.documents.stressing_sheet import StressingSheetKind
from reports.tables.stressing import stressing_view

ROWS_ON_A_PAGE = 200
get_or_post = require_http_methods(["GET", "HEAD", "POST"])


def _on_site(view: Callable[..., HttpResponse]) -> Callable[..., HttpResponse]:
    """Gives the view the run's `RunOnSite`. A run that has none leads to its own page, which says why."""

    @wraps(view)
    def found(request: HttpRequest, pk: UUID, **kwargs: Any) -> HttpResponse:
        run = access.get_run(request, pk, Right.EDIT if request.method == "POST" else Right.READ)
        try:
            site = RunOnSite(run)
        except (Conflict, InputError) as error:
            messages.warning(request, str(error))
            return redirect("run-detail", pk)
        return view(request, site, **kwargs)

    return found


@_on_site
@get_or_post
def schedule(request: HttpRequest, site: RunOnSite) -> HttpResponse:
    changes = list[RowChange]()
    error = None
    if request.method == "POST":
        changes = setup_grid(site).read(request.POST)[1]
        try:
            _report(request, stressing.save_setups(site.run, access.signed_in(request.user), changes), "set-up")
            return redirect("run-stressing", site.run.pk)
        except (Conflict, InputError) as refused:
            site = RunOnSite(site.run)
            error = refused
    grid = setup_grid(site).shown(site.setups, changes, error.problems if error else ())
    return _page(request, site, "schedule", site.record(), {"grid": grid}, error)


@_on_site
@get_or_post
def record(request: HttpRequest, site: RunOnSite) -> HttpResponse:
    if request.method == "POST":
        labels, changes = reading_grid(site).read(request.POST)
        try:
            count = stressing.save_readings(site.run, access.signed_in(request.user), changes)
            _report(request, count, "readings", "pull" if any(one.pull > 1 for one in site.plan.pulls) else "tendon")
            return redirect(request.get_full_path())
        except (Conflict, InputError) as error:
            site = RunOnSite(site.run)
            grid = reading_grid(site).shown(labels, changes, error.problems)
            return _page(request, site, "record", site.record(), {"grid": grid}, error)
    page = Paginator(list(site.readings), ROWS_ON_A_PAGE).get_page(request.GET.get("page"))
    context = {"grid": reading_grid(site).shown(page), "page": page, "others": stressing.others_with_readings(site.run)}
    return _page(request, site, "record", site.record(), context)


@_on_site
@get_or_post
def upload(request: HttpRequest, site: RunOnSite) -> HttpResponse:
    """Stores nothing: the readings are shown in the record's table, to be saved from there."""
    if source := request.GET.get("from"):
        other = access.get_run(request, source, Right.READ)
        if other.member_id != site.run.member_id or not other.finished:
            raise Http404("This member has no such finished run.")
        return _preview(request, site, *stressing_upload.changes_of(site, RunOnSite(other)))
    form = ReadingsFileForm(posted(request), request.FILES or None)
    if form.is_valid():
        with refusals_shown_on(form):
            data = form.cleaned_data["file"].read(MAX_BODY_BYTES + 1)
            return _preview(request, site, *stressing_upload.changes_from(site, data, form.options()))
    return _page(request, site, "upload", site.record(), {"form": form})


@_on_site
@require_safe
def history(request: HttpRequest, site: RunOnSite) -> HttpResponse:
    page = Paginator(stressing.history(site), ROWS_ON_A_PAGE).get_page(request.GET.get("page"))
    titles = {column.key: column.title for grid in (setup_grid, reading_grid) for column in grid(site).columns}
    for entry in page:
        entry["signature"] = signature(entry["entered_by"], entry["entered_by_account"])
        entry["pairs"] = [
            (titles[key], jacks.title_of(site.jacks[value]) if key in stressing.JACK_KEYS else value)
            for key in titles
            if (value := entry["values"].get(key)) is not None
        ]
    return _page(request, site, "history", site.record(), {"page": page})


@_on_site
@require_safe
def sheet(request: HttpRequest, site: RunOnSite, kind: StressingSheetKind) -> HttpResponse:
    pdf = stressing_sheets.sheet(Waiter.of(request), site, kind, chosen_paper(request))
    return attachment(pdf, "application/pdf", site.run.document["name"], f"-stressing-{kind}.pdf")


@_on_site
@require_safe
def template(request: HttpRequest, site: RunOnSite, ending: str) -> HttpResponse:
    content = stressing_upload.template(site, ending)
    return attachment(content, CONTENT_TYPES[ending], site.run.document["name"], f"-readings.{ending}")


def _preview(request: HttpRequest, site: RunOnSite, changes: Sequence[RowChange], notes: list[str]) -> HttpResponse:
    try:
        unsaved = site.merged_readings(changes)
        problems = []
    except InputError as error:
        unsaved = {}
        problems = error.problems
    grid = reading_grid(site).shown([change.label for change in changes], changes, problems)
    return _page(request, site, "record", site.record(unsaved), {"grid": grid, "preview": True, "notes": notes})


def _report(request: HttpRequest, count: int, what: str, noun: str = "tendon") -> None:
    if count:
        messages.success(request, f"Saved the {what} of {counted(count, noun)}.")
    else:
        messages.info(request, "Nothing was changed.")


def _page(
    request: HttpRequest,
    site: RunOnSite,
    name: str,
    data: SiteRecord,
    more: dict[str, Any],
    error: Exception | None = None,
) -> HttpResponse:
    context = {
        "run": site.run,
        "project": site.project,
        "tab": name,
        "data": data,
        "view": stressing_view(data),
        "cautions": stressing_sheets.cautions(site.run, data),
        "conflict": isinstance(error, Conflict),
        "editable": access.may(request, site.project, Right.EDIT),
    }
    return render(request, f"site/{name}.html", context | more, status=409 if context["conflict"] else 200)
