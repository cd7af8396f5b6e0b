"""A column of JSON that gives back what it was given."""

import json
from typing import Any, Self

from django.db import models
from django.db.models.functions import Cast


class EncodedJSON(str):
    """A value that is JSON already. A large one is encoded before its transaction, so that the lock is short."""

    @classmethod
    def of(cls, value: Any) -> Self:
        return cls(json.dumps(value, allow_nan=False))


class VerbatimJSONField(models.JSONField):
    """Text on PostgreSQL too, whose jsonb sorts keys: their order is that of a sheet's lines and a chart's parts."""

    def db_type(self, connection: Any) -> str:
        return "text"

    def get_db_prep_value(self, value: Any, connection: Any, prepared: bool = False) -> str:
        return str(value) if isinstance(value, EncodedJSON) else json.dumps(value, allow_nan=False)

    def get_transform(self, name: str) -> Any:
        """A query may still reach inside, as in `document__units`."""
        transform: Any = super().get_transform(name)
        return lambda column: transform(Cast(column, models.JSONField()))
