"""The types of a stressing schedule and record. Their JSON Schema is derived from them, docstrings included."""

from collections.abc import Sequence
from typing import Literal, TypeAlias

from typing_extensions import ReadOnly, TypedDict

from losses.result.types import End, TendonSystem, Units
from losses.units.kinds import System

GaugeUnit: TypeAlias = Literal["bar", "MPa", "psi"]
CertifiedProperty: TypeAlias = Literal["area", "modulus"]
Seating: TypeAlias = Literal["before_seating", "after_seating"]
TendonState: TypeAlias = Literal["passed", "failed", "incomplete", "not-read"]
Action: TypeAlias = Literal[
    "release",
    "keep-open",
    "grout",
    "remove-tendon",
    "add-support",
    "remove-support",
    "lift-support",
    "close-joint",
    "cast-deck",
    "harden-deck",
    "load",
]

StateCounts = TypedDict("StateCounts", {"passed": int, "failed": int, "incomplete": int, "not-read": int})


class EndRecord(TypedDict):
    """What is expected at one live end, and what was read there."""

    end: End
    """Which end it is."""
    jack: str | None
    """The name of its jack; null if none is chosen."""
    single_strand: bool
    """Whether the jack pulls one strand at a time."""
    force: float
    """On the jack: that of one strand if it pulls them singly."""
    datum_force: float
    """On the jack, at the datum."""
    lift_off_force: float | None
    """On the jack, when the wedges come free in a further pull; null in the first."""
    gauge_unit: GaugeUnit
    """The unit of the pressures."""
    pressure: float | None
    """At full force. Null without a jack, and outside its calibration."""
    datum_pressure: float | None
    """The same at the datum."""
    lift_off_pressure: float | None
    """The same at lift-off."""
    stretch: float
    """Of the tendon, from the datum."""
    in_jack: float
    """Of the strand inside the jack, from the datum."""
    before_seating: float
    """`stretch` + `in_jack`"""
    anchor_set: float
    """The planned anchor set."""
    after_seating: float
    """`stretch` - `anchor_set`"""
    measured_before_seating: float | None
    """The elongation that was read before seating."""
    measured_after_seating: float | None
    """The elongation that was read after seating."""
    measured_set: float | None
    """The anchor set that those two readings give."""
    measured_pressure: float | None
    """The pressure that was read at full force."""


class AcceptedRange(TypedDict):
    """The elongations that pass. The limits are null where the expected elongation is not above zero."""

    expected: float
    """All live ends together."""
    least: float | None
    """The least that passes."""
    most: float | None
    """The greatest that passes."""


class ListedElongation(TypedDict):
    """What the elongation list of a tendon schedule gives for a mark, with no set-up and with its own range."""

    before_seating: AcceptedRange
    """The elongations that pass before seating."""
    after_seating: AcceptedRange
    """The elongations that pass after seating."""


class VerdictRecord(TypedDict):
    """A measured elongation against the expected one, for all live ends together."""

    compared: Seating
    """Which elongation is compared."""
    measured: float
    """The elongation that was read."""
    expected: float
    """The elongation that was expected."""
    deviation_percent: float
    """The measured less the expected elongation, in percent of the expected."""
    friction_factor: float | None
    """The multiple of the friction that explains it; null if none does, and in a further pull."""
    mu: float | None
    """The coefficient of friction, times that multiple."""
    least_force: float | None
    """After seating, with that friction."""


class TendonRecord(TypedDict):
    """One pull on one physical tendon."""

    label: str
    """Names this pull in a reading."""
    name: str
    """Names its set-up."""
    tendon: int
    """Its index in the document."""
    copy: int
    """From 1 to the tendon's `number`."""
    pull: int
    """From 1 to `pulls`."""
    pulls: int
    """How many times the tendon is pulled: more than once if it is restressed."""
    step: int
    """Tendons of one step are stressed together."""
    age: float | None
    """The concrete's age at this pull, in days."""
    system: TendonSystem
    """The tendon's `system`, as the document gives it."""
    length: float
    """Along the tendon between its anchorages, with its curves in elevation and in plan, as a position."""
    jacking: str
    """The tendon's `jacking`, as the document gives it."""
    strands: int | None
    """The number of strands; null if it is not known."""
    area: float
    """The area of its steel."""
    modulus: float
    """The modulus of its steel."""
    certified: list[CertifiedProperty]
    """The properties that are taken from a mill certificate."""
    force: float
    """The jacking force of the whole tendon; the greater, if its ends differ."""
    loss_before: float | None
    """The stress that the run has it lose since the pull before; null in the first pull."""
    datum_percent: float
    """The datum, in percent of that force."""
    mu: float
    """The planned coefficient of friction."""
    least_force: float
    """Along the tendon after seating, with the planned friction."""
    ends: list[EndRecord]
    """The live ends, in the order of jacking."""
    tolerance_percent: float
    """How far its measured elongation may lie from the expected one."""
    before_seating: AcceptedRange
    """The elongations that pass before seating."""
    after_seating: AcceptedRange
    """The elongations that pass after seating."""
    listed: ListedElongation | None
    """The same two in a tendon schedule's elongation list; null for a member. `warnings` says why they differ."""
    state: TendonState
    """The outcome of its reading."""
    verdict: VerdictRecord | None
    """Null until every live end is read, all before seating or all after."""
    date: str
    """The date of stressing, as it was entered."""
    reel: str
    """The number of the reel or heat, as it was entered."""
    note: str
    """The note that was entered."""
    remarks: list[str]
    """What is doubtful about its reading."""


class Operation(TypedDict):
    """Other work, in the place that the calculation gives it among the pulls."""

    after_step: int
    """The last `step` of stressing before it; 0 if there is none."""
    age: float | None
    """The concrete's age, in days."""
    action: Action
    """What kind of work it is."""
    text: str
    """What is to be done."""


class StressingRecord(TypedDict):
    """Plain numbers, in the units that `units` names. With no readings, it is the schedule."""

    engine_version: str
    """The version of the engine."""
    name: str
    """The member's name."""
    unit_system: System
    """The system of `units`."""
    units: Units
    """The unit of each kind of quantity."""
    tolerance_percent: float
    """The range of all pulls. Where their own ranges differ, it is that of a pull that is yet to be read."""
    rule: str
    """How a tendon passes."""
    counts: StateCounts
    """The number of entries of `tendons` in each state."""
    passed_with_remarks: int
    """The number of tendons that pass by the rule and have a remark, which should be read before they are accepted."""
    # Read-only, so that a subtype may list tendons with further keys.
    tendons: ReadOnly[Sequence[TendonRecord]]
    """The physical tendons in the order of stressing, each once for every pull."""
    operations: list[Operation]
    """The other work, in its order."""
    warnings: list[str]
    """What is missing from the set-ups, or doubtful in them."""
