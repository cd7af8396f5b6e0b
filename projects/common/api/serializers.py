"""What the serializers of all features are built from. Serializers read and show; services change."""

import difflib
from collections.abc import Mapping
from typing import Any

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers
from rest_framework.request import Request

from projects.common.api.schema import DRAFT

TIMESTAMPS = ["created_at", "updated_at"]


class StrictSerializer(serializers.Serializer[Any]):
    """Refuses a key that it does not know, which would otherwise be dropped in silence."""

    def to_internal_value(self, data: Any) -> Any:
        if isinstance(data, Mapping) and (unknown := [key for key in data if key not in self.fields]):
            known = [name for name, field in self.fields.items() if not field.read_only]
            hints = {key: difflib.get_close_matches(key, known, n=1) or known for key in unknown[:20]}
            raise serializers.ValidationError({key: f"Unknown key. Try: {', '.join(h)}." for key, h in hints.items()})
        return super().to_internal_value(data)


@extend_schema_field(DRAFT)
class DocumentField(serializers.JSONField):
    pass


@extend_schema_field({"type": "object"})
class ObjectField(serializers.JSONField):
    pass


@extend_schema_field({"type": "array", "items": {"type": "object"}})
class ObjectsField(serializers.JSONField):
    pass


class InProjectSerializer(StrictSerializer):
    project = serializers.IntegerField(source="project_id", help_text="The project's id. It cannot be changed.")
    version = serializers.IntegerField(
        required=False,
        min_value=1,
        max_value=2**31 - 1,
        help_text="Rises with each edit. Send back the one that you read: 409 if someone else has saved since.",
    )

    def validate_project(self, project: int) -> int:
        if self.instance is not None and project != self.instance.project_id:
            raise serializers.ValidationError("This cannot move to another project. Create a copy there.")
        return project


def validated(request: Request, serializer: type[serializers.Serializer[Any]]) -> dict[str, Any]:
    """The request's body as the serializer reads it. A faulty one answers 400."""
    body = serializer(data=request.data)
    body.is_valid(raise_exception=True)
    return dict(body.validated_data)
