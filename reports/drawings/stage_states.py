"""What there is to draw at each stage of a result."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from losses.result.types import ConstructionStage, MemberResult
from reports.common.silhouette import supports_of


@dataclass(frozen=True)
class StageState:
    """Supports, joints and tendons are given by their indices."""

    supports: tuple[int, ...]
    settled: tuple[int, ...]
    open_joints: tuple[int, ...]
    #: How often each tendon that carries force has been stressed.
    pulls: dict[int, int]
    deck: Literal["none", "wet", "acting"]


def state_of(result: MemberResult, index: int) -> StageState:
    """The state at this entry of `result["stages"]`."""
    stages = result["stages"]
    stage = stages[index]
    geometry = result["geometry"]
    supports = supports_of(geometry)
    settling = (each for each in stage["supports"] if supports[each]["settlement"])
    pulls = {
        each: 1
        + sum(_is_past(stages, index, age, "stressing") for age in geometry["tendons"][each].get("restressed_ages", []))
        for each in stage["tendons"]
    }
    cast = result["composite"]["stages"]["after_deck"]["age"] if "composite" in result else None
    return StageState(
        supports=tuple(stage["supports"]),
        settled=tuple(
            each for each in settling if _is_past(stages, index, supports[each]["settlement_age"], "settlement")
        ),
        open_joints=tuple(stage["open_joints"]),
        pulls=pulls,
        deck="acting" if stage["composite"] else "wet" if _is_past(stages, index, cast, "deck") else "none",
    )


def _is_past(stages: Sequence[ConstructionStage], index: int, age: float | None, event: str) -> bool:
    """Whether an event has happened by this stage. Within its own age, only the names of the stages can tell."""
    now = stages[index]["age"]
    if age is None:
        return False
    if now is None:  # the age at transfer or the final age was not given
        return index == len(stages) - 1
    if abs(now - age) > 1e-5:
        return now > age
    so_far = stages[: index + 1]
    return any(stage["age"] == now and "after" in stage["name"] and event in stage["name"] for stage in so_far)
