"""The worked examples of a lecture on chapter 4 of Lin and Burns."""

from typing import Any

from losses.verification.example import At, Document, Example, Figure, Run, Source, Standing, Step

#: The lecture rounds n = 29,000 / 4800 to 6.
SIXTH = f"{29_000 / 6} ksi"


def _member(name: str, feet: float, ep: int, ec: str, size: tuple[int, int] = (15, 15), **tendon: Any) -> Document:
    """Weightless, with one straight tendon on the centroid and no friction, unless `tendon` says otherwise."""
    defaults: dict[str, Any] = {
        "system": "bonded",
        "steel": {"kind": "stress-relieved-wire", "strength": "250 ksi", "modulus": f"{ep} ksi"},
        "area": "1.2 in2",
        "jacking_stress": "150 ksi",
        "profile": [{"x": "0 ft", "e": "0 in"}, {"x": f"{feet} ft", "e": "0 in"}],
    }
    if tendon.get("system") != "pretensioned":
        defaults |= {"friction": {"mu": 0, "wobble": "0 /ft"}, "anchor_set": "0 in"}
    return {
        "format": 1,
        "name": f"Lin and Burns, example {name}",
        "units": "us",
        "length": f"{feet} ft",
        "section": {"shape": "rectangle", "width": f"{size[0]} in", "depth": f"{size[1]} in"},
        "concrete": {"strength": "6000 psi", "modulus": ec, "modulus_at_transfer": ec},
        "ages": {"transfer": "28 d"},
        "self_weight": "0 kip/ft",
        "tendons": [defaults | tendon],
        "method": {"name": "immediate"},
    }


def _in_turn(run: Run, place: int) -> float:
    return 1000 * (run.data["tendons"][0]["over_tension_in_turn"] or [])[place]


def _turn(place: int, which: str, lost: str, jacked: str) -> list[Figure]:
    jacking = "tendons[0].stress.jacking"
    return [
        Figure(f"Loss in the {which} tendon", lambda run: _in_turn(run, place), "psi", lost),
        Figure("Jack it to", lambda run: run.at(jacking, unit="psi") + _in_turn(run, place), "psi", jacked),
    ]


RELEASED = _member("4-1", 40, 29_000, SIXTH, system="pretensioned")
ESTIMATED = RELEASED | {"method": {"name": "aci-423"}, "humidity": 70}
IN_TURN = _member("4-2", 40, 29_000, SIXTH, area="0.3 in2", number=4)
IN_TURN |= {"method": {"name": "is-1343", "edition": 1980}}
THIRD_POINT = [{"x": "0 ft", "y": "6 in"}, {"x": "30 ft", "y": "6 in"}]
BOWED = _member("4-3", 30, 30_000, "4000 ksi", (8, 18), system="unbonded", area="0.96 in2", profile=THIRD_POINT)
SHIMMED = _member("4-6", 60, 29_000, "3800 ksi") | {"given": {"shrinkage_before_transfer": 0.0002}}
MARKED = _member("4-7", 80, 28_000, SIXTH, area="0.54 in2", jacking_stress="160 ksi", datum="3000 lb")
CURVED = _member(
    "4-8",
    77.965,
    30_000,
    SIXTH,
    (24, 120),
    jacking_stress="180 ksi",
    profile=[{"x": "0 ft", "y": "108 in"}, {"x": "77.965 ft", "y": "108 in", "curve": "arc", "radius": "102 ft"}],
    friction={"mu": 0.4, "wobble": "0 /ft"},
    measured_elongation={"left": "4.80 in"},
)
SHORTENING, LEFT = "combined.losses.elastic_shortening", "combined.stress.after_transfer"

