"""The replies to a request whose long work is not done: not yet, not now, or not at all."""

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render
from django.utils.cache import add_never_cache_headers
from django.utils.deprecation import MiddlewareMixin

from projects.accounts.pages.ended_sessions import hold
from projects.errors import Busy, JobFault, JobStopped, StillWorking


class LongWorkMiddleware(MiddlewareMixin):
    """The API's own handler has already turned the refusals among these into problems."""

    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        response: HttpResponse
        if isinstance(error, StillWorking):
            response = JsonResponse(error.state, status=202, headers={"Preference-Applied": "respond-async"})
        elif isinstance(error, Busy):
            held = hold(request, error)
            response = held or render(request, "common/not_done.html", {"error": error, "busy": True}, status=503)
            response["Retry-After"] = str(error.seconds)
        elif isinstance(error, JobStopped | JobFault):
            response = render(request, "common/not_done.html", {"error": error}, status=error.status)
        else:
            return None
        add_never_cache_headers(response)
        return response
