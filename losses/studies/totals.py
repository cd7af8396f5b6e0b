"""Reading the loss of all tendons together at one station of a result."""

from losses.result.types import AlongTendon, Combined
from losses.studies.types import LossTotals


def value_at(values: AlongTendon, station: int) -> float:
    """The value at a station that a tendon reaches."""
    value = values[station]
    assert value is not None, "A study chooses only among the stations that have a tendon."
    return value


def totals_at(combined: Combined, station: int) -> LossTotals:
    jacking = value_at(combined["stress"]["jacking"], station)
    total = value_at(combined["losses"]["total"], station)
    return {
        "jacking": jacking,
        "total": total,
        "percent": round(100 * total / jacking, 9),
        "final_stress": value_at(combined["stress"]["final"], station),
        "final_force": combined["force"]["final"][station],
    }
