"""The JSON Schema of a tendon schedule, and how its document is told from a member's."""

from typing import Any

from losses.result.schema import schema_of
from losses.schema import without_nulls
from losses.tendon_schedule.document import Schedule
from losses.tendon_schedule.types import ScheduleResult


def schedule_schema() -> dict[str, Any]:
    """JSON Schema 2020-12. Keys that start with ``x-`` say how to ask for a field, as in a member's schema."""
    schema: dict[str, Any] = without_nulls(Schedule.model_json_schema())
    return schema


def schedule_result_schema() -> dict[str, Any]:
    """The schema of what `calculate_schedule` gives."""
    return schema_of(ScheduleResult)


def is_schedule(document: Any) -> bool:
    """Whether a document or a result, sound or not, is that of a tendon schedule."""
    return isinstance(document, dict) and "marks" in document
