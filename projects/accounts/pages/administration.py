"""What an administrator does to an account: deactivating it, naming it an administrator, and revoking its tokens."""

from django.contrib import messages
from django.contrib.auth.models import User
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.http import require_safe

from projects.accounts.administration import set_administrator
from projects.accounts.pages.events import events_context
from projects.accounts.pages.forms import HandoverForm
from projects.accounts.tokens import revoke_token
from projects.common import access
from projects.common.names import signature_of
from projects.common.pages.confirmation import confirm
from projects.common.pages.forms import posted, refusals_shown_on
from projects.errors import Refusal
from projects.teams import leavers


@require_safe
def detail(request: HttpRequest, pk: int) -> HttpResponse:
    account = access.get_account_even_if_deactivated(request, pk)
    context = {
        "account": account,
        "tokens": access.all_tokens(request).filter(user=account),
        "ownerless": 0 if account.is_active else leavers.projects_to_hand_over(account).count(),
    }
    return render(request, "accounts/account.html", context | events_context(request, account))


def deactivate(request: HttpRequest, pk: int) -> HttpResponse:
    account = access.get_account_even_if_deactivated(request, pk)
    candidates = access.all_accounts(request).filter(is_active=True).exclude(pk=pk)
    form = HandoverForm(posted(request), leavers.projects_to_hand_over(account), candidates)
    if form.is_valid():
        with refusals_shown_on(form):
            leavers.deactivate_leaver(account, access.signed_in(request.user), **form.handover())
            handed_over = " Their projects are handed over." if form.fields else ""
            messages.success(request, f"{signature_of(account)} is deactivated.{handed_over}")
            return redirect("account-detail", pk)
    return render(request, "accounts/deactivate.html", {"account": account, "form": form})


def reactivate(request: HttpRequest, pk: int) -> HttpResponse:
    account = access.get_account_even_if_deactivated(request, pk)
    if request.method != "POST":
        consequence = "They can sign in with their old password, and have their roles in projects again."
        return _confirm(request, account, "Reactivate", f"Reactivate {signature_of(account)}?", consequence)
    leavers.reactivate_leaver(account, access.signed_in(request.user))
    messages.success(request, f"{signature_of(account)} can sign in again.")
    return redirect("account-detail", pk)


def name_administrator(request: HttpRequest, pk: int) -> HttpResponse:
    account = access.get_account_even_if_deactivated(request, pk)
    if request.method != "POST":
        question = f"Make {signature_of(account)} an administrator?"
        consequence = "They can then create accounts, make password links and deactivate anyone, you included."
        return _confirm(request, account, "Make administrator", question, consequence)
    return _set_administrator(request, account, True)


def remove_administrator(request: HttpRequest, pk: int) -> HttpResponse:
    account = access.get_account_even_if_deactivated(request, pk)
    if request.method != "POST":
        question = f"Remove {signature_of(account)} from the administrators?"
        consequence = "The account and its projects stay. The password links that it made stop working."
        return _confirm(request, account, "Remove as administrator", question, consequence)
    return _set_administrator(request, account, False)


def revoke(request: HttpRequest, pk: int) -> HttpResponse:
    token = access.get_anyones_token(request, pk)
    if request.method != "POST":
        question = f"Revoke “{token.name}” of {signature_of(token.user)}?"
        consequence = "Whatever uses this token stops working at once, and its owner is told. There is no undo."
        return _confirm(request, token.user, "Revoke token", question, consequence)
    revoke_token(token, access.signed_in(request.user))
    messages.success(request, f"Revoked “{token.name}”.")
    return redirect("account-detail", token.user_id)


def _set_administrator(request: HttpRequest, account: User, administrator: bool) -> HttpResponse:
    try:
        set_administrator(account, administrator, access.signed_in(request.user))
    except Refusal as refusal:
        messages.error(request, str(refusal))
        return redirect("account-detail", account.pk)
    messages.success(request, f"{signature_of(account)} is {'now' if administrator else 'no longer'} an administrator.")
    if account == request.user and not administrator:
        return redirect("own-account")
    return redirect("account-detail", account.pk)


def _confirm(request: HttpRequest, account: User, action: str, question: str, consequence: str) -> HttpResponse:
    return confirm(request, action, question, consequence, reverse("account-detail", args=[account.pk]))
