"""The types of a run's stressing record, as the pages and the API have it. Its JSON Schema is derived from them."""

from collections.abc import Sequence
from typing import Any, TypeAlias

from typing_extensions import ReadOnly, TypedDict

from losses.site.types import StressingRecord, TendonRecord

#: What was entered for one row of a table, by the key of its column.
Values: TypeAlias = dict[str, Any]


class TendonWithReading(TendonRecord):
    """One pull on one physical tendon."""

    version: int
    """The version of its reading; 0 if there is none."""
    values: Values
    """Its reading, as it was entered."""
    entered_by: str | None
    """The name that the person who saved that version had then; null if there is none."""
    entered_by_account: str | None
    """Their username."""
    signature: str
    """The two together, as the record prints them; empty if there is no reading."""


class SetupRecord(TypedDict):
    """The jacks, datum and mill certificate of one tendon of the document."""

    label: str
    """The tendon's name."""
    version: int
    """The version of the set-up; 0 if there is none."""
    values: Values
    """The set-up, as it was entered."""


class SiteRecord(StressingRecord):
    """Plain numbers, in the units that `units` names. With no readings, it is the schedule."""

    run: str
    """The run's id."""
    run_state: str
    """Its state in checking."""
    out_of_date: bool
    """Whether the member has changed since the run."""
    tendons: ReadOnly[Sequence[TendonWithReading]]
    """The physical tendons in the order of stressing, each once for every pull."""
    setups: list[SetupRecord]
    """The set-up of each post-tensioned tendon of the document."""
    jacks: list[int]
    """The id of each jack that a set-up uses."""