SOURCE = Source(
    "lin-burns",
    "Lin and Burns lecture",
    "Md. Abu Hasan, CE 414 Prestressed Concrete, Lesson 4: Loss of Prestress, Daffodil International University. "
    "Its examples are those of Lin and Burns, Design of Prestressed Concrete Structures, chapter 4.",
    [
        Example(
            "Example 4-1: elastic shortening of a pretensioned member",
            RELEASED,
            [
                Figure("Force before release", At("combined.force.jacking"), "kip", "180"),
                Figure(
                    "Stress left, by the transformed section",
                    At(LEFT),
                    "psi",
                    "145,340",
                    corrected="145,349",
                    note="The lecture rounds the loss to 4660; 6 × 180,000 / (225 + 6 × 1.2) is 4651.",
                ),
                Figure("Loss, from 0.9 of that force", At(SHORTENING), "psi", "4320", member=ESTIMATED),
                Figure("Stress left, by that estimate", At(LEFT), "psi", "145,680", member=ESTIMATED),
            ],
            "The lecture rounds n = 29,000 / 4800 to 6, so the concrete's modulus is entered as 4833 ksi.",
        ),
        Example(
            "Example 4-2: four tendons stressed in turn",
            IN_TURN,
            [
                *_turn(0, "first", "3600", "153,600"),
                *_turn(1, "second", "2400", "152,400"),
                *_turn(2, "third", "1200", "151,200"),
                *_turn(3, "last", "0", "150,000"),
                Figure("Average loss", At(SHORTENING), "psi", "1800"),
                Figure("Stress left", At(LEFT), "psi", "148,200"),
                Figure("Or jack all to", At("tendons[0].stress.jacking + tendons[0].over_tension"), "psi", "151,800"),
            ],
            "With n = 6. The is-1343 method takes elastic shortening by the lecture's rule.",
        ),
        Example(
            "Example 4-3: loss from the bowing of a beam",
            BOWED,
            [
                Figure("Hogging moment of the prestress", Step("M_p0", times=-1), "kip*in", "432"),
                Figure("Concrete stress at the tendon from bending", Step("f_cb"), "psi", "333"),
                Figure("Loss from bending", At("tendons[0].bending_change"), "psi", "2500"),
            ],
            "The lecture gives no span or steel area, and neither enters the answer.",
        ),
        Example(
            "Example 4-6: shims",
            SHIMMED,
            [
                Figure("Elongation of the steel", At("tendons[0].elongation.left"), "in", "3.72"),
                Figure("Shrinkage", lambda run: run.step("epsilon_sh0") * run.step("L_p", unit="in"), "in", "0.14"),
                Figure(
                    "Elastic shortening",
                    lambda run: run.step("f_cw") / run.step("E_ci") * run.step("L_p", unit="in"),
                    "in",
                    "0.15",
                ),
                Figure(
                    "Shims",
                    At("tendons[0].shim"),
                    "in",
                    "4.01",
                    corrected="4.020",
                    note="The lecture adds rounded parts; 3.724 + 0.144 + 0.152 is 4.020.",
                ),
            ],
            "The section and the steel area are chosen to give the lecture's 800 psi.",
        ),
        Example(
            "Example 4-7: elongation from a datum",
            MARKED,
            [
                Figure(
                    "Stress at the datum", Step("f_pd"), "psi", "5500", corrected="5556", note="3000 / 0.54 is 5556."
                ),
                Figure(
                    "Whole elongation",
                    At("tendons[0].elongation.left"),
                    "in",
                    "5.48",
                    corrected="5.486",
                    note="The lecture cuts 160,000 × 960 / 28,000,000 = 5.486 short.",
                ),
                Figure(
                    "Elongation from the datum",
                    At("tendons[0].elongation_from_datum.left"),
                    "in",
                    "5.28",
                    corrected="5.295",
                    note="5.486 × (160,000 − 5556) / 160,000 is 5.295; even the lecture's rounded numbers give 5.29.",
                ),
            ],
        ),
        Example(
            "Example 4-8: the dead-end stress from a measured elongation",
            CURVED,
            [
                Figure("Length of the tendon", Step("L_p"), "ft", "80.00", standing=Standing.CLOSED_FORM),
                Figure(
                    "Dead-end stress, in a straight line", At("tendons[0].measured.far_stress_linear"), "ksi", "120"
                ),
                Figure(
                    "Dead-end stress, exact",
                    At("tendons[0].measured.least_stress"),
                    "ksi",
                    "125",
                    corrected="123.5",
                    note="125 is read from a chart. (1 − exp(−g)) / g = 150 / 180 gives g = 0.3764, and so 123.5.",
                ),
            ],
            "The chord of 77.965 ft gives the 80 ft arc. The friction that is entered does not affect these figures.",
        ),
    ],
)
