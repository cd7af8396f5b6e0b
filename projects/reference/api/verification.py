"""The verification manual."""

from django.http import HttpResponse
from django.utils import timezone
from drf_spectacular.utils import extend_schema
from rest_framework.decorators import api_view
from rest_framework.request import Request
from rest_framework.response import Response

from losses.verification.example import Standing
from losses.verification.manual import verify
from projects.accounts.office import with_office
from projects.common import access
from projects.common.api.queries import SheetQuery
from projects.common.api.schema import DOCUMENT, PDF
from projects.common.json_schema import BOOLEAN, INTEGER, NUMBER, TEXT, list_of, object_of, or_null
from projects.common.names import display_name
from reports.common.printing import TitleBlock
from reports.documents.verification import manual_pdf

_TEXT_OR_NULL = or_null(TEXT)
_COUNTS = object_of(examples=INTEGER, figures=INTEGER, corrected=INTEGER, measured=INTEGER, missed=INTEGER)
_FIGURE = object_of(
    label=TEXT,
    unit=TEXT,
    standing={"type": "string", "enum": [standing.value for standing in Standing]},
    published=TEXT | {"description": "As the source prints it."},
    corrected=_TEXT_OR_NULL,
    ours=NUMBER,
    difference=NUMBER | {"description": "Ours less the corrected value, or else less the published one."},
    percent=NUMBER,
    tolerance={"type": "number"},
    passed=BOOLEAN,
    note=TEXT,
    error=_TEXT_OR_NULL | {"description": "Why ours could not be calculated."},
    document=INTEGER | {"description": "Its member, as an index into the example's `documents`."},
)
_EXAMPLE = object_of(
    id=TEXT, title=TEXT, note=TEXT, passed=BOOLEAN, figures=list_of(_FIGURE), documents=list_of(DOCUMENT)
)
_SOURCE = object_of(key=TEXT, title=TEXT, citation=TEXT, note=TEXT, counts=_COUNTS, examples=list_of(_EXAMPLE))
MANUAL = object_of(engine_version=TEXT, passed=BOOLEAN, counts=_COUNTS, sources=list_of(_SOURCE))


@extend_schema(operation_id="verification", responses={200: MANUAL})
@api_view(["GET"])
def manual(request: Request) -> Response:
    """Run the published examples on this installation. A miss is a result: read `passed`."""
    return Response(verify())


@extend_schema(operation_id="verification_pdf", parameters=[SheetQuery], responses=PDF)
@api_view(["GET"])
def pdf(request: Request) -> HttpResponse:
    """The verification manual as a PDF, on A4 unless `paper` says otherwise."""
    query = SheetQuery.read(request)
    by = display_name(access.signed_in(request.user))
    title_block = TitleBlock(query.get("project", ""), by=by, date=timezone.localdate().isoformat())
    headers = {"Content-Disposition": 'attachment; filename="verification.pdf"'}
    printed = manual_pdf(verify(), with_office(title_block), query.get("paper"))
    return HttpResponse(printed, "application/pdf", headers=headers)
