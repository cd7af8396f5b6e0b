"""The pulls on a member's tendons in the order of the work, and the checking of what is typed about them."""

import datetime
from abc import ABC, abstractmethod
from collections import Counter
from collections.abc import Callable, Collection, Mapping, Sequence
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
from losses.site.types import ListedElongation, Operation, Seating
from losses.staging.events import Stress
from losses.staging.schedule import schedule_of
from losses.structure.supports import Support
from losses.units.kinds import System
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


class Plan(ABC):
    """What is stressed on one run, in order. A tendon is known by its index in the run's document."""

    name: str
    system: System
    names: dict[int, str]
    pulls: list[PhysicalPull]
    operations: list[Operation]
    #: The names of the tendons that are stressed in the bed.
    pretensioned: list[str]
    #: Whether the run counts losses over time between two pulls.
    over_time: bool
    #: The elongation that is asked for first.
    usual_seating: Seating = "before_seating"
    #: The accepted range, in percent, if the run's document has one of its own.
    listed_tolerance: float | None = None
    #: The index, after the last tendon's, of the set-up that holds wherever a tendon's own is empty.
    shared_setup: int | None = None

    @property
    def setup_names(self) -> dict[int, str]:
        return self.names

    def listed(self, index: int) -> ListedElongation | None:
        """What the run's elongation list gives, if it has one."""
        return None

    @abstractmethod
    def layout(self, index: int) -> Layout: ...

    @abstractmethod
    def live_ends(self, index: int) -> Collection[End]: ...

    @abstractmethod
    def has_uniform_set(self, index: int) -> bool: ...

    @abstractmethod
    def expect(
        self, index: int, setup: Setup, jacks: Mapping[End, SiteJack], reel: MillCertificate | None = None
    ) -> list[ExpectedTendon]:
        """One for each pull. Raises an InputError."""

    def rig(self, index: int, values: Any = None, jacks: Mapping[End, SiteJack] | None = None) -> Rig:
        """Raises an InputError."""
        jacks = jacks or {}
        setup, problems = Setup.read(values or {})
        problems += [
            problem(f"{end}_jack", _dead_end_message(end)) for end in jacks if end not in self.live_ends(index)
        ]
        if problems:
            raise InputError(problems)
        return Rig(setup, jacks, self.expect(index, setup, jacks))

    def reading(self, pull: PhysicalPull, values: Any) -> SiteReading:
        """Raises an InputError."""
        reading, problems = SiteReading.read(values)
        for end in (end for end in ENDS if end not in self.live_ends(pull.tendon)):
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
        return self.expect(index, rig.setup, rig.jacks, reel)


class StressingPlan(Plan):
    """The plan of a member. A further pull needs the member's `result`, which is calculated if it is not given."""

    def __init__(self, document: Any, result: MemberResult | None = None) -> None:
        reading = read(document)
        self.document = reading.document
        self.system = reading.document.units
        self.name = reading.document.name
        self.over_time = reading.method.over_time
        self.uniform_set = getattr(reading.options, "anchor_set_model", None) == "uniform"
        self.layouts = {layout.index: layout for layout in reading.layouts if layout.tendon.post_tensioned}
        self.pretensioned = [layout.name for layout in reading.layouts if not layout.tendon.post_tensioned]
        typed = {index: layout.name for index, layout in self.layouts.items()}
        self.names = distinct_names(typed, lambda index, name: _labels(name, self.layouts[index]))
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

    def layout(self, index: int) -> Layout:
        return self.layouts[index]

    def live_ends(self, index: int) -> Collection[End]:
        return self.layouts[index].jacks

    def has_uniform_set(self, index: int) -> bool:
        return self.uniform_set

    def expect(
        self, index: int, setup: Setup, jacks: Mapping[End, SiteJack], reel: MillCertificate | None = None
    ) -> list[ExpectedTendon]:
        return expect(self.layouts[index], self.uniform_set, setup, jacks, self._losses[index], reel)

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


def labels_of_copies(name: str, number: int) -> list[str]:
    return [name] if number == 1 else [f"{name} #{copy}" for copy in range(1, number + 1)]


def distinct_names(typed: Mapping[int, str], labels_of: Callable[[int, str], list[str]]) -> dict[int, str]:
    """Each name, with its place in the list wherever a label would otherwise be used twice."""
    names = {index: " ".join(name.split()) for index, name in typed.items()}
    counts = Counter(label.casefold() for index, name in names.items() for label in labels_of(index, name))
    if max(counts.values(), default=1) == 1 and len(set(names.values())) == len(names):
        return names
    return {index: f"{name} ({index + 1})" for index, name in names.items()}


def _labels(name: str, layout: Layout) -> list[str]:
    """One for each turn."""
    copies = labels_of_copies(name, layout.tendon.number)
    pulls = len(layout.tendon.restressing) + 1
    return copies if pulls == 1 else [f"{copy} (pull {pull})" for pull in range(1, pulls + 1) for copy in copies]


def _dead_end_message(end: str) -> str:
    return f"This tendon is not jacked at its {end} end. Leave this empty."


def _is_date(text: str) -> bool:
    try:
        return datetime.date.fromisoformat(text).isoformat() == text
    except ValueError:
        return False
