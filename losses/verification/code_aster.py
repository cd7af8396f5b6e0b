"""Validation cases of the finite element program Code_Aster."""

import math
from collections.abc import Sequence
from functools import partial
from typing import Any

from losses.verification.example import At, Document, Example, Figure, Run, Source
from losses.verification.peers import closed_form, computed, elastic_concrete, member, steel, straight


def _ring(name: str, radius: float, angle: float, tendon: dict[str, Any], stations: Sequence[float]) -> Document:
    """A tendon on the centre line of an arc, jacked at both ends. Lengths are in m."""
    length = round(radius * angle, 6)
    return member(
        name,
        {"name": "immediate"},
        length=f"{length} m",
        section={"shape": "rectangle", "width": "1 m", "depth": "1 m"},
        plan=[{"from": "0 m", "to": f"{length} m", "radius": f"{radius} m"}],
        self_weight="0 kN/m",
        concrete=elastic_concrete(40, 30000),
        tendons=[{"system": "bonded", "jacking": "both", "profile": straight(length), **tendon}],
        report_at=[f"{x} m" for x in stations],
    )


#: Along the ring, in m: a fourteenth of the way round, and halfway.
NEAR_JACK, HALFWAY = 9.2004, 64.4026
RING = _ring(
    "Code_Aster ring tendon",
    20.5,
    2 * math.pi,
    {
        "steel": steel(1814, 191.5),
        "area": "7923 mm2",
        "jacking_stress": 0.82,
        "friction": {"mu": 0.17, "wobble": "0.0015 /m"},
        "anchor_set": "8 mm",
    },
    [NEAR_JACK],
)
#: The final force in kN, by the length along the half ring in m.
HALF_RING_FORCES = {
    7.608545: "133.4446",
    7.853982: "132.572",
    8.099419: "131.7036",
    15.46253: "107.6002",
    15.70796: "106.8586",
}
HALF_RING = _ring(
    "Code_Aster half ring",
    10,
    math.pi,
    {
        "steel": steel(1770, 210),
        "area": "150 mm2",
        "jacking_force": "200 kN",
        "friction": {"mu": 0.2, "wobble": "0.003 /m"},
        "anchor_set": "0.5 mm",
    },
    list(HALF_RING_FORCES),
)
PLATE = member(
    "Code_Aster plate",
    {"name": "immediate"},
    length="2 m",
    section={"shape": "rectangle", "width": "2 m", "depth": "0.6 m"},
    self_weight="0 kN/m",
    concrete=elastic_concrete(40, 30000),
    tendons=[
        {
            "system": "pretensioned",
            "steel": steel(1770, 210),
            "area": "150 mm2",
            "jacking_force": "200 kN",
            "profile": straight(2),
        }
    ],
)


def _force(where: str, x: float, reference: str) -> Figure:
    return closed_form(f"Force {where}", At("combined.force.after_anchor_set", x), "kN", reference, tolerance=1)


def _after_bpel(x: float, run: Run) -> float:
    F = run.at("combined.force.after_anchor_set", x, "kN")
    return F - (0.07 + 0.08) * 200 - 0.05 * 2.0 * 0.7970033 * (F / (0.150 * 1770) - 0.3) * F


SOURCE = Source(
    "code-aster",
    "Code_Aster, validation cases",
    "EDF, Code_Aster. github.com/ehmoussi/code_aster, commit 34161d7, folder astest.",
    [
        Example(
            "Ring tendon jacked at both ends, after friction and draw-in",
            RING,
            [
                _force("at the jack", 0, "9537"),
                _force("near the end of the draw-in", NEAR_JACK, "10436"),
                _force("halfway round", HALFWAY, "6273"),
            ],
            "ssnv229a.comm, cable 1. The ring is an arc of 360 degrees in plan, with a radius of 20.5 m. Its section "
            "is supplied, and does not enter these forces. The figures are the case's analytical references, which it "
            "gives to 1 kN. Code_Aster itself finds 9576, 10458 and 6284 kN.",
        ),
        Example(
            "Half ring jacked at both ends",
            HALF_RING,
            [
                closed_form(f"Final force at {x:.2f} m", partial(_after_bpel, x), "kN", force)
                for x, force in HALF_RING_FORCES.items()
            ],
            "zzzz111a.comm, cable 1, with a radius of 10 m. The case lists only final forces, by the French rules "
            "BPEL, which are no method here. So its own deductions are taken off our force F after friction and "
            "draw-in: 15 % of the jacking force, and 0.07970033 (F / Fu − 0.3) F, where Fu is the breaking force.",
        ),
        Example(
            "Plate with one cable, at release",
            PLATE,
            [
                computed("Force", At("combined.force.after_transfer", 1), "kN", "199.8252", tolerance=0.0001),
                computed("Shortening", At("shortening"), "mm", "0.011101", tolerance=1e-6),
            ],
            "ssnp108a.comm and .mail. The cable is bonded before it is released, so it is pretensioned here. The "
            "tolerance is one unit of the last place.",
        ),
    ],
)
