"""Deleting the sections and layouts that a project's members share. The editor creates and changes them."""

from collections.abc import Callable
from typing import TypeVar

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse

from projects.common import access
from projects.common.access import Right
from projects.common.pages.confirmation import confirm
from projects.errors import Refusal
from projects.models import Layout, Section
from projects.trash.deletion import delete_layout, delete_section
from projects.trash.pages.views import offer_undo

Shared = TypeVar("Shared", Section, Layout)


def delete_shared_section(request: HttpRequest, pk: int) -> HttpResponse:
    return _delete(request, "section", access.get_section(request, pk, Right.EDIT), delete_section)


def delete_shared_layout(request: HttpRequest, pk: int) -> HttpResponse:
    return _delete(request, "layout", access.get_layout(request, pk, Right.EDIT), delete_layout)


def _delete(request: HttpRequest, kind: str, row: Shared, delete: Callable[..., None]) -> HttpResponse:
    back = reverse("project-detail", args=[row.project_id])
    if request.method != "POST":
        consequence = "Earlier runs keep their own copy. You can restore it from the project's deleted items."
        return confirm(request, f"Delete {kind}", f"Delete “{row.name}”?", consequence, back)
    try:
        delete(row, user=access.signed_in(request.user))
        offer_undo(request, row)
    except Refusal as refusal:
        messages.error(request, str(refusal))
    return redirect(back)
