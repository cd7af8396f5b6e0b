"""Calculating every member of a project, and watching it happen."""

from uuid import UUID

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from projects.common import access
from projects.common.access import Right
from projects.errors import Refusal
from projects.jobs.sweeper import sweep_if_due
from projects.runs.background import cancel_project_run, progress_of, retry_project_run, run_project


@require_POST
def start(request: HttpRequest, pk: int) -> HttpResponse:
    project = access.get_project(request, pk, Right.EDIT)
    try:
        return redirect("project-run-detail", run_project(project, access.signed_in(request.user)).pk)
    except Refusal as refusal:
        messages.error(request, str(refusal))
        return redirect("project-detail", pk)


@never_cache
@require_safe
def detail(request: HttpRequest, pk: UUID) -> HttpResponse:
    sweep_if_due()
    project_run = access.get_project_run(request, pk, Right.READ)
    context = {"project_run": project_run, "project": project_run.project, "overall": progress_of(project_run)}
    return render(request, "runs/project_run.html", context)


@require_POST
def cancel(request: HttpRequest, pk: UUID) -> HttpResponse:
    project_run = access.get_project_run(request, pk, Right.EDIT)
    cancel_project_run(project_run)
    return redirect("project-run-detail", pk)


@require_POST
def retry(request: HttpRequest, pk: UUID) -> HttpResponse:
    project_run = access.get_project_run(request, pk, Right.EDIT)
    retry_project_run(project_run)
    return redirect("project-run-detail", pk)
