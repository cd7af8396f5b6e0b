"""What the result of a tendon schedule's run in a project file must hold."""

from functools import cache
from typing import Any

from jsonschema_rs import Draft202012Validator

from losses.result.schema import schema_of
from losses.tendon_schedule import Schedule, ScheduleResult


@cache
def schedule_validator() -> Draft202012Validator:
    return Draft202012Validator(schema_of(ScheduleResult))


def fault_of(document: dict[str, Any], result: ScheduleResult) -> str:
    """What the schema cannot see, or nothing. The pages pair each mark with its row, and each check with its limit."""
    marks, limits = result["marks"], result["limits"]
    if not marks or [mark["mark"] for mark in marks] != [row["mark"] for row in document["marks"]]:
        return "its result does not list the marks of its document"
    if any([check["limit"] for check in mark["checks"]] != list(range(len(limits))) for mark in marks):
        return "the checks of its marks do not fit its limits"
    if any(limit["mark"] not in range(len(marks)) for limit in limits):
        return "a limit names a mark that it does not have"
    if not {limit.get("source") for limit in limits} <= {None, *range(len(result["sources"]))}:
        return "its result cites a source that it does not list"
    if document["units"] != result["unit_system"]:
        return "its result is not in the units of its document"
    if [mark["quantity"] for mark in marks] != [row.quantity for row in Schedule.read(document)[0].marks]:
        return "its result does not have the quantities of its document"
    return ""
