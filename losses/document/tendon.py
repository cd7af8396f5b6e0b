"""The schema of a tendon: one duct, or one group of strands."""

from typing import Annotated, Literal

from annotated_types import Len

from losses.document import measures, steel_sizes
from losses.document.fields import CODE, MAX_SPANS, Measure, Number, field, text, value, value_or_list
from losses.document.part import Part
from losses.document.presets import PRESETS
from losses.units import kinds
from losses.units.quantities import Quantity

SteelKind = Literal[
    "low-relaxation-strand", "stress-relieved-strand", "low-relaxation-wire", "stress-relieved-wire", "bar"
]
Curve = Literal["straight", "parabola-flat-end", "parabola-flat-start", "reverse", "parabola", "arc"]
Jacking = Literal["left", "right", "left-then-right", "right-then-left", "both"]
JACKING_LABELS = {
    "left": "Left",
    "right": "Right",
    "left-then-right": "Left, then right",
    "right-then-left": "Right, then left",
    "both": "Both ends together",
}
PresetName = Literal[tuple(PRESETS)]  # type: ignore[valid-type]

_POST_TENSIONED = {"system": ["bonded", "unbonded", "external"]}
_PRETENSIONED = {"system": ["pretensioned"]}
_IN_TURN = {"jacking": ["left-then-right", "right-then-left"]}
_JACKING_FORCE = Measure(kinds.FORCE, "0.1 kN", "1000 MN")
_FORCES = ("140 to 220 kN a strand", "31 to 47 kip a strand")
_WOBBLE = Measure(kinds.PER_LENGTH, "0 /m", "0.2 /m")
_ELONGATION = Measure(kinds.LENGTH, "0 mm", "20 m")


class Steel(Part):
    """The prestressing steel."""

    kind: SteelKind = field(
        "Kind",
        "It sets the relaxation and the default yield strength.",
        required=True,
        labels={
            "low-relaxation-strand": "Low-relaxation strand",
            "stress-relieved-strand": "Stress-relieved strand",
            "low-relaxation-wire": "Low-relaxation wire",
            "stress-relieved-wire": "Stress-relieved wire",
            "bar": "Bar",
        },
    )
    strength: float = value(
        measures.STEEL_STRENGTH,
        "Tensile strength",
        "Specified or characteristic tensile strength, fpu.",
        typical=("1770 or 1860 MPa; bars 1030 MPa", "250 or 270 ksi; bars 150 ksi"),
        required=True,
    )
    modulus: float = value(
        measures.STEEL_MODULUS,
        "Modulus",
        "Modulus of elasticity, Ep.",
        typical=("195000 to 205000 MPa", "28000 to 29500 ksi"),
        required=True,
    )
    yield_strength: float | None = value(
        measures.STEEL_STRENGTH,
        "Yield strength",
        "fpy or fp0.1k. Left empty: 0.90 fpu for low-relaxation steel, else 0.85 fpu.",
        typical=("1580 to 1670 MPa", "230 to 243 ksi"),
        advanced=True,
    )


class ProfilePoint(Part):
    """A point of the tendon's line, and the curve that reaches it."""

    x: float = value(
        measures.POSITION, "x", "Distance from the member's left end.", typical="0 to the length", required=True
    )
    y: float | None = value(measures.OFFSET, "y", "Height above the soffit. Give y, e or d.", typical="0 to the depth")
    e: float | None = value(
        measures.OFFSET, "e", "Eccentricity below the section's centroid. Give y, e or d.", typical="within the depth"
    )
    d: float | None = value(
        measures.OFFSET, "d", "Depth below the top. Give y, e or d.", typical="0 to the depth", advanced=True
    )
    z: float | None = value(
        measures.OFFSET, "z", "Sideways, from the centre line.", typical="within the width", advanced=True
    )
    curve: Curve = field(
        "Curve",
        "The line from the point before. A half parabola is level at one of the two points, a reverse one at both.",
        default="straight",
        labels={
            "straight": "Straight",
            "parabola-flat-end": "Half parabola, level here",
            "parabola-flat-start": "Half parabola, level before",
            "reverse": "Reverse parabola",
            "parabola": "Parabola with a sag",
            "arc": "Circular arc",
        },
    )
    inflection: float = value(
        Number(0.001, 0.999),
        "Inflection",
        "Fraction of the run before the two parabolas meet.",
        typical="0.1 to 0.2 down from a support, 0.8 to 0.9 up to one",
        default=0.5,
        when={"curve": ["reverse"]},
    )
    sag: float = value(
        measures.OFFSET,
        "Sag",
        "Below the chord, at mid-run.",
        typical="less than the depth",
        when={"curve": ["parabola"]},
        required=True,
    )
    radius: float = value(
        Measure(kinds.POSITION, "-100000 m", "100000 m"),
        "Radius",
        "Positive for a sagging arc.",
        typical=("5 to 500 m", "15 to 1500 ft"),
        when={"curve": ["arc"]},
        required=True,
    )


