"""The types of the design aids' answers. Their JSON Schemas are derived from them, docstrings included."""

from typing import Any, Literal, TypeAlias

from typing_extensions import TypedDict

from losses.errors import Problem
from losses.result.types import CheckResult, Heading, ResultWarning, Source, Verdict
from losses.studies.types import LossTotals

#: Where the force is read: at the governing station, where it is least, or at a station that was asked for.
Place: TypeAlias = Literal["governing", "least", "station"]
TriedState: TypeAlias = Literal["pass", "fail", "incomplete", "refused"]
Remedy: TypeAlias = Literal["more", "less", "neither"]
SizeKey: TypeAlias = Literal["count", "number", "share", "jacking_stress", "jacking_force"]


class DesignHeading(Heading):
    """The keys that the answers of all design aids have."""

    method: str
    """The method's name."""
    method_title: str
    """Its title, with its variant."""
    at: Place
    """Where the figures are read."""
    calculations: int
    """How many times the member was calculated."""


class StationFigures(LossTotals):
    """All tendons together, at the station `x`."""

    x: float
    """The station."""
    losses: dict[str, float]
    """Parts that add up to `total`."""


class TendonSize(TypedDict):
    """The amount of steel in a tendon, and how hard it is jacked. Of several jacks or pulls, the hardest is given."""

    count: int | None
    """The strands in one of the `number` tendons; null where an area is given."""
    number: int
    """The number of identical tendons."""
    share: float
    """The jacking stress over the tensile strength."""
    jacking_stress: float
    """The stress at the jack."""
    jacking_force: float
    """The force at the jack of one of the `number` tendons."""


class TendonChange(TypedDict):
    """One tendon, as the document gives it and as the answer does."""

    name: str
    """The tendon's name."""
    chosen: bool
    """Whether the search was free to change it."""
    before: TendonSize
    """As the document gives it."""
    after: TendonSize
    """As the answer gives it."""


class FoundMember(DesignHeading):
    """The member that a search ends on."""

    notes: list[str]
    """What bounds the answer on its other side, and what it makes out of date."""
    before: StationFigures
    """The figures of the member as it was given."""
    after: StationFigures
    """The figures of the member that was found."""
    least: StationFigures
    """Its figures where the final force is least, outside the transfer lengths."""
    tendons: list[TendonChange]
    """One entry for each tendon of the document."""
    loss_names: dict[str, str]
    """The label of each part of the loss."""
    checks: list[CheckResult]
    """The checks of the member that was found."""
    warnings: list[ResultWarning]
    """The warnings of the member that was found."""
    member_verdict: Verdict
    """The `verdict` of that member's result. It may fail although a required force is reached."""
    defaults: list[str]
    """A sentence for each value that was taken in place of an input."""
    sources: list[Source]
    """How far each cited clause was confirmed. A check's `source` is an index into it."""
    document: dict[str, Any]
    """The member that was found."""


class FoundForce(FoundMember):
    """Plain numbers, in the units that `units` names."""

    by: str
    """What was searched for."""
    required: float
    """The required force after all losses, of all tendons together."""
    reached: bool
    """Whether the force after all losses is at least the required one, with the chosen tendons within their limits."""
    verdict: str
    """The answer in words. What the checks say is in `member_verdict`."""


class TriedAmount(TypedDict):
    """One amount of steel, or one jacking stress, with which the member was calculated."""

    amount: float
    """The strands or the tendons, in all the chosen tendons together; or the jacking stress over the strength."""
    words: str
    """That amount, for a reader."""
    state: TriedState
    """The member's verdict with it, or `refused` if it could not be calculated."""
    final_force: float | None
    """The force after all losses at the governing station; null if the member was refused."""
    failed_check: str | None
    """The name of the check that fails by the most; null if none fails."""
    reason: str
    """What keeps it from a pass; empty for a pass."""


class Conflict(TypedDict):
    """A check that fails at or beside the nearest amount, when no amount passes."""

    check: str
    """Its name."""
    eased_by: Remedy
    """Whether it comes nearer to its limit with `more` steel or force, with `less`, or with `neither`."""


class FoundLeast(FoundMember):
    """Plain numbers, in the units that `units` names."""

    by: str
    """What was searched for."""
    reached: bool
    """Whether the member that was found passes. If not, it is only the nearest."""
    verdict: str
    """The answer in words."""
    found: TriedAmount
    """The least amount that was found to pass, or else the nearest."""
    below: TriedAmount | None
    """One step less, which does not pass; null if there is no such step."""
    most: TriedAmount | None
    """The greatest amount that was found to pass; null if none does, or the search had no time for it."""
    above: TriedAmount | None
    """One step more than `most`, or than the nearest, which does not pass; null if it was not calculated."""
    every_lesser_tried: bool
    """Whether every amount below `found` was calculated."""
    conflicts: list[Conflict]
    """The checks that stand in the way; empty unless the nearest member fails."""
    tried: list[TriedAmount]
    """Every amount that was calculated, ascending."""


class VariedInput(TypedDict):
    """The input that runs over a range."""

    path: str
    """Its path in the document."""
    label: str
    """Its name, for a reader."""
    unit: str
    """The unit of `present` and of each point's `value`."""
    present: float | None
    """Its value in the document; null if those of `[*]` differ, or if it is of another kind than the range."""


class VariationPoint(TypedDict):
    """One value of the input. If it is refused, `figures` is null and `problems` says why."""

    value: float
    """The value of the input."""
    figures: StationFigures | None
    """All tendons together, at the station `x`."""
    problems: list[Problem]
    """Why the value is refused."""
    failed_checks: list[str]
    """The names of the checks that fail, anywhere in the member."""
    warnings: list[ResultWarning]
    """The warnings of its calculation."""
    defaults: list[str]
    """A sentence for each value that was taken in place of an input."""
    verdict: Verdict | None
    """What the checks say of the member; null if the value is refused."""


class Variation(DesignHeading):
    """Plain numbers, in the units that `units` names."""

    input: VariedInput
    """The input that runs over a range."""
    loss_names: dict[str, str]
    """The label of each part of the loss that any point has."""
    points: list[VariationPoint]
    """One entry for each of its values, ascending."""


class NumericInput(TypedDict):
    """A number of the document that can be varied."""

    path: str
    """Its path in the document. With `[*]`, it stands for all tendons, or for all supports or joints that give it."""
    label: str
    """Its name, for a reader."""
    value: str | float | None
    """As the document gives it, which for a stiffness may be `fixed`; null where those of `[*]` differ."""


class NumericInputs(TypedDict):
    """What can be varied."""

    inputs: list[NumericInput]
    """Each number of the document."""
