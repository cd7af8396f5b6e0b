"""What a search may change. Each unknown maps a whole number to the new values of the chosen tendons."""

import heapq
from collections.abc import Mapping, Sequence
from typing import Any, Literal

from losses.document.tendon import Restressing, Tendon
from losses.errors import InputError, problem
from losses.geometry.tendons import Layout, jacking_stress, second_jacking_stress
from losses.units import kinds
from losses.validation.advice.life import greatest_jacking_stress

#: New values by the tendon's index. None removes the key.
Edits = dict[int, dict[str, Any]]

RATIO_STEPS = 10_000
MIN_RATIO = 0.1
MAX_TOTAL_COUNT = 5000
#: Finer than the steps, so that every pull rises with each step.
_SHARE_DECIMALS = 6


def has_second_jack(tendon: Tendon) -> bool:
    """Whether the later end has a stress of its own."""
    return tendon.second_jacking_stress is not None or tendon.second_jacking_force is not None


class JackingRatio:
    """One ratio fpj / fpu for every chosen tendon, in steps of 1 / RATIO_STEPS.

    It is that of a tendon's hardest pull. Its other pulls, and the jack at its other end, keep their proportions to it.
    """

    minimum = round(MIN_RATIO * RATIO_STEPS)
    maximum = RATIO_STEPS

    def __init__(self, chosen: Sequence[Layout], document: Mapping[str, Any]) -> None:
        self._chosen = chosen
        self._typed = document["tendons"]
        ratios = [greatest_jacking_stress(layout.tendon) / layout.tendon.steel.strength for layout in chosen]
        self.start = max(self.minimum, round(RATIO_STEPS * sum(ratios) / len(ratios)))

    def edits(self, step: int) -> Edits:
        return {layout.index: self._scaled(layout, step / RATIO_STEPS) for layout in self._chosen}

    def _scaled(self, layout: Layout, ratio: float) -> dict[str, Any]:
        tendon = layout.tendon

        def scaled(stress: float, prefix: str = "") -> dict[str, Any]:
            share = round(ratio * stress / greatest_jacking_stress(tendon), _SHARE_DECIMALS)
            return {f"{prefix}jacking_stress": share, f"{prefix}jacking_force": None}

        edit = scaled(jacking_stress(tendon))
        if has_second_jack(tendon):
            edit |= scaled(second_jacking_stress(tendon), "second_")
        if tendon.restressing:
            edit["restressing"] = [
                {"age": typed["age"], "jacking_stress": scaled(jacking_stress(tendon, pull))["jacking_stress"]}
                for typed, pull in zip(self._typed[layout.index]["restressing"], tendon.restressing, strict=True)
            ]
        return edit

    def describe(self, step: int) -> str:
        return f"jacking to {step / RATIO_STEPS:g} of the tensile strength"


class SteelCount:
    """The sum of the chosen tendons' `count` or `number`, shared among them in their present proportions."""

    def __init__(self, chosen: Sequence[Layout], document: Mapping[str, Any], key: Literal["count", "number"]) -> None:
        advice = "Give a size and a count in place of the area, or leave this tendon out of the search."
        if lacking := [layout for layout in chosen if getattr(layout.tendon, key) is None]:
            raise InputError(
                problem(f"{each.path}.area", f"An area has no strands to count. {advice}") for each in lacking
            )
        self._chosen = chosen
        self._key = key
        self._typed = document["tendons"]
        self._system: kinds.System = document["units"]
        self._present: list[int] = [getattr(layout.tendon, key) for layout in chosen]
        self.minimum = len(chosen)
        self.start = sum(self._present)
        self.maximum = max(self.start, MAX_TOTAL_COUNT)

    def _shared(self, total: int) -> list[int]:
        """One at a time to the tendon furthest behind its share, so that a greater total takes from none."""
        counts = [1] * len(self._present)
        waiting = sorted((1.5 / present, index) for index, present in enumerate(self._present))
        for _ in range(total - len(counts)):
            index = waiting[0][1]
            counts[index] += 1
            heapq.heapreplace(waiting, ((counts[index] + 0.5) / self._present[index], index))
        return counts

    def edits(self, total: int) -> Edits:
        edits: Edits = {}
        for layout, count in zip(self._chosen, self._shared(total), strict=True):
            edits[layout.index] = {self._key: count}
            if self._key == "count" and count != layout.tendon.count:
                edits[layout.index] |= self._forces(layout, count / (layout.tendon.count or 1))
        return edits

    def _forces(self, layout: Layout, factor: float) -> dict[str, Any]:
        """The stresses are held, so each force that was given follows the count."""

        def followed(part: Tendon | Restressing, *keys: str) -> dict[str, Any]:
            given = {key: force for key in keys if (force := getattr(part, key))}
            return {key: kinds.FORCE.show(force * factor, self._system, 12) for key, force in given.items()}

        tendon = layout.tendon
        edit = followed(tendon, "jacking_force", "second_jacking_force")
        if tendon.restressing:
            pulls = zip(self._typed[layout.index]["restressing"], tendon.restressing, strict=True)
            edit["restressing"] = [typed | followed(pull, "jacking_force") for typed, pull in pulls]
        return edit

    def describe(self, total: int) -> str:
        if self._key == "number":
            return "1 tendon" if total == 1 else f"{total} tendons"
        strands = sum(n * each.tendon.number for n, each in zip(self._shared(total), self._chosen, strict=True))
        return "1 strand" if strands == 1 else f"{strands} strands"
