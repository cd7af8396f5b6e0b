"""Signing in, the first account, and further accounts."""

from typing import Any

from django.contrib import messages
from django.contrib.auth import login
from django.contrib.auth.decorators import login_not_required
from django.contrib.auth.views import LoginView
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.debug import sensitive_post_parameters

from projects.accounts.pages.forms import AccountForm, SignInForm
from projects.accounts.users import create_account, create_first_account, needs_first_account, setup_link_is_valid
from projects.common import access
from projects.common.pages.forms import posted, refusals_shown_on
from projects.teams.projects import FIRST_PROJECT, create_project


class SignIn(LoginView):
    template_name = "accounts/sign_in.html"
    form_class = SignInForm

    def form_invalid(self, form: Any) -> HttpResponse:
        response = super().form_invalid(form)
        if form.throttled:
            response.status_code = 429
            response["Retry-After"] = form.throttled.seconds
        return response

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        return super().get_context_data(no_accounts=needs_first_account(), **kwargs)


@login_not_required
@never_cache
@sensitive_post_parameters()
def setup(request: HttpRequest, secret: str) -> HttpResponse:
    if not setup_link_is_valid(secret):
        return render(request, "accounts/spent_link.html", {"no_accounts": needs_first_account()}, status=404)
    form = AccountForm(posted(request))
    form.fields["username"].widget.attrs |= {"autofocus": True, "autocomplete": "username"}
    if form.is_valid():
        with refusals_shown_on(form):
            user = create_first_account(secret, **form.account())
            login(request, user)
            return redirect("project-detail", create_project(user, FIRST_PROJECT).pk)
    return render(request, "accounts/first_account.html", {"form": form})


@sensitive_post_parameters()
def index(request: HttpRequest) -> HttpResponse:
    access.require_administrator(request)
    form = AccountForm(posted(request))
    if form.is_valid():
        with refusals_shown_on(form):
            user = create_account(**form.account(), by=access.signed_in(request.user))
            messages.success(request, f"{user.username} can now sign in. A project's owner adds them under People.")
            return redirect("account-list")
    context = {"form": form, "accounts": access.all_accounts(request), "tokens": access.all_tokens(request)}
    return render(request, "accounts/accounts.html", context)
