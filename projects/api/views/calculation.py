"""The engine itself: nothing here reads or writes a project."""

from typing import Any

from django.http import HttpResponse
from django.utils import timezone
from drf_spectacular.utils import extend_schema
from rest_framework.decorators import api_view, parser_classes
from rest_framework.exceptions import NotFound
from rest_framework.request import Request
from rest_framework.response import Response

import losses
from losses.examples import EXAMPLES
from projects import access, services
from projects.api.parsers import DocumentParser
from projects.api.queries import DocumentSheetQuery
from projects.api.schema import DOCUMENT, PDF, RESULT
from projects.api.serializers import CatalogueSerializer, ExampleSerializer, MethodSerializer
from projects.services.office import with_office
from reports.common.printing import TitleBlock

BODY = {"application/json": DOCUMENT | {"examples": [next(iter(EXAMPLES.values())).document]}}


@extend_schema(operation_id="calculate", request=BODY, responses={200: RESULT})
@api_view(["POST"])
@parser_classes([DocumentParser])
def calculate(request: Request) -> Response:
    """Calculate a member document. Nothing is stored. A large sampling is refused: make a run of it."""
    services.require_fit_for_a_request(request.data)
    return Response(losses.calculate(request.data).to_dict())


@extend_schema(operation_id="calculate_sheet", request=BODY, parameters=[DocumentSheetQuery], responses=PDF)
@api_view(["POST"])
@parser_classes([DocumentParser])
def sheet(request: Request) -> HttpResponse:
    """The calculation sheet of a member document. Nothing is stored, so it carries no run id."""
    from reports.sheet import sheet_pdf  # WeasyPrint takes a second to load

    query = DocumentSheetQuery.read(request)
    document: Any = request.data
    services.require_fit_for_a_request(document)
    result = losses.calculate(document).to_dict()
    title_block = TitleBlock(
        project=query.get("project", ""),
        member=result["name"],
        by=services.display_name(access.signed_in(request.user)),
        date=timezone.localdate().isoformat(),
    )
    pdf = sheet_pdf(document, result, with_office(title_block), query.get("paper"), query.get("length") == "short")
    return HttpResponse(pdf, "application/pdf", headers={"Content-Disposition": 'attachment; filename="sheet.pdf"'})


@extend_schema(tags=["reference"], responses=MethodSerializer(many=True))
@api_view(["GET"])
def methods(request: Request) -> Response:
    """The methods that a document may name."""
    return Response(losses.method_list())


@extend_schema(tags=["reference"], responses=CatalogueSerializer)
@api_view(["GET"])
def catalogue(request: Request) -> Response:
    """Standard sections, and sizes of strand, wire and bar."""
    return Response(losses.catalogue())


@extend_schema(tags=["reference"], responses={200: {"type": "object"}})
@api_view(["GET"])
def document_schema(request: Request) -> Response:
    """The member document's JSON Schema (2020-12), standing alone."""
    return Response(losses.document_schema())


@extend_schema(tags=["reference"], responses=ExampleSerializer(many=True))
@api_view(["GET"])
def examples(request: Request) -> Response:
    """The worked examples."""
    return Response([{"name": name, "title": item.title, "summary": item.summary} for name, item in EXAMPLES.items()])


@extend_schema(tags=["reference"], responses={200: DOCUMENT})
@api_view(["GET"])
def example(request: Request, name: str) -> Response:
    """An example's document, ready to send to `calculate`."""
    if name not in EXAMPLES:
        raise NotFound(f"There is no such example. Try: {', '.join(EXAMPLES)}.")
    return Response(EXAMPLES[name].document)
