"""Every page needs a signed-in visitor, unless its view is marked `login_not_required`."""

from collections.abc import Callable
from typing import Any

from django.contrib.auth import middleware
from django.contrib.auth.views import redirect_to_login
from django.http import HttpRequest, HttpResponseBase

from projects.accounts.held_forms import page_of
from projects.accounts.pages.ended_sessions import hold


class LoginRequiredMiddleware(middleware.LoginRequiredMiddleware):
    """Django's, but it reads the view's mark before the session, and keeps what a late form had typed in it.

    The session is in the database, and the health check must answer a signed-in browser while that is away.
    The API's views bear the mark too, since they authenticate for themselves and refuse in JSON.
    """

    def process_view(
        self, request: HttpRequest, view_func: Callable[..., Any], view_args: Any, view_kwargs: Any
    ) -> HttpResponseBase | None:
        if not getattr(view_func, "login_required", True):
            return None
        refusal = super().process_view(request, view_func, view_args, view_kwargs)
        if refusal is None or request.method != "POST":
            return refusal
        # The address of a button answers only a POST, so signing in leads back to the page that has the button.
        return hold(request) or redirect_to_login(page_of(request) or request.get_full_path())
