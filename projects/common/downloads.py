"""Files for the browser to save, under names that people typed."""

import json
import re
from collections.abc import Mapping

from django.http import HttpResponse
from django.utils.http import content_disposition_header

_NOT_IN_A_FILE_NAME = re.compile(r'[\x00-\x1f\x7f-\x9f<>:"/\\|?*\s]+')
_MAX_NAME_LENGTH = 100


def attachment(content: bytes, content_type: str, name: str, ending: str) -> HttpResponse:
    stem = _NOT_IN_A_FILE_NAME.sub(" ", name)[:_MAX_NAME_LENGTH].strip(" .") or "member"
    disposition = content_disposition_header(as_attachment=True, filename=stem + ending)
    return HttpResponse(content, content_type=content_type, headers={"Content-Disposition": disposition})


def json_attachment(data: Mapping[str, object], name: str, ending: str = ".json") -> HttpResponse:
    return attachment(json.dumps(data, indent=2, ensure_ascii=False).encode() + b"\n", "application/json", name, ending)
