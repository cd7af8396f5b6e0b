"""Unit tests of WBFL, the library behind PGSuper."""

from typing import Any

from losses.verification.example import At, Example, Source
from losses.verification.peers import RIGID_BLOCK, STRAND_270, computed, member, rigid_block, straight


def _strands(area: float, stress: float, e: float) -> dict[str, Any]:
    """In mm², MPa and mm."""
    return {
        "system": "pretensioned",
        "steel": STRAND_270,
        "area": f"{area} mm2",
        "jacking_stress": f"{stress} MPa",
        "profile": straight(40, e),
    }


def _concrete(modulus_at_transfer: str) -> dict[str, str]:
    strengths = {"strength": "6 ksi", "strength_at_transfer": "5.2 ksi"}
    return {**strengths, "modulus": "35669 MPa", "modulus_at_transfer": modulus_at_transfer}


BOX_BEAM = member(
    "WBFL box beam",
    {"name": "aashto-approximate"},
    length="40 m",
    section={
        "shape": "properties",
        "area": "0.56485774125 m2",
        "inertia": "0.23197765412628 m4",
        "centroid": "0.8069 m",
        "depth": "1.6764 m",
    },
    self_weight="13.506116 kN/m",
    concrete=_concrete("33205.846111 MPa"),
    humidity=75,
    ages={"transfer": "1 d"},
    tendons=[_strands(5179.98964, 1382.5365, 733.4425)],
)
TWO_LAYERS = member(
    "WBFL girder with top strands",
    {"name": "immediate"},
    length="40 m",
    section={
        "shape": "properties",
        "area": "0.629908014375 m2",
        "inertia": "0.39932946471524 m4",
        "centroid": "1 m",
        "depth": "2.1 m",
    },
    self_weight="7.584687 kN/m",
    concrete=_concrete("34677.961973 MPa"),
    ages={"transfer": "1 d"},
    tendons=[_strands(6439.98712, 1382.5385, 512.984036), _strands(279.99944, 1382.5385, -1036.226273)],
)
STEAM_CURED = rigid_block(
    "WBFL steam-cured concrete",
    {"name": "sum-of-parts"},
    (3, 3, 128),
    "3.5 in",
    concrete={"strength": "5 ksi", "curing": "steam", "unit_weight": "150 pcf"},
    humidity=70,
)

SOURCE = Source(
    "wbfl",
    "WBFL, unit tests",
    "Washington State Department of Transportation, Washington Bridge Foundation Libraries. github.com/WSDOT/WBFL, "
    "commit a18d217.",
    [
        Example(
            "Box beam, elastic shortening",
            BOX_BEAM,
            [
                computed("Loss", At("combined.losses.elastic_shortening", 20), "MPa", "109.088", tolerance=0.01),
                computed(
                    "Force after release", At("combined.force.after_transfer", 20), "kN", "6596.45", tolerance=0.1
                ),
            ],
            "LRFD/LrfdUnitTests/TestNoncompositeApproximateLosses2005.cpp. The strands start from the test's stress "
            "after relaxation in the bed. The span is supplied, with the self weight that gives the test's moment.",
        ),
        Example(
            "Elastic shortening of two layers",
            TWO_LAYERS,
            [
                computed(
                    "Bottom strands", At("tendons[0].losses.elastic_shortening", 20), "MPa", "95.196", tolerance=0.3
                ),
                computed("Top strands", At("tendons[1].losses.elastic_shortening", 20), "MPa", "43.119", tolerance=0.5),
            ],
            "LRFD/LrfdUnitTests/TestElasticShortening.cpp. The depth, the centroid and the span are supplied. WBFL "
            "puts the whole force at the centroid of the steel's area, and we keep each layer's own force.",
        ),
        Example(
            "Shrinkage of steam-cured concrete by ACI 209, at 128 days",
            STEAM_CURED,
            [computed("Loss by shrinkage", At("combined.losses.shrinkage", 5), "MPa", "58.595", tolerance=0.1)],
            f"Materials/MaterialsUnitTests/TestACI209Concrete.cpp. {RIGID_BLOCK} The test has a strain of 0.180294 for "
            "an ultimate one of 0.48. That ratio is applied to ACI's 780e-6, and multiplied by Ep.",
        ),
    ],
    "The tolerances allow for inputs that are rounded or supplied.",
)
