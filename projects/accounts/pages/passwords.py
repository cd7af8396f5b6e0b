"""One's own account, and changing or resetting a password."""

from functools import partial

from django.contrib import messages
from django.contrib.auth import login, update_session_auth_hash
from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.debug import sensitive_post_parameters
from django.views.decorators.http import require_POST

from projects.accounts.links import client_ip, password_link
from projects.accounts.pages.events import events_context
from projects.accounts.pages.forms import ChangePasswordForm, ForgottenForm, NewPasswordForm, OwnDetailsForm
from projects.accounts.passwords import (
    can_send_mail,
    change_password,
    issue_password_link,
    mail_password_links,
    reset_password,
    user_of_password_link,
)
from projects.accounts.users import update_account
from projects.common import access
from projects.common.pages.forms import posted, refusals_shown_on


@sensitive_post_parameters()
def own_account(request: HttpRequest) -> HttpResponse:
    user = access.signed_in(request.user)
    form = _details_form(request, bound=True)
    if form.is_valid():
        with refusals_shown_on(form):
            update_account(user, **form.cleaned_data, address=client_ip(request))
            messages.success(request, "Saved.")
            return redirect("own-account")
    return _own_account_page(request, form, ChangePasswordForm())


@require_POST
@sensitive_post_parameters()
def change(request: HttpRequest) -> HttpResponse:
    user = access.signed_in(request.user)
    form = ChangePasswordForm(request.POST)
    if form.is_valid():
        with refusals_shown_on(form):
            typed = form.cleaned_data
            change_password(user, typed["current_password"], typed["password"], client_ip(request))
            update_session_auth_hash(request, user)
            messages.success(request, "Your password is changed, and your other browsers are signed out.")
            return redirect("own-account")
    return _own_account_page(request, _details_form(request), form)


@login_not_required
def forgotten(request: HttpRequest) -> HttpResponse:
    form = ForgottenForm(posted(request))
    by_mail = can_send_mail()
    asked = by_mail and form.is_valid()
    if asked:
        mail_password_links(form.cleaned_data["who"], partial(password_link, request))
    return render(request, "accounts/password_forgotten.html", {"form": form, "by_mail": by_mail, "asked": asked})


@login_not_required
@never_cache
@sensitive_post_parameters()
def reset(request: HttpRequest, secret: str) -> HttpResponse:
    holder = user_of_password_link(secret)
    form = NewPasswordForm(posted(request))
    if holder and form.is_valid():
        with refusals_shown_on(form):
            login(request, reset_password(secret, form.cleaned_data["password"], client_ip(request)))
            messages.success(request, "Your password is changed, and you are signed in. Any API tokens are revoked.")
            return redirect("project-list")
    return render(
        request, "accounts/password_reset.html", {"form": form, "holder": holder}, status=200 if holder else 404
    )


@require_POST
@never_cache
def issue_link(request: HttpRequest, pk: int) -> HttpResponse:
    """The link is shown in the reply to the post itself, so that no session or cookie ever holds it."""
    account = access.get_account(request, pk)
    link = password_link(request, issue_password_link(account, access.signed_in(request.user)))
    return render(request, "accounts/password_link.html", {"account": account, "link": link})


def _own_account_page(request: HttpRequest, form: OwnDetailsForm, password_form: ChangePasswordForm) -> HttpResponse:
    context = {"form": form, "password_form": password_form} | events_context(request, access.signed_in(request.user))
    return render(request, "accounts/own_account.html", context)


def _details_form(request: HttpRequest, bound: bool = False) -> OwnDetailsForm:
    user = access.signed_in(request.user)
    initial = {"full_name": user.get_full_name(), "email": user.email}
    return OwnDetailsForm(posted(request) if bound else None, initial=initial, auto_id="details_%s")
