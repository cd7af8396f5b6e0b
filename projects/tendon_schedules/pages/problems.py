"""The errors of a tendon schedule as a list, each named as the form names its input or its cell."""

from dataclasses import dataclass
from typing import NamedTuple

from losses.errors import Problem
from projects.models import Member
from projects.tendon_schedules.columns import mark_columns
from projects.tendon_schedules.form import BOX, ScheduleForm
from projects.tendon_schedules.marks import place_of
from projects.tendon_schedules.shared_inputs import Card, cards_of, inputs_of
from projects.tendon_schedules.subject import ScheduleSubject

#: More would push the form off the screen. Each error also stands at its input.
_MAX_LISTED = 12


class PlacedProblem(NamedTuple):
    #: Of its input. Both are empty for a problem of the whole.
    id: str
    place: str
    message: str


@dataclass(frozen=True)
class ProblemList:
    problems: list[PlacedProblem]

    def __len__(self) -> int:
        return len(self.problems)

    @property
    def listed(self) -> list[PlacedProblem]:
        return self.problems[:_MAX_LISTED]

    @property
    def more(self) -> int:
        return len(self.problems[_MAX_LISTED:])


def problems_of_form(form: ScheduleForm, cards: list[Card]) -> ProblemList:
    found = [PlacedProblem("", "", message) for message in form.errors.get("", [])]
    for card in cards:
        for node in (*card.usual, *card.rare):
            found += [PlacedProblem(node.id, f"{card.title} › {node.title}", message) for message in node.errors]
    found += [PlacedProblem(f"f-{BOX}", "Marks", message) for message in form.errors.get(BOX, [])]
    table = form.table
    order = list(mark_columns())
    for row, key in sorted(table.errors, key=lambda cell: (cell[0], order.index(cell[1]))):
        place = place_of(table.rows[row]["mark"], row + 1, key)
        found += [PlacedProblem(f"f-marks.{row}.{key}", place, message) for message in table.errors[row, key]]
    return ProblemList(found)


def problems_of(member: Member, known: list[Problem] | None = None) -> ProblemList:
    """Those that keep it from being calculated, or those that a run has met."""
    form = ScheduleForm(ScheduleSubject(member.project, member))
    if known is not None:
        form.show_instead(known)
    return problems_of_form(form, cards_of(inputs_of(form.entries, "", form.system, form.errors)))
