"""What the views of all features say about themselves in the OpenAPI description."""

from typing import Any

from drf_spectacular.openapi import AutoSchema
from drf_spectacular.utils import OpenApiParameter, OpenApiResponse

from losses.examples import EXAMPLES


def reference(name: str) -> dict[str, Any]:
    return {"$ref": f"#/components/schemas/{name}"}


DOCUMENT = reference("Document")
DRAFT = {"anyOf": [DOCUMENT, {"type": "object", "title": "Draft", "description": "A document not yet complete."}]}
_EXAMPLE = {"examples": [next(iter(EXAMPLES.values())).document]}
DOCUMENT_BODY = {"application/json": DOCUMENT | _EXAMPLE}
DRAFT_BODY = {"application/json": DRAFT | _EXAMPLE}
RESULT = reference("Result")
PDF = {(200, "application/pdf"): {"type": "string", "format": "binary"}}
CONFLICT = {409: OpenApiResponse(reference("Problems"), "The run's status does not allow it.")}
THROTTLED = {429: OpenApiResponse(reference("Problems"), "Too many wrong passwords.")}
RETRY_AFTER = OpenApiParameter("Retry-After", int, "header", True, "The seconds to wait.", response=[429])
_BUSY = "Too much long work is being waited for. Nothing was done: send the request again after `Retry-After`."
_RETRY_HEADER = {"Retry-After": {"schema": {"type": "integer"}, "description": "The seconds to wait."}}


def location(*statuses: int) -> OpenApiParameter:
    return OpenApiParameter("Location", str, "header", True, "The address of what was made.", response=statuses)


class OperationSchema(AutoSchema):
    """Adds the errors that each operation can give."""

    def get_operation(self, *args: Any, **kwargs: Any) -> Any:
        operation = super().get_operation(*args, **kwargs)
        if operation is None:
            return None
        errors = {
            "400": "The input was refused.",
            "401": "No token, or one that does not work.",
            "403": "Not allowed to this account, or a session's request without its CSRF token.",
            "404": "It does not exist, or belongs to a project of which you are not one of the people.",
        }
        if "requestBody" in operation:
            errors |= {"413": "The body is too large.", "415": "The body is not JSON."}
        content = {"application/json": {"schema": reference("Problems")}}
        operation["responses"] |= {status: {"description": text, "content": content} for status, text in errors.items()}
        operation["responses"]["503"] = {"description": _BUSY, "content": content, "headers": _RETRY_HEADER}
        return operation
