"""An account's log on its page, and dismissing the notice of it."""

from typing import Any

from django.contrib.auth.models import User
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse, HttpResponseRedirect
from django.shortcuts import redirect
from django.utils.http import url_has_allowed_host_and_scheme
from django.views.decorators.http import require_POST

from projects.accounts import notices
from projects.common import access
from projects.models import BY_SOMEBODY_ELSE

EVENTS_ON_A_PAGE = 25


def events_context(request: HttpRequest, account: User) -> dict[str, Any]:
    """What `accounts/_events.html` needs."""
    only_others = request.GET.get("by") == "others"
    events = account.account_events.filter(origin__in=BY_SOMEBODY_ELSE) if only_others else account.account_events.all()
    return {"events": Paginator(events, EVENTS_ON_A_PAGE).get_page(request.GET.get("page")), "only_others": only_others}


@require_POST
def dismiss_notice(request: HttpRequest) -> HttpResponse:
    request.session[notices.DISMISSED_KEY] = notices.dismiss(access.signed_in(request.user))
    back = request.headers.get("Referer", "") if request.POST.get("go_back") else ""  # not to the reply to a post
    is_ours = url_has_allowed_host_and_scheme(back, request.get_host())
    return HttpResponseRedirect(back) if is_ours else redirect("project-list")
