"""The steps of a result gathered into the lines that are printed: one for each formula, with a case for each tendon."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import groupby

from losses.result.types import Step
from reports.common.notation import listed


@dataclass
class Case:
    """A step, and the tendons for which every printed figure of it is the same."""

    step: Step
    tendons: list[int]


@dataclass
class Line:
    """Steps that differ only in their numbers."""

    cases: list[Case] = field(default_factory=list)

    @property
    def step(self) -> Step:
        return self.cases[0].step

    def add(self, step: Step) -> None:
        tendon = step.get("tendon")
        tendons = [] if tendon is None else list(step.get("tendons", [tendon]))
        same = next((case for case in self.cases if _figures(case.step) == _figures(step)), None)
        if same:
            same.tendons += tendons
        else:
            self.cases.append(Case(step, tendons))


def tendon_names(tendons: Sequence[int], names: Sequence[str]) -> str:
    """The names of these tendons. It is empty where a case holds for the whole member or for every tendon."""
    return "" if len(set(tendons)) == len(names) else listed([names[index] for index in sorted(set(tendons))])


def gathered(steps: Iterable[Step]) -> list[Line]:
    """The lines under one heading. The steps of every tendon keep their order."""
    lines: list[Line] = []
    for _, run in groupby(steps, key=_turn):
        done: list[Line] = []
        waiting: list[Line] = []
        ahead = lines
        for step in run:
            forms = (_form(line.step) for line in ahead) if step.get("tendon") is not None else ()
            place = next((index for index, form in enumerate(forms) if form == _form(step)), None)
            if place is None:
                waiting.append(Line())
                waiting[-1].add(step)
            else:
                # A line of this tendon's own goes as late as it can, after the shared values that it may use.
                ahead[place].add(step)
                done += [*ahead[:place], *waiting, ahead[place]]
                waiting = []
                ahead = ahead[place + 1 :]
        lines = done + ahead + waiting
    return lines


def _turn(step: Step) -> object:
    """What the steps of one tendon's turn share. In a run of engine 0.1, a value of the whole member ends a turn."""
    return step["group"] if "section" in step else step.get("tendon")


def _form(step: Step) -> tuple[object, ...]:
    return step["symbol"], step["title"], step["reference"], step["kind"], step.get("formula"), step["unit"]


def _figures(step: Step) -> tuple[object, ...]:
    return step["text"], step.get("substituted"), step.get("note"), step.get("table")
