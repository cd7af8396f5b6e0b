"""Which lines of the working the short sheet prints."""

import re
from collections.abc import Iterable, Sequence

from losses.result.types import MemberResult
from reports.working.parts import Part, parts_of, symbols_in

#: The working of the governing checks may add this many lines.
MAX_CHECK_LINES = 30
# What follows from the losses. A group that is not named here is printed, so a new one cannot go missing.
_CONSEQUENCES = re.compile(
    r"Concrete stresses [^:]*|Deflection and shortening|Movement of the member|Camber after the deck acts|Cracking"
    r"|Uncertainty|Over-tension in the order of stressing|Limits of concrete stress|Strength of the concrete"
    r"|.*: (in service and on site|stress limits|strength of the steel|measured elongation)",
    re.DOTALL,
)


def short_lines(result: MemberResult, checks: Iterable[int] = ()) -> set[int]:
    """The numbers of the lines that work the losses at the governing station, and of every line that they draw on.

    Then come those of `checks`, which are indices into the result's, for as long as the sheet stays short.
    """
    parts = parts_of(result)
    losses = {n for group in parts[0].groups if not _CONSEQUENCES.fullmatch(group.title) for n in group.lines}
    kept = with_operands(losses, parts)
    limit = len(kept) + MAX_CHECK_LINES
    for check in checks:
        own = {number for part in parts if part.check == check for number in part.lines}
        if len(longer := with_operands(kept | own, parts)) > limit:
            break
        kept = longer
    return kept


def with_operands(numbers: set[int], parts: Sequence[Part]) -> set[int]:
    """These lines, and for each symbol that they use the latest line before that finds it at their station."""
    kept = set()
    wanted: dict[str, set[float]] = {}
    for part in reversed(parts):
        for number, line in reversed(part.lines.items()):
            stations = wanted.get(line.step["symbol"], set())
            served = stations if line.step["everywhere"] else stations & {part.x}
            if served or number in numbers:
                kept.add(number)
                wanted[line.step["symbol"]] = stations - served
                for symbol in symbols_in(line.step):
                    wanted.setdefault(symbol, set()).add(part.x)
    return kept
