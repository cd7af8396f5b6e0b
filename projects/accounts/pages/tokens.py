"""A user's API tokens."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.cache import never_cache

from projects.accounts.pages.forms import TokenForm
from projects.accounts.tokens import create_token, revoke_token
from projects.common import access
from projects.common.pages.confirmation import confirm
from projects.common.pages.forms import posted, refusals_shown_on


@never_cache
def index(request: HttpRequest) -> HttpResponse:
    """A new secret is shown in the reply to the post itself, so that no session or cookie ever holds it."""
    projects = access.projects_for(request.user).order_by("name", "id")
    form = TokenForm(posted(request), projects)
    secret = None
    if form.is_valid():
        with refusals_shown_on(form):
            _, secret = create_token(access.signed_in(request.user), **form.token())
            form = TokenForm(None, projects)
    context = {
        "form": form,
        "secret": secret,
        "tokens": access.tokens_for(request.user).select_related("project"),
        "api_root": request.build_absolute_uri("/api/v1/"),
    }
    return render(request, "accounts/tokens.html", context)


def revoke(request: HttpRequest, pk: int) -> HttpResponse:
    token = access.get_token(request, pk)
    if request.method != "POST":
        consequence = "Whatever uses this token stops working at once. There is no undo."
        return confirm(request, "Revoke token", f"Revoke “{token.name}”?", consequence, reverse("token-list"))
    revoke_token(token)
    messages.success(request, f"Revoked “{token.name}”.")
    return redirect("token-list")
