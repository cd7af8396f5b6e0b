"""How a request's body is read and its reply's format chosen."""

from collections.abc import Iterable, Mapping
from typing import IO, Any

from rest_framework.negotiation import DefaultContentNegotiation
from rest_framework.parsers import BaseParser
from rest_framework.renderers import BaseRenderer
from rest_framework.request import Request

from projects.common.json_input import read_json
from projects.limits import MAX_BODY_BYTES


class StrictJSONParser(BaseParser):
    media_type = "application/json"
    any_number = False

    def parse(
        self, stream: IO[Any], media_type: str | None = None, parser_context: Mapping[str, Any] | None = None
    ) -> Any:
        return read_json(stream.read(MAX_BODY_BYTES + 1), any_number=self.any_number)


class DocumentParser(StrictJSONParser):
    """For a body that goes straight to the engine."""

    any_number = True


class FirstRendererNegotiation(DefaultContentNegotiation):
    """Each route has one format, so a client that asks for a PDF still gets its errors as JSON."""

    def select_renderer(
        self, request: Request, renderers: Iterable[BaseRenderer], format_suffix: str | None = None
    ) -> tuple[BaseRenderer, str]:
        renderer = next(iter(renderers))
        return renderer, renderer.media_type
