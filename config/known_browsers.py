"""Marks a browser in which someone signs in, by whichever page. `projects.accounts.throttle` reads the mark."""

from django.http import HttpRequest, HttpResponse

from projects.accounts import throttle
from projects.common.middleware import Handler


def mark_known_browsers(get_response: Handler) -> Handler:
    def middleware(request: HttpRequest) -> HttpResponse:
        session_before = request.session.session_key
        response = get_response(request)
        # Signing in gives the session a new key.
        if request.session.modified and request.session.session_key != session_before and request.user.is_authenticated:
            response.set_cookie(
                throttle.BROWSER_COOKIE,
                throttle.mark_for_browser(request.user.get_username()),
                max_age=throttle.BROWSER_KNOWN_FOR,
                secure=request.is_secure(),
                httponly=True,
                samesite="Lax",
            )
        return response

    return middleware
