"""What the result of a calculation and the answer of a search for the force have in common: their checks."""

from typing import TypedDict

from losses.result.types import CheckResult, Sense, Units


class Checked(TypedDict):
    units: Units
    checks: list[CheckResult]


def failed_checks(result: Checked) -> list[CheckResult]:
    return [check for check in result["checks"] if not check["passed"]]


def signed(check: CheckResult, value: float) -> float:
    """The check's value or limit with compression positive. A check gives a tension in the concrete by its size."""
    return -value if check.get("kind") == "tension" else value


def signed_sense(check: CheckResult) -> Sense:
    """Whether its `signed` limit is a greatest value or a least."""
    return "min" if check.get("kind") == "tension" else check["sense"]