class Drape(Part):
    """A profile from end to end that follows the final supports. Its heights are above the soffit."""

    ends: float | list[float] = value_or_list(
        measures.OFFSET, 2, "At the ends", "One height, or one for each end.", typical="at the centroid", required=True
    )
    low: float | list[float] = value_or_list(
        measures.OFFSET,
        MAX_SPANS,
        "Low points",
        "One height, or one for each span. It lies at midspan, or 0.4 of an end span from its outer support.",
        typical=("30 to 250 mm", "1 to 10 in"),
        required=True,
    )
    high: float | list[float] | None = value_or_list(
        measures.OFFSET,
        MAX_SPANS - 1,
        "High points",
        "One height, or one for each inner support.",
        typical="the depth less the cover",
    )
    inflection: float = value(
        Number(0.01, 0.45),
        "Inflection",
        "The share of the span from an inner support to the point where the curve reverses.",
        typical="0.05 to 0.15",
        default=0.1,
    )


class Restressing(Part):
    """A further pull, from the same ends."""

    age: float = value(measures.AGE, "Age", "When it is pulled again.", typical="7 to 60 d", required=True)
    jacking_stress: Quantity | None = value(
        measures.JACKING_STRESS,
        "Jacking stress",
        "A stress, or a fraction of the tensile strength.",
        typical="0.70 to 0.80",
    )
    jacking_force: float | None = value(
        _JACKING_FORCE, "Jacking force", "Of one tendon, in place of the jacking stress.", typical=_FORCES
    )


class Friction(Part):
    """Friction between the tendon and its duct."""

    preset: PresetName = field(  # type: ignore[valid-type]
        "Preset",
        "The row of a code's table that the values come from. The sheet names it while they are unchanged.",
        labels={name: preset.title for name, preset in PRESETS.items()},
    )
    mu: float = value(
        Number(0, 1),
        "Friction coefficient μ",
        "Per radian of intended curvature.",
        typical="0.05 to 0.15 greased; 0.15 to 0.25 in a metal duct",
        required=True,
    )
    wobble: float | None = value(
        _WOBBLE,
        "Wobble K",
        "K in exp(-(μθ + Ks)), as in ACI, AASHTO and IS. Give this or the unintended angle.",
        typical=("0.0007 to 0.005 /m", "0.0002 to 0.0015 /ft"),
        offered={CODE: ["", "aci-318", "aashto", "is-1343"]},
    )
    unintended_angle: float | None = value(
        _WOBBLE,
        "Unintended angle k",
        "k in exp(-μ(θ + ks)), as in EN 1992, so that K = μk. Give this or the wobble.",
        typical=("0.005 to 0.01 /m", "0.0015 to 0.003 /ft"),
        offered={CODE: ["", "en-1992", "immediate"]},
    )


class Debond(Part):
    """Lengths over which pretensioned strands are sleeved."""

    left: float = value(
        measures.POSITION, "Left", "From the tendon's left end.", typical="up to 0.2 of the span", default=0.0
    )
    right: float = value(
        measures.POSITION, "Right", "From the tendon's right end.", typical="up to 0.2 of the span", default=0.0
    )


class MeasuredElongation(Part):
    """Elongations read on site, from the datum and before seating."""

    left: float | None = value(_ELONGATION, "Left", "At the left jack.", typical="0.7 % of the length")
    right: float | None = value(_ELONGATION, "Right", "At the right jack.", typical="0.7 % of the length")


