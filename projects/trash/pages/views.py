"""The list of a project's deleted items, and restoring them or a project."""

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.http import require_POST, require_safe

from projects.common import access
from projects.common.access import deleted as access_deleted
from projects.trash import deletion


def offer_undo(request: HttpRequest, row: deletion.Deletable) -> None:
    """The message's extra tag is the address to which its Undo button posts."""
    address = reverse(f"{row._meta.model_name}-restore", args=[row.pk])
    messages.success(request, f"Deleted “{row.name}”.", extra_tags=address)


@login_required
@require_safe
def index(request: HttpRequest, pk: int) -> HttpResponse:
    project = access.get_project(request.user, pk)
    return render(request, "pages/deleted.html", {"project": project, "rows": deletion.deleted_in(project)})


@login_required
@require_POST
def restore(request: HttpRequest, pk: int, kind: str) -> HttpResponse:
    row = access_deleted.get_row(request.user, kind, pk)
    access.require(request, row.project, access.Right.EDIT)
    return _restore(request, row, row.project_id)


@login_required
@require_POST
def restore_project(request: HttpRequest, pk: int) -> HttpResponse:
    project = access_deleted.get_project(request.user, pk)
    access.require(request, project, access.Right.MANAGE)
    return _restore(request, project, pk)


def _restore(request: HttpRequest, row: deletion.Deletable, project_id: int) -> HttpResponse:
    deletion.restore(row, user=access.signed_in(request.user))
    messages.success(request, f"Restored “{row.name}”.")
    return redirect("project-detail", project_id)
