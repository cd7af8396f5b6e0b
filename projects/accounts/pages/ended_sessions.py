"""What a person meets when a session ends under an open form, or the server is too busy to take it.

A refused form is never carried out from here. It is shown to the account that typed it, which sends it again with a
fresh CSRF token.
"""

import re
from typing import Any

from django.contrib.auth.models import User
from django.core import signing
from django.core.exceptions import BadRequest
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.middleware.csrf import get_token
from django.shortcuts import render
from django.utils.cache import add_never_cache_headers
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from projects.accounts.held_forms import HeldForm, account_mark, is_from_another_site, page_of
from projects.accounts.pages.forms import SignInForm
from projects.accounts.pages.users import SignIn
from projects.common import access
from projects.errors import Busy

MAX_ROWS_SHOWN = 1000
_HELD_FIELD = "held"


def hold(request: HttpRequest, busy: Busy | None = None) -> HttpResponse | None:
    """The page that keeps what a refused request had typed in it. None if there is nothing to keep."""
    # A script's page is still open, with all that was typed.
    if request.method != "POST" or "X-Requested-With" in request.headers or is_from_another_site(request):
        return None
    view = request.resolver_match and request.resolver_match.func
    if getattr(view, "view_class", None) is ResumeForm:
        held = _carried(request)
    elif getattr(view, "login_required", True):
        held = HeldForm.from_request(request)
    else:
        return None
    if not held.holds_work:
        return None
    if busy:
        return _page(request, held, status=busy.status, busy=busy)
    return _page(request, held, status=403 if request.user.is_authenticated else 401)


def csrf_failure(request: HttpRequest, reason: str = "") -> HttpResponse:
    """Each sign-in gives the browser a new token, which the pages that were open before it do not have."""
    return hold(request) or render(request, "403_csrf.html", {"back": page_of(request)}, status=403)


class ResumeForm(SignIn):
    """Signs in, and goes on to the form that the page has carried."""

    http_method_names = ["post"]

    def post(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        self.held = _carried(request)
        if request.user.is_authenticated and not request.POST.get("password"):  # signed in from another tab
            return _page(request, self.held)
        return super().post(request, *args, **kwargs)

    def form_valid(self, form: Any) -> HttpResponse:
        super().form_valid(form)  # signs in
        return _page(self.request, self.held)

    def render_to_response(self, context: dict[str, Any], **response_kwargs: Any) -> HttpResponse:
        return _page(self.request, self.held, context["form"])


@never_cache
@require_safe
def session(request: HttpRequest) -> HttpResponse:
    """Tells the script of an open page who is signed in now, and the token that goes with that."""
    user = access.signed_in(request.user)
    return JsonResponse({"account": account_mark(user), "username": user.username, "token": get_token(request)})


@require_safe
def signed_in(request: HttpRequest) -> HttpResponse:
    return render(request, "accounts/signed_in.html")


def _carried(request: HttpRequest) -> HeldForm:
    try:
        return HeldForm.unpack(request.POST.get(_HELD_FIELD, ""))
    except signing.BadSignature:
        raise BadRequest("Go back to the form and send it again.") from None


def _page(
    request: HttpRequest, held: HeldForm, form: SignInForm | None = None, status: int = 200, busy: Busy | None = None
) -> HttpResponse:
    author = User.objects.filter(pk=held.account).first() if held.account else None
    may_send = request.user.is_authenticated and held.account in (None, request.user.pk)
    typed = held.typed
    context = {
        "held": held,
        "busy": busy,
        "what": held.route.replace("-", " "),
        "author": author,
        "may_send": may_send,
        "packed": "" if may_send else held.pack(),
        "form": form or SignInForm(request, initial={"username": author.username if author else ""}),
        "rows": [(_label(name), value) for name, value in typed[:MAX_ROWS_SHOWN]],
        "more": max(len(typed) - MAX_ROWS_SHOWN, 0),
    }
    response = render(request, "accounts/held_form.html", context, status=status)
    add_never_cache_headers(response)
    return response


def _label(name: str) -> str:
    """An input's name in words: "tendons.0.jacking_stress" is "Tendons 1, jacking stress"."""
    label = ""
    for part in re.split(r"[.-]", name):
        if re.fullmatch("[0-9]{1,9}", part):
            label = f"{label or 'row'} {int(part) + 1}"
        else:
            label += (", " if label else "") + part.replace("_", " ")
    return label[:1].upper() + label[1:]
