"""The types that the results of several studies share."""

from typing_extensions import TypedDict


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
