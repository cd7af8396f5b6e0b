"""The steps of a history at which the concrete is checked."""

from collections.abc import Iterator

import numpy as np

from losses.methods.time_step.history import History
from losses.response.checks.stresses import GREATEST, LEAST, worst_live_stress
from losses.response.instants import Instant, days, final_instant, in_service_at, service_age
from losses.response.outcome import SolvedStage

#: In MPa. A stress that turns by less than this between two events needs no stage of its own.
LEAST_TURN = 1e-3


def solved_stages(history: History) -> Iterator[SolvedStage]:
    member = history.member
    instants = list(history.around_events())
    last_event = instants[-1][0]
    in_service = history.last_step
    if age := service_age(member):
        in_service = max(int(np.searchsorted(history.ages, age)), last_event)
    if in_service < history.last_step:
        instants.append((in_service, in_service_at(member, float(history.ages[in_service]))))

    bounds = sorted({step for step, _ in instants} | {history.last_step})
    for start, end in zip(bounds, bounds[1:], strict=False):
        for step in _turning_steps(history, start, end, live=start >= in_service):
            age = float(history.ages[step])
            stage = history.schedule.after(history.events[step])
            turning = (
                in_service_at(member, age) if start >= in_service else Instant(f"at {days(age)}", age, stage, "between")
            )
            instants.append((step, turning))
    instants.sort(key=lambda pair: pair[0])
    for step, instant in [*instants, (history.last_step, final_instant(member))]:
        yield history.stage(step, instant)


def _turning_steps(history: History, start: int, end: int, live: bool) -> list[int]:
    """The steps between two stages at which a fibre's extreme stress goes beyond its values at both."""
    if end - start < 2:
        return []
    member = history.member
    steps = set()
    for fibre, stresses in history.fibres.items():
        shown = stresses[start : end + 1, member.grid.shown]
        for direction in (GREATEST, LEAST):
            worst = shown + worst_live_stress(member, fibre, direction)[member.grid.shown] if live else shown
            extreme = worst.max(axis=1) if direction == GREATEST else -worst.min(axis=1)
            if extreme.max() > max(extreme[0], extreme[-1], 0) + LEAST_TURN:
                steps.add(start + int(extreme.argmax()))
    return sorted(steps)
