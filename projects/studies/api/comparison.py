"""Every method on one document. Nothing here reads or writes a project."""

from django.http import HttpResponse
from django.utils import timezone
from drf_spectacular.utils import extend_schema
from rest_framework.decorators import api_view, parser_classes
from rest_framework.request import Request
from rest_framework.response import Response

from projects.accounts.office import with_office
from projects.common import access
from projects.common.api.parsers import DocumentParser
from projects.common.api.queries import SheetQuery
from projects.common.api.schema import DOCUMENT_BODY, PDF, reference
from projects.common.names import signature_of
from projects.jobs.waiting import Waiter
from projects.studies.orders import answer_of, comparison_sheet
from reports.common.printing import TitleBlock


@extend_schema(operation_id="compare", request=DOCUMENT_BODY, responses={200: reference("Comparison")})
@api_view(["POST"])
@parser_classes([DocumentParser])
def compare(request: Request) -> Response:
    """Calculate a member document by every method that applies. Nothing is stored."""
    return Response(answer_of(Waiter.of(request), "compare", request.data))


@extend_schema(operation_id="compare_sheet", request=DOCUMENT_BODY, parameters=[SheetQuery], responses=PDF)
@api_view(["POST"])
@parser_classes([DocumentParser])
def sheet(request: Request) -> HttpResponse:
    """The comparison as a sheet."""
    query = SheetQuery.read(request)
    title_block = TitleBlock(
        project=query.get("project", ""),
        by=signature_of(access.signed_in(request.user)),
        date=timezone.localdate().isoformat(),
    )
    pdf = comparison_sheet(Waiter.of(request), request.data, with_office(title_block), query.get("paper"))
    return HttpResponse(pdf, "application/pdf", headers={"Content-Disposition": 'attachment; filename="compared.pdf"'})
