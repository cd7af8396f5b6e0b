"""Tests of NBR6118-ts, a library for the Brazilian code."""

from losses.verification.example import At, Example, Source
from losses.verification.peers import computed, elastic_concrete, member, steel

BEAM = member(
    "NBR6118-ts beam, jacked at both ends",
    {"name": "immediate"},
    length="15 m",
    section={"shape": "rectangle", "width": "600 mm", "depth": "1200 mm"},
    self_weight="18 kN/m",
    concrete=elastic_concrete(35, 29403),
    tendons=[
        {
            "system": "bonded",
            "steel": steel(1900, 195),
            "area": "1782 mm2",
            "jacking_force": "2498.72 kN",
            "jacking": "both",
            "friction": {"mu": 0.2, "wobble": "0.002 /m"},
            "anchor_set": "5 mm",
            "profile": [{"x": "0 m", "e": "0 mm"}, {"x": "15 m", "e": "0 mm", "curve": "parabola", "sag": "480 mm"}],
        }
    ],
    report_at=["3 m", "7.5 m"],
)
_FRICTION = "combined.force.after_friction"
_DRAW_IN = f"{_FRICTION} - combined.force.after_anchor_set"
_MIRRORED = (
    "The library takes the friction as a straight line and mirrors it by differences. We use the exponential both "
    "ways. The tolerance is 3 % of the loss at the jack."
)

SOURCE = Source(
    "nbr-6118",
    "NBR6118-ts, tests",
    "NBR6118-ts, a library for the Brazilian code NBR 6118. github.com/Brunoengi/NBR6118-ts, commit eeb096f, folder "
    "tests/design/beam/prestressingConcrete/postTensioning/Losses.",
    [
        Example(
            "Tendon jacked at both ends, whose two lengths of draw-in meet",
            BEAM,
            [
                *(
                    computed(f"Force after friction, at {x} m", At(_FRICTION, x), "kN", force, tolerance=0.2)
                    for x, force in ((3, "2458.735"), (7.5, "2399.636"))
                ),
                *(
                    computed(f"Loss by draw-in, at {x} m", At(_DRAW_IN, x), "kN", loss, tolerance=10, note=_MIRRORED)
                    for x, loss in ((0, "330.74"), (3, "251.66"), (7.5, "132.58"))
                ),
            ],
            "FrictionLoss.test.ts, case 2, and AnchorageLoss.test.ts. The wobble K = 0.01 μ per metre is inferred from "
            "the test's forces, and 0.2 kN is allowed on them.",
        )
    ],
)
