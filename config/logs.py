"""The log: one line a request, and no secret in any line, whoever writes it."""

import logging
import re
import time
from urllib.parse import quote

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.utils.functional import SimpleLazyObject

from projects.common.middleware import Handler

logger = logging.getLogger("tendonbook.request")

_SECRETS = re.compile(
    r"""
    (/(?:setup|password)/+)[^\s'"]+  # a one-time link, to its end
    | (tb_)[\w-]{20,}                # an API token
    | (://[^\s:/@]*:)[^\s/]+(?=@)    # the password in a service's URL
    """,
    re.VERBOSE | re.IGNORECASE,
)


class Formatter(logging.Formatter):
    """Hides secrets in the finished text, since Django and the server also log paths, and tracebacks quote values."""

    def format(self, record: logging.LogRecord) -> str:
        return _SECRETS.sub(r"\1\2\3[hidden]", super().format(record))


def log_requests(get_response: Handler) -> Handler:
    """Never the query, the headers or the body. Static files and health checks are logged only when they fail."""

    def middleware(request: HttpRequest) -> HttpResponse:
        start = time.perf_counter()
        response = get_response(request)
        if response.status_code >= 400 or not request.path.startswith((settings.STATIC_URL, "/health/")):
            milliseconds = (time.perf_counter() - start) * 1000
            method, path = quote(request.method or ""), quote(request.path)  # so that neither can break the line
            logger.info("%s %s %d %.0f ms %s", method, path, response.status_code, milliseconds, _account(request))
        return response

    return middleware


def _account(request: HttpRequest) -> str:
    """Only if the request has already looked it up: the database may be away."""
    user = getattr(request, "user", None)
    if isinstance(user, SimpleLazyObject):
        user = getattr(request, "_cached_user", None)
    return getattr(user, "username", "") or "-"
