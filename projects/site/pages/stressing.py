"""A run on site: its schedule and set-up, its record and readings, and their files."""

from collections.abc import Sequence

from django.contrib import messages
from django.core.paginator import Paginator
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
from projects.site import jacks, stressing, stressing_sheets, stressing_upload
from projects.site.pages.columns import reading_grid, setup_grid
from projects.site.pages.forms import ReadingsFileForm
from projects.site.pages.frame import get_or_post, site_page, with_plan
from projects.site.stressing import RowChange, RunOnSite
from projects.spreadsheets.template_files import CONTENT_TYPES
from reports.common.notation import counted
from reports.documents.stressing_sheet import StressingSheetKind

ROWS_ON_A_PAGE = 200


@with_plan
@get_or_post
def schedule(request: HttpRequest, run: Run, plan: Plan) -> HttpResponse:
    site = RunOnSite(run, plan)
    changes = list[RowChange]()
    error = None
    if request.method == "POST":
        changes = setup_grid(site).read(request.POST)[1]
        try:
            _report(request, stressing.save_setups(run, access.signed_in(request.user), changes), "set-up")
            return redirect("run-stressing", run.pk)
        except (Conflict, InputError) as refused:
            site = RunOnSite(run, plan)
            error = refused
    grid = setup_grid(site).shown(site.setups, changes, error.problems if error else ())
    return site_page(request, site, "schedule", site.record(), {"grid": grid}, error)


@with_plan
@get_or_post
def record(request: HttpRequest, run: Run, plan: Plan) -> HttpResponse:
    site = RunOnSite(run, plan)
    if request.method == "POST":
        labels, changes = reading_grid(site).read(request.POST)
        try:
            count = stressing.save_readings(run, access.signed_in(request.user), changes)
            _report(request, count, "readings", "pull" if any(one.pull > 1 for one in site.plan.pulls) else "tendon")
            return redirect(request.get_full_path())
        except (Conflict, InputError) as error:
            site = RunOnSite(run, plan)
            grid = reading_grid(site).shown(labels, changes, error.problems)
            return site_page(request, site, "record", site.record(), {"grid": grid}, error)
    page = Paginator(list(site.readings), ROWS_ON_A_PAGE).get_page(request.GET.get("page"))
    context = {"grid": reading_grid(site).shown(page), "page": page, "others": stressing.others_with_readings(run)}
    return site_page(request, site, "record", site.record(), context)


@with_plan
@get_or_post
def upload(request: HttpRequest, run: Run, plan: Plan) -> HttpResponse:
    """Stores nothing: the readings are shown in the record's table, to be saved from there."""
    site = RunOnSite(run, plan)
    if source := request.GET.get("from"):
        other = access.get_run(request, source, Right.READ)
        if other.member_id != run.member_id or not other.finished:
            raise Http404("This member has no such finished run.")
        return _preview(request, site, *stressing_upload.changes_of(site, RunOnSite(other)))
    form = ReadingsFileForm(posted(request), request.FILES or None)
    if form.is_valid():
        with refusals_shown_on(form):
            data = form.cleaned_data["file"].read(MAX_BODY_BYTES + 1)
            return _preview(request, site, *stressing_upload.changes_from(site, data, form.options()))
    return site_page(request, site, "upload", site.record(), {"form": form})


@with_plan
@require_safe
def history(request: HttpRequest, run: Run, plan: Plan) -> HttpResponse:
    site = RunOnSite(run, plan)
    page = Paginator(stressing.history(site), ROWS_ON_A_PAGE).get_page(request.GET.get("page"))
    titles = {column.key: column.title for grid in (setup_grid, reading_grid) for column in grid(site).columns}
    for entry in page:
        entry["signature"] = signature(entry["entered_by"], entry["entered_by_account"])
        entry["pairs"] = [
            (titles[key], jacks.title_of(site.jacks[value]) if key in stressing.JACK_KEYS else value)
            for key in titles
            if (value := entry["values"].get(key)) is not None
        ]
    return site_page(request, site, "history", site.record(), {"page": page})


@with_plan
@require_safe
def sheet(request: HttpRequest, run: Run, plan: Plan, kind: StressingSheetKind) -> HttpResponse:
    site = RunOnSite(run, plan)
    pdf = stressing_sheets.sheet(Waiter.of(request), site, kind, chosen_paper(request))
    return attachment(pdf, "application/pdf", run.document["name"], f"-stressing-{kind}.pdf")


@with_plan
@require_safe
def template(request: HttpRequest, run: Run, plan: Plan, ending: str) -> HttpResponse:
    site = RunOnSite(run, plan)
    content = stressing_upload.template(site, ending)
    return attachment(content, CONTENT_TYPES[ending], run.document["name"], f"-readings.{ending}")


def _preview(request: HttpRequest, site: RunOnSite, changes: Sequence[RowChange], notes: list[str]) -> HttpResponse:
    try:
        unsaved = site.merged_readings(changes)
        problems = []
    except InputError as error:
        unsaved = {}
        problems = error.problems
    grid = reading_grid(site).shown([change.label for change in changes], changes, problems)
    return site_page(request, site, "record", site.record(unsaved), {"grid": grid, "preview": True, "notes": notes})


def _report(request: HttpRequest, count: int, what: str, noun: str = "tendon") -> None:
    if count:
        messages.success(request, f"Saved the {what} of {counted(count, noun)}.")
    else:
        messages.info(request, "Nothing was changed.")
