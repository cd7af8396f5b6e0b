"""Replying to a comment, closing it and reopening it."""

from collections.abc import Callable
from uuid import UUID

from django.contrib.auth.models import User
from django.http import HttpRequest, HttpResponse
from django.views.decorators.http import require_POST

from projects.checking import comments
from projects.checking.pages.reviews import attempt
from projects.common import access
from projects.common.access import Right
from projects.models import Run


@require_POST
def reply(request: HttpRequest, pk: UUID, comment: int) -> HttpResponse:
    return _act(request, access.get_run_of_either_kind(request, pk, Right.REPLY), comment, comments.reply)


@require_POST
def close(request: HttpRequest, pk: UUID, comment: int) -> HttpResponse:
    return _act(request, access.get_run_of_either_kind(request, pk, Right.CHECK), comment, comments.close)


@require_POST
def reopen(request: HttpRequest, pk: UUID, comment: int) -> HttpResponse:
    return _act(request, access.get_run_of_either_kind(request, pk, Right.CHECK), comment, comments.reopen)


def _act(request: HttpRequest, run: Run, pk: int, action: Callable[[Run, int, User, str], object]) -> HttpResponse:
    user = access.signed_in(request.user)
    return attempt(request, run, lambda: action(run, pk, user, request.POST.get("text", "")), place=f"#comment-{pk}")
