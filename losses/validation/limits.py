"""Limits on the size of a whole document. They keep a calculation within seconds and modest memory."""

from typing import Any

from losses.document.member import Document
from losses.errors import InputError, Problem, problem, refusal
from losses.staging.schedule import Schedule
from losses.staging.stations import PANELS_A_TAPER
from losses.staging.supports import supports_of
from losses.validation.findings import Findings

MAX_VALUES = 50_000
MAX_TENDONS = 2000
MAX_POSITIONS = 4000
MAX_POSITIONS_TIMES_TENDONS = 100_000
MAX_PROBLEMS = 1000
#: The different ages at which something happens; those times the supports; and the ages at which the structure changes
#: times its reactions and joints.
MAX_AGES = 450
MAX_AGES_TIMES_SUPPORTS = 25_000
MAX_CHANGES_TIMES_RESTRAINTS = 10_000
#: The tenth points of so many spans are not counted among the positions.
FREE_SPANS = 50


def count_values(data: Any) -> int:
    """Counting stops beyond the limit, so it ends even for a structure that contains itself."""
    count, waiting = 0, [data]
    while waiting:
        node = waiting.pop()
        if isinstance(node, dict | list | tuple):
            count += len(node)
            if count > MAX_VALUES:
                break
            waiting.extend(node.values() if isinstance(node, dict) else node)
    return count


def require_few_values(data: Any) -> None:
    """Counted before anything is parsed."""
    if count_values(data) > MAX_VALUES:
        raise refusal("", f"The document holds more than {MAX_VALUES} values. Use fewer points and rows.")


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
    count = len(positions) + _positions_of_the_structure(document)
    most = min(MAX_POSITIONS, MAX_POSITIONS_TIMES_TENDONS // max(len(tendons), 1))
    if count > most:
        found.add(
            "tendons",
            f"Profiles, loads, report_at and the structure name {count} positions, and with this many tendons "
            f"the limit is {most}. Let them share positions, or use curves in place of many points.",
        )
    if len(found.problems) > before:
        raise InputError(found.problems)


def _positions_of_the_structure(document: Document) -> int:
    """Those of changes of section, curves, joints, drapes and very many spans."""
    spans = len(getattr(document, "supports", None) or [0, 0]) - 1
    curves = [getattr(change, "curve", "step") for change in getattr(document, "section_changes", [])]
    drapes = (getattr(tendon, "drape", None) for tendon in getattr(document, "tendons", []))
    inflections = {getattr(drape, "inflection", None) for drape in drapes if drape}
    along = sum(1 if curve == "step" else PANELS_A_TAPER for curve in curves) + 2 * len(getattr(document, "plan", []))
    return along + len(getattr(document, "joints", [])) + 2 * spans * len(inflections) + 10 * max(spans - FREE_SPANS, 0)


def require_few_stages(found: Findings, schedule: Schedule) -> None:
    document = found.document
    ages = len({event.age for event in schedule.events})
    most = min(MAX_AGES, MAX_AGES_TIMES_SUPPORTS // len(document.all_supports))
    if ages > most:
        fault = f"Things happen at {ages} different ages, and with this many supports the limit is {most}."
        found.add("loads" if len(schedule.loadings) > ages / 2 else "tendons", f"{fault} Let them share ages.")
    changes = len({event.age for event in schedule.changes})
    restraints = sum(len(support.reactions) for support in supports_of(document)) + len(document.joints)
    if changes > (most := MAX_CHANGES_TIMES_RESTRAINTS // restraints):
        fault = f"Supports and joints change at {changes} different ages, and with so many of them the limit is {most}."
        found.add("supports", f"{fault} Let them share ages.")


def abridged(problems: list[Problem]) -> list[Problem]:
    more = len(problems) - MAX_PROBLEMS
    return problems if more <= 0 else [*problems[:MAX_PROBLEMS], problem("", f"{more} more problems are not listed.")]
