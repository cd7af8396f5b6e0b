"""The pulls on a member's tendons in the order of the work, and the checking of what is typed about them."""

import datetime
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from losses.calculation import calculate
from losses.errors import InputError, problem
from losses.geometry.tendons import Layout
from losses.result.types import ENDS, End, MemberResult
from losses.site.calibration import SiteJack
from losses.site.entries import MillCertificate, Setup, SiteReading
from losses.site.expected import ExpectedTendon, expect
from losses.site.operations import Operations
from losses.site.pulls import losses_between_pulls
from losses.staging.events import Stress
from losses.staging.schedule import schedule_of
from losses.structure.supports import Support
from losses.validation import read

#: A tendon keeps its steel, so these are read with its first pull.
STEEL_KEYS = ("reel", "area", "modulus")


@dataclass(frozen=True)
class PhysicalPull:
    """One pull on one of a tendon's `number`. Those of one step are made together. `copy` and `pull` count from 1."""

    tendon: int
    copy: int
    pull: int
    #: Its reading is stored under this: the copies, counted on through the further pulls.
    turn: int
    label: str
    step: int
    age: float | None


@dataclass(frozen=True)
class Rig:
    """A tendon's set-up, its jacks by end, and what they lead one to expect in each pull."""

    setup: Setup
    jacks: Mapping[End, SiteJack]
    expected: Sequence[ExpectedTendon]


class StressingPlan:
    """A further pull needs the member's `result`, which is calculated if it is not given."""

    def __init__(self, document: Any, result: MemberResult | None = None) -> None:
        reading = read(document)
        self.document = reading.document
        self.system = reading.document.units
        self.method = reading.method
        self.uniform_set = getattr(reading.options, "anchor_set_model", None) == "uniform"
        self.layouts = {layout.index: layout for layout in reading.layouts if layout.tendon.post_tensioned}
        self.pretensioned = [layout.name for layout in reading.layouts if not layout.tendon.post_tensioned]
        self.names = self._names()
        supports = [Support(each.at, index=index) for index, each in enumerate(self.document.all_supports)]
        schedule = schedule_of(self.document, reading.layouts, supports)
        steps = {event: self._turns(event) for event in schedule.stressings}
        self.pulls = self._in_order(steps)
        counts = {event: len(turns) for event, turns in steps.items()}
        self.operations = Operations(self.document, reading.layouts, self.names).in_order(schedule, counts)
        self._losses: dict[int, list[float]] = {index: [] for index in self.layouts}
        for index, layout in self.layouts.items():
            if layout.tendon.restressing:
                result = result or calculate(document).to_dict()
                self._losses[index] = losses_between_pulls(
                    layout, self.uniform_set, result["tendons"][index], self.system
                )

    def rig(self, index: int, values: Any = None, jacks: Mapping[End, SiteJack] | None = None) -> Rig:
        """Raises an InputError."""
        layout = self.layouts[index]
        jacks = jacks or {}
        setup, problems = Setup.read(values or {})
        problems += [problem(f"{end}_jack", _dead_end_message(end)) for end in jacks if end not in layout.jacks]
        if problems:
            raise InputError(problems)
        return Rig(setup, jacks, expect(layout, self.uniform_set, setup, jacks, self._losses[index]))

    def reading(self, pull: PhysicalPull, values: Any) -> SiteReading:
        """Raises an InputError."""
        reading, problems = SiteReading.read(values)
        for end in (end for end in ENDS if end not in self.layouts[pull.tendon].jacks):
            problems += [
                problem(key, _dead_end_message(end))
                for key in (end, f"{end}_seated", f"{end}_gauge")
                if values.get(key)
            ]
        if pull.pull > 1:
            message = "A tendon keeps its steel. Give this with its first pull."
            problems += [problem(key, message) for key in STEEL_KEYS if values.get(key)]
        if not problems and reading.date and not _is_date(reading.date):
            problems.append(problem("date", "Write the date as year-month-day, like 2026-03-31."))
        if problems:
            raise InputError(problems)
        return reading

    def expected(self, index: int, rig: Rig, reel: MillCertificate) -> Sequence[ExpectedTendon]:
        """In each pull, of the steel of a reel. Raises an InputError."""
        if reel.area is None and reel.modulus is None:
            return rig.expected
        return expect(self.layouts[index], self.uniform_set, rig.setup, rig.jacks, self._losses[index], reel)

    def _names(self) -> dict[int, str]:
        """Each tendon's name, with its place in the list wherever a label would otherwise be used twice."""
        names = {index: " ".join(layout.name.split()) for index, layout in self.layouts.items()}
        labels = [label for index, name in names.items() for label in _labels(name, self.layouts[index])]
        counts = Counter(label.casefold() for label in labels)
        if max(counts.values(), default=1) == 1 and len(set(names.values())) == len(names):
            return names
        return {index: f"{name} ({index + 1})" for index, name in names.items()}

    def _turns(self, event: Stress) -> list[list[tuple[int, int]]]:
        """The tendon and the copy under each jack, turn by turn. The release of pretensioned steel is no turn."""
        groups = (group for group in event.groups if group.tendons[0] in self.layouts)
        return [[(index, copy) for index in turn] for group in groups for copy, turn in enumerate(group.turns, 1)]

    def _in_order(self, steps: Mapping[Stress, list[list[tuple[int, int]]]]) -> list[PhysicalPull]:
        """The order that the calculation of elastic shortening assumes."""
        labels = {index: _labels(self.names[index], layout) for index, layout in self.layouts.items()}
        found: list[PhysicalPull] = []
        pulls = Counter[int]()
        step = 0
        for event, turns in steps.items():
            age = self.document.ages.transfer if event.age is None else event.age
            pulls.update(event.tendons)
            for together in turns:
                step += 1
                for index, copy in together:
                    turn = copy + (pulls[index] - 1) * self.layouts[index].tendon.number
                    found.append(PhysicalPull(index, copy, pulls[index], turn, labels[index][turn - 1], step, age))
        return found


def _labels(name: str, layout: Layout) -> list[str]:
    """One for each turn."""
    number = layout.tendon.number
    copies = [name] if number == 1 else [f"{name} #{copy}" for copy in range(1, number + 1)]
    pulls = len(layout.tendon.restressing) + 1
    return copies if pulls == 1 else [f"{copy} (pull {pull})" for pull in range(1, pulls + 1) for copy in copies]


def _dead_end_message(end: str) -> str:
    return f"This tendon is not jacked at its {end} end. Leave this empty."


def _is_date(text: str) -> bool:
    try:
        return datetime.date.fromisoformat(text).isoformat() == text
    except ValueError:
        return False