class Tendon(Part):
    """One duct, or one group of strands."""

    refuses_stray_fields = False

    name: str = text("Name", "As on the drawing. Left empty: T1, T2 and so on.", default="")
    system: Literal["pretensioned", "bonded", "unbonded", "external"] = field(
        "System",
        "How the force reaches the concrete.",
        required=True,
        labels={
            "pretensioned": "Pretensioned",
            "bonded": "Post-tensioned, grouted",
            "unbonded": "Post-tensioned, unbonded",
            "external": "External, over deviators",
        },
    )
    steel: Steel = field("Steel", "The prestressing steel.", required=True)
    area: float | None = value(
        measures.STEEL_AREA,
        "Steel area",
        "Of one tendon. Give this, or the strand diameter and the strands per tendon.",
        typical=("100 to 5000 mm2", "0.15 to 8 in2"),
    )
    size: float | None = value(
        Measure(kinds.LENGTH, "1 mm", "100 mm"),
        "Strand diameter",
        "Nominal diameter of a strand, wire or bar of the catalogue.",
        typical=("12.7 to 15.7 mm", "0.5 or 0.6 in"),
        suggestions=steel_sizes.COMMON,
    )
    count: int | None = value(
        Number(1, 1000, whole=True), "Strands per tendon", "Strands, wires or bars of that diameter.", typical="1 to 37"
    )
    number: int = value(
        Number(1, 500, whole=True),
        "Number of tendons",
        "Identical tendons on this profile, stressed one after another.",
        typical="1 to 10",
        default=1,
    )
    jacking_stress: Quantity | None = value(
        measures.JACKING_STRESS,
        "Jacking stress",
        "A stress, or a fraction of the tensile strength. For pretensioned steel, the stress held in the bed.",
        typical="0.70 to 0.80",
    )
    jacking_force: float | None = value(
        _JACKING_FORCE,
        "Jacking force",
        "Of one tendon, in place of the jacking stress.",
        typical=_FORCES,
        advanced=True,
    )
    profile: Annotated[list[ProfilePoint], Len(2, 500)] = field(
        "Profile", "Points from left to right. The first and the last are the tendon's ends. Give this or a drape."
    )
    drape: Drape | None = field(
        "Drape by span",
        "In place of a profile: parabolas that follow the supports.",
        when={"system": ["bonded", "unbonded"]},
        advanced=True,
    )
    friction: Friction = field("Friction", "Between tendon and duct.", when=_POST_TENSIONED, required=True)
    anchor_set: float | None = value(
        Measure(kinds.LENGTH, "0 mm", "1 m"),
        "Anchor set",
        "Draw-in of the wedges at each live end.",
        typical=("5 to 10 mm", "0.25 to 0.375 in"),
        when=_POST_TENSIONED,
    )
    jacking: Jacking = field(
        "Jacked from",
        "The live ends, and their order.",
        default="left",
        when=_POST_TENSIONED,
        labels=JACKING_LABELS,
    )
    second_jacking_stress: Quantity | None = value(
        measures.JACKING_STRESS,
        "Jacking stress at the second end",
        "Left empty: that of the first end.",
        typical="0.70 to 0.80",
        when=_POST_TENSIONED | _IN_TURN,
        advanced=True,
    )
    second_jacking_force: float | None = value(
        _JACKING_FORCE,
        "Jacking force at the second end",
        "Of one tendon, in place of that stress.",
        typical=_FORCES,
        when=_POST_TENSIONED | _IN_TURN,
        advanced=True,
    )
    restressing: Annotated[list[Restressing], Len(0, 10)] = field(
        "Restressing",
        "Further pulls, by age. A tendon is grouted after its last.",
        default=list,
        when=_POST_TENSIONED,
        advanced=True,
    )
    removed_age: float | None = value(
        measures.AGE,
        "Age at removal",
        "When a temporary tendon is cut or let down. Left empty: it stays.",
        typical="30 to 120 d",
        advanced=True,
    )
    order: int | None = value(
        Number(0, 10000, whole=True),
        "Stressing order",
        "Tendons of equal order are stressed together. Left empty: the tendon's place in the list.",
        typical="1 to the number of tendons",
        when=_POST_TENSIONED,
        advanced=True,
    )
    age: float | None = value(
        measures.AGE,
        "Age at stressing",
        "For a tendon stressed after transfer.",
        typical="7 to 90 d",
        when=_POST_TENSIONED,
        advanced=True,
    )
    duct_diameter: float | None = value(
        Measure(kinds.LENGTH, "1 mm", "1 m"),
        "Duct diameter",
        "Outer diameter. It lets the cover be checked and a net section deduct the duct.",
        typical=("20 to 130 mm", "0.8 to 5 in"),
        when=_POST_TENSIONED,
        advanced=True,
    )
    datum: Quantity | None = value(
        Measure(kinds.STRESS, "0 MPa", "5000 MPa", fraction=True, other=kinds.FORCE),
        "Datum",
        "The stress, force or fraction of the jacking stress at which the elongation mark is made.",
        typical="0.1 to 0.2",
        advanced=True,
    )
    measured_elongation: MeasuredElongation | None = field(
        "Measured elongation", "Read from the datum, before seating.", when=_POST_TENSIONED, advanced=True
    )
    bed_time: float | None = value(
        measures.AGE,
        "Time in the bed",
        "From jacking to release. Left empty: the age at transfer.",
        typical="0.75 to 3 d",
        when=_PRETENSIONED,
        per_method=True,
        advanced=True,
    )
    transfer_length: float | None = value(
        Measure(kinds.LENGTH, "0 mm", "10 m"),
        "Transfer length",
        "The force builds up over this length. Left empty: 60 diameters if a diameter is given, else none.",
        typical=("600 to 1000 mm", "24 to 36 in"),
        when=_PRETENSIONED,
        advanced=True,
    )
    debond: Debond = field(
        "Debonding", "Sleeved lengths at the ends.", default=Debond, when=_PRETENSIONED, advanced=True
    )

    @property
    def post_tensioned(self) -> bool:
        return self.system != "pretensioned"

    @property
    def unbonded(self) -> bool:
        """Whether it slides all its life, as an external tendon does too."""
        return self.system in ("unbonded", "external")
