"""Calculating a document that is not stored. Nothing here reads or writes a project."""

from typing import Any

from django.http import HttpResponse
from drf_spectacular.utils import extend_schema
from rest_framework.decorators import api_view, parser_classes
from rest_framework.request import Request
from rest_framework.response import Response

import losses
from projects.common.api.parsers import DocumentParser
from projects.common.api.schema import DOCUMENT_BODY, DRAFT_BODY, PDF, RESULT, reference
from projects.common.large_requests import take_turn_if_large
from projects.jobs.sizes import is_quick
from projects.jobs.waiting import Waiter
from projects.runs.api.serializers import DocumentSheetQuery, PreviewQuery
from projects.runs.api.title_blocks import title_block_from
from projects.runs.background import require_fit_for_a_request
from projects.runs.calculation import result_from_a_worker
from projects.runs.sheets import document_order


@extend_schema(operation_id="calculate", request=DOCUMENT_BODY, responses={200: RESULT})
@api_view(["POST"])
@parser_classes([DocumentParser])
def calculate(request: Request) -> HttpResponse:
    """Calculate a member document. Nothing is stored. A large sampling is refused: make a run of it."""
    require_fit_for_a_request(request.data)
    if is_quick(request.data):
        return Response(losses.calculate(request.data).to_dict())
    return HttpResponse(result_from_a_worker(Waiter.of(request), request.data), "application/json")


@extend_schema(
    operation_id="preview",
    tags=["calculate"],
    request=DRAFT_BODY,
    parameters=[PreviewQuery],
    responses={200: reference("Preview")},
)
@api_view(["POST"])
@parser_classes([DocumentParser])
def preview(request: Request) -> Response:
    """The geometry of a document or a draft, and all its problems. Nothing is calculated or stored."""
    take_turn_if_large(request.data)
    found = losses.preview(request.data, at=PreviewQuery.read(request).get("at"))
    if faults := [problem for problem in found["problems"] if problem["path"] == "at"]:
        raise losses.InputError(faults)
    return Response(found)


@extend_schema(operation_id="calculate_sheet", request=DOCUMENT_BODY, parameters=[DocumentSheetQuery], responses=PDF)
@api_view(["POST"])
@parser_classes([DocumentParser])
def sheet(request: Request) -> HttpResponse:
    """The calculation sheet of a member document. No run is made, so it carries no run id."""
    query = DocumentSheetQuery.read(request)
    document: Any = request.data
    require_fit_for_a_request(document)
    short = query.get("length") == "short"
    appendix = query.get("appendix", False)
    pdf = Waiter.of(request).get(
        document_order(document, title_block_from(request, query), query.get("paper"), short, appendix)
    )
    return HttpResponse(pdf, "application/pdf", headers={"Content-Disposition": 'attachment; filename="sheet.pdf"'})
