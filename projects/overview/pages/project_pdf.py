"""Printing a whole project as one PDF, and watching it happen."""

from uuid import UUID

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from projects.common import access
from projects.common.access import Right
from projects.common.downloads import attachment
from projects.errors import Conflict, Refusal
from projects.models import UNDER_WAY
from projects.overview import project_pdf


@require_POST
def start(request: HttpRequest, pk: int) -> HttpResponse:
    project = access.get_project(request, pk, Right.WRITE_OWN)
    try:
        return redirect("binder-detail", project_pdf.start(project, access.signed_in(request.user)).pk)
    except Refusal as refusal:
        messages.error(request, str(refusal))
        return redirect("project-detail", pk)


@never_cache
@require_safe
def detail(request: HttpRequest, pk: UUID) -> HttpResponse:
    pdf_job = access.get_pdf_job(request, pk, Right.READ)
    context = {
        "pdf_job": pdf_job,
        "project": pdf_job.project,
        "under_way": pdf_job.status in UNDER_WAY,
        "progress": project_pdf.progress_of(pdf_job),
        "sheets": sum(bool(entry["summary"]) for entry in pdf_job.contents),
        "out_of_date": [entry["name"] for entry in pdf_job.contents if entry["out_of_date"]],
        "missing": [entry["name"] for entry in pdf_job.contents if not entry["summary"]],
    }
    return render(request, "overview/project_pdf.html", context)


@require_safe
def pdf(request: HttpRequest, pk: UUID) -> HttpResponse:
    pdf_job = access.get_pdf_job(request, pk, Right.READ)
    try:
        return attachment(project_pdf.pdf_of(pdf_job), "application/pdf", pdf_job.project.name, ".pdf")
    except Conflict:
        return redirect("binder-detail", pk)
