"""Every method on one document. Nothing here reads or writes a project."""

from django.http import HttpResponse
from django.utils import timezone
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import serializers
from rest_framework.decorators import api_view, parser_classes
from rest_framework.request import Request
from rest_framework.response import Response

from losses.studies.comparison.supplied import read_pairs
from projects.accounts.office import with_office
from projects.common import access
from projects.common.api.parsers import DocumentParser
from projects.common.api.queries import SheetQuery
from projects.common.api.schema import DOCUMENT_BODY, PDF, reference
from projects.common.names import signature_of
from projects.jobs.waiting import Waiter
from projects.studies.orders import answer_of, comparison_sheet
from reports.common.printing import TitleBlock

_SUPPLY = OpenApiParameter(
    "supply",
    {"type": "array", "items": {"type": "string"}},
    explode=True,
    description="`PATH=VALUE` for one of `missing_inputs`, such as `ages.final=10000 d`. It may be repeated.",
)


class _SheetQuery(SheetQuery):
    supply = serializers.CharField(required=False)


def _supplied(request: Request) -> dict[str, str]:
    return read_pairs(request.query_params.getlist("supply"))


@extend_schema(
    operation_id="compare", request=DOCUMENT_BODY, parameters=[_SUPPLY], responses={200: reference("Comparison")}
)
@api_view(["POST"])
@parser_classes([DocumentParser])
def compare(request: Request) -> Response:
    """Calculate a member document by every method that applies. Nothing is stored."""
    return Response(answer_of(Waiter.of(request), "compare", request.data, supplied=_supplied(request)))


@extend_schema(operation_id="compare_sheet", request=DOCUMENT_BODY, parameters=[SheetQuery, _SUPPLY], responses=PDF)
@api_view(["POST"])
@parser_classes([DocumentParser])
def sheet(request: Request) -> HttpResponse:
    """The comparison as a sheet."""
    query = _SheetQuery.read(request)
    title_block = TitleBlock(
        project=query.get("project", ""),
        by=signature_of(access.signed_in(request.user)),
        date=timezone.localdate().isoformat(),
    )
    pdf = comparison_sheet(
        Waiter.of(request), request.data, with_office(title_block), query.get("paper"), _supplied(request)
    )
    return HttpResponse(pdf, "application/pdf", headers={"Content-Disposition": 'attachment; filename="compared.pdf"'})
