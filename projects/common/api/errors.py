"""Every error of the API has one shape: {"problems": [{"path", "message"}]}."""

from collections.abc import Iterator
from typing import Any

from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.views import defaults
from django.views.decorators.csrf import csrf_exempt
from rest_framework.exceptions import NotAuthenticated, UnsupportedMediaType
from rest_framework.response import Response
from rest_framework.views import exception_handler

from losses.errors import InputError, Problem
from projects.errors import Busy, Refusal, Throttled

REMEDIES = {
    NotAuthenticated: "Send a token in the header `Authorization: Bearer TOKEN`. Create one on the API tokens page.",
    UnsupportedMediaType: "Send JSON, with the header `Content-Type: application/json`.",
}


def as_problems(error: Exception, context: dict[str, Any]) -> Response | None:
    if isinstance(error, Throttled | Busy):
        return Response({"problems": error.problems}, status=error.status, headers={"Retry-After": str(error.seconds)})
    if isinstance(error, Refusal | InputError):
        return Response({"problems": error.problems}, status=error.status if isinstance(error, Refusal) else 400)
    response = exception_handler(error, context)
    if response is not None:
        detail = REMEDIES.get(type(error)) or getattr(error, "detail", None) or response.data["detail"]
        response.data = {"problems": list(_flatten(detail, ""))}
    return response


def _flatten(detail: Any, path: str) -> Iterator[Problem]:
    if isinstance(detail, dict):
        for key, item in detail.items():
            yield from _flatten(item, path if key == "non_field_errors" else f"{path}.{key}" if path else key)
    elif isinstance(detail, list):
        for item in detail:
            yield from _flatten(item, path)
    else:
        yield {"path": path, "message": str(detail)}


@login_not_required
@csrf_exempt
def no_such_route(request: HttpRequest) -> JsonResponse:
    """Also in place of Django's redirect to a final slash, which would turn a POST into a GET."""
    message = "There is no such route. Check its final slash; /api/v1/docs/ lists the routes."
    return JsonResponse({"problems": [{"path": "", "message": message}]}, status=404)


def server_error(request: HttpRequest) -> HttpResponse:
    """For a fault of our own: a problem under /api/, and the usual page elsewhere."""
    if not request.path_info.startswith("/api/"):
        return defaults.server_error(request)
    message = "The server met a fault. Its log has the details; tell whoever runs it."
    return JsonResponse({"problems": [{"path": "", "message": message}]}, status=500)
