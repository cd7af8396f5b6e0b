"""What the engine offers: its methods, catalogue, document schema and examples."""

from drf_spectacular.utils import extend_schema
from rest_framework.decorators import api_view
from rest_framework.exceptions import NotFound
from rest_framework.request import Request
from rest_framework.response import Response

import losses
from losses.examples import EXAMPLES
from projects.common.api.schema import DOCUMENT
from projects.reference.api.serializers import CatalogueSerializer, ExampleSerializer, MethodSerializer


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
