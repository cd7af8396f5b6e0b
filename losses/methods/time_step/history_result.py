"""The `history` of a result: the member's states at a choice of ages."""

import numpy as np

from losses.arrays import Array, ratio
from losses.methods.time_step.history import History
from losses.response.converter import UnitConverter
from losses.result.types import HistoryResult
from losses.units.kinds import FORCE, LENGTH, STRESS

#: The result lists at most so many ages, and so many tendon stresses in all.
MAX_AGES = 120
MAX_VALUES = 400_000


def history_result(history: History, halving: float | None) -> HistoryResult:
    """`halving` is the change of the loss with half as many steps."""
    member = history.member
    convert = UnitConverter(member.work.system, member.grid)
    listed = _listed_steps(history)
    station = member.governing[0]
    shown = member.grid.shown
    stressed = history.stressed[listed]

    shares = member.shares[:, station] * stressed
    shares = ratio(shares, shares.sum(axis=1, keepdims=True))
    parts = {name: values[listed] for name, values in _losses_so_far(history, station).items()}
    losses = {name: np.sum(values * shares, axis=1) for name, values in parts.items()}
    losses["total"] = np.sum(list(losses.values()), axis=0)
    deck_acts = np.array([member.schedule.at(age).composite for age in history.ages[listed].tolist()])

    def stress_of(index: int) -> list[list[float | None]]:
        there = stressed[:, index, None] & member.tendons[index].present[shown]
        return convert.masked(history.tendons[listed, index][:, shown], STRESS, there)

    return {
        "model": history.analysis.model.title,
        "age": history.ages[listed].round(6).tolist(),
        "tendons": [{"stress": stress_of(index)} for index in range(len(member.tendons))],
        "force": convert.number(history.force[listed][:, shown], FORCE),
        "deflection": convert.number(history.deflection[listed][:, shown], LENGTH),
        "losses": {name: convert.number(values, STRESS) for name, values in losses.items()},
        "concrete": {
            fibre: convert.masked(values[listed, station], STRESS, deck_acts | (fibre in ("top", "bottom")))
            for fibre, values in history.fibres.items()
        },
        "steps": int(history.lasts.sum()),
        "residual": history.residual,
        "halving": halving,
    }


def _losses_so_far(history: History, station: int) -> dict[str, Array]:
    """By step and tendon, each part of the loss at a station since the tendon's latest pull."""
    member = history.member
    parts = {name: np.zeros(history.stressed.shape) for name in ("friction", "anchor_set")}
    parts |= {name: values[..., station].cumsum(axis=0) for name, values in history.parts.items()}
    for index, tendon in enumerate(member.tendons):
        for place, (step, pull) in enumerate(zip(history.pulled[index], tendon.pulls, strict=False)):
            for name in history.parts if place else ():
                parts[name][step:, index] -= parts[name][step - 1, index]
            parts["friction"][step:, index] = member.along(pull.friction)[station]
            parts["anchor_set"][step:, index] = member.along(pull.anchor_set)[station]
    return parts


def _listed_steps(history: History) -> list[int]:
    """An even choice, with the two sides of each event where there is room."""
    count = len(history.events)
    room = int(np.clip(MAX_VALUES // history.tendons[0].size, 8, MAX_AGES))
    events = np.flatnonzero(~history.lasts)
    kept = {*events, *np.maximum(events - 1, 0)} if 4 * len(events) <= room else set()
    evenly = np.linspace(0, count - 1, min(room - len(kept), count)).round()
    return sorted({*map(int, kept), *map(int, evenly)})
