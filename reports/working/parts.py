"""The working in the order in which it is printed, with the number of each line.

Comments and ticks are stored by line number. A line therefore has one number in every form of the sheet, and the runs
of engine 0.1, whose steps have no `section`, are gathered just as that engine gathered them.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import count, groupby

from losses.result.types import MemberResult, Step, StepSection
from reports.working.lines import Line, gathered

#: The appendix comes last, so that a sheet without it has no gap in its numbers.
SECTIONS: tuple[StepSection, ...] = ("losses", "deflection", "checks", "appendix")


@dataclass(frozen=True)
class Group:
    title: str
    #: By their numbers.
    lines: dict[int, Line]


@dataclass(frozen=True)
class Part:
    """The lines of one section at one station."""

    section: StepSection
    x: float
    #: The check that they work, as an index into the result's `checks`.
    check: int | None
    groups: list[Group]

    @property
    def lines(self) -> dict[int, Line]:
        return {number: line for group in self.groups for number, line in group.lines.items()}


def parts_of(result: MemberResult) -> list[Part]:
    names = [tendon["name"] for tendon in result["tendons"]]
    numbers = count(1)
    parts = []
    for section, steps in _by_section(result["steps"]).items():
        for (x, check), members in groupby(steps, key=lambda step: (_station(step, result), step.get("check"))):
            groups = [
                Group(title, {next(numbers): line for line in gathered(under)})
                for title, under in groupby(members, key=lambda step: _heading(step, names))
            ]
            parts.append(Part(section, x, check, groups))
    return parts


def first_lines(parts: Sequence[Part]) -> dict[int, int]:
    """The line at which the working of each check starts, by the check's index."""
    return {part.check: min(part.lines) for part in reversed(parts) if part.check is not None}


def symbols_in(step: Step) -> Iterator[str]:
    """The words of a step's formula, among which are the symbols that it draws on."""
    return (word[0] for word in re.finditer(r"\w+", step.get("formula") or ""))


def _by_section(steps: Sequence[Step]) -> dict[StepSection, list[Step]]:
    """A value is recorded where it is first needed. If an earlier section draws on it, it stands with the losses."""
    sections: dict[StepSection, list[Step]] = {section: [] for section in SECTIONS}
    found_in: dict[str, set[int]] = {}
    for step in steps:
        found_in.setdefault(step["symbol"], set()).add(SECTIONS.index(step.get("section", "losses")))
    first_needed: dict[str, int] = {}
    for step in reversed(steps):
        section = step.get("section", "losses")
        if first_needed.get(step["symbol"], len(SECTIONS)) < min(found_in[step["symbol"]]):
            section = "losses"
        sections[section].append(step)
        rank = SECTIONS.index(section)
        for symbol in symbols_in(step):
            first_needed[symbol] = min(rank, first_needed.get(symbol, rank))
    return {section: members[::-1] for section, members in sections.items()}


def _station(step: Step, result: MemberResult) -> float:
    is_with_losses = step.get("section", "losses") == "losses"
    return float(result["governing"]["x"] if step["everywhere"] and is_with_losses else step["x"])


def _heading(step: Step, names: Sequence[str]) -> str:
    """All tendons share a heading. So do the values of the whole member that one of them was the first to need."""
    group = step["group"]
    tendon = step.get("tendon")
    if len(names) < 2 or (tendon is None and "section" not in step):
        return group
    for name in sorted(names, key=len, reverse=True) if tendon is None else [names[tendon]]:
        if group.startswith(f"{name}: "):
            return f"Tendons: {group.removeprefix(f'{name}: ')}"
    return group
