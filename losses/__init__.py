"""Losses of prestress: a member document goes in, a result comes out."""

from losses.calculation import batch_count, calculate, in_background, sample_batch
from losses.catalogue import catalogue, method_list
from losses.errors import InputError
from losses.result.types import Result
from losses.schema import document_schema
from losses.studies.comparison import compare
from losses.studies.design import find_force, find_least, numeric_inputs, vary
from losses.tendon_schedule import calculate_schedule, mark_document, mark_result, schedule_schema, validate_schedule
from losses.validation import preview, validate
from losses.version import __version__

__all__ = [
    "InputError",
    "Result",
    "__version__",
    "batch_count",
    "calculate",
    "catalogue",
    "compare",
    "document_schema",
    "find_force",
    "find_least",
    "in_background",
    "method_list",
    "numeric_inputs",
    "preview",
    "sample_batch",
    "validate",
    "vary",
    "calculate_schedule",
    "mark_document",
    "mark_result",
    "schedule_schema",
    "validate_schedule",
]
