"""Checks and warnings in plain text."""

from collections.abc import Sequence

from losses.result.types import ResultWarning
from reports.common.checks import Checked, failed_checks
from reports.terminal.text import bullet, figure_text


def checks_text(result: Checked) -> list[str]:
    checks = result["checks"]
    failed = failed_checks(result)
    lines = [f"Checks: {len(checks) - len(failed)} passed, {len(failed)} failed"]
    for check in failed:
        side = "above" if check["sense"] == "max" else "below"
        value = figure_text(check["value"], check["unit"])
        limit = figure_text(check["limit"], check["unit"])
        place = f" at x = {check['x']:.6g} {result['units']['position']}"
        lines += bullet(f"FAILED {check['name']}: {value}{place} is {side} the limit of {limit} ({check['clause']})")
    return lines


def warnings_text(warnings: Sequence[ResultWarning]) -> list[str]:
    lines = [line for warning in warnings for line in bullet(warning["message"])]
    return ["Warnings", *lines] if lines else []
