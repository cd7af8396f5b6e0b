"""Validation cases of the finite element program Code_Aster."""

from losses.verification.example import At, Example, Figure, Source
from losses.verification.peers import closed_form, computed, elastic_concrete, member, steel, straight

#: In m. An arc of 60 degrees has a chord of one radius.
RADIUS = 20.5
_ARCS = [
    {"x": f"{RADIUS * place} m", "e": "0 mm", "curve": "arc", "radius": f"{RADIUS if place % 2 else -RADIUS} m"}
    for place in range(1, 7)
]
RING = member(
    "Code_Aster ring tendon, unrolled",
    {"name": "immediate"},
    length="123 m",
    section={"shape": "rectangle", "width": "100 m", "depth": "30 m"},
    self_weight="0 kN/m",
    concrete=elastic_concrete(40, 30000),
    tendons=[
        {
            "system": "bonded",
            "steel": steel(1814, 191.5),
            "area": "7923 mm2",
            "jacking_stress": 0.82,
            "friction": {"mu": 0.17, "wobble": "0.0015 /m"},
            "anchor_set": "8 mm",
            "jacking": "both",
            "profile": [{"x": "0 m", "e": "0 mm"}, *_ARCS],
        }
    ],
    report_at=["8.7177 m"],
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
                _force("near the end of the draw-in", 8.7177, "10436"),
                _force("halfway round", 61.5, "6273"),
            ],
            "ssnv229a.comm, cable 1. A member cannot be a ring, so the circle of 20.5 m radius is laid out as six arcs "
            "of 60 degrees that curve up and down in turn, in a block that stands for a rigid one. The figures are the "
            "case's analytical references, which it gives to 1 kN. Code_Aster itself finds 9576, 10458 and 6284 kN.",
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
