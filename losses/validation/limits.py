"""Limits on the size of a whole document. They keep a calculation within seconds and modest memory."""

from typing import Any

from losses.errors import InputError, Problem, problem, refusal
from losses.validation.findings import Findings

MAX_VALUES = 50_000
MAX_TENDONS = 2000
MAX_POSITIONS = 4000
MAX_POSITIONS_TIMES_TENDONS = 100_000
MAX_PROBLEMS = 1000


def require_few_values(data: Any) -> None:
    """Counted before anything is parsed. A structure that contains itself counts as endless."""
    count, waiting = 0, [data]
    while waiting:
        node = waiting.pop()
        if isinstance(node, dict | list | tuple):
            count += len(node)
            if count > MAX_VALUES:
                raise refusal("", f"The document holds more than {MAX_VALUES} values. Use fewer points and rows.")
            waiting.extend(node.values() if isinstance(node, dict) else node)


def require_small_member(found: Findings) -> None:
    document, before = found.document, len(found.problems)
    tendons = getattr(document, "tendons", [])
    total = sum(getattr(tendon, "number", 1) for tendon in tendons)
    if total > MAX_TENDONS:
        found.add("tendons", f"Their numbers add up to {total}. Give at most {MAX_TENDONS} tendons in a member.")

    positions = {getattr(point, "x", 0.0) for tendon in tendons for point in getattr(tendon, "profile", None) or []}
    positions.update(getattr(document, "report_at", []))
    for load in getattr(document, "loads", []):
        positions.update(getattr(load, name, None) or 0.0 for name in ("start", "to", "at"))
        positions.update(x for x, _ in getattr(load, "moments", None) or [])
    most = min(MAX_POSITIONS, MAX_POSITIONS_TIMES_TENDONS // max(len(tendons), 1))
    if len(positions) > most:
        found.add(
            "tendons",
            f"Profiles, loads and report_at name {len(positions)} different positions, and with this many tendons "
            f"the limit is {most}. Let them share positions, or use curves in place of many points.",
        )
    if len(found.problems) > before:
        raise InputError(found.problems)


def abridged(problems: list[Problem]) -> list[Problem]:
    more = len(problems) - MAX_PROBLEMS
    return problems if more <= 0 else [*problems[:MAX_PROBLEMS], problem("", f"{more} more problems are not listed.")]
