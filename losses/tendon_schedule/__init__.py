"""The tendon schedule of a job: a row for each mark goes in, and the elongation list comes out."""

from losses.tendon_schedule.calculation import calculate_schedule, mark_result
from losses.tendon_schedule.document import Mark, Schedule
from losses.tendon_schedule.example import EXAMPLE
from losses.tendon_schedule.schema import is_schedule, schedule_result_schema, schedule_schema
from losses.tendon_schedule.types import MarkResult, MarkWorking, ScheduleResult
from losses.tendon_schedule.validation import mark_document, mark_documents, validate_schedule
from losses.tendon_schedule.workload import schedule_workload

__all__ = [
    "EXAMPLE",
    "Mark",
    "MarkResult",
    "MarkWorking",
    "Schedule",
    "ScheduleResult",
    "calculate_schedule",
    "is_schedule",
    "mark_document",
    "mark_documents",
    "mark_result",
    "schedule_result_schema",
    "schedule_schema",
    "schedule_workload",
    "validate_schedule",
]
