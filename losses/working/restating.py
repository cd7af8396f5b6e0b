"""The working of a figure at a station of its own, such as that of a check."""

import re
from collections.abc import Collection, Sequence

from losses.working.record import Line, Placement, Working
from losses.working.terms import Term, View

#: The name of a symbol, but not that of a unit, which is printed as "(1 psi)".
_NAME = re.compile(r"(?<!\(1 )\b[A-Za-z_]\w*")


def lines_behind(work: Working, figures: Collection[Term], station: int, draft: Sequence[Line] = ()) -> list[Line]:
    """The lines of these figures, with those that their formulas draw on at that station, in order.

    A line of `work` that holds everywhere is on the sheet already, and is left out.
    """
    view = View(work.system, station)
    left = {id(figure) for figure in figures}
    wanted: set[str] = set()
    found = []
    for lines, printed in ((draft, False), (work.lines, True)):
        for line in reversed(lines):
            if id(line.symbol) not in left and line.symbol.name not in wanted:
                continue
            left.discard(id(line.symbol))
            wanted.discard(line.symbol.name)
            if printed and line.everywhere:
                continue
            found.append(line)
            if line.term is not None:
                wanted.update(_NAME.findall(line.term.write(view)[0]))
    return found[::-1]


def placed(lines: Sequence[Line], group: str, placement: Placement, tendon: int | None = None) -> list[Line]:
    """Copies of these lines under one heading."""
    return [
        Line(
            each.symbol,
            each.title,
            each.reference,
            each.kind,
            group,
            tendon,
            None,
            placement,
            each.term,
            each.note,
            each.table,
        )
        for each in lines
    ]
