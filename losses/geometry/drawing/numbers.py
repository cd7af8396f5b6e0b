"""The engine's values as the plain numbers of a drawing."""

from typing import Any

import numpy as np

from losses.arrays import Values
from losses.units.kinds import Kind, System


def converted(values: Values, kind: Kind, system: System) -> Any:
    return ((np.asarray(values, dtype=float) / kind.size(system)).round(6) + 0.0).tolist()
