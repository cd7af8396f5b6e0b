"""An estimate of the time and the memory that the calculation of a member takes, made without reading it.

The rates are fitted to the examples and to the members of `tests/limits`, by every method, on one core of the machine
of docs/benchmarks.md. Time and memory came out at most twice the estimate.
"""

from typing import NamedTuple

from losses.methods import pci_1975
from losses.methods.time_step import method as time_step
from losses.size import Size


class Workload(NamedTuple):
    seconds: float
    #: The peak of a process that does nothing else.
    megabytes: float


_START = Workload(0.05, 60)


def workload_of(size: Size) -> Workload:
    """It depends on the document alone, so every machine makes the same choices by it."""
    terms = [*_of_any_method(size), *_of_a_code_method(size), *_of_time_steps(size)]
    return Workload(
        _START.seconds + sum(count * each.seconds for count, each in terms),
        _START.megabytes + sum(count * each.megabytes for count, each in terms),
    )


def _of_any_method(size: Size) -> list[tuple[float, Workload]]:
    """Counts, each with what one of it costs."""
    stations = size.stations
    return [
        (size.values, Workload(1e-5, 1e-3)),
        (size.tendons, Workload(3.6e-3, 0.1)),
        (size.ages, Workload(3.3e-3, 0.05)),
        (stations, Workload(2.9e-5, 8e-3)),
        (size.panels * size.tendons, Workload(2e-6, 1.2e-3)),
        (stations * size.tendons, Workload(1.6e-6, 4e-4)),
        (stations * size.supports, Workload(0, 4e-5)),
        (stations * size.live_cases, Workload(7.3e-7, 8e-5)),
        (stations * size.ages, Workload(8.3e-7, 1e-4)),
        (stations * size.ages * size.tendons, Workload(4e-8, 0)),
    ]


def _of_a_code_method(size: Size) -> list[tuple[float, Workload]]:
    """Each load creeps from its own age, and each change of the structure redistributes all that came before."""
    if size.method is None or size.steps or not size.method.over_time:
        return []
    intervals = min(size.ages * size.tendons, pci_1975.MAX_TENDON_INTERVALS) if size.method is pci_1975.METHOD else 0
    return [
        (size.stations * size.ages, Workload(0, 2.2e-4)),
        (size.stations * size.changes * size.ages, Workload(5e-8, 0)),
        (size.stations * size.changes * size.supports, Workload(0, 1e-5)),
        (intervals, Workload(1e-3, 0)),
        (min(size.stations * intervals, pci_1975.MAX_STATES), Workload(0, 1e-4)),
    ]


def _of_time_steps(size: Size) -> list[tuple[float, Workload]]:
    if not size.steps:
        return []
    steps = size.steps + 2 * size.ages
    return [
        (steps, Workload(5e-5, 5e-3)),
        (size.pulls, Workload(6e-5, 0)),
        (size.stations * size.changes * size.supports, Workload(0, 1e-5)),
        (min(size.stations * steps, time_step.MAX_STATES), Workload(1.4e-7, 1.2e-4)),
        (min(size.stations * steps * size.tendons, time_step.MAX_STATES), Workload(1e-7, 3e-5)),
        (size.samples * (steps + size.pulls) * size.panels * (4 + size.tendons), Workload(3e-8, 0)),
        (size.samples * size.panels, Workload(0, 3e-5)),
        (bool(size.tests), Workload(0.45, 40)),
    ]
