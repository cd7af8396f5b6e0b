"""Tests of the materials of EN 1992-1-1 in the finite element program OOFEM."""

from losses.verification.example import At, Document, Example, Source
from losses.verification.peers import RIGID_BLOCK, computed, rigid_block, steel


def _relaxing(days: float) -> Document:
    return rigid_block(
        f"OOFEM wire, after {days} d",
        {"name": "time-step", "relaxation": "en-1992", "relaxation_class": 1, "model": {"name": "en-1992"}},
        (7, 28, 28 + days),
        tendon={"steel": steel(1000, 200, "stress-relieved-wire"), "jacking_stress": "800 MPa"},
        concrete={"strength": "40 MPa"},
        humidity=70,
        given={"creep_coefficient": 0, "shrinkage": 0},
    )


SHRINKING = rigid_block(
    "OOFEM concrete, shrinking from 190 d",
    {"name": "en-1992"},
    (2, 190, 9990),
    "50 mm",
    concrete={"strength": "22 MPa", "cement_class": "N"},
    humidity=50,
)
_STRESS = At("combined.stress.final", 5)

SOURCE = Source(
    "oofem",
    "OOFEM, tests of materials",
    "OOFEM, a finite element program. github.com/oofem/oofem, commit 6169879, folder tests/sm.",
    [
        Example(
            "Relaxation of class 1 steel from 0.8 fpk",
            _relaxing(0.1),
            [
                computed("Stress after 0.1 d", _STRESS, "MPa", "770.314", tolerance=0.01),
                computed("Stress after 10000 d", _STRESS, "MPa", "633.038", tolerance=0.01, member=_relaxing(10000)),
            ],
            "steelRelaxMat2.in, element 2, which follows the equivalent time.",
        ),
        Example(
            "Drying and autogenous shrinkage from 190 to 9990 days",
            SHRINKING,
            [computed("Loss by shrinkage", At("combined.losses.shrinkage", 5), "MPa", "18.583", tolerance=0.02)],
            "EC2shrinkage.in, steps 30, 35 and 40. The figure is Ep times the strain of the test's bar of 0.1 m.",
        ),
    ],
    f"{RIGID_BLOCK} The tolerances allow for what little it yields.",
)
