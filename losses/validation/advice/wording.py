"""How a warning names the tendons and loads that it is about."""

from collections.abc import Callable, Iterable, Sequence

from losses.document.member import Load
from losses.geometry.tendons import Layout
from losses.words import in_series
from losses.working.record import Working

_MAX_NAMED = 6


def warn_of_tendons(
    layouts: Sequence[Layout], work: Working, code: str, faults: Callable[[Layout], Iterable[str]]
) -> None:
    """One warning for each fault, which names every tendon that has it."""
    names: dict[str, list[str]] = {}
    for layout in layouts:
        for fault in dict.fromkeys(faults(layout)):
            names.setdefault(fault, []).append(layout.name)
    for fault, having in names.items():
        work.warn(code, f"{named('Tendon', having)}: {fault}")


def load_name(load: Load, index: int) -> str:
    return load.name or str(index + 1)


def named(noun: str, names: Sequence[str], most: int = _MAX_NAMED) -> str:
    """Such as "Tendon A" or "Tendons A, B and C"."""
    if len(names) == 1:
        return f"{noun} {names[0]}"
    if len(names) > most:
        names = [*names[: most - 1], f"{len(names) - most + 1} more"]
    return f"{noun}s {in_series(names)}"
