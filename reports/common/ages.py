"""The steps of a result's history: their names, and those worth printing."""

import math
from collections.abc import Sequence

from reports.common.notation import trimmed

Ages = Sequence[float]


def age_names(ages: Ages) -> list[str]:
    """An age repeats across an event; its steps are told apart in words."""
    names = []
    for index, age in enumerate(ages):
        first = last = index
        while first > 0 and ages[first - 1] == age:
            first -= 1
        while last + 1 < len(ages) and ages[last + 1] == age:
            last += 1
        name = f"{trimmed(age, 5 if age >= 10000 else 4)} d"
        if first < last:
            name += ", before" if index == first else ", after" if index == last else f", change {index - first}"
        names.append(name)
    return names


def events(ages: Ages) -> list[float]:
    """The ages at which something is applied at once."""
    return list(dict.fromkeys(age for age, later in zip(ages, ages[1:], strict=False) if age == later))


def landmarks(ages: Ages) -> list[int]:
    """The first and last steps, and those just before and after each event."""
    sudden = events(ages)
    after = {age: index for index, age in enumerate(ages)}
    return sorted({0, len(ages) - 1, *map(ages.index, sudden), *(after[age] for age in sudden)})


def tabulated(ages: Ages) -> list[int]:
    """The landmarks, and the steps nearest to a week, a month, a year and ten years where none is close."""
    chosen = landmarks(ages)
    for target in (7, 28, 365, 3650):
        if ages[0] < target < ages[-1] and all(not target / 1.5 < ages[i] < target * 1.5 for i in chosen):
            chosen.append(min(range(len(ages)), key=lambda index: abs(ages[index] - target)))
    return sorted(set(chosen))


def most_distinct(ages: Ages, rows: Sequence[Sequence[float | None]], limit: int) -> list[int]:
    """The first and last steps, then the tabulated ones whose rows differ most from those already chosen."""
    spare = tabulated(ages)
    chosen = {0, len(ages) - 1}

    def gap(step: int, other: int) -> float:
        return max(abs((a or 0) - (b or 0)) for a, b in zip(rows[step], rows[other], strict=True))

    while len(chosen) < limit and (spare := [step for step in spare if step not in chosen]):
        chosen.add(max(spare, key=lambda step: min(gap(step, other) for other in chosen)))
    return sorted(chosen)


def thinned(ages: Ages, limit: int) -> list[int]:
    """About `limit` steps, evenly chosen, and every landmark."""
    return sorted({*range(0, len(ages), math.ceil(len(ages) / limit)), *landmarks(ages)})
