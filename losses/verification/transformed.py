"""Transformed sections: two published examples, each known from another program's test."""

from functools import partial
from typing import Any

from losses.verification.example import At, Document, Example, Figure, Source, Standing
from losses.verification.peers import elastic_concrete, member, steel, straight

quoted = partial(Figure, standing=Standing.SECOND_HAND)
METHOD = {"name": "immediate", "net_section": True, "transformed_section": True}

#: Each layer of strands: its area in mm2, its height in mm and its stress under the loads in MPa.
_LAYERS = [(300, 270, "1221.4"), (500, 205, "1223.9"), (800, 140, "1226.4")]
GILBERT = member(
    "Gilbert, Mickleborough and Ranzi, example 5.4",
    METHOD,
    length="20 m",
    section={"shape": "properties", "area": "317000 mm2", "inertia": "49.9e9 mm4", "depth": "1150 mm"}
    | {"centroid": "548 mm"},
    self_weight="0 kN/m",
    concrete=elastic_concrete(40, 32000),
    rebar=[{"area": f"{area} mm2", "y": f"{y} mm", "modulus": "200 GPa"} for area, y in ((900, 1090), (1800, 60))],
    tendons=[
        {
            "system": "pretensioned",
            "steel": steel(1830, 200),
            "area": f"{area} mm2",
            "jacking_stress": "1250 MPa",
            "profile": [{"x": f"{x} m", "y": f"{y} mm"} for x in (0, 20)],
        }
        for area, y, _ in _LAYERS
    ],
    loads=[{"kind": "permanent", "axial": "100 kN"}, {"kind": "permanent", "line": "20.604 kN/m"}],
)


def _sofistik(name: str, **tendon: Any) -> Document:
    """Its self weight is a load, so that the state at transfer is that of the prestress alone."""
    usual = {"steel": steel(1770, 195), "area": "2850 mm2", "jacking_force": "3653 kN", "profile": straight(20, 390.1)}
    return member(
        f"SOFiSTiK DCE-EN17, {name}",
        METHOD,
        length="20 m",
        section={"shape": "rectangle", "width": "1 m", "depth": "1 m"},
        self_weight="0 kN/m",
        concrete=elastic_concrete(35, 34077),
        tendons=[usual | tendon],
        loads=[{"kind": "permanent", "line": "25 kN/m"}],
    )


SOURCE = Source(
    "transformed",
    "Transformed sections",
    "Gilbert, Mickleborough and Ranzi, Design of Prestressed Concrete, 2016; and SOFiSTiK's benchmark DCE-EN17. "
    "Neither was read. Their figures are those that the tests of concrete-properties and of XC quote.",
    [
        Example(
            "Pretensioned girder with two layers of bars",
            GILBERT,
            [
                quoted("Top fibre", At("concrete.final.top", 10), "MPa", "9.97", tolerance=0.01),
                quoted("Soffit", At("concrete.final.bottom", 10), "MPa", "2.91"),
                *(
                    quoted(f"Strands at {y} mm", At(f"tendons[{place}].stress.final", 10), "MPa", stress)
                    for place, (_, y, stress) in enumerate(_LAYERS)
                ),
            ],
            "Example 5.4 of Gilbert et al., from github.com/robbievanleeuwen/concrete-properties, commit ef01c2a, "
            "tests/test_prestress_validation.py. Its 1000 kN m and 100 kN, 300 mm below the top, are 1030.2 kN m "
            "about the gross centroid. The span is supplied. The second moment of area has only three figures, so "
            "the top fibre is held to one unit of its last place.",
        ),
        Example(
            "Square section with its steel transformed",
            _sofistik("grouted", system="pretensioned"),
            [
                quoted("Soffit, prestress alone", At("concrete.transfer.bottom", 10), "MPa", "11.76"),
                quoted("Soffit, with self weight", At("concrete.final.bottom", 10), "MPa", "4.51"),
            ],
            "DCE-EN17, from github.com/xcfem/xc, commit fe707f4, test_ec2_prestressing_01.py. The benchmark puts the "
            "force of 3653 kN on the transformed section, as release does. So the tendon is pretensioned here.",
        ),
    ],
)
