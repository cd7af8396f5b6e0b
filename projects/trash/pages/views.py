"""The list of a project's deleted items, and restoring them or a project."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.http import require_POST, require_safe

from projects.common import access
from projects.common.access import Right
from projects.trash import deletion


def offer_undo(request: HttpRequest, row: deletion.DeletableRow) -> None:
    """The message's extra tag is the address to which its Undo button posts."""
    address = reverse(f"{deletion.kind_of(row)}-restore", args=[row.pk])
    messages.success(request, f"Deleted “{row.name}”.", extra_tags=address)


@require_safe
def index(request: HttpRequest, pk: int) -> HttpResponse:
    project = access.get_project(request, pk, Right.READ)
    return render(request, "trash/deleted.html", {"project": project, "rows": deletion.deleted_in(project)})


@require_POST
def restore(request: HttpRequest, pk: int, kind: str) -> HttpResponse:
    row = access.get_row_even_if_deleted(request, kind, pk, Right.EDIT)
    return _restore(request, row, row.project_id)


@require_POST
def restore_project(request: HttpRequest, pk: int) -> HttpResponse:
    project = access.get_project_even_if_deleted(request, pk, Right.MANAGE)
    return _restore(request, project, pk)


def _restore(request: HttpRequest, row: deletion.DeletableRow, project_id: int) -> HttpResponse:
    deletion.restore(row, user=access.signed_in(request.user))
    messages.success(request, f"Restored “{row.name}”.")
    return redirect("project-detail", project_id)
