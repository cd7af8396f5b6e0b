"""If-Match and `version`: how a client says which version of a row its change is meant for."""

from typing import Any

from django.utils.http import parse_etags
from rest_framework.exceptions import APIException
from rest_framework.request import Request

from projects.common.api.schema import OperationSchema, reference
from projects.members.versions import VersionConflict
from projects.models import Layout, Member, Section

TAGGED = ("retrieve", "create", "update", "partial_update", "restore")
_CONDITIONAL = ("update", "partial_update", "destroy")


class PreconditionFailed(APIException):
    status_code = 412


def etag(version: int) -> str:
    return f'"{version}"'


def check(request: Request, stored: Member | Section | Layout, version: int | None) -> None:
    """If-Match is strict. `version` lets the client's own later saves pass, as it may just echo what it once read."""
    if (header := request.headers.get("If-Match")) is not None:
        # A proxy that compresses replies weakens their tags, and people type them without the quotes.
        tags = [tag.removeprefix("W/").strip('"') for tag in parse_etags(header) or [header.strip()]]
        if "*" not in tags and str(stored.version) not in tags:
            expected = int(tags[0]) if tags[0].isdecimal() and len(tags[0]) < 10 else None
            if expected is None:
                raise PreconditionFailed({"If-Match": f"Send the ETag that you read, such as {etag(stored.version)}."})
            raise PreconditionFailed(
                {"If-Match": [item["message"] for item in VersionConflict(stored, expected).problems]}
            )
    if version is not None and version != stored.version:
        conflict = VersionConflict(stored, version)
        own = sum(edit.user_id == request.user.pk for edit in conflict.edits)
        if own != stored.version - version:
            raise conflict


class VersionedSchema(OperationSchema):
    def get_operation(self, *args: Any, **kwargs: Any) -> Any:
        operation = super().get_operation(*args, **kwargs)
        action = getattr(self.view, "action", None)
        text = {"type": "string"}
        if action in TAGGED:
            reply = operation["responses"]["201" if action == "create" else "200"]
            reply["headers"] = {"ETag": {"schema": text, "description": "The `version`, in quotes."}}
        if action in _CONDITIONAL:
            description = "The ETag that you read. Without it or a `version`, the last save wins."
            header = {"in": "header", "name": "If-Match", "schema": text, "description": description}
            operation["parameters"].append(header)
            content = {"application/json": {"schema": reference("Problems")}}
            operation["responses"] |= {
                "409": {"description": "Someone else has saved since `version`, or deleted it.", "content": content},
                "412": {"description": "If-Match is not the stored version.", "content": content},
            }
        return operation
