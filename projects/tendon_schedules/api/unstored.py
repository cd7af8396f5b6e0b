"""What stores nothing: calculating a tendon schedule, reading its table, and describing it."""

from django.http import HttpResponse
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework.decorators import api_view, parser_classes
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from losses.tendon_schedule import EXAMPLE, schedule_schema
from projects.common.api.parsers import DocumentParser, StrictJSONParser
from projects.common.api.schema import PDF, reference
from projects.common.downloads import attachment
from projects.imports.api.serializers import TableSourceSerializer
from projects.imports.api.views import source_of
from projects.jobs.waiting import Waiter
from projects.runs.api.title_blocks import TitleBlockQuery, title_block_from
from projects.spreadsheets.options import SYSTEMS, options_of
from projects.spreadsheets.template_files import CONTENT_TYPES
from projects.tendon_schedules import calculation, columns
from projects.tendon_schedules.api.serializers import SCHEDULE, ReadMarksSerializer
from projects.tendon_schedules.marks import read_table_of_marks

_BODY = {"application/json": SCHEDULE | {"examples": [EXAMPLE | {"marks": EXAMPLE["marks"][4:7]}]}}


@extend_schema(
    operation_id="tendon_schedules_calculate", request=_BODY, responses={200: reference("TendonScheduleResult")}
)
@api_view(["POST"])
@parser_classes([DocumentParser])
def calculate(request: Request) -> HttpResponse:
    """Calculate a tendon schedule. Nothing is stored."""
    return HttpResponse(calculation.result_json(Waiter.of(request), request.data), "application/json")


@extend_schema(
    operation_id="tendon_schedules_calculate_sheet", request=_BODY, parameters=[TitleBlockQuery], responses=PDF
)
@api_view(["POST"])
@parser_classes([DocumentParser])
def sheet(request: Request) -> HttpResponse:
    """The elongation list of a tendon schedule as a PDF. No run is made, so it carries no run id."""
    query = TitleBlockQuery.read(request)
    pdf = calculation.list_pdf(Waiter.of(request), request.data, title_block_from(request, query), query.get("paper"))
    return attachment(pdf, "application/pdf", "elongations", ".pdf")


@extend_schema(operation_id="tendon_schedules_read_table", request=TableSourceSerializer, responses=ReadMarksSerializer)
@api_view(["POST"])
@parser_classes([MultiPartParser, StrictJSONParser])
def read_table(request: Request) -> Response:
    """Read a table of marks from CSV, XLSX or text. Nothing is stored: put `marks` into a document."""
    source, values = source_of(request, TableSourceSerializer)
    read = read_table_of_marks(source, options_of(values))
    return Response({"marks": read.marks, "notes": read.notes})


@extend_schema(operation_id="tendon_schedules_schema", responses={200: {"type": "object"}})
@api_view(["GET"])
def schema(request: Request) -> Response:
    """The JSON Schema of a tendon schedule's document."""
    return Response(schedule_schema())


@extend_schema(operation_id="tendon_schedules_example", responses={200: SCHEDULE})
@api_view(["GET"])
def example(request: Request) -> Response:
    """The document of a floor of thirty marks."""
    return Response(EXAMPLE)


@extend_schema(
    operation_id="tendon_schedules_template",
    parameters=[
        OpenApiParameter("system", str, OpenApiParameter.PATH, enum=list(SYSTEMS)),
        OpenApiParameter("ending", str, OpenApiParameter.PATH, enum=list(CONTENT_TYPES)),
    ],
    responses={(200, media): {"type": "string", "format": "binary"} for media in CONTENT_TYPES.values()},
)
@api_view(["GET"])
def template(request: Request, system: str, ending: str) -> HttpResponse:
    """A table of marks to fill in, with sample rows."""
    return attachment(columns.template(system, ending), CONTENT_TYPES[ending], f"marks-{system}", f".{ending}")
