"""The few figures of a tendon schedule that lists show, and its verdict in words."""

from typing import Literal, TypedDict

from losses.tendon_schedule import ScheduleResult
from reports.common.headline import HeadlineVerdict
from reports.common.notation import counted
from reports.common.verdict import ShownVerdict


class ScheduleHeadline(TypedDict):
    """A run stores this beside its result. The keys that a member's headline has too mean the same."""

    kind: Literal["tendon-schedule"]
    method: str
    method_title: str
    units: dict[str, str]
    marks: int
    tendons: int
    weight: float
    failed_marks: int
    failed_checks: int
    warnings: int
    verdict: HeadlineVerdict


def summarise_schedule(result: ScheduleResult) -> ScheduleHeadline:
    totals = result["totals"]
    return {
        "kind": "tendon-schedule",
        "method": result["method"],
        "method_title": result["method_title"],
        "units": {"weight": result["units"]["weight"]},
        "marks": totals["marks"],
        "tendons": totals["tendons"],
        "weight": totals["weight"],
        "failed_marks": totals["failed_marks"],
        "failed_checks": sum(limit["failed"] for limit in result["limits"]),
        "warnings": len(result["warnings"]),
        "verdict": {"state": result["verdict"]["state"], "code": result["verdict"]["code"]},
    }


def headline_text(headline: ScheduleHeadline) -> str:
    """Such as "30 marks, 195 tendons, 5,712 kg of steel"."""
    weight = f"{headline['weight']:,.0f} {headline['units']['weight']} of steel"
    return f"{counted(headline['marks'], 'mark')}, {counted(headline['tendons'], 'tendon')}, {weight}"


def schedule_verdict(result: ScheduleResult) -> ShownVerdict:
    verdict = result["verdict"]
    failed = result["totals"]["failed_marks"]
    marks = counted(result["totals"]["marks"], "mark")
    if failed:
        reason = f"The steel's stress is above a limit in {failed} of {marks}"
    elif verdict["missing"]:
        reason = "No check fails, but a limit on the steel's stress could not be checked"
    else:
        reason = "The steel's stress is within its limits in every mark"
    return ShownVerdict(verdict["state"], verdict["code"], reason, verdict["not_checked"], verdict["missing"])
