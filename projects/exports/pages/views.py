"""Downloading a run as a spreadsheet or a drawing, and a project as a file, and opening such a file."""

from dataclasses import replace
from uuid import UUID

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_http_methods, require_safe

from projects.common import access
from projects.common.access import Right
from projects.common.downloads import attachment
from projects.common.stored_results import load_result
from projects.errors import Busy, Conflict, JobFault, JobStopped, Refusal
from projects.exports import orders, project_files, run_files
from projects.exports.pages.forms import ProjectFileForm
from projects.jobs.waiting import Waiter
from projects.runs.background import result_of


@require_safe
def of_run(request: HttpRequest, pk: UUID, kind: str = "") -> HttpResponse:
    """The file of that kind; without one, or when it is refused, the page that offers them."""
    run = access.get_run(request, pk, Right.READ, status_only=True)
    waiter = Waiter.of(request)
    asked = request.GET
    refused = None
    makers = {
        "xlsx": lambda: run_files.workbook(waiter, run),
        "csv": lambda: run_files.table_file(waiter, run, asked.get("table", "stations"), asked.get("decimal", "point")),
        "dxf": lambda: run_files.profile(waiter, run, asked.get("spacing")),
    }
    try:
        if kind:
            return attachment(**vars(makers[kind]()))
    except Conflict as conflict:
        messages.warning(request, str(conflict))
        return redirect("run-detail", pk)
    except (Busy, JobStopped, JobFault):
        raise
    except Refusal as refusal:
        refused = {problem["path"]: problem["message"] for problem in refusal.problems}
    if not run.finished:
        return redirect("run-detail", pk)
    load_result(run)
    spacing = asked.get("spacing") or run_files.USUAL_SPACING[result_of(run)["unit_system"]]
    context = {
        "run": run,
        "member": run.member,
        "tables": run_files.tables(run),
        "spacing": spacing,
        "refused": refused,
    }
    return render(request, "exports/exports.html", context, status=400 if refused else 200)


@require_safe
def project_file(request: HttpRequest, pk: int) -> HttpResponse:
    project = access.get_project(request, pk, Right.READ)
    try:
        content = orders.exported(Waiter.of(request), project)
        return attachment(content, "application/zip", project.name, project_files.ENDING)
    except Conflict as conflict:
        messages.warning(request, str(conflict))
        return redirect("project-detail", pk)


@require_http_methods(["GET", "HEAD", "POST"])
def open_project(request: HttpRequest) -> HttpResponse:
    form = ProjectFileForm(request.POST, request.FILES) if request.method == "POST" else ProjectFileForm()
    if form.is_valid():
        waiter = Waiter.of(request)
        try:
            project = orders.imported(
                replace(waiter, ticket=form.cleaned_data["ticket"] or waiter.ticket), form.cleaned_data["file"]
            )
        except (Busy, JobFault):
            raise  # these have pages of their own, with their statuses
        except Refusal as refusal:
            form.add_error("file", f"Nothing was imported. {refusal}")
        else:
            messages.success(request, "Imported as a new project. You are its only person until you add others.")
            return redirect("project-detail", project.pk)
    return render(request, "exports/project_import.html", {"form": form})
