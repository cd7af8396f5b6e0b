"""Reading tables and drawings."""

from typing import Any

from django.http import HttpResponse
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework.decorators import api_view, parser_classes
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from projects.common import access
from projects.common.access import Right
from projects.common.api.parsers import StrictJSONParser
from projects.common.downloads import attachment
from projects.errors import Refusal
from projects.imports.api.serializers import (
    ImportedPartSerializer,
    ImportedScheduleSerializer,
    PartSourceSerializer,
    ScheduleSourceSerializer,
    TableSourceSerializer,
)
from projects.imports.kinds import KINDS, template_of
from projects.imports.parts import PARTS, read_part
from projects.imports.schedule_import import add_schedule, preview_schedule
from projects.spreadsheets import template_files
from projects.spreadsheets.options import SYSTEMS, options_of


def _in_path(name: str, values: Any) -> OpenApiParameter:
    return OpenApiParameter(name, str, OpenApiParameter.PATH, enum=list(values))


def source_of(request: Request, kind: type[TableSourceSerializer]) -> tuple[bytes | str, dict[str, Any]]:
    serializer = kind(data=request.data)
    serializer.is_valid(raise_exception=True)
    values = serializer.validated_data
    if ("file" in values) == ("text" in values):
        raise Refusal("file", "Give either `file`, as multipart/form-data, or `text`.")
    return values["file"].read() if "file" in values else values["text"], values


@extend_schema(parameters=[_in_path("kind", PARTS)], request=PartSourceSerializer, responses=ImportedPartSerializer)
@api_view(["POST"])
@parser_classes([MultiPartParser, StrictJSONParser])
def part(request: Request, kind: str) -> Response:
    """Read a part of a member from CSV, XLSX or DXF. Nothing is stored: put `value` into a document."""
    source, values = source_of(request, PartSourceSerializer)
    return Response(vars(read_part(kind, source, options_of(values))))


@extend_schema(request=ScheduleSourceSerializer, responses=dict.fromkeys([200, 201], ImportedScheduleSerializer))
@api_view(["POST"])
@parser_classes([MultiPartParser, StrictJSONParser])
def schedule(request: Request, pk: int) -> Response:
    """Add every member of a schedule in CSV or XLSX to the project, or none."""
    project = access.get_project(request, pk, Right.EDIT)
    source, values = source_of(request, ScheduleSourceSerializer)
    read = preview_schedule(project, source, options_of(values))
    members: list[dict[str, Any]] = [{"id": None, "document": draft.document} for draft in read.drafts]
    if not values["preview"]:
        for member, row in zip(members, add_schedule(project, read, access.signed_in(request.user)), strict=True):
            member["id"] = row.pk
    return Response({"members": members, "notes": read.notes}, status=200 if values["preview"] else 201)


@extend_schema(
    operation_id="imports_template",
    parameters=[_in_path("kind", KINDS), _in_path("system", SYSTEMS), _in_path("ending", template_files.CONTENT_TYPES)],
    responses={(200, media): {"type": "string", "format": "binary"} for media in template_files.CONTENT_TYPES.values()},
)
@api_view(["GET"])
def template(request: Request, kind: str, system: str, ending: str) -> HttpResponse:
    """A table to fill in, with sample rows."""
    return attachment(
        template_of(kind, system, ending), template_files.CONTENT_TYPES[ending], f"{kind}-{system}", f".{ending}"
    )
