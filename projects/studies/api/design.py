"""The design aids on one document. Nothing here reads or writes a project."""

from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework.decorators import api_view, parser_classes
from rest_framework.request import Request
from rest_framework.response import Response

import losses
from projects.common.api.parsers import DocumentParser
from projects.common.api.schema import DOCUMENT_BODY, reference
from projects.errors import Refusal
from projects.jobs.waiting import Waiter
from projects.studies.api.design_schema import FORCE_QUESTION, LEAST_QUESTION, VARIATION_QUESTION
from projects.studies.orders import answer_of


@extend_schema(
    operation_id="find_force", request={"application/json": FORCE_QUESTION}, responses={200: reference("FoundForce")}
)
@api_view(["POST"])
@parser_classes([DocumentParser])
def find_force(request: Request) -> Response:
    """The jacking force, or the number of strands, that leaves a required effective force. Nothing is stored."""
    return Response(answer_of(Waiter.of(request), "find_force", **_question(request.data, FORCE_QUESTION)))


@extend_schema(
    operation_id="find_least", request={"application/json": LEAST_QUESTION}, responses={200: reference("FoundLeast")}
)
@api_view(["POST"])
@parser_classes([DocumentParser])
def find_least(request: Request) -> Response:
    """The least steel, or the least jacking force, with which every check passes. Nothing is stored."""
    return Response(answer_of(Waiter.of(request), "find_least", **_question(request.data, LEAST_QUESTION)))


@extend_schema(
    operation_id="vary", request={"application/json": VARIATION_QUESTION}, responses={200: reference("Variation")}
)
@api_view(["POST"])
@parser_classes([DocumentParser])
def vary(request: Request) -> Response:
    """The loss and its parts as one input runs over a range. Nothing is stored."""
    return Response(answer_of(Waiter.of(request), "vary", **_question(request.data, VARIATION_QUESTION)))


@extend_schema(operation_id="vary_inputs", request=DOCUMENT_BODY, responses={200: reference("NumericInputs")})
@api_view(["POST"])
@parser_classes([DocumentParser])
def inputs(request: Request) -> Response:
    """The inputs of a member document that can be varied."""
    return Response({"inputs": losses.numeric_inputs(request.data)})


def _question(body: Any, schema: dict[str, Any]) -> dict[str, Any]:
    """The engine checks the values."""
    if not isinstance(body, dict) or body.keys() - schema["properties"].keys():
        raise Refusal("", f"Give an object with no other keys than these: {', '.join(schema['properties'])}.")
    for key in schema["required"]:
        if body.get(key) is None:
            raise Refusal(key, "This is missing. Give a value.")
    return {key: value for key, value in body.items() if value is not None}
