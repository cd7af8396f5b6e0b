"""The verification manual."""

from django.http import HttpResponse
from django.utils import timezone
from drf_spectacular.utils import extend_schema
from rest_framework.decorators import api_view
from rest_framework.request import Request
from rest_framework.response import Response

from projects.accounts.office import with_office
from projects.common import access
from projects.common.api.queries import SheetQuery
from projects.common.api.schema import PDF
from projects.common.names import signature_of
from projects.jobs.waiting import Waiter
from projects.reference.orders import manual_of, printed_manual
from reports.common.printing import TitleBlock


# `add_engine_components` fills in the schema of the reply.
@extend_schema(operation_id="verification", responses={200: {"type": "object"}})
@api_view(["GET"])
def manual(request: Request) -> Response:
    """Run the published examples on this installation. A miss is a result: read `passed`."""
    return Response(manual_of(Waiter.of(request)))


@extend_schema(operation_id="verification_pdf", parameters=[SheetQuery], responses=PDF)
@api_view(["GET"])
def pdf(request: Request) -> HttpResponse:
    """The verification manual as a PDF, on A4 unless `paper` says otherwise."""
    query = SheetQuery.read(request)
    by = signature_of(access.signed_in(request.user))
    title_block = TitleBlock(query.get("project", ""), by=by, date=timezone.localdate().isoformat())
    headers = {"Content-Disposition": 'attachment; filename="verification.pdf"'}
    printed = printed_manual(Waiter.of(request), with_office(title_block), query.get("paper"))
    return HttpResponse(printed, "application/pdf", headers=headers)
