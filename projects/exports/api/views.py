"""Spreadsheets and drawings of a run, and project files."""

from typing import Any
from uuid import UUID

from django.http import HttpResponse
from django.urls import reverse
from drf_spectacular.utils import extend_schema
from rest_framework.decorators import api_view, parser_classes
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from projects.common import access
from projects.common.access import Right
from projects.common.api.queries import QuerySerializer
from projects.common.api.schema import CONFLICT, location
from projects.common.downloads import attachment
from projects.errors import Refusal
from projects.exports import orders, project_files, run_files
from projects.exports.api.serializers import ProjectFileSerializer, SpacingQuery, TableQuery
from projects.jobs.waiting import Waiter
from projects.teams.api.serializers import ProjectSerializer


def _file(content_type: str) -> dict[Any, Any]:
    return {(200, content_type): {"type": "string", "format": "binary"}, **CONFLICT}


@extend_schema(operation_id="runs_xlsx_retrieve", responses=_file(run_files.XLSX))
@api_view()
def workbook(request: Request, pk: UUID) -> HttpResponse:
    """The result as a workbook, with a sheet for each table."""
    run = access.get_run(request, pk, Right.READ, status_only=True)
    QuerySerializer.read(request)
    return attachment(**vars(run_files.workbook(Waiter.of(request), run)))


@extend_schema(operation_id="runs_csv_retrieve", parameters=[TableQuery], responses=_file(run_files.CSV))
@api_view()
def table(request: Request, pk: UUID) -> HttpResponse:
    """One table of the result."""
    run = access.get_run(request, pk, Right.READ, status_only=True)
    return attachment(**vars(run_files.table_file(Waiter.of(request), run, **TableQuery.read(request))))


@extend_schema(operation_id="runs_dxf_retrieve", parameters=[SpacingQuery], responses=_file(run_files.DXF))
@api_view()
def profile(request: Request, pk: UUID) -> HttpResponse:
    """The tendons' profiles, with the height of each support above the soffit."""
    run = access.get_run(request, pk, Right.READ, status_only=True)
    return attachment(**vars(run_files.profile(Waiter.of(request), run, **SpacingQuery.read(request))))


@extend_schema(operation_id="projects_file_retrieve", responses=_file("application/zip"))
@api_view()
def project_file(request: Request, pk: int) -> HttpResponse:
    """The whole project, with its history."""
    project = access.get_project(request, pk, Right.READ)
    return attachment(
        orders.exported(Waiter.of(request), project), "application/zip", project.name, project_files.ENDING
    )


@extend_schema(
    tags=["projects"], request=ProjectFileSerializer, parameters=[location(201)], responses={201: ProjectSerializer}
)
@api_view(["POST"])
@parser_classes([MultiPartParser])
def open_project(request: Request) -> Response:
    """Make a new project of a project file, with you as its owner. Its history is marked as imported."""
    access.refuse_limited_token(request)
    file = request.FILES.get("file") if request.content_type.startswith("multipart/") else None
    if file is None:
        raise Refusal("file", "Send the project file as the field `file` of a multipart form.")
    project = orders.imported(Waiter.of(request), file)
    address = request.build_absolute_uri(reverse("api:project-detail", args=[project.pk]))
    body = ProjectSerializer(project, context={"request": request}).data
    return Response(body, status=201, headers={"Location": address})
