"""The types that the results of several studies share."""

from typing_extensions import TypedDict


class ReportedProblem(TypedDict):
    """A reason why a member was refused, and what would let it be calculated."""

    path: str
    """The path of the field that is at fault."""
    message: str
    """What to do about it."""


class LossTotals(TypedDict):
    """The whole loss at one station, for all tendons together."""

    jacking: float
    """The jacking stress, as the mean by area."""
    total: float
    """The total loss."""
    percent: float
    """The total loss, in percent of the jacking stress."""
    final_stress: float
    """The stress after all losses."""
    final_force: float
    """The force after all losses."""
