"""Which lines of the working the short sheet prints."""

import re

from losses.result.types import MemberResult
from reports.working.lines import stations_of

# What follows from the losses. A group that is not named here is printed, so a new one cannot go missing.
_CONSEQUENCES = re.compile(
    r"Concrete stresses [^:]*|Deflection and shortening|Camber after the deck acts|Cracking|Uncertainty"
    r"|Over-tension in the order of stressing|Limits of concrete stress|.*: (in service and on site|stress limits)",
    re.DOTALL,
)


def loss_lines(result: MemberResult) -> set[int]:
    """The numbers of the lines that work the losses at the governing station, and of every line that they draw on."""
    lines = [(group.title, line) for _, groups in stations_of(result)[:1] for group in groups for line in group.lines]
    kept: set[int] = set()
    wanted: set[str] = set()
    for number, (title, line) in reversed(list(enumerate(lines, 1))):
        if line.step["symbol"] in wanted or not _CONSEQUENCES.fullmatch(title):
            kept.add(number)
            wanted.discard(line.step["symbol"])
            wanted.update(re.findall(r"\w+", line.step.get("formula") or ""))
    return kept
