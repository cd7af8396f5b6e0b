"""The physical tendons of a member in their order of stressing, and the checking of what is typed about them."""

import datetime
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from losses.errors import InputError, problem
from losses.geometry.tendons import Layout
from losses.result.types import ENDS, End
from losses.site.calibration import SiteJack
from losses.site.entries import Setup, SiteReading
from losses.site.expected import ExpectedTendon, expect
from losses.staging.stressing_order import stressings
from losses.validation import read


@dataclass(frozen=True)
class PhysicalTendon:
    """One of a tendon's `number`. Those of one step are stressed together."""

    tendon: int
    copy: int
    label: str
    step: int
    age: float | None


@dataclass(frozen=True)
class Rig:
    """A tendon's set-up, its jacks by end, and what they lead one to expect."""

    setup: Setup
    jacks: Mapping[End, SiteJack]
    expected: ExpectedTendon


class StressingPlan:
    def __init__(self, document: Any) -> None:
        reading = read(document)
        self.document = reading.document
        self.system = reading.document.units
        self.uniform_set = getattr(reading.options, "anchor_set_model", None) == "uniform"
        self.layouts = {layout.index: layout for layout in reading.layouts if layout.tendon.post_tensioned}
        self.pretensioned = [layout.name for layout in reading.layouts if not layout.tendon.post_tensioned]
        self.names = self._names()
        self.tendons = self._in_order()

    def rig(self, index: int, values: Any = None, jacks: Mapping[End, SiteJack] | None = None) -> Rig:
        """Raises an InputError."""
        layout = self.layouts[index]
        jacks = jacks or {}
        setup, problems = Setup.read(values or {})
        problems += [problem(f"{end}_jack", _dead_end_message(end)) for end in jacks if end not in layout.jacks]
        if problems:
            raise InputError(problems)
        return Rig(setup, jacks, expect(layout, self.uniform_set, setup, jacks))

    def reading(self, index: int, rig: Rig, values: Any) -> tuple[SiteReading, ExpectedTendon]:
        """A reading, and what is expected of the steel of its reel. Raises an InputError."""
        layout = self.layouts[index]
        reading, problems = SiteReading.read(values)
        for end in (end for end in ENDS if end not in layout.jacks):
            problems += [
                problem(key, _dead_end_message(end))
                for key in (end, f"{end}_seated", f"{end}_gauge")
                if values.get(key)
            ]
        if not problems and reading.date and not _is_date(reading.date):
            problems.append(problem("date", "Write the date as year-month-day, like 2026-03-31."))
        if problems:
            raise InputError(problems)
        if reading.area is None and reading.modulus is None:
            return reading, rig.expected
        return reading, expect(layout, self.uniform_set, rig.setup, rig.jacks, reading)

    def _names(self) -> dict[int, str]:
        """Each tendon's name, with its place in the list wherever a label would otherwise be used twice."""
        names = {index: " ".join(layout.name.split()) for index, layout in self.layouts.items()}
        labels = [label for index, name in names.items() for label in _labels(name, self.layouts[index])]
        counts = Counter(label.casefold() for label in labels)
        if max(counts.values(), default=1) == 1 and len(set(names.values())) == len(names):
            return names
        return {index: f"{name} ({index + 1})" for index, name in names.items()}

    def _in_order(self) -> list[PhysicalTendon]:
        """The order that the calculation of elastic shortening assumes."""
        transfer = self.document.ages.transfer
        found: list[PhysicalTendon] = []
        step = 0
        for event in stressings(self.layouts.values(), transfer):
            age = transfer if event.age is None else event.age
            for group in event.groups:
                labels = {index: _labels(self.names[index], self.layouts[index]) for index in group.tendons}
                for copy, turn in enumerate(group.turns):
                    step += 1
                    found += [PhysicalTendon(index, copy + 1, labels[index][copy], step, age) for index in turn]
        return found


def _labels(name: str, layout: Layout) -> list[str]:
    number = layout.tendon.number
    return [name] if number == 1 else [f"{name} #{copy}" for copy in range(1, number + 1)]


def _dead_end_message(end: str) -> str:
    return f"This tendon is not jacked at its {end} end. Leave this empty."


def _is_date(text: str) -> bool:
    try:
        return datetime.date.fromisoformat(text).isoformat() == text
    except ValueError:
        return False
