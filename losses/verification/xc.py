"""Verification tests of the finite element program XC."""

from losses.verification.example import At, Example, Source
from losses.verification.peers import (
    FRICTIONLESS,
    RIGID_BLOCK,
    closed_form,
    computed,
    elastic_concrete,
    member,
    rigid_block,
    steel,
)

DRAPED = member(
    "XC beam with a parabolic tendon",
    {"name": "immediate", "net_section": True},
    length="20 m",
    section={"shape": "rectangle", "width": "1 m", "depth": "1 m"},
    self_weight="0 kN/m",
    concrete=elastic_concrete(35, 34077),
    tendons=[
        {
            "system": "bonded",
            "steel": steel(1770, 195),
            "area": "2850 mm2",
            "duct_diameter": "97 mm",
            "jacking_stress": "1331.064 MPa",
            "friction": {"mu": 0.19, "unintended_angle": "0.0035 /m"},
            "anchor_set": "2.722 mm",
            "profile": [{"x": "0 m", "e": "0 mm"}, {"x": "20 m", "e": "0 mm", "curve": "parabola", "sag": "396 mm"}],
        }
    ],
)
HARPED = member(
    "XC beam with a harped tendon",
    {"name": "immediate"},
    length="24 m",
    section={"shape": "rectangle", "width": "345.0267 mm", "depth": "1305.406 mm"},
    self_weight="11.26 kN/m",
    concrete=elastic_concrete(60, 28000),
    tendons=[
        {
            "system": "bonded",
            "steel": steel(1860, 200),
            "area": "5000 mm2",
            "jacking_force": "6800 kN",
            **FRICTIONLESS,
            "profile": [{"x": f"{x} m", "e": f"{e} mm"} for x, e in ((0, 0), (8, 260), (16, 260), (24, 0))],
        }
    ],
)
SHRINKING = rigid_block(
    "XC concrete of the Model Code",
    {"name": "time-step", "model": {"name": "mc-2010"}},
    (7, 7, 1000),
    "156.25 mm",
    concrete={"strength": "27 MPa", "cement_class": "R"},
    humidity=50,
)

SOURCE = Source(
    "xc",
    "XC, verification tests",
    "XC, a finite element program. github.com/xcfem/xc, commit fe707f4, folder verif/tests/materials.",
    [
        Example(
            "Parabolic tendon, after friction and draw-in",
            DRAPED,
            [computed("Force at midspan", At("combined.force.after_anchor_set", 10), "kN", "3653", tolerance=3)],
            "ec2/test_ec2_prestressing_01.py. Its wobble and draw-in were chosen so that XC gives the force of a "
            "SOFiSTiK benchmark. XC mirrors the friction curve by differences and we by ratios, hence the tolerance.",
        ),
        Example(
            "Harped tendon, camber at transfer",
            HARPED,
            [closed_form("Deflection at midspan", At("deflection.transfer", 12), "mm", "-33.388", tolerance=0.1)],
            "prestressing/test_deflection_prestressed_beam_01.py, after example 4.1 of the course UTM SAB 4323. The "
            "figure is the test's closed form, and the tolerance is the one to which it holds XC.",
        ),
        Example(
            "Shrinkage by the fib Model Code 2010, from 7 to 1000 days",
            SHRINKING,
            [computed("Loss by shrinkage", At("combined.losses.shrinkage", 5), "MPa", "80.221", tolerance=0.02)],
            f"mc10/test_mc10_shrinkage_and_creep_parameters_01.py. {RIGID_BLOCK} The test gives three constants: "
            "4.94325e-5, 7.84185e-4 and 3417.97 d. They are put in the code's two functions of time, and the strain is "
            "multiplied by Ep.",
        ),
    ],
)
