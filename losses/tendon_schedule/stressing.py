"""The tendons of a schedule on site: each of a mark's quantity is one pull."""

from collections.abc import Collection, Mapping
from dataclasses import replace
from typing import Any

from losses.errors import refusal
from losses.geometry.tendons import Layout
from losses.result.types import End
from losses.site.calibration import SiteJack
from losses.site.entries import MillCertificate, Setup
from losses.site.expected import ExpectedTendon, expect
from losses.site.plan import PhysicalPull, Plan, distinct_names, labels_of_copies
from losses.site.types import ListedElongation
from losses.tendon_schedule.types import ScheduleResult
from losses.tendon_schedule.validation import mark_document
from losses.validation import read

ALL_MARKS = "All marks"


class TendonSchedulePlan(Plan):
    """The pulls come from the elongation list. A mark is laid out only when something is expected of it."""

    def __init__(self, document: Any, result: ScheduleResult) -> None:
        self._document = document
        self._marks = result["marks"]
        self._laid_out: dict[int, tuple[Layout, bool]] = {}
        if len(self._marks) != len(document["marks"]):
            raise refusal("marks", "The run's list does not have the marks of its table. Calculate it again.")
        self.name = result["name"]
        self.system = result["unit_system"]
        self.listed_tolerance = result["tolerance_percent"]
        self.operations = []
        self.pretensioned = []
        self.over_time = True
        # A monostrand is marked with paint at the anchorage, and measured once its jack is off.
        self.usual_seating = "after_seating" if document["system"] == "unbonded" else "before_seating"
        self.names = distinct_names({index: mark["mark"] for index, mark in enumerate(self._marks)}, self._labels)
        self.shared_setup = len(self._marks)
        self.pulls = []
        for index, name in self.names.items():
            for copy, label in enumerate(self._labels(index, name), 1):
                self.pulls.append(PhysicalPull(index, copy, 1, copy, label, len(self.pulls) + 1, None))

    @property
    def setup_names(self) -> dict[int, str]:
        name = ALL_MARKS
        while name in self.names.values():
            name += "*"
        return {len(self._marks): name, **self.names}

    def layout(self, index: int) -> Layout:
        return self._lay_out(index)[0]

    def live_ends(self, index: int) -> Collection[End]:
        return [end["end"] for end in self._marks[index]["ends"]]

    def has_uniform_set(self, index: int) -> bool:
        return self._lay_out(index)[1]

    def expect(
        self, index: int, setup: Setup, jacks: Mapping[End, SiteJack], reel: MillCertificate | None = None
    ) -> list[ExpectedTendon]:
        return expect(self.layout(index), self.has_uniform_set(index), setup, jacks, reel=reel)

    def listed(self, index: int) -> ListedElongation:
        mark = self._marks[index]
        return {"before_seating": mark["before_seating"], "after_seating": mark["after_seating"]}

    def _labels(self, index: int, name: str) -> list[str]:
        return labels_of_copies(name, self._marks[index]["quantity"])

    def _lay_out(self, index: int) -> tuple[Layout, bool]:
        """No mark depends on another, so it is read as a schedule of one row. Raises an InputError."""
        if index not in self._laid_out:
            reading = read(mark_document({**self._document, "marks": [self._document["marks"][index]]}, 0))
            [layout] = reading.layouts
            # Where the schedule gives the area of a strand, the mark's member has only the area of them all.
            tendon = layout.tendon.model_copy(update={"count": self._marks[index]["strands"]})
            self._laid_out[index] = replace(layout, tendon=tendon), reading.options.anchor_set_model == "uniform"
        return self._laid_out[index]
