"""The results of two runs side by side."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import product
from typing import Any

from losses.result.types import ENDS, MemberResult
from reports.common.headline import summarise
from reports.common.notation import DASH, decimals_for, fixed, unit_text
from reports.common.remarks import warnings_of
from reports.common.supports import support_positions
from reports.common.tendon_stages import stages_of
from reports.tables.pulls import pulls_of
from reports.tables.reactions import UPWARD, carried, components_of

#: A figure's group, label, value and unit.
_Value = tuple[str, str, float | None, str]


@dataclass(frozen=True)
class RunFigure:
    value: float
    unit: str
    limit: float | None = None
    passed: bool | None = None
    #: A check gives a tension in the concrete by its size.
    is_tension: bool = False
    is_count: bool = False


@dataclass(frozen=True)
class Effect:
    """One figure in both runs. A side is None where that run has no such figure."""

    group: str
    label: str
    before: RunFigure | None
    after: RunFigure | None

    @property
    def change(self) -> float | None:
        if self.before and self.after and self.before.unit == self.after.unit:
            return self.after.value - self.before.value
        return None

    @property
    def percent(self) -> float | None:
        if self.change is None or not self.before or not self.before.value:
            return None
        return 100 * self.change / abs(self.before.value)

    @property
    def cells(self) -> list[str]:
        """Before, after, the change and its percentage, as they are shown. Compression is positive."""
        sides = (self.before, self.after)
        if any(side and side.is_tension for side in sides):
            before, after = (_as_stress(side) if side else None for side in sides)
            return replace(self, before=before, after=after).cells
        is_count = any(side and side.is_count for side in sides)
        decimals = 0 if is_count else decimals_for([side.value for side in sides if side])
        texts = [_shown(side, decimals) if side else DASH for side in sides]
        if self.change is None or not self.after or not round(self.change, decimals):
            return [*texts, DASH if self.change is None else "", ""]
        sign = "+" if self.change > 0 else ""
        percent = "" if self.percent is None else f"{sign}{fixed(self.percent, 1)} %"
        return [*texts, f"{sign}{fixed(self.change, decimals)} {unit_text(self.after.unit)}", percent]


def effects(before: MemberResult, after: MemberResult) -> list[Effect]:
    old, new = _by_name(before), _by_name(after)
    keys = list(new | old)
    groups = list(dict.fromkeys(key[0] for key in keys))
    keys.sort(key=lambda key: (groups.index(key[0]), key[1] == "Total loss"))
    return [Effect(key[0], key[1], old.get(key), new.get(key)) for key in keys]


def cautions(before: MemberResult, after: MemberResult) -> list[str]:
    """What, other than the inputs, a reader must know to compare the two."""
    notes = units_cautions(before, after)
    if not notes and before["governing"]["x"] != after["governing"]["x"]:
        notes.append("The governing station has moved: each run's losses are those at its own.")
    return notes + engine_cautions(before, after)


def units_cautions(before: Mapping[str, Any], after: Mapping[str, Any]) -> list[str]:
    if before["units"] == after["units"]:
        return []
    return ["The two runs are in different units, so no change is worked out where the units differ."]


def engine_cautions(before: Mapping[str, Any], after: Mapping[str, Any]) -> list[str]:
    if (old := before["engine_version"]) == (new := after["engine_version"]):
        return []
    return [f"Engines {old} and {new} calculated these runs, which may itself change the results."]


def warnings_only_in(result: MemberResult, other: MemberResult) -> list[str]:
    known = set(warnings_of(other))
    return [message for message in warnings_of(result) if message not in known]


def _as_stress(tension: RunFigure) -> RunFigure:
    return RunFigure(-tension.value, tension.unit, -(tension.limit or 0.0), tension.passed)


def _shown(figure: RunFigure, decimals: int) -> str:
    # A failure must never show as two equal numbers.
    while figure.passed is False and decimals < 9 and fixed(figure.value, decimals) == fixed(figure.limit, decimals):
        decimals += 1
    text = f"{fixed(figure.value, decimals)} {unit_text(figure.unit)}".strip()
    if figure.passed is None:
        return text
    return f"{text}, {'passes' if figure.passed else 'FAILS'} (limit {fixed(figure.limit, decimals)})"


def _by_name(result: MemberResult) -> dict[tuple[str, str, int], RunFigure]:
    """Tendons and checks may share a name, so each is also counted."""
    found = {}
    seen = Counter[tuple[str, str]]()
    for group, label, figure in _figures(result):
        seen[group, label] += 1
        found[group, label, seen[group, label]] = figure
    return found


def _figures(result: MemberResult) -> Iterator[tuple[str, str, RunFigure]]:
    """Each figure that the run has, after its group and its label."""
    for group, label, value, unit in _values(result):
        if value is not None:
            yield group, label, RunFigure(value, unit)
    for check in result["checks"]:
        figure = RunFigure(
            check["value"], check["unit"], check["limit"], check["passed"], check.get("kind") == "tension"
        )
        yield "Checks, each at its worst station", check["name"], figure


def _values(result: MemberResult) -> Iterator[_Value]:
    units = result["units"]
    at = result["governing"]["index"]
    combined = result["combined"]
    stages = stages_of(result["tendons"])
    group = "At the governing station"
    yield group, "Position x", result["governing"]["x"], units["position"]
    for stage, name in stages.items():
        yield group, f"Stress: {name.lower()}", combined["stress"][stage][at], units["stress"]
    for stage, name in stages.items():
        yield group, f"Force: {name.lower()}", combined["force"][stage][at], units["force"]
    for part, name in (result["loss_names"] | {"total": "Total loss"}).items():
        if part not in ("friction", "anchor_set") or f"after_{part}" in stages:
            yield "Losses there", name, combined["losses"][part][at], units["stress"]
    group = "Whole member"
    yield group, "Least final force", summarise(result)["least_force"], units["force"]
    yield group, "Final shortening", result["shortening"], units["length"]
    yield group, "Least factor against cracking", result["cracking_factor"], ""
    if moments := result.get("redistribution"):
        yield group, "Greatest moment redistributed by creep", max(moments, key=abs), units["moment"]
    yield from _elongations(result)
    yield from _reactions(result)


def _elongations(result: MemberResult) -> Iterator[_Value]:
    """The last pull keeps the tendon's plain name, so that it stands beside the only pull of another run."""
    for index, tendon in enumerate(result["tendons"]):
        pulls = [] if tendon["system"] == "pretensioned" else pulls_of(result, index)
        for pull, end in product(pulls, ENDS):
            name = tendon["name"] if pull is pulls[-1] else f"{tendon['name']}, pull {pull.number}"
            yield "Elongation before seating", f"{name}, {end}", pull.elongation[end] or None, result["units"]["length"]


def _reactions(result: MemberResult) -> Iterator[_Value]:
    """At transfer and in the end. A support that leaves has the most that it carried, for which it is designed.

    Supports are numbered from the left, the temporary ones apart, so that a moved one still finds its pair.
    """
    if not (stages := result.get("stages")):
        return
    units = result["units"]
    positions = support_positions(result)
    counts = Counter[str]()
    for index in sorted(range(len(positions)), key=positions.__getitem__):
        stays = index in stages[-1]["supports"]
        kind = "Support" if stays else "Temporary support"
        counts[kind] += 1
        group = f"{kind} {counts[kind]}"
        yield group, "Position x", positions[index], units["position"]
        yield group, f"{UPWARD.label}: at transfer", result["reactions"]["transfer"][index], units["force"]
        for component in components_of(result):
            values = [carried(stage, component)[index] or 0.0 for stage in stages]
            when, value = ("final", values[-1]) if stays else ("greatest", max(values, key=abs))
            yield group, f"{component.label}: {when}", value, units[component.quantity]
