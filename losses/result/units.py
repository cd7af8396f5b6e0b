"""The units in which a result is given."""

from losses.result.types import Units
from losses.units import kinds


def result_units(system: kinds.System) -> Units:
    """The unit of each kind of number in a result or a drawing."""
    return {
        "position": kinds.POSITION.unit(system),
        "length": kinds.LENGTH.unit(system),
        "stress": kinds.STRESS.unit(system),
        "force": kinds.FORCE.unit(system),
        "moment": kinds.MOMENT.unit(system),
        "area": kinds.AREA.unit(system),
        "inertia": kinds.INERTIA.unit(system),
    }
