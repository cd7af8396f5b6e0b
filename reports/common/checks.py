"""What the result of a calculation and the answer of a search for the force have in common: their checks."""

from typing import TypedDict

from losses.result.types import CheckResult, Units


class Checked(TypedDict):
    units: Units
    checks: list[CheckResult]


def failed_checks(result: Checked) -> list[CheckResult]:
    return [check for check in result["checks"] if not check["passed"]]
