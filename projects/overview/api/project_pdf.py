"""The PDF of a whole project. `POST /projects/{id}/binders/` asks for one."""

from uuid import UUID

from django.http import HttpResponse
from drf_spectacular.utils import extend_schema
from rest_framework.decorators import api_view
from rest_framework.request import Request
from rest_framework.response import Response

from projects.common import access
from projects.common.access import Right
from projects.common.api.schema import CONFLICT, PDF
from projects.common.downloads import attachment
from projects.overview import project_pdf
from projects.overview.api.serializers import BinderSerializer


@extend_schema(responses=BinderSerializer)
@api_view()
def detail(request: Request, pk: UUID) -> Response:
    """How far the printing has come."""
    return Response(BinderSerializer(access.get_pdf_job(request, pk, Right.READ)).data)


@extend_schema(responses={**PDF, **CONFLICT})
@api_view()
def pdf(request: Request, pk: UUID) -> HttpResponse:
    """The contents and every sheet, bookmarked."""
    pdf_job = access.get_pdf_job(request, pk, Right.READ)
    return attachment(project_pdf.pdf_of(pdf_job), "application/pdf", pdf_job.project.name, ".pdf")
