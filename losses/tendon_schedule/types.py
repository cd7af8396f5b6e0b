"""The types of a tendon schedule's result. It is plain JSON at run time, in the units that `units` names."""

from typing import Literal, NotRequired

from typing_extensions import TypedDict

from losses.document.tendon import Jacking
from losses.result.geometry import Geometry
from losses.result.types import (
    CheckResult,
    Combined,
    End,
    Governing,
    ResultWarning,
    Source,
    Step,
    Units,
    Verdict,
)
from losses.site.types import AcceptedRange
from losses.units.kinds import System


class ScheduleUnits(Units):
    """The unit of each kind of quantity."""

    weight: str
    """kg or lb."""


class LiveEnd(TypedDict):
    """The elongation at one jack, from the datum. It leaves out the strand inside the jack."""

    end: End
    """Which end it is."""
    before_seating: float
    """At the full force."""
    after_seating: float
    """That less the anchor set. It is below zero where a second jack draws less than the set."""


class MarkCheck(TypedDict):
    """One stress of a mark's steel, where it is greatest."""

    limit: int
    """What it is held to, as an index into the schedule's `limits`."""
    value: float
    """The stress."""
    utilisation: float
    """The stress over the limit."""
    passed: bool
    """Whether the stress is within the limit."""


class MarkFigures(TypedDict):
    """What the elongation list gives of one mark."""

    mark: str
    """As given."""
    quantity: int
    """The number of tendons."""
    strands: int
    """In one tendon."""
    jacking: Jacking
    """The live ends, and their order."""
    length: float
    """Along one tendon from anchorage to anchorage, as a position. It leaves out the tails for the jack."""
    jack_force: float
    """Of one tendon, with all its strands."""
    datum_force: float
    """The force on that tendon from which its elongations count."""
    ends: list[LiveEnd]
    """The live ends, in the order of jacking."""
    before_seating: AcceptedRange
    """The elongation of all live ends together, which is what a reading is judged by."""
    after_seating: AcceptedRange
    """The same after seating."""
    final_stress: float
    """After all losses, as a mean along the tendon."""
    final_force: float
    """Of one tendon after all losses, as a mean along it."""
    final_force_of_mark: float
    """That times the quantity."""
    least_final_force: float
    """Of one tendon after all losses, where it is least."""
    precompression: float
    """The mean final force over the area of the strip in which the losses were found."""
    weight: float
    """Of the bare steel of all the mark's tendons, without tails, sheath, grease or anchorages."""
    passed: bool
    """Whether every stress of its steel is within its limit."""


class MarkResult(MarkFigures):
    """One row of the elongation list."""

    checks: list[MarkCheck]
    """One for each of the schedule's `limits`."""


class SteelLimit(TypedDict):
    """One limit on the steel's stress, with the mark that comes nearest to it or goes furthest beyond it."""

    name: str
    """What is checked, such as "Stress at the jack"."""
    clause: str
    """The source of the limit."""
    limit: float
    """The stress that is allowed."""
    mark: int
    """The mark that governs, as an index into `marks`."""
    value: float
    """That mark's stress."""
    utilisation: float
    """That stress over the limit."""
    failed: int
    """The number of marks that fail."""
    source: NotRequired[int]
    """The clause's entry in `sources`, if it cites a publication."""


class Totals(TypedDict):
    """Sums over all marks."""

    marks: int
    """The number of marks."""
    tendons: int
    """The number of tendons."""
    strands: int
    """The number of strands."""
    live_ends: int
    """The anchorages that are jacked."""
    dead_ends: int
    """The anchorages that are not."""
    tendon_length: float
    """Of all tendons, as a position."""
    strand_length: float
    """Of all strands, as a position."""
    weight: float
    """Of the bare steel."""
    failed_marks: int
    """The marks whose steel goes beyond a limit."""


class ScheduleHeading(TypedDict):
    """What the list and the working of one mark both have."""

    format: int
    """The version of the format."""
    engine_version: str
    """The version of the engine."""
    name: str
    """The schedule's name."""
    unit_system: System
    """The system of `units`."""
    units: ScheduleUnits
    """The unit of each kind of quantity."""
    method: str
    """The method's name."""
    method_title: str
    """Its title, with its variant."""
    method_source: str
    """The text that it follows."""
    tolerance_percent: float
    """The accepted range of elongation, to either side."""
    verdict: Verdict
    """It covers the limits on the steel's stress alone. `not_checked` says what it leaves out."""
    warnings: list[ResultWarning]
    """Each needs the engineer's action, and names its marks unless it holds for all."""
    defaults: list[str]
    """A sentence for each value that was taken in place of an input."""
    assumptions: list[str]
    """Sentences for the sheet."""
    sources: list[Source]
    """How far each cited clause was confirmed."""


class ScheduleResult(ScheduleHeading):
    """The elongation list."""

    kind: Literal["tendon-schedule"]
    """It tells this result from a member's."""
    strand_area: float
    """Of one strand."""
    marks: list[MarkResult]
    """One for each row of the document, in its order."""
    limits: list[SteelLimit]
    """The limits on the steel's stress."""
    totals: Totals
    """Sums over all marks."""


class MarkWorking(ScheduleHeading):
    """One tendon of a mark in full. Its keys mean what they do in a member's result."""

    mark: MarkFigures
    """Its figures in the list."""
    geometry: Geometry
    """The strip, its supports and the tendon's line, for drawing."""
    x: list[float]
    """The stations, from left to right."""
    governing: Governing
    """The station at which the working is shown."""
    loss_names: dict[str, str]
    """The label of each part of the loss."""
    combined: Combined
    """The tendon's stress, losses and force along x."""
    checks: list[CheckResult]
    """The stresses of the steel against their limits."""
    steps: list[Step]
    """The working."""
