"""Guards that apply to pages and API alike."""

from collections.abc import Callable

from django.http import HttpRequest, HttpResponse, JsonResponse

from projects.limits import MAX_BODY_BYTES, MAX_FORM_FIELDS, MAX_PROJECT_FILE_BYTES

Handler = Callable[[HttpRequest], HttpResponse]

_PROJECT_FILES = ("/project-files/", "/api/v1/project-files/")
_FORM_BYTES = 4096  # around the file


def refuse_oversized_requests(get_response: Handler) -> Handler:
    """Answer 413 before anything parses the body."""

    def middleware(request: HttpRequest) -> HttpResponse:
        length = str(request.META.get("CONTENT_LENGTH") or "")
        limit = MAX_PROJECT_FILE_BYTES + _FORM_BYTES if request.path in _PROJECT_FILES else MAX_BODY_BYTES
        size = int(length) if length.isdecimal() else 0
        if size > limit:
            message = f"The request is larger than the limit of {limit // 2**20} MiB. Send less at a time."
        elif MAX_FORM_FIELDS < size <= MAX_BODY_BYTES and _parts(request) > MAX_FORM_FIELDS:
            message = f"The form has more than {MAX_FORM_FIELDS} fields. Send less at a time."
        else:
            return get_response(request)
        if request.path.startswith("/api/"):
            return JsonResponse({"problems": [{"path": "", "message": message}]}, status=413)
        return HttpResponse(message, content_type="text/plain", status=413)

    return middleware


def _parts(request: HttpRequest) -> int:
    """Of a multipart form. Django takes seconds to find that there are too many."""
    boundary = (request.content_params or {}).get("boundary")
    return request.body.count(f"\r\n--{boundary}".encode(errors="replace")) if boundary else 0
