"""The value of a database column as JSON, and back, with nothing lost."""

from base64 import b64decode, b64encode
from datetime import date
from typing import Any
from uuid import UUID

from django.db.models import BinaryField, Field


def to_json(field: "Field[Any, Any]", value: Any) -> Any:
    if value is not None and isinstance(field, BinaryField):
        return b64encode(value).decode()
    if isinstance(value, date):
        return value.isoformat()
    return str(value) if isinstance(value, UUID) else value


def from_json(field: "Field[Any, Any]", value: Any) -> Any:
    if value is None:
        return None
    return b64decode(value, validate=True) if isinstance(field, BinaryField) else field.to_python(value)
