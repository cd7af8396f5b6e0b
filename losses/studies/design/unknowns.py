"""What a search may change. Each unknown maps a whole number to the new values of the chosen tendons."""

import heapq
from collections.abc import Mapping, Sequence
from typing import Any, Literal

from losses.document.tendon import Restressing, Tendon
from losses.errors import InputError, problem, refusal
from losses.geometry.tendons import Layout, jacking_stress, second_jacking_stress
from losses.units import kinds
from losses.validation.advice.life import greatest_jacking_stress

#: New values by the tendon's index. None removes the key.
Edits = dict[int, dict[str, Any]]

UNKNOWNS = {"jacking": "Jacking force", "strands": "Number of strands", "tendons": "Number of tendons"}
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
        self.chosen = chosen
        self._typed = document["tendons"]
        ratios = [greatest_jacking_stress(layout.tendon) / layout.tendon.steel.strength for layout in chosen]
        self.start = max(self.minimum, round(RATIO_STEPS * sum(ratios) / len(ratios)))

    def edits(self, step: int) -> Edits:
        return {layout.index: self._scaled(layout, step / RATIO_STEPS) for layout in self.chosen}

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

    def amount(self, step: int) -> float:
        return step / RATIO_STEPS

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
        self.chosen = chosen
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
        for layout, count in zip(self.chosen, self._shared(total), strict=True):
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

    def amount(self, total: int) -> int:
        """The tendons, or the strands in all of them."""
        if self._key == "number":
            return total
        return sum(n * each.tendon.number for n, each in zip(self._shared(total), self.chosen, strict=True))

    def describe(self, total: int) -> str:
        amount = self.amount(total)
        noun = "tendon" if self._key == "number" else "strand"
        return f"1 {noun}" if amount == 1 else f"{amount} {noun}s"


Unknown = JackingRatio | SteelCount


def check_unknown(by: Any) -> None:
    if not isinstance(by, str) or by not in UNKNOWNS:
        raise refusal("by", f"Choose one of: {', '.join(UNKNOWNS)}.")


def unknown_for(by: str, chosen: Sequence[Layout], document: Mapping[str, Any]) -> Unknown:
    if by == "jacking":
        return JackingRatio(chosen, document)
    return SteelCount(chosen, document, "count" if by == "strands" else "number")


def usual_unknown(chosen: Sequence[Layout]) -> str:
    """What an engineer would change: the number of a slab's monostrands, or else the strands, if they are counted."""
    tendons = [layout.tendon for layout in chosen]
    if any(tendon.count is None for tendon in tendons):
        return "jacking"
    monostrands = all(tendon.count == 1 and tendon.system != "pretensioned" for tendon in tendons)
    return "tendons" if monostrands else "strands"


def edited(document: dict[str, Any], edits: Edits) -> dict[str, Any]:
    tendons = [tendon | edits.get(index, {}) for index, tendon in enumerate(document["tendons"])]
    return document | {"tendons": [{key: value for key, value in t.items() if value is not None} for t in tendons]}


def chosen_tendons(layouts: list[Layout], only: Any) -> list[Layout]:
    """A temporary tendon is gone in the end, so it cannot make up the force."""
    if lasting := [layout for layout in _listed(layouts, only) if layout.tendon.removed_age is None]:
        return lasting
    raise refusal("only", "A temporary tendon leaves no force in the end. Choose a tendon that stays.")


def _listed(layouts: list[Layout], only: Any) -> list[Layout]:
    if only is None:
        return layouts
    advice = f"List tendons by name, such as “{layouts[0].name}”, or by index from 0 to {len(layouts) - 1}."
    if not isinstance(only, list | tuple) or not only or any(type(item) not in (str, int) for item in only):
        raise refusal("only", advice)
    asked = set(only)
    if asked - {key for layout in layouts for key in (layout.name, layout.index)}:
        raise refusal("only", f"The member has no such tendon. {advice}")
    return [layout for layout in layouts if asked & {layout.name, layout.index}]
