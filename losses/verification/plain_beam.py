"""The beam of round numbers on which the closed forms for structures are worked. The constants are in kN and m."""

from collections.abc import Callable
from typing import Any

from losses.result.types import ConstructionStage
from losses.verification.example import At, Document, Figure, Run
from losses.verification.peers import FRICTIONLESS, closed_form, elastic_concrete, member, steel, straight

A = 0.4
#: The second moment of area, and the section modulus.
I, W = 0.4 / 12, 0.4 / 6  # noqa: E741
E, E_P = 32e6, 195e6
EA, EI = E * A, E * I
#: The self weight, and the tendon's area and force.
w, A_P, P = 10.0, 1e-3, 1400.0

DESCRIPTION = (
    "Unless a note says otherwise, the beam is 400 by 1000 mm, with E = 32000 MPa and a weight w of 10 kN/m. Its one "
    "tendon lies on the centroid, has no friction, and is jacked to P = 1400 kN, with Ap = 1000 mm² and "
    "Ep = 195000 MPa. W is the section modulus. Each value is worked from the formula in its note."
)
IMMEDIATE = {"name": "immediate"}
#: The final creep coefficient of `creeping`, and the days under load to half of it.
PHI, HALF_TIME = 2.0, 2


def _time_step(**creep: float) -> dict[str, Any]:
    model = {"aging_modulus": False, "ultimate_shrinkage": 0, "loading_age_exponent": 0, **creep}
    return {"name": "time-step", "model": model, "relaxation": "none"}


NO_CREEP = _time_step(ultimate_creep=0)
CREEPING = _time_step(ultimate_creep=PHI, creep_exponent=1, creep_days=HALF_TIME)


def tendon(length: float, e: float = 0, system: str = "unbonded", **changes: Any) -> dict[str, Any]:
    """A straight one. The eccentricity is in mm."""
    plain = {"system": system, "steel": steel(1860, 195), "area": "1000 mm2", "jacking_stress": "1400 MPa"}
    friction = {} if system == "pretensioned" else FRICTIONLESS
    return {**plain, **friction, "profile": straight(length, e), **changes}


def between(start: float, end: float, e: float = 0) -> list[dict[str, str]]:
    return [{"x": f"{x} m", "e": f"{e} mm"} for x in (start, end)]


def beam(name: str, length: float, method: dict[str, Any] = IMMEDIATE, **parts: Any) -> Document:
    usual = {
        "length": f"{length} m",
        "section": {"shape": "rectangle", "width": "400 mm", "depth": "1000 mm"},
        "concrete": elastic_concrete(45, 32000) | {"unit_weight": "25 kN/m3"},
        "ages": {"curing_ends": "7 d", "transfer": "14 d", "final": "30000 d"},
        "tendons": [tendon(length)],
    }
    return member(name, method, **usual | parts)


#: For each unit of a figure: its number in one of kN and m, and the decimals that are held.
_UNITS = {"MPa": (1e-3, 3), "mm": (1e3, 3), "kN": (1.0, 2), "kN*m": (1.0, 2)}


def worked(label: str, read: At | Callable[[Run], float], unit: str, value: float, **more: Any) -> Figure:
    """A figure whose value is in kN and m."""
    factor, decimals = _UNITS[unit]
    return closed_form(label, read, unit, f"{value * factor:z.{decimals}f}", **more)


def stage_at(run: Run, age: float) -> ConstructionStage:
    """The member once everything of that age has happened."""
    return [stage for stage in run.data["stages"] if stage["age"] == age][-1]


def reaction(support: int, age: float) -> Callable[[Run], float]:
    return lambda run: stage_at(run, age)["reactions"][support]
