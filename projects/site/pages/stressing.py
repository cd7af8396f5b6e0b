"""A run on site: its schedule and set-up, its record and readings, and their files."""

from collections.abc import Sequence
from typing import Any, TypeVar

from django.contrib import messages
from django.core.paginator import Page, Paginator
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.views.decorators.http import require_safe

from losses import InputError
from losses.site.plan import Plan
from projects.common import access
from projects.common.access import Right
from projects.common.downloads import attachment
from projects.common.names import signature
from projects.common.pages.forms import posted, refusals_shown_on
from projects.common.pages.paper import chosen_paper
from projects.errors import Conflict
from projects.jobs.waiting import Waiter
from projects.limits import MAX_BODY_BYTES
from projects.models import Run
from projects.site import jacks, long_records, stressing, stressing_sheets, stressing_upload
from projects.site.pages.columns import reading_grid, setup_grid
from projects.site.pages.forms import ReadingsFileForm
from projects.site.pages.frame import get_or_post, site_page, with_plan
from projects.site.record_outcome import standing
from projects.site.stressing import RunOnSite
from projects.site.versioned_rows import JACK_KEYS, RowChange
from projects.spreadsheets.template_files import CONTENT_TYPES
from reports.common.notation import counted
from reports.documents.stressing_sheet import StressingSheetKind

T = TypeVar("T")
ROWS_ON_A_PAGE = 200
#: Of a tendon schedule, where every row may have a mark of its own to lay out.
TENDONS_ON_A_PAGE = 100
MARKS_ON_A_PAGE = 50


@with_plan
@get_or_post
def schedule(request: HttpRequest, run: Run, plan: Plan) -> HttpResponse:
    site = RunOnSite(run, plan)
    changes = list[RowChange]()
    error = None
    if request.method == "POST":
        changes = setup_grid(site).read(request.POST)[1]
        try:
            _report(request, long_records.save_setups(Waiter.of(request), site, changes), "Saved the set-up.")
            return redirect(request.get_full_path())
        except (Conflict, InputError) as refused:
            site = RunOnSite(run, plan)
            error = refused
    page = _page_of(request, list(plan.names), MARKS_ON_A_PAGE if site.shared else len(plan.names) or 1)
    shown = set(page)
    grid = setup_grid(site)
    problems = error.problems if error else ()
    context: dict[str, Any] = {
        "page": page,
        "grid": grid.shown([plan.names[index] for index in page], changes, problems),
    }
    if site.shared:
        context["shared"] = grid.shown([site.shared], changes, problems)
        context["own_setups"] = sum(bool(row.values) for name, row in site.setups.items() if name != site.shared)
    data = site.record(labels=[pull.label for pull in plan.pulls if pull.tendon in shown])
    return site_page(request, site, "schedule", data, context, error)


@with_plan
@get_or_post
def record(request: HttpRequest, run: Run, plan: Plan) -> HttpResponse:
    site = RunOnSite(run, plan)
    page = _page_of(request, list(site.readings), TENDONS_ON_A_PAGE if site.shared else ROWS_ON_A_PAGE)
    labels = list(page)
    changes = list[RowChange]()
    error = None
    if request.method == "POST":
        labels, changes = reading_grid(site).read(request.POST)
        try:
            count = long_records.save_readings(Waiter.of(request), site, changes)
            noun = "pull" if any(one.pull > 1 for one in plan.pulls) else "tendon"
            _report(request, count, f"Saved the readings of {counted(count, noun)}.")
            return redirect(request.get_full_path())
        except (Conflict, InputError) as refused:
            site = RunOnSite(run, plan)
            error = refused
    context = {
        "grid": reading_grid(site).shown(labels, changes, error.problems if error else ()),
        "page": page,
        "others": stressing.others_with_readings(run),
        "whole": standing(run, plan) if page.has_other_pages() else None,
    }
    return site_page(request, site, "record", site.record(labels=page), context, error)


@with_plan
@get_or_post
def upload(request: HttpRequest, run: Run, plan: Plan) -> HttpResponse:
    """Stores nothing: the readings are shown in the record's table, to be saved from there."""
    site = RunOnSite(run, plan)
    if source := request.GET.get("from"):
        other = access.get_run(request, source, Right.READ, kind=access.EITHER_KIND)
        if other.member_id != run.member_id or not other.finished:
            raise Http404("This member has no such finished run.")
        return _preview(request, site, *stressing_upload.changes_of(site, RunOnSite(other)))
    form = ReadingsFileForm(posted(request), request.FILES or None)
    if form.is_valid():
        with refusals_shown_on(form):
            data = form.cleaned_data["file"].read(MAX_BODY_BYTES + 1)
            return _preview(request, site, *stressing_upload.changes_from(site, data, form.options()))
    return site_page(request, site, "upload", site.record(labels=()), {"form": form})


@with_plan
@require_safe
def history(request: HttpRequest, run: Run, plan: Plan) -> HttpResponse:
    site = RunOnSite(run, plan)
    page = _page_of(request, stressing.history(site), ROWS_ON_A_PAGE)
    titles = {column.key: column.title for grid in (setup_grid, reading_grid) for column in grid(site).columns}
    for entry in page:
        entry["signature"] = signature(entry["entered_by"], entry["entered_by_account"])
        entry["pairs"] = [
            (titles[key], jacks.title_of(site.jacks[value]) if key in JACK_KEYS else value)
            for key in titles
            if (value := entry["values"].get(key)) is not None
        ]
    return site_page(request, site, "history", site.record(labels=()), {"page": page})


@with_plan
@require_safe
def sheet(request: HttpRequest, run: Run, plan: Plan, kind: StressingSheetKind) -> HttpResponse:
    site = RunOnSite(run, plan)
    pdf = stressing_sheets.sheet(Waiter.of(request), site, kind, chosen_paper(request))
    return attachment(pdf, "application/pdf", plan.name, f"-stressing-{kind}.pdf")


@with_plan
@require_safe
def template(request: HttpRequest, run: Run, plan: Plan, ending: str) -> HttpResponse:
    site = RunOnSite(run, plan)
    content = stressing_upload.template(site, ending)
    return attachment(content, CONTENT_TYPES[ending], plan.name, f"-readings.{ending}")


def _preview(request: HttpRequest, site: RunOnSite, changes: Sequence[RowChange], notes: list[str]) -> HttpResponse:
    changed = [change.label for change in changes]
    try:
        data = long_records.record(Waiter.of(request), site, site.in_reply_to(changes), changes)
        problems = []
    except InputError as error:
        data = site.record(labels=site.in_reply_to(changes)[:TENDONS_ON_A_PAGE])
        problems = error.problems
    grid = reading_grid(site).shown(changed, changes, problems)
    return site_page(request, site, "record", data, {"grid": grid, "preview": True, "notes": notes})


def _page_of(request: HttpRequest, rows: list[T], size: int) -> "Page[T]":
    return Paginator(rows, size).get_page(request.GET.get("page"))


def _report(request: HttpRequest, count: int, saved: str) -> None:
    if count:
        messages.success(request, saved)
    else:
        messages.info(request, "Nothing was changed.")
