"""The answer to a request that met a fault. A full disk is named, since the office can mend that itself."""

import sys

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.template.loader import render_to_string

from config import disk
from projects.common.api import errors


def server_error(request: HttpRequest) -> HttpResponse:
    """Django calls this while it handles the exception, whether a view or a middleware raised it."""
    if not disk.is_cause_of(sys.exception()):
        return errors.server_error(request)
    if request.path_info.startswith("/api/"):
        return JsonResponse({"problems": [{"path": "", "message": disk.FULL_MESSAGE}]}, status=507)
    return HttpResponse(render_to_string("507.html"), status=507)
