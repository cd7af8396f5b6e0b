"""What an unbonded tendon takes of a property of the concrete that changes along the member."""

import numpy as np

from losses.tendons.tendon import StressedTendon
from losses.working.terms import Symbol


def as_felt_by(tendon: StressedTendon, symbol: Symbol, what: str) -> Symbol:
    """Its value at the station for bonded steel, and its mean along a tendon that slides."""
    if not tendon.unbonded or not np.ndim(symbol.value):
        return symbol
    name = symbol.name + ("u" if "_" in symbol.name else "_u")
    return tendon.averaged(name, f"Mean {what} along the tendon", symbol, symbol.kind)
